package search

import (
	"container/heap"
	"math"
	"slices"
	"sort"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/simplex"
	"wellspring/internal/solver/unionfind"
)

// tree is the search of one program.
type tree struct {
	*Searcher
	program *cover.Program
	round   func(guide []float64) []int
	lazy    Lazy // nil if the program lists all its rows
	top     bool // the program is the one that the Searcher was given
	inRINS  bool // the program is a neighbourhood, searched for answers only

	incumbent []int
	cost      float64 // of the incumbent
	cutoff    float64 // only answers below this are of interest

	lp           *simplex.LP
	lower, upper []int        // the bounds of the node at hand
	reduced      []float64    // from its last bound
	pseudocosts  []pseudocost // by column
	average      pseudocost   // over all columns
	open         queue
	visited      int
	savedRows    int // in the bases of the open nodes
}

// node is a subproblem: its parent's, with some bounds narrowed.
type node struct {
	parent   *node
	narrowed []interval
	bound    float64
	depth    int
	basis    *simplex.Basis // its parent's, while it is open and if there was room
	origin   origin
}

// span gives a column's bounds.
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

func (s *Searcher) newTree(p *cover.Program, cutoff float64) *tree {
	return &tree{Searcher: s, program: p, cost: math.Inf(1), cutoff: cutoff}
}

// solve searches a program that lists all its rows.
func (t *tree) solve(guide []float64) Outcome {
	t.round = cover.NewRounder(t.program).Round
	t.updateIncumbent(t.round(guide))
	return t.run()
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

// run takes the open node with the lowest bound and dives from it to a leaf, until no node is
// open.
func (t *tree) run() Outcome {
	p, perturbation := t.program, Tolerance/4
	if t.Integral {
		perturbation = min(1e-5, 0.01/(t.cost+1)) // the bound loses at most a hundredth of a unit
	}
	t.lp, t.reduced = simplex.New(p, perturbation, t.Budget), make([]float64, len(p.Cost))
	t.lower, t.upper = make([]int, len(p.Cost)), slices.Clone(p.Upper)
	t.open = queue{{}}
	for len(t.open) > 0 && t.open[0].bound < t.cutoff && !t.Budget.Spent() {
		n := heap.Pop(&t.open).(*node)
		t.enter(n)
		for n != nil {
			n = t.visit(n)
		}
	}
	out := Outcome{X: t.incumbent, Cost: t.cost, Bound: t.cutoff, Closed: true}
	if len(t.open) > 0 && t.open[0].bound < t.cutoff {
		out.Bound, out.Closed = t.open[0].bound, false
	}
	return out
}

// enter sets the bounds of a node.
func (t *tree) enter(n *node) {
	if n.parent == nil && t.visited == 0 {
		return
	}
	if n.basis != nil {
		t.lp.Load(n.basis)
		t.savedRows, n.basis = t.savedRows-t.lp.Rows(), nil
	}
	lower, upper := make([]int, len(t.lower)), slices.Clone(t.program.Upper)
	for ; n != nil; n = n.parent {
		t.Budget.Work += len(n.narrowed)
		for _, s := range n.narrowed {
			lower[s.column], upper[s.column] = max(lower[s.column], s.lower), min(upper[s.column], s.upper)
		}
	}
	t.Budget.Work += 2 * len(lower)
	for j := range lower {
		if lower[j] != t.lower[j] || upper[j] != t.upper[j] {
			t.restrict(interval{j, lower[j], upper[j]})
		}
	}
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
	if t.visited == 1 {
		bound = t.cutRoot(n, bound)
	} else if n.bound < t.cutoff && (t.visited < 20 || t.visited%10 == 0 || t.integral()) {
		t.updateIncumbent(t.round(t.lp.X()))
	}
	if n.bound < t.cutoff && !t.Budget.Spent() {
		t.fixByReducedCost(n, bound)
		if t.lazy == nil && t.worthPresolving() {
			out := t.solveWithin(t, t.lower, t.upper)
			t.updateIncumbent(out.X)
			n.bound = max(n.bound, out.Bound)
			if out.Closed {
				return nil
			}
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

// fixByReducedCost narrows each column to the values at which the node's bound, raised by the
// column's reduced cost, stays below the cutoff.
func (t *tree) fixByReducedCost(n *node, bound float64) {
	for j, reduced := range t.reduced {
		lower, upper := t.lower[j], t.upper[j]
		hopeless := func(steps int) bool {
			const shade = 1 - 0x1p-50 // for the rounding of this very sum
			return t.roundUp((bound+math.Abs(reduced)*float64(steps))*shade) >= t.cutoff
		}
		if lower == upper || !hopeless(upper-lower) {
			continue
		}
		steps := max(0, sort.Search(upper-lower, hopeless)-1)
		if reduced > 0 {
			t.narrow(n, interval{j, lower, lower + steps})
		} else {
			t.narrow(n, interval{j, upper - steps, upper})
		}
	}
}

// worthPresolving reports whether so many columns are fixed, or the rest has so
// fallen apart, that the node is better solved as a program of its own.
func (t *tree) worthPresolving() bool {
	sets, sizes := unionfind.New(len(t.lower)), make([]int32, len(t.lower))
	for _, row := range t.program.Rows {
		t.Budget.Work += 2 * len(row.Terms)
		if row.Activity(t.lower) >= row.Need {
			continue
		}
		first := int32(-1)
		for _, term := range row.Terms {
			if j := term.Index; t.lower[j] < t.upper[j] {
				if first < 0 {
					first = j
				}
				sets.Union(first, j)
			}
		}
	}
	for j := range sizes {
		sizes[sets.Find(int32(j))]++
	}
	share := 0.3
	if t.visited == 1 {
		share = 0.8
	}
	return float64(slices.Max(sizes)) < share*float64(len(sizes))
}
