// Package steiner solves the augmentations that are Steiner tree or arborescence problems, without
// linear programming. They are NP-hard, and the time is exponential at worst.
//
// Reduction tests shrink the graph. Dual ascent gives a lower bound, a subgraph in which a good tree
// is found by shortest paths, and reduced costs that rule out further arcs. When these stall, the
// search branches on whether a vertex is in the tree, and does the same in each branch. Better trees
// come from searching the union of good ones. Where terminals are few, a dynamic program over their
// subsets runs beside the branching. All arithmetic is in integers.
package steiner

import (
	"math/rand/v2"
	"slices"

	"wellspring/internal/solver/work"
)

// MostCost is the most that the costs of all items may add up to.
const MostCost = 1 << 58

// Listener is told of a search's progress.
type Listener interface {
	// Improved is given the items of a tree that is cheaper than all before it. Some that cost
	// nothing may be spare.
	Improved(items []int)
	// Bounded is given a cost that no answer is below, each time that this rises.
	Bounded(bound int64)
}

// Outcome is how a search ended.
type Outcome struct {
	Bound  int64 // no answer costs less
	Closed bool  // no answer is cheaper than the last tree, or than the known one if there was none
}

// Solve looks for trees that cost less than a known answer, until the cheapest is proven or the
// budget is spent. Costs are by item.
func (p *Problem) Solve(costs []int64, known int64, budget *work.Budget, l Listener) Outcome {
	s := newSearch(len(costs), known, budget, l)
	s.run(p.graph(costs))
	return Outcome{Bound: s.floor, Closed: s.floor >= s.cutoff}
}

// newChance returns random numbers that are the same in every run.
func newChance() *rand.Rand { return rand.New(rand.NewPCG(1, 1)) }

// Cut is a set of vertices that holds a terminal but not the root, with its price.
type Cut struct {
	Vertices []int32 // as Problem numbers them; the first is a terminal
	Price    int64
}

// Cuts returns the cuts of one dual ascent on the whole problem, with no reduction. Every answer
// enters each of them, and the prices of those that an arc enters add up to at most its cost. So no
// answer costs less than the sum of all prices. The cuts may take quadratic memory.
func (p *Problem) Cuts(costs []int64, budget *work.Budget) []Cut {
	var cuts []Cut
	d := newAscent(p.graph(costs), p.Root)
	d.priced = func(members []int32, price int64) { cuts = append(cuts, Cut{slices.Clone(members), price}) }
	d.run(newChance(), budget)
	return cuts
}
