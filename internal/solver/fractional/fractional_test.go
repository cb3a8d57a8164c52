package fractional_test

import (
	"context"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize/convex/lp"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/biset"
	"wellspring/internal/solver/fractional"
	"wellspring/internal/solver/network"
	"wellspring/internal/tools/testcases"
)

func tau(t *testing.T, in *model.Instance) float64 {
	t.Helper()
	found, err := fractional.Solve(t.Context(), in, time.Hour)
	require.NoError(t, err, in.Name)
	require.True(t, found.Finished, in.Name)
	return found.Value
}

// program is an LP with rows Σ weight·x ≥ need over x ≥ 0, written from the paper without the solvers' network.
type program struct {
	cost []float64
	rows []map[int]float64
	need []float64
}

func (p *program) variable(cost, least, most float64) int {
	j := len(p.cost)
	p.cost = append(p.cost, cost)
	p.require(map[int]float64{j: 1}, least)
	p.require(map[int]float64{j: -1}, -most)
	return j
}

func (p *program) require(row map[int]float64, need float64) {
	p.rows, p.need = append(p.rows, row), append(p.need, need)
}

// minimum solves the dual, whose slacks are a first basis, with gonum.
func (p *program) minimum(t *testing.T) float64 {
	t.Helper()
	n, m := len(p.cost), len(p.rows)
	if n == 0 {
		return 0
	}
	a, gain, slacks := mat.NewDense(n, m+n, nil), make([]float64, m+n), make([]int, n)
	for i, row := range p.rows {
		gain[i] = -p.need[i]
		for j, weight := range row {
			a.Set(j, i, weight)
		}
	}
	cost := slices.Clone(p.cost)
	for j := range n {
		a.Set(j, m+j, 1)
		slacks[j], cost[j] = m+j, cost[j]+1e-8*float64(j+1) // ties make gonum's method cycle
	}
	value, _, err := lp.Simplex(gain, a, cost, 1e-10, slacks)
	require.NoError(t, err)
	return -value
}

// A biset is written as a list that says of each node where it lies.
const outside, boundary, inner = 0, 1, 2

// enters reports whether a link covers a biset.
func enters(in *model.Instance, x []int, from, to int) bool {
	return x[from] == outside && x[to] == inner || !in.Directed && x[to] == outside && x[from] == inner
}

// shortfall is the paper's h.
func shortfall(in *model.Instance, x []int) int {
	need, room := 0, 0
	for v, side := range x {
		if side == boundary {
			room += min(in.Capacity(v), model.MaxCount)
		} else if side == inner && in.Problem == model.SourceLocation {
			need = max(need, in.Nodes[v].D)
		}
	}
	for _, d := range in.Demands {
		if enters(in, x, d.From, d.To) {
			need = max(need, d.R)
		}
	}
	for _, e := range in.Edges {
		if enters(in, x, e.From, e.To) {
			room += e.Count
		}
	}
	return need - room
}

// variables gives a program one variable for each source or edge, from 0, and under node costs one for each node.
func variables(in *model.Instance, all []problem.Buy) *program {
	p, k := &program{}, in.MaxDemand()
	for _, b := range all {
		cost, least := problem.Price(in, b.Item), forcedCopies(in, b.Item)
		if problem.PaysForNodes(in) {
			cost = 0
		}
		p.variable(cost, float64(least), float64(min(b.Count, least+k)))
	}
	if !problem.PaysForNodes(in) {
		return p
	}
	forced, centre := problem.Touched(in, problem.Forced(in)), problem.Centre(in, problem.Offers(in))
	for v, touched := range problem.Touched(in, all) {
		if !touched {
			continue
		}
		least := 0.0
		if forced[v] || v == centre && testcases.Missing(in, problem.Forced(in)) > 0 {
			least = 1
		}
		paid := p.variable(in.Nodes[v].Cost, least, 1)
		for j, b := range all {
			if b.From == v || b.To == v {
				given := forcedCopies(in, b.Item)
				p.require(map[int]float64{paid: float64(min(b.Count-given, k)), j: -1}, -float64(given))
			}
		}
	}
	return p
}

func forcedCopies(in *model.Instance, item problem.Item) int {
	if problem.Force(in, item) == model.ForceIn {
		return 1
	}
	return 0
}

