package verify

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"wellspring/core/model"
)

// shortfall is a demand that receives only got paths.
type shortfall struct {
	model.Demand
	got int
}

// Node v is split into two vertices, joined by an arc of capacity q.
func entry(v int) int32 { return int32(2 * v) }
func exit(v int) int32  { return int32(2*v + 1) }

// findShort returns a demand that the purchase does not meet, or nil.
//
// Demands with the same start share their work. So a demand whose end has more
// demands than its start is turned round, and checked with every edge reversed.
func (c checker) findShort(bought purchase, demands []model.Demand) *shortfall {
	if c.locating() {
		return c.firstShort(bought, demands, false)
	}
	incident := make([]int, len(c.in.Nodes))
	for _, d := range demands {
		incident[d.From]++
		incident[d.To]++
	}
	var straight, turned []model.Demand
	for _, d := range demands {
		if incident[d.From] >= incident[d.To] {
			straight = append(straight, d)
		} else {
			turned = append(turned, model.Demand{From: d.To, To: d.From, R: d.R})
		}
	}
	short := c.firstShort(bought, straight, false)
	if short != nil {
		return short
	}
	short = c.firstShort(bought, turned, true)
	if short != nil {
		short.From, short.To = short.To, short.From
	}
	return short
}

// firstShort returns the first demand that is not met, or nil. It reorders the demands.
//
// Once a demand is met, its end is contracted into the source, as in the minimum-cut
// algorithm of Hao and Orlin, and later searches stop there. That is sound if demands
// with one start go largest first. Equal ones go in a shuffled order, which spreads
// the contracted vertices evenly: the i-th search then meets one after about 1/i of
// the graph, however far the sources are.
func (c checker) firstShort(bought purchase, demands []model.Demand, reversed bool) *shortfall {
	if len(demands) == 0 {
		return nil
	}
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(demands), func(i, j int) { demands[i], demands[j] = demands[j], demands[i] })
	slices.SortStableFunc(demands, func(a, b model.Demand) int { return cmp.Or(a.From-b.From, b.R-a.R) })
	g := c.split(bought, reversed)
	start := root
	for _, d := range demands {
		if d.From != start {
			start = d.From
			g.restart(exit(start), start != demands[len(demands)-1].From)
		}
		got := int(g.maxFlow(entry(d.To), int32(d.R)))
		if got < d.R {
			return &shortfall{d, got}
		}
		g.contract(entry(d.To))
	}
	return nil
}

// split builds the network in which a demand's paths are a flow to its node's entry.
func (c checker) split(bought purchase, reversed bool) *network {
	n := len(c.in.Nodes)
	arcs := len(c.in.Edges) + len(bought.edges)
	if !c.in.Directed {
		arcs *= 2
	}
	g := newNetwork(2*n, n+arcs)
	c.eachArc(bought, func(from, to, count int) {
		if reversed {
			from, to = to, from
		}
		g.add(exit(from), entry(to), clip(count))
	})
	for v := range n {
		g.add(entry(v), exit(v), clip(c.capacity(bought, v)))
		if bought.source[v] {
			g.supply[entry(v)] = clip(c.in.Supply(v))
		}
	}
	return g
}

func clip(capacity int) int32 { return int32(min(capacity, unlimited)) }
