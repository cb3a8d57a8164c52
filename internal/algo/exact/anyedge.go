package exact

import (
	"context"
	"math"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/algo"
	"wellspring/internal/algo/exact/pairing"
	"wellspring/internal/network"
	"wellspring/internal/trace"
)

// mostPairs is the number of pairs of nodes up to which all of them are searched.
const mostPairs = 250_000

// connector is a run on an instance in which any edge may be added. It keeps to
// sparse instances for as long as it can: those mostly settle the matter.
type connector struct {
	record
	in *model.Instance
}

func connect(ctx context.Context, job *algo.Job) algo.Answer {
	c := connector{record{job: job}, job.Net.Instance}
	c.tellStart()
	direct := c.offering(ctx, c.direct(), job.Deadline)
	direct.answerFirst(ctx)
	c.keep(direct.held, c.tellDirect)
	if c.proven = direct.proven; c.proven || direct.meter.Spent() {
		return c.answer()
	}
	tails, heads := c.endsThroughHub(ctx)
	if !c.proven && !direct.meter.Spent() {
		c.pair(ctx, pairing.Find(c.in, tails, heads, direct.meter))
	}
	if n := len(c.in.Nodes); c.proven || direct.meter.Spent() || n*n/2 > mostPairs {
		return c.answer()
	}
	return c.searchAllPairs(ctx)
}

// offering returns a silent solver for the instance with only some candidates.
// They may end at one more node, a hub of unlimited capacity.
func (c *connector) offering(ctx context.Context, candidates []model.Candidate, deadline time.Time) *solver {
	in := *c.in
	in.AnyEdge, in.Costs, in.Candidates = false, model.EdgeCosts, candidates
	in.Connectivity, in.Nodes = model.PQ, append(slices.Clone(in.Nodes), model.NewNode(""))
	for v := range c.in.Nodes {
		in.Nodes[v].Q = c.in.Capacity(v)
	}
	return newSolver(ctx, &algo.Job{Net: network.New(&in), Deadline: deadline, Workers: c.job.Workers})
}

// direct offers each demand edges between its own ends, which is always enough.
func (c *connector) direct() []model.Candidate {
	var candidates []model.Candidate
	for _, d := range c.in.Demands {
		candidates = append(candidates, model.Candidate{From: d.From, To: d.To, Count: d.R, Cost: 1})
	}
	return candidates
}

// keep takes the answer to a sparse instance, if it is the best so far.
func (c *connector) keep(bought []trace.Buy, tell func()) {
	held := make([]trace.Buy, len(bought))
	for i, b := range bought {
		if !c.in.Directed {
			b.From, b.To = min(b.From, b.To), max(b.From, b.To)
		}
		held[i] = trace.Buy{Item: trace.EdgeItem(trace.None, b.From, b.To), Count: b.Count}
	}
	if c.held == nil || network.Cost(c.in, held) < c.heldCost {
		c.hold(network.Merge(held))
		c.proven = c.floor >= c.heldCost
		tell()
		c.report(improving)
	}
}

// endsThroughHub finds the fewest edges to and from a hub that meet the demands,
// in half of the time left, and returns their other ends. Any answer could be
// led through the hub, edge by edge, so it has at least as many ends.
func (c *connector) endsThroughHub(ctx context.Context) (tails, heads []int) {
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
	s := c.offering(ctx, star, deadline)
	s.answerFirst(ctx)
	s.improve()
	for _, b := range s.held {
		for range b.Count {
			if b.To == hub || !c.in.Directed && len(tails) < len(heads) {
				tails = append(tails, network.Leaf(b.Item, hub))
			} else {
				heads = append(heads, network.Leaf(b.Item, hub))
			}
		}
	}
	c.floor = math.Ceil(s.floor / 2)
	if s.proven { // no cut is crossed both by an edge to the hub and by one from it, so each kind is as few as can be
		c.floor = float64(max(len(tails), len(heads)))
	}
	c.proven = c.floor >= c.heldCost
	c.tellEnds(tails, heads, s.proven)
	c.report(bounding)
	return tails, heads
}

// pair makes an answer of some edges, with direct ones for the demands that they leave short.
func (c *connector) pair(ctx context.Context, edges []model.Edge) {
	var candidates []model.Candidate
	for _, e := range edges {
		candidates = append(candidates, model.Candidate{From: e.From, To: e.To, Count: e.Count, Cost: 1})
	}
	s := c.offering(ctx, append(candidates, c.direct()...), c.job.Deadline)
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

// searchAllPairs goes on as for any other candidates.
func (c *connector) searchAllPairs(ctx context.Context) algo.Answer {
	job := *c.job
	job.Net = network.New(c.in)
	s := newSolver(ctx, &job)
	s.record = c.record
	copies := map[trace.Item]int{}
	for _, b := range c.held {
		copies[b.Item] = b.Count
	}
	s.best = s.net.Nothing()
	for i, item := range s.net.Items {
		s.best[i] = min(copies[item.Item], item.Most)
	}
	s.cost, s.bound = s.program.Price(s.best), c.floor
	s.solveInOneTree()
	return s.answer()
}
