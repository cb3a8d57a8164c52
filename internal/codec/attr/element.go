package attr

import (
	"iter"
	"slices"
	"strings"

	"wellspring/core/model"
)

// Kind is one of the lists of an instance.
type Kind uint8

// The kinds. The first three are the links: the elements that join two nodes.
const (
	Edge Kind = iota
	Candidate
	Demand
	Node

	LinkKinds = Node // the number of kinds of link
)

func (k Kind) String() string { return [...]string{"edge", "candidate", "demand", "node"}[k] }

// KindNamed finds the kind of link that a word names, in any letter case.
func KindNamed(word string) (kind Kind, ok bool) {
	for kind := range LinkKinds {
		if strings.EqualFold(word, kind.String()) {
			return kind, true
		}
	}
	return Edge, false
}

// Element refers to one node or link of an instance.
type Element struct {
	In    *model.Instance
	Kind  Kind
	Index int
}

// NodeOf refers to node v of an instance.
func NodeOf(in *model.Instance, v int) Element { return Element{in, Node, v} }

// Links yields the edges, then the candidates, then the demands.
func Links(in *model.Instance) iter.Seq[Element] {
	return func(yield func(Element) bool) {
		for kind, size := range [LinkKinds]int{len(in.Edges), len(in.Candidates), len(in.Demands)} {
			for i := range size {
				if !yield(Element{in, Kind(kind), i}) {
					return
				}
			}
		}
	}
}

// Ends returns the indexes of the nodes that a link joins.
func (e Element) Ends() (from, to int) {
	switch e.Kind {
	case Edge:
		return e.In.Edges[e.Index].From, e.In.Edges[e.Index].To
	case Candidate:
		return e.In.Candidates[e.Index].From, e.In.Candidates[e.Index].To
	default:
		return e.In.Demands[e.Index].From, e.In.Demands[e.Index].To
	}
}

// blanks holds one link of each kind, with the initial value in every field.
var blanks = func() *model.Instance {
	in := &model.Instance{Edges: []model.Edge{{}}, Candidates: []model.Candidate{{}}, Demands: []model.Demand{{}}}
	for link := range Links(in) {
		for _, f := range fieldsOf[link.Kind] {
			f.reset(link)
		}
	}
	return in
}()

// AddLink appends a link whose fields have their initial values to an instance.
func AddLink(in *model.Instance, kind Kind, from, to int) {
	Element{blanks, kind, 0}.CopyTo(in, from, to)
}

// CopyTo appends a copy of a link, with other ends, to an instance.
func (e Element) CopyTo(in *model.Instance, from, to int) {
	switch e.Kind {
	case Edge:
		link := Push(&in.Edges, e.In.Edges[e.Index])
		link.From, link.To = from, to
	case Candidate:
		link := Push(&in.Candidates, e.In.Candidates[e.Index])
		link.From, link.To = from, to
	default:
		link := Push(&in.Demands, e.In.Demands[e.Index])
		link.From, link.To = from, to
	}
}

// Push appends an item to a list and returns its place there. It doubles a full
// list, where append grows a long one by a quarter and so copies it five times over.
func Push[T any](list *[]T, item T) *T {
	size := len(*list)
	if size == cap(*list) {
		*list = slices.Grow(*list, size)
	}
	*list = append(*list, item)
	return &(*list)[size]
}

// MapText replaces the value of each of the element's Text fields by what change makes of it.
func (e Element) MapText(change func(string) string) {
	for _, f := range fieldsOf[e.Kind] {
		if f.Type == Text {
			text, _ := f.get(e)
			_ = f.Set(e, change(text)) // any text parses
		}
	}
}
