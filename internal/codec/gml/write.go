package gml

import (
	"fmt"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
)

// Print gives the instance as GML, in ASCII. Candidates and demands are edges
// with the attribute "kind". It loses nothing.
func Print(in *model.Instance, chosen attr.Chosen) string {
	var out strings.Builder
	directed := 0
	if in.Directed {
		directed = 1
	}
	fmt.Fprintf(&out, "graph [\n  directed %d\n  multigraph 1\n", directed)
	writePairs(&out, "  ", attr.Settings(in))

	names := map[string]bool{}
	for _, n := range in.Nodes {
		names[n.Name()] = true
	}
	for v := range in.Nodes {
		n := &in.Nodes[v]
		shown := n.ID
		if len(names) == len(in.Nodes) {
			shown = n.Name()
		}
		fmt.Fprintf(&out, "  node [\n    id %d\n    label %s\n    ident %s\n", v, quote(shown), quote(n.ID))
		writePairs(&out, "    ", append(attr.NodeOf(in, v).Pairs(), chosen.Of(attr.NodeOf(in, v))...))
		out.WriteString("  ]\n")
	}
	for link := range attr.Links(in) {
		from, to := link.Ends()
		fmt.Fprintf(&out, "  edge [\n    source %d\n    target %d\n", from, to)
		writePairs(&out, "    ", append(link.Tagged(), chosen.Of(link)...))
		out.WriteString("  ]\n")
	}
	out.WriteString("]\n")
	return out.String()
}

func writePairs(out *strings.Builder, indent string, pairs []attr.Pair) {
	for _, p := range pairs {
		switch {
		case !p.IsNumber():
			p.Value = quote(p.Value)
		case p.Type != attr.Whole:
			p.Value = asReal(p.Value)
		}
		switch p.Name {
		case attr.Label:
			out.WriteString(indent + "name " + p.Value + "\n")
		case attr.X:
			out.WriteString(indent + "graphics [ x " + p.Value)
		case attr.Y:
			out.WriteString(" y " + p.Value + " ]\n")
		default:
			out.WriteString(indent + string(p.Name) + " " + p.Value + "\n")
		}
	}
}

// asReal gives a number the point that marks a real in GML.
func asReal(number string) string {
	if strings.Contains(number, ".") {
		return number
	}
	if mantissa, exponent, found := strings.Cut(number, "e"); found {
		return mantissa + ".0e" + exponent
	}
	return number + ".0"
}

func quote(text string) string {
	return `"` + input.Escape(text, func(r rune) bool { return r > '~' || r == '"' || r == '\\' }) + `"`
}
