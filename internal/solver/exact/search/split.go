package search

import (
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/unionfind"
)

// split is a subproblem that has been presolved, with a search of its own for each component.
type split struct {
	cover.Presolved
	trees []*tree // by component
}

// newSplit presolves the program within the given bounds. It returns nil if they leave no answer.
func (t *tree) newSplit(lower, upper []int) *split {
	presolved, feasible := cover.Presolve(t.program, lower, upper, t.Budget)
	if !feasible {
		return nil
	}
	s := &split{Presolved: presolved}
	for k := range s.Components {
		part := &s.Components[k]
		relaxed, known := make([]float64, len(part.Columns)), make([]float64, len(part.Columns))
		for place, j := range part.Columns {
			relaxed[place], known[place] = t.lp.X()[j]-float64(s.Fixed[j]), float64(t.incumbent[j]-s.Fixed[j])
		}
		sub := t.newTree(&part.Program)
		sub.inRINS, sub.uncut = t.inRINS, t.uncut
		sub.start(relaxed)
		sub.updateIncumbent(sub.round(known))
		s.trees = append(s.trees, sub)
	}
	return s
}

// searchSplit runs a task on each component's tree, for points below the cutoff, and takes the
// answer that they make together. It returns a bound on the subproblem, and whether that is closed.
func (t *tree) searchSplit(s *split, task func(*tree)) (bound float64, closed bool) {
	if s == nil {
		return math.Inf(1), true
	}
	x := slices.Clone(s.Fixed)
	bound, closed = t.program.Objective(x), true
	for k, sub := range s.trees {
		if bound >= t.cutoff {
			return bound, true
		}
		sub.cutoff = min(sub.cutoff, t.cutoff-bound)
		task(sub)
		found := sub.outcome()
		for place, j := range s.Components[k].Columns {
			x[j] += found.X[place]
		}
		bound, closed = bound+found.Bound, closed && found.Closed
	}
	t.updateIncumbent(x)
	return bound, closed
}

// advance runs a task on the split of a node, and reports whether the node is still open.
func (t *tree) advance(n *node, task func(*tree)) (open bool) {
	bound, closed := t.searchSplit(n.split, task)
	n.bound = max(n.bound, bound)
	if closed {
		n.bound, n.split = math.Inf(1), nil
	}
	return n.bound < t.cutoff
}

// A node is presolved once its largest component has less than a share of the columns. The shares
// are for the root before it branches, the root afterwards, and any other node. The last two lose
// more by starting anew.
const restartShare, lateShare, splitShare = 0.8, 0.5, 0.3

// worthPresolving reports whether some bounds fix so many columns, or the rest has so fallen apart,
// that no component has the given share of them.
func (t *tree) worthPresolving(lower, upper []int, share float64) bool {
	sets, sizes := unionfind.New(len(lower)), make([]int32, len(lower))
	for _, row := range t.program.Rows {
		t.Budget.Work += 2 * len(row.Terms)
		if row.Activity(lower) >= row.Need {
			continue
		}
		first := int32(-1)
		for _, term := range row.Terms {
			if j := term.Index; lower[j] < upper[j] {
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
	return float64(slices.Max(sizes)) < share*float64(len(sizes))
}

// mayFallApart reports whether the program is so sparse that branching is likely to split it.
func (t *tree) mayFallApart() bool {
	const terms = 8 // for each column
	return t.size < terms*len(t.lower)
}
