package casework

import (
	"cmp"
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/simplex"
	"wellspring/internal/solver/work"
)

// shortener looks for the prices that close a case and are easiest to read.
type shortener struct {
	*part
	within ranges
	budget *work.Budget

	best   prices
	effort float64 // of reading best; infinite if there is none
}

// shortest returns simple prices on few of a part's rows that close a case, if it finds any. It is a
// local search: it solves the relaxation, drops priced rows for as long as the rest suffice, and
// starts again without one of the rows that are left.
func (p *part) shortest(within ranges, budget *work.Budget) (prices, bool) {
	s := &shortener{part: p, within: within, budget: budget, effort: math.Inf(1)}
	var allowed []int
	seen := map[*row]bool{}
	for i, r := range p.rows {
		if !seen[r] {
			seen[r], allowed = true, append(allowed, i)
		}
	}
	if _, closes := s.solve(allowed); !closes {
		return prices{}, false
	}
	for untried := s.minimise(allowed); len(untried) > 0 && !budget.Spent(); {
		before, others := s.effort, without(allowed, untried[0])
		priced := s.minimise(others)
		untried = untried[1:]
		if s.effort < before {
			allowed, untried = others, priced
		}
	}
	return s.best, !math.IsInf(s.effort, 1)
}

// minimise returns a minimal set of the given rows that closes the case, the hardest to read first.
func (s *shortener) minimise(rows []int) []int {
	rows, _ = s.solve(rows)
	for _, r := range rows {
		if !slices.Contains(rows, r) || s.budget.Spent() {
			continue
		}
		fewer, closes := s.solve(without(rows, r))
		if closes {
			rows = fewer
		}
	}
	return rows
}

// solve returns the rows that the relaxation over some rows puts a price on, if they close the
// case, and keeps the prices if they are the best so far. It first lifts the upper bounds, since
// then no variable is charged more than it costs.
func (s *shortener) solve(rows []int) (priced []int, closes bool) {
	const lifted = 1 << 20
	program := cover.Program{Cost: s.program.Cost, Upper: s.program.Upper}
	for _, i := range rows {
		program.Rows = append(program.Rows, s.program.Rows[i])
	}
	lp := simplex.New(&program, 0, s.budget)
	defer lp.Release()
	for _, lift := range []int{lifted, 0} {
		for column, upper := range s.within.upper {
			lp.Restrict(column, s.within.lower[column], upper+lift*min(upper, 1))
		}
		var multipliers []simplex.Multiplier
		switch status := lp.Solve(math.Inf(1), math.MaxInt); {
		case status == simplex.Infeasible:
			multipliers = lp.Ray(s.bound)
		case status == simplex.Optimal && lp.Objective() > s.bound-0.99:
			multipliers = lp.Multipliers()
		default:
			continue
		}
		for k, m := range multipliers {
			multipliers[k].Row = rows[m.Row]
			if m.Value > 1e-9 {
				priced = append(priced, rows[m.Row])
			}
		}
		s.consider(multipliers)
		slices.SortStableFunc(priced, func(a, b int) int { return cmp.Compare(s.rows[b].effort(), s.rows[a].effort()) })
		return priced, true
	}
	return nil, false
}

// consider keeps multipliers that are simple and take less effort to read than the best so far.
// The measure is sentences: one for each row and each correction, and a little for fractions and for
// a sum that must be rounded up.
func (s *shortener) consider(multipliers []simplex.Multiplier) {
	r, found := s.simple(multipliers, s.within)
	if !found {
		return
	}
	bound, corrections := s.value(r, s.within)
	effort := 1.5*float64(corrections) + math.Log2(r.over)
	if bound < s.bound {
		effort += 1.2
	}
	for _, m := range r.on {
		effort += s.rows[m.Row].effort()
	}
	if effort < s.effort {
		s.best, s.effort = r, effort
	}
}

// effort is how many plain sentences a row is worth to a reader.
func (r *row) effort() float64 {
	effort := 1 + 0.01*float64(named(r.reason))
	for _, summand := range r.summands {
		effort += summand.effort()
	}
	return effort
}

func without(rows []int, r int) []int {
	return slices.DeleteFunc(slices.Clone(rows), func(i int) bool { return i == r })
}
