package simplex

import "math"

// Bound returns a number that no point within the bounds and rows can cost less
// than, and fills in each column's reduced cost: moving a column by one from its
// cheaper bound raises the number by at least the size of that. Both follow
// from weak duality, with an allowance for every rounding on the way.
func (lp *LP) Bound(reduced []float64) float64 {
	return lp.boundAt(lp.cost, lp.reduced[len(lp.cost):], reduced)
}

// boundAt is Bound with any costs, and any multipliers by row.
func (lp *LP) boundAt(cost, multipliers, reduced []float64) float64 {
	const epsilon = 0x1p-52
	clear(reduced)
	lp.gross = zeros(lp.gross, len(reduced))
	gross := lp.gross // by column: the sum of the sizes of what the rows pay for it
	bound, noise, tight := 0.0, 0.0, 0
	for i, row := range lp.rows {
		if y := multipliers[i]; y > 0 {
			bound += y * float64(row.Need)
			noise += math.Abs(bound) + math.Abs(y*float64(row.Need))
			for _, t := range row.Terms {
				reduced[t.Index] += y * float64(t.Weight)
				gross[t.Index] += math.Abs(y * float64(t.Weight))
			}
			lp.budget.Work += len(row.Terms)
			tight++
		}
	}
	lp.budget.Work += 2 * len(lp.value)
	for j, paid := range reduced {
		doubt := epsilon * (float64(min(tight, len(lp.columns[j]))+2)*gross[j] + cost[j])
		reduced[j] = cost[j] - paid - doubt // never above the true reduced cost
		at := lp.lower[j]
		if reduced[j] < 0 {
			at = lp.upper[j]
		}
		if at != 0 {
			bound += reduced[j] * at
			noise += math.Abs(bound) + math.Abs(reduced[j]*at)
		}
	}
	bound -= 2 * epsilon * noise
	if math.IsNaN(bound) || math.IsInf(bound, 0) {
		clear(reduced)
		return 0
	}
	return bound
}

// refutes reports whether rho, set for a variable that is out of bounds, gives a Farkas
// ray: multipliers that bound the cost above 0 even if everything is free.
func (lp *LP) refutes(v int32) bool {
	n, sign := len(lp.cost), math.Copysign(1, lp.excess(v))
	ray := make([]float64, len(lp.rows))
	for _, i := range lp.rho.indexes {
		ray[i] = sign * lp.rho.at[i]
	}
	if int(v) >= n {
		ray[int(v)-n] = 1
	}
	lp.ray, lp.rayBound = ray, lp.boundAt(make([]float64, n), ray, make([]float64, n))
	return lp.rayBound > 0
}

// Multiplier is how many times a row counts in a sum. Rows are numbered from 0 in the order in
// which the LP was given them.
type Multiplier struct {
	Row   int
	Value float64
}

// Multipliers returns the positive multipliers from which Bound follows.
func (lp *LP) Multipliers() []Multiplier { return lp.positive(lp.reduced[len(lp.cost):], 1) }

// Ray returns multipliers from which the given bound follows. The last status must be Infeasible.
func (lp *LP) Ray(bound float64) []Multiplier { return lp.positive(lp.ray, bound/lp.rayBound) }

func (lp *LP) positive(byRow []float64, factor float64) []Multiplier {
	var all []Multiplier
	for i, row := range lp.rows {
		if byRow[i] > 0 {
			all = append(all, Multiplier{row.serial, factor * byRow[i]})
		}
	}
	return all
}
