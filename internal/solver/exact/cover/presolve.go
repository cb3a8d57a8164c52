package cover

import (
	"slices"

	"wellspring/internal/solver/work"
)

// Presolved is what presolve leaves of a program. Fixed, together with an optimum of each
// component, is an optimum of the whole.
type Presolved struct {
	Fixed      []int       // by column: the copies that are bought for certain
	Components []Component // smallest first

	Dominated int // columns dropped because others do as well for no more
	Implied   int // rows dropped because another asks for more
}

// presolver is a program in the course of presolve. A dropped row has no terms.
type presolver struct {
	Presolved
	cost    []float64
	left    []int // by column: the copies still open
	rows    []Row // needs are net of Fixed
	columns [][]Term
	budget  *work.Budget

	weights    []int32 // all 0 between uses
	forced     []int   // likewise
	signatures []uint64
}

// Presolve simplifies p, restricted to lower ≤ x ≤ upper, and splits it into independent
// components. It returns false if no x in that range is feasible.
//
// It repeats the usual reductions for covering programs until none applies: coefficient
// tightening, fixing what a row cannot do without, and dropping dominated columns and implied
// rows. A pass takes time linear in the number of terms, plus that of the dominance tests. Once
// the budget is spent it simplifies less.
func Presolve(p *Program, lower, upper []int, budget *work.Budget) (Presolved, bool) {
	r := &presolver{cost: p.Cost, left: make([]int, len(upper)), budget: budget}
	r.Fixed = slices.Clone(lower)
	for j := range upper {
		r.left[j] = upper[j] - lower[j]
	}
	feasible := r.load(p.Rows)
	if !feasible {
		return Presolved{}, false
	}
	r.weights, r.forced = make([]int32, max(len(r.rows), len(r.cost))), make([]int, len(r.cost))
	r.signatures = make([]uint64, len(r.weights))
	r.propagate()
	room := newTransposer(r.rows, len(r.cost))
	for changed := true; changed && len(r.rows) > 0 && !budget.Spent(); {
		r.columns = room.transpose(r.rows)
		changed = r.dropDominatedColumns()
		if changed {
			r.propagate()
			r.columns = room.transpose(r.rows)
		}
		changed = r.dropImpliedRows() || changed
		r.propagate()
	}
	r.split()
	return r.Presolved, true
}

// load copies the rows that Fixed leaves short, and reports whether they can be met.
func (r *presolver) load(rows []Row) bool {
	r.rows = make([]Row, 0, len(rows))
	for _, row := range rows {
		r.budget.Work += len(row.Terms)
		row.Need -= row.Activity(r.Fixed)
		if row.Need <= 0 {
			continue
		}
		if row.Activity(r.left) < row.Need {
			return false
		}
		r.rows = append(r.rows, row)
	}
	block := make([]Term, 0, countTerms(r.rows))
	for i := range r.rows {
		block = append(block, r.rows[i].Terms...)
		r.rows[i].Terms, block = block, block[len(block):]
	}
	return true
}

// propagate tightens every row, and fixes the copies without which some row cannot be met. Fixing
// a copy never makes another row harder to meet, so it repeats until nothing more is forced.
func (r *presolver) propagate() {
	forced := r.forced
	for again := true; again; {
		again = false
		for i := range r.rows {
			row := &r.rows[i]
			r.budget.Work += 3 * len(row.Terms)
			r.tighten(row)
			spare := row.Activity(r.left) - row.Need
			for _, t := range row.Terms {
				if all := int(t.Weight) * r.left[t.Index]; all > spare {
					forced[t.Index] = max(forced[t.Index], CeilDiv(all-spare, int(t.Weight)))
					again = true
				}
			}
		}
		if again {
			r.fix(forced)
		}
		r.rows = slices.DeleteFunc(r.rows, func(row Row) bool { return row.Need <= 0 })
		again = again && !r.budget.Spent()
	}
}

// fix adds copies to Fixed, takes them off the rows, and zeroes the list that it was given.
func (r *presolver) fix(copies []int) {
	for i := range r.rows {
		r.rows[i].Need -= r.rows[i].Activity(copies)
	}
	for j, count := range copies {
		r.Fixed[j] += count
		r.left[j] -= count
	}
	clear(copies)
}

// tighten is coefficient tightening: it rewrites a row so that the same integer points satisfy it,
// and fewer fractional ones. A weight is called partial if one copy does not meet the need.
func (r *presolver) tighten(row *Row) {
	need, terms := int32(row.Need), row.Terms[:0]
	partial, least, common := 0, need, 0
	for _, t := range row.Terms {
		if r.left[t.Index] == 0 || need <= 0 {
			continue
		}
		if t.Weight < need {
			partial += int(t.Weight) * r.left[t.Index]
			least = min(least, t.Weight)
			if common != 1 {
				common = gcd(common, int(t.Weight))
			}
		}
		terms = append(terms, Term{t.Index, min(t.Weight, need)})
	}
	row.Terms = terms
	switch {
	case need <= 1:
	case partial < row.Need: // all partial weights together do not suffice
		row.Terms = slices.DeleteFunc(terms, func(t Term) bool { return t.Weight < need })
		row.divide(row.Need)
	case 2*least >= need: // any two of them do
		row.divide(row.Need - 1)
	default:
		row.divide(common)
	}
}

// divide is Chvátal–Gomory rounding: it divides both sides of the row and rounds them up.
func (r *Row) divide(by int) {
	if by == 1 {
		return
	}
	for k, t := range r.Terms {
		r.Terms[k].Weight = int32(CeilDiv(int(t.Weight), by))
	}
	r.Need = CeilDiv(r.Need, by)
}
