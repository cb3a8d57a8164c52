package exact

import (
	"sync"
	"sync/atomic"
	"time"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/search"
	"wellspring/internal/solver/network"
)

// effort is the work, for each of its terms, that a part is given at a stage.
// The first is enough for most. The others go on once their rows have settled,
// with an estimate (even stages) and a search by turns, each four times the last.
func effort(stage int) int {
	switch stage {
	case 1:
		return 600
	case 2:
		return 3000
	}
	return 2000 << min(2*((stage-1)/2), 24)
}

// part is an independent part of one round's program, and what is known of it.
type part struct {
	cover.Part
	search.Outcome
	stage      int // the last that it went through; 0 if none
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
	late := s.lateForChecking()
	for stage := 1; !s.proven && !s.meter.Spent(); {
		s.learn(s.oracle.Encountered())
		reduction, _ := cover.Reduce(&s.program, nothing, s.program.Most, s.meter) // Everything is an answer
		parts = carryOver(parts, reduction.Parts)
		s.story.reduced(reduction)
		s.solveParts(parts, guide, stage, late)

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
		case late():
			return
		case verdict.Met:
			stage++
		}
	}
}

// lateForChecking returns a test of whether the parts must be left as they are,
// if their answer is still to be checked and mended within the time limit.
func (s *solver) lateForChecking() func() bool {
	const longest = time.Second
	left := time.Until(s.job.Deadline)
	last := s.job.Deadline.Add(-min(left/20, longest))
	return func() bool { return s.stopped() || !s.job.Deadline.IsZero() && time.Now().After(last) }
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
			parts[i].Outcome, parts[i].stage = same.Outcome, same.stage
		}
		parts[i].Part = p
	}
	return parts
}

// solveParts works on the parts that are still open and at an earlier stage. No
// part's outcome depends on another's, so the number of workers does not show.
func (s *solver) solveParts(parts []part, guide network.Purchase, stage int, late func() bool) {
	const worthAWorker = 2000 // terms
	var due []*part
	size := 0
	for i := range parts {
		if p := &parts[i]; !p.Closed && p.stage < stage {
			due, size = append(due, p), size+p.Size()
		}
	}
	var taken atomic.Int64
	work := func() {
		meter := cover.NewMeter(late)
		for k := int(taken.Add(1)); k <= len(due); k = int(taken.Add(1)) {
			if s.job.Workers > 1 {
				k = len(due) + 1 - k // largest first, so that the workers end together
			}
			p := due[k-1]
			if p.stage == 0 {
				s.solvePart(p, guide, 1, meter)
			}
			if !p.Closed && p.stage < stage {
				s.solvePart(p, guide, stage, meter)
			}
		}
	}
	var others sync.WaitGroup
	for range min(s.job.Workers, len(due), size/worthAWorker) - 1 {
		others.Go(work)
	}
	work()
	others.Wait()
}

func (s *solver) solvePart(p *part, guide network.Purchase, stage int, meter *cover.Meter) {
	searcher := search.Searcher{Meter: meter, Whole: s.whole}
	work := effort(stage) * p.Size()
	if p.stage = stage; stage%2 == 0 {
		meter.Within(work, func() { p.Outcome = searcher.Estimate(&p.Program, p.Outcome) })
		return
	}
	start := make([]float64, len(p.Columns))
	for k, item := range p.Columns {
		if start[k] = float64(guide[item]); p.X != nil {
			start[k] = float64(p.X[k])
		}
	}
	if s.job.Tracer.On() {
		searcher.Branched = func(column int, value float64) {
			if len(p.forks) < forksTold {
				p.forks = append(p.forks, fork{p.Columns[column], value})
			}
		}
	}
	before := p.Bound
	meter.Within(work, func() { p.Outcome = searcher.Solve(&p.Program, start) })
	p.Bound, p.branchings = max(p.Bound, before), searcher.Branchings
}
