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
)

// Looks tells whether text starts as XML does.
func Looks(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "<") }

// Read parses the first graph of a GraphML file. Nested graphs are flattened.
func Read(text string) (*model.Instance, []string, error) {
	r := reader{d: draft.New(text), keys: map[string]string{}, defaults: map[string][]draft.Field{}}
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
	for _, e := range r.edges { // an edge may stand before its nodes
		if err := r.d.Link(attr.Edge, e.from, e.to, append(e.fields, r.defaults["edge"]...)); err != nil {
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

	keys     map[string]string        // attribute names by key id
	defaults map[string][]draft.Field // by "graph", "node" or "edge"
	graphs   int
	edges    []edge
}

type edge struct {
	from, to draft.Field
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
			if r.graphs++; r.graphs == 1 {
				return r.topGraph(e)
			}
			r.d.Notef("The file holds several graphs; only the first was read.")
		}
		return r.skip(e)
	})
}

func (r *reader) key(e *element) error {
	id, owner := e.get("id"), cmp.Or(strings.ToLower(e.get("for")), "all")
	name := cmp.Or(e.get("attr.name"), e.get("yfiles.type"), id)
	r.keys[id] = name
	if id == "x" && name == "x" && e.get("attr.type") == "float" { // as Gephi declares it
		r.d.YUp = true
	}
	return r.children(e, func(child *element) error {
		text, err := r.text(child)
		if child.name != "default" || attr.Lookup(name) == attr.Unknown {
			return err
		}
		for _, kind := range []string{"graph", "node", "edge"} {
			if (owner == kind || owner == "all") && len(r.defaults[kind]) < int(attr.Names) {
				r.defaults[kind] = append(r.defaults[kind], draft.Field{Key: name, Value: text, At: child.at, Fallback: true})
			}
		}
		return err
	})
}

func (r *reader) topGraph(e *element) error {
	r.d.In.Directed = strings.EqualFold(strings.TrimSpace(e.get("edgedefault")), "directed")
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
			return r.d.Set(r.field(e, text))
		}
		return r.skip(e)
	})
}

func (r *reader) field(data *element, text string) draft.Field {
	key := data.get("key")
	return draft.Field{Key: cmp.Or(r.keys[key], key), Value: text, At: data.at}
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
	if directed := e.get("directed"); directed != "" {
		fields = append(fields, draft.Field{Key: "directed", Value: directed, At: e.at})
	}
	if len(r.edges) == model.MaxEdges {
		return r.d.Errorf(e.at, "there are more edges than the limit of %d", model.MaxEdges)
	}
	r.edges = append(r.edges, edge{draft.Field{Value: e.get("source"), At: e.at}, draft.Field{Value: e.get("target"), At: e.at}, fields})
	return err
}

// data consumes the content of a node or an edge.
func (r *reader) data(owner *element) (fields []draft.Field, err error) {
	err = r.children(owner, func(e *element) error {
		switch e.name {
		case "graph":
			r.d.Notef("Nested graphs were flattened; each group is a node of its own.")
			return r.graph(e, false)
		case "data":
			var drawn []draft.Field
			err := r.children(e, func(e *element) error { return r.graphics(e, &drawn) })
			if len(drawn) > 0 && owner.name == "node" {
				fields = append(fields, drawn...)
			} else {
				fields = append(fields, r.field(e, r.content(e)))
			}
			return err
		}
		return r.skip(e)
	})
	return fields, err
}

// graphics finds the label and the middle of a node as yEd draws it.
func (r *reader) graphics(e *element, fields *[]draft.Field) error {
	add := func(key, text string) {
		*fields = append(*fields, draft.Field{Key: key, Value: text, At: e.at, Fallback: true})
	}
	err := r.children(e, func(e *element) error { return r.graphics(e, fields) })
	switch e.name {
	case "geometry":
		add("x", middle(e.get("x"), e.get("width")))
		add("y", middle(e.get("y"), e.get("height")))
	case "nodelabel", "label.text":
		labelled := slices.ContainsFunc(*fields, func(f draft.Field) bool { return f.Key == "label" })
		if label := strings.TrimSpace(string(e.text)); label != "" && !labelled {
			add("label", label)
		}
	}
	return err
}

func middle(start, size string) string {
	from, err := value.ParseCoordinate(start)
	if err != nil {
		return start
	}
	length, _ := value.ParseCoordinate(size) // 0 if there is none
	return value.Number(from + length/2)
}
