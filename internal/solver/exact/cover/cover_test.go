package cover_test

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/covertest"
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

func reduce(t *testing.T, p *cover.Program, meter *cover.Meter) cover.Reduction {
	t.Helper()
	r, feasible := cover.Reduce(p, make([]int, len(p.Cost)), p.Most, meter)
	require.True(t, feasible)
	return r
}

func TestReductionsKeepTheOptimumHoweverEarlyTheyStop(t *testing.T) {
	for seed := range uint64(1600) {
		p, meter := covertest.Random(seed, 10, 1+int(seed%11)), covertest.Meter()
		if seed%3 == 0 {
			meter.Limit = int(seed)
		}
		r := reduce(t, p, meter)
		cost, x := p.Price(r.Taken), slices.Clone(r.Taken)
		for _, part := range r.Parts {
			cost += covertest.Optimum(&part.Program)
			for k, copies := range cover.NewRounder(&part.Program).Round(make([]float64, len(part.Columns))) {
				x[part.Columns[k]] += copies
			}
		}
		require.Equal(t, covertest.Optimum(p), cost, "seed %d", seed)
		require.True(t, covertest.Satisfies(p, x), "seed %d: answers to the parts make one to the whole", seed)
	}
}

func TestReduceTakesDropsAndSplits(t *testing.T) {
	p := &cover.Program{
		Cost: []float64{1, 1, 1, 2, 2, 2, 5, 9},
		Most: []int{1, 1, 1, 1, 1, 1, 3, 1},
		Rows: []cover.Row{
			row(1, 1, 1, 0, 0, 0, 0, 0, 1), row(1, 0, 1, 1), row(1, 1, 0, 1), // a triangle, and a dear column that the first beats
			row(1, 0, 0, 0, 1, 1), row(1, 0, 0, 0, 0, 1, 1), row(1, 0, 0, 0, 1, 0, 1), // another triangle
			row(1, 1, 1, 1, 1),          // implied, and all that ties the triangles together
			row(3, 0, 0, 0, 0, 0, 0, 2), // forces two copies
		},
	}
	r := reduce(t, p, covertest.Meter())
	assert.Equal(t, []int{0, 0, 0, 0, 0, 0, 2, 0}, r.Taken)
	assert.Equal(t, 1, r.Beaten)
	require.Len(t, r.Parts, 2)
	assert.Equal(t, []int{0, 1, 2}, r.Parts[0].Columns)
	assert.Equal(t, []int{3, 4, 5}, r.Parts[1].Columns)

	_, feasible := cover.Reduce(p, make([]int, 8), []int{1, 1, 1, 1, 1, 1, 1, 1}, covertest.Meter())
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

func TestWalkFindsTheOptimumOfMostSmallPrograms(t *testing.T) {
	const programs = 160
	optimal := 0
	for seed := range uint64(programs) {
		p, meter := covertest.Random(seed, 14, 20), covertest.Meter()
		meter.Limit = 200_000
		x := cover.Walk(p, p.Most, meter)
		require.True(t, covertest.Satisfies(p, x), "seed %d", seed)
		if p.Price(x) == covertest.Optimum(p) {
			optimal++
		}
	}
	assert.Greater(t, optimal, programs*3/4)
}

func TestLattice(t *testing.T) {
	for _, c := range []struct {
		costs, scaled []float64
		unit          float64
		whole         bool
	}{
		{[]float64{4, 0, 6}, []float64{2, 0, 3}, 2, true},
		{[]float64{0.1, 0.3, 7.25}, []float64{2, 6, 145}, 0.05, true},
		{[]float64{math.Pi, 2 * math.Pi}, []float64{1, 2}, math.Pi, true},
		{[]float64{0, 0}, []float64{0, 0}, 1, true},
		{[]float64{1, math.Sqrt2}, []float64{1, math.Sqrt2}, 1, false},
		{[]float64{1e-6, 1e12}, []float64{1e-6, 1e12}, 1, false}, // sums would not be exact
	} {
		scaled, unit, whole := cover.Lattice(c.costs, slices.Repeat([]int{1}, len(c.costs)))
		assert.Equal(t, c.scaled, scaled)
		assert.InEpsilon(t, c.unit, unit, 1e-15)
		assert.Equal(t, c.whole, whole, c.costs)
	}
}
