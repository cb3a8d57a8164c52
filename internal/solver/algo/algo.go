// Package algo is what all algorithms share: the job that they are given, the
// answer that they return, and the means to tell of their steps.
package algo

import (
	"context"
	"errors"
	"time"

	"wellspring/internal/problem"
	"wellspring/internal/solver/network"
)

// ErrTimeLimit is why a job stops at its deadline.
var ErrTimeLimit = errors.New("the time limit ran out")

// Job is one run of an algorithm. Its instance is valid and feasible.
type Job struct {
	Net      *network.Network
	Deadline time.Time      // the zero time is none
	Workers  int            // goroutines that may compute at once; at least 1
	Progress func(Progress) // may be nil; see Report
	Tracer   *Tracer        // nil when the run is not traced
}

// Answer is a way to meet every demand, and what is proven about it.
type Answer struct {
	Held       []problem.Buy // Network.Given included; sources in the order picked
	LowerBound float64       // on the whole cost, Network.Sunk and Entry included
	Guarantee  float64       // the proven ratio to the optimum; 0 if there is none
	Basis      string        // where Guarantee comes from, as a phrase; may be empty
	Proven     bool          // nothing cheaper exists
	Tolerance  float64       // the share by which a proven cost may exceed the optimum; 0 if the proof is exact
}

// Progress is news from a running job.
type Progress struct {
	Answered         bool
	Held             []problem.Buy // the best answer so far, when Answered
	Cost, LowerBound float64
	Note             string // what it is doing
}

// Report passes news on, if anyone listens. Call it from one goroutine at a time.
func (j *Job) Report(p Progress) {
	if j.Progress != nil {
		j.Progress(p)
	}
}

// Stopped returns why the job must stop, or nil. Algorithms call it every few
// milliseconds with the very context that they were given, since that is also
// what lets a browser's worker take its messages. One that is stopped returns
// its best answer so far, and this error only if it has none.
func (j *Job) Stopped(ctx context.Context) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if !j.Deadline.IsZero() && time.Now().After(j.Deadline) {
		return ErrTimeLimit
	}
	return nil
}

// Pace returns a cheap form of Stopped for inner loops. It is given a count of
// work done, such as Flow.Work, and looks only when that has grown by about a
// millisecond's worth.
func (j *Job) Pace(ctx context.Context) func(work int) error {
	const stride = 20_000
	next := 0
	return func(work int) error {
		if work < next {
			return nil
		}
		next = work + stride
		return j.Stopped(ctx)
	}
}
