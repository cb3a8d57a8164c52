// Package graphml reads and writes GraphML, as NetworkX, igraph, Gephi and yEd use it.
package graphml

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
	"wellspring/internal/problem/words"
)

// Looks reports whether text starts as XML does.
func Looks(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "<") }

// Read parses the first graph of a GraphML file. Nested graphs are flattened.
func Read(text string) (*model.Instance, []string, error) {
	r := reader{d: draft.New(text), keys: map[key]string{}, defaults: map[string][]draft.Field{}}
	r.d.Closed = true
	// The text is decoded already, and encoding/xml refuses XML 1.1.
	if strings.HasPrefix(strings.TrimSpace(text), "<?xml ") {
		r.base = max(strings.Index(text, "?>"), 0)
	}
	r.xml = xml.NewDecoder(strings.NewReader(text[r.base:]))
	r.xml.Entity = xml.HTMLEntity
	if err := r.children(nil, r.root); err != nil {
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
	d     *draft.Draft
	xml   *xml.Decoder
	base  int // the offset at which the decoder starts
	depth int

	keys     map[key]string           // attribute names, by owner (or "" for any) and key id
	defaults map[string][]draft.Field // by "graph", "node" or "edge"
	graphs   int
	waiting  []edge // once an edge comes before one of its nodes, it and all later edges wait here, in order
}

// key identifies a <key> element by what it is for and by its id.
type key struct{ owner, id string }

type edge struct {
	from, to string
	at       int
	fields   []draft.Field
}

func (r *reader) root(e *element) error {
	if e.name != "graphml" {
		return r.d.Errorf(e.at, "this XML starts with %s, so it is not GraphML; export the network as GraphML", input.Quote("<"+e.name+">"))
	}
	return r.children(e, func(e *element) error {
		switch e.name {
		case "key":
			return r.key(e)
		case "graph":
			r.graphs++
			if r.graphs == 1 {
				return r.topGraph(e)
			}
			r.d.NoteMoreGraphs()
		}
		return r.skip(e)
	})
}

func (r *reader) key(e *element) error {
	id, owner := e.get("id"), cmp.Or(strings.ToLower(e.get("for")), "all")
	name := cmp.Or(e.get("attr.name"), e.get("yfiles.type"), id)
	r.keys[key{owner, id}], r.keys[key{"", id}] = name, name
	if id == "x" && name == "x" && e.get("attr.type") == "float" { // as Gephi declares it
		r.d.YUp = true
	}
	return r.children(e, func(child *element) error {
		text, err := r.text(child)
		if child.name != "default" || attr.Lookup(name) == attr.Unknown {
			return err
		}
		for _, kind := range []string{"graph", "node", "edge"} {
			if (owner == kind || owner == "all") && len(r.defaults[kind]) < attr.Names {
				r.defaults[kind] = append(r.defaults[kind], draft.Field{Key: name, Value: text, At: child.at, Fallback: true})
			}
		}
		return err
	})
}

func (r *reader) topGraph(e *element) error {
	direction := strings.ToLower(strings.TrimSpace(e.get("edgedefault")))
	r.d.In.Directed = direction == "directed"
	if !r.d.In.Directed && direction != "undirected" && direction != "" {
		return r.d.Errorf(e.at, "edgedefault is %s; use directed or undirected", input.Quote(direction))
	}
	for _, f := range r.defaults["graph"] {
		if err := r.d.Set(f); err != nil {
			return err
		}
	}
	return r.graph(e, true)
}

func (r *reader) graph(e *element, top bool) error {
	return r.children(e, func(e *element) error {
		switch {
		case e.name == "node":
			return r.node(e)
		case e.name == "edge":
			return r.edge(e)
		case e.name == "hyperedge":
			r.d.Notef("Hyperedges were ignored.")
		case e.name == "data" && top:
			text, err := r.text(e)
			if err != nil {
				return err
			}
			return r.d.Set(r.field("graph", e, text))
		case e.name != "data":
			if err := r.d.Stray(e.name, e.at, "node", "edge"); err != nil {
				return err
			}
		}
		return r.skip(e)
	})
}

func (r *reader) field(owner string, data *element, text string) draft.Field {
	id := data.get("key")
	return draft.Field{Key: cmp.Or(r.keys[key{owner, id}], r.keys[key{"", id}], id), Value: text, At: data.at}
}

func (r *reader) node(e *element) error {
	id := draft.Field{Value: e.get("id"), At: e.at}
	if _, err := r.d.Mention(id); err != nil { // before the nodes nested in it
		return err
	}
	fields, err := r.data(e)
	if err != nil {
		return err
	}
	return r.d.Node(id, append(fields, r.defaults["node"]...))
}

func (r *reader) edge(e *element) error {
	fields, err := r.data(e)
	found := edge{e.get("source"), e.get("target"), e.at, fields}
	switch {
	case err != nil:
		return err
	case found.from == "" || found.to == "":
		return r.d.Errorf(e.at, "this edge needs a source and a target")
	case r.waiting == nil && r.d.Has(found.from) && r.d.Has(found.to):
		return r.link(found)
	}
	if len(r.waiting) == model.MaxEdges {
		return r.d.TooMany(attr.Edge, e.at)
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
func (r *reader) data(owner *element) (fields []draft.Field, err error) {
	for _, a := range owner.attributes {
		if name := attr.Lookup(a.Name.Local); name != attr.ID && name != attr.From && name != attr.To {
			fields = append(fields, draft.Field{Key: a.Name.Local, Value: a.Value, At: owner.at})
		}
	}
	err = r.children(owner, func(e *element) error {
		switch e.name {
		case "graph":
			r.d.Notef("Nested graphs were flattened; each group is a node of its own.")
			return r.graph(e, false)
		case "data":
			if err := r.d.CheckFields(len(fields), e.at); err != nil {
				return err
			}
			var drawn []draft.Field
			err := r.children(e, func(e *element) error { return r.graphics(e, &drawn) })
			if len(drawn) > 0 && owner.name == "node" {
				fields = append(fields, drawn...)
			} else {
				fields = append(fields, r.field(owner.name, e, r.content(e)))
			}
			return err
		}
		return r.skip(e)
	})
	return fields, err
}

// graphics finds the label and the middle of a node as yEd draws it.
func (r *reader) graphics(e *element, fields *[]draft.Field) error {
	add := func(key, text string) { // the first wins: yEd draws a group twice, open and then closed
		if text != "" && !slices.ContainsFunc(*fields, func(f draft.Field) bool { return f.Key == key }) {
			*fields = append(*fields, draft.Field{Key: key, Value: text, At: e.at, Fallback: true})
		}
	}
	err := r.children(e, func(e *element) error { return r.graphics(e, fields) })
	switch e.name {
	case "geometry":
		add("x", middle(e.get("x"), e.get("width")))
		add("y", middle(e.get("y"), e.get("height")))
	case "nodelabel", "label.text":
		add("label", strings.TrimSpace(string(e.text)))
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
