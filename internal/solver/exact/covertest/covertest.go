// Package covertest gives tests random covering programs, and solves small ones by enumeration.
package covertest

import (
	"iter"
	"math"
	"math/rand/v2"
	"slices"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/work"
)

// Budget returns a Budget that is never interrupted.
func Budget() *work.Budget { return work.NewBudget(func() bool { return false }) }

// Random returns a feasible program with integer costs. The seed also decides
// whether it has weights, several copies, and equal, zero or very unequal costs.
func Random(seed uint64, columns, rows int) *cover.Program {
	chance := rand.New(rand.NewPCG(seed, 1))
	heaviest, copies := 1+2*int(seed%2), 1+int(seed/2%2)
	p := &cover.Program{}
	for range columns {
		costs := []float64{1, float64(chance.IntN(6)), float64(10 + chance.IntN(10)), math.Pow10(chance.IntN(13)) + float64(chance.IntN(3))}
		p.Cost, p.Upper = append(p.Cost, costs[seed/4%4]), append(p.Upper, 1+chance.IntN(copies))
	}
	for range rows {
		var row cover.Row
		for _, j := range chance.Perm(columns)[:min(columns, 2+chance.IntN(4))] {
			row.Terms = append(row.Terms, cover.Term{Index: int32(j), Weight: int32(1 + chance.IntN(heaviest))})
		}
		row.Need = 1 + chance.IntN(min(row.Activity(p.Upper)-1, heaviest*copies))
		p.Rows = append(p.Rows, row)
	}
	return p
}

// Signed returns a program with signed rows and some free columns, and an answer to it.
func Signed(seed uint64, columns, rows int) (*cover.Program, []int) {
	chance := rand.New(rand.NewPCG(seed, 3))
	p, answer := Random(seed, columns, rows), make([]int, columns)
	for j := range answer {
		answer[j] = chance.IntN(p.Upper[j] + 1)
		if chance.IntN(4) == 0 {
			p.Cost[j] = 0
		}
	}
	for i, row := range p.Rows {
		for k := range row.Terms {
			if chance.IntN(3) == 0 {
				row.Terms[k].Weight *= -1
			}
		}
		p.Rows[i].Need = row.Activity(answer) - chance.IntN(3)
	}
	return p, answer
}

// Satisfies reports whether x is an answer.
func Satisfies(p *cover.Program, x []int) bool {
	for j, copies := range x {
		if copies < 0 || copies > p.Upper[j] {
			return false
		}
	}
	return !slices.ContainsFunc(p.Rows, func(r cover.Row) bool { return r.Activity(x) < r.Need })
}

// Points yields every integer x with 0 ≤ x ≤ upper, in one slice that it reuses.
func Points(most []int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		for x := make([]int, len(most)); yield(x); {
			j := 0
			for ; j < len(x) && x[j] == most[j]; j++ {
				x[j] = 0
			}
			if j == len(x) {
				return
			}
			x[j]++
		}
	}
}

// Optimum is the cost of a cheapest answer. It branches on the columns of a short
// row, and prunes only by what has been spent.
func Optimum(p *cover.Program) float64 {
	best, x, most := math.Inf(1), make([]int, len(p.Cost)), slices.Clone(p.Upper)
	var try func(spent float64)
	try = func(spent float64) {
		if spent >= best {
			return
		}
		i := slices.IndexFunc(p.Rows, func(r cover.Row) bool { return r.Activity(x) < r.Need })
		if i < 0 {
			best = spent
			return
		}
		before := slices.Clone(most)
		for _, t := range p.Rows[i].Terms {
			if j := t.Index; x[j] < most[j] {
				x[j]++
				try(spent + p.Cost[j])
				x[j]--
				most[j] = x[j]
			}
		}
		copy(most, before)
	}
	try(0)
	return best
}
