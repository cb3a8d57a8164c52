package dot

import (
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
	"wellspring/internal/problem/words"
)

// Print gives the instance as DOT. Candidates are dashed edges and demands are
// dotted ones, each with the attribute "kind". It loses nothing.
func Print(in *model.Instance) string {
	var out strings.Builder
	keyword, operator := "graph", " -- "
	if in.Directed {
		keyword, operator = "digraph", " -> "
	}
	out.WriteString(keyword + " {\n")
	writeStatement(&out, "graph", attr.OfGraph(in))
	ids := make([]string, len(in.Nodes))
	for v := range in.Nodes {
		n := &in.Nodes[v]
		var pairs []attr.Pair
		if n.Label != "" {
			pairs = append(pairs, attr.Pair{Key: "label", Value: n.Label})
		}
		if pairs = append(pairs, attr.OfNode(n)...); n.Placed {
			pairs = append(pairs, attr.Pair{Key: "pos", Value: words.Exact(n.X) + "," + words.Exact(-n.Y)})
		}
		ids[v] = quote(n.ID)
		writeStatement(&out, ids[v], pairs)
	}
	for l := range attr.Links(in) {
		pairs := l.Tagged()
		if style := [...]string{attr.Candidate: "dashed", attr.Demand: "dotted"}[l.Kind]; style != "" {
			pairs = append(pairs, attr.Pair{Key: "style", Value: style})
		}
		if len(l.Pairs) > 0 && l.Pairs[0].Key == "count" {
			pairs = append(pairs, attr.Pair{Key: "label", Value: "×" + l.Pairs[0].Value})
		}
		writeStatement(&out, ids[l.From]+operator+ids[l.To], pairs)
	}
	out.WriteString("}\n")
	return out.String()
}

func writeStatement(out *strings.Builder, subject string, pairs []attr.Pair) {
	out.WriteString("  " + subject)
	separator := " ["
	for _, p := range pairs {
		out.WriteString(separator + p.Key + "=" + quote(p.Value))
		separator = ", "
	}
	if len(pairs) > 0 {
		out.WriteByte(']')
	}
	out.WriteString(";\n")
}

var backslashes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// quote writes text so that Graphviz shows it as it is. Graphviz keeps names
// that start with % for itself.
func quote(text string) string {
	if text != "" && strings.Trim(text, "0123456789") == "" {
		return text
	}
	reserved := strings.HasPrefix(text, "%")
	return `"` + backslashes.Replace(input.Escape(text, func(r rune) bool { return reserved && r == '%' })) + `"`
}
