package search

import (
	"math"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/simplex"
)

// Margin is by how much each bound in a Log passes the integer that it must pass. It leaves room
// for rounding the multipliers.
const Margin = 0.002

// Log records why a search found no cheaper answer, so that a proof can be written from it.
type Log struct {
	// Plain keeps the search to multipliers and branching: no cutting planes, and no reduced-cost fixing.
	Plain bool

	Root Case
	// Added has an entry for each row after the program's: nil for a lazy constraint.
	Added []*simplex.Plane
}

// Case is a node of the search. It has Then, or Sides, or it is a leaf.
type Case struct {
	// Multipliers bound the cost in a leaf. Before Then, their reduced costs narrow the columns.
	Multipliers []simplex.Multiplier
	Then        *Case

	Sides      [2]*Case // in the first the column is at most At, and in the second it is larger
	Column, At int

	bound float64 // that a leaf's multipliers show
}

// Refute is SolveLazily for the answers that cost less than cutoff, and fills in a log that shows
// the outcome's bound. The costs must be integers.
func (s *Searcher) Refute(p *cover.Program, lazy Lazy, cutoff float64, log *Log) Outcome {
	own := *s
	own.Integral, own.margin = true, Margin
	t := own.newTree(p)
	t.lazy, t.round, t.cost, t.cutoff = lazy, lazy.Round, cutoff, cutoff
	t.log, t.open[0].logged = log, &log.Root
	t.run()
	return t.outcome()
}

func (t *tree) plain() bool { return t.log != nil && t.log.Plain }

// logBound gives a leaf the multipliers of the bound that has just been found, if it is the best so far.
func (t *tree) logBound(leaf *Case, bound float64) {
	switch {
	case t.log == nil || bound <= leaf.bound:
	case math.IsInf(bound, 1):
		leaf.Multipliers, leaf.bound = t.lp.Ray(t.cutoff), bound
	default:
		leaf.Multipliers, leaf.bound = t.lp.Multipliers(), bound
	}
}

// logFixing notes that the present multipliers narrow a node.
func (t *tree) logFixing(n *node) {
	if t.log != nil && !t.plain() {
		leaf := *n.logged
		*n.logged = Case{Multipliers: t.lp.Multipliers(), Then: &leaf}
		n.logged = &leaf
	}
}

// divide turns a leaf, which may be nil, into two that each start with its bound.
func (c *Case) divide(sides [2]interval) [2]*Case {
	if c == nil {
		return [2]*Case{}
	}
	below, above := *c, *c
	*c = Case{Sides: [2]*Case{&below, &above}, Column: sides[0].column, At: sides[0].upper}
	return c.Sides
}
