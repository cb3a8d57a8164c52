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
func Print(in *model.Instance) string {
	var out strings.Builder
	directed := 0
	if in.Directed {
		directed = 1
	}
	fmt.Fprintf(&out, "graph [\n  directed %d\n  multigraph 1\n", directed)
	writePairs(&out, "  ", attr.OfGraph(in))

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
		if n.Label != "" {
			out.WriteString("    name " + quote(n.Label) + "\n")
		}
		writePairs(&out, "    ", attr.OfNode(n))
		if xy := attr.Place(n); xy != nil {
			fmt.Fprintf(&out, "    graphics [ x %s y %s ]\n", asReal(xy[0].Value), asReal(xy[1].Value))
		}
		out.WriteString("  ]\n")
	}
	for l := range attr.Links(in) {
		fmt.Fprintf(&out, "  edge [\n    source %d\n    target %d\n", l.From, l.To)
		writePairs(&out, "    ", l.Tagged())
		out.WriteString("  ]\n")
	}
	out.WriteString("]\n")
	return out.String()
}

func writePairs(out *strings.Builder, indent string, pairs []attr.Pair) {
	for _, p := range pairs {
		switch {
		case p.Text:
			p.Value = quote(p.Value)
		case p.Key == "cost":
			p.Value = asReal(p.Value)
		}
		out.WriteString(indent + p.Key + " " + p.Value + "\n")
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
