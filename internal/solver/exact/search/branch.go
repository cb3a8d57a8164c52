package search

import (
	"cmp"
	"container/heap"
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/simplex"
)

// pseudocost is how much the bound has risen for each unit by which a column was rounded down, and
// up.
type pseudocost struct {
	rise   [2]float64 // summed over the trials
	trials [2]int
}

func (h *pseudocost) record(side int, rise float64) {
	h.rise[side] += rise
	h.trials[side]++
}

// mean is the mean rise on one side, or the fallback if there has been no trial.
func (h *pseudocost) mean(side int, fallback float64) float64 {
	if h.trials[side] == 0 {
		return fallback
	}
	return h.rise[side] / float64(h.trials[side])
}

// origin is the branching that made a node.
type origin struct {
	column, side int
	distance     float64 // by which the column was rounded; 0 once the node has been learnt from
	objective    float64 // of the parent
}

// observe adds to the pseudocosts the objective that a branching has led to.
func (t *tree) observe(o origin, objective float64) {
	rise := max(0, min(objective, t.cutoff)-o.objective) / o.distance
	t.pseudocosts[o.column].record(o.side, rise)
	t.average.record(o.side, rise)
}

// learn observes a node's bound, the first time that it has one.
func (t *tree) learn(n *node, bound float64) {
	if n.origin.distance > 0 && !t.Budget.Spent() {
		t.observe(n.origin, bound)
		n.origin.distance = 0
	}
}

// origins describes the two sides of a choice.
func (t *tree) origins(c choice) [2]origin {
	_, f := cover.Floor(c.value)
	if f == 0 {
		return [2]origin{}
	}
	return [2]origin{{c.column, 0, f, t.lp.Objective()}, {c.column, 1, 1 - f, t.lp.Objective()}}
}

// choice is a column to branch on.
type choice struct {
	column int
	value  float64
	score  float64
}

// sides returns the two ranges into which a choice divides its column.
func (t *tree) sides(c choice) [2]interval {
	j := c.column
	copies, _ := cover.Floor(c.value)
	copies = max(t.lower[j], min(copies, t.upper[j]-1))
	return [2]interval{{j, t.lower[j], copies}, {j, copies + 1, t.upper[j]}}
}

// productScore rates a branching by the product of its two gains, with the lesser one squared. That
// favours those that raise both sides.
func productScore(down, up float64) float64 {
	const least = 1e-4
	lesser := max(min(down, up), least)
	return lesser * lesser * max(down, up, least)
}

// diligence scales the effort of strong branching. A node costs more where it must be separated.
func (t *tree) diligence() int {
	if t.lazy != nil {
		return 2
	}
	return 1
}

// branch divides a node, and returns what visit does.
func (t *tree) branch(n *node) *node {
	best, narrowed := t.choose(n)
	switch {
	case narrowed:
		return n
	case best.column < 0: // one point is left
		t.updateIncumbent(t.round(floats(t.lower)))
		if t.Budget.Spent() {
			heap.Push(&t.open, n)
		}
		return nil
	}
	t.Branchings++
	const maxSavedRows = 1 << 22
	sides, origins := t.sides(best), t.origins(best)
	cases := n.logged.divide(sides)
	later := &node{parent: n, narrowed: sides[:1:1], bound: n.bound, depth: n.depth + 1, origin: origins[0], logged: cases[0]}
	if t.savedRows < maxSavedRows {
		later.basis, t.savedRows = t.lp.Save(), t.savedRows+t.lp.Rows()
	}
	heap.Push(&t.open, later)
	child := &node{parent: n, bound: n.bound, depth: n.depth + 1, origin: origins[1], logged: cases[1]}
	t.narrow(child, sides[1])
	return child
}

func floats(x []int) []float64 {
	values := make([]float64, len(x))
	for j, copies := range x {
		values[j] = float64(copies)
	}
	return values
}

// candidates lists the open columns with fractions, the most promising first. If
// there is none, as when rounding has kept the bound low, any open column will do.
func (t *tree) candidates() []choice {
	if t.pseudocosts == nil {
		t.pseudocosts = make([]pseudocost, len(t.lower))
	}
	var all []choice
	open := choice{column: -1}
	for j, value := range t.lp.X() {
		if t.lower[j] == t.upper[j] {
			continue
		}
		if open.column < 0 || t.program.Cost[j]*value > open.score {
			open = choice{j, value, t.program.Cost[j] * value}
		}
		if _, f := cover.Floor(value); f > 0 {
			h, cost := &t.pseudocosts[j], t.program.Cost[j]
			down, up := h.mean(0, t.average.mean(0, cost)), h.mean(1, t.average.mean(1, cost))
			all = append(all, choice{j, value, productScore(down*f, up*(1-f))})
		}
	}
	if len(all) == 0 {
		return []choice{open}
	}
	if t.lazy != nil && t.Priority != nil {
		first := slices.MaxFunc(all, func(a, b choice) int { return t.Priority[a.column] - t.Priority[b.column] })
		all = slices.DeleteFunc(all, func(c choice) bool { return t.Priority[c.column] < t.Priority[first.column] })
	}
	t.Budget.Work += len(t.lower) + 20*len(all)
	slices.SortStableFunc(all, func(a, b choice) int { return cmp.Compare(b.score, a.score) })
	return all
}

// choose picks the column to branch on, by reliability branching: pseudocosts where a column has
// enough of them, and strong branching where not. If strong branching prunes one side, it narrows
// the node to the other instead.
func (t *tree) choose(n *node) (best choice, narrowed bool) {
	const reliable, patience = 2, 4
	all := t.candidates()
	if len(all) == 1 {
		return all[0], false
	}
	base, idle := t.lp.Objective(), 0
	best = choice{column: all[0].column, value: all[0].value}
	for _, c := range all {
		idle++
		if idle > patience*t.diligence() || t.Budget.Spent() {
			break
		}
		if h := &t.pseudocosts[c.column]; min(h.trials[0], h.trials[1]) < reliable {
			var rise [2]float64
			sides, origins := t.sides(c), t.origins(c)
			for k, side := range sides {
				objective, hopeless, why := t.strongBranch(side)
				t.observe(origins[k], objective)
				if hopeless {
					if n.logged != nil {
						cases := n.logged.divide(sides)
						*cases[k], n.logged = why, cases[1-k]
					}
					t.narrow(n, sides[1-k])
					return c, true
				}
				rise[k] = max(0, objective-base)
			}
			c.score = productScore(rise[0], rise[1])
		}
		if c.score > best.score {
			best, idle = c, 0
		}
	}
	return best, false
}

// strongBranch estimates the bound on one side of a branching by a few pivots. If that side is
// hopeless, it also returns its case for the log.
func (t *tree) strongBranch(side interval) (objective float64, hopeless bool, why Case) {
	const pivots = 15
	t.lp.Probe(side.column, side.lower, side.upper, t.objectiveLimit(), pivots*t.diligence(), func(status simplex.Status) {
		objective = t.lp.Objective()
		bound := 0.0
		if status == simplex.Infeasible {
			bound = math.Inf(1)
		} else if objective > t.objectiveLimit() {
			bound = t.lp.Bound(t.reduced)
		}
		hopeless = bound > 0 && t.roundUp(bound) >= t.cutoff
		if hopeless {
			t.logBound(&why, bound)
		}
	})
	if hopeless {
		return t.cutoff, true, why
	}
	return math.Min(objective, t.cutoff), false, why
}
