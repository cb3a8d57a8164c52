package simplex

import "math"

// Status is how Solve ended.
type Status int

// The statuses. Bound is valid after each.
const (
	Optimal    Status = iota
	Infeasible        // no point meets the rows and bounds; this is proven
	CutOff            // the objective has passed the given ceiling
	Unfinished        // the budget or the pivots ran out, or rounding could not be overcome
)

const (
	none = -1

	feasibilityTolerance = 1e-7 // by how much a value may pass its bound
	leastPivot           = 1e-8 // smaller pivots are not trusted
)

// Solve pivots until the point is optimal for the rows outside the pool, at most the given number
// of times.
func (lp *LP) Solve(ceiling float64, pivots int) Status {
	status := lp.iterate(ceiling, pivots, true)
	if status == Optimal {
		lp.age()
	}
	return status
}

// iterate is the loop of Solve. Unless it may refresh, it leaves the factors as they are.
func (lp *LP) iterate(ceiling float64, pivots int, mayRefresh bool) Status {
	for restarts := 0; ; pivots-- {
		if mayRefresh && (lp.stale || lp.worn()) {
			lp.refresh()
		}
		if lp.stale {
			return Unfinished
		}
		lp.settle()
		leaving := lp.chooseLeaving()
		switch {
		case leaving == none:
			return Optimal
		case lp.objective > ceiling:
			return CutOff
		case pivots <= 0 || restarts > 2 || lp.budget.Spent():
			return Unfinished
		}
		pivoted := lp.pivot(leaving)
		switch {
		case pivoted:
		case lp.refutes(leaving):
			return Infeasible
		case lp.inverse.updates() > 0 || !mayRefresh:
			lp.stale = true
		default:
			lp.restart()
			restarts++
		}
	}
}

// pivot brings a basic variable to the bound that it has passed and takes it out
// of the basis. It reports false, and changes nothing, if it finds no sound way to.
func (lp *LP) pivot(leaving int32) bool {
	n, excess := int32(len(lp.cost)), lp.excess(leaving)
	target := math.Round(lp.value[leaving] - excess)
	lp.findRho(leaving)
	lp.findAlpha(leaving)
	entering, flips := lp.chooseEntering(excess)
	if entering == none {
		return false
	}
	lp.findDirection(entering)
	rate, again := pick(entering, &lp.alpha, &lp.rho), pick(leaving, &lp.direction.columns, &lp.direction.rows)
	if !(math.Abs(rate-again) <= 1e-7*math.Abs(rate)) {
		return false
	}
	lp.updateWeights(entering, leaving, rate)
	for _, p := range flips {
		lp.shift(p.variable, lp.lower[p.variable]+lp.upper[p.variable]-lp.value[p.variable])
	}
	lp.settle()

	step := (target - lp.value[leaving]) / again
	lp.move(&lp.direction, step)
	if entering >= n {
		lp.value[entering] = step
	}
	lp.value[leaving] = target
	lp.objective += step * lp.reduced[entering]
	lp.updateReducedCosts(entering, leaving, rate, excess)

	if leaving >= n {
		lp.rho.add(leaving-n, -1)
	}
	lp.inverse.update(&lp.direction.columns, &lp.rho, -1/rate)
	lp.budget.Work += 30 + 2*(len(lp.direction.columns.indexes)+len(lp.rho.indexes))
	lp.basic[entering], lp.basic[leaving] = true, false
	lp.suspect(entering)
	return true
}

// pick returns a variable's entry from a pair of vectors.
func pick(v int32, byColumn, byRow *vector) float64 {
	if row := int(v) - len(byColumn.at); row >= 0 {
		return byRow.at[row]
	}
	return byColumn.at[v]
}

// updateReducedCosts moves the multipliers until the entering variable has no reduced cost. If
// noise has given that the wrong sign, they stay.
func (lp *LP) updateReducedCosts(entering, leaving int32, rate, excess float64) {
	price := lp.reduced[entering] / rate
	if price*excess > 0 {
		price = 0
	}
	reduced, alpha := lp.reduced, lp.alpha.at
	for _, j := range lp.alpha.indexes {
		reduced[j] -= price * alpha[j]
	}
	for _, i := range lp.rho.indexes {
		reduced[lp.surplus(i)] -= price * lp.rho.at[i]
	}
	reduced[entering], reduced[leaving] = 0, price
}

// solveRows multiplies a vector by column with the inverse, and sets out, by tight row. It drops
// the nonbasic columns from the vector.
func (lp *LP) solveRows(byColumn, out *vector) {
	byColumn.keep(lp.basic, true)
	lp.budget.Work += lp.inverse.solve(&lp.inverse.columns, &lp.inverse.rows, byColumn, out)
	out.keep(lp.basic[len(lp.cost):], false)
}

