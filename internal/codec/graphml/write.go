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

// Print gives the instance as GraphML. Candidates and demands are edges with the attribute "kind". Its
// text must have only characters that Holds accepts.
func Print(in *model.Instance, chosen attr.Chosen) string {
	var w writer
	w.data("graph", "    ", attr.Settings(in))
	for v := range in.Nodes {
		w.element("node", `id="`+escape(in.Nodes[v].ID)+`"`, append(attr.NodeOf(in, v).Pairs(), chosen.Of(attr.NodeOf(in, v))...))
	}
	for link := range attr.Links(in) {
		from, to := link.Ends()
		w.element("edge", `source="`+escape(in.Nodes[from].ID)+`" target="`+escape(in.Nodes[to].ID)+`"`, append(link.Tagged(), chosen.Of(link)...))
	}

	var out strings.Builder
	out.WriteString(xml.Header + `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + "\n")
	for _, k := range w.keys {
		fmt.Fprintf(&out, "  <key id=\"%s_%s\" for=\"%[1]s\" attr.name=\"%[2]s\" attr.type=\"%s\"/>\n", k.owner, k.name, k.xmlType)
	}
	direction := "undirected"
	if in.Directed {
		direction = "directed"
	}
	out.WriteString(`  <graph edgedefault="` + direction + "\">\n" + w.body.String() + "  </graph>\n</graphml>\n")
	return out.String()
}

// Holds reports whether XML can hold a character.
func Holds(r rune) bool {
	return r >= ' ' && r != 0xfffe && r != 0xffff || r == '\t' || r == '\n' || r == '\r'
}

// declaration is a <key> element, which names an attribute and gives its type.
type declaration struct{ owner, name, xmlType string }

var xmlTypes = [...]string{attr.Text: "string", attr.Choice: "string", attr.Whole: "int", attr.Real: "double", attr.Coordinate: "double"}

type writer struct {
	body strings.Builder
	keys []declaration // those in use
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
		k := declaration{owner, string(p.Name), xmlTypes[p.Type]}
		if !slices.Contains(w.keys, k) {
			w.keys = append(w.keys, k)
		}
		if p.Type == attr.Real && !p.IsNumber() {
			p.Value = "Infinity" // the spelling that Java, Python and C all read
		}
		w.body.WriteString(indent + `<data key="` + owner + "_" + k.name + `">` + escape(p.Value) + "</data>\n")
	}
}

func escape(text string) string {
	return input.Escape(text, func(r rune) bool { return r == '<' || r == '>' || r == '"' })
}
