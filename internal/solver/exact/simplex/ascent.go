package simplex

import (
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
)

// Ascend returns a lower bound on a program, close to that of its relaxation,
// without pivoting: it moves the rows' multipliers along averaged subgradients
// (the volume algorithm of Barahona and Anbil). A step takes one pass over the
// terms, so this is for programs whose inverse fills up. Ceiling is the cost of
// some answer. The bound is as safe against rounding as that of Bound.
func Ascend(p *cover.Program, ceiling float64, meter *cover.Meter) float64 {
	const patience, leastStride, memory = 20, 1e-4, 0.95
	lp := New(p, 0, meter)
	best := lp.shares()
	trial, reduced, slope := slices.Clone(best), make([]float64, len(p.Cost)), make([]float64, len(best))
	bound := lp.boundAt(best, reduced)
	lp.turn(slope, reduced, 1)
	for stride, idle := 0.1, 0; stride > leastStride && bound < ceiling && !meter.Spent(); {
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
		reached := lp.boundAt(trial, reduced)
		lp.turn(slope, reduced, 1-memory)
		if idle++; reached > bound {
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

// turn moves a slope, by some part, to the rows' lacks when the columns of negative reduced cost are bought.
func (lp *LP) turn(slope, reduced []float64, part float64) {
	for i, row := range lp.rows {
		slope[i] += part * (float64(row.Need) - slope[i])
	}
	for j, column := range lp.columns {
		if reduced[j] >= 0 {
			continue
		}
		lp.meter.Work += len(column)
		for _, t := range column {
			slope[t.Index] -= part * float64(t.Weight) * lp.upper[j]
		}
	}
}
