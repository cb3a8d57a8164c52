package exact

import (
	"math"

	"wellspring/internal/solver/exact/search"
	"wellspring/internal/solver/exact/steiner"
)

// solveSteiner searches for the cheapest tree of a Steiner problem.
func (s *solver) solveSteiner(p *steiner.Problem) {
	run := &treeSearch{solver: s, grain: s.grain()}
	costs, known := make([]int64, len(s.program.Cost)), int64(0)
	for item, cost := range s.program.Cost {
		costs[item] = int64(min(cost, s.cost) / run.grain)
		known += costs[item] * int64(s.incumbent[item])
	}
	run.story.recognised(p)
	out := p.Solve(costs, known, s.budget, run)
	run.dropSpare()
	if out.Closed {
		run.Bounded(out.Bound)
	}
}

// grain is the unit in which a tree search counts costs, rounded down. Unless costs are integers, it
// is the least power of two at which they cannot overflow. No item need count for more than the
// incumbent.
func (s *solver) grain() float64 {
	if s.integral {
		return 1
	}
	sum := 0.0
	for _, cost := range s.program.Cost {
		sum += min(cost, s.cost) / steiner.MostCost
	}
	_, exponent := math.Frexp(max(sum, math.SmallestNonzeroFloat64))
	return math.Ldexp(1, exponent)
}

// treeSearch passes on what a search for a Steiner tree finds.
type treeSearch struct {
	*solver
	grain float64
}

func (t *treeSearch) Improved(items []int) {
	x := t.net.Nothing()
	for _, item := range items {
		x[item] = 1
	}
	t.updateIncumbent(x, t.story.improved)
}

// Bounded keeps a bound that is counted in grains.
func (t *treeSearch) Bounded(grains int64) {
	bound := float64(grains) * t.grain
	if !t.integral {
		bound *= 1 + search.Tolerance
	}
	t.raiseBound(bound)
}

// dropSpare rids the incumbent of the items that cost nothing and are not needed.
func (t *treeSearch) dropSpare() {
	free := false
	for item, copies := range t.incumbent {
		free = free || copies > 0 && t.program.Cost[item] < t.grain
	}
	if free && !t.budget.Spent() {
		t.oracle.Hold(t.incumbent)
		t.updateIncumbent(t.repair(t.program.Cost), t.story.pruned)
	}
}
