// Package search looks for a counterexample to the claim of a reduction.
//
// The method is property-based testing, as in QuickCheck (Claessen and Hughes):
// it checks the claim on random small instances, and shrinks one on which it fails.
package search

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/check"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/render/layout"
	"wellspring/internal/solver/engine"
)

const (
	// DefaultTries is how many instances a search tries unless told otherwise.
	DefaultTries = 6000

	largest    = 7           // nodes in an instance that is tried
	patience   = 1500        // further tries for a plainer failure, after the first
	solveLimit = time.Second // for one side of one try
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

// failure ranks how plainly an instance refutes a claim.
type failure int

const (
	noFailure          failure = iota
	mapFailure                 // only a mapped solution is wrong
	feasibilityFailure         // one side has no solution
	optimumFailure             // both have, and the optima break the claim
)

// search is the state of one Run.
type search struct {
	chain    chain.Chain
	opt      Options
	deadline time.Time

	tried, undecided int   // instances that the chain applied to, and those of them on which time ran out
	nodes            int   // of the last instance tried
	refusal          error // the last reason why the chain did not apply

	counterexample *model.Instance // the plainest so far, with its failure and findings below
	failure        failure
	findings       []check.Finding
}

// Run tries random instances, from one node up, and shrinks the first that
// refutes the chain's claim. It prefers one whose optima differ. The same seed
// gives the same result unless time runs out. It is an error if the chain
// applies to no instance tried, or a line of it cannot be obeyed on one.
func Run(ctx context.Context, c chain.Chain, opt Options) (Result, error) {
	opt.Tries = cmp.Or(max(0, opt.Tries), DefaultTries)
	s := &search{chain: c, opt: opt, deadline: time.Now().Add(opt.TimeLimit)}
	err := s.explore(ctx)
	if err != nil {
		return Result{Tried: s.tried}, err
	}
	if s.tried == 0 && s.refusal != nil {
		return Result{}, fmt.Errorf("no small instance suits the reduction: %w", s.refusal)
	}
	if s.counterexample == nil {
		text := fmt.Sprintf("No counterexample among %d instances of up to %d nodes. That is no proof.", s.tried, s.nodes)
		if s.undecided > 0 {
			text += fmt.Sprintf(" On %d of them time ran out.", s.undecided)
		}
		return Result{Tried: s.tried, Text: text}, nil
	}
	err = s.shrink(ctx)
	if err != nil {
		return Result{Tried: s.tried}, err
	}
	err = layout.Arrange(ctx, s.counterexample)
	if err != nil {
		return Result{Tried: s.tried}, fmt.Errorf("placing the counterexample: %w", err)
	}
	s.counterexample.Name = "Counterexample"
	return Result{s.counterexample, s.tried, s.summary()}, nil
}

func (s *search) summary() string {
	sentences := []string{fmt.Sprintf("A counterexample of %s, found on try %d.", words.Count(len(s.counterexample.Nodes), "node"), s.tried)}
	for _, f := range s.findings[check.OptimaFinding:] {
		if f.Verdict == check.Fails {
			sentences = append(sentences, f.Text)
		}
	}
	return strings.Join(sentences, " ")
}

// explore tries instances of each size in turn, and gives each size its share of the
// tries and of the time. It leaves a size early if the chain keeps refusing its instances.
func (s *search) explore(ctx context.Context) error {
	d, kinds := newDice(s.opt.Seed), families()
	end := s.opt.Tries
	for n := 1; n <= largest; n++ {
		// There are few instances of one or two nodes, so they get few tries.
		percent := [largest + 1]int{0, 1, 10, 35, 60, 80, 92, 100}[n]
		share := (s.opt.Tries*percent + 99) / 100
		due := s.deadline.Add(-s.opt.TimeLimit / 100 * time.Duration(100-percent))
		for refused := 0; s.tried < min(share, end) && refused < 40*len(kinds); {
			if s.opt.TimeLimit > 0 && time.Now().After(due) {
				break
			}
			first := s.counterexample == nil
			applied, err := s.test(ctx, d.instance(pick(d, kinds...), n), s.failure+1)
			if err != nil {
				return err
			}
			if !applied {
				refused++
				continue
			}
			s.tried, s.nodes, refused = s.tried+1, n, 0
			if s.opt.Progress != nil {
				s.opt.Progress(s.tried, n)
			}
			if s.failure == optimumFailure {
				return nil
			}
			if first && s.counterexample != nil {
				end = min(end, s.tried+patience)
			}
		}
	}
	return nil
}

// test checks the claim on an instance, and keeps it if it fails at least as plainly as wanted.
func (s *search) test(ctx context.Context, in *model.Instance, wanted failure) (applied bool, err error) {
	if err := ctx.Err(); err != nil {
		return false, err
	}
	im, err := s.chain.Apply(ctx, in)
	if _, refused := errors.AsType[*gadget.RefusalError](err); refused {
		s.refusal = err
		return false, nil
	}
	if err != nil {
		return false, err
	}
	report, err := check.Judge(ctx, im, engine.Options{TimeLimit: solveLimit, Workers: 1})
	if err != nil {
		return false, err
	}
	if report.Verdict == check.Undecided {
		s.undecided++
	}
	if found := failureOf(report); found >= wanted {
		s.counterexample, s.failure, s.findings = in, found, report.Findings
	}
	return true, nil
}

func failureOf(report *check.Report) failure {
	switch {
	case report.Findings[check.FeasibilityFinding].Verdict == check.Fails:
		return feasibilityFailure
	case report.Findings[check.OptimaFinding].Verdict == check.Fails:
		return optimumFailure
	case report.Verdict == check.Fails:
		return mapFailure
	}
	return noFailure
}
