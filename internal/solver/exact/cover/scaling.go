package cover

import (
	"math"
	"slices"
)

// ScaleCosts turns costs into integers where it can. Sums of them are then exact, and a lower
// bound may be rounded up.
//
// It looks for a unit of which every cost is a multiple, up to the rounding of a float64: a power
// of ten from 1 to 10⁻⁶, or the least cost. If there is one, and no purchase comes to 2⁵² units,
// it returns the costs in that unit. Otherwise it returns the costs as they are, a unit of 1, and
// false.
//
// Costs above the ceiling, which is that of a known answer or infinite, have no say in the unit.
// Each becomes just enough units to pass the ceiling, so that no cheapest answer changes.
func ScaleCosts(costs []float64, upper []int, ceiling float64) (scaled []float64, unit float64, integral bool) {
	least := math.Inf(1)
	for _, c := range costs {
		if c > 0 {
			least = min(least, c)
		}
	}
	scaled = make([]float64, len(costs))
	for _, unit := range []float64{1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, least} {
		if !inUnits(scaled, costs, unit, ceiling) {
			continue
		}
		common := 0
		for _, c := range scaled {
			common = gcd(common, int(c))
		}
		common = max(common, 1)
		for j, c := range costs {
			scaled[j] /= float64(common)
			if c > ceiling {
				scaled[j] = math.Ceil(ceiling/(unit*float64(common))) + 1
			}
		}
		if p := (Program{Cost: scaled}); p.Objective(upper) < 1<<52 {
			return scaled, unit * float64(common), true
		}
	}
	return slices.Clone(costs), 1, false
}

// inUnits divides the costs up to the ceiling by unit, and reports whether all are then integers.
func inUnits(scaled, costs []float64, unit, ceiling float64) bool {
	for j, c := range costs {
		if c > ceiling {
			c = 0
		}
		scaled[j] = math.Round(c / unit)
		if scaled[j] >= 1<<52 || math.Abs(c/unit-scaled[j]) > 0x1p-51*scaled[j] {
			return false
		}
	}
	return true
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
