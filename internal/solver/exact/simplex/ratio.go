package simplex

import (
	"cmp"
	"math"
	"slices"
)

// breakpoint is a step of the multipliers at which a nonbasic variable's reduced cost reaches 0.
type breakpoint struct {
	variable int32
	step     float64
	rate     float64 // how fast the variable mends the leaving one
}

// dualTolerance is by how much a reduced cost may have the wrong sign. It is about the noise.
func (lp *LP) dualTolerance() float64 { return 1e-13 * math.Abs(lp.objective) }

// chooseEntering is the bound-flipping ratio test, for a leaving variable with the given excess,
// whose alpha and rho are set. It passes the breakpoints of the columns that would not mend the
// excess even at their other bounds, and returns them for flipping. Among ties, and in place of a
// much smaller one, it takes a large pivot. It returns none if all together would not mend it.
func (lp *LP) chooseEntering(excess float64) (entering int32, flips []breakpoint) {
	const fairPart = 0.02
	points := lp.findBreakpoints(excess)
	slices.SortFunc(points, func(a, b breakpoint) int { return cmp.Compare(a.step, b.step) })
	lp.budget.Work += 10 * len(points)
	last, fastest := 0, 0.0
	for left := math.Abs(excess) - feasibilityTolerance/2; ; last++ {
		if last == len(points) {
			return none, nil
		}
		p := points[last]
		left, fastest = left-p.rate*(lp.upper[p.variable]-lp.lower[p.variable]), max(fastest, p.rate)
		if left <= 0 {
			break
		}
	}
	best, reach, tolerance := last, math.Inf(1), lp.dualTolerance()
	for k := last; k < len(points) && points[k].step <= reach; k++ {
		reach = min(reach, points[k].step+tolerance/points[k].rate)
		if points[k].rate > points[best].rate {
			best = k
		}
	}
	for points[best].rate < fairPart*fastest {
		best--
	}
	return points[best].variable, points[:min(best, last)]
}

// findBreakpoints lists the breakpoints, up to the first that mends the excess alone.
func (lp *LP) findBreakpoints(excess float64) []breakpoint {
	sign, need := math.Copysign(1, -excess), math.Abs(excess)
	points, reach, tolerance := lp.breakpoints[:0], math.Inf(1), lp.dualTolerance()
	for _, i := range lp.rho.indexes {
		if rate := sign * lp.rho.at[i]; rate > leastPivot {
			v := lp.surplus(i)
			if cost := max(0, lp.reduced[v]); cost <= reach*rate {
				points, reach = append(points, breakpoint{v, cost / rate, rate}), min(reach, (cost+tolerance)/rate)
			}
		}
	}
	for _, j := range lp.alpha.indexes {
		rate, cost := sign*lp.alpha.at[j], lp.reduced[j]
		if math.Abs(cost) > reach*math.Abs(rate)+tolerance {
			continue
		}
		if lp.value[j] > lp.lower[j] {
			rate, cost = -rate, -cost
		}
		span := lp.upper[j] - lp.lower[j]
		if rate <= leastPivot || span == 0 || lp.basic[j] {
			continue
		}
		cost = max(0, cost)
		points = append(points, breakpoint{j, cost / rate, rate})
		if rate*span >= need {
			reach = min(reach, (cost+tolerance)/rate)
		}
	}
	lp.budget.Work += len(lp.rho.indexes) + len(lp.alpha.indexes)
	lp.breakpoints = points
	return slices.DeleteFunc(points, func(p breakpoint) bool { return p.step > reach })
}
