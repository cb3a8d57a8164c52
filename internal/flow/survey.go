package flow

import (
	"cmp"
	"slices"

	"wellspring/internal/network"
)

// sharedFrom is the number of vertices from which a cut is kept for other
// demands. A smaller one is cheaper to find again.
const sharedFrom = 96

// Survey measures many demands in about the time that a few would take alone,
// by keeping two things that it learns about each source.
//
// A vertex that receives r lies outside every cut below r, so it can stand in
// for the source when another vertex asks for r or less: that is its floor.
// Every vertex inside a cut receives at most the cut's value: that is its
// ceiling, and a demand that reaches its ceiling need not search the cut again.
//
// Floors hold while the purchase grows, and ceilings while it does not. The
// flows that a Survey leaves in its Flow start at stand-ins, so only their
// values and sink sides mean anything. A Flow serves one Survey at most.
type Survey struct {
	flow   *Flow
	source int32
	raised []raise // how to undo the floors
	trial  int     // how many of them were raised before Try

	ceilings []ceiling // by vertex
	cuts     int       // how many cuts have been found
	stale    int       // cuts up to this number no longer hold
}

type raise struct{ vertex, was int32 }

type ceiling struct{ cut, value int }

// Reading is what a Survey finds for one demand.
type Reading struct {
	Flow int // at most the demand
	// Cut numbers a minimum cut, from 1, when Flow is below the demand.
	Cut int
	// Fresh says that the cut is new and the nearest one, and that the Flow's
	// SinkSide and Crossing describe it. Otherwise an earlier Reading had it.
	Fresh bool
}

// NewSurvey returns a Survey over f. From then on, follow any change to f's
// purchase that does not go through the Survey with Reset.
func NewSurvey(f *Flow) *Survey {
	return &Survey{flow: f, ceilings: make([]ceiling, len(f.marks))}
}

// Order lists the demands' indexes in an order in which a Survey is fast: source
// by source, and scattered, so that a stand-in is soon near every sink.
func Order(demands []network.Demand) []int {
	order := make([]int, len(demands))
	for i := range order {
		order[i] = i
	}
	const golden = 0x9e3779b9 // 2³² over the golden ratio
	slices.SortFunc(order, func(i, j int) int {
		return cmp.Or(cmp.Compare(demands[i].Source, demands[j].Source), cmp.Compare(uint32(i)*golden, uint32(j)*golden))
	})
	return order
}

// Measure finds what a demand receives.
func (s *Survey) Measure(d network.Demand) Reading {
	if d.Source != s.source {
		s.Reset()
		s.source = d.Source
	}
	f, goal, known := s.flow, d.Need, 0
	if c := s.ceilings[d.Sink]; c.cut > s.stale && c.value < goal {
		goal, known = c.value, c.cut
	}
	floor := &f.marks[d.Sink].floor
	if int(*floor) >= goal {
		return Reading{Flow: goal, Cut: known}
	}
	f.start(d.Source, d.Sink)
	got := f.raise(goal, int32(goal))
	if got > int(*floor) {
		s.raised = append(s.raised, raise{d.Sink, *floor})
		*floor = int32(got)
	}
	if got == goal {
		return Reading{Flow: goal, Cut: known}
	}
	s.cuts++
	if len(f.queue) >= sharedFrom {
		for _, x := range f.queue {
			if c := &s.ceilings[x]; c.cut <= s.stale || got <= c.value {
				*c = ceiling{s.cuts, got}
			}
		}
	}
	return Reading{Flow: got, Cut: s.cuts, Fresh: true}
}

// Add buys more copies of an item for good.
func (s *Survey) Add(item, copies int) {
	s.flow.Add(item, copies)
	s.stale = s.cuts
}

// Try adds copies of an item while measure runs, then gives them back and
// forgets what was learnt meanwhile. Calls do not nest.
func (s *Survey) Try(item, copies int, measure func()) {
	s.trial = len(s.raised)
	s.Add(item, copies)
	measure()
	s.flow.Add(item, -copies)
	s.forget(s.trial)
}

// Reset forgets all that was learnt, in time proportional to it.
func (s *Survey) Reset() { s.forget(0) }

func (s *Survey) forget(kept int) {
	for _, r := range slices.Backward(s.raised[kept:]) {
		s.flow.marks[r.vertex].floor = r.was
	}
	s.raised, s.trial, s.stale = s.raised[:kept], min(s.trial, kept), s.cuts
}
