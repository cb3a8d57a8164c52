package jsonfile

import (
	"slices"
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
)

// foreignKeys are keys of a node or an edge that show whose JSON it is: node-link's, Cytoscape's,
// Graphology's, and those that vis.js draws by.
var foreignKeys = []string{
	"source", "data", "attributes", "key",
	"arrows", "color", "dashes", "fixed", "font", "group", "hidden", "image", "length", "level", "physics", "shape", "size", "smooth",
	"title", "value", "weight", "width",
}

// own reports whether the JSON is Wellspring's. Since vis.js too has "nodes", and "edges" with "from" and
// "to", a file is another program's only if it has one of that program's keys and none of ours.
func (r *reader) own() bool {
	switch {
	case r.has("problem", "connectivity"):
		return true
	case r.has("multigraph", "graph", "links", "elements"):
		return false
	}
	ours, theirs, source := r.has("version", "candidates", "demands", "slides", "reductions", "all_pairs"), r.has("options"), false
	for _, list := range []string{"nodes", "edges"} {
		r.skim(list, func(key, _ string) {
			ours = ours || key == "q" || key == "p" || key == "d"
			theirs = theirs || slices.Contains(foreignKeys, key) || list == "edges" && (key == "id" || key == "label")
			source = source || list == "edges" && strings.EqualFold(key, "source")
		})
		if ours && list == "nodes" && !strings.Contains(r.top["edges"].Value, `ource"`) {
			return true // without a pass over the edges
		}
	}
	return !source && (ours || !theirs)
}

// skim calls visit for each member of each object in a list. Whatever else is there is refused later.
func (r *reader) skim(list string, visit func(key, text string)) {
	s := scanner{Source: input.Source(r.top[list].Value)}
	_ = s.array(func() error {
		if s.peek() != '{' {
			return s.skip()
		}
		return s.object(func(key string, _ int) error {
			text, err := s.value()
			visit(key, text)
			return err
		})
	})
}

// inside returns the value that a path of keys leads to in a valid JSON text, or "".
func inside(text string, path ...string) string {
	for _, wanted := range path {
		s := scanner{Source: input.Source(text)}
		text = ""
		_ = s.object(func(key string, _ int) error { // what is no object has no members
			member, err := s.value()
			if key == wanted {
				text = member
			}
			return err
		})
	}
	return text
}

// wrapper reports whether the members of the object under a key count as those of its owner, as in
// the JSON of Cytoscape and Graphology.
func wrapper(key string) bool { return key == "data" || key == "attributes" || key == "position" }

// elements reads Cytoscape's list of nodes and edges, or its object with a list of each.
func (r *reader) elements() error {
	m, given := r.top["elements"]
	if !given {
		return nil
	}
	s := &r.scan
	for _, edges := range []bool{false, true} { // an edge may stand before its nodes
		item := func() error {
			start := s.at
			text, _ := s.value() // the syntax has been checked
			if isEdge := inside(text, "data", "target") != "" && inside(text, "group") != "nodes"; isEdge != edges {
				return nil
			}
			s.at = start
			if edges {
				return r.link(attr.Edge)
			}
			return r.node()
		}
		s.at = m.start
		var err error
		if s.peek() == '[' {
			err = s.array(item)
		} else {
			err = s.object(func(string, int) error { return s.array(item) })
		}
		if err != nil {
			return err
		}
	}
	r.d.NoteUndeclared()
	return nil
}

// direct takes the direction of an edge from the keys of vis.js and Graphology. It may swap the ends.
func (r *reader) direct(ends *[2]draft.Field) {
	arrows := r.arrows
	r.fields = slices.DeleteFunc(r.fields, func(f draft.Field) bool {
		switch {
		case f.Key == "arrows":
			arrows = f.Value
		case f.Key == "undirected" && f.Value == "true":
			arrows = "from, to"
		default:
			return false
		}
		return true
	})
	if arrows == "" {
		return
	}
	points := func(end string) bool {
		if !strings.HasPrefix(arrows, "{") {
			return strings.Contains(arrows, end)
		}
		head := inside(arrows, end)
		return head != "" && head != "false" && inside(head, "enabled") != "false"
	}
	forward, back := points("to"), points("from")
	if back && !forward {
		ends[0], ends[1] = ends[1], ends[0]
	}
	r.fields = append(r.fields, draft.Direction(forward != back))
}

// options reads the default direction from the options of vis.js or Graphology.
func (r *reader) options(text string) {
	r.arrows = inside(text, "edges", "arrows")
	if kind := inside(text, "type"); kind == "directed" || kind == "mixed" {
		r.d.In.Directed = true
	}
}

// otherFormat names the JSON if it is of a known kind that is not read.
func (r *reader) otherFormat() string {
	switch kind := r.top["type"].Value; {
	case kind == "FeatureCollection" || kind == "Feature":
		return "GeoJSON"
	case kind == "Topology":
		return "TopoJSON"
	case kind == "excalidraw":
		return "Excalidraw's JSON"
	case r.has("adjacency"):
		return "NetworkX's adjacency JSON"
	case r.has("osm3s"):
		return "OpenStreetMap's JSON"
	case r.has("graphs") && !r.has("nodes"), !r.has("nodes", "links", "edges") && inside(r.top["graph"].Value, "nodes") != "":
		return "JSON Graph Format"
	}
	return ""
}
