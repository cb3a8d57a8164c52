// Package check tests the claim of a reduction on one instance, by solving both
// the original and its image and mapping each side's solution to the other.
package check

import (
	"context"
	"fmt"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/explain"
	"wellspring/internal/solver/trace"
)

// Report is the check of a claim on one instance. It survives encoding/json.
type Report struct {
	Verdict  Verdict
	Findings []Finding
	Optima   [2]Optimum // by Side
	Trials   [2]Trial   // by the Side whose solution is mapped to the other
	Mismatch *Mismatch  // nil unless a mapped solution leaves a demand short
	Cause    *Cause     // nil unless the claim fails, and something in the image is to blame
}

// Optimum is what is known of a side's optimum.
type Optimum struct {
	Status           model.Status // empty if time ran out before any answer
	Cost, LowerBound float64
}

// Solved says whether the side has an answer that meets every demand.
func (o Optimum) Solved() bool { return o.Status == model.Optimal || o.Status == model.Feasible }

// Trial is a solution of one side and what it maps to on the other, by Side.
// For an instance that has no solution, everything is bought.
type Trial [2]Purchase

// Purchase is what is held on one side, and what that achieves.
type Purchase struct {
	Held     []problem.Buy
	Barred   bool    // it holds something that cannot be bought
	Cost     float64 // 0 when Barred
	Received []int   // by demand index
	Short    []int   // the demands that are not met
	Lacks    string  // of a classic problem, in place of those two: what it leaves undone
}

// Mismatch is a demand that goes short under a solution mapped from the other side.
type Mismatch struct {
	Side   chain.Side // where the demand is
	Demand int
	Cut    *trace.Cut
	Text   string
}

// Claim solves both sides within the time limit (0: the engine's default for
// each) and tests the claim: feasibility, the optima, and the maps both ways.
// What it cannot decide in time is Undecided.
func Claim(ctx context.Context, im *chain.Image, limit time.Duration) (*Report, error) {
	report, err := Judge(ctx, im, engine.Options{TimeLimit: limit / 2})
	if err != nil {
		return nil, err
	}
	for _, from := range []chain.Side{chain.Left, chain.Right} {
		to := from.Other()
		if got := report.Trials[from][to]; im.Mapped() && report.Optima[from].Solved() && len(got.Short) > 0 {
			why, err := explain.New(im.On(to)).Why(ctx, got.Held, problem.Damage{}, got.Short[0])
			if err != nil {
				return nil, fmt.Errorf("explaining the mismatch: %w", err)
			}
			report.Mismatch = &Mismatch{to, got.Short[0], why.Cut, why.Text}
			break
		}
	}
	if report.Verdict == Fails {
		report.Cause, err = causeOf(ctx, im, report)
	}
	return report, err
}

// Judge is Claim with the solver's options in full, and without the search for a Mismatch and a Cause.
func Judge(ctx context.Context, im *chain.Image, opt engine.Options) (*Report, error) {
	report := &Report{}
	sides := [2]side{{im.Original, im.From(), explain.New(im.Original)}, {im.Instance, "", explain.New(im.Instance)}}
	for _, from := range []chain.Side{chain.Left, chain.Right} {
		optimum, best, err := sides[from].solve(ctx, opt)
		if err != nil {
			return nil, fmt.Errorf("solving the %s: %w", from, err)
		}
		report.Optima[from] = optimum
		var held [2][]problem.Buy
		held[from], held[from.Other()] = best, im.Carry(from, best)
		for on := range sides {
			report.Trials[from][on], err = sides[on].evaluate(ctx, held[on])
			if err != nil {
				return nil, err
			}
		}
	}
	report.Findings = []Finding{feasibility(report.Optima), compareOptima(im, report.Optima)}
	if im.Mapped() {
		report.Findings = append(report.Findings, mapping(im, report, chain.Left), mapping(im, report, chain.Right))
	}
	report.Verdict = overall(report.Findings)
	return report, nil
}
