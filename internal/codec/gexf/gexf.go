// Package gexf reads GEXF, the format of Gephi.
package gexf

import (
	"cmp"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/xmlwalk"
)

// Looks reports whether the outermost element is <gexf>.
func Looks(text string) bool { return xmlwalk.Root(text).Name == "gexf" }

// Read parses the first graph of a GEXF file. Nested nodes are flattened.
func Read(text string, copies *draft.Copies) (*model.Instance, []string, error) {
	r := reader{d: draft.New(text).With(copies), titles: map[[2]string]string{}, defaults: map[string][]draft.Field{}}
	r.d.Foreign, r.d.YUp = true, true
	if err := xmlwalk.Walk(text, r.element); err != nil {
		return nil, nil, err
	}
	if !r.begun {
		return nil, nil, r.d.Errorf(len(text), "there is no <graph> in this file")
	}
	r.d.NoteUndeclared()
	return r.d.Finish()
}

type reader struct {
	d        *draft.Draft
	begun    bool
	titles   map[[2]string]string     // the name of an attribute, by its class and its id
	defaults map[string][]draft.Field // by class: "node" or "edge"
}

func (r *reader) element(e *xmlwalk.Element) error {
	switch e.Name {
	case "gexf", "nodes", "edges":
		return e.Children(r.element)
	case "graph":
		return r.graph(e)
	case "attributes":
		return e.Children(func(child *xmlwalk.Element) error { return r.attribute(e.Get("class"), child) })
	case "node":
		return r.node(e)
	case "edge":
		return r.edge(e)
	}
	return nil
}

func (r *reader) graph(e *xmlwalk.Element) (err error) {
	if r.begun {
		r.d.NoteMoreGraphs()
		return nil
	}
	r.begun, r.d.In.Name = true, e.Get("name")
	if e.Get("mode") == "dynamic" {
		r.d.Notef("The graph changes over time; all its nodes and edges were read, whenever they exist.")
	}
	if r.d.In.Directed, err = r.directed(e, "defaultedgetype"); err != nil {
		return err
	}
	return e.Children(r.element)
}

// directed reads an edge type, which is undirected where none is given.
func (r *reader) directed(e *xmlwalk.Element, key string) (bool, error) {
	switch word := strings.ToLower(e.Get(key)); word {
	case "directed", "dir":
		return true, nil
	case "undirected", "mutual", "":
		return false, nil
	default:
		return false, r.d.Errorf(e.At, "%s is %s; use directed, undirected or mutual", key, input.Quote(word))
	}
}

func (r *reader) attribute(class string, e *xmlwalk.Element) error {
	title := cmp.Or(e.Get("title"), e.Get("id"))
	r.titles[[2]string{class, e.Get("id")}] = title
	return e.Children(func(child *xmlwalk.Element) error {
		text, err := child.Text()
		if child.Name == "default" && attr.Lookup(title) != attr.Unknown && len(r.defaults[class]) < attr.Names {
			r.defaults[class] = append(r.defaults[class], draft.Field{Key: title, Value: text, At: child.At, Fallback: true})
		}
		return err
	})
}

func (r *reader) node(e *xmlwalk.Element) error {
	id := draft.Field{Value: e.Get("id"), At: e.At}
	if _, err := r.d.Mention(id); err != nil { // before the nodes nested in it
		return err
	}
	var fields []draft.Field
	if label := e.Get("label"); label != "" && label != id.Value {
		fields = append(fields, draft.Field{Key: "label", Value: label, At: e.At})
	}
	fields, err := r.values(e, fields)
	if err != nil {
		return err
	}
	return r.d.Node(id, fields)
}

func (r *reader) edge(e *xmlwalk.Element) error {
	var fields []draft.Field
	if e.Get("type") != "" {
		directed, err := r.directed(e, "type")
		if err != nil {
			return err
		}
		fields = append(fields, draft.Direction(directed))
	}
	if e.Get("weight") != "" {
		r.d.Ignore("edge", "weight")
	}
	fields, err := r.values(e, fields)
	if err != nil {
		return err
	}
	return r.d.Link(attr.Edge, draft.Field{Value: e.Get("source"), At: e.At}, draft.Field{Value: e.Get("target"), At: e.At}, fields)
}

// values consumes a node or an edge, and appends its attributes and its position to fields.
func (r *reader) values(owner *xmlwalk.Element, fields []draft.Field) ([]draft.Field, error) {
	var visit func(*xmlwalk.Element) error
	visit = func(e *xmlwalk.Element) error {
		switch e.Name {
		case "attvalues":
			return e.Children(visit)
		case "attvalue":
			id := cmp.Or(e.Get("for"), e.Get("id"))
			fields = append(fields, draft.Field{Key: cmp.Or(r.titles[[2]string{owner.Name, id}], id), Value: e.Get("value"), At: e.At})
		case "position":
			for _, axis := range []string{"x", "y"} {
				fields = append(fields, draft.Field{Key: axis, Value: e.Get(axis), At: e.At, Fallback: true})
			}
		case "nodes", "edges":
			return r.element(e)
		}
		return r.d.CheckFields(len(fields)-1, e.At)
	}
	err := owner.Children(visit)
	return append(fields, r.defaults[owner.Name]...), err
}
