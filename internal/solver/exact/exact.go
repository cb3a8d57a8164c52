// Package exact finds a cheapest answer to any instance, and proves it.
//
// Every cut that is short by h gives a row Σ min(what item i sends across, h)·xᵢ ≥ h,
// and a purchase is an answer exactly when it satisfies them all. They are far
// too many to list, so they are found as they are violated. The optimum over the
// rows found so far is a lower bound, and mending it gives an answer.
//
// The work is shared out: package cuts knows the network, and packages cover,
// simplex and search know only rows. Where any edge may be added, a star at an
// outside hub gives the bound, and package pairing turns it into an answer.
package exact

import (
	"context"
	"math"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/cuts"
	"wellspring/internal/solver/exact/search"
	"wellspring/internal/solver/network"
)

// grace is the least time that the first answer is given, however short the limit.
const grace = 100 * time.Millisecond

// Solve gives a first answer in near-linear time, then improves it and a lower
// bound until they meet, and reports each as it comes. Once stopped it returns
// the best answer so far, at worst the purchase of everything. A run that is not
// stopped gives the same answer on any number of workers.
//
// Where any edge may be added, the job's network need have no items.
//
// The proof is exact where all costs are multiples of one unit, as whole and
// decimal numbers are, and holds to within search.Tolerance otherwise.
func Solve(ctx context.Context, job *algo.Job) (algo.Answer, error) {
	if problem.AnyEdge(job.Net.Instance) {
		return connect(ctx, job), nil
	}
	s := newSolver(ctx, job)
	s.story.begin()
	s.answerFirst(ctx)
	s.improve()
	return s.answer(), nil
}

// local reports whether an item matters only near one node, as a source or an
// edge of a star does. The rows then fall apart into small independent parts.
func local(net *network.Network) bool {
	return net.Instance.Problem == model.SourceLocation || net.Centre != problem.None
}

// solver is the state of one run. Its costs are in units, and leave out what every answer pays.
type solver struct {
	record
	net    *network.Network
	story  story
	oracle *cuts.Oracle

	stopped func() bool
	meter   *cover.Meter

	program cover.Program // with the rows found so far
	known   map[uint64]bool
	unit    float64
	entry   float64 // Network.Entry, once it is known that something must be bought
	whole   bool    // every cost is a whole number of units

	best        network.Purchase
	cost, bound float64
}

func newSolver(ctx context.Context, job *algo.Job) *solver {
	s := &solver{record: record{job: job, floor: job.Net.Sunk}, net: job.Net.Gathered(), cost: math.Inf(1), known: map[uint64]bool{}}
	s.story = story{s}
	s.stopped = func() bool { return job.Stopped(ctx) != nil }
	s.meter = cover.NewMeter(func() bool { return s.stopped() })
	costs := make([]float64, len(s.net.Items))
	for i := range costs {
		costs[i] = s.net.Items[i].Cost
	}
	s.program.Most = s.net.Everything()
	s.program.Cost, s.unit, s.whole = cover.Lattice(costs, s.program.Most)
	s.oracle = cuts.New(s.net, s.meter)
	return s
}

// answerFirst mends the empty purchase.
func (s *solver) answerFirst(ctx context.Context) {
	usual, patient := s.stopped, *s.job
	if least := time.Now().Add(grace); !patient.Deadline.IsZero() && patient.Deadline.Before(least) {
		patient.Deadline = least
	}
	s.stopped = func() bool { return patient.Stopped(ctx) != nil }
	s.oracle.Mending = s.story.mending()
	endSifting := s.oracle.Sift(s.job.Workers - 1)
	mended := s.oracle.Mend(s.program.Cost)
	endSifting()
	s.stopped, s.oracle.Mending = usual, nil
	x := s.oracle.Purchase()
	if slices.ContainsFunc(x, func(copies int) bool { return copies > 0 }) {
		s.entry = s.net.Entry
		s.floor = s.lowerBound()
	}
	if !mended {
		x = s.net.Everything()
	}
	s.offer(x, s.story.answered)
}

// improve prunes the first answer, then works on until it is proven cheapest or the run is stopped.
func (s *solver) improve() {
	if !s.meter.Spent() {
		s.oracle.Prune(s.program.Cost)
		s.offer(s.oracle.Purchase(), s.story.pruned)
	}
	switch {
	case s.proven || s.meter.Spent():
	case local(s.net):
		s.solveInRounds()
	default:
		s.solveInOneTree()
	}
}

// mend turns what the oracle holds into an answer with nothing to spare; nil if it is stopped.
func (s *solver) mend(prices []float64) network.Purchase {
	if !s.oracle.Mend(prices) {
		return nil
	}
	s.oracle.Prune(prices)
	return s.oracle.Purchase()
}

// learn adds the rows that are new to the program.
func (s *solver) learn(rows []cover.Row) {
	s.program.Rows = slices.Grow(s.program.Rows, len(rows))
	for _, row := range rows {
		if key := row.Key(); !s.known[key] {
			s.known[key] = true
			s.program.Rows = append(s.program.Rows, row)
		}
	}
}

// offer keeps an answer, and tells of it, if it is the best so far or as cheap with fewer copies.
func (s *solver) offer(x network.Purchase, tell func()) {
	cost := s.program.Price(x)
	if x == nil || cost > s.cost || cost == s.cost && copiesIn(x) >= copiesIn(s.best) {
		return
	}
	s.best, s.cost = x, cost
	s.hold(s.net.Held(x))
	s.proven = s.closes(s.bound)
	tell()
	s.report(improving)
}

func copiesIn(x network.Purchase) (copies int) {
	for _, count := range x {
		copies += count
	}
	return copies
}

// raise keeps a lower bound if it is the best so far, and reports whether it is.
func (s *solver) raise(bound float64) bool {
	if bound <= s.bound {
		return false
	}
	s.bound, s.proven = min(bound, s.cost), s.closes(bound)
	s.floor = s.lowerBound()
	s.report(bounding)
	return true
}

// closes reports whether a bound proves the best answer cheapest.
func (s *solver) closes(bound float64) bool {
	return bound >= s.cost && (s.entry == s.net.Entry || s.net.Cost(s.best) == s.net.Sunk)
}

// total is what an answer pays if its items come to the given number of units.
func (s *solver) total(units float64) float64 {
	return s.net.Sunk + s.entry + units*s.unit
}

// lowerBound is the bound as a cost, with what the search may have lifted it by taken off again.
func (s *solver) lowerBound() float64 {
	if s.whole {
		return s.total(s.bound)
	}
	return s.total(s.bound * (1 - 2*search.Tolerance))
}
