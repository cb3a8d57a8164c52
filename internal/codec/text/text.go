// Package text is the line-based form of an instance that people edit beside
// the drawing. It loses nothing but comments.
//
//	connectivity: kappa-hat          # settings: name, problem, directed,
//	                                 # connectivity, costs, centre, candidates, all_pairs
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
var settings = []string{"name", "problem", "directed", "undirected", "connectivity", "costs", "centre", "center", "candidates", "all_pairs"}

// Print gives the text that Parse turns into the same instance.
func Print(in *model.Instance) string {
	var out strings.Builder
	for _, p := range attr.Settings(in) {
		out.WriteString(string(p.Name) + ": " + spellValue(p) + "\n")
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
		ids[v] = spell(in.Nodes[v].ID)
		writeLine(&out, ids[v], attr.NodeOf(in, v).Pairs())
	}

	last := attr.LinkKinds
	for link := range attr.Links(in) {
		if link.Kind != last {
			out.WriteByte('\n')
		}
		last = link.Kind
		if link.Kind != attr.Edge {
			out.WriteString(link.Kind.String() + " ")
		}
		from, to := link.Ends()
		writeLine(&out, ids[from]+arrow+ids[to], link.Pairs())
	}
	return out.String()
}

// writeLine writes a node or a link with its fields, in their short forms where they have one.
func writeLine(out *strings.Builder, subject string, pairs []attr.Pair) {
	out.WriteString(subject)
	for _, p := range pairs {
		switch p.Name {
		case attr.Label:
			out.WriteString(" " + strconv.Quote(p.Value))
		case attr.Count:
			out.WriteString(" x" + p.Value)
		case attr.X:
			out.WriteString(" at " + p.Value)
		case attr.Y:
			out.WriteString("," + p.Value)
		default:
			out.WriteString(" " + string(p.Name) + "=" + spellValue(p))
		}
	}
	out.WriteByte('\n')
}

func spellValue(p attr.Pair) string {
	if p.Type == attr.Text {
		return spell(p.Value)
	}
	return p.Value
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
