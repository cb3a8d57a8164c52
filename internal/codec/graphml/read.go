// Package graphml reads and writes GraphML, as NetworkX, igraph, Gephi and yEd use it.
package graphml

import (
	"cmp"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
	"wellspring/internal/codec/xmlwalk"
	"wellspring/internal/problem/words"
)

// Looks reports whether text starts as XML does.
func Looks(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "<") }

// Read parses the first graph of a GraphML file. Nested graphs are flattened.
func Read(text string, copies *draft.Copies) (*model.Instance, []string, error) {
	r := reader{d: draft.New(text).With(copies), keys: map[key]string{}, defaults: map[string][]draft.Field{}}
	r.d.Closed, r.d.Foreign = true, true
	if err := xmlwalk.Walk(text, r.root); err != nil {
		return nil, nil, err
	}
	if r.graphs == 0 {
		return nil, nil, r.d.Errorf(len(text), "there is no <graph> in this file")
	}
	for _, e := range r.waiting {
		if err := r.link(e); err != nil {
			return nil, nil, err
		}
	}
	return r.d.Finish()
}

type reader struct {
	d        *draft.Draft
	keys     map[key]string           // attribute names, by owner (or "" for any) and key id
	defaults map[string][]draft.Field // by "graph", "node" or "edge"
	graphs   int
	waiting  []edge // once an edge comes before one of its nodes, it and all later edges wait here, in order

	directed, topDirected bool // the edgedefault of the innermost open graph, and of the outermost
}

// key identifies a <key> element by what it is for and by its id.
type key struct{ owner, id string }

type edge struct {
	from, to string
	at       int
	fields   []draft.Field
}

func (r *reader) root(e *xmlwalk.Element) error {
	if e.Name != "graphml" {
		return r.d.Errorf(e.At, "this XML starts with %s, so it is not GraphML; export the network as GraphML", input.Quote("<"+e.Name+">"))
	}
	return e.Children(func(e *xmlwalk.Element) error {
		switch e.Name {
		case "key":
			return r.key(e)
		case "graph":
			r.graphs++
			if r.graphs == 1 {
				return r.topGraph(e)
			}
			r.d.NoteMoreGraphs()
		}
		return nil
	})
}

func (r *reader) key(e *xmlwalk.Element) error {
	id, owner := e.Get("id"), cmp.Or(strings.ToLower(e.Get("for")), "all")
	name := cmp.Or(e.Get("attr.name"), e.Get("yfiles.type"), id)
	r.keys[key{owner, id}], r.keys[key{"", id}] = name, name
	if id == "x" && name == "x" && e.Get("attr.type") == "float" { // as Gephi declares it
		r.d.YUp = true
	}
	return e.Children(func(child *xmlwalk.Element) error {
		text, err := child.Text()
		if child.Name != "default" || attr.Lookup(name) == attr.Unknown {
			return err
		}
		for _, kind := range []string{"graph", "node", "edge"} {
			if (owner == kind || owner == "all") && len(r.defaults[kind]) < attr.Names {
				r.defaults[kind] = append(r.defaults[kind], draft.Field{Key: name, Value: text, At: child.At, Fallback: true})
			}
		}
		return err
	})
}

func (r *reader) topGraph(e *xmlwalk.Element) error {
	if err := r.readDirection(e); err != nil {
		return err
	}
	r.d.In.Directed, r.topDirected = r.directed, r.directed
	for _, f := range r.defaults["graph"] {
		if err := r.d.Set(f); err != nil {
			return err
		}
	}
	return r.content(e, true)
}

func (r *reader) nestedGraph(e *xmlwalk.Element) error {
	r.d.Notef("Nested graphs were flattened; each group is a node of its own.")
	defer func(outer bool) { r.directed = outer }(r.directed)
	if err := r.readDirection(e); err != nil {
		return err
	}
	return r.content(e, false)
}

func (r *reader) readDirection(graph *xmlwalk.Element) error {
	switch direction := strings.ToLower(strings.TrimSpace(graph.Get("edgedefault"))); direction {
	case "directed", "undirected":
		r.directed = direction == "directed"
	case "":
	default:
		return r.d.Errorf(graph.At, "edgedefault is %s; use directed or undirected", input.Quote(direction))
	}
	return nil
}

