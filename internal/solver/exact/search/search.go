// Package search solves covering programs by branch and cut, in exponential time at worst.
//
// Each node of the search tree is bounded by its linear relaxation, which cutting planes
// strengthen at the root. The search takes the open node with the best bound and dives from it. It
// uses reliability branching (Achterberg, Koch and Martin, 2005) and reduced-cost fixing, and
// finds incumbents by rounding, local search and RINS (Danna, Rothberg and Le Pape, 2005). A node
// that has shrunk much, or has fallen into components, is presolved and searched as a program of
// its own; for the root that is a restart. A search that runs out of work can be resumed.
package search

import (
	"math"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/work"
)

// Searcher holds what the searches of one task share. It is for one goroutine.
type Searcher struct {
	Budget   *work.Budget
	Integral bool // all costs are integers, so that bounds may be rounded up

	// Priority, if set, ranks the columns of a lazy search: it branches on a column only if none
	// of a higher priority has a fraction.
	Priority []int

	// Branchings counts the branchings so far, those in subproblems too.
	Branchings int

	margin float64 // by which a bound must pass an integer to be rounded up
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

	rest *tree // the search, if it can be resumed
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
	own, budget := *s, *s.Budget // the search may be resumed by another Searcher
	own.Budget = &budget
	t := own.newTree(p)
	t.start(guide)
	return s.lend(t, t.run)
}

// Resume goes on with a search that Solve began and that did not end. It uses up the outcome.
func (s *Searcher) Resume(known Outcome) Outcome { return s.lend(known.rest, known.rest.run) }

// Estimate narrows the gap of a search that did not end, without pivoting: by a Lagrangian bound if
// the first relaxation is still unsolved, and by local search. It uses up the outcome.
func (s *Searcher) Estimate(known Outcome) Outcome { return s.lend(known.rest, known.rest.estimate) }

// lend runs a task of a tree on this Searcher's budget.
func (s *Searcher) lend(t *tree, task func()) Outcome {
	*t.Budget = *s.Budget
	task()
	*s.Budget, s.Branchings = *t.Budget, t.Branchings
	return t.outcome()
}

// SolveLazily is Solve for a program with further rows, from a known answer. All rows may be
// signed. The program is not presolved.
func (s *Searcher) SolveLazily(p *cover.Program, lazy Lazy, answer []int) Outcome {
	t := s.newTree(p)
	t.lazy, t.round = lazy, lazy.Round
	t.updateIncumbent(answer)
	t.run()
	return t.outcome()
}

// roundUp raises a lower bound to the next integer if all costs are integers, and otherwise by
// Tolerance.
func (s *Searcher) roundUp(bound float64) float64 {
	if s.Integral {
		return math.Ceil(bound - s.margin)
	}
	return bound * (1 + Tolerance)
}
