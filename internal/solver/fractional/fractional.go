// Package fractional finds the paper's τ*: the least cost of meeting every demand when fractions of
// items may be bought (section 4). It is the optimum of the plain biset LP, which has the row
//
//	Σ (what item i sends into X) · xᵢ ≥ h(X)
//
// for each biset X. Unlike the exact solver's rows, these are neither clipped to h nor strengthened.
//
// The paper states the LP for edge costs. Here a fraction of a source is that fraction of its p edges
// from the root, with p at most k as the paper assumes. Under node costs an edge is there as far as both
// its ends are paid for, and a star's centre, which every answer needs, is paid in full.
//
// The method is Kelley's cutting planes: the dual simplex method solves the rows so far, and a maximum
// flow for each demand finds more. No polynomial bound on the number of rounds is known.
package fractional

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/simplex"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/work"
)

// mostPaired is the most nodes of an instance in which any edge may be added, since each pair is a variable.
const mostPaired = 300

// Optimum is τ*, or what is known of it.
type Optimum struct {
	Value    float64 // never above τ*
	Finished bool    // Value is τ*, to about six digits
}

// Ratio is a cost over τ*, and 1 if both are 0. For the optimum it is the integrality gap.
// Unless the search is Finished, the true ratio may be smaller.
func (o Optimum) Ratio(cost float64) float64 {
	if cost == 0 {
		return 1
	}
	return cost / o.Value
}

// WhyNot says why τ* is not computed for an instance, or "" if it is.
func WhyNot(in *model.Instance) string {
	switch {
	case in.Problem == model.SourceLocation && in.Connectivity == model.Kappa:
		return "Under kappa a source's capacity changes when it is chosen, which the biset LP cannot express."
	case problem.AnyEdge(in) && len(in.Nodes) > mostPaired:
		return fmt.Sprintf("It takes a variable for each pair of nodes, and is left out above %d nodes.", mostPaired)
	default:
		return ""
	}
}

// BoundsBiset reports whether Proposition 1 puts the biset algorithm's cost within its guarantee of τ*,
// and not only of the optimum. It does under edge costs, and for sources that are one edge each.
func BoundsBiset(in *model.Instance) bool {
	if in.Problem == model.Augmentation {
		return !problem.PaysForNodes(in)
	}
	return in.MaxDemand() <= 1 || !slices.ContainsFunc(problem.Offers(in), func(o problem.Buy) bool { return in.Supply(o.Node) > 1 })
}

// Solve finds τ* of a valid instance to which WhyNot has no objection. When time runs out it returns a
// lower bound. It is an error if ctx is cancelled, or a demand cannot be met.
func Solve(ctx context.Context, in *model.Instance, limit time.Duration) (Optimum, error) {
	deadline := time.Now().Add(limit)
	budget := work.NewBudget(func() bool { return ctx.Err() != nil || time.Now().After(deadline) })
	net, program := network.New(in), &cover.Program{}
	for _, item := range net.Items {
		program.Cost, program.Upper = append(program.Cost, item.Cost), append(program.Upper, item.Upper)
	}
	const perturbation, idleRounds = 1e-9, 5
	lp, cuts := simplex.New(program, perturbation, budget), newSeparator(net, budget)
	defer lp.Release()
	best, reduced := Optimum{Value: net.Sunk}, make([]float64, len(net.Items))
	for x := make([]float64, len(net.Items)); ; x = lp.X() {
		rows := cuts.separate(x)
		if budget.Spent() {
			return best, ctx.Err()
		}
		if len(rows) == 0 {
			best.Finished = true
			return best, nil
		}
		if lp.Idle(0, idleRounds) > lp.Rows()/2 {
			lp.Purge(0, idleRounds)
		}
		for _, row := range rows {
			lp.Add(row)
		}
		status := lp.Solve(math.Inf(1), math.MaxInt)
		for status == simplex.Optimal && lp.Recall(true) {
			status = lp.Solve(math.Inf(1), math.MaxInt)
		}
		if status == simplex.Infeasible {
			return Optimum{}, errors.New("some demand cannot be met, even with fractions")
		}
		best.Value = max(best.Value, net.Sunk+net.Entry+lp.Bound(reduced))
		if status != simplex.Optimal {
			return best, ctx.Err()
		}
	}
}
