package simplex

import (
	"cmp"
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
)

// Plane is a row that cuts off the present point. It is a sum of other rows, rounded after the
// Full columns are counted down from their upper bounds.
type Plane struct {
	cover.Row
	Sum     []Multiplier // whole ones
	Full    []int32
	Divisor int // of a mixed-integer rounding; 0 for a knapsack cover

	depth float64 // the point's distance from it
}

// CuttingPlanes returns at most the given number of rows that the present optimal point
// violates, and that hold for every integer point with 0 ≤ x ≤ upper. They are
// worked out in integers. The deepest come first.
func (lp *LP) CuttingPlanes(upper []int, limit int) []Plane {
	if lp.stale {
		lp.refresh()
	}
	if lp.stale {
		return nil
	}
	var found []Plane
	seen := map[uint64]bool{}
	keep := func(p Plane) {
		const leastDepth = 0.01
		if p.depth < leastDepth {
			return
		}
		if key := p.Hash(); !seen[key] {
			seen[key] = true
			found = append(found, p)
		}
	}
	for _, row := range lp.rows {
		if row.Need > 1 && row.Covering() && !lp.budget.Spent() {
			keep(lp.knapsackCover(row, upper))
		}
	}
	for j, value := range lp.X() {
		if _, fraction := cover.Floor(value); lp.basic[j] && fraction > 0.01 && fraction < 0.99 && !lp.budget.Spent() {
			keep(lp.gomory(int32(j), upper))
		}
	}
	slices.SortStableFunc(found, func(a, b Plane) int { return cmp.Compare(b.depth, a.depth) })
	return found[:min(limit, len(found))]
}

// measure finds a row's depth. The weights of a covering row are clipped to its need first.
func (lp *LP) measure(row cover.Row) Plane {
	covering := row.Covering()
	if covering && row.Need <= 0 || len(row.Terms) == 0 {
		return Plane{}
	}
	if covering {
		for k, t := range row.Terms {
			row.Terms[k].Weight = min(t.Weight, int32(row.Need))
		}
	}
	lp.budget.Work += 3 * len(row.Terms)
	return Plane{Row: row, depth: row.Violation(lp.value) / length(row)}
}

// knapsackCover finds a knapsack cover inequality (Carr, Fleischer, Leung and Phillips, 2000) of a
// row. Even if the columns that are nearly at their upper bounds were bought in full, the others
// must supply the rest of the need, and none counts for more than that rest.
func (lp *LP) knapsackCover(row *row, upper []int) Plane {
	var held []cover.Term
	for _, t := range row.Terms {
		if lp.value[t.Index] > feasibilityTolerance {
			held = append(held, t)
		}
	}
	lp.budget.Work += len(row.Terms) + 4*len(held)
	fill := func(t cover.Term) float64 { return lp.value[t.Index] / float64(upper[t.Index]) }
	slices.SortStableFunc(held, func(a, b cover.Term) int { return cmp.Compare(fill(b), fill(a)) })
	var granted []cover.Term
	need, bestNeed, bestCount, bestLack := row.Need, 0, 0, 0.01
	for k := 0; k < len(held); {
		all := int(held[k].Weight) * upper[held[k].Index]
		if all >= need {
			k++
			continue
		}
		need -= all
		granted, held = append(granted, held[k]), slices.Delete(held, k, k+1)
		lack := 1.0
		for _, t := range held {
			lack -= float64(min(int(t.Weight), need)) / float64(need) * lp.value[t.Index]
		}
		lp.budget.Work += len(held)
		if lack > bestLack {
			bestNeed, bestCount, bestLack = need, len(granted), lack
		}
	}
	if bestCount == 0 {
		return Plane{}
	}
	rest := slices.DeleteFunc(slices.Clone(row.Terms), func(t cover.Term) bool { return slices.Contains(granted[:bestCount], t) })
	p := lp.measure(cover.Row{Terms: rest, Need: bestNeed})
	p.Sum = []Multiplier{{row.serial, 1}}
	for _, t := range granted[:bestCount] {
		p.Full = append(p.Full, t.Index)
	}
	return p
}

// gomory finds a Gomory cut. It adds up the tight rows, with the fractional parts of a basic
// column's row of the basis inverse (or of its negative) as multipliers, and rounds the sum.
func (lp *LP) gomory(j int32, upper []int) Plane {
	lp.findRho(j)
	parts := denominator(&lp.rho)
	if parts == 0 {
		return Plane{}
	}
	var best Plane
	for _, sign := range []float64{1, -1} {
		sum, need, summands := &lp.byColumn, 0, make([]Multiplier, 0, len(lp.rho.indexes))
		sum.clear()
		for _, i := range lp.rho.indexes {
			times := (int(math.Round(sign*lp.rho.at[i]*float64(parts)))%parts + parts) % parts
			if times == 0 {
				continue
			}
			row := lp.rows[i]
			need, summands = need+times*row.Need, append(summands, Multiplier{row.serial, float64(times)})
			lp.budget.Work += len(row.Terms)
			for _, t := range row.Terms {
				sum.add(t.Index, float64(times*int(t.Weight)))
			}
		}
		if p := lp.mixedIntegerRounding(sum, need, parts, upper); p.depth > best.depth {
			best, best.Sum = p, summands
		}
		if parts == 2 {
			break // both signs give the same sum
		}
	}
	return best
}

// denominator returns a small number that makes all entries integers, or 0.
func denominator(v *vector) int {
	const largest = 100
	parts := 1
	for _, i := range v.indexes {
		step := parts
		for x := v.at[i] * float64(parts); math.Abs(x-math.Round(x)) > 1e-6; x = v.at[i] * float64(parts) {
			parts += step
			if parts > largest {
				return 0
			}
		}
	}
	return parts
}

// mixedIntegerRounding applies that rounding (Nemhauser and Wolsey) to sum·x ≥ need, divided by
// parts. A column at its upper bound is complemented first.
func (lp *LP) mixedIntegerRounding(sum *vector, need, parts int, upper []int) Plane {
	const largestNeed = 1 << 16
	full := func(j int32) bool { return !lp.basic[j] && lp.value[j] >= float64(upper[j]) }
	var counted []int32
	for _, j := range sum.indexes {
		if full(j) {
			need, counted = need-int(sum.at[j])*upper[j], append(counted, j)
		}
	}
	whole, rest := floorDiv(need, parts)
	if rest == 0 {
		return Plane{}
	}
	row := cover.Row{Need: rest * (whole + 1), Terms: make([]cover.Term, 0, len(sum.indexes))}
	for _, j := range sum.indexes {
		w, left := floorDiv(int(sum.at[j]), parts)
		if full(j) {
			w = rest*w + max(0, left-(parts-rest))
			row.Need += w * upper[j]
		} else {
			w = rest*w + min(left, rest)
		}
		if max(w, -w) > math.MaxInt32 {
			return Plane{}
		}
		if w != 0 && upper[j] > 0 {
			row.Terms = append(row.Terms, cover.Term{Index: j, Weight: int32(w)})
		}
	}
	huge := func(t cover.Term) bool { return max(t.Weight, -t.Weight) > largestNeed }
	if max(row.Need, -row.Need) > largestNeed || !row.Covering() && slices.ContainsFunc(row.Terms, huge) {
		return Plane{}
	}
	p := lp.measure(row)
	p.Full, p.Divisor = counted, parts
	return p
}

// floorDiv divides by a positive number, and leaves a remainder that is not negative.
func floorDiv(a, by int) (quotient, remainder int) {
	quotient, remainder = a/by, a%by
	if remainder < 0 {
		return quotient - 1, remainder + by
	}
	return quotient, remainder
}
