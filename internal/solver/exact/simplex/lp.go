// Package simplex solves the linear relaxation of a program by the dual simplex method, and goes on
// from where it was after rows or bounds change. The rows may be signed.
//
// It prices by dual steepest edge (Forrest and Goldfarb, 1992), and its ratio test flips bounds.
// Only the kernel of the basis is factorised: the tight rows at the basic columns. So a new row
// needs no new factors. Nothing that is proven rests on their accuracy: Bound, the test of
// infeasibility and the cutting planes are valid whatever the multipliers are.
package simplex

import (
	"math"
	"sync"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/work"
)

// LP is a linear program with a dual feasible basis. Its variables are the
// columns, from 0, and after them each row's surplus.
type LP struct {
	cost      []float64 // by column
	perturbed []float64 // by column: a little off cost, which breaks ties
	rows      []*row
	columns   [][]cover.Term
	pool      pool

	// A column that is fixed and not basic cannot enter, so it may be hidden from the pivots.
	hidden  []bool         // by column; the reduced cost of a hidden one is not kept up
	visible [][]cover.Term // by row: its terms in the other columns

	state
	lower, upper []float64 // by variable
	moved        vector    // by column: the steps of nonbasic ones that the basic variables have yet to follow
	suspects     suspects

	inverse     inverse
	factoriser  factoriser
	stale       bool // refresh must come before the next pivot
	refreshWork int  // what the last refresh took

	ray      []float64 // by row: the last Farkas ray
	rayBound float64   // what it shows if everything is free

	workspace
	budget *work.Budget
}

// state is what a pivot changes, beside the inverse. Its lists are by variable.
type state struct {
	value     []float64
	reduced   []float64 // a surplus's reduced cost is its row's multiplier
	weight    []float64 // the squared length of a basic variable's row of the basis inverse; 0 if unknown
	basic     []bool
	objective float64
}

// workspace is memory that holds nothing from one call to the next.
type workspace struct {
	rho, byRow      vector // by row
	alpha, byColumn vector // by column
	direction, tau  motion
	breakpoints     []breakpoint
	gross           []float64
	saved           state
}

// motion is a change of the columns, and the change of the basic surpluses that comes with it.
type motion struct{ columns, rows vector }

// New returns the relaxation of p, with nothing bought. To break ties, the search
// works with costs that are off by up to the fraction perturbation, and Bound may
// fall short of the optimum by about as much.
func New(p *cover.Program, perturbation float64, budget *work.Budget) *LP {
	n := len(p.Cost)
	lp := released.Get().(*LP)
	lp.reset(n)
	lp.cost, lp.perturbed, lp.budget = p.Cost, perturb(p, perturbation), budget
	lp.factoriser.inverse, lp.factoriser.budget = &lp.inverse, budget
	if len(p.Cost)+len(p.Rows) > tiny {
		lp.reserve(p)
	}
	lp.setRows(lp.pool.admit(p.Rows))
	for j, upper := range p.Upper {
		lp.upper[j] = float64(upper)
	}
	lp.restart()
	return lp
}

// tiny is the most variables of an LP whose memory is used again.
const tiny = 1000

// reserve makes room for the terms of p in two blocks, instead of a list at a time.
func (lp *LP) reserve(p *cover.Program) {
	lp.columns, lp.visible = cover.Transpose(p.Rows, len(p.Cost)), make([][]cover.Term, len(p.Rows))
	block := make([]cover.Term, p.Size())
	for i, r := range p.Rows {
		lp.visible[i], block = block[:0:len(r.Terms)], block[len(r.Terms):]
	}
}

// released holds LPs for their memory, since a run may set up thousands of tiny ones.
var released = sync.Pool{New: func() any { return &LP{} }}

// Release ends the use of the LP and of its X.
func (lp *LP) Release() {
	if len(lp.value) <= tiny {
		released.Put(lp)
	}
}

// reset leaves an LP with the given number of columns, no rows, and nothing of its past but memory.
func (lp *LP) reset(columns int) {
	*lp = LP{
		hidden: zeros(lp.hidden, columns), lower: lp.lower[:0], upper: lp.upper[:0], moved: lp.moved,
		columns: lp.columns, visible: lp.visible,
		state:    state{value: lp.value[:0], reduced: lp.reduced[:0], weight: lp.weight[:0], basic: lp.basic[:0]},
		suspects: suspects{list: lp.suspects.list[:0], listed: lp.suspects.listed[:0]},
		inverse:  lp.inverse, factoriser: lp.factoriser, workspace: lp.workspace,
	}
	for _, v := range []*vector{&lp.moved, &lp.alpha, &lp.byColumn, &lp.direction.columns, &lp.tau.columns} {
		v.at, v.indexes = zeros(v.at, columns), v.indexes[:0]
	}
	lp.inverse.columns.slot = zeros(lp.inverse.columns.slot, columns)
	lp.inverse.rows.filled, lp.inverse.columns.filled = 0, 0
}

// perturb lowers each cost by a random part of the given fraction. A cost of 0 rises instead, by
// still less than the least cost falls.
func perturb(p *cover.Program, fraction float64) []float64 {
	least, free := math.Inf(1), 0.0
	for _, c := range p.Cost {
		if c > 0 {
			least = min(least, c)
		} else {
			free++
		}
	}
	costs := make([]float64, len(p.Cost))
	for j, c := range p.Cost {
		part := fraction * float64(cover.Mix(uint64(j))>>11) / (1 << 53)
		costs[j] = c * (1 - part)
		if c == 0 && !math.IsInf(least, 1) {
			costs[j] = least * part / (math.Sqrt(free) * float64(max(1, p.Upper[j])))
		}
	}
	return costs
}

// restart goes back to the basis in which no row is tight.
func (lp *LP) restart() {
	for v := range lp.value {
		lp.basic[v], lp.value[v], lp.reduced[v], lp.weight[v] = v >= len(lp.cost), lp.lower[v], 0, 1
	}
	lp.stale = true
}

// surplus is the variable of a row.
func (lp *LP) surplus(row int32) int32 { return int32(len(lp.cost)) + row }

// X is the point that Solve reached, by column. It changes with the LP.
func (lp *LP) X() []float64 { return lp.value[:len(lp.cost)] }

// Objective estimates Bound after Solve, in no time and with no promise.
func (lp *LP) Objective() float64 { return lp.objective }

// Restrict sets the bounds of a column.
func (lp *LP) Restrict(column, lower, upper int) {
	j := int32(column)
	lp.lower[j], lp.upper[j] = float64(lower), float64(upper)
	switch {
	case lp.basic[j]:
		lp.suspect(j)
	case lp.hidden[j]:
		lp.stale = true
	default:
		lp.shift(j, lp.cheaperBound(j, 0))
	}
}

// cheaperBound is the bound at which a nonbasic column belongs. If its reduced cost is within the
// tolerance of 0, it stays at the one where it is.
func (lp *LP) cheaperBound(j int32, tolerance float64) float64 {
	if lp.reduced[j] < -tolerance || lp.reduced[j] <= tolerance && lp.value[j] >= lp.upper[j] && lp.value[j] > 0 {
		return lp.upper[j]
	}
	return lp.lower[j]
}

// shift gives a nonbasic column a new value. The basic variables follow at the next settle.
func (lp *LP) shift(j int32, target float64) {
	if step := target - lp.value[j]; step != 0 {
		lp.moved.add(j, step)
		lp.value[j] = target
		lp.objective += step * lp.reduced[j]
	}
}
