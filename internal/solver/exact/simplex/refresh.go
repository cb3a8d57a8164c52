package simplex

import (
	"wellspring/internal/solver/exact/cover"
)

// worn reports whether the updates have come to cost more than a refresh, or are too many to trust.
func (lp *LP) worn() bool {
	const overhead = 2000
	return lp.inverse.updateWork > lp.refreshWork+overhead || lp.inverse.updates() > 100+len(lp.inverse.diagonal)/4
}

// refresh factorises the kernel and works out all reduced costs and values anew, so that rounding
// does not pile up. A singular basis is given up. The LP stays stale if the budget runs out first.
func (lp *LP) refresh() {
	start := lp.budget.Work
	lp.stale = !lp.factorise()
	if lp.stale {
		if !lp.budget.Spent() {
			lp.restart()
			lp.refresh()
		}
		return
	}
	lp.hide()
	corrected := lp.refreshMultipliers()
	if corrected > 1e-9*lp.objective {
		lp.refreshMultipliers()
	}
	lp.refreshColumns()
	lp.refreshValues()
	lp.budget.Work += 4 * len(lp.value)
	lp.refreshWork = lp.budget.Work - start
}

func (lp *LP) factorise() bool {
	f, n := &lp.factoriser, len(lp.cost)
	f.rows.names, f.columns.names = f.rows.names[:0], f.columns.names[:0]
	place := lp.inverse.rows.slot // free until the factoriser resets it
	for i, basic := range lp.basic[n:] {
		place[i] = none
		if !basic {
			place[i] = int32(len(f.rows.names))
			f.rows.names = append(f.rows.names, int32(i))
		}
	}
	f.columns.reset()
	for j, column := range lp.columns {
		if !lp.basic[j] {
			continue
		}
		lp.budget.Work += len(column)
		for _, t := range column {
			if place[t.Index] != none {
				f.columns.push(place[t.Index], float64(t.Weight))
			}
		}
		f.columns.endLine()
		f.columns.names = append(f.columns.names, int32(j))
	}
	return f.factorise()
}

// hide hides the columns that cannot enter, if that gains enough or a hidden one is needed.
func (lp *LP) hide() {
	idle := func(j int) bool { return !lp.basic[j] && lp.lower[j] == lp.upper[j] }
	needed, shown, spare := false, 0, 0
	for j, column := range lp.columns {
		switch {
		case lp.hidden[j]:
			needed = needed || !idle(j)
		case idle(j):
			spare += len(column)
		default:
			shown += len(column)
		}
	}
	if !needed && 8*spare <= shown {
		return
	}
	for j := range lp.hidden {
		lp.hidden[j] = idle(j)
	}
	lp.show()
}

// show lists the visible terms of all rows.
func (lp *LP) show() {
	lp.visible = emptied(lp.visible, len(lp.rows))
	for j, column := range lp.columns {
		if lp.hidden[j] {
			continue
		}
		lp.budget.Work += len(column)
		for _, t := range column {
			lp.visible[t.Index] = append(lp.visible[t.Index], cover.Term{Index: int32(j), Weight: t.Weight})
		}
	}
}

// refreshMultipliers corrects the multipliers so that the basic columns have no reduced cost, by
// one step of iterative refinement. It returns the largest that they had.
func (lp *LP) refreshMultipliers() float64 {
	multipliers, errors := lp.reduced[len(lp.cost):], &lp.byColumn
	errors.clear()
	largest := 0.0
	for _, j := range lp.inverse.columns.index {
		left := lp.perturbed[j]
		for _, t := range lp.columns[j] {
			left -= float64(t.Weight) * multipliers[t.Index]
		}
		lp.budget.Work += len(lp.columns[j])
		errors.add(j, left)
		largest = max(largest, left, -left)
	}
	if largest == 0 {
		return 0
	}
	for _, j := range errors.indexes {
		errors.at[j] /= largest // so that what is negligible does not depend on the unit of cost
	}
	lp.solveRows(errors, &lp.rho)
	for _, i := range lp.rho.indexes {
		multipliers[i] = max(0, multipliers[i]+largest*lp.rho.at[i])
	}
	return largest
}

// refreshColumns works out the reduced costs, and puts each nonbasic column at its cheaper bound.
func (lp *LP) refreshColumns() {
	copy(lp.reduced, lp.perturbed)
	for _, i := range lp.inverse.rows.index {
		y := lp.reduced[lp.surplus(i)]
		lp.budget.Work += len(lp.visible[i])
		for _, t := range lp.visible[i] {
			lp.reduced[t.Index] -= y * float64(t.Weight)
		}
	}
	tolerance := 4 * lp.dualTolerance()
	for j := range int32(len(lp.cost)) {
		if lp.basic[j] {
			lp.reduced[j] = 0
		} else {
			lp.value[j] = lp.cheaperBound(j, tolerance)
		}
	}
	lp.moved.clear()
}

// refreshValues corrects the basic variables so that the tight rows have no surplus.
func (lp *LP) refreshValues() {
	surpluses := lp.value[len(lp.cost):]
	for i, r := range lp.rows {
		surpluses[i] = -float64(r.Need)
	}
	for j, value := range lp.X() {
		if value == 0 {
			continue
		}
		lp.budget.Work += len(lp.columns[j])
		for _, t := range lp.columns[j] {
			surpluses[t.Index] += value * float64(t.Weight)
		}
	}
	lp.byRow.clear()
	for _, i := range lp.inverse.rows.index {
		lp.byRow.add(i, -surpluses[i])
		surpluses[i] = 0
	}
	lp.solveColumns(&lp.byRow, &lp.direction.columns)
	lp.spread(&lp.direction)
	lp.move(&lp.direction, 1)
	lp.objective = 0
	for j, value := range lp.X() {
		lp.objective += lp.perturbed[j] * value
	}
	lp.suspectAll()
}
