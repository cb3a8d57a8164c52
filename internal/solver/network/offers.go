package network

import (
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/solver/trace"
)

// AnyEdge reports whether any edge may be added. Source location ignores the instance's field.
func AnyEdge(in *model.Instance) bool { return in.Problem == model.Augmentation && in.AnyEdge }

// PaysForNodes reports whether an augmentation pays for the nodes that bought edges touch.
func PaysForNodes(in *model.Instance) bool {
	return in.Problem == model.Augmentation && !in.AnyEdge && in.Costs == model.NodeCosts
}

// Price is the cost of a node, or of one copy of an edge under edge costs.
func Price(in *model.Instance, item trace.Item) float64 {
	switch {
	case item.Node != trace.None:
		return in.Nodes[item.Node].Cost
	case item.Candidate != trace.None:
		return in.Candidates[item.Candidate].Cost
	default:
		return 1
	}
}

// Cost is what holding some sources or edges costs.
func Cost(in *model.Instance, held []trace.Buy) float64 {
	total := 0.0
	if PaysForNodes(in) {
		for v, paid := range touched(in, held) {
			if paid {
				total += in.Nodes[v].Cost
			}
		}
		return total
	}
	for _, b := range held {
		if b.Count > 0 {
			total += float64(float64(b.Count) * Price(in, b.Item)) // rounded first, so all processors agree
		}
	}
	return total
}

// touched marks the ends of some edges.
func touched(in *model.Instance, edges []trace.Buy) []bool {
	ends := make([]bool, len(in.Nodes))
	for _, e := range edges {
		if e.Count > 0 {
			ends[e.From], ends[e.To] = true, true
		}
	}
	return ends
}

// Forced lists the sources that are forced in, or one copy of each such candidate.
func Forced(in *model.Instance) []trace.Buy {
	var forced []trace.Buy
	switch {
	case in.Problem == model.SourceLocation:
		for v := range in.Nodes {
			if in.Nodes[v].Force == model.ForceIn {
				forced = append(forced, trace.Buy{Item: trace.NodeItem(v), Count: 1})
			}
		}
	case !in.AnyEdge:
		for i, c := range in.Candidates {
			if c.Force == model.ForceIn {
				forced = append(forced, trace.Buy{Item: trace.EdgeItem(i, c.From, c.To), Count: 1})
			}
		}
	}
	return forced
}

// Offers lists what can be bought on top of Forced. It leaves out loops and
// copies past the largest demand, which are of no use.
func Offers(in *model.Instance) []trace.Buy {
	var offers []trace.Buy
	offer := func(item trace.Item, count int, cost float64) {
		if count > 0 && !math.IsInf(cost, 1) {
			offers = append(offers, trace.Buy{Item: item, Count: count})
		}
	}
	k := in.MaxDemand()
	switch {
	case in.Problem == model.SourceLocation:
		offers = make([]trace.Buy, 0, len(in.Nodes))
		for v := range in.Nodes {
			if in.Nodes[v].Force == model.Free {
				offer(trace.NodeItem(v), 1, in.Nodes[v].Cost)
			}
		}
	case in.AnyEdge:
		for u := range in.Nodes {
			for v := range in.Nodes {
				if u < v || in.Directed && u > v {
					offer(trace.EdgeItem(trace.None, u, v), k, 1)
				}
			}
		}
	default:
		offers = make([]trace.Buy, 0, len(in.Candidates))
		for i, c := range in.Candidates {
			if c.Force == model.ForceIn {
				c.Count--
			}
			if PaysForNodes(in) {
				c.Cost = in.Nodes[c.From].Cost + in.Nodes[c.To].Cost
			}
			if c.From != c.To && c.Force != model.ForceOut {
				offer(trace.EdgeItem(i, c.From, c.To), min(c.Count, k), c.Cost)
			}
		}
	}
	return offers
}

// Centre returns a node at which all the given edges meet, or trace.None. Where
// there is a choice it prefers the instance's centre, then an end of the first demand.
func Centre(in *model.Instance, edges []trace.Buy) int {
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
		if !slices.ContainsFunc(edges, func(e trace.Buy) bool { return e.From != a && e.To != a }) {
			return a
		}
	}
	return trace.None
}

// Leaf is the end of an edge of a star that is not the centre.
func Leaf(edge trace.Item, centre int) int { return edge.From + edge.To - centre }
