package casework

import (
	"math"
	"slices"

	"wellspring/internal/solver/exact/search"
	"wellspring/internal/solver/exact/simplex"
)

// prices are multipliers, in units, as whole numbers over a common denominator.
type prices struct {
	on   []simplex.Multiplier
	over float64
}

// ranges are the values that the columns can have in a case, by its splits alone.
type ranges struct{ lower, upper []int }

// rounded returns multipliers to the nearest multiple of 1/over.
func rounded(multipliers []simplex.Multiplier, over float64) prices {
	r := prices{over: over}
	for _, m := range multipliers {
		if whole := math.Round(m.Value * over); whole > 0 {
			r.on = append(r.on, simplex.Multiplier{Row: m.Row, Value: whole})
		}
	}
	return r
}

// faithful rounds multipliers so finely that no bound which follows from them moves by more than
// the search's margin.
func (p *part) faithful(multipliers []simplex.Multiplier) prices {
	leverage := 1.0
	for _, m := range multipliers {
		r := p.program.Rows[m.Row]
		leverage += math.Abs(float64(r.Need))
		for _, t := range r.Terms {
			leverage += math.Abs(float64(t.Weight)) * float64(p.program.Upper[t.Index])
		}
	}
	return rounded(multipliers, math.Pow10(int(math.Ceil(math.Log10(leverage/search.Margin/2)))))
}

// simple rounds multipliers to the smallest denominator with which they close a case, if that is small.
func (p *part) simple(multipliers []simplex.Multiplier, within ranges) (prices, bool) {
	const largest, near = 24, 0.03
	for over := 1.0; over <= largest; over++ {
		off := func(m simplex.Multiplier) bool { return math.Abs(m.Value*over-math.Round(m.Value*over)) > near }
		if slices.ContainsFunc(multipliers, off) && (over > 1 || !p.Readable) {
			continue
		}
		r := rounded(multipliers, over)
		if bound, _ := p.value(r, within); bound > p.bound-1 {
			return r, true
		}
	}
	return prices{}, false
}

// value returns the bound that prices show, and for how many columns the reduced cost counts in it.
// Its sums are of whole numbers, and so exact.
func (p *part) value(r prices, within ranges) (bound float64, corrections int) {
	charged := make([]float64, len(p.variables))
	for _, m := range r.on {
		row := p.program.Rows[m.Row]
		bound += m.Value * float64(row.Need)
		for _, t := range row.Terms {
			charged[t.Index] += m.Value * float64(t.Weight)
		}
	}
	for column, cost := range p.program.Cost {
		reduced := cost*r.over - charged[column]
		if rest := min(reduced*float64(within.lower[column]), reduced*float64(within.upper[column])); rest != 0 {
			bound, corrections = bound+rest, corrections+1
		}
	}
	return bound / r.over, corrections
}
