package search_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/covertest"
	"wellspring/internal/solver/exact/search"
)

func solve(p *cover.Program, whole bool, work int) (search.Outcome, *search.Searcher) {
	s := &search.Searcher{Budget: covertest.Budget(), Integral: whole}
	s.Budget.Limit = work
	return s.Solve(p, make([]float64, len(p.Cost))), s
}

func TestFindsTheOptimumAndBoundsItWhenCutShort(t *testing.T) {
	open := 0
	for seed := range uint64(320) {
		p := covertest.Random(seed, 16, 36)
		optimum := covertest.Optimum(p)
		check := func(out search.Outcome) {
			require.True(t, covertest.Satisfies(p, out.X), "seed %d", seed)
			require.Equal(t, p.Objective(out.X), out.Cost, "seed %d", seed)
			require.LessOrEqual(t, out.Bound, optimum, "seed %d", seed)
			require.True(t, !out.Closed || out.Cost == optimum, "seed %d", seed)
		}
		out, _ := solve(p, true, math.MaxInt)
		require.True(t, out.Closed, "seed %d", seed)
		check(out)

		out, s := solve(p, true, 30*int(seed))
		check(out)
		if !out.Closed {
			open++
			s.Budget.Limit += 20_000
			out = s.Estimate(out)
			check(out)
		}
		for step := 50; !out.Closed; step *= 2 {
			s = &search.Searcher{Budget: covertest.Budget(), Integral: true}
			s.Budget.Limit = step
			out = s.Resume(out)
			check(out)
		}
	}
	assert.Greater(t, open, 100)
}

// hidden keeps some rows from the search until they are violated.
type hidden struct {
	*cover.Program
	bounds []float64
}

func (h *hidden) Separate(x []float64) []cover.Row {
	for _, row := range h.Rows {
		if row.Violation(x) > 0.01 {
			return []cover.Row{row}
		}
	}
	return nil
}

func (h *hidden) Round(x []float64) []int { return cover.NewRounder(h.Program).Round(x) }

func (h *hidden) BoundRose(bound float64) { h.bounds = append(h.bounds, bound) }

// These programs are too large to enumerate and take many branchings. Three ways
// of searching must agree: in integer costs, in real ones, and with lazy rows, which
// neither reduces nor splits.
func TestSearchesAgreeOnLargerPrograms(t *testing.T) {
	branchings := 0
	for seed := range uint64(48) {
		p := covertest.Random(seed, 36, 90)
		whole, s := solve(p, true, math.MaxInt)
		branchings += s.Branchings
		inexact, _ := solve(p, false, math.MaxInt)
		rows := &hidden{Program: p}
		lazy := s.SolveLazily(&cover.Program{Cost: p.Cost, Upper: p.Upper, Rows: p.Rows[:10]}, rows, p.Upper)

		require.True(t, whole.Closed && inexact.Closed && lazy.Closed, "seed %d", seed)
		require.True(t, covertest.Satisfies(p, whole.X) && covertest.Satisfies(p, lazy.X), "seed %d", seed)
		require.Equal(t, whole.Cost, lazy.Cost, "seed %d", seed)
		require.InEpsilon(t, whole.Cost, inexact.Cost, 2*search.Tolerance, "seed %d", seed)
		for _, bound := range rows.bounds {
			require.LessOrEqual(t, bound, whole.Cost, "seed %d", seed)
		}
	}
	assert.Greater(t, branchings, 30)
}

// signed hides signed rows, and has no heuristic: it only recognises answers.
type signed struct{ hidden }

func (s *signed) Round(guide []float64) []int {
	x := make([]int, len(guide))
	for j, value := range guide {
		x[j] = int(math.Round(value))
	}
	if !covertest.Satisfies(s.Program, x) {
		return nil
	}
	return x
}

func TestFindsTheOptimumOfSignedRows(t *testing.T) {
	for seed := range uint64(400) {
		p, answer := covertest.Signed(seed, 10, 14)
		optimum := math.Inf(1)
		for x := range covertest.Points(p.Upper) {
			if covertest.Satisfies(p, x) {
				optimum = min(optimum, p.Objective(x))
			}
		}
		s := &search.Searcher{Budget: covertest.Budget(), Integral: true}
		if seed%3 == 0 {
			s.Priority = answer
		}
		out := s.SolveLazily(&cover.Program{Cost: p.Cost, Upper: p.Upper, Rows: p.Rows[:5]}, &signed{hidden{Program: p}}, answer)
		require.True(t, out.Closed, "seed %d", seed)
		require.Equal(t, optimum, out.Cost, "seed %d", seed)
	}
}

// wide has long rows and unequal costs, so that the root fixes most columns and the search restarts.
func wide(seed uint64) *cover.Program {
	const columns, rows, terms = 120, 50, 20
	chance, heaviest := rand.New(rand.NewPCG(seed, 4)), 1+int(seed%3/2)
	p := &cover.Program{}
	for range columns {
		p.Cost, p.Upper = append(p.Cost, float64(5+chance.IntN(60))), append(p.Upper, 1+chance.IntN(1+int(seed%2)))
	}
	for range rows {
		row := cover.Row{Need: heaviest}
		for _, j := range chance.Perm(columns)[:terms] {
			row.Terms = append(row.Terms, cover.Term{Index: int32(j), Weight: int32(1 + chance.IntN(heaviest))})
		}
		p.Rows = append(p.Rows, row)
	}
	return p
}

func TestRestartsAndPausesKeepTheOptimum(t *testing.T) {
	for seed := range uint64(12) {
		p := wide(seed)
		s := &search.Searcher{Budget: covertest.Budget(), Integral: true}
		lazy := s.SolveLazily(&cover.Program{Cost: p.Cost, Upper: p.Upper}, &hidden{Program: p}, p.Upper)
		require.True(t, lazy.Closed, "seed %d", seed)

		out, s := solve(p, seed%4 > 0, 1000)
		for stage := 0; !out.Closed; stage++ {
			require.LessOrEqual(t, out.Bound, lazy.Cost*(1+2*search.Tolerance), "seed %d", seed)
			s.Budget.Limit = s.Budget.Work + s.Budget.Work/2
			if stage%4 == 3 {
				out = s.Estimate(out)
			} else {
				out = s.Resume(out)
			}
		}
		require.True(t, covertest.Satisfies(p, out.X), "seed %d", seed)
		require.Equal(t, lazy.Cost, out.Cost, "seed %d", seed)
	}
}
