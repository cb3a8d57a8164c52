// Package search looks for a counterexample to the claim of a reduction.
//
// Run is property-based testing, as in QuickCheck (Claessen and Hughes), steered by coverage as a fuzzer is: it
// checks the claim on random small instances and on mutants of those that took a rare branch of the gadget's
// text. Exhaust checks it on every instance within stated ranges. Both shrink an instance on which it fails.
package search

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"wellspring/core/model"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/solver/engine"
)

const (
	// DefaultTries is how many instances a search tries unless told otherwise.
	DefaultTries = 20_000

	largest       = 7    // nodes in most instances that are tried
	largestHinted = 40   // in one that a number in the text asks for
	patience      = 1500 // further tries for a plainer failure, after the first
)

// Options steer a search. The zero value is ready for use.
type Options struct {
	Seed      uint64
	Tries     int                    // 0: DefaultTries
	TimeLimit time.Duration          // 0: none
	Progress  func(tried, nodes int) // called after each try
}

// Result is the end of a search.
type Result struct {
	Counterexample *model.Instance // placed; nil if none was found
	Tried          int             // instances that the chain applied to
	Text           string          // what fails, or what was tried
}

// search is the state of one Run.
type search struct {
	tally
	chain    chain.Chain
	opt      Options
	dice     *dice
	kinds    []family
	coverage *coverage

	end      int   // the try after which to stop
	nodes    int   // of the largest instance tried
	plainest trial // the plainest failure so far
}

// Run tries instances, from one node up, and shrinks the first that refutes the chain's claim. It prefers one whose
// optima differ. The same seed gives the same result unless time runs out. Without a counterexample, it is an
// error if the chain applies to no instance tried, or a line of it cannot be obeyed on one.
func Run(ctx context.Context, c chain.Chain, opt Options) (Result, error) {
	opt.Tries = cmp.Or(max(0, opt.Tries), DefaultTries)
	s := &search{chain: c, opt: opt, dice: newDice(opt.Seed, c), kinds: families(), coverage: newCoverage(c), end: opt.Tries}
	switch err := s.explore(ctx); {
	case err != nil:
		return Result{Tried: s.tried}, err
	case s.plainest.failure() != noFailure:
		return conclude(ctx, c, s.smallest(ctx), s.tried)
	case s.trouble() != nil:
		return Result{Tried: s.tried}, s.trouble()
	}
	text := fmt.Sprintf("No counterexample among %d instances of up to %d nodes. That is no proof.", s.tried, s.nodes)
	return Result{Tried: s.tried, Text: text + s.timeouts() + s.coverage.unrun()}, nil
}

// explore gives each size in turn its share of the tries and of the time. It leaves a size early if the chain keeps refusing its instances.
func (s *search) explore(ctx context.Context) error {
	began := time.Now()
	for n := 1; n <= largest; n++ {
		// There are few instances of one or two nodes, so they get few tries.
		percent := [largest + 1]int{0, 1, 15, 50, 75, 88, 95, 100}[n]
		share, due := (s.opt.Tries*percent+99)/100, began.Add(s.opt.TimeLimit/100*time.Duration(percent))
		for refused := 0; s.tried < min(share, s.end) && refused < 40*len(s.kinds) && (s.opt.TimeLimit == 0 || time.Now().Before(due)); refused++ {
			t, err := s.test(ctx, s.next(n))
			if err == nil && s.tried < min(share, s.end) && t.report != nil && t.report.Optima[chain.Left].Status == model.Infeasible {
				err = s.testCapped(ctx, t.in)
			}
			if err != nil {
				return err
			}
			if t.report != nil {
				refused = 0
			}
		}
	}
	return nil
}

// smallest shrinks the failure that was found. That can get stuck, so it then tries afresh with fewer nodes.
func (s *search) smallest(ctx context.Context) trial {
	found := shrink(ctx, s.chain, s.plainest)
	for tried := 0; tried < patience && len(found.in.Nodes) > 2 && ctx.Err() == nil; {
		s.dice.restyle()
		kind := pick(s.dice, s.kinds...)
		if in := s.dice.instance(kind, 2+s.dice.IntN(min(len(found.in.Nodes), largest)-2)); in.Validate() == nil && in.Connectivity == found.in.Connectivity {
			tried++
			if t, _ := try(ctx, s.chain, in, nil); t.failure() >= found.failure() {
				found = shrink(ctx, s.chain, t)
			}
		}
	}
	return found
}

// next is the instance to try. Where any edge may be added, a large one takes the solver a hundred times as long, so few are kept.
func (s *search) next(n int) *model.Instance {
	const large = 64
	for {
		in := s.draw(n)
		if !in.AnyEdge || len(in.Nodes)*len(in.Nodes)*in.MaxDemand() <= large || s.dice.oneIn(30) {
			return in
		}
	}
}

// draw gives a fresh instance of about n nodes, or a mutant.
func (s *search) draw(n int) *model.Instance {
	d := s.dice
	if rare := s.coverage.rare(d); rare != nil && n > 1 && d.IntN(5) < 2 {
		return d.mutant(rare)
	}
	d.restyle()
	if n > 2 && d.oneIn(25) {
		return d.fan(pick(d, s.kinds...), max(d.hinted(largestHinted, 0), 5+d.IntN(6)))
	}
	return d.instance(pick(d, s.kinds...), n)
}

// testCapped tests an infeasible instance with its demands lowered to what can just be met, where a slip by one shows.
func (s *search) testCapped(ctx context.Context, in *model.Instance) error {
	capped, _, err := engine.CapDemands(ctx, in)
	if err == nil && capped.MaxDemand() > 0 {
		_, err = s.test(ctx, capped)
	}
	return err
}

// test checks the claim on an instance, if that is valid, and keeps it if it fails more plainly than any before.
func (s *search) test(ctx context.Context, in *model.Instance) (trial, error) {
	if valid := in.Validate() == nil; !valid {
		return trial{}, nil
	}
	t, err := try(ctx, s.chain, in, s.coverage.watch(in))
	s.add(t)
	if err != nil || t.report == nil {
		return t, err
	}
	if t.report.Optima[chain.Left].Solved() {
		s.coverage.solvable()
	}
	s.nodes = max(s.nodes, len(in.Nodes))
	if s.opt.Progress != nil {
		s.opt.Progress(s.tried, len(in.Nodes))
	}
	if t.failure() > s.plainest.failure() {
		s.plainest, s.end = t, min(s.end, s.tried+patience)
	}
	if t.failure() == optimumFailure {
		s.end = s.tried
	}
	return t, nil
}
