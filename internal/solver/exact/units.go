package exact

import (
	"math"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/search"
	"wellspring/internal/solver/network"
)

func itemCosts(net *network.Network) []float64 {
	costs := make([]float64, len(net.Items))
	for i := range costs {
		costs[i] = net.Items[i].Cost
	}
	return costs
}

// rescale makes the costs integers if only items dearer than the incumbent have stood in the way,
// and reports whether it has. What was proven to a tolerance is then open again.
func (s *solver) rescale() bool {
	if s.integral || s.budget.Spent() {
		return false
	}
	costs, unit, integral := cover.ScaleCosts(s.program.Cost, s.program.Upper, s.cost)
	if !integral {
		return false
	}
	s.program.Cost, s.unit, s.integral = costs, unit, true
	s.cost, s.bound = s.program.Objective(s.incumbent), math.Floor(s.bound*(1-2*search.Tolerance)/unit)
	s.proven = s.proves(s.bound)
	return true
}
