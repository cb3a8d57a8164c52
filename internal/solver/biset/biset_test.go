package biset

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/trace"
	"wellspring/internal/tools/testcases"
)

// undirected yields the small instances that the algorithm applies to.
func undirected(count int, visit func(name string, in *model.Instance)) {
	for name, in := range testcases.Feasible(count, testcases.Location, testcases.RootedStar, testcases.Star) {
		if WhyNot(in) == "" {
			visit(name, in)
		}
	}
}

func traced(t *testing.T, in *model.Instance) (algo.Answer, *trace.Run) {
	t.Helper()
	job := &algo.Job{Net: network.New(in), Tracer: algo.NewTracer(in)}
	answer, err := Solve(t.Context(), job)
	require.NoError(t, err, in.Name)
	return answer, job.Tracer.Finish(answer.Held, "Done.")
}

// lacks lists how many paths each demand is short by.
func lacks(in *model.Instance, held []problem.Buy) []int {
	lack := testcases.Received(in, held)
	for d, got := range lack {
		if in.Problem == model.SourceLocation {
			lack[d] = in.Nodes[d].D - got
		} else {
			lack[d] = in.Demands[d].R - got
		}
	}
	return lack
}

// eachRound visits the bisets of every round that has some, with what is held at its start.
func eachRound(run *trace.Run, visit func(l int, held []problem.Buy, bisets []problem.Biset)) {
	l := 0
	for i, step := range run.Steps {
		switch {
		case step.Kind == trace.Phase:
			l++
		case step.Kind == trace.Regions && step.Line == lineBisets:
			visit(l, run.Held(i), step.Regions)
		}
	}
}

func TestEachRoundLowersTheLargestShortfallByOne(t *testing.T) {
	undirected(600, func(name string, in *model.Instance) {
		answer, run := traced(t, in)
		eachRound(run, func(l int, held []problem.Buy, _ []problem.Biset) {
			require.Equal(t, in.MaxDemand()-l+1, slices.Max(lacks(in, held)), name)
		})
		require.Zero(t, testcases.Missing(in, answer.Held), name)
	})
}

// A biset is written as a list that says of each node where it lies.
const outside, boundary, inner = 0, 1, 2

// shortfall is the paper's h: the largest demand across a biset, less its boundary's capacity and the edges that cover it.
func shortfall(in *model.Instance, held []problem.Buy, x []int) int {
	across := func(u, v int) bool { return x[u]+x[v] == inner && x[u] != boundary }
	need, room := 0, 0
	for v, side := range x {
		if side == boundary {
			room += min(in.Capacity(v), model.MaxCount)
		} else if side == inner && in.Problem == model.SourceLocation {
			need = max(need, in.Nodes[v].D)
		}
	}
	for _, d := range in.Demands {
		if across(d.From, d.To) {
			need = max(need, d.R)
		}
	}
	for _, e := range in.Edges {
		if across(e.From, e.To) {
			room += e.Count
		}
	}
	for _, b := range held {
		if b.Node == problem.None && across(b.From, b.To) {
			room += b.Count
		} else if b.Node != problem.None && x[b.Node] == inner {
			room += min(in.Supply(b.Node), model.MaxCount)
		}
	}
	return need - room
}

// minimalTight tries all 3ⁿ bisets for the minimal ones that have some shortfall and leave the centre outside.
func minimalTight(in *model.Instance, held []problem.Buy, centre, lack int) []problem.Biset {
	var found [][]int
	var regions []problem.Biset
	for x := make([]int, len(in.Nodes)); ; { // counting in base 3, so that a biset comes after those within it
		v := slices.IndexFunc(x, func(side int) bool { return side < inner })
		if v < 0 {
			return regions
		}
		x[v]++
		clear(x[:v])
		within := func(y []int) bool {
			for v := range y {
				if y[v] > x[v] {
					return false
				}
			}
			return true
		}
		if centre != problem.None && x[centre] != outside || shortfall(in, held, x) != lack || slices.ContainsFunc(found, within) {
			continue
		}
		var r problem.Biset
		for v, side := range x {
			switch side {
			case inner:
				r.Inner = append(r.Inner, v)
			case boundary:
				r.Boundary = append(r.Boundary, v)
			}
		}
		found, regions = append(found, slices.Clone(x)), append(regions, r)
	}
}

func TestTheBisetsAreTheMinimalTightOnes(t *testing.T) {
	rounds := 0
	undirected(500, func(name string, in *model.Instance) {
		_, run := traced(t, in)
		eachRound(run, func(l int, held []problem.Buy, bisets []problem.Biset) {
			rounds++
			require.ElementsMatch(t, minimalTight(in, held, network.New(in).Centre, in.MaxDemand()-l+1), bisets, name)
		})
	})
	assert.Greater(t, rounds, 300)
}

func TestTheorem6BoundsTheDegree(t *testing.T) {
	largest := 0
	check := func(name string, in *model.Instance) {
		_, run := traced(t, in)
		rooted := newSolver(t.Context(), &algo.Job{Net: network.New(in)}).rooted
		positive := !slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.Q == 0 })
		eachRound(run, func(l int, _ []problem.Buy, bisets []problem.Biset) {
			h := newHypergraph(bisets)
			require.LessOrEqual(t, h.degree, degreeBound(h.gamma(), rooted), name)
			require.True(t, h.gamma() < l || !positive, name)
			largest = max(largest, h.degree)
		})
	}
	undirected(3000, check)
	for name, in := range testcases.Medium(200) {
		if WhyNot(in) == "" {
			check(name, in)
		}
	}
	assert.Greater(t, largest, 1, "some bisets overlap")
}

func TestGuaranteeIsTheSumOfTheorem3(t *testing.T) {
	h := algo.Harmonic
	for _, c := range []struct {
		costs model.Costs
		from  int
		want  float64
	}{
		{model.EdgeCosts, 0, h(1)/3 + h(3)/2 + h(5)},
		{model.EdgeCosts, 1, h(1)/3 + h(25)/2 + h(81)},
		{model.NodeCosts, 0, h(1)*2/3 + h(3) + h(5)},
		{model.NodeCosts, 1, h(1)*2/3 + h(25) + h(81)},
	} {
		in := model.New()
		in.Problem, in.Costs = model.Augmentation, c.costs
		in.Nodes = []model.Node{model.NewNode("a"), model.NewNode("u"), model.NewNode("v")}
		in.Edges = []model.Edge{{From: 1, To: 2, Count: 1}}
		in.Candidates = []model.Candidate{{From: 0, To: 1, Count: 2, Cost: 1}, {From: 0, To: 2, Count: 2, Cost: 1}}
		in.Demands = []model.Demand{{From: c.from, To: 2, R: 3}}
		answer, _ := traced(t, in)
		assert.InDelta(t, c.want, answer.Guarantee, 1e-12, "%+v", c)
	}
}
