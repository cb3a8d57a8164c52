package exact

import (
	"sync"
	"sync/atomic"

	"wellspring/internal/algo/exact/cover"
	"wellspring/internal/algo/exact/search"
	"wellspring/internal/network"
)

// firstEffort is the work, for each of its terms, that a part is given at first.
// It is enough for most; the others get more once their rows have settled.
const firstEffort = 3000

// part is an independent part of one round's program, and what is known of it.
type part struct {
	cover.Part
	search.Outcome
	effort     int // what it was last searched with; 0 if never
	branchings int
	forks      []fork // the first few branchings, when traced
}

// fork is a branching on an item that the relaxation holds a fraction of.
type fork struct {
	item  int
	value float64
}

// solveInRounds solves the rows found so far, part by part, and adds those that
// the result violates, until it violates none. A part that a round leaves as it
// was is not solved again.
func (s *solver) solveInRounds() {
	s.learn(s.oracle.Singles())
	var parts []part
	guide, nothing := s.best, s.net.Nothing()
	for effort := firstEffort; !s.proven && !s.meter.Spent(); {
		s.learn(s.oracle.Encountered())
		reduction, _ := cover.Reduce(&s.program, nothing, s.program.Most, s.meter) // Everything is an answer
		parts = carryOver(parts, reduction.Parts)
		s.story.reduced(reduction)
		s.solveParts(parts, guide, effort)

		x := network.Purchase(reduction.Taken)
		bound, closed := s.program.Price(x), true
		for _, p := range parts {
			for k, item := range p.Columns {
				x[item] += p.X[k]
			}
			bound, closed = bound+p.Bound, closed && p.Closed
		}
		guide = x
		s.raise(bound)
		s.story.relaxed(x, parts, closed)
		if s.proven {
			return
		}

		s.oracle.Hold(x)
		verdict := s.oracle.Check(s.story.regionsWanted())
		s.learn(verdict.Rows)
		s.story.violated(verdict)
		s.offer(s.mend(s.program.Cost), s.story.bettered)
		switch {
		case closed && verdict.Met:
			s.raise(s.cost)
		case verdict.Met:
			effort *= 4
		}
	}
}

// carryOver returns the new parts, with what was known of those that are as before.
func carryOver(old []part, now []cover.Part) []part {
	byItem := make(map[int]*part, len(old))
	for i := range old {
		byItem[old[i].Columns[0]] = &old[i]
	}
	parts := make([]part, len(now))
	for i, p := range now {
		if same := byItem[p.Columns[0]]; same != nil && same.Equal(&p.Program) {
			parts[i].Outcome, parts[i].effort = same.Outcome, same.effort
		}
		parts[i].Part = p
	}
	return parts
}

// solveParts searches the parts that are still open and have had less effort.
// No part's search depends on another's, so the workers' number does not show.
func (s *solver) solveParts(parts []part, guide network.Purchase, effort int) {
	const worthAWorker = 2000 // terms
	var due []*part
	size := 0
	for i := range parts {
		if p := &parts[i]; !p.Closed && p.effort < effort {
			due, size = append(due, p), size+p.Size()
		}
	}
	var taken atomic.Int64
	work := func(meter *cover.Meter) {
		for k := int(taken.Add(1)); k <= len(due); k = int(taken.Add(1)) {
			if s.job.Workers > 1 {
				k = len(due) + 1 - k // largest first, so that the workers end together
			}
			s.solvePart(due[k-1], guide, effort, meter)
		}
	}
	var others sync.WaitGroup
	for range min(s.job.Workers, len(due), size/worthAWorker) - 1 {
		others.Go(func() { work(cover.NewMeter(s.stopped)) })
	}
	work(s.meter)
	others.Wait()
}

func (s *solver) solvePart(p *part, guide network.Purchase, effort int, meter *cover.Meter) {
	start := make([]float64, len(p.Columns))
	for k, item := range p.Columns {
		if start[k] = float64(guide[item]); p.X != nil {
			start[k] = float64(p.X[k])
		}
	}
	searcher := search.Searcher{Meter: meter, Whole: s.whole}
	if s.job.Tracer.On() {
		searcher.Branched = func(column int, value float64) {
			if len(p.forks) < forksTold {
				p.forks = append(p.forks, fork{p.Columns[column], value})
			}
		}
	}
	before := p.Bound
	meter.Within(effort*p.Size(), func() { p.Outcome = searcher.Solve(&p.Program, start) })
	p.Bound, p.effort, p.branchings = max(p.Bound, before), effort, searcher.Branchings
}
