package cuts

import (
	"math"

	"wellspring/internal/solver/exact/cover"
)

// grain is the number of parts into which a Separator divides a unit of flow.
const grain = 1 << 14

// Separator finds the cuts that a fractional purchase violates.
type Separator struct {
	prober
	partitions *partitions
}

// NewSeparator returns a Separator for an Oracle's network.
func NewSeparator(o *Oracle) *Separator {
	net := o.original
	s := &Separator{prober: newProber(o.layout, o.meter), partitions: newPartitions(net)}
	for a, capacity := range s.base {
		s.capacity[a] = min(capacity, int32(net.K)) * grain
		s.residual[a] = s.capacity[a]
	}
	return s
}

// Separate returns rows that x clearly violates: for each demand the cuts nearest
// both of its ends, and partition rows. For a whole x it finds one if there is
// one, unless the meter is spent.
func (s *Separator) Separate(x []float64) []cover.Row {
	const clearly = 0.02
	s.clear()
	for item, copies := range x {
		for _, a := range s.original.Items[item].Arcs {
			a, k := s.arc(a), float64(s.original.K)
			s.capacity[a] = int32(math.Round(grain * min(max(copies, 0)*min(float64(s.unit[a]), k), k)))
			s.residual[a] = s.capacity[a]
		}
	}
	s.meter.Work += 8 * len(x)
	var rows []cover.Row
	seen := map[uint64]bool{}
	keep := func(row cover.Row) {
		if key := row.Key(); row.Lack(x) > clearly && !seen[key] {
			seen[key] = true
			rows = append(rows, kept(row))
		}
	}
	for rank, d := range s.demands {
		if s.meter.Spent() {
			return rows
		}
		if s.turnTo(int32(rank)); !s.raise(int32((float64(d.Need) - clearly) * grain)) {
			keep(s.sinkRow())
			keep(s.sourceRow())
		}
	}
	if len(rows) == 0 && s.partitions != nil {
		s.meter.Work += 20 * len(x)
		keep(s.partitions.separate(x, s.meter))
	}
	return rows
}
