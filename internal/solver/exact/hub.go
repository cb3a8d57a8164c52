package exact

import (
	"context"
	"math"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/pairing"
	"wellspring/internal/solver/unionfind"
)

// throughHub is Frank's method for connectivity augmentation (1992): a cheapest star at an outside
// hub gives a lower bound, and splitting it off gives an answer. The joins are edges that are
// taken as bought. If there are any, the bound ignores the nodes' capacities, since the joins are
// known to be optimal only then.
func (c *connector) throughHub(ctx context.Context, joins []model.Edge) {
	if !c.open() {
		return
	}
	joined := *c.in
	joined.Edges = slices.Concat(c.in.Edges, joins)
	relaxed := joined
	if len(joins) > 0 {
		relaxed.Connectivity = model.Lambda
	}
	ends := c.endsThroughHub(ctx, &relaxed)
	c.raise(len(joins)+ends.leastEdges, func() { c.tellEnds(ends, len(joins)) })
	if c.in.Directed {
		stuck := c.pairWithSpare(ends)
		if stuck {
			return
		}
	}
	// Where another bound is higher, a pairing of that size is tried first.
	pairs := max(len(ends.tails), len(ends.heads))
	for _, count := range slices.Compact([]int{max(pairs, int(c.lowest)-len(joins)), pairs}) {
		if c.open() {
			edges, _ := pairing.Find(&joined, ends.tails, ends.heads, count, c.budget)
			c.mend(ctx, slices.Concat(joins, edges), c.tellPaired)
		}
	}
}

// pairWithSpare pairs the ends with spare edges, half as many each time. A directed star can often
// not be split off, since its ends leave nodes that paths can only enter or only leave. Where demands
// are large, spare edges at those nodes do far more than the direct ones that mending buys.
//
// It reports whether it got an answer and then got stuck, so that no tighter pairing is worth
// trying. A pairing is stuck once it has taken some times the work of the first.
func (c *connector) pairWithSpare(ends hubEnds) (stuck bool) {
	const fewest, slower = 30, 8
	allowed := math.MaxInt
	for spare := c.in.MaxDemand(); spare >= fewest && c.open(); spare /= 2 {
		count, begun := int(c.lowest)+spare, c.budget.Work
		if float64(count) >= c.heldCost {
			continue
		}
		var edges []model.Edge
		var met bool
		c.budget.Within(allowed, func() { edges, met = pairing.Find(c.in, ends.tails, ends.heads, count, c.budget) })
		if !met {
			return allowed < math.MaxInt
		}
		c.keep(buysOf(edges), c.tellPaired)
		if allowed == math.MaxInt {
			allowed = slower * (c.budget.Work - begun)
		}
	}
	return false
}

// loneJoins returns edges that some optimum holds if the graph is undirected and capacities do not
// bind. A component in which no demand is above 1 (a marginal component, in Frank's term) needs
// one edge, which may go to any node that it must reach. The hub's bound would count only half an
// edge for it.
func loneJoins(in *model.Instance) []model.Edge {
	if in.Directed {
		return nil
	}
	components, busy := unionfind.New(len(in.Nodes)), make([]bool, len(in.Nodes))
	find := func(v int) int32 { return components.Find(int32(v)) }
	for _, e := range in.Edges {
		if e.Count > 0 {
			components.Union(int32(e.From), int32(e.To))
		}
	}
	for _, d := range in.Demands {
		if d.R > 1 {
			busy[find(d.From)], busy[find(d.To)] = true, true
		}
	}
	var joins []model.Edge
	for _, d := range in.Demands {
		if a, b := find(d.From), find(d.To); d.R == 1 && a != b && (!busy[a] || !busy[b]) {
			components.Union(a, b)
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
	var star []model.Edge
	for v := range c.in.Nodes {
		star = append(star, model.Edge{From: hub, To: v, Count: k})
		if c.in.Directed {
			star = append(star, model.Edge{From: v, To: hub, Count: k})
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
	ends := hubEnds{tails, heads, s.proven, int(math.Ceil(s.lowest / 2))}
	if s.proven { // edges into the hub and out of it cross different cuts, so each kind is minimal by itself
		ends.leastEdges = max(len(tails), len(heads))
	}
	return ends
}

// mend makes an answer of some edges, with direct ones for the demands that they leave short.
func (c *connector) mend(ctx context.Context, edges []model.Edge, tell func()) {
	s := c.offering(ctx, c.in, slices.Concat(edges, directEdges(c.in)), c.job.Deadline)
	x := s.net.Nothing()
	for i, item := range s.net.Items {
		if item.Candidate < len(edges) {
			x[i] = item.Upper
		}
	}
	s.oracle.Hold(x)
	repaired := s.oracle.Repair(s.program.Cost)
	if !repaired {
		return
	}
	if float64(copiesIn(s.oracle.Purchase())) > c.lowest {
		s.oracle.Prune(s.program.Cost)
	}
	c.keep(s.net.Held(s.oracle.Purchase()), tell)
}
