package search

import (
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/simplex"
)

// ceiling is the objective past which a node is sure to be cut off.
func (t *tree) ceiling() float64 {
	if t.Whole {
		return t.cutoff - 0.99
	}
	return t.cutoff
}

// optimise solves the relaxation as it stands, and returns its bound before lifting.
func (t *tree) optimise() float64 {
	status := t.lp.Solve(t.ceiling(), math.MaxInt)
	bound := t.lp.Bound(t.reduced)
	if status == simplex.Beyond && t.lift(bound) < t.cutoff {
		status = t.lp.Solve(math.Inf(1), math.MaxInt)
		bound = t.lp.Bound(t.reduced)
	}
	if status == simplex.Infeasible {
		return math.Inf(1)
	}
	return bound
}

// relax raises a node's bound to that of its relaxation, lazy rows included, and
// returns that before lifting. Once rows stop paying, a point with fractions is
// better branched on.
func (t *tree) relax(n *node) float64 {
	const fairPart = 0.01
	patience, before := 2, 0.0
	if n.parent == nil {
		patience = 30
	}
	for {
		bound := t.optimise()
		n.bound = max(n.bound, t.lift(bound))
		if t.lazy == nil {
			return bound
		}
		least := min(n.bound, t.cutoff)
		if len(t.open) > 0 {
			least = min(least, t.open[0].bound)
		}
		t.lazy.Raised(least)
		if n.bound >= t.cutoff || t.Meter.Spent() {
			return bound
		}
		if bound-before < fairPart*(t.cutoff-before) {
			patience--
		}
		if before = bound; patience < 0 && !t.whole() {
			return bound
		}
		rows := t.lazy.Separate(t.lp.X())
		if len(rows) == 0 {
			return bound
		}
		t.add(rows)
	}
}

// add adds rows to the relaxation, after shedding the idle ones if they are many.
func (t *tree) add(rows []cover.Row) {
	if t.lp.Rows() > t.crowded {
		t.lp.Shed(len(t.program.Rows))
		t.crowded = 2*t.lp.Rows() + 100
	}
	for _, row := range rows {
		t.lp.Add(row)
	}
}

// strengthen adds cutting planes to the root while they close a fair part of its
// gap, and looks for answers on the way. It returns the new bound before lifting.
func (t *tree) strengthen(root *node, bound float64) float64 {
	const patience, fairPart = 3, 0.02
	for idle := 0; root.bound < t.cutoff; {
		t.offer(t.round(t.lp.X()))
		if root.bound >= t.cutoff || idle == patience || t.Meter.Spent() {
			break
		}
		planes := t.lp.Planes(t.program.Most, 20+len(t.program.Rows)/2)
		if len(planes) == 0 {
			break
		}
		t.add(planes)
		before := bound
		if bound = t.relax(root); bound-before < fairPart*(t.cutoff-before) {
			idle++
		}
	}
	if root.bound < t.cutoff && t.lazy == nil {
		t.lp.Shed(len(t.program.Rows))
		t.hunt()
	}
	return bound
}

// hunt searches near the relaxation's point and the best answer: the columns on
// which the two agree are closed, and the rest mostly falls into small parts.
func (t *tree) hunt() {
	const leastColumns = 40
	if t.hunting || len(t.best) < leastColumns {
		return
	}
	t.hunting = true
	for before := math.Inf(1); t.cost < before && !t.Meter.Spent(); {
		before = t.cost
		lower, upper := slices.Clone(t.best), slices.Clone(t.best)
		for j, value := range t.lp.X() {
			copies, fraction := cover.Floor(value)
			lower[j] = max(0, min(lower[j], copies))
			upper[j] = min(t.program.Most[j], max(upper[j], copies+int(math.Ceil(fraction))))
		}
		t.Meter.Within(2000*t.program.Size(), func() { t.offer(t.solveWithin(t, lower, upper).X) })
	}
	t.hunting = false
}
