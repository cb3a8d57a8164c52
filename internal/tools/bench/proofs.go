package main

import (
	"context"
	"fmt"
	"slices"
	"time"

	"wellspring/core/model"
)

// allowance is the time, in seconds, that making and checking a proof is meant to take at most.
func allowance(solve float64) float64 { return 3*solve + 0.05 }

// proofs makes and checks a proof of each optimum that is found, and sums each group up in one row.
func (b *bench) proofs(ctx context.Context) (*table, error) {
	const limit = 2 * time.Second
	networks, err := asEntries(b.networks(ctx))
	if err != nil {
		return nil, err
	}
	all, err := b.filledGroups(ctx)
	if err != nil {
		return nil, err
	}
	t := newTable("instances", "optima", "with a proof", "within the allowance", "median", "slowest", "share of the allowance")
	t.note = fmt.Sprintf("Each instance is solved once by `auto`, on one core, with at most %v for that and as much for its proof. "+
		"The times are for making the proof and checking it. The allowance is 3 times the solve, plus 50 ms.", limit)
	for _, g := range slices.Insert(all, 0, filledGroup{group{title: "networks", limit: limit}, networks}) {
		var optima, within int
		var seconds, shares []float64
		for _, e := range g.entries {
			r, err := b.native.once(ctx, probe{Path: e.Path, Workers: 1, Limit: min(g.limit, limit), Prove: true})
			if err != nil {
				return nil, fmt.Errorf("%s: %w", e.Name, err)
			}
			if r.Solution.Status == model.Optimal {
				optima++
			}
			if r.Proved > 0 {
				seconds, shares = append(seconds, r.Proved), append(shares, r.Proved/allowance(r.Solution.Seconds))
			}
			if r.Proved > 0 && r.Proved <= allowance(r.Solution.Seconds) {
				within++
			}
		}
		cells := []string{g.title, count(optima), count(len(seconds)), count(within), "", "", ""}
		if len(seconds) > 0 {
			slices.Sort(seconds)
			copy(cells[4:], []string{duration(seconds[len(seconds)/2]), duration(slices.Max(seconds)), span(figure(slices.Min(shares)), figure(slices.Max(shares)))})
		}
		t.add(cells...)
	}
	return t, nil
}
