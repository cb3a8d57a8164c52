package search

import (
	"container/heap"
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/simplex"
)

// vain is the work that a lazy search has spent to little or no effect.
type vain struct{ separating, rounding int }

// separatingShare and roundingShare are the percentages of the useful work that may be spent in vain.
const separatingShare, roundingShare = 50, 10

// affords reports whether some vain work is at most the given percentage of all useful work.
func (t *tree) affords(work, percent int) bool {
	const allowance = 1 << 20
	useful := t.Budget.Work - t.began - t.vain.separating - t.vain.rounding
	return work <= allowance+useful/100*percent
}

// roundPoint looks for an answer near the relaxation's point. At a fractional one it does so only
// while that stays a small part of a lazy search.
func (t *tree) roundPoint() {
	if t.lazy != nil && !t.affords(t.vain.rounding, roundingShare) && !t.integral() {
		return
	}
	start, before := t.Budget.Work, t.cost
	t.updateIncumbent(t.round(t.lp.X()))
	if t.cost == before {
		t.vain.rounding += t.Budget.Work - start
	}
}

// rins is relaxation-induced neighbourhood search: it fixes the columns on which the relaxation's
// point and the incumbent agree, and searches the rest, which mostly falls into small components.
func (t *tree) rins() {
	const leastColumns, effort = 40, 500
	if t.inRINS || len(t.incumbent) < leastColumns {
		return
	}
	t.inRINS = true
	for before := math.Inf(1); t.cost < before && !t.Budget.Spent(); {
		before = t.cost
		lower, upper := slices.Clone(t.incumbent), slices.Clone(t.incumbent)
		for j, value := range t.lp.X() {
			copies, fraction := cover.Floor(value)
			lower[j] = max(0, min(lower[j], copies))
			upper[j] = min(t.program.Upper[j], max(upper[j], copies+int(math.Ceil(fraction))))
		}
		t.Budget.Within(effort*t.size, func() { t.searchSplit(t.newSplit(lower, upper), (*tree).run) })
	}
	t.inRINS = false
}

// estimate works on the gap without pivoting. A search that has restarted hands the task down to
// its components, with work in proportion to their size.
func (t *tree) estimate() {
	if !t.unfinished() {
		return
	}
	left := t.Budget.Limit - t.Budget.Work
	if n := t.open[0]; n.split != nil && n.parent == nil {
		t.advance(n, func(sub *tree) { t.Budget.Within(left/t.size*sub.size, sub.estimate) })
		heap.Fix(&t.open, 0)
		return
	}
	if t.solved {
		left >>= min(t.failures, 2) // the rest is better spent on pivots
	} else {
		left /= 2
		t.Budget.Within(left, func() { t.floor = max(t.floor, t.roundUp(simplex.VolumeBound(t.program, t.cost, t.Budget))) })
	}
	if t.unfinished() {
		t.Budget.Within(left, t.searchLocally)
	}
}

func (t *tree) searchLocally() {
	before := t.cost
	t.updateIncumbent(t.round(floats(cover.LocalSearch(t.program, t.incumbent, t.Budget))))
	t.failures++
	if t.cost < before {
		t.failures = 0
	}
}
