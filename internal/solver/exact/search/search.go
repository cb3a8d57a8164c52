// Package search solves covering programs by branch and cut, in exponential time at worst.
//
// Each node of the search tree is bounded by its linear relaxation, which cutting planes
// strengthen at the root. The search takes the open node with the best bound and dives from it. It
// uses reliability branching (Achterberg, Koch and Martin, 2005) and reduced-cost fixing, and
// finds incumbents by rounding and by RINS (Danna, Rothberg and Le Pape, 2005). A node that has
// shrunk much, or has fallen into components, is presolved and searched as a program of its own.
package search

import (
	"math"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/simplex"
	"wellspring/internal/solver/work"
)

// Searcher holds what the searches of one task share. It is for one goroutine.
type Searcher struct {
	Budget   *work.Budget
	Integral bool // all costs are integers, so that bounds may be rounded up

	// Priority, if set, ranks the columns of a lazy search: it branches on a column only if none
	// of a higher priority has a fraction.
	Priority []int

	// Branched, if set, is told of each branching on the program that was
	// given: a column, and its value in the relaxation.
	Branched func(column int, value float64)
	// Branchings counts the branchings so far, those in subproblems too.
	Branchings int
}

// Tolerance is the fraction by which an answer that is called cheapest may exceed
// the optimum, where the costs are not integers.
const Tolerance = 1e-9

// Outcome is what a search found.
type Outcome struct {
	X      []int   // an answer; nil if there is none
	Cost   float64 // of X
	Bound  float64 // no answer costs less
	Closed bool    // the search ended: X is a cheapest answer, or none is below the cutoff
}

// Lazy supplies lazy constraints: rows that are too many to list, and are added when violated.
type Lazy interface {
	// Separate returns rows that x violates; at least one if x is integral and no answer.
	Separate(x []float64) []cover.Row
	// Round returns an answer near x, or nil if it finds none. The search takes only its cost, and
	// does not check it against the rows. If x is integral and Separate found no row, the answer
	// must cost no more than x.
	Round(x []float64) []int
	// BoundRose is told each time that the lower bound rises.
	BoundRose(bound float64)
}

// Solve finds a cheapest answer to a feasible program, which should be reduced.
// It starts from a guide, which need not be an answer, and ends with some answer
// however soon the budget is spent.
func (s *Searcher) Solve(p *cover.Program, guide []float64) Outcome {
	t := s.newTree(p, math.Inf(1))
	t.top = true
	return t.solve(guide)
}

// Estimate narrows the gap of a search that did not end, without pivoting: first a Lagrangian
// bound, then local search until the budget is spent.
func (s *Searcher) Estimate(p *cover.Program, known Outcome) Outcome {
	out := known
	s.Budget.Within((s.Budget.Limit-s.Budget.Work)/2, func() {
		out.Bound = max(out.Bound, s.roundUp(simplex.VolumeBound(p, known.Cost, s.Budget)))
	})
	if out.Bound < out.Cost {
		out.X = cover.NewRounder(p).Round(floats(cover.LocalSearch(p, known.X, s.Budget)))
		out.Cost = p.Objective(out.X)
	}
	if out.Bound >= out.Cost {
		out.Bound, out.Closed = out.Cost, true
	}
	return out
}

// SolveLazily is Solve for a program with further rows, from a known answer. All rows may be
// signed. The program is not presolved.
func (s *Searcher) SolveLazily(p *cover.Program, lazy Lazy, answer []int) Outcome {
	t := s.newTree(p, math.Inf(1))
	t.top, t.lazy, t.round = true, lazy, lazy.Round
	t.updateIncumbent(answer)
	return t.run()
}

// roundUp raises a lower bound to the next integer if all costs are integers, and otherwise by
// Tolerance.
func (s *Searcher) roundUp(bound float64) float64 {
	if s.Integral {
		return math.Ceil(bound)
	}
	return bound * (1 + Tolerance)
}

// solveWithin presolves a tree's program within the given bounds, and searches each component for
// a point below the tree's cutoff.
func (s *Searcher) solveWithin(t *tree, lower, upper []int) Outcome {
	presolved, feasible := cover.Presolve(t.program, lower, upper, s.Budget)
	if !feasible {
		return Outcome{Bound: math.Inf(1), Closed: true}
	}
	out := Outcome{X: presolved.Fixed, Bound: t.program.Objective(presolved.Fixed), Closed: true}
	point := t.lp.X()
	for _, part := range presolved.Components {
		if out.Bound >= t.cutoff {
			return Outcome{Bound: out.Bound, Closed: true}
		}
		guide := make([]float64, len(part.Columns))
		for k, j := range part.Columns {
			guide[k] = point[j] - float64(presolved.Fixed[j])
		}
		sub := s.newTree(&part.Program, t.cutoff-out.Bound)
		sub.inRINS = t.inRINS
		found := sub.solve(guide)
		for k, j := range part.Columns {
			out.X[j] += found.X[k]
		}
		out.Bound += found.Bound
		out.Closed = out.Closed && found.Closed
	}
	out.Cost = t.program.Objective(out.X)
	return out
}
