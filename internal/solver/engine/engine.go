// Package engine is the one way in to the solvers. It checks that an instance
// can be solved at all, runs the algorithm asked for, and has the answer
// checked by package verify.
package engine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"wellspring/core/model"
	"wellspring/core/verify"
	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/trace"
)

// DefaultTimeLimit is the time limit when none is given.
const DefaultTimeLimit = 10 * time.Second

// feasibilityGrace is what the feasibility check gets however short the limit, since
// it is worth knowing whether there is an answer at all.
const feasibilityGrace = 3 * time.Second

// Options says how to solve. The zero value asks for auto.
type Options struct {
	Algorithm string         // auto (or ""), greedy, biset, deletion or exact
	TimeLimit time.Duration  // 0 is DefaultTimeLimit
	Workers   int            // 0 is all cores
	Trace     bool           // whether to record the run
	Feasible  bool           // every demand is known to be possible, as after CapDemands, so none is measured first
	Progress  func(Progress) // may be nil; called by one goroutine at a time
}

// Progress is news from a run that has not ended.
type Progress = algo.Progress

// Result is an answer, and how it came about.
type Result struct {
	Solution   *model.Solution
	Held       []problem.Buy // the solution's sources or edges, by index
	Run        *trace.Run    // when traced
	Impossible int           // how many demands cannot be met; Solution.Unmet lists fewer only where their cuts are huge
}

// ErrTimeLimit is what Solve's error wraps when time ran out before any answer.
var ErrTimeLimit = algo.ErrTimeLimit

// Solve validates an instance and solves it. An infeasible instance is an
// answer, not an error. When ctx is cancelled or time runs out, it returns the
// best answer so far, or else an error that wraps ctx.Err() or ErrTimeLimit.
// An algorithm that does not apply gives a *NotApplicableError.
func Solve(ctx context.Context, in *model.Instance, opt Options) (*Result, error) {
	if err := check(in); err != nil {
		return nil, err
	}
	if opt.TimeLimit < 0 || opt.Workers < 0 {
		return nil, fmt.Errorf("the time limit (%v) and the number of workers (%d) cannot be negative", opt.TimeLimit, opt.Workers)
	}
	opt.TimeLimit = cmp.Or(opt.TimeLimit, DefaultTimeLimit)
	began := time.Now()
	in = in.InPairs()
	m, err := find(in, cmp.Or(opt.Algorithm, Auto))
	if err != nil {
		return nil, err
	}
	result, err := run(ctx, in, m, opt, began)
	switch {
	case errors.Is(err, ErrTimeLimit):
		return nil, fmt.Errorf("%w after %v, before %s had an answer", err, time.Since(began).Round(time.Millisecond), m.name)
	case err != nil:
		return nil, fmt.Errorf("%s stopped before it had an answer: %w", m.name, err)
	}
	result.Solution.Seconds = time.Since(began).Seconds()
	if err := verify.Check(in, result.Solution); err != nil {
		return nil, fmt.Errorf("the answer of %s failed its check, which is a fault in Wellspring: %w", m.name, err)
	}
	return result, nil
}

func check(in *model.Instance) error {
	if in == nil {
		return errors.New("there is no instance")
	}
	return in.Validate()
}

func run(ctx context.Context, in *model.Instance, m method, opt Options, began time.Time) (*Result, error) {
	job := &algo.Job{Workers: cmp.Or(opt.Workers, runtime.GOMAXPROCS(0)), Progress: opt.Progress}
	if opt.Trace {
		job.Tracer = algo.NewTracer(in)
	}
	if problem.AnyEdge(in) {
		job.Net = network.Holding(in, nil) // the algorithms make their own sparse networks, so no table of all pairs is built
	} else {
		job.Net = network.New(in)
	}
	if !opt.Feasible {
		job.Deadline = began.Add(max(opt.TimeLimit, time.Since(began)+feasibilityGrace))
		result, err := checkFeasibility(ctx, job, m.name)
		if result != nil || err != nil {
			return result, err
		}
	}
	job.Deadline = began.Add(opt.TimeLimit)
	answer, name, err := m.run(ctx, job)
	if err != nil {
		return nil, err
	}
	result := conclude(job, name, answer)
	if job.Tracer.On() && (m.name == Auto || m.name == Exact) {
		tellProof(ctx, job.Tracer, in, result)
	}
	if job.Tracer != nil {
		result.Run = job.Tracer.Finish(result.Held, verdict(in, result.Solution, result.Held, answer.Basis))
	}
	return result, nil
}
