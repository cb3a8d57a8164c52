package jsonfile

import (
	"fmt"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/share"
)

// Print gives a document as Wellspring's JSON, with one node or link on each
// line and without the values that are defaults. It loses only
// the view, the algorithm and the step that the document was at.
func Print(doc share.State) string {
	in := doc.Instance
	var out strings.Builder
	fmt.Fprintf(&out, "{\n  \"version\": %d", version)
	for _, p := range attr.Settings(in) {
		out.WriteString(",\n  ")
		writePair(&out, p)
	}
	fmt.Fprintf(&out, ",\n  \"directed\": %t", in.Directed)

	var nodes strings.Builder
	for v := range in.Nodes {
		writeItem(&nodes, []attr.Pair{{Name: attr.ID, Value: in.Nodes[v].ID}}, attr.NodeOf(in, v).Pairs())
	}
	writeList(&out, "nodes", nodes.String())

	var links [attr.LinkKinds]strings.Builder
	for link := range attr.Links(in) {
		from, to := link.Ends()
		writeItem(&links[link.Kind], []attr.Pair{{Name: attr.From, Value: in.Nodes[from].ID}, {Name: attr.To, Value: in.Nodes[to].ID}}, link.Pairs())
	}
	writeList(&out, "edges", links[attr.Edge].String())
	augmenting := in.Problem == model.Augmentation
	switch {
	case in.AnyEdge && len(in.Candidates) > 0:
		writeList(&out, setAside, links[attr.Candidate].String())
	case !in.AnyEdge && (augmenting || len(in.Candidates) > 0):
		writeList(&out, "candidates", links[attr.Candidate].String())
	}
	if augmenting || len(in.Demands) > 0 {
		writeList(&out, "demands", links[attr.Demand].String())
	}
	writeDocument(&out, doc)
	out.WriteString("\n}\n")
	return out.String()
}

func writeList(out *strings.Builder, key, items string) {
	out.WriteString(",\n  \"" + key + "\": [")
	if items != "" {
		out.WriteString(items)
		out.WriteString("\n  ")
	}
	out.WriteByte(']')
}

func writeItem(list *strings.Builder, identity, rest []attr.Pair) {
	if list.Len() > 0 {
		list.WriteByte(',')
	}
	list.WriteString("\n    {")
	for i, p := range append(identity, rest...) {
		if i > 0 {
			list.WriteString(", ")
		}
		writePair(list, p)
	}
	list.WriteByte('}')
}

func writePair(out *strings.Builder, p attr.Pair) {
	out.WriteString(`"` + string(p.Name) + `": `)
	if p.IsNumber() {
		out.WriteString(p.Value)
		return
	}
	out.WriteByte('"')
	for _, r := range p.Value {
		switch {
		case r == '"' || r == '\\':
			out.WriteByte('\\')
			out.WriteRune(r)
		case r == '\n':
			out.WriteString(`\n`)
		case r < ' ':
			fmt.Fprintf(out, `\u%04x`, r)
		default:
			out.WriteRune(r)
		}
	}
	out.WriteByte('"')
}
