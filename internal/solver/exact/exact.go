// Package exact finds a cheapest answer to any instance and proves it, by integer programming with
// cut generation. docs/exact.md describes the method.
//
// A cut that lets h paths too few through gives the row Σ min(what item i sends across, h)·xᵢ ≥ h,
// and a purchase is an answer exactly when it satisfies all such rows. They are far too many to
// list, so they are added as they are violated. The optimum over the rows found so far is a lower
// bound, and the repair heuristic turns it into an answer. The problems are NP-hard, and the time
// is exponential at worst.
//
// Packages cuts, partition and orient find rows in the network, while packages cover, simplex and
// search know only rows. Package steiner takes the instances that are Steiner tree problems. Where
// any edge may be added, a star at a hub outside the network gives the bound, and package pairing
// turns that star into an answer.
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
	"wellspring/internal/solver/exact/steiner"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/work"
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
// The proof is exact where all costs are multiples of one unit, as integers and
// decimals are, and holds to within search.Tolerance otherwise.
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
// edge of a star does. The rows then fall apart into small independent components.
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
	budget  *work.Budget

	program  cover.Program // with the rows found so far
	known    map[uint64]bool
	unit     float64
	entry    float64 // Network.Entry, once it is known that something must be bought
	integral bool    // every cost is an integer multiple of the unit

	incumbent   network.Purchase
	cost, bound float64
}

func newSolver(ctx context.Context, job *algo.Job) *solver {
	s := &solver{record: record{job: job, lowest: job.Net.Sunk}, net: job.Net.Gathered(), cost: math.Inf(1), known: map[uint64]bool{}}
	s.story = story{s}
	s.stopped = func() bool { return job.Stopped(ctx) != nil }
	s.budget = work.NewBudget(func() bool { return s.stopped() })
	s.program.Upper = s.net.Everything()
	s.program.Cost, s.unit, s.integral = cover.ScaleCosts(itemCosts(s.net), s.program.Upper, math.Inf(1))
	s.oracle = cuts.New(s.net, s.budget)
	return s
}

// answerFirst runs the repair heuristic from the empty purchase, which gives the first incumbent.
func (s *solver) answerFirst(ctx context.Context) {
	usual, patient := s.stopped, *s.job
	if least := time.Now().Add(grace); !patient.Deadline.IsZero() && patient.Deadline.Before(least) {
		patient.Deadline = least
	}
	s.stopped = func() bool { return patient.Stopped(ctx) != nil }
	s.oracle.OnPath = s.story.onPath()
	endScreening := s.oracle.Screen(s.job.Workers - 1)
	repaired := s.oracle.Repair(s.program.Cost)
	endScreening()
	s.stopped, s.oracle.OnPath = usual, nil
	x := s.oracle.Purchase()
	if slices.ContainsFunc(x, func(copies int) bool { return copies > 0 }) {
		s.entry = s.net.Entry
		s.lowest = s.lowerBound()
	}
	if !repaired {
		x = s.net.Everything()
	}
	s.updateIncumbent(x, s.story.answered)
}

// improve prunes the first answer, then works on until it is proven cheapest or the run is stopped.
// A Steiner tree is not pruned, since its own search finds a better one in less time.
func (s *solver) improve() {
	if s.budget.Spent() {
		return
	}
	var tree *steiner.Problem
	if !s.proven {
		tree = steiner.Recognise(s.job.Net)
	}
	if tree == nil {
		s.oracle.Prune(s.program.Cost)
		s.updateIncumbent(s.oracle.Purchase(), s.story.pruned)
	}
	s.rescale()
	s.prove(tree)
	rescaled := s.rescale()
	if rescaled {
		s.prove(tree)
	}
}

// prove runs the search that suits the network. The tree is nil unless that is a Steiner problem.
func (s *solver) prove(tree *steiner.Problem) {
	switch {
	case s.proven || s.budget.Spent():
	case tree != nil:
		s.solveSteiner(tree)
	case local(s.net):
		s.generateRows()
	default:
		s.branchAndCut()
	}
}

// repair turns what the oracle holds into a minimal answer. It returns nil if it is stopped.
func (s *solver) repair(prices []float64) network.Purchase {
	repaired := s.oracle.Repair(prices)
	if !repaired {
		return nil
	}
	s.oracle.Prune(prices)
	return s.oracle.Purchase()
}

// addRows adds the rows that are new to the program.
func (s *solver) addRows(rows []cover.Row) {
	s.program.Rows = slices.Grow(s.program.Rows, len(rows))
	for _, row := range rows {
		if key := row.Hash(); !s.known[key] {
			s.known[key] = true
			s.program.Rows = append(s.program.Rows, row)
		}
	}
}

// updateIncumbent makes an answer the incumbent, and tells of it, if it is cheaper than the
// present one or as cheap with fewer copies.
func (s *solver) updateIncumbent(x network.Purchase, tell func()) {
	cost := s.program.Objective(x)
	if x == nil || cost > s.cost || cost == s.cost && copiesIn(x) >= copiesIn(s.incumbent) {
		return
	}
	s.incumbent, s.cost = x, cost
	s.hold(s.net.Held(x))
	s.proven = s.proves(s.bound)
	tell()
	s.report(improving)
}

func copiesIn(x network.Purchase) (copies int) {
	for _, count := range x {
		copies += count
	}
	return copies
}

// raiseBound keeps a lower bound if it is the best so far.
func (s *solver) raiseBound(bound float64) {
	if bound <= s.bound {
		return
	}
	s.bound, s.proven = min(bound, s.cost), s.proves(bound)
	s.lowest = s.lowerBound()
	s.report(bounding)
}

// proves reports whether a lower bound shows that the incumbent is optimal.
func (s *solver) proves(bound float64) bool {
	return bound >= s.cost && (s.entry == s.net.Entry || s.net.Cost(s.incumbent) == s.net.Sunk)
}

// total is what an answer pays if its items come to the given number of units.
func (s *solver) total(units float64) float64 {
	return s.net.Sunk + s.entry + units*s.unit
}

// lowerBound is the bound as a cost. Where costs are not integers, it takes off the tolerance that
// the search has added.
func (s *solver) lowerBound() float64 {
	if s.integral {
		return s.total(s.bound)
	}
	return s.total(s.bound * (1 - 2*search.Tolerance))
}
