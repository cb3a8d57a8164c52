package reduction

import (
	"math"

	"wellspring/core/model"
	"wellspring/internal/trace"
)

// offer is an item that an instance lists, with all of its copies.
type offer struct {
	trace.Buy
	forced bool
	barred bool // forced out, or of cost ∞
}

// offers lists the sources or the candidates, by index. It is empty where any edge may be added.
func offers(in *model.Instance) []offer {
	var all []offer
	add := func(item trace.Item, count int, cost float64, force model.Force) {
		barred := force == model.ForceOut || math.IsInf(cost, 1)
		all = append(all, offer{trace.Buy{Item: item, Count: count}, force == model.ForceIn, barred})
	}
	switch {
	case in.Problem == model.SourceLocation:
		for v, n := range in.Nodes {
			add(trace.NodeItem(v), 1, n.Cost, n.Force)
		}
	case !in.AnyEdge:
		for i, c := range in.Candidates {
			if in.Costs == model.NodeCosts {
				c.Cost = in.Nodes[c.From].Cost + in.Nodes[c.To].Cost
			}
			add(trace.EdgeItem(i, c.From, c.To), c.Count, c.Cost, c.Force)
		}
	}
	return all
}

// listed is the item's index among the offers, or trace.None.
func listed(item trace.Item) int { return max(item.Node, item.Candidate) }

// withForced adds a copy of each forced item that is not held.
func withForced(in *model.Instance, held []trace.Buy) []trace.Buy {
	has := make(map[int]bool, len(held))
	for _, b := range held {
		has[listed(b.Item)] = true
	}
	for i, o := range offers(in) {
		if o.forced && !has[i] {
			held = append(held, trace.Buy{Item: o.Item, Count: 1})
		}
	}
	return held
}

// everything is all that can be bought.
func everything(in *model.Instance) []trace.Buy {
	var held []trace.Buy
	for _, o := range offers(in) {
		if !o.barred {
			held = append(held, o.Buy)
		}
	}
	return held
}

// holdsBarred says whether something is held that cannot be bought.
func holdsBarred(in *model.Instance, held []trace.Buy) bool {
	all := offers(in)
	for _, b := range held {
		if i := listed(b.Item); i != trace.None && all[i].barred {
			return true
		}
	}
	return false
}
