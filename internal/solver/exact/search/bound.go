package search

import (
	"math"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/simplex"
)

// objectiveLimit is the objective past which a node is sure to be pruned.
func (t *tree) objectiveLimit() float64 {
	if t.Integral {
		return t.cutoff - 0.99
	}
	return t.cutoff
}

// optimise solves the relaxation with the young rows of its pool, and returns its bound, not rounded up.
func (t *tree) optimise(n *node) float64 {
	for ceiling := t.objectiveLimit(); ; {
		status := t.lp.Solve(ceiling, math.MaxInt)
		if status == simplex.Infeasible {
			t.logBound(n.logged, math.Inf(1))
			return math.Inf(1)
		}
		recalled := status == simplex.Optimal && t.lp.Recall(false)
		if recalled {
			continue
		}
		bound := t.lp.Bound(t.reduced)
		if status != simplex.CutOff || t.roundUp(bound) >= t.cutoff {
			t.logBound(n.logged, bound)
			return bound
		}
		ceiling = math.Inf(1)
	}
}

// solveNode raises a node's bound to that of its relaxation, lazy constraints included, and
// returns that bound, not rounded up. At a fractional point it stops separating once the bound
// tails off, or if separation has cost too much for nothing, since branching then gains more.
func (t *tree) solveNode(n *node) float64 {
	const fairPart = 0.01
	patience, before, spent, separated := 2, 0.0, 0, false
	if n.parent == nil {
		patience = 30
	}
	for {
		bound := t.optimise(n)
		n.bound = max(n.bound, t.roundUp(bound))
		if t.lazy == nil {
			return bound
		}
		t.purge()
		t.tellBound(n)
		if n.bound >= t.cutoff || t.Budget.Spent() {
			return bound
		}
		if separated && bound-before < fairPart*(t.cutoff-before) {
			patience--
			t.vain.separating += spent
		}
		before, separated = bound, false
		if (patience < 0 || t.solved && !t.affords(t.vain.separating, separatingShare)) && !t.integral() {
			return bound
		}
		t.fixByReducedCost(n, bound)
		recalled := t.lp.Recall(true)
		if recalled {
			continue
		}
		start := t.Budget.Work
		rows := t.lazy.Separate(t.lp.X())
		if t.solved {
			spent = t.Budget.Work - start
		}
		if len(rows) == 0 {
			t.vain.separating += spent
			return bound
		}
		for _, row := range rows {
			t.add(row, nil)
		}
		separated = true
	}
}

// tellBound passes on the bound of the whole tree, of which n is the node at hand.
func (t *tree) tellBound(n *node) {
	least := min(n.bound, t.cutoff)
	if len(t.open) > 0 {
		least = min(least, t.open[0].bound)
	}
	t.lazy.BoundRose(least)
}

// add adds a lazy constraint, or the row of a cutting plane.
func (t *tree) add(row cover.Row, plane *simplex.Plane) {
	t.lp.Add(row)
	if t.log != nil {
		t.log.Added = append(t.log.Added, plane)
	}
}

// purge moves the rows that have long been slack into the pool, if they are many.
func (t *tree) purge() {
	const age, few = 3, 20
	if t.lp.Idle(t.listed(), age) > few+t.lp.Rows()/4 {
		t.lp.Purge(t.listed(), age)
	}
}

// listed is how many of the program's rows always stay in the relaxation.
func (t *tree) listed() int {
	if t.lazy != nil {
		return 0
	}
	return len(t.program.Rows)
}
