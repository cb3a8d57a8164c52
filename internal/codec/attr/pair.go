package attr

import (
	"slices"
	"strconv"

	"wellspring/core/model"
)

// infinity is how an unlimited cost is written.
const infinity = "inf"

// Pair is an attribute to be written.
type Pair struct {
	Name  Name
	Value string
	Type  ValueType
}

// IsNumber reports whether the value is a finite number, which needs no quotes.
func (p Pair) IsNumber() bool { return p.Type.Numeric() && p.Value != infinity }

// Settings lists the attributes of the whole instance, except Directed, which
// each format says in its own way.
func Settings(in *model.Instance) []Pair {
	list := []Pair{{Title, in.Name, Text}, {Problem, string(in.Problem), Choice}, {Connectivity, string(in.Connectivity), Choice}}
	if in.Problem == model.Augmentation || in.Costs != model.EdgeCosts {
		list = append(list, Pair{Costs, string(in.Costs), Choice})
	}
	list = append(list, Pair{Centre, in.Centre, Text})
	if in.AnyEdge {
		list = append(list, Pair{Candidates, "any", Choice})
	}
	if in.AllPairs > 0 {
		list = append(list, Pair{AllPairs, strconv.Itoa(in.AllPairs), Whole})
	}
	return slices.DeleteFunc(list, func(p Pair) bool { return p.Value == "" })
}

// Pairs lists the fields of the element that are to be written, in the order of Fields.
func (e Element) Pairs() (list []Pair) {
	for _, f := range fieldsOf[e.Kind] {
		if text, written := f.get(e); written {
			list = append(list, Pair{f.Name, text, f.Type})
		}
	}
	return list
}

// Tagged is Pairs for a format that has only edges: a candidate or a demand names its kind first.
func (e Element) Tagged() []Pair {
	if e.Kind == Edge {
		return e.Pairs()
	}
	return append([]Pair{{Tag, e.Kind.String(), Choice}}, e.Pairs()...)
}

// Chosen says how many copies of some nodes and links an answer holds. It is written and never read.
type Chosen map[Element]int

// Set records those of one element.
func (c Chosen) Set(kind Kind, index, copies int) { c[Element{Kind: kind, Index: index}] = copies }

// Of is the attribute that says so of an element, if it is chosen.
func (c Chosen) Of(e Element) []Pair {
	if copies := c[Element{Kind: e.Kind, Index: e.Index}]; copies > 0 {
		return []Pair{{"chosen", strconv.Itoa(copies), Whole}}
	}
	return nil
}
