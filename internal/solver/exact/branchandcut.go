package exact

import (
	"slices"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/cuts"
	"wellspring/internal/solver/exact/partition"
	"wellspring/internal/solver/exact/search"
)

// branchAndCut is for edges that may run anywhere. Their rows form one component, whose optima are
// rarely answers. So there is one search tree, which adds violated rows as lazy constraints, at
// fractional points too.
func (s *solver) branchAndCut() {
	l := &lazyRows{solver: s, separator: cuts.NewSeparator(s.oracle), partitions: partition.New(s.net, s.budget)}
	searcher := search.Searcher{Budget: s.budget, Integral: s.integral}
	if s.job.Tracer.On() {
		searcher.Branched = func(item int, value float64) {
			if searcher.Branchings <= branchingsTold {
				s.story.branched(branching{item, value})
			}
		}
	}
	s.oracle.Hold(s.net.Nothing())
	separation := s.oracle.Separate(s.story.regionsWanted())
	s.story.emptied()
	s.story.violated(separation)
	s.addRows(separation.Rows)
	s.addRows(s.oracle.DrainPool())
	s.addRows(s.oracle.SingletonCuts())
	out := searcher.SolveLazily(&s.program, l, s.incumbent)
	s.raiseBound(out.Bound)
	s.story.searched(searcher.Branchings, out.Closed)
}

// lazyRows gives a search the network's cuts as lazy constraints, and its repair heuristic.
type lazyRows struct {
	*solver
	separator  *cuts.Separator
	partitions *partition.Separator
	found      int // the rows since the bound last rose
}

func (l *lazyRows) Separate(x []float64) []cover.Row {
	rows := l.separator.Separate(x)
	if len(rows) == 0 {
		rows = l.partitions.Separate(x)
	}
	l.found += len(rows)
	return rows
}

// Round rounds x down and repairs it, with each item cheaper by the fraction of it that x buys.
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
	return answer
}

func (l *lazyRows) BoundRose(bound float64) {
	rose := l.raiseBound(bound)
	if rose {
		l.story.bounded(l.found)
		l.found = 0
	}
}
