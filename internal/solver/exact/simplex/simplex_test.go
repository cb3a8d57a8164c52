package simplex_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/covertest"
	"wellspring/internal/solver/exact/simplex"
)

func relax(p *cover.Program) *simplex.LP { return simplex.New(p, 1e-9, covertest.Budget()) }

func solve(lp *simplex.LP) simplex.Status { return lp.Solve(math.Inf(1), math.MaxInt) }

// certify checks that the point is feasible and costs what the bound says, which proves both optimal.
func certify(t *testing.T, lp *simplex.LP, p *cover.Program, lower, upper []int, seed uint64) float64 {
	t.Helper()
	cost := 0.0
	for j, value := range lp.X() {
		require.True(t, float64(lower[j])-1e-6 <= value && value <= float64(upper[j])+1e-6, "seed %d, column %d", seed, j)
		cost += p.Cost[j] * value
	}
	for i, row := range p.Rows {
		require.Less(t, row.Violation(lp.X()), 1e-6, "seed %d, row %d", seed, i)
	}
	bound := lp.Bound(make([]float64, len(p.Cost)))
	require.InDelta(t, cost, bound, 1e-8*cost+1e-12*slices.Max(p.Cost), "seed %d", seed)
	return bound
}

func triangle() *cover.Program {
	p := &cover.Program{Cost: []float64{1, 1, 1}, Upper: []int{1, 1, 1}}
	for j := range int32(3) {
		p.Rows = append(p.Rows, cover.Row{Terms: []cover.Term{{Index: j, Weight: 1}, {Index: (j + 1) % 3, Weight: 1}}, Need: 1})
	}
	return p
}

func TestATriangleTakesHalvesUntilAPlaneCutsThemOff(t *testing.T) {
	p := triangle()
	assert.Equal(t, simplex.Unfinished, relax(p).Solve(math.Inf(1), 1))
	assert.Equal(t, simplex.CutOff, relax(p).Solve(0.5, math.MaxInt))

	lp := relax(p)
	require.Equal(t, simplex.Optimal, solve(lp))
	assert.InDeltaSlice(t, []float64{0.5, 0.5, 0.5}, lp.X(), 1e-12)
	planes := lp.CuttingPlanes(p.Upper, 10)
	require.Len(t, planes, 1)
	lp.Add(planes[0].Row)
	require.Equal(t, simplex.Optimal, solve(lp))
	assert.InDelta(t, 2, lp.Bound(make([]float64, 3)), 1e-8)
}

func TestGoesOnAfterBoundsAndRowsChange(t *testing.T) {
	infeasible := 0
	for seed := range uint64(48) {
		const columns, first = 40, 30
		all, chance := covertest.Random(seed, columns, 90), rand.New(rand.NewPCG(seed, 2))
		p := &cover.Program{Cost: all.Cost, Upper: all.Upper, Rows: all.Rows[:first]}
		lp, lower, upper := relax(p), make([]int, columns), slices.Clone(p.Upper)
		for _, row := range all.Rows[first:] {
			lp.Add(row)
			p.Rows = all.Rows[:len(p.Rows)+1]
			j := chance.IntN(columns)
			upper[j] = chance.IntN(p.Upper[j] + 1)
			lower[j] = chance.IntN(upper[j] + 1)
			lp.Restrict(j, lower[j], upper[j])
			if !covertest.Satisfies(p, upper) {
				require.Equal(t, simplex.Infeasible, solve(lp), "seed %d", seed)
				infeasible++
				lower, upper = make([]int, columns), slices.Clone(p.Upper)
				for j, upper := range upper {
					lp.Restrict(j, 0, upper)
				}
			}
			require.Equal(t, simplex.Optimal, solve(lp), "seed %d", seed)
			certify(t, lp, p, lower, upper, seed)
		}
		lp.Purge(first, 0)
		require.Less(t, lp.Rows(), len(p.Rows))
		require.Equal(t, simplex.Optimal, lp.Solve(math.Inf(1), 0), "seed %d: idle rows do not matter", seed)
		certify(t, lp, p, lower, upper, seed)
	}
	assert.Positive(t, infeasible)
}

func TestPlanesCutOffThePointButNoAnswer(t *testing.T) {
	found := 0
	for seed := range uint64(320) {
		p := covertest.Random(seed, 9, 14)
		if seed >= 160 {
			p, _ = covertest.Signed(seed, 9, 14)
		}
		lp := relax(p)
		var planes []cover.Row
		for range 3 {
			solve(lp)
			for _, plane := range lp.CuttingPlanes(p.Upper, 100) {
				require.Positive(t, plane.Violation(lp.X()), "seed %d", seed)
				lp.Add(plane.Row)
				planes = append(planes, plane.Row)
			}
		}
		found += len(planes)
		tighter := &cover.Program{Upper: p.Upper, Rows: planes}
		for x := range covertest.Points(p.Upper) {
			if covertest.Satisfies(p, x) && !covertest.Satisfies(tighter, x) {
				require.Failf(t, "a plane cuts off an answer", "seed %d: %v", seed, x)
			}
		}
	}
	assert.Greater(t, found, 150)
}

