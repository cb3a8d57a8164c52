// Package search solves covering programs by branch and cut.
//
// Each subproblem is bounded by its linear relaxation, strengthened by cutting
// planes. Reduced costs close columns, and a subproblem that has shrunk or fallen
// apart is reduced again and solved part by part.
package search

import (
	"math"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/simplex"
)

// Searcher holds what the searches of one task share. It is for one goroutine.
type Searcher struct {
	Meter *cover.Meter
	Whole bool // all costs are whole numbers, so that bounds may be rounded up

	// Branched, if set, is told of each branching on the program that was
	// given: a column, and its value in the relaxation.
	Branched func(column int, value float64)
	// Branchings counts the branchings so far, those in subproblems too.
	Branchings int
}

// Tolerance is the fraction by which an answer that is called cheapest may exceed
// the optimum, where the costs are not whole.
const Tolerance = 1e-9

// Outcome is what a search found.
type Outcome struct {
	X      []int   // an answer; nil if there is none
	Cost   float64 // of X
	Bound  float64 // no answer costs less
	Closed bool    // the search ended: X is a cheapest answer, or none is below the cutoff
}

// Lazy stands for the rows that a program does not list.
type Lazy interface {
	// Separate returns rows that x violates; at least one if x is whole and no answer.
	Separate(x []float64) []cover.Row
	// Round returns an answer near x, or nil if it was stopped.
	Round(x []float64) []int
	// Raised is told each time that the lower bound rises.
	Raised(bound float64)
}

// Solve finds a cheapest answer to a feasible program, which should be reduced.
// It starts from a guide, which need not be an answer, and ends with some answer
// however soon the meter is spent.
func (s *Searcher) Solve(p *cover.Program, guide []float64) Outcome {
	t := s.newTree(p, math.Inf(1))
	t.top = true
	return t.solve(guide)
}

// Estimate narrows the gap of a search that did not end, by quicker means: a
// Lagrangian bound, and then a walk among answers until the meter is spent.
func (s *Searcher) Estimate(p *cover.Program, known Outcome) Outcome {
	out := known
	s.Meter.Within((s.Meter.Limit-s.Meter.Work)/2, func() {
		out.Bound = max(out.Bound, s.lift(simplex.Ascend(p, known.Cost, s.Meter)))
	})
	if out.Bound < out.Cost {
		out.X = cover.NewRounder(p).Round(floats(cover.Walk(p, known.X, s.Meter)))
		out.Cost = p.Price(out.X)
	}
	if out.Bound >= out.Cost {
		out.Bound, out.Closed = out.Cost, true
	}
	return out
}

// SolveLazily is Solve for a program with further rows, from a known answer.
func (s *Searcher) SolveLazily(p *cover.Program, lazy Lazy, answer []int) Outcome {
	t := s.newTree(p, math.Inf(1))
	t.top, t.lazy, t.round = true, lazy, lazy.Round
	t.offer(answer)
	return t.run()
}

// lift raises a valid bound as far as proofs may.
func (s *Searcher) lift(bound float64) float64 {
	if s.Whole {
		return math.Ceil(bound)
	}
	return bound * (1 + Tolerance)
}

// solveWithin looks for an answer below cutoff within the bounds of a tree, part by part.
func (s *Searcher) solveWithin(t *tree, lower, upper []int) Outcome {
	reduction, feasible := cover.Reduce(t.program, lower, upper, s.Meter)
	if !feasible {
		return Outcome{Bound: math.Inf(1), Closed: true}
	}
	out := Outcome{X: reduction.Taken, Bound: t.program.Price(reduction.Taken), Closed: true}
	point := t.lp.X()
	for _, part := range reduction.Parts {
		if out.Bound >= t.cutoff {
			return Outcome{Bound: out.Bound, Closed: true}
		}
		guide := make([]float64, len(part.Columns))
		for k, j := range part.Columns {
			guide[k] = point[j] - float64(reduction.Taken[j])
		}
		sub := s.newTree(&part.Program, t.cutoff-out.Bound)
		sub.hunting = t.hunting
		found := sub.solve(guide)
		for k, j := range part.Columns {
			out.X[j] += found.X[k]
		}
		out.Bound += found.Bound
		out.Closed = out.Closed && found.Closed
	}
	out.Cost = t.program.Price(out.X)
	return out
}
