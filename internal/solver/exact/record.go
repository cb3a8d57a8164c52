package exact

import (
	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/exact/search"
)

// What a run says that it is doing.
const (
	improving = "improving the answer"
	bounding  = "raising the lower bound"
)

// record is what a run has found so far, in the instance's terms.
type record struct {
	job      *algo.Job
	held     []problem.Buy // the best answer; nil before the first
	heldCost float64
	lowest   float64 // no answer costs less
	proven   bool
}

func (r *record) hold(held []problem.Buy) {
	if held == nil {
		held = []problem.Buy{}
	}
	r.held, r.heldCost = held, problem.Cost(r.job.Net.Instance, held)
}

func (r *record) answer() algo.Answer {
	a := algo.Answer{Held: r.held, LowerBound: min(r.lowest, r.heldCost), Proven: r.proven}
	if r.proven {
		a.LowerBound, a.Guarantee = r.heldCost, 1
	} else if a.LowerBound > 0 {
		a.Guarantee, a.Basis = r.heldCost/a.LowerBound, "the factor is its cost over the lower bound"
	}
	return a
}

// answer is the record's answer, with the tolerance of a proof over costs that are not integers.
func (s *solver) answer() algo.Answer {
	a := s.record.answer()
	if a.Proven && !s.integral && s.cost > 0 {
		a.Tolerance = search.Tolerance
	}
	return a
}

func (r *record) report(doing string) {
	r.job.Report(algo.Progress{Answered: true, Held: r.held, Cost: r.heldCost, LowerBound: r.answer().LowerBound, Note: doing})
}
