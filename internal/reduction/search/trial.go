package search

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem/vary"
	"wellspring/internal/problem/words"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/check"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/render/layout"
	"wellspring/internal/solver/engine"
)

// solveLimit is the time for one side of one trial.
const solveLimit = time.Second

// failure ranks how plainly an instance refutes a claim.
type failure int

const (
	noFailure          failure = iota
	mapFailure                 // only a mapped solution is wrong
	feasibilityFailure         // one side has no solution
	optimumFailure             // both have, and the optima break the claim
)

// trial is the check of a claim on one instance.
type trial struct {
	in      *model.Instance
	report  *check.Report // nil if the chain made no image
	refusal error         // why not, if the chain is not meant for the instance, or its image would pass a limit
	fault   error         // why not, if a line could not be obeyed
}

// try checks a chain's claim on a valid instance.
func try(ctx context.Context, c chain.Chain, in *model.Instance, probes []gadget.Probe) (trial, error) {
	t := trial{in: in}
	im, err := c.Watch(ctx, in, probes)
	_, refused := errors.AsType[*gadget.RefusalError](err)
	switch line, located := errors.AsType[*gadget.Error](err); {
	case ctx.Err() != nil:
		return t, ctx.Err()
	case refused || located && line.Limit:
		t.refusal = err
	case err != nil:
		t.fault = err
	default:
		t.report, err = check.Judge(ctx, im, engine.Options{TimeLimit: solveLimit, Workers: 1})
		return t, err
	}
	return t, nil
}

func (t trial) failure() failure {
	switch {
	case t.report == nil:
	case t.report.Findings[check.FeasibilityFinding].Verdict == check.Fails:
		return feasibilityFailure
	case t.report.Findings[check.OptimaFinding].Verdict == check.Fails:
		return optimumFailure
	case t.report.Verdict == check.Fails:
		return mapFailure
	}
	return noFailure
}

// shrink simplifies a counterexample for as long as it fails as plainly.
func shrink(ctx context.Context, c chain.Chain, found trial) trial {
	vary.Shrink(found.in, vary.Simplifications, func(simpler *model.Instance) bool {
		t, _ := try(ctx, c, simpler, nil) // a change that cannot be judged is just not made
		if t.failure() < found.failure() {
			return false
		}
		found = t
		return true
	})
	return found
}

// conclude places a counterexample, and says what fails on it and why.
func conclude(ctx context.Context, c chain.Chain, found trial, tried int) (Result, error) {
	in := found.in.Clone()
	in.Name = "Counterexample"
	if err := layout.Arrange(ctx, in); err != nil {
		return Result{Tried: tried}, fmt.Errorf("placing the counterexample: %w", err)
	}
	im, err := c.Apply(ctx, in)
	if err != nil {
		return Result{Tried: tried}, err
	}
	report, err := check.Claim(ctx, im, 0)
	if err != nil {
		return Result{Tried: tried}, err
	}
	sentences := []string{fmt.Sprintf("A counterexample of %s, found on try %d.", words.Count(len(in.Nodes), "node"), tried)}
	for _, f := range report.Findings[check.OptimaFinding:] {
		if f.Verdict == check.Fails {
			sentences = append(sentences, f.Text)
		}
	}
	if report.Cause != nil {
		sentences = append(sentences, report.Cause.Text(im))
	}
	return Result{in, tried, strings.Join(sentences, " ")}, nil
}

// tally counts the trials of a search.
type tally struct {
	tried, undecided int   // instances that the chain applied to, and those of them on which time ran out
	refusal, fault   error // the last and the first of each
}

func (t *tally) add(one trial) {
	switch {
	case one.refusal != nil:
		t.refusal = one.refusal
	case one.fault != nil && t.fault == nil:
		t.fault = one.fault
	case one.report != nil:
		t.tried++
		if one.report.Verdict == check.Undecided {
			t.undecided++
		}
	}
}

// trouble is what keeps a search that found no counterexample from saying so.
func (t *tally) trouble() error {
	if t.fault == nil && t.tried == 0 && t.refusal != nil {
		return fmt.Errorf("no small instance suits the reduction: %w", t.refusal)
	}
	return t.fault
}

// timeouts is a sentence about them, with a space before it, or "".
func (t *tally) timeouts() string {
	if t.undecided == 0 {
		return ""
	}
	return fmt.Sprintf(" On %d of them time ran out.", t.undecided)
}