// content reads the children of a graph.
func (r *reader) content(e *xmlwalk.Element, top bool) error {
	return e.Children(func(e *xmlwalk.Element) error {
		switch {
		case e.Name == "node":
			return r.node(e)
		case e.Name == "edge":
			return r.edge(e)
		case e.Name == "nodes" || e.Name == "edges": // as Graph Online wraps them
			return r.content(e, false)
		case e.Name == "hyperedge":
			r.d.Notef("Hyperedges were ignored.")
		case e.Name == "data" && top:
			f, err := r.field("graph", e)
			if err != nil {
				return err
			}
			return r.d.Set(f)
		case e.Name != "data":
			return r.d.Stray(e.Name, e.At, "node", "edge")
		}
		return nil
	})
}

func (r *reader) field(owner string, data *xmlwalk.Element) (draft.Field, error) {
	id := data.Get("key")
	text, err := data.Text()
	return draft.Field{Key: cmp.Or(r.keys[key{owner, id}], r.keys[key{"", id}], id), Value: text, At: data.At}, err
}

func (r *reader) node(e *xmlwalk.Element) error {
	id := draft.Field{Value: e.Get("id"), At: e.At}
	if _, err := r.d.Mention(id); err != nil { // before the nodes nested in it
		return err
	}
	fields, err := r.data(e)
	if err != nil {
		return err
	}
	return r.d.Node(id, append(fields, r.defaults["node"]...))
}

// Graph Online's older files have these in place of source and target.
const firstEnd, secondEnd = "vertex1", "vertex2"

func (r *reader) edge(e *xmlwalk.Element) error {
	fields, err := r.data(e)
	if r.directed != r.topDirected {
		fields = append(fields, draft.Direction(r.directed))
	}
	found := edge{cmp.Or(e.Get("source"), e.Get(firstEnd)), cmp.Or(e.Get("target"), e.Get(secondEnd)), e.At, fields}
	switch {
	case err != nil:
		return err
	case found.from == "" || found.to == "":
		return r.d.Errorf(e.At, "this edge needs a source and a target")
	case r.waiting == nil && r.d.Has(found.from) && r.d.Has(found.to):
		return r.link(found)
	}
	if len(r.waiting) == model.MaxEdges {
		return r.d.TooMany(attr.Edge, e.At)
	}
	r.waiting = append(r.waiting, found)
	return nil
}

func (r *reader) link(e edge) error {
	from, to := draft.Field{Value: e.from, At: e.at}, draft.Field{Value: e.to, At: e.at}
	return r.d.Link(attr.Edge, from, to, append(e.fields, r.defaults["edge"]...))
}

// data consumes the content of a node or an edge, and returns its fields. The XML attributes of its
// tag count as fields too, except for the id and the ends.
func (r *reader) data(owner *xmlwalk.Element) (fields []draft.Field, err error) {
	for _, a := range owner.Attributes {
		key := a.Name.Local
		if name := attr.Lookup(key); name != attr.ID && name != attr.From && name != attr.To && key != firstEnd && key != secondEnd {
			fields = append(fields, draft.Field{Key: key, Value: a.Value, At: owner.At})
		}
	}
	err = owner.Children(func(e *xmlwalk.Element) error {
		switch e.Name {
		case "graph":
			return r.nestedGraph(e)
		case "data":
			if err := r.d.CheckFields(len(fields), e.At); err != nil {
				return err
			}
			var drawn []draft.Field
			if err := graphics(e, &drawn); err != nil || len(drawn) > 0 && owner.Name == "node" {
				fields = append(fields, drawn...)
				return err
			}
			f, err := r.field(owner.Name, e)
			fields = append(fields, f)
			return err
		}
		return nil
	})
	return fields, err
}

// graphics finds the label and the middle of a node as yEd draws it.
func graphics(e *xmlwalk.Element, fields *[]draft.Field) error {
	add := func(key, text string) { // the first wins: yEd draws a group twice, open and then closed
		if text != "" && !slices.ContainsFunc(*fields, func(f draft.Field) bool { return f.Key == key }) {
			*fields = append(*fields, draft.Field{Key: key, Value: text, At: e.At, Fallback: true})
		}
	}
	err := e.Children(func(e *xmlwalk.Element) error { return graphics(e, fields) })
	switch e.Name {
	case "geometry":
		add("x", middle(e.Get("x"), e.Get("width")))
		add("y", middle(e.Get("y"), e.Get("height")))
	case "nodelabel", "label.text":
		text, _ := e.Text() // it has been consumed
		add("label", strings.TrimSpace(text))
	}
	return err
}

func middle(start, size string) string {
	from, err := value.ParseCoordinate(start)
	if err != nil {
		return start
	}
	length, _ := value.ParseCoordinate(size) // 0 if there is none
	return words.Exact(from + length/2)
}
