package cover

import "slices"

// Reduction is a program taken apart. Taken together with a cheapest answer to
// each part is a cheapest answer to the whole.
type Reduction struct {
	Taken []int  // by column: the copies that are bought for certain
	Parts []Part // smallest first

	Beaten  int // columns dropped because others do as well for no more
	Implied int // rows dropped because another asks for more
}

// reducer is a program in the course of being reduced. A dropped row has no terms.
type reducer struct {
	Reduction
	cost    []float64
	left    []int // by column: the copies still open
	rows    []Row // needs are net of Taken
	columns [][]Term
	meter   *Meter

	weights    []int32 // all 0 between uses
	forced     []int   // likewise
	signatures []uint64
}

// Reduce takes apart p, restricted to lower ≤ x ≤ upper. It returns false if
// nothing in that range is an answer. Once the meter is spent it reduces less.
func Reduce(p *Program, lower, upper []int, meter *Meter) (Reduction, bool) {
	r := &reducer{cost: p.Cost, left: make([]int, len(upper)), meter: meter}
	r.Taken = slices.Clone(lower)
	for j := range upper {
		r.left[j] = upper[j] - lower[j]
	}
	if !r.load(p.Rows) {
		return Reduction{}, false
	}
	r.weights, r.forced = make([]int32, max(len(r.rows), len(r.cost))), make([]int, len(r.cost))
	r.signatures = make([]uint64, len(r.weights))
	r.settle()
	room := newTransposer(r.rows, len(r.cost))
	for changed := true; changed && len(r.rows) > 0 && !meter.Spent(); r.settle() {
		r.columns = room.transpose(r.rows)
		if changed = r.dropColumns(); changed {
			r.settle()
			r.columns = room.transpose(r.rows)
		}
		changed = r.dropRows() || changed
	}
	r.split()
	return r.Reduction, true
}

// load copies the rows that Taken leaves short, and reports whether they can be met.
func (r *reducer) load(rows []Row) bool {
	r.rows = make([]Row, 0, len(rows))
	for _, row := range rows {
		r.meter.Work += len(row.Terms)
		if row.Need -= row.Supply(r.Taken); row.Need <= 0 {
			continue
		}
		if row.Supply(r.left) < row.Need {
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

// settle tightens every row and takes the copies that some row cannot do
// without. That leaves every other row as able to be met as it was, so it can
// repeat until nothing more is forced.
func (r *reducer) settle() {
	forced := r.forced
	for again := true; again; {
		again = false
		for i := range r.rows {
			row := &r.rows[i]
			r.meter.Work += 3 * len(row.Terms)
			r.tighten(row)
			spare := row.Supply(r.left) - row.Need
			for _, t := range row.Terms {
				if all := int(t.Weight) * r.left[t.Index]; all > spare {
					forced[t.Index] = max(forced[t.Index], Copies(all-spare, int(t.Weight)))
					again = true
				}
			}
		}
		if again {
			r.take(forced)
		}
		r.rows = slices.DeleteFunc(r.rows, func(row Row) bool { return row.Need <= 0 })
		again = again && !r.meter.Spent()
	}
}

// take buys copies for good, and clears their list.
func (r *reducer) take(copies []int) {
	for i := range r.rows {
		r.rows[i].Need -= r.rows[i].Supply(copies)
	}
	for j, count := range copies {
		r.Taken[j] += count
		r.left[j] -= count
	}
	clear(copies)
}

// tighten rewrites a row so that the same whole points satisfy it, and fewer
// fractional ones. A weight is partial if one copy does not meet the need.
func (r *reducer) tighten(row *Row) {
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

// divide divides both sides and rounds up.
func (r *Row) divide(by int) {
	if by == 1 {
		return
	}
	for k, t := range r.Terms {
		r.Terms[k].Weight = int32(Copies(int(t.Weight), by))
	}
	r.Need = Copies(r.Need, by)
}
