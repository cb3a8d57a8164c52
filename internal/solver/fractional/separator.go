package fractional

import (
	"math"
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/work"
)

// tolerance is the shortfall, in paths, that counts as none. It is above that of the simplex method,
// so no row is found that the LP already has.
const tolerance = 1e-6

// separator finds the plain rows that a fractional purchase violates, by maximum flows in fixed point.
type separator struct {
	net    *network.Network
	flow   *flow.Flow
	grain  int     // one path, in units of flow
	weight []int32 // by item, in the row being made
	budget *work.Budget
}

func newSeparator(net *network.Network, budget *work.Budget) *separator {
	s := &separator{net: net, flow: flow.New(net), grain: network.Unlimited / max(net.K, 1), weight: make([]int32, len(net.Items)), budget: budget}
	for a, capacity := range net.Capacity {
		s.open(int32(a), float64(capacity))
	}
	return s
}

// open lets some paths through an arc. It rounds up, so a cut that the flow finds too small is too small.
func (s *separator) open(arc int32, paths float64) {
	s.flow.SetCapacity(arc, int(math.Ceil(min(max(paths, 0), float64(s.net.K))*float64(s.grain))))
}

// unit is the paths that one copy of its owner lets through an arc.
func (s *separator) unit(arc int32) int32 { return min(s.net.Unit[arc], int32(s.net.K)) }

// separate returns rows that x violates: at least one if there is any, unless the budget is spent.
//
// Most of x is 0, so many cuts tie. A little more capacity on every arc on offer favours those with few
// arcs, which make the better rows (the creep flow of Koch and Martin, 1998). While nothing is bought,
// that would only make each flow gather a thin path from every item.
func (s *separator) separate(x []float64) []cover.Row {
	const creep = 1e-4
	if slices.ContainsFunc(x, func(bought float64) bool { return bought > 0 }) {
		if rows := s.shortCuts(x, creep); len(rows) > 0 {
			return rows
		}
	}
	return s.shortCuts(x, 0)
}

// shortCuts returns the rows of cuts that are too small even with some more of each item than x buys.
// The arcs of a cut are then opened wide, so that the next cut shares none of them.
func (s *separator) shortCuts(x []float64, more float64) []cover.Row {
	for i, item := range s.net.Items {
		for _, a := range item.Arcs {
			s.open(a, (x[i]+more)*float64(s.unit(a)))
		}
	}
	s.budget.Work += len(s.net.Tail)
	var rows []cover.Row
	for _, d := range s.net.Demands {
		for s.short(d) {
			row, offered := s.row(d.Need)
			rows = append(rows, row)
			if len(offered) == 0 {
				return rows // nothing can mend this cut
			}
			for _, a := range offered {
				s.open(a, float64(s.net.K))
			}
		}
	}
	return rows
}

// short runs a demand's flow, and reports whether it falls short before the budget is spent.
// The flow may consist of thousands of thin paths, so the budget is asked between them.
func (s *separator) short(d network.Demand) bool {
	const workPerVertex = 8
	goal := int((float64(d.Need) - tolerance) * float64(s.grain))
	for got := s.flow.Run(d.Source, d.Sink, 0); got < goal && !s.budget.Spent(); {
		before := s.flow.Work()
		more := s.flow.Augment(goal)
		s.budget.Work += workPerVertex * (1 + s.flow.Work() - before)
		if more == 0 {
			return true
		}
		got += more
	}
	return false
}

// row returns the row of the cut that the flow has just found, and the arcs on offer that cross it.
func (s *separator) row(need int) (row cover.Row, offered []int32) {
	row.Need = need
	for a := range s.flow.Crossing() {
		row.Need -= int(s.net.Capacity[a])
		item := s.net.Owner[a]
		if item == problem.None || s.unit(a) == 0 {
			continue
		}
		if s.weight[item] == 0 {
			row.Terms = append(row.Terms, cover.Term{Index: item})
		}
		s.weight[item] += s.unit(a)
		offered = append(offered, a)
	}
	for i, t := range row.Terms {
		row.Terms[i].Weight, s.weight[t.Index] = s.weight[t.Index], 0
	}
	return row, offered
}
