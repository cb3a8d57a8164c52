package exact

import (
	"slices"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/cuts"
	"wellspring/internal/solver/exact/search"
)

// solveInOneTree is for edges that may run anywhere. Their rows do not fall
// apart and have many optima that are no answers, so there is one search, which
// asks for violated rows as it goes, at fractional points too.
func (s *solver) solveInOneTree() {
	l := &lazyRows{solver: s, separator: cuts.NewSeparator(s.oracle)}
	searcher := search.Searcher{Meter: s.meter, Whole: s.whole}
	if s.job.Tracer.On() {
		searcher.Branched = func(item int, value float64) {
			if searcher.Branchings <= forksTold {
				s.story.forked(fork{item, value})
			}
		}
	}
	s.oracle.Hold(s.net.Nothing())
	verdict := s.oracle.Check(s.story.regionsWanted())
	s.story.emptied()
	s.story.violated(verdict)
	s.learn(verdict.Rows)
	s.learn(s.oracle.Encountered())
	s.learn(s.oracle.Singles())
	out := searcher.SolveLazily(&s.program, l, s.best)
	s.raise(out.Bound)
	s.story.searched(searcher.Branchings, out.Closed)
}

// lazyRows lets a search see the network.
type lazyRows struct {
	*solver
	separator *cuts.Separator
	found     int // the rows since the bound last rose
}

func (l *lazyRows) Separate(x []float64) []cover.Row {
	rows := l.separator.Separate(x)
	l.found += len(rows)
	return rows
}

// Round mends the whole copies of x, with each item cheaper by the fraction that x holds of it.
func (l *lazyRows) Round(x []float64) []int {
	start, prices := l.net.Nothing(), slices.Clone(l.program.Cost)
	for item, value := range x {
		copies, fraction := cover.Floor(value)
		start[item] = max(0, min(copies, l.program.Most[item]))
		prices[item] *= 1 - fraction
	}
	l.oracle.Hold(start)
	answer := l.mend(prices)
	l.oracle.Encountered()
	l.offer(answer, l.story.bettered)
	return answer
}

func (l *lazyRows) Raised(bound float64) {
	if l.raise(bound) {
		l.story.bounded(l.found)
		l.found = 0
	}
}
