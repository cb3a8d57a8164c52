package explain

import (
	"cmp"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// offer is an item of which one more copy can be had.
type offer struct {
	problem.Item
	cost  float64 // on top of what is held; finite
	reach int     // the most paths that it can add to a demand other than its own
}

// onOffer lists what can be added to held, in the instance's order.
func onOffer(in *model.Instance, held []problem.Buy, required, received []int) []offer {
	if problem.AnyEdge(in) {
		return likelyEdges(in, required, received)
	}
	var offers []offer
	have, paid, degree := counts(held), map[int]bool{}, degrees(in)
	for _, b := range held {
		paid[b.From], paid[b.To] = true, true
	}
	for _, b := range problem.Everything(in) {
		o := offer{Item: b.Item, cost: problem.Price(in, b.Item), reach: 1}
		switch v := b.Node; {
		case have[b.Item] >= b.Count || v == problem.None && b.From == b.To:
			continue
		case v != problem.None:
			o.reach = min(in.Supply(v), degree[v])
			if in.Connectivity != model.Kappa {
				o.reach = min(o.reach, in.Capacity(v))
			}
		case problem.PaysForNodes(in):
			o.cost = 0
			for _, end := range []int{b.From, b.To} {
				if !paid[end] {
					o.cost += in.Nodes[end].Cost
				}
			}
		}
		offers = append(offers, o)
	}
	return offers
}

// degrees counts the edges that leave each node.
func degrees(in *model.Instance) []int {
	degree := make([]int, len(in.Nodes))
	for _, e := range in.Edges {
		degree[e.From] += e.Count
		if !in.Directed {
			degree[e.To] += e.Count
		}
	}
	return degree
}

// likelyEdges picks, where any edge may be added, those worth evaluating: the edges
// among the nodes at which most paths are missing, and those that join the ends of a short demand.
func likelyEdges(in *model.Instance, required, received []int) []offer {
	const ends, direct = 24, 200 // how many nodes are paired, and how many demands get their own edge
	var offers []offer
	add := func(u, v int) {
		if u != v {
			offers = append(offers, offer{Item: problem.Listed(in, problem.EdgeItem(problem.None, u, v)), cost: 1, reach: 1})
		}
	}
	missing, nodes := make([]int, len(in.Nodes)), make([]int, len(in.Nodes))
	for i, index := range below(received, required) {
		d := in.Demands[index]
		missing[d.From] += d.R - received[index]
		missing[d.To] += d.R - received[index]
		if i < direct {
			add(d.From, d.To)
		}
	}
	for v := range nodes {
		nodes[v] = v
	}
	slices.SortStableFunc(nodes, func(u, v int) int { return missing[v] - missing[u] })
	nodes = nodes[:min(len(nodes), ends)]
	for _, u := range nodes {
		for _, v := range nodes {
			add(u, v)
		}
	}
	slices.SortFunc(offers, func(a, b offer) int { return cmp.Or(a.From-b.From, a.To-b.To) })
	return slices.Compact(offers)
}

// residualInstance returns the instance in which held is there from the start, and whose
// network has exactly one item for each offer, in their order.
func residualInstance(in *model.Instance, held []problem.Buy, offers []offer) *model.Instance {
	out := in.Clone()
	if in.Problem == model.SourceLocation {
		for v := range out.Nodes {
			out.Nodes[v].Force = model.ForceOut
		}
		for _, o := range offers {
			out.Nodes[o.Node].Force = model.Free
		}
		for _, b := range held {
			out.Nodes[b.Node].Force = model.ForceIn
		}
		return out
	}
	out.AnyEdge, out.Costs, out.Candidates = false, model.EdgeCosts, nil
	for _, b := range held {
		out.Edges = append(out.Edges, model.Edge{From: b.From, To: b.To, Count: b.Count})
	}
	for _, o := range offers {
		out.Candidates = append(out.Candidates, model.Candidate{From: o.From, To: o.To, Count: 1})
	}
	return out
}
