// Package text is the line-based form of an instance that people edit beside
// the drawing. It loses nothing but comments.
//
//	connectivity: kappa-hat          # settings: name, problem, directed,
//	                                 # connectivity, costs, centre, candidates
//	a "Depot" cost=3 q=1 p=inf d=2 force=in at 0,0
//	a -- b x2                        # two parallel edges; b comes into being
//	b -> c -> d                      # directed edges
//	candidate a -- c x2 cost=4
//	demand a -- d r=2
package text

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
)

// settings are the words that start a line about the whole instance.
var settings = []string{"name", "problem", "directed", "undirected", "connectivity", "costs", "centre", "center", "candidates"}

// Print gives the text that Parse turns into the same instance.
func Print(in *model.Instance) string {
	var out strings.Builder
	for _, p := range attr.OfGraph(in) {
		if p.Key == "name" || p.Key == "centre" {
			p.Value = spell(p.Value)
		}
		out.WriteString(p.Key + ": " + p.Value + "\n")
	}
	arrow := " -- "
	if in.Directed {
		arrow = " -> "
		out.WriteString("directed: yes\n")
	}

	ids := make([]string, len(in.Nodes))
	if len(ids) > 0 {
		out.WriteByte('\n')
	}
	for v := range in.Nodes {
		n := &in.Nodes[v]
		ids[v] = spell(n.ID)
		out.WriteString(ids[v])
		if n.Label != "" {
			out.WriteString(" " + strconv.Quote(n.Label))
		}
		writePairs(&out, attr.OfNode(n))
		if xy := attr.Place(n); xy != nil {
			out.WriteString(" at " + xy[0].Value + "," + xy[1].Value)
		}
		out.WriteByte('\n')
	}

	last := attr.LinkKinds
	for l := range attr.Links(in) {
		if l.Kind != last {
			out.WriteByte('\n')
		}
		if last = l.Kind; l.Kind != attr.Edge {
			out.WriteString(l.Kind.String() + " ")
		}
		out.WriteString(ids[l.From] + arrow + ids[l.To])
		writePairs(&out, l.Pairs)
		out.WriteByte('\n')
	}
	return out.String()
}

func writePairs(out *strings.Builder, pairs []attr.Pair) {
	for _, p := range pairs {
		if p.Key == "count" {
			out.WriteString(" x" + p.Value)
		} else {
			out.WriteString(" " + p.Key + "=" + p.Value)
		}
	}
}

// spell puts a name in quotes unless it reads back as it is.
func spell(name string) string {
	_, link := attr.KindNamed(name)
	keyword := link || slices.Contains(settings, strings.ToLower(name))
	invisible := strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsPrint(r) })
	if keyword || invisible || wordSize(name) < len(name) || strings.HasPrefix(name, "//") || name[0] == '-' || name[0] == '>' {
		return strconv.Quote(name)
	}
	return name
}
