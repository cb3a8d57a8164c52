package exact

import (
	"context"
	"math"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/pairing"
)

// throughHub bounds the answer and looks for one, if that is still to do. Any joins
// are taken as bought, and capacities then count for the answer but not for the bound.
func (c *connector) throughHub(ctx context.Context, joins []model.Edge, meter *cover.Meter) {
	if c.proven || meter.Spent() {
		return
	}
	joined := *c.in
	joined.Edges = slices.Concat(c.in.Edges, joins)
	relaxed := joined
	if len(joins) > 0 {
		relaxed.Connectivity = model.Lambda
	}
	ends := c.endsThroughHub(ctx, &relaxed)
	if floor := float64(len(joins) + ends.leastEdges); floor > c.floor {
		c.floor, c.proven = floor, floor >= c.heldCost
		c.tellEnds(ends, len(joins))
		c.report(bounding)
	}
	if !c.proven && !meter.Spent() {
		c.pair(ctx, slices.Concat(joins, pairing.Find(&joined, ends.tails, ends.heads, meter)))
	}
}

// loneJoins returns edges that some cheapest answer holds, if the graph is
// undirected and capacities do not bind. A component in which no demand is above
// 1 takes one edge to be joined, and any node that it must reach will do (Frank's
// marginal components). A hub would count half an edge for it.
func loneJoins(in *model.Instance) []model.Edge {
	if in.Directed {
		return nil
	}
	components, busy := cover.NewSets(len(in.Nodes)), make([]bool, len(in.Nodes))
	find := func(v int) int32 { return components.Find(int32(v)) }
	for _, e := range in.Edges {
		if e.Count > 0 {
			components.Join(int32(e.From), int32(e.To))
		}
	}
	for _, d := range in.Demands {
		if d.R > 1 {
			busy[find(d.From)], busy[find(d.To)] = true, true
		}
	}
	var joins []model.Edge
	for _, d := range in.Demands {
		if a, b := find(d.From), find(d.To); d.R == 1 && (!busy[a] || !busy[b]) && components.Join(a, b) {
			busy[find(d.From)], joins = busy[a] || busy[b], append(joins, model.Edge{From: d.From, To: d.To, Count: 1})
		}
	}
	return joins
}

// hubEnds are the nodes at which edges to a hub start and those from it end, once for each edge.
type hubEnds struct {
	tails, heads []int // of equal length, give or take one, where the graph is undirected
	fewest       bool
	leastEdges   int // that any answer has
}

// endsThroughHub finds the fewest edges to and from a hub that meet the demands,
// in half of the time left, and returns their other ends. Any answer could be
// led through the hub, edge by edge, so it has at least as many ends.
func (c *connector) endsThroughHub(ctx context.Context, in *model.Instance) hubEnds {
	hub, k := len(c.in.Nodes), c.in.MaxDemand()
	var star []model.Candidate
	for v := range c.in.Nodes {
		if star = append(star, model.Candidate{From: hub, To: v, Count: k, Cost: 1}); c.in.Directed {
			star = append(star, model.Candidate{From: v, To: hub, Count: k, Cost: 1})
		}
	}
	deadline := c.job.Deadline
	if !deadline.IsZero() {
		deadline = deadline.Add(-time.Until(deadline) / 2)
	}
	s := c.offering(ctx, in, star, deadline)
	s.answerFirst(ctx)
	s.improve()
	var tails, heads []int
	for _, b := range s.held {
		for range b.Count {
			if b.To == hub || !c.in.Directed && len(tails) < len(heads) {
				tails = append(tails, problem.Leaf(b.Item, hub))
			} else {
				heads = append(heads, problem.Leaf(b.Item, hub))
			}
		}
	}
	ends := hubEnds{tails, heads, s.proven, int(math.Ceil(s.floor / 2))}
	if s.proven { // edges to the hub and from it widen different cuts, so each kind is as few as can be
		ends.leastEdges = max(len(tails), len(heads))
	}
	return ends
}

// pair makes an answer of some edges, with direct ones for the demands that they leave short.
func (c *connector) pair(ctx context.Context, edges []model.Edge) {
	var candidates []model.Candidate
	for _, e := range edges {
		candidates = append(candidates, model.Candidate{From: e.From, To: e.To, Count: e.Count, Cost: 1})
	}
	s := c.offering(ctx, c.in, append(candidates, c.direct()...), c.job.Deadline)
	x := s.net.Nothing()
	for i, item := range s.net.Items {
		if item.Candidate < len(edges) {
			x[i] = item.Most
		}
	}
	s.oracle.Hold(x)
	if x = s.mend(s.program.Cost); x != nil {
		c.keep(s.net.Held(x), c.tellPaired)
	}
}