// The answers are priced in exact fractions, so a bound that rounding has lifted by one bit fails.
func TestBoundsHoldToTheLastBitAtEveryPivot(t *testing.T) {
	for seed := range uint64(96) {
		p := covertest.Random(seed, 7, 6)
		for j := range p.Cost {
			p.Cost[j] *= 0.1 * math.Sqrt(float64(j+1))
		}
		var optimum *big.Rat
		for x := range covertest.Points(p.Upper) {
			if !covertest.Satisfies(p, x) {
				continue
			}
			cost := new(big.Rat)
			for j, copies := range x {
				cost.Add(cost, new(big.Rat).Mul(new(big.Rat).SetFloat64(p.Cost[j]), big.NewRat(int64(copies), 1)))
			}
			if optimum == nil || cost.Cmp(optimum) < 0 {
				optimum = cost
			}
		}
		holds := func(bound float64) bool { return new(big.Rat).SetFloat64(bound).Cmp(optimum) <= 0 }
		lp := simplex.New(p, 0, covertest.Budget())
		for range 20 {
			lp.Solve(math.Inf(1), 1)
			require.True(t, holds(lp.Bound(make([]float64, 7))), "seed %d", seed)
		}
		require.True(t, holds(simplex.VolumeBound(p, p.Objective(p.Upper), covertest.Budget())), "seed %d", seed)
	}
}

func TestVolumeBoundComesCloseToTheRelaxation(t *testing.T) {
	for seed := range uint64(12) {
		p := covertest.Random(seed, 150, 200)
		lp := relax(p)
		solve(lp)
		optimum := certify(t, lp, p, make([]int, 150), p.Upper, seed)
		bound := simplex.VolumeBound(p, p.Objective(cover.NewRounder(p).Round(lp.X())), covertest.Budget())
		assert.LessOrEqual(t, bound, optimum*(1+1e-8), "seed %d", seed)
		assert.GreaterOrEqual(t, bound, 0.98*optimum, "seed %d", seed)
	}
}

func TestGoesBackToASavedBasisAndAfterAProbe(t *testing.T) {
	for seed := range uint64(32) {
		const columns, first = 60, 70
		all, _ := covertest.Signed(seed, columns, 120)
		p := &cover.Program{Cost: all.Cost, Upper: all.Upper, Rows: all.Rows[:first]}
		lp, lower := relax(p), make([]int, columns)
		require.Equal(t, simplex.Optimal, solve(lp), "seed %d", seed)
		point, saved := slices.Clone(lp.X()), lp.Save()
		for j := range 10 {
			var probed simplex.Status
			var objective float64
			lp.Probe(j, 0, 0, math.Inf(1), math.MaxInt, func(s simplex.Status) { probed, objective = s, lp.Objective() })
			require.Equal(t, point, lp.X(), "seed %d", seed)

			anew := relax(p)
			anew.Restrict(j, 0, 0)
			require.Equal(t, solve(anew), probed, "seed %d", seed)
			if probed == simplex.Optimal {
				require.InDelta(t, anew.Objective(), objective, 1e-8*objective+1e-12*slices.Max(p.Cost), "seed %d", seed)
			}
		}

		for _, row := range all.Rows[first:] {
			lp.Add(row)
		}
		solve(lp)
		lp.Purge(0, 0)
		lp.Load(saved)
		require.Equal(t, first, lp.Rows())
		require.Equal(t, simplex.Optimal, solve(lp), "seed %d", seed)
		certify(t, lp, p, lower, p.Upper, seed)

		for recalled := true; recalled; recalled = lp.Recall(true) {
			require.Equal(t, simplex.Optimal, solve(lp), "seed %d", seed)
		}
		certify(t, lp, all, lower, p.Upper, seed)
	}
}

// The kernels are large enough for hypersparse solves, and for a nucleus that fills in.
func TestSolvesLargerPrograms(t *testing.T) {
	for seed := range uint64(12) {
		p := covertest.Random(seed, 700, 700)
		if seed%3 == 0 {
			p, _ = covertest.Signed(seed, 700, 700)
		}
		lp := relax(p)
		require.Equal(t, simplex.Optimal, solve(lp), "seed %d", seed)
		certify(t, lp, p, make([]int, 700), p.Upper, seed)
	}
}
