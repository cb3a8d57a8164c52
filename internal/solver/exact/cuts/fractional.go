package cuts

import (
	"math"

	"wellspring/internal/solver/exact/cover"
)

const (
	grain   = 1 << 14 // the fixed-point scale of a Separator: one path is this many units of integer flow
	clearly = 0.02    // the least shortfall, in paths, that counts as a violation
)

// Separator finds the cuts that a fractional purchase violates.
type Separator struct {
	maxFlow
	onOffer []int32 // the arcs of all items
	passed  []int32 // by arc on offer: the most that one copy can send on beyond the arc's head
}

// NewSeparator returns a Separator for an Oracle's network.
func NewSeparator(o *Oracle) *Separator {
	s := &Separator{maxFlow: newMaxFlow(o.renumbered, o.budget)}
	for a := range int32(len(s.base)) {
		s.setCapacity(a, min(s.base[a], int32(s.original.K))*grain)
		if s.unit[a] > 0 {
			s.onOffer = append(s.onOffer, a)
		}
	}
	// A fraction of an unlimited supply would fill the source's edges, and hide the cuts behind them.
	s.passed = make([]int32, len(s.base))
	for x := range int32(len(s.marks)) {
		room := s.original.K
		if s.isNodeHalf(x) {
			room = s.passable(x)
		}
		for a := s.first[x]; a < s.first[x+1]; a++ {
			s.passed[a] = min(s.unit[a], int32(room))
		}
	}
	return s
}

// passable is the most flow, up to the largest demand, that can go on from a node's half to other
// nodes. Under kappa it is 0 for an In, since a source's arc into its Out carries all of that.
func (s *Separator) passable(x int32) int {
	room, edges := s.original.K, 0
	if x%2 == 0 {
		if s.feedsOut {
			return 0
		}
		room = min(room, int(s.nodeCapacity[x/2]))
	}
	for a := s.first[x|1]; a < s.first[(x|1)+1] && edges < room; a++ {
		edges += int(s.fullCapacity(s.twin[a]))
	}
	return min(room, edges)
}

// offer gives an arc the capacity of the copies that x buys, at the given flow for each.
func (s *Separator) offer(arc, each int32, x []float64) {
	k := float64(s.original.K)
	s.setCapacity(arc, int32(math.Round(grain*min(max(x[s.owner[arc]], 0)*float64(each), k))))
}

// offerInto sets the capacities of the arcs on offer into a vertex, from the flow of one copy by arc.
func (s *Separator) offerInto(vertex int32, flow []int32, x []float64) {
	for a := s.first[vertex]; a < s.first[vertex+1]; a++ {
		if s.unit[a] > 0 {
			s.offer(a, flow[a], x)
		}
	}
}

// Separate returns rows that x clearly violates: for each demand the cuts nearest both of its
// ends, among the minimum cuts with the fewest arcs on offer. For an integer x it finds a row if
// there is one, unless the budget is spent.
func (s *Separator) Separate(x []float64) []cover.Row {
	s.clear()
	for _, a := range s.onOffer {
		s.offer(a, s.passed[a], x)
	}
	s.budget.Work += 4 * len(s.onOffer)
	var rows []cover.Row
	seen := map[uint64]bool{}
	for rank, d := range s.demands {
		if s.budget.Spent() {
			break
		}
		s.turnTo(int32(rank))
		goal := int32((float64(d.Need) - clearly) * grain)
		var found []cover.Row
		s.offerInto(d.Sink, s.unit, x)
		met := s.augment(goal)
		if !met {
			found = s.shortRows(x, goal)
		}
		s.clear()
		s.offerInto(d.Sink, s.passed, x)
		for _, row := range found {
			if key := row.Hash(); row.Violation(x) > clearly && !seen[key] {
				seen[key] = true
				rows = append(rows, row)
			}
		}
	}
	return rows
}

// shortRows returns the rows of a demand whose flow has ended short of its goal.
//
// Most of a relaxation's values are 0, so many cuts tie, and those with few arcs make much the
// better rows. One more unit of capacity on each arc on offer breaks the tie in their favour (the
// creep flow of Koch and Martin, 1998). That flow spreads over the whole network, so it is left
// out where the network is large.
func (s *Separator) shortRows(x []float64, goal int32) []cover.Row {
	bothEnds := func() []cover.Row {
		return append(s.sinkRows(func(item int32) float64 { return x[item] }), s.keep(s.sourceRow()))
	}
	rows := bothEnds()
	if len(s.tail) > smallNetwork || s.local() {
		return rows
	}
	s.widenOffers(1)
	crept := s.augmentInPhases(goal)
	if !crept {
		if sparse := bothEnds(); sparse[0].Violation(x) > clearly {
			rows = sparse
		}
	}
	s.clear()
	s.widenOffers(-1)
	return rows
}

// widenOffers adds capacity to every arc on offer.
func (s *Separator) widenOffers(by int32) {
	for _, a := range s.onOffer {
		s.capacity[a] += by
		s.residual[a] += by
	}
	s.budget.Work += len(s.onOffer)
}
