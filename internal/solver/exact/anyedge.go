package exact

import (
	"context"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/exact/pairing"
	"wellspring/internal/solver/exact/partition"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/work"
)

// mostPairs is the number of pairs of nodes up to which all of them are searched.
const mostPairs = 250_000

// connector solves an instance in which any edge may be added. It works on instances with few
// candidates for as long as it can, since those mostly prove the optimum.
type connector struct {
	record
	in     *model.Instance
	budget *work.Budget
}

func connect(ctx context.Context, job *algo.Job) algo.Answer {
	c := connector{record{job: job}, job.Net.Instance, work.NewBudget(func() bool { return job.Stopped(ctx) != nil })}
	c.tellStart()
	direct := c.offering(ctx, c.in, directEdges(c.in), job.Deadline)
	direct.answerFirst(ctx)
	c.keep(direct.held, c.tellDirect)
	c.proven = direct.proven
	if !c.open() {
		return c.answer()
	}
	c.boundByPartition()
	if c.in.Directed && c.in.MaxDemand() == 1 && c.open() {
		c.mend(ctx, pairing.Rings(c.in), c.tellRings)
	}
	c.throughHub(ctx, nil)
	if joins := loneJoins(c.in); len(joins) > 0 {
		c.throughHub(ctx, joins)
	}
	if n := len(c.in.Nodes); !c.open() || n*n/2 > mostPairs {
		return c.answer()
	}
	return c.searchAllPairs(ctx)
}

// open reports whether the run is to go on.
func (c *connector) open() bool { return !c.proven && !c.budget.Spent() }

// raise keeps a lower bound, and tells of it, if it is the best so far.
func (c *connector) raise(edges int, tell func()) {
	if lowest := float64(edges); lowest > c.lowest {
		c.lowest, c.proven = lowest, lowest >= c.heldCost
		tell()
		c.report(bounding)
	}
}

// boundByPartition counts the edges that it takes to join the pieces of the network.
func (c *connector) boundByPartition() {
	bound := partition.Least(c.in, c.budget)
	c.raise(bound.Edges, func() { c.tellPieces(bound) })
}

// offering returns an untraced solver for an instance in which only the given edges can be
// bought. They may end at one extra node, a hub of unlimited capacity.
func (c *connector) offering(ctx context.Context, base *model.Instance, edges []model.Edge, deadline time.Time) *solver {
	in := *base
	in.AnyEdge, in.Costs, in.Candidates = false, model.EdgeCosts, make([]model.Candidate, len(edges))
	for i, e := range edges {
		in.Candidates[i] = model.Candidate{From: e.From, To: e.To, Count: e.Count, Cost: 1}
	}
	in.Connectivity, in.Nodes = model.PQ, append(slices.Clone(in.Nodes), model.NewNode(""))
	for v := range base.Nodes {
		in.Nodes[v].Q = base.Capacity(v)
	}
	return newSolver(ctx, &algo.Job{Net: network.New(&in), Deadline: deadline, Workers: c.job.Workers})
}

// keep takes the answer to a sparse instance, if it is the best so far.
func (c *connector) keep(bought []problem.Buy, tell func()) {
	held := make([]problem.Buy, len(bought))
	for i, b := range bought {
		if !c.in.Directed {
			b.From, b.To = min(b.From, b.To), max(b.From, b.To)
		}
		held[i] = problem.Buy{Item: problem.EdgeItem(problem.None, b.From, b.To), Count: b.Count}
	}
	if c.held == nil || problem.Cost(c.in, held) < c.heldCost {
		c.hold(problem.Merge(held))
		c.proven = c.lowest >= c.heldCost
		tell()
		c.report(improving)
	}
}

// searchAllPairs makes every pair of nodes a candidate, and runs local search and branch and cut
// from the incumbent.
func (c *connector) searchAllPairs(ctx context.Context) algo.Answer {
	job := *c.job
	job.Net = network.New(c.in)
	s := newSolver(ctx, &job)
	s.record = c.record
	s.incumbent = purchaseOf(s.net, edgesOf(c.held))
	s.cost, s.bound = s.program.Objective(s.incumbent), c.lowest
	newShortening(s).turn()
	if !s.proven && !s.budget.Spent() {
		s.branchAndCut()
	}
	return s.answer()
}
