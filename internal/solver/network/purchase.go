package network

import (
	"slices"

	"wellspring/internal/solver/trace"
)

// Purchase is the number of copies bought of each item, by its index in Network.Items.
type Purchase []int

// Nothing returns the purchase of no item.
func (n *Network) Nothing() Purchase { return make(Purchase, len(n.Items)) }

// Everything returns the purchase of every copy of every item.
func (n *Network) Everything() Purchase {
	all := n.Nothing()
	for i := range n.Items {
		all[i] = n.Items[i].Most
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
func (n *Network) Held(x Purchase) []trace.Buy {
	bought := n.bought(x)
	if len(n.Given) == 0 {
		return bought
	}
	return Merge(n.Given, bought)
}

func (n *Network) bought(x Purchase) []trace.Buy {
	count := 0
	for _, copies := range x {
		count += min(copies, 1)
	}
	bought := slices.Grow([]trace.Buy(nil), count)
	if !PaysForNodes(n.Instance) {
		for i, copies := range x {
			if copies > 0 {
				bought = append(bought, trace.Buy{Item: n.Items[i].Item, Count: copies})
			}
		}
		return bought
	}
	paid := make([]bool, len(n.Instance.Nodes))
	if n.Centre != trace.None {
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
func (n *Network) Brings(item, copies int) []trace.Buy {
	if !PaysForNodes(n.Instance) {
		return []trace.Buy{{Item: n.Items[item].Item, Count: copies}}
	}
	var edges []trace.Buy
	for _, a := range n.Items[item].Arcs {
		edge := n.Offers[n.Origin[a].Index]
		edge.Count *= copies
		edges = append(edges, edge)
	}
	return slices.Compact(edges) // an undirected edge has two arcs
}

// Merge adds up lists of buys, in the order first bought, and drops what comes to nothing.
func Merge(lists ...[]trace.Buy) []trace.Buy {
	run := trace.Run{Steps: []trace.Step{{Buys: slices.Concat(lists...)}}}
	return run.Held(0)
}
