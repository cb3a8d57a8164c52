// Package alternative finds the cheapest answer that decides the other way on one source or
// candidate: with it if the answer at hand is without it, and the reverse. That is the same
// instance, solved with the item forced.
package alternative

import (
	"context"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/engine"
)

// noise is the share by which two sums of costs may differ and still count as equal.
const noise = 1e-12

// Answer is some sources or edges that meet every demand, and how near to the cheapest they are.
type Answer struct {
	Held             []problem.Buy
	Cost, LowerBound float64
	Tolerance        float64 // as in model.Solution
}

// Proven reports whether no answer of its kind is cheaper.
func (a *Answer) Proven() bool { return a.LowerBound >= a.Cost }

// Question asks for the alternative to an answer, on a source or a candidate of its instance.
type Question struct {
	Answer Answer
	Item   problem.Item
}

// Chosen reports whether the answer holds the item, so that the alternative is without it.
func (q *Question) Chosen() bool { return problem.Copies(q.Answer.Held, q.Item) > 0 }

// Finding is the reply to a Question.
type Finding struct {
	Other *Answer // nil if there is none
	// BreakEven is the item's cost at which the cheapest answers with and without it tie. It is
	// nil if that is not proven, or the item has no cost of its own.
	BreakEven *float64
	Text      string
}

// Find answers a question within a time limit. The other answer is the best found by then.
// It is an error if ctx is cancelled, or if time runs out before there is any.
func Find(ctx context.Context, in *model.Instance, q Question, limit time.Duration) (Finding, error) {
	if text := Settled(in, q.Item); text != "" {
		return Finding{Text: text}, nil
	}
	s, force := search{in: in, item: q.Item, deadline: time.Now().Add(limit)}, model.ForceIn
	if q.Chosen() {
		force = model.ForceOut
	}
	cost := problem.Price(in, q.Item)
	if problem.PaysForNodes(in) {
		cost = 0 // a candidate's own cost does not count, but one of ∞ could not be forced in
	}
	result, err := s.solve(ctx, force, cost)
	if err != nil {
		return Finding{}, err
	}
	if result.Solution.Status == model.Infeasible {
		return Finding{Text: indispensable(in, q.Item, result.Solution.Unmet)}, nil
	}
	other := answerOf(result)
	other.LowerBound = max(other.LowerBound, q.Answer.LowerBound) // forcing makes nothing cheaper
	found := Finding{Other: other}
	if q.Answer.Proven() && other.Proven() && !problem.PaysForNodes(in) {
		with, without := other, &q.Answer
		if q.Chosen() {
			with, without = without, with
		}
		found.BreakEven = s.breakEven(ctx, with, without.Cost)
	}
	found.Text = describe(in, q, found)
	return found, ctx.Err()
}

func answerOf(result *engine.Result) *Answer {
	s := result.Solution
	return &Answer{Held: result.Held, Cost: s.Cost, LowerBound: s.LowerBound, Tolerance: s.Tolerance}
}

// search solves variants of an instance that differ in one item.
type search struct {
	in       *model.Instance
	item     problem.Item
	deadline time.Time
}

// solve finds the cheapest answer when the item is forced, and has a cost.
func (s *search) solve(ctx context.Context, force model.Force, cost float64) (*engine.Result, error) {
	in := s.in.Clone()
	if v, i := s.item.Node, s.item.Candidate; v != problem.None {
		in.Nodes[v].Force, in.Nodes[v].Cost = force, cost
	} else {
		in.Candidates[i].Force, in.Candidates[i].Cost = force, cost
	}
	return engine.Solve(ctx, in, engine.Options{TimeLimit: max(time.Until(s.deadline), time.Nanosecond), Feasible: force == model.ForceIn})
}

// breakEven finds Finding.BreakEven, given the cheapest answer with the item and the cost of the cheapest without.
//
// An answer with n copies of the item ties at the cost (without − the rest of the answer) / n, and
// the largest such cost is wanted. Where there may be several copies, another answer can be the
// cheapest at that cost, and ties at a higher one. So the instance is solved again at each new cost
// until none does (Dinkelbach's method, which here tries each number of copies at most once).
func (s *search) breakEven(ctx context.Context, with *Answer, without float64) *float64 {
	tie := func(a *Answer) float64 {
		rest := problem.Cost(s.in, slices.DeleteFunc(slices.Clone(a.Held), func(b problem.Buy) bool { return b.Item == s.item }))
		return max(0, problem.Difference(without, rest)) / float64(problem.Copies(a.Held, s.item))
	}
	cost := tie(with)
	for s.item.Candidate != problem.None && s.in.Candidates[s.item.Candidate].Count > 1 {
		result, err := s.solve(ctx, model.ForceIn, cost)
		if err != nil || result.Solution.Status != model.Optimal {
			return nil
		}
		next := tie(answerOf(result))
		if next <= cost+noise*without {
			break
		}
		cost = next
	}
	return &cost
}
