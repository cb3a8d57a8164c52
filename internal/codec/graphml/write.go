package graphml

import (
	"encoding/xml"
	"fmt"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
)

// Print gives the instance as GraphML. Candidates and demands are edges with
// the attribute "kind". Holds must be true of all its text.
func Print(in *model.Instance) string {
	var w writer
	w.data("graph", "    ", attr.OfGraph(in))
	for v := range in.Nodes {
		w.element("node", `id="`+escape(in.Nodes[v].ID)+`"`, attr.Described(&in.Nodes[v]))
	}
	for l := range attr.Links(in) {
		w.element("edge", `source="`+escape(in.Nodes[l.From].ID)+`" target="`+escape(in.Nodes[l.To].ID)+`"`, l.Tagged())
	}

	var out strings.Builder
	out.WriteString(xml.Header + `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + "\n")
	for _, k := range w.keys {
		fmt.Fprintf(&out, "  <key id=\"%s_%s\" for=\"%[1]s\" attr.name=\"%[2]s\" attr.type=\"%s\"/>\n", k.owner, k.name, k.xmlType())
	}
	direction := "undirected"
	if in.Directed {
		direction = "directed"
	}
	out.WriteString(`  <graph edgedefault="` + direction + "\">\n" + w.body.String() + "  </graph>\n</graphml>\n")
	return out.String()
}

// Holds tells whether XML can hold a character.
func Holds(r rune) bool {
	return r >= ' ' && r != 0xfffe && r != 0xffff || r == '\t' || r == '\n' || r == '\r'
}

type key struct{ owner, name string }

func (k key) xmlType() string {
	switch attr.Lookup(k.name) {
	case attr.Cost, attr.X, attr.Y:
		return "double"
	case attr.Q, attr.P, attr.D, attr.Count, attr.R:
		return "int"
	default:
		return "string"
	}
}

type writer struct {
	body strings.Builder
	keys []key // those in use
}

func (w *writer) element(name, attributes string, pairs []attr.Pair) {
	w.body.WriteString("    <" + name + " " + attributes)
	if len(pairs) == 0 {
		w.body.WriteString("/>\n")
		return
	}
	w.body.WriteString(">\n")
	w.data(name, "      ", pairs)
	w.body.WriteString("    </" + name + ">\n")
}

func (w *writer) data(owner, indent string, pairs []attr.Pair) {
	for _, p := range pairs {
		k := key{owner, p.Key}
		if !slices.Contains(w.keys, k) {
			w.keys = append(w.keys, k)
		}
		if p.Text && k.xmlType() == "double" {
			p.Value = "Infinity" // the spelling that Java, Python and C all read
		}
		w.body.WriteString(indent + `<data key="` + owner + "_" + p.Key + `">` + escape(p.Value) + "</data>\n")
	}
}

func escape(text string) string {
	return input.Escape(text, func(r rune) bool { return r == '<' || r == '>' || r == '"' })
}
