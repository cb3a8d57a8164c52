package dot

import (
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
	"wellspring/internal/problem/words"
)

// Print gives the instance as DOT. Candidates are dashed edges and demands are
// dotted ones, each with the attribute "kind". It loses nothing.
func Print(in *model.Instance, chosen attr.Chosen) string {
	var out strings.Builder
	keyword, operator := "graph", " -- "
	if in.Directed {
		keyword, operator = "digraph", " -> "
	}
	out.WriteString(keyword + " {\n")
	writeStatement(&out, "graph", attr.Settings(in))
	ids := make([]string, len(in.Nodes))
	for v := range in.Nodes {
		n := &in.Nodes[v]
		pairs := slices.DeleteFunc(append(attr.NodeOf(in, v).Pairs(), chosen.Of(attr.NodeOf(in, v))...), func(p attr.Pair) bool { return p.Name == attr.X || p.Name == attr.Y })
		if n.Placed {
			pairs = append(pairs, attr.Pair{Name: attr.Pos, Value: words.Exact(n.X) + "," + words.Exact(-n.Y)})
		}
		if chosen.Of(attr.NodeOf(in, v)) != nil {
			pairs = append(pairs, attr.Pair{Name: "style", Value: "filled"})
		}
		ids[v] = quote(n.ID)
		writeStatement(&out, ids[v], pairs)
	}
	for link := range attr.Links(in) {
		pairs := append(link.Tagged(), chosen.Of(link)...)
		if style := [...]string{attr.Candidate: "dashed", attr.Demand: "dotted"}[link.Kind]; chosen.Of(link) != nil {
			pairs = append(pairs, attr.Pair{Name: "style", Value: "bold"})
		} else if style != "" {
			pairs = append(pairs, attr.Pair{Name: "style", Value: style})
		}
		if i := slices.IndexFunc(pairs, func(p attr.Pair) bool { return p.Name == attr.Count }); i >= 0 {
			pairs = append(pairs, attr.Pair{Name: attr.Label, Value: "×" + pairs[i].Value})
		}
		from, to := link.Ends()
		writeStatement(&out, ids[from]+operator+ids[to], pairs)
	}
	out.WriteString("}\n")
	return out.String()
}

func writeStatement(out *strings.Builder, subject string, pairs []attr.Pair) {
	out.WriteString("  " + subject)
	separator := " ["
	for _, p := range pairs {
		out.WriteString(separator + string(p.Name) + "=" + quote(p.Value))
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
