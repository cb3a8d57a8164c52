package simplex

import (
	"cmp"
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
)

// row is a row that the LP has been given. It is in the LP, in the pool, or forgotten.
type row struct {
	cover.Row
	serial int  // how many came before it
	age    int  // in the LP, the optima since it was last tight; in the pool, the times that it was met
	active bool // it is in the LP
	pooled bool // it is in the pool's list, which may hold active rows until the next Recall
}

// pool holds the rows that were purged, until they are violated again or grow old.
type pool struct {
	rows     []*row
	admitted int
	given    int // the program's rows, which are never forgotten
}

// admit numbers the rows of the program.
func (p *pool) admit(given []cover.Row) []*row {
	block, rows := make([]row, len(given)), make([]*row, len(given))
	for i, r := range given {
		block[i], rows[i] = row{Row: r, serial: i}, &block[i]
	}
	p.admitted, p.given = len(given), len(given)
	return rows
}

func (p *pool) put(r *row) {
	r.active, r.age = false, 0
	if !r.pooled {
		r.pooled, p.rows = true, append(p.rows, r)
	}
}

// Rows is the number of rows, without those in the pool.
func (lp *LP) Rows() int { return len(lp.rows) }

// resize fits all that is by variable or by row to the number of rows.
func (lp *LP) resize() {
	n, m := len(lp.cost), len(lp.rows)
	for _, list := range []*[]float64{&lp.value, &lp.lower, &lp.reduced, &lp.weight} {
		*list = extend(*list, n+m)[:n+m]
	}
	lp.upper = slices.Grow(lp.upper, max(0, n+m-len(lp.upper)))
	for len(lp.upper) < n+m {
		lp.upper = append(lp.upper, math.Inf(1))
	}
	lp.basic, lp.suspects.listed = extend(lp.basic, n+m)[:n+m], extend(lp.suspects.listed, n+m)
	for _, v := range []*vector{&lp.rho, &lp.byRow, &lp.direction.rows, &lp.tau.rows} {
		v.clear()
		v.at = extend(v.at, m)[:m]
	}
	lp.inverse.rows.slot = extend(lp.inverse.rows.slot, m)
}

// setRows replaces the rows, and pools those that go. The caller sees to the state.
func (lp *LP) setRows(rows []*row) {
	for _, r := range lp.rows {
		r.active = false
	}
	for _, r := range rows {
		r.active = true
		lp.budget.Work += 2 * len(r.Terms)
	}
	for _, r := range lp.rows {
		if !r.active {
			lp.pool.put(r)
		}
	}
	lp.rows, lp.stale = rows, true
	lp.resize()
	lp.columns = emptied(lp.columns, len(lp.cost))
	for i, r := range rows {
		lp.enlist(i, r)
	}
	lp.show()
}

// enlist enters the terms of row i in their columns.
func (lp *LP) enlist(i int, r *row) {
	for _, t := range r.Terms {
		lp.columns[t.Index] = append(lp.columns[t.Index], cover.Term{Index: int32(i), Weight: t.Weight})
	}
}

// Add adds a row.
func (lp *LP) Add(r cover.Row) {
	lp.activate(&row{Row: r, serial: lp.pool.admitted})
	lp.pool.admitted++
}

func (lp *LP) activate(r *row) {
	lp.settle()
	i := len(lp.rows)
	r.active, r.age, lp.rows = true, 0, append(lp.rows, r)
	lp.resize()
	lp.enlist(i, r)
	lp.visible = append(lp.visible, slices.DeleteFunc(slices.Clone(r.Terms), func(t cover.Term) bool { return lp.hidden[t.Index] }))
	lp.budget.Work += 20 + 4*len(r.Terms)
	v := lp.surplus(int32(i))
	lp.basic[v], lp.value[v] = true, -r.Violation(lp.value)
	lp.suspect(v)
}

// age counts one more optimum against the rows that are not tight.
func (lp *LP) age() {
	for i, r := range lp.rows {
		r.age++
		if !lp.basic[len(lp.cost)+i] {
			r.age = 0
		}
	}
}

// idle reports whether row i may be purged.
func (lp *LP) idle(i, from, age int) bool {
	return lp.basic[len(lp.cost)+i] && lp.rows[i].serial >= from && lp.rows[i].age >= age
}

// Idle counts the rows that Purge would remove.
func (lp *LP) Idle(from, age int) (count int) {
	for i := range lp.rows {
		if lp.idle(i, from, age) {
			count++
		}
	}
	return count
}

// Purge moves into the pool the rows that are not tight, and have not been for the given number of
// optima. It spares the first rows that the LP was given, as many as from says.
func (lp *LP) Purge(from, age int) {
	n := len(lp.cost)
	var kept []*row
	for i, r := range lp.rows {
		if !lp.idle(i, from, age) {
			to, v := n+len(kept), n+i
			lp.basic[to], lp.value[to], lp.reduced[to], lp.weight[to] = lp.basic[v], lp.value[v], lp.reduced[v], lp.weight[v]
			kept = append(kept, r)
		}
	}
	if len(kept) < len(lp.rows) {
		lp.setRows(kept)
	}
}

// Forget empties the pool of all but the program's rows.
func (lp *LP) Forget() { lp.sweep(0) }

// sweep drops from the pool the rows that are active, and the added ones of the given age.
func (lp *LP) sweep(age int) {
	lp.pool.rows = slices.DeleteFunc(lp.pool.rows, func(r *row) bool {
		r.pooled = !r.active && (r.age < age || r.serial < lp.pool.given)
		return !r.pooled
	})
}

// Recall brings back from the pool the rows that the point violates most, and reports whether
// there were any. A row that has often been met is looked at only in a thorough recall, and in the
// end forgotten unless it is the program's.
func (lp *LP) Recall(thorough bool) bool {
	const youth, lifetime, most = 10, 100, 100
	type lack struct {
		row   *row
		depth float64
	}
	lp.sweep(lifetime)
	var violated []lack
	for _, r := range lp.pool.rows {
		lp.budget.Work++
		if r.age > youth && !thorough {
			continue
		}
		lp.budget.Work += len(r.Terms) / 2
		r.age++
		if by := r.Violation(lp.value); by > 10*feasibilityTolerance {
			violated, r.age = append(violated, lack{r, by / length(r.Row)}), 0
		}
	}
	slices.SortStableFunc(violated, func(a, b lack) int { return cmp.Compare(b.depth, a.depth) })
	for _, l := range violated[:min(len(violated), most+len(lp.rows)/4)] {
		lp.activate(l.row)
	}
	return len(violated) > 0
}

// length is the Euclidean length of a row's weights.
func length(r cover.Row) float64 {
	sum := 0.0
	for _, t := range r.Terms {
		sum += float64(t.Weight) * float64(t.Weight)
	}
	return math.Sqrt(sum)
}
