// Package solve finds the cheapest sources, or the cheapest edges to add, that
// meet an instance's demands. Package verify checks every answer before it is returned.
package solve

import (
	"cmp"
	"context"
	"time"

	"wellspring/core/model"
	"wellspring/core/verify/proof"
	"wellspring/internal/solver/engine"
)

// Algorithm names a way to solve.
type Algorithm string

// The algorithms.
const (
	Auto     Algorithm = engine.Auto     // a quick answer, improved until it is proven or time runs out
	Greedy   Algorithm = engine.Greedy   // Theorems 1 and 2 and Observation 1: within a logarithmic factor
	Biset    Algorithm = engine.Biset    // Theorems 3 to 5: within a factor that depends only on the largest demand
	Deletion Algorithm = engine.Deletion // reverse deletion: optimal in the polynomial cases
	Exact    Algorithm = engine.Exact    // optimal, or a proven gap when time runs out
)

// Options says how to solve. The zero value is Auto, for ten seconds, on all cores.
type Options struct {
	Algorithm Algorithm
	TimeLimit time.Duration
	Workers   int            // how many cores to use at most
	Progress  func(Progress) // if set, it is called as the run goes on, by one goroutine at a time
}

func (opt Options) engine() engine.Options {
	options := engine.Options{Algorithm: string(opt.Algorithm), TimeLimit: opt.TimeLimit, Workers: opt.Workers}
	if opt.Progress != nil {
		options.Progress = func(p engine.Progress) {
			opt.Progress(Progress{Answered: p.Answered, Cost: p.Cost, LowerBound: p.LowerBound, Note: p.Note})
		}
	}
	return options
}

// Progress is news from a run that has not ended.
type Progress struct {
	Answered   bool    // whether there is an answer yet
	Cost       float64 // of the best answer so far
	LowerBound float64 // no answer costs less
	Note       string  // what the solver is doing, for people to read
}

// ErrTimeLimit is what the error of Solve wraps when time ran out before any answer was found.
var ErrTimeLimit = engine.ErrTimeLimit

// NotApplicableError is the error of Solve when the algorithm asked for cannot
// solve the instance. Its field Algorithm names it, and Why is a sentence on the reason.
type NotApplicableError = engine.NotApplicableError

// Solve validates an instance and solves it, without changing it.
//
// An instance whose demands cannot be met is no error: its solution has the
// status model.Infeasible and lists the impossible demands with their cuts. (The
// list is cut short only where those cuts would hold about a million nodes,
// or take a search through many millions.)
// When ctx is cancelled or time runs out, Solve returns the best answer so far,
// or else an error that wraps ctx.Err() or ErrTimeLimit.
func Solve(ctx context.Context, in *model.Instance, opt Options) (*model.Solution, error) {
	result, err := engine.Solve(ctx, in, opt.engine())
	if err != nil {
		return nil, err
	}
	return result.Solution, nil
}

// CapDemands returns a copy of an instance that can be solved: each impossible
// demand is lowered to what it gets with everything bought. It also says how many were.
func CapDemands(ctx context.Context, in *model.Instance) (out *model.Instance, lowered int, err error) {
	return engine.CapDemands(ctx, in)
}

// ErrNoProof is what the error of Prove wraps when there is a solution but no proof.
var ErrNoProof = engine.ErrNoProof

// Prove is Solve, and also returns a proof of the solution's lower bound that proof.Check has
// passed. Making it may take as long again as the time limit, or a second. The lower bound of a
// solution that is not optimal falls to what could be proven in that time.
//
// If the error wraps ErrNoProof, the solution is returned all the same, and the error says why.
func Prove(ctx context.Context, in *model.Instance, opt Options) (*model.Solution, *proof.Proof, error) {
	result, err := engine.Solve(ctx, in, opt.engine())
	if err != nil {
		return nil, nil, err
	}
	p, err := result.Prove(ctx, in, cmp.Or(opt.TimeLimit, engine.DefaultTimeLimit))
	return result.Solution, p, err
}
