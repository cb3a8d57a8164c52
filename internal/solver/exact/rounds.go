package exact

import (
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/cuts"
	"wellspring/internal/solver/exact/search"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/work"
)

// effort is the work that a component may take at a stage, for each of its terms. Stage 1 is
// enough for most. The others go on once no new rows are found, with heuristics (even stages) and
// branch and cut (odd ones) by turns, each time with four times the work.
func effort(stage int) int {
	switch stage {
	case 1:
		return 600
	case 2:
		return 3000
	}
	return 2000 << min(2*((stage-1)/2), 24)
}

// component is an independent component of one round's program, and what is known of it.
type component struct {
	cover.Component
	search.Outcome
	stage int // the last that it went through; 0 if none
}

// generateRows is row generation on integer points: it solves the program over the rows found so
// far, component by component, and adds the rows that the optimum violates, until there are none.
// A component that a round leaves unchanged is not solved again. Rounds that stall hand over to
// branch and cut.
func (s *solver) generateRows() {
	s.addRows(s.oracle.SingletonCuts())
	var components []component
	guide, nothing := s.incumbent, s.net.Nothing()
	late, surveyed := s.lateForChecking(), false
	for stage, violated := 1, 0; !s.proven && !s.budget.Spent(); {
		s.addRows(s.oracle.DrainPool())
		presolved, _ := cover.Presolve(&s.program, nothing, s.program.Upper, s.budget) // Everything is an answer
		if !surveyed && slices.ContainsFunc(presolved.Components, dense) {
			surveyed = true
			s.survey()
			continue
		}
		components = carryOver(components, presolved.Components)
		s.solveComponents(components, guide, stage, late)

		x := network.Purchase(presolved.Fixed)
		bound, closed := s.program.Objective(x), true
		for _, p := range components {
			for k, item := range p.Columns {
				x[item] += p.X[k]
			}
			bound, closed = bound+p.Bound, closed && p.Closed
		}
		guide = x
		s.raiseBound(bound)
		if s.proven {
			return
		}

		s.oracle.Hold(x)
		separation := s.oracle.Separate(0)
		s.addRows(separation.Rows)
		violated += len(separation.Rows)
		s.updateIncumbent(s.repair(s.program.Cost), s.story.improved)
		switch {
		case closed && separation.Met:
			s.raiseBound(s.cost)
		case late():
			return
		case separation.Met:
			stage++
			s.oracle.DrainPool() // no row is missing so far, and a new one would make its component's search start afresh
		case !s.proven && s.stalled(violated, components):
			s.searchOneTree()
			return
		}
	}
}

// stalled reports whether rounds no longer pay, given how many violated rows they have found. That
// is so when the demands need many rows each, which fractional points yield at far less cost, and
// one component holds most of the program, so that a single search tree loses nothing.
func (s *solver) stalled(violated int, components []component) bool {
	const rowsPerDemand = 4
	largest, all := 0, 0
	for _, p := range components {
		largest, all = max(largest, len(p.Columns)), all+len(p.Columns)
	}
	return violated > rowsPerDemand*len(s.net.Demands) && 2*largest >= all
}

// searchOneTree is branch and cut on the rows found so far, with cuts alone as lazy constraints.
func (s *solver) searchOneTree() {
	searcher := search.Searcher{Budget: s.budget, Integral: s.integral}
	out := searcher.SolveLazily(&s.program, &lazyRows{solver: s, separator: cuts.NewSeparator(s.oracle)}, s.incumbent)
	s.raiseBound(out.Bound)
}

// lateForChecking returns a test of whether the search must end now, to leave time for separating
// and repairing its result before the deadline.
func (s *solver) lateForChecking() func() bool {
	const longest = time.Second
	left := time.Until(s.job.Deadline)
	last := s.job.Deadline.Add(-min(left/20, longest))
	return func() bool { return s.stopped() || !s.job.Deadline.IsZero() && time.Now().After(last) }
}

// dense reports whether a component has such long rows that each further round would cost much.
func dense(c cover.Component) bool {
	const longRow, large = 16, 2000 // terms
	return c.Size() > max(large, longRow*len(c.Rows))
}

// survey adds a row for each demand, from the cuts that the empty purchase violates, as far as
// work in proportion to the program allows.
func (s *solver) survey() {
	const effort = 200 // for each term
	s.oracle.Hold(s.net.Nothing())
	s.budget.Within(effort*s.program.Size(), func() { s.addRows(s.oracle.Separate(0).Rows) })
}

// carryOver returns the new components, with what was known of those that are as before.
func carryOver(old []component, now []cover.Component) []component {
	byItem := make(map[int]*component, len(old))
	for i := range old {
		byItem[old[i].Columns[0]] = &old[i]
	}
	components := make([]component, len(now))
	for i, p := range now {
		if same := byItem[p.Columns[0]]; same != nil && same.Equal(&p.Program) {
			components[i].Outcome, components[i].stage = same.Outcome, same.stage
		}
		components[i].Component = p
	}
	return components
}

// solveComponents works on the components that are still open and at an earlier stage. No
// component's outcome depends on another's, so the number of workers does not show.
func (s *solver) solveComponents(components []component, guide network.Purchase, stage int, late func() bool) {
	const worthAWorker = 2000 // terms
	var due []*component
	size := 0
	for i := range components {
		if p := &components[i]; !p.Closed && p.stage < stage {
			due, size = append(due, p), size+p.Size()
		}
	}
	var taken atomic.Int64
	worker := func() {
		budget := work.NewBudget(late)
		for {
			k := int(taken.Add(1))
			if k > len(due) {
				return
			}
			if s.job.Workers > 1 {
				k = len(due) + 1 - k // largest first, so that the workers end together
			}
			p := due[k-1]
			if p.stage == 0 {
				s.solveComponent(p, guide, 1, budget)
			}
			if !p.Closed && p.stage < stage {
				s.solveComponent(p, guide, stage, budget)
			}
		}
	}
	var others sync.WaitGroup
	for range min(s.job.Workers, len(due), size/worthAWorker) - 1 {
		others.Go(worker)
	}
	worker()
	others.Wait()
}

func (s *solver) solveComponent(p *component, guide network.Purchase, stage int, budget *work.Budget) {
	searcher := search.Searcher{Budget: budget, Integral: s.integral}
	allowed := effort(stage) * p.Size()
	p.stage = stage
	if stage%2 == 0 {
		budget.Within(allowed, func() { p.Outcome = searcher.Estimate(p.Outcome) })
		return
	}
	budget.Within(allowed, func() {
		if p.X != nil {
			p.Outcome = searcher.Resume(p.Outcome)
			return
		}
		start := make([]float64, len(p.Columns))
		for k, item := range p.Columns {
			start[k] = float64(guide[item])
		}
		p.Outcome = searcher.Solve(&p.Program, start)
	})
}