// solveColumns sets out to how the basic columns move if the tight rows' surpluses move by byRow.
// It drops the other rows from that.
func (lp *LP) solveColumns(byRow, out *vector) {
	byRow.keep(lp.basic[len(lp.cost):], false)
	lp.budget.Work += lp.inverse.solve(&lp.inverse.rows, &lp.inverse.columns, byRow, out)
	out.keep(lp.basic, true)
}

// findRho sets rho, by tight row: how fast a basic variable rises with that row's surplus. It sets
// the variable's weight too.
func (lp *LP) findRho(v int32) {
	lp.byColumn.clear()
	weight := 0.0
	if row := int(v) - len(lp.cost); row >= 0 {
		lp.budget.Work += len(lp.visible[row]) / 2
		for _, t := range lp.visible[row] {
			if lp.basic[t.Index] {
				lp.byColumn.add(t.Index, float64(t.Weight))
			}
		}
		weight = 1
	} else {
		lp.byColumn.add(v, 1)
	}
	lp.solveRows(&lp.byColumn, &lp.rho)
	for _, i := range lp.rho.indexes {
		weight += lp.rho.at[i] * lp.rho.at[i]
	}
	lp.weight[v] = weight
}

// findAlpha sets alpha, by nonbasic column: how fast v, whose rho is set, rises with it. The
// entries of the other basic columns are 0 but for noise.
func (lp *LP) findAlpha(v int32) {
	lp.byRow.clear()
	for _, i := range lp.rho.indexes {
		lp.byRow.add(i, -lp.rho.at[i])
	}
	if row := v - int32(len(lp.cost)); row >= 0 {
		lp.byRow.add(row, 1)
	}
	lp.budget.Work += lp.alpha.combine(lp.visible, &lp.byRow)
}

// findDirection sets direction: how fast each basic variable rises with the nonbasic v, and v
// itself if it is a column. It also sets tau, the motion that rho would cause, for the weights.
func (lp *LP) findDirection(v int32) {
	row := v - int32(len(lp.cost))
	lp.byRow.clear()
	if row >= 0 {
		lp.byRow.add(row, 1)
	} else {
		lp.pull(v, 1)
	}
	lp.solveColumns(&lp.byRow, &lp.direction.columns)
	if row < 0 {
		lp.direction.columns.add(v, 1)
	}
	d, tau := &lp.direction, &lp.tau
	lp.solveColumns(&lp.rho, &tau.columns)
	lp.budget.Work += combineBoth(&d.rows, &tau.rows, lp.columns, &d.columns, &tau.columns)
}

// pull adds to byRow what the basic columns must make up in the tight rows if column j takes a step.
func (lp *LP) pull(j int32, step float64) {
	lp.budget.Work += len(lp.columns[j])
	for _, t := range lp.columns[j] {
		if !lp.basic[lp.surplus(t.Index)] {
			lp.byRow.add(t.Index, -step*float64(t.Weight))
		}
	}
}

// spread works out the surpluses' part of a motion from the columns'. The entries of the tight
// rows mean nothing.
func (lp *LP) spread(m *motion) { lp.budget.Work += m.rows.combine(lp.columns, &m.columns) }

// settle lets the basic variables follow the nonbasic columns that have moved.
func (lp *LP) settle() {
	if lp.stale || len(lp.moved.indexes) == 0 {
		return
	}
	m := &lp.tau
	lp.byRow.clear()
	for _, j := range lp.moved.indexes {
		lp.pull(j, lp.moved.at[j])
	}
	lp.solveColumns(&lp.byRow, &m.columns)
	basics := len(m.columns.indexes)
	for _, j := range lp.moved.indexes {
		m.columns.add(j, lp.moved.at[j])
	}
	lp.spread(m)
	for _, j := range m.columns.indexes[basics:] {
		m.columns.at[j] = 0 // it has moved already
	}
	lp.move(m, 1)
	lp.moved.clear()
}

// move takes a step along a motion.
func (lp *LP) move(m *motion, step float64) {
	for _, j := range m.columns.indexes {
		lp.value[j] += step * m.columns.at[j]
		lp.suspect(j)
	}
	n := len(lp.cost)
	surpluses, basic := lp.value[n:], lp.basic[n:]
	for _, i := range m.rows.indexes {
		if !basic[i] {
			continue
		}
		surpluses[i] += step * m.rows.at[i]
		if surpluses[i] < -feasibilityTolerance {
			lp.suspect(int32(n) + i)
		}
	}
	lp.budget.Work += 2*len(m.columns.indexes) + len(m.rows.indexes)
}
