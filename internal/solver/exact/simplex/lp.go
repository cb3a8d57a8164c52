// Package simplex solves the linear relaxation of a covering program by the dual
// simplex method, and goes on from where it was after rows or bounds change.
//
// Only the kernel of the basis is inverted: the tight rows at the basic columns.
// The inverse is explicit and sparse, so a pivot takes time in proportion to what
// it changes, and a new row takes none. Nothing that is proven rests on its
// accuracy: Bound and the cutting planes are valid whatever the multipliers are.
package simplex

import (
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/work"
)

// LP is a linear program with a dual feasible basis. Its variables are the
// columns, from 0, and after them each row's surplus.
type LP struct {
	cost      []float64 // by column
	perturbed []float64 // by column: a little below cost, which breaks ties
	rows      []cover.Row
	columns   [][]cover.Term

	// By variable.
	value, lower, upper []float64
	reduced             []float64 // a surplus's reduced cost is its row's multiplier
	weight              []float64 // Devex's estimate of the squared length of its edge
	basic, listed       []bool

	suspects  []int32 // the listed variables, which include all that are out of bounds
	cursor    int     // where in suspects the next search starts
	inverse   inverse
	objective float64
	pivots    int // since the last refresh

	rho, alpha, direction, scratch vector
	budget                         *work.Budget
}

// New returns the relaxation of p, with nothing bought. To break ties, the search
// works with costs that are lower by up to the fraction perturbation, and Bound may
// fall short of the optimum by as much.
func New(p *cover.Program, perturbation float64, budget *work.Budget) *LP {
	n := len(p.Cost)
	lp := &LP{
		cost: p.Cost, perturbed: make([]float64, n), budget: budget,
		rows: slices.Clone(p.Rows), columns: cover.Transpose(p.Rows, n),
		inverse: inverse{rows: make([][]entry, n)},
	}
	lp.grow(n + len(p.Rows))
	for j, c := range p.Cost {
		chance := float64(cover.Mix(uint64(j))>>11) / (1 << 53)
		lp.perturbed[j], lp.upper[j] = c*(1-perturbation*chance), float64(p.Upper[j])
	}
	lp.restart()
	return lp
}

// grow makes room for more variables, each without an upper bound.
func (lp *LP) grow(more int) {
	size := len(lp.value) + more
	for _, list := range []*[]float64{&lp.value, &lp.lower, &lp.upper, &lp.reduced, &lp.weight} {
		*list = extend(*list, size)
	}
	for v := size - more; v < size; v++ {
		lp.upper[v], lp.weight[v] = math.Inf(1), 1
	}
	lp.basic, lp.listed = extend(lp.basic, size), extend(lp.listed, size)
	for _, v := range []*vector{&lp.rho, &lp.alpha, &lp.direction, &lp.scratch} {
		v.at, v.has = extend(v.at, size), extend(v.has, size)
	}
	lp.inverse.holders = extend(lp.inverse.holders, size-len(lp.cost))
}

func extend[T any](list []T, size int) []T { return append(list, make([]T, size-len(list))...) }

// restart goes back to the basis in which no row is tight.
func (lp *LP) restart() {
	lp.inverse.clear()
	for v := range lp.value {
		lp.basic[v], lp.value[v], lp.reduced[v], lp.weight[v] = v >= len(lp.cost), lp.lower[v], 0, 1
	}
	lp.refresh()
}

// surplus is the variable of a row.
func (lp *LP) surplus(row int32) int32 { return int32(len(lp.cost)) + row }

// X is the present point, by column. It changes with the LP.
func (lp *LP) X() []float64 { return lp.value[:len(lp.cost)] }

// Objective estimates Bound, in no time and with no promise.
func (lp *LP) Objective() float64 { return lp.objective }

// Rows is the number of rows.
func (lp *LP) Rows() int { return len(lp.rows) }

// Add adds a row.
func (lp *LP) Add(row cover.Row) {
	i := int32(len(lp.rows))
	lp.rows = append(lp.rows, row)
	lp.grow(1)
	for _, t := range row.Terms {
		lp.columns[t.Index] = append(lp.columns[t.Index], cover.Term{Index: i, Weight: t.Weight})
	}
	lp.budget.Work += 3 * len(row.Terms)
	v := lp.surplus(i)
	lp.basic[v], lp.value[v] = true, -row.Violation(lp.value)
	lp.suspect(v)
}

