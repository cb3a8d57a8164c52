package cover_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/covertest"
	"wellspring/internal/solver/work"
)

func row(need int, weights ...int32) cover.Row {
	r := cover.Row{Need: need}
	for j, w := range weights {
		if w > 0 {
			r.Terms = append(r.Terms, cover.Term{Index: int32(j), Weight: w})
		}
	}
	return r
}

func presolve(t *testing.T, p *cover.Program, budget *work.Budget) cover.Presolved {
	t.Helper()
	r, feasible := cover.Presolve(p, make([]int, len(p.Cost)), p.Upper, budget)
	require.True(t, feasible)
	return r
}

func TestPresolveKeepsTheOptimumHoweverEarlyItStops(t *testing.T) {
	for seed := range uint64(1600) {
		p, budget := covertest.Random(seed, 10, 1+int(seed%11)), covertest.Budget()
		if seed%3 == 0 {
			budget.Limit = int(seed)
		}
		r := presolve(t, p, budget)
		cost, x := p.Objective(r.Fixed), slices.Clone(r.Fixed)
		for _, part := range r.Components {
			cost += covertest.Optimum(&part.Program)
			for k, copies := range cover.NewRounder(&part.Program).Round(make([]float64, len(part.Columns))) {
				x[part.Columns[k]] += copies
			}
		}
		require.Equal(t, covertest.Optimum(p), cost, "seed %d", seed)
		require.True(t, covertest.Satisfies(p, x), "seed %d: answers to the parts make one to the whole", seed)
	}
}

func TestPresolveFixesDropsAndSplits(t *testing.T) {
	p := &cover.Program{
		Cost:  []float64{1, 1, 1, 2, 2, 2, 5, 9},
		Upper: []int{1, 1, 1, 1, 1, 1, 3, 1},
		Rows: []cover.Row{
			row(1, 1, 1, 0, 0, 0, 0, 0, 1), row(1, 0, 1, 1), row(1, 1, 0, 1), // a triangle, and a dear column that the first beats
			row(1, 0, 0, 0, 1, 1), row(1, 0, 0, 0, 0, 1, 1), row(1, 0, 0, 0, 1, 0, 1), // another triangle
			row(1, 1, 1, 1, 1),          // implied, and all that ties the triangles together
			row(3, 0, 0, 0, 0, 0, 0, 2), // forces two copies
		},
	}
	r := presolve(t, p, covertest.Budget())
	assert.Equal(t, []int{0, 0, 0, 0, 0, 0, 2, 0}, r.Fixed)
	assert.Equal(t, 1, r.Dominated)
	require.Len(t, r.Components, 2)
	assert.Equal(t, []int{0, 1, 2}, r.Components[0].Columns)
	assert.Equal(t, []int{3, 4, 5}, r.Components[1].Columns)

	_, feasible := cover.Presolve(p, make([]int, 8), []int{1, 1, 1, 1, 1, 1, 1, 1}, covertest.Budget())
	assert.False(t, feasible, "one copy is too few for the last row")
}

func TestRoundGivesAnAnswerWithNothingToSpare(t *testing.T) {
	for seed := range uint64(200) {
		p, guide := covertest.Random(seed, 30, 40), make([]float64, 30)
		for j := range guide {
			guide[j] = float64(cover.Mix(seed+uint64(j))%30) / 10
		}
		x := cover.NewRounder(p).Round(guide)
		require.True(t, covertest.Satisfies(p, x), "seed %d", seed)
		for j := range x {
			x[j]--
			require.False(t, covertest.Satisfies(p, x), "seed %d, column %d", seed, j)
			x[j]++
		}
	}
}

func TestLocalSearchFindsTheOptimumOfMostSmallPrograms(t *testing.T) {
	const programs = 160
	optimal := 0
	for seed := range uint64(programs) {
		p, budget := covertest.Random(seed, 14, 20), covertest.Budget()
		budget.Limit = 200_000
		x := cover.LocalSearch(p, p.Upper, budget)
		require.True(t, covertest.Satisfies(p, x), "seed %d", seed)
		if p.Objective(x) == covertest.Optimum(p) {
			optimal++
		}
	}
	assert.Greater(t, optimal, programs*3/4)
}

func TestScaleCosts(t *testing.T) {
	for _, c := range []struct {
		costs, scaled []float64
		unit          float64
		integral      bool
	}{
		{[]float64{4, 0, 6}, []float64{2, 0, 3}, 2, true},
		{[]float64{0.1, 0.3, 7.25}, []float64{2, 6, 145}, 0.05, true},
		{[]float64{math.Pi, 2 * math.Pi}, []float64{1, 2}, math.Pi, true},
		{[]float64{0, 0}, []float64{0, 0}, 1, true},
		{[]float64{1, math.Sqrt2}, []float64{1, math.Sqrt2}, 1, false},
		{[]float64{1e-6, 1e12}, []float64{1e-6, 1e12}, 1, false}, // sums would not be exact
	} {
		scaled, unit, integral := cover.ScaleCosts(c.costs, slices.Repeat([]int{1}, len(c.costs)), math.Inf(1))
		assert.Equal(t, c.scaled, scaled)
		assert.InEpsilon(t, c.unit, unit, 1e-15)
		assert.Equal(t, c.integral, integral, c.costs)
	}
}

func TestCostsAboveTheCeilingHaveNoSayInTheUnit(t *testing.T) {
	scaled, unit, integral := cover.ScaleCosts([]float64{0.000002, 0.000006, 1e12, math.Pi}, []int{1, 1, 1, 1}, 0.000008)
	require.True(t, integral)
	assert.InEpsilon(t, 0.000002, unit, 1e-15)
	assert.Equal(t, []float64{1, 3}, scaled[:2])
	assert.Greater(t, min(scaled[2], scaled[3]), 4.0)
}
