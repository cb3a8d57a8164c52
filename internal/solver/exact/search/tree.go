package search

import (
	"container/heap"
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/simplex"
)

// tree is the search of one program.
type tree struct {
	*Searcher
	program *cover.Program
	size    int // of the program
	round   func(guide []float64) []int
	lazy    Lazy // nil if the program lists all its rows
	inRINS  bool // the program is a neighbourhood, searched for answers only
	uncut   bool // cutting planes did not help on the program of which this is a part
	log     *Log // nil unless the search is logged

	incumbent []int
	cost      float64 // of the incumbent
	cutoff    float64 // only answers below this are of interest

	lp           *simplex.LP
	lower, upper []int        // the bounds of the node at hand
	reduced      []float64    // from its last bound
	pseudocosts  []pseudocost // by column
	average      pseudocost   // over all columns
	root         rootFixing
	solved       bool    // the first relaxation has been solved
	floor        float64 // a bound from outside the open nodes

	open      queue
	visited   int
	savedRows int // in the bases of the open nodes

	began    int // the work at which the relaxation was set up
	vain     vain
	failures int // how many local searches running have found nothing
}

// node is a subproblem: its parent's, with some bounds narrowed.
type node struct {
	parent   *node
	narrowed []interval
	bound    float64
	depth    int
	basis    *simplex.Basis // its parent's, while it is open and if there was room
	origin   origin
	split    *split // if it is searched as a program of its own
	logged   *Case  // its place in the log, if there is one
}

// interval gives a column's bounds.
type interval struct{ column, lower, upper int }

// queue is a heap of nodes: the lowest bound first and, of those, the deepest.
type queue []*node

