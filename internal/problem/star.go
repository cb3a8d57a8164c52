package problem

import (
	"slices"

	"wellspring/core/model"
)

// Centre returns a node at which all the given edges meet, or None. Where
// there is a choice it prefers the instance's centre, then an end of the first demand.
func Centre(in *model.Instance, edges []Buy) int {
	var choices []int
	if v := slices.IndexFunc(in.Nodes, func(n model.Node) bool { return n.ID == in.Centre }); v >= 0 {
		choices = append(choices, v)
	}
	if i := slices.IndexFunc(in.Demands, func(d model.Demand) bool { return d.R > 0 }); i >= 0 {
		choices = append(choices, in.Demands[i].From, in.Demands[i].To)
	}
	if len(edges) > 0 {
		choices = append(choices, edges[0].From, edges[0].To)
	} else if len(in.Nodes) > 0 {
		choices = append(choices, 0)
	}
	for _, a := range choices {
		if !slices.ContainsFunc(edges, func(e Buy) bool { return e.From != a && e.To != a }) {
			return a
		}
	}
	return None
}

// Leaf is the end of an edge of a star that is not the centre.
func Leaf(edge Item, centre int) int { return edge.From + edge.To - centre }
