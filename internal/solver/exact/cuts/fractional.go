package cuts

import (
	"math"

	"wellspring/internal/solver/exact/cover"
)

// grain is the fixed-point scale of a Separator: one path is this many units of integer flow.
const grain = 1 << 14

// clearly is the least shortfall, in paths, that counts as a violation.
const clearly = 0.02

// Separator finds the cuts that a fractional purchase violates.
type Separator struct {
	maxFlow
}

// NewSeparator returns a Separator for an Oracle's network.
func NewSeparator(o *Oracle) *Separator {
	net := o.original
	s := &Separator{maxFlow: newMaxFlow(o.renumbered, o.budget)}
	for a, capacity := range s.base {
		s.capacity[a] = min(capacity, int32(net.K)) * grain
		s.residual[a] = s.capacity[a]
	}
	return s
}

// Separate returns rows that x clearly violates: for each demand the cuts nearest
// both of its ends. For an integer x it finds one if there is
// one, unless the budget is spent.
func (s *Separator) Separate(x []float64) []cover.Row {
	s.clear()
	for item, copies := range x {
		for _, a := range s.original.Items[item].Arcs {
			a, k := s.arc(a), float64(s.original.K)
			s.capacity[a] = int32(math.Round(grain * min(max(copies, 0)*min(float64(s.unit[a]), k), k)))
			s.residual[a] = s.capacity[a]
		}
	}
	s.budget.Work += 8 * len(x)
	var rows []cover.Row
	seen := map[uint64]bool{}
	keep := func(row cover.Row) {
		if key := row.Hash(); row.Violation(x) > clearly && !seen[key] {
			seen[key] = true
			rows = append(rows, cloneRow(row))
		}
	}
	for rank, d := range s.demands {
		if s.budget.Spent() {
			return rows
		}
		s.turnTo(int32(rank))
		met := s.augment(int32((float64(d.Need) - clearly) * grain))
		if !met {
			keep(s.sinkRow())
			keep(s.sourceRow())
		}
	}
	return rows
}
