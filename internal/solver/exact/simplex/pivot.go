package simplex

import (
	"math"

	"wellspring/internal/solver/exact/cover"
)

// Status is how Solve ended.
type Status int

// The statuses. Bound is valid after each.
const (
	Optimal    Status = iota
	Infeasible        // no point meets the rows and bounds; this is proven
	CutOff            // the objective has passed the given ceiling
	Unfinished        // the budget, the pivots or the memory ran out
)

const (
	none = -1

	feasibilityTolerance = 1e-7    // by how much a value may pass its bound
	leastPivot           = 1e-7    // smaller pivots are not trusted
	maxEntries           = 1 << 24 // of the inverse: about 400 MB
)

// Solve pivots until the point is optimal, at most the given number of times.
func (lp *LP) Solve(ceiling float64, pivots int) Status {
	for restarts := 0; ; pivots-- {
		if lp.pivots > 200+len(lp.rows) {
			lp.refresh()
		}
		leaving := lp.chooseLeaving()
		switch {
		case leaving == none:
			return Optimal
		case lp.objective > ceiling:
			return CutOff
		case pivots <= 0 || restarts > 2 || lp.inverse.entries > maxEntries || lp.budget.Spent():
			return Unfinished
		}
		pivoted := lp.pivot(leaving)
		switch {
		case pivoted:
		case lp.refutes(leaving):
			return Infeasible
		default: // rounding has spoilt the inverse
			lp.restart()
			restarts++
		}
	}
}

// excess is how far a variable lies above its upper bound or, if negative, below its lower one.
func (lp *LP) excess(v int32) float64 {
	switch x := lp.value[v]; {
	case x < lp.lower[v]-feasibilityTolerance:
		return x - lp.lower[v]
	case x > lp.upper[v]+feasibilityTolerance:
		return x - lp.upper[v]
	}
	return 0
}

func (lp *LP) suspect(v int32) {
	if !lp.listed[v] && lp.excess(v) != 0 {
		lp.listed[v] = true
		lp.suspects = append(lp.suspects, v)
	}
}

// chooseLeaving is partial Devex pricing: of the next few variables that are out of bounds, it
// returns the one with the largest weighted excess.
func (lp *LP) chooseLeaving() int32 {
	const sample = 128
	best, score := int32(none), 0.0
	for seen := 0; seen < min(sample, len(lp.suspects)); {
		if lp.cursor >= len(lp.suspects) {
			lp.cursor = 0
		}
		lp.budget.Work += 2
		v := lp.suspects[lp.cursor]
		excess := lp.excess(v)
		if excess == 0 {
			last := len(lp.suspects) - 1
			lp.suspects[lp.cursor], lp.listed[v] = lp.suspects[last], false
			lp.suspects = lp.suspects[:last]
			continue
		}
		if s := excess * excess / lp.weight[v]; s > score || best == none {
			best, score = v, s
		}
		lp.cursor++
		seen++
	}
	return best
}

// pivot brings a basic variable to the bound that it has passed and takes it out
// of the basis. It reports false, and changes nothing, if it finds no sound way to.
func (lp *LP) pivot(leaving int32) bool {
	excess := lp.excess(leaving)
	lp.findRho(leaving)
	lp.findAlpha(leaving)
	entering := lp.chooseEntering(math.Copysign(1, -excess))
	if entering == none {
		return false
	}
	lp.findDirection(entering)
	rate := lp.alpha.at[entering]
	if math.Abs(rate-lp.direction.at[leaving]) > 1e-6*math.Abs(rate) {
		return false
	}
	lp.move(entering, -excess/rate)
	lp.value[leaving] = math.Round(lp.value[leaving])

	price := lp.reduced[entering] / rate
	for _, v := range lp.alpha.indexes {
		lp.reduced[v] -= price * lp.alpha.at[v]
	}
	lp.reduced[entering], lp.reduced[leaving] = 0, price
	lp.basic[entering], lp.basic[leaving] = true, false
	lp.updateBasis(entering, leaving, rate)
	lp.pivots++
	return true
}

// findRho sets rho, by tight row: how fast a basic variable rises with that row's surplus.
func (lp *LP) findRho(v int32) {
	lp.rho.clear()
	terms := []cover.Term{{Index: v, Weight: 1}}
	if row := int(v) - len(lp.cost); row >= 0 {
		terms = lp.rows[row].Terms
	}
	for _, t := range terms {
		entries := lp.inverse.rows[t.Index]
		lp.budget.Work += 1 + len(entries)
		for _, e := range entries {
			lp.rho.add(e.row, float64(t.Weight)*e.value)
		}
	}
	lp.rho.tidy()
}

