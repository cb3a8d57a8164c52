package cover

import (
	"math"
	"slices"
)

// Lattice looks for a unit of which every cost is a whole multiple, up to the
// rounding of a float64: a whole or decimal number, or the least cost. If there
// is one, and no purchase comes to 2⁵² units, it returns the costs in units.
// Sums of these are exact, and a lower bound on them may be rounded up.
// Otherwise it returns the costs as they are, a unit of 1, and false.
func Lattice(costs []float64, most []int) (scaled []float64, unit float64, whole bool) {
	least := math.Inf(1)
	for _, c := range costs {
		if c > 0 {
			least = min(least, c)
		}
	}
	scaled = make([]float64, len(costs))
	for _, unit := range []float64{1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, least} {
		if !inUnits(scaled, costs, unit) {
			continue
		}
		common := 0
		for _, c := range scaled {
			common = gcd(common, int(c))
		}
		common = max(common, 1)
		for j := range scaled {
			scaled[j] /= float64(common)
		}
		if p := (Program{Cost: scaled}); p.Price(most) < 1<<52 {
			return scaled, unit * float64(common), true
		}
	}
	return slices.Clone(costs), 1, false
}

// inUnits divides the costs by unit, and reports whether all come out whole.
func inUnits(scaled, costs []float64, unit float64) bool {
	for j, c := range costs {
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
