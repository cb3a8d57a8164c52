package network

import (
	"slices"

	"wellspring/internal/problem"
)

// Purchase is the number of copies bought of each item, by its index in Network.Items.
type Purchase []int

// Nothing returns the purchase of no item.
func (n *Network) Nothing() Purchase { return make(Purchase, len(n.Items)) }

// Everything returns the purchase of every copy of every item.
func (n *Network) Everything() Purchase {
	all := n.Nothing()
	for i := range n.Items {
		all[i] = n.Items[i].Upper
	}
	return all
}

// Cost is the price of a purchase, Sunk and Entry included. It exceeds the cost
// of Held(x) only where x pays for a node that no held edge touches.
func (n *Network) Cost(x Purchase) float64 {
	total := n.Sunk
	if slices.ContainsFunc(x, func(copies int) bool { return copies > 0 }) {
		total += n.Entry
	}
	for i, copies := range x {
		total += float64(float64(copies) * n.Items[i].Cost)
	}
	return total
}

// Held lists the sources or edges that are there after a purchase, Given first.
// Under node costs these are all offered edges whose ends are both paid for.
func (n *Network) Held(x Purchase) []problem.Buy {
	bought := n.bought(x)
	if len(n.Given) == 0 {
		return bought
	}
	return problem.Merge(n.Given, bought)
}

func (n *Network) bought(x Purchase) []problem.Buy {
	count := 0
	for _, copies := range x {
		count += min(copies, 1)
	}
	bought := slices.Grow([]problem.Buy(nil), count)
	if !problem.PaysForNodes(n.Instance) {
		for i, copies := range x {
			if copies > 0 {
				bought = append(bought, problem.Buy{Item: n.Items[i].Item, Count: copies})
			}
		}
		return bought
	}
	paid := make([]bool, len(n.Instance.Nodes))
	if n.Centre != problem.None {
		paid[n.Centre] = true
	}
	for i, copies := range x {
		paid[n.Items[i].Node] = copies > 0
	}
	for _, o := range n.Offers {
		if paid[o.From] && paid[o.To] {
			bought = append(bought, o)
		}
	}
	return bought
}

// Brings lists the sources or edges that some copies of an item stand for.
// Under node costs the offered edges must form a star.
func (n *Network) Brings(item, copies int) []problem.Buy {
	if !problem.PaysForNodes(n.Instance) {
		return []problem.Buy{{Item: n.Items[item].Item, Count: copies}}
	}
	var edges []problem.Buy
	for _, a := range n.Items[item].Arcs {
		edge := n.Offers[n.Origin[a].Index]
		edge.Count *= copies
		edges = append(edges, edge)
	}
	return slices.Compact(edges) // an undirected edge has two arcs
}
