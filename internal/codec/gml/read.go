// Package gml reads and writes the Graph Modelling Language.
//
// Other programs want a node's id to be a number and its label to be unique.
// So a node is written with its own id under "ident" and its own label under
// "name", and read back from there.
package gml

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
)

// Looks reports whether a few entries such as Creator "yFiles" lead to graph [.
func Looks(text string) bool {
	s := scanner{Source: input.Source(text[:min(len(text), 1<<16)]), escapes: true}
	found := errors.New("found")
	return errors.Is(s.entries(func(e entry) error {
		if e.list && e.is("graph") {
			return found
		}
		return nil
	}), found)
}

// Read parses the first graph of a GML file. GML has no backslash escapes, but some programs write \"
// all the same, so a file that makes no sense without them is read again with them.
func Read(text string, copies *draft.Copies) (*model.Instance, []string, error) {
	in, notes, err := read(text, copies, false)
	if err != nil && strings.Contains(text, `\"`) {
		return read(text, copies, true)
	}
	return in, notes, err
}

func read(text string, copies *draft.Copies, escapes bool) (*model.Instance, []string, error) {
	r := reader{scanner: scanner{Source: input.Source(text), escapes: escapes}, d: draft.New(text).With(copies), ids: map[string]draft.Field{}}
	r.d.Foreign = true
	graphs := 0
	err := r.entries(func(e entry) error {
		switch {
		case e.is("creator"):
			r.d.YUp = strings.Contains(e.Value, "Gephi")
		case e.list && e.is("graph"):
			graphs++
			if graphs == 1 {
				return r.graph()
			}
			r.d.NoteMoreGraphs()
		}
		return nil
	})
	if err == nil && r.peek() != 0 {
		err = r.Errorf(r.at, "this ] closes nothing")
	}
	if err != nil {
		return nil, nil, err
	}
	return r.d.Finish()
}

type reader struct {
	scanner
	d   *draft.Draft
	ids map[string]draft.Field // the instance's id for each of the file's
}

// graph reads the list twice, since an edge may stand before its nodes.
func (r *reader) graph() error {
	start := r.at
	err := r.list(func(e entry) error {
		switch {
		case e.list && e.is("node"):
			return r.node(e.At)
		case e.list && e.is("edge") || e.is("multigraph"):
			return nil
		case e.list:
			return r.d.Stray(e.Key, e.At, "node", "edge")
		}
		return r.d.Set(e.Field)
	})
	if err != nil {
		return err
	}
	r.at = start
	return r.list(func(e entry) error {
		if e.list && e.is("edge") {
			return r.edge(e.At)
		}
		return nil
	})
}

// fields consumes the list of a node or an edge.
func (r *reader) fields(owner string) (fields []draft.Field, err error) {
	err = r.list(func(e entry) error {
		last := len(fields) - 1
		switch {
		case e.list && e.is("graphics") && owner == "node":
			return r.list(func(e entry) error {
				e.Fallback = true
				if e.is("x") || e.is("y") {
					fields = append(fields, e.Field)
				}
				return r.CheckFields(len(fields)-1, e.At)
			})
		case e.list:
			r.d.Ignore(owner, e.Key)
		case e.is("pos") && last >= 0 && fields[last].Key == e.Key: // NetworkX repeats the key for each item of a list
			if len(fields[last].Value) < 100 {
				fields[last].Value += " " + e.Value
			}
		default:
			fields = append(fields, e.Field)
		}
		return r.CheckFields(len(fields)-1, e.At)
	})
	return fields, err
}

// take removes the first field with a key from the list.
func take(fields *[]draft.Field, key string) (f draft.Field, found bool) {
	i := slices.IndexFunc(*fields, func(f draft.Field) bool { return strings.EqualFold(f.Key, key) })
	if i >= 0 {
		f = (*fields)[i]
		*fields = slices.Delete(*fields, i, i+1)
	}
	return f, i >= 0
}

// need is take for a key that must be there, and must have one value. The owner is at the given
// offset.
func (r *reader) need(fields *[]draft.Field, owner, key string, at int) (draft.Field, error) {
	f, found := take(fields, key)
	if !found {
		return f, r.Errorf(at, "this %s has no %s", owner, key)
	}
	again, repeated := take(fields, key)
	if repeated && again.Value != f.Value {
		return f, r.d.Repeated("this "+owner, f, again)
	}
	return f, nil
}

// canonical gives one spelling to ids that are the same number, such as 1, 01 and +1.
func canonical(id string) string {
	if n, err := strconv.ParseInt(id, 10, 64); err == nil {
		return strconv.FormatInt(n, 10)
	}
	return id
}

func (r *reader) node(at int) error {
	fields, err := r.fields("node")
	if err != nil {
		return err
	}
	number, err := r.need(&fields, "node", "id", at)
	if err != nil {
		return err
	}
	if first, seen := r.ids[canonical(number.Value)]; seen {
		return r.d.Duplicate(number, first.At)
	}
	id, ours := take(&fields, "ident")
	if ours {
		take(&fields, "label")
		name, named := take(&fields, "name")
		if named {
			name.Key = "label"
			fields = append(fields, name)
		}
	} else {
		id = number
	}
	r.ids[canonical(number.Value)] = id
	return r.d.Node(id, fields)
}

func (r *reader) edge(at int) error {
	fields, err := r.fields("edge")
	if err != nil {
		return err
	}
	var ends [2]draft.Field
	for i, key := range [...]string{"source", "target"} {
		end, err := r.need(&fields, "edge", key, at)
		if err != nil {
			return err
		}
		id, known := r.ids[canonical(end.Value)]
		if !known {
			return r.Errorf(end.At, "the edge's %s is the unknown node %s", key, input.Quote(end.Value))
		}
		ends[i] = draft.Field{Value: id.Value, At: end.At}
	}
	return r.d.Link(attr.Edge, ends[0], ends[1], fields)
}
