package worst

import (
	"context"
	"math"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem/vary"
)

// polish shrinks the worst instance, and makes its costs small whole numbers, at the loss of a little of its ratio.
func (s *search) polish(ctx context.Context) Found {
	const shrinkLoss, roundLoss = 0.001, 0.004
	found, tries, deadline := s.best, s.tries, time.Now().Add(max(s.TimeLimit/10, time.Second))
	keeps := func(loss float64) func(*model.Instance) bool {
		least := found.Ratio * (1 - loss)
		return func(in *model.Instance) bool {
			if time.Now().After(deadline) {
				return false
			}
			other := s.measure(ctx, in)
			if other.Ratio >= least {
				found = other
			}
			return other.Ratio >= least
		}
	}
	vary.Shrink(found.Instance, vary.Removals, keeps(shrinkLoss))
	if cheapest := cheapest(found.Instance); !math.IsInf(cheapest, 1) {
		wanted, in := keeps(roundLoss), found.Instance
		for unit := 1.0; unit < 5000 && !wanted(scaled(in, unit/cheapest)); {
			unit = math.Ceil(unit * 1.01)
		}
	}
	vary.Shrink(found.Instance, vary.Removals, keeps(0))
	found.Tries = tries
	return found
}

// cheapest is the least cost above 0 that is finite, or else ∞.
func cheapest(in *model.Instance) float64 {
	least := math.Inf(1)
	for _, cost := range vary.Costs(in) {
		if *cost > 0 {
			least = min(least, *cost)
		}
	}
	return least
}

// scaled returns an instance with its costs multiplied, and rounded to whole numbers.
func scaled(in *model.Instance, factor float64) *model.Instance {
	in = in.Clone()
	for _, cost := range vary.Costs(in) {
		*cost = math.Round(*cost * factor)
	}
	return in
}