// overAllBisets solves the LP with a row for each of the 3ⁿ bisets.
func overAllBisets(t *testing.T, in *model.Instance) float64 {
	t.Helper()
	all := testcases.Everything(in)
	p, seen := variables(in, all), map[string]int{}
	for x := make([]int, len(in.Nodes)); ; {
		v := slices.IndexFunc(x, func(side int) bool { return side < inner })
		if v < 0 {
			return p.minimum(t)
		}
		x[v]++
		clear(x[:v])
		row, key := map[int]float64{}, strings.Builder{}
		for j, b := range all {
			if b.Node == problem.None && enters(in, x, b.From, b.To) {
				row[j] = 1
			} else if b.Node != problem.None && x[b.Node] == inner {
				row[j] = float64(min(in.Supply(b.Node), in.MaxDemand()))
			}
			key.WriteByte(byte(row[j]))
		}
		if h := shortfall(in, x); h > seen[key.String()] {
			seen[key.String()] = h
			p.require(row, float64(h))
		}
	}
}

func TestItIsTheOptimumOfTheLPOverAllBisets(t *testing.T) {
	gaps := 0
	for name, in := range testcases.Feasible(200) {
		if fractional.WhyNot(in) != "" {
			continue
		}
		got := tau(t, in)
		require.InDelta(t, overAllBisets(t, in), got, 1e-4, name)
		optimum, _ := testcases.Optimum(in)
		require.LessOrEqual(t, got, optimum+1e-12, name)
		if got < optimum-1e-3 {
			gaps++
		}
	}
	assert.Greater(t, gaps, 50)
}

func TestProposition1HoldsTheBisetAlgorithmToIt(t *testing.T) {
	held := 0
	check := func(name string, in *model.Instance) {
		if biset.WhyNot(in) != "" || !fractional.BoundsBiset(in) {
			return
		}
		answer, err := biset.Solve(t.Context(), &algo.Job{Net: network.New(in)})
		require.NoError(t, err, name)
		require.LessOrEqual(t, problem.Cost(in, answer.Held), answer.Guarantee*tau(t, in)+1e-5, name)
		held++
	}
	for name, in := range testcases.Feasible(800, testcases.Location, testcases.RootedStar, testcases.Star) {
		check(name, in)
	}
	for name, in := range testcases.Medium(100) {
		check(name, in)
	}
	assert.Greater(t, held, 400)
}

// lone is a node that has k − 1 of its k paths for free, and a source of supply k beside it.
func lone(k int) *model.Instance {
	in := model.New()
	in.Nodes = []model.Node{model.NewNode("free"), model.NewNode("v")}
	in.Nodes[0].Cost, in.Nodes[1].D = 0, k
	in.Edges = []model.Edge{{From: 0, To: 1, Count: k - 1}}
	return in
}

func TestRowsAreNotClipped(t *testing.T) {
	assert.InDelta(t, 0.25, tau(t, lone(4)), 1e-6, "a quarter of the source sends the missing path")
	assert.InEpsilon(t, 1.0/model.MaxCount, tau(t, lone(model.MaxCount)), 1e-6)
	assert.False(t, fractional.BoundsBiset(lone(4)))
}

func TestTheRatioOfTheOptimumIsTheIntegralityGap(t *testing.T) {
	found, err := fractional.Solve(t.Context(), lone(4), time.Hour)
	require.NoError(t, err)
	assert.InDelta(t, 4, found.Ratio(1), 1e-5)
	assert.InDelta(t, 1, fractional.Optimum{Finished: true}.Ratio(0), 0)
}

func TestAStopLeavesABoundOrAnError(t *testing.T) {
	found, err := fractional.Solve(t.Context(), lone(4), -time.Second)
	require.NoError(t, err)
	assert.Equal(t, fractional.Optimum{}, found)

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = fractional.Solve(ctx, lone(4), time.Hour)
	require.ErrorIs(t, err, context.Canceled)

	impossible := lone(4)
	impossible.Nodes[1].Force = model.ForceOut
	_, err = fractional.Solve(t.Context(), impossible, time.Hour)
	require.ErrorContains(t, err, "cannot be met")
}

func TestAVeryDearItemDoesNotBlurTheOthers(t *testing.T) {
	in := lone(4)
	in.Nodes[1].Cost = 0.001
	in.Nodes = append(in.Nodes, model.NewNode("dear"))
	in.Nodes[2].Cost, in.Edges = model.MaxCost, append(in.Edges, model.Edge{From: 2, To: 1, Count: 1})
	assert.InEpsilon(t, 0.00025, tau(t, in), 1e-6)
}