func (q queue) Len() int      { return len(q) }
func (q queue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(n any)   { *q = append(*q, n.(*node)) }
func (q queue) Less(i, j int) bool {
	return q[i].bound < q[j].bound || q[i].bound == q[j].bound && q[i].depth > q[j].depth
}

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

func (s *Searcher) newTree(p *cover.Program) *tree {
	return &tree{Searcher: s, program: p, size: p.Size(), cost: math.Inf(1), cutoff: math.Inf(1), open: queue{{}}}
}

// start finds a first answer to a program that lists all its rows.
func (t *tree) start(guide []float64) {
	t.round = cover.NewRounder(t.program).Round
	t.updateIncumbent(t.round(guide))
}

// updateIncumbent makes a feasible point the incumbent if it is cheaper than the present one.
func (t *tree) updateIncumbent(x []int) {
	if x == nil {
		return
	}
	t.Budget.Work += 4 * len(x)
	if cost := t.program.Objective(x); cost < t.cost {
		t.incumbent, t.cost, t.cutoff = x, cost, min(t.cutoff, cost)
	}
}

// unfinished reports whether an open node may hold an answer below the cutoff.
func (t *tree) unfinished() bool { return len(t.open) > 0 && max(t.floor, t.open[0].bound) < t.cutoff }

func (t *tree) outcome() Outcome {
	if t.unfinished() {
		return Outcome{X: t.incumbent, Cost: t.cost, Bound: max(t.floor, t.open[0].bound), rest: t}
	}
	return Outcome{X: t.incumbent, Cost: t.cost, Bound: t.cutoff, Closed: true}
}

// run takes the open node with the lowest bound and dives from it to a leaf, until no node is
// open or the budget is spent.
func (t *tree) run() {
	for t.unfinished() && !t.Budget.Spent() {
		n := heap.Pop(&t.open).(*node)
		if n.split != nil {
			t.delegate(n)
			continue
		}
		if t.lp == nil {
			t.relax()
		} else {
			n = t.enter(n)
		}
		for n != nil {
			n = t.visit(n)
		}
	}
	if t.lp != nil && !t.unfinished() {
		t.lp.Release()
		t.lp = nil
	}
}

// relax sets up the relaxation.
func (t *tree) relax() {
	p, perturbation := t.program, Tolerance/4
	if t.Integral {
		perturbation = min(1e-5, 0.01/(t.cost+1)) // the bound loses at most a hundredth of a unit
	}
	t.lp, t.reduced = simplex.New(p, perturbation, t.Budget), make([]float64, len(p.Cost))
	t.began = t.Budget.Work
	t.lower, t.upper = make([]int, len(p.Cost)), slices.Clone(p.Upper)
}

// delegate searches a node's split, and keeps the node open if that does not end.
func (t *tree) delegate(n *node) {
	open := t.advance(n, (*tree).run)
	if open {
		heap.Push(&t.open, n)
	}
}

// enter sets the bounds and the basis of an open node, and returns the node to visit: itself, or
// nil if the root's bounds have come to rule it out. If they have narrowed much, the search restarts
// from them instead.
func (t *tree) enter(n *node) *node {
	const lateForRestart = 1000 // nodes
	if t.root.lower == nil {
		return n // the root was stopped, and is still at hand
	}
	if n.basis != nil {
		t.lp.Load(n.basis)
		t.savedRows, n.basis = t.savedRows-t.lp.Rows(), nil
	}
	narrowed := t.refixRoot()
	if narrowed && t.lazy == nil && t.visited < lateForRestart && t.worthPresolving(t.root.lower, t.root.upper, lateShare) {
		t.open, t.floor = nil, max(t.floor, n.bound)
		t.delegate(&node{bound: n.bound, split: t.newSplit(t.root.lower, t.root.upper)})
		return nil
	}
	lower, upper := slices.Clone(t.root.lower), slices.Clone(t.root.upper)
	for above := n; above != nil; above = above.parent {
		t.Budget.Work += len(above.narrowed)
		for _, s := range above.narrowed {
			lower[s.column], upper[s.column] = max(lower[s.column], s.lower), min(upper[s.column], s.upper)
			if lower[s.column] > upper[s.column] {
				return nil
			}
		}
	}
	t.Budget.Work += 2 * len(lower)
	for j := range lower {
		if lower[j] != t.lower[j] || upper[j] != t.upper[j] {
			t.restrict(interval{j, lower[j], upper[j]})
		}
	}
	return n
}

func (t *tree) restrict(s interval) {
	t.lower[s.column], t.upper[s.column] = s.lower, s.upper
	t.lp.Restrict(s.column, s.lower, s.upper)
}

// narrow changes the bounds of the node at hand, for it and all below it.
func (t *tree) narrow(n *node, s interval) {
	n.narrowed = append(n.narrowed, s)
	t.restrict(s)
}

// visit works on the node at hand, and returns the one to go on with: a child,
// itself if it was narrowed, or nil. What is left to do goes into open.
func (t *tree) visit(n *node) *node {
	t.visited++
	bound := t.solveNode(n)
	t.learn(n, bound)
	first := t.root.lower == nil
	if first {
		bound = t.strengthenRoot(n, bound)
	} else if n.bound < t.cutoff && (t.visited < 20 || t.visited%10 == 0 || t.integral()) {
		t.roundPoint()
	}
	if n.bound < t.cutoff && !t.Budget.Spent() {
		t.fixByReducedCost(n, bound)
		share := splitShare
		if first {
			share = restartShare
			t.keepRoot(n, bound)
			n.narrowed = nil
		}
		if t.lazy == nil && (first || t.mayFallApart()) && t.worthPresolving(t.lower, t.upper, share) {
			n.split = t.newSplit(t.lower, t.upper)
			t.delegate(n)
			return nil
		}
	}
	switch {
	case n.bound >= t.cutoff:
		return nil
	case t.Budget.Spent():
		heap.Push(&t.open, n)
		return nil
	}
	return t.branch(n)
}

// integral reports whether the relaxation's point has no fractions.
func (t *tree) integral() bool {
	return !slices.ContainsFunc(t.lp.X(), func(value float64) bool {
		_, fraction := cover.Floor(value)
		return fraction > 0
	})
}
