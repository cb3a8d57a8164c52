package exact

import (
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/cuts"
	"wellspring/internal/solver/exact/orient"
	"wellspring/internal/solver/exact/partition"
	"wellspring/internal/solver/exact/search"
)

// briefSearch is the work, about a millisecond's, that plain cuts get before the edges are oriented.
// They often suffice on a small instance, and their program is half the size.
const briefSearch = 300_000

// branchAndCut is for edges that may run anywhere. Their rows form one component, whose optima are
// rarely answers. So there is one search tree, which adds violated rows as lazy constraints, at
// fractional points too.
func (s *solver) branchAndCut() {
	l := &lazyRows{solver: s, ruin: newRuin(s), separator: cuts.NewSeparator(s.oracle), partitions: partition.New(s.net, s.budget)}
	l.shortening = newShortening(s)
	if l.shortening != nil {
		l.ruin = nil // its moves do not suit pairs that tie
	}
	searcher := search.Searcher{Budget: s.budget, Integral: s.integral}
	s.oracle.Hold(s.net.Nothing())
	s.addRows(s.oracle.Separate(0).Rows)
	s.addRows(s.oracle.DrainPool())
	s.addRows(s.oracle.SingletonCuts())
	f, allowed := orient.New(s.net, s.program.Cost, s.budget), math.MaxInt
	if f != nil {
		allowed = briefSearch
	}
	var out search.Outcome
	s.budget.Within(allowed, func() { out = searcher.SolveLazily(&s.program, l, s.incumbent) })
	if f != nil && !out.Closed && !s.budget.Spent() {
		f.Program.Rows = append(f.Program.Rows, f.Lift(s.program.Rows)...)
		searcher.Priority = f.Priority()
		out = searcher.SolveLazily(&f.Program, orientedRows{l, f}, f.Embed(s.incumbent))
	}
	s.raiseBound(out.Bound)
}

// lazyRows gives a search the network's cuts as lazy constraints, and its repair heuristic.
type lazyRows struct {
	*solver
	ruin       *ruin
	separator  *cuts.Separator
	partitions *partition.Separator
	shortening *shortening
}

func (l *lazyRows) Separate(x []float64) []cover.Row {
	l.ruin.catchUp()
	rows := l.separator.Separate(x)
	if len(rows) == 0 {
		rows = l.partitions.Separate(x)
	}
	return rows
}

// Round rounds x down and repairs it, with each item cheaper by the fraction of it that x buys. It
// returns the incumbent, which ruin and recreate may have improved.
func (l *lazyRows) Round(x []float64) []int {
	start, prices := l.net.Nothing(), slices.Clone(l.program.Cost)
	for item, value := range x {
		copies, fraction := cover.Floor(value)
		start[item] = max(0, min(copies, l.program.Upper[item]))
		prices[item] *= 1 - fraction
	}
	l.oracle.Hold(start)
	answer := l.repair(prices)
	l.oracle.DrainPool()
	l.updateIncumbent(answer, l.story.improved)
	l.ruin.catchUp()
	l.shortening.turn()
	return l.incumbent
}

func (l *lazyRows) BoundRose(bound float64) { l.raiseBound(bound) }

// orientedRows is lazyRows for a search on the directed cut formulation.
type orientedRows struct {
	*lazyRows
	*orient.Formulation
}

// Separate looks for undirected rows last, since the directed ones imply most of them.
func (o orientedRows) Separate(y []float64) []cover.Row {
	rows := o.Formulation.Separate(y)
	if len(rows) == 0 {
		return o.Lift(o.lazyRows.Separate(o.Project(y)))
	}
	o.ruin.catchUp()
	return rows
}

func (o orientedRows) Round(y []float64) []int { return o.Embed(o.lazyRows.Round(o.Project(y))) }
