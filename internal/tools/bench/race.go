package main

import (
	"context"
	"fmt"
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/engine"
)

// racing returns a section's measure function, which times the exact solver
// beside HiGHS on each of the instances that list returns.
func racing(list func(*bench, context.Context) ([]subject, error)) func(*bench, context.Context) (*table, error) {
	return func(b *bench, ctx context.Context) (*table, error) {
		subjects, err := list(b, ctx)
		if err != nil {
			return nil, err
		}
		t := newTable("instance", "nodes", "cost", "proof", "`exact`", "`exact`, warm", "HiGHS", "its model", "ratio")
		var ratios []float64
		for _, s := range subjects {
			r, err := b.race(ctx, s)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", s.name, err)
			}
			t.add(append([]string{s.name, count(s.nodes)}, r.cells()...)...)
			if r.ours.Status == model.Optimal && r.theirs.Optimal {
				ratios = append(ratios, r.ratio())
			}
		}
		if len(ratios) > 0 {
			t.note = fmt.Sprintf("Where both prove the optimum, HiGHS takes %s to %s times as long as `exact`.",
				figure(slices.Min(ratios)), figure(slices.Max(ratios)))
		}
		return t, nil
	}
}

// race is one instance as the exact solver and HiGHS solved it.
type race struct {
	ours        *model.Solution
	warm        float64 // seconds that we take in a process that has solved before; 0 if not measured
	theirs      outcome
	formulation string // that HiGHS solved; empty if HiGHS was not run
}

// race gives each side one core and the default time limit. It fails if they disagree on the optimum.
func (b *bench) race(ctx context.Context, s subject) (race, error) {
	p := probe{Path: s.path, Algorithm: engine.Exact, Workers: 1}
	fresh, err := b.native.measure(ctx, p)
	if err != nil {
		return race{}, err
	}
	r := race{ours: fresh.Solution}
	if r.ours.Seconds < 1 {
		p.Repeat = 0.2
		warm, err := b.native.measure(ctx, p)
		if err != nil {
			return r, err
		}
		r.warm = warm.Solution.Seconds
	}
	if b.highs == nil {
		return r, nil
	}
	err = b.challenge(&r, s.path, engine.DefaultTimeLimit.Seconds())
	return r, err
}

// challenge runs HiGHS's side of a race, for at most limit seconds on each of its models.
func (b *bench) challenge(r *race, path string, limit float64) error {
	in, err := load(path)
	if err != nil {
		return err
	}
	r.theirs, r.formulation, err = b.highs.best(in, limit)
	const noise = 1e-6
	if r.theirs.Optimal && (r.theirs.Cost < r.ours.LowerBound-noise || r.theirs.Cost > r.ours.Cost+noise) {
		return fmt.Errorf("HiGHS finds the optimum %v, but exact puts it from %v to %v", r.theirs.Cost, r.ours.LowerBound, r.ours.Cost)
	}
	return err
}

// ratio is HiGHS's time over ours in a fresh process.
func (r race) ratio() float64 { return r.theirs.Seconds / r.ours.Seconds }

// lead writes the ratio of a race in which we reached a proof.
func (r race) lead() string {
	if r.theirs.Optimal {
		return times(r.ratio())
	}
	return "over " + times(r.ratio())
}

// gap is the share of an answer's cost that its lower bound leaves open.
func gap(s *model.Solution) float64 {
	return (s.Cost - s.LowerBound) / max(s.Cost, math.SmallestNonzeroFloat64)
}

// cells writes the race's part of a row. Where one side ran out of time, the ratio is only a bound.
func (r race) cells() []string {
	proven := r.ours.Status == model.Optimal
	proof, warm, theirs, formulation, ratio := "optimal", "", "not run", "", ""
	if !proven {
		proof = "gap " + percent(gap(r.ours))
	}
	if r.warm > 0 {
		warm = duration(r.warm)
	}
	switch {
	case r.theirs.Optimal:
		theirs, formulation, ratio = duration(r.theirs.Seconds), r.formulation, times(r.ratio())
		if !proven {
			ratio = "under " + ratio
		}
	case r.formulation != "":
		theirs = "over " + duration(r.theirs.Seconds)
		if proven {
			ratio = r.lead()
		}
	}
	return []string{words.Number(r.ours.Cost), proof, duration(r.ours.Seconds), warm, theirs, formulation, ratio}
}