// Purge removes the rows, from the given one on, that are not in the kernel.
func (lp *LP) Purge(from int) {
	n, kept := len(lp.cost), from
	place := make([]int32, len(lp.rows))
	for i, row := range lp.rows {
		place[i] = int32(min(i, kept))
		if v := n + i; i >= from && !lp.basic[v] {
			lp.rows[kept], lp.basic[n+kept], lp.reduced[n+kept], lp.value[n+kept] = row, false, lp.reduced[v], 0
			kept++
		}
	}
	size := n + kept
	lp.rows, lp.columns = lp.rows[:kept], cover.Transpose(lp.rows[:kept], n)
	for _, list := range []*[]float64{&lp.value, &lp.lower, &lp.upper, &lp.reduced, &lp.weight} {
		*list = (*list)[:size]
	}
	for _, v := range []*vector{&lp.rho, &lp.alpha, &lp.direction, &lp.scratch} {
		v.clear()
		v.at, v.has = v.at[:size], v.has[:size]
	}
	lp.basic, lp.listed, lp.suspects = lp.basic[:size], lp.listed[:size], lp.suspects[:0]
	clear(lp.listed)
	lp.inverse.renumber(place, kept)
	lp.refresh()
}

// Restrict sets the bounds of a column.
func (lp *LP) Restrict(column, lower, upper int) {
	j := int32(column)
	lp.lower[j], lp.upper[j] = float64(lower), float64(upper)
	if lp.basic[j] {
		lp.suspect(j)
		return
	}
	target := lp.lower[j]
	if lp.reduced[j] < 0 || lp.reduced[j] == 0 && lp.value[j] >= lp.upper[j] {
		target = lp.upper[j]
	}
	if step := target - lp.value[j]; step != 0 {
		lp.findDirection(j)
		lp.move(j, step)
		lp.value[j] = target
	}
}

// Bound returns a number that no point within the bounds and rows can cost less
// than, and fills in each column's reduced cost: moving a column by one from its
// cheaper bound raises the number by at least the size of that. Both follow
// from weak duality, with an allowance for every rounding on the way.
func (lp *LP) Bound(reduced []float64) float64 {
	return lp.boundAt(lp.cost, lp.reduced[len(lp.cost):], reduced)
}

// boundAt is Bound with any costs, and any multipliers by row.
func (lp *LP) boundAt(cost, multipliers, reduced []float64) float64 {
	const epsilon = 0x1p-52
	clear(reduced)
	gross := make([]float64, len(reduced))
	bound, noise, tight := 0.0, 0.0, 0
	for i, row := range lp.rows {
		if y := multipliers[i]; y > 0 {
			bound += y * float64(row.Need)
			noise += math.Abs(bound) + math.Abs(y*float64(row.Need))
			for _, t := range row.Terms {
				reduced[t.Index] += y * float64(t.Weight)
				gross[t.Index] += math.Abs(y * float64(t.Weight))
			}
			lp.budget.Work += len(row.Terms)
			tight++
		}
	}
	lp.budget.Work += 2 * len(lp.value)
	for j, paid := range reduced {
		doubt := epsilon * (float64(min(tight, len(lp.columns[j]))+2)*gross[j] + cost[j])
		reduced[j] = cost[j] - paid - doubt // never above the true reduced cost
		at := lp.lower[j]
		if reduced[j] < 0 {
			at = lp.upper[j]
		}
		if at != 0 {
			bound += reduced[j] * at
			noise += math.Abs(bound) + math.Abs(reduced[j]*at)
		}
	}
	bound -= 2 * epsilon * noise
	if math.IsNaN(bound) || math.IsInf(bound, 0) {
		clear(reduced)
		return 0
	}
	return bound
}

// refutes reports whether the row of the inverse for a variable that is out of bounds is a Farkas
// ray: multipliers that bound the cost above 0 even if everything is free.
func (lp *LP) refutes(v int32) bool {
	n, sign := len(lp.cost), math.Copysign(1, lp.excess(v))
	ray := make([]float64, len(lp.rows))
	for _, i := range lp.rho.indexes {
		ray[i] = sign * lp.rho.at[i]
	}
	if int(v) >= n {
		ray[int(v)-n] = 1
	}
	return lp.boundAt(make([]float64, n), ray, make([]float64, n)) > 0
}

// refresh works out all values and reduced costs anew, so that rounding does not pile up.
func (lp *LP) refresh() {
	n := len(lp.cost)
	lacks := &lp.scratch
	lacks.clear()
	for i, row := range lp.rows {
		if !lp.basic[n+i] {
			lacks.add(int32(i), row.Violation(lp.value))
		}
	}
	lp.objective, lp.pivots = 0, 0
	for j := range n {
		lp.value[j] += dot(lp.inverse.rows[j], lacks.at)
		lp.objective += lp.perturbed[j] * lp.value[j]
		lp.reduced[j] = 0
		if !lp.basic[j] {
			lp.reduced[j] = lp.perturbed[j]
			for _, t := range lp.columns[j] {
				lp.reduced[j] -= float64(t.Weight) * lp.reduced[lp.surplus(t.Index)]
			}
		}
		lp.budget.Work += 3*len(lp.columns[j]) + len(lp.inverse.rows[j])
		lp.suspect(int32(j))
	}
	for i, row := range lp.rows {
		if lp.basic[n+i] {
			lp.value[n+i] = -row.Violation(lp.value)
			lp.suspect(int32(n + i))
		}
	}
}
