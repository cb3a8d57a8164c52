package search

import (
	"math"
	"slices"
	"sort"
)

// duals is a bound, not rounded up, with the reduced costs that go with it.
type duals struct {
	bound   float64
	reduced []float64
}

// reach narrows a column to the values at which a bound, raised by the column's reduced cost, stays
// below the cutoff. It is given the interval that the column had when the bound was found.
func (t *tree) reach(d duals, s interval) interval {
	reduced := d.reduced[s.column]
	hopeless := func(steps int) bool {
		const shade = 1 - 0x1p-50 // for the rounding of this very sum
		return t.roundUp((d.bound+math.Abs(reduced)*float64(steps)*shade)*shade) >= t.cutoff
	}
	if s.lower == s.upper || !hopeless(s.upper-s.lower) {
		return s
	}
	steps := max(0, sort.Search(s.upper-s.lower, hopeless)-1)
	if reduced > 0 {
		return interval{s.column, s.lower, s.lower + steps}
	}
	return interval{s.column, s.upper - steps, s.upper}
}

// fixByReducedCost narrows the columns of the node at hand, whose bound has just been found.
func (t *tree) fixByReducedCost(n *node, bound float64) {
	if t.plain() {
		return
	}
	t.Budget.Work += 2 * len(t.lower)
	before := len(n.narrowed)
	for j, lower := range t.lower {
		if upper := t.upper[j]; lower < upper {
			if s := t.reach(duals{bound, t.reduced}, interval{j, lower, upper}); s.lower > lower || s.upper < upper {
				t.narrow(n, s)
			}
		}
	}
	if len(n.narrowed) > before {
		t.logFixing(n)
	}
}

// rootFixing keeps the root's reduced costs, so that each better answer fixes more columns for the
// whole tree.
type rootFixing struct {
	duals
	lower, upper []int   // the root's bounds, as narrowed so far
	cutoff       float64 // for which they were narrowed
}

func (t *tree) keepRoot(root *node, bound float64) {
	t.logFixing(root)
	t.root = rootFixing{duals{bound, slices.Clone(t.reduced)}, slices.Clone(t.lower), slices.Clone(t.upper), t.cutoff}
}

// refixRoot narrows the root's bounds if the cutoff has fallen, and reports whether it has.
func (t *tree) refixRoot() bool {
	r := &t.root
	if t.cutoff >= r.cutoff || t.plain() {
		return false
	}
	r.cutoff = t.cutoff
	t.Budget.Work += 2 * len(r.lower)
	for j := range r.lower {
		s := t.reach(r.duals, interval{j, r.lower[j], r.upper[j]})
		r.lower[j], r.upper[j] = s.lower, s.upper
	}
	return true
}
