package simplex

import (
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/work"
)

// VolumeBound returns a Lagrangian lower bound on a program, close to that of its relaxation, by
// the volume algorithm (Barahona and Anbil, 2000): it moves the rows' multipliers along averaged
// subgradients. A step takes one pass over the terms and no pivot, so this suits programs whose
// factors become dense. The ceiling is the cost of some feasible point. The bound is as
// safe against rounding as that of Bound.
func VolumeBound(p *cover.Program, ceiling float64, budget *work.Budget) float64 {
	const patience, leastStride, memory = 20, 1e-4, 0.95
	lp := New(p, 0, budget)
	best := lp.shares()
	trial, reduced, slope := slices.Clone(best), make([]float64, len(p.Cost)), make([]float64, len(best))
	bound := lp.boundAt(p.Cost, best, reduced)
	lp.turn(slope, reduced, 1)
	for stride, idle := 0.1, 0; stride > leastStride && bound < ceiling && !budget.Spent(); {
		length := 0.0
		for i, rise := range slope {
			if rise > 0 || best[i] > 0 {
				length += rise * rise
			}
		}
		if length == 0 {
			break
		}
		for i, rise := range slope {
			trial[i] = max(0, best[i]+stride*(ceiling-bound)/length*rise)
		}
		reached := lp.boundAt(p.Cost, trial, reduced)
		lp.turn(slope, reduced, 1-memory)
		idle++
		if reached > bound {
			best, trial, bound = trial, best, reached
			stride, idle = min(2, 1.1*stride), 0
		} else if idle == patience {
			stride, idle = stride/2, 0
		}
	}
	return max(bound, 0)
}

// shares returns first multipliers: each column's cost is spread over its weights, and each row takes its least.
func (lp *LP) shares() []float64 {
	shares := slices.Repeat([]float64{math.MaxFloat64}, len(lp.rows))
	for j, column := range lp.columns {
		weight := 0.0
		for _, t := range column {
			weight += float64(t.Weight)
		}
		for _, t := range column {
			shares[t.Index] = min(shares[t.Index], lp.cost[j]/weight)
		}
	}
	return shares
}

// turn moves the averaged subgradient, slope, by the given part towards the present one: the rows'
// violations when exactly the columns of negative reduced cost are bought.
func (lp *LP) turn(slope, reduced []float64, part float64) {
	for i, row := range lp.rows {
		slope[i] += part * (float64(row.Need) - slope[i])
	}
	for j, column := range lp.columns {
		if reduced[j] >= 0 {
			continue
		}
		lp.budget.Work += len(column)
		for _, t := range column {
			slope[t.Index] -= part * float64(t.Weight) * lp.upper[j]
		}
	}
}