// findAlpha sets alpha, by nonbasic variable: how fast v, whose rho is set, rises with it.
func (lp *LP) findAlpha(v int32) {
	lp.alpha.clear()
	spread := func(terms []cover.Term, factor float64) {
		lp.budget.Work += 2 * len(terms)
		for _, t := range terms {
			if !lp.basic[t.Index] {
				lp.alpha.add(t.Index, factor*float64(t.Weight))
			}
		}
	}
	if row := int(v) - len(lp.cost); row >= 0 {
		spread(lp.rows[row].Terms, 1)
	}
	for _, i := range lp.rho.indexes {
		lp.alpha.add(lp.surplus(i), lp.rho.at[i])
		spread(lp.rows[i].Terms, -lp.rho.at[i])
	}
}

// chooseEntering is the dual ratio test. It returns the variable that moves the leaving one up
// (sign 1) or down (sign -1) most cheaply, and of those that tie, the one with the largest pivot.
func (lp *LP) chooseEntering(sign float64) int32 {
	const tie = 1e-12
	best, least, fastest := int32(none), math.Inf(1), 0.0
	for _, v := range lp.alpha.indexes {
		rate, cost := sign*lp.alpha.at[v], lp.reduced[v]
		switch {
		case rate > leastPivot && lp.value[v] < lp.upper[v]:
		case rate < -leastPivot && lp.value[v] > lp.lower[v]:
			rate, cost = -rate, -cost
		default:
			continue
		}
		if cost > least*rate*(1+tie) {
			continue
		}
		if ratio := max(cost, 0) / rate; ratio < least*(1-tie) || rate > fastest {
			best, least, fastest = v, ratio, rate
		}
	}
	return best
}

// findDirection sets direction: how fast each basic variable, and v itself, rises with the nonbasic v.
func (lp *LP) findDirection(v int32) {
	d, push := &lp.direction, &lp.scratch
	d.clear()
	push.clear()
	if row := v - int32(len(lp.cost)); row >= 0 {
		push.add(row, 1)
	} else {
		for _, t := range lp.columns[v] {
			if !lp.basic[lp.surplus(t.Index)] {
				push.add(t.Index, -float64(t.Weight))
			}
		}
	}
	for _, i := range push.indexes {
		lp.budget.Work += len(lp.inverse.holders[i])
		for _, j := range lp.inverse.holders[i] {
			if !d.has[j] {
				lp.budget.Work += len(lp.inverse.rows[j])
				d.add(j, dot(lp.inverse.rows[j], push.at))
			}
		}
	}
	d.add(v, 1)
	d.tidy()
	for _, j := range d.indexes {
		if int(j) >= len(lp.cost) {
			continue
		}
		lp.budget.Work += 2 * len(lp.columns[j])
		rate := d.at[j]
		for _, t := range lp.columns[j] {
			if s := lp.surplus(t.Index); lp.basic[s] {
				d.add(s, rate*float64(t.Weight))
			}
		}
	}
}

// move takes a step along the direction of v.
func (lp *LP) move(v int32, step float64) {
	for _, u := range lp.direction.indexes {
		lp.value[u] += step * lp.direction.at[u]
		lp.suspect(u)
	}
	lp.objective += step * lp.reduced[v]
}

// updateBasis brings the inverse and the weights up to date with a pivot.
func (lp *LP) updateBasis(entering, leaving int32, rate float64) {
	n, inv := int32(len(lp.cost)), &lp.inverse
	length := 0.0
	for _, i := range lp.rho.indexes {
		length += lp.rho.at[i] * lp.rho.at[i]
	}
	if leaving >= n {
		length++
	} else {
		inv.empty(leaving)
	}
	lp.weight[entering] = 0
	for _, v := range lp.direction.indexes {
		factor := lp.direction.at[v] / rate
		if w := factor * factor * length; w > lp.weight[v] {
			lp.weight[v] = w
		}
		if v >= n || v == leaving {
			continue
		}
		lp.budget.Work += len(inv.rows[v]) + len(lp.rho.indexes)
		inv.subtract(v, factor, &lp.rho)
		if leaving >= n {
			inv.set(v, leaving-n, factor)
		}
	}
	if entering >= n {
		inv.expel(entering - n)
	}
	if inv.cluttered() {
		inv.relist()
	}
}
