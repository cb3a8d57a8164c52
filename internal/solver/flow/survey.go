package flow

import (
	"cmp"
	"slices"

	"wellspring/internal/solver/network"
)

// SharedFrom is the number of vertices from which a cut is kept for other
// demands. A smaller one is cheaper to find again.
const SharedFrom = 96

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
	searched int       // vertices in the large cuts that Rough has found since it widened one
}

type raise struct{ vertex, was int32 }

type ceiling struct{ cut, value int }

// Reading is what a Survey finds for one demand.
type Reading struct {
	Flow int // at most the demand
	// Cut numbers a minimum cut, from 1, when Flow is below the demand.
	Cut int
	// Fresh says that the cut is new and, but from Rough, the nearest one, and that
	// the Flow's SinkSide and Crossing describe it. Otherwise an earlier Reading had it.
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
	slices.SortFunc(order, func(i, j int) int {
		return cmp.Or(cmp.Compare(demands[i].Source, demands[j].Source), cmp.Compare(Scatter(i), Scatter(j)))
	})
	return order
}

// Scatter gives an index a sort key that keeps it far from its neighbours.
func Scatter(i int) uint32 {
	const golden = 0x9e3779b9 // 2³² over the golden ratio
	return uint32(i) * golden
}

// Measure finds what a demand receives.
func (s *Survey) Measure(d network.Demand) Reading {
	known := s.ceiling(d)
	if int(s.flow.marks[d.Sink].floor) >= known.Flow {
		return known
	}
	return s.read(d, known, known.Flow, noCut)
}

// Rough is Measure, but now and then it takes the farthest minimum cut for the
// nearest. In a directed graph thousands of demands can each have a large nearest
// cut of their own, and this one gives a ceiling to them all.
func (s *Survey) Rough(d network.Demand) Reading {
	r, f := s.Measure(d), s.flow
	if !r.Fresh || len(f.queue) < SharedFrom {
		return r
	}
	if s.searched += len(f.queue); s.searched > len(f.marks) {
		f.widen(int32(r.Flow + 1))
		s.searched, f.marks[d.Sink].cut = 0, 0
		s.share(r.Flow)
	}
	return r
}

// Nearest is Measure, but the cut is always the one nearest the sink, so two
// demands get the same large cut only if it is the nearest for both. That is so
// when a sink for which it is known could send one more path to the other.
func (s *Survey) Nearest(d network.Demand) Reading {
	known, sink := s.ceiling(d), &s.flow.marks[d.Sink]
	switch known.Cut {
	case 0:
		return s.Measure(d)
	case int(sink.cut):
		return known
	}
	r := s.read(d, known, known.Flow+1, int32(known.Cut))
	sink.cut = int32(r.Cut)
	return r
}

// Ceiling is the most that a demand can receive, going by the cuts found so far.
func (s *Survey) Ceiling(d network.Demand) int {
	if d.Source != s.source {
		return d.Need
	}
	return s.ceiling(d).Flow
}

// ceiling turns to a demand's source, and returns the reading at the demand's ceiling.
func (s *Survey) ceiling(d network.Demand) Reading {
	if d.Source != s.source {
		s.Reset()
		s.source = d.Source
	}
	if c := s.ceilings[d.Sink]; c.cut > s.stale && c.value < d.Need {
		return Reading{Flow: c.value, Cut: c.cut}
	}
	return Reading{Flow: d.Need}
}

// read returns known if the demand gets goal paths, and otherwise the cut that stops it.
//
// Where fewer than goal paths can enter the sink at all, that number is floor
// enough for a stand-in. The cut found is then a minimum one; the nearest lies
// within it, so it holds no stand-in either, and they are the same.
func (s *Survey) read(d network.Demand, known Reading, goal int, cut int32) Reading {
	f, sink := s.flow, &s.flow.marks[d.Sink]
	f.start(d.Source, d.Sink)
	got := f.raise(goal, standIns{int32(max(f.Entering(d.Sink, goal), 1)), cut})
	s.raiseFloor(d.Sink, min(got, known.Flow))
	if got == goal {
		return known
	}
	s.cuts++
	if len(f.queue) >= SharedFrom {
		sink.cut = int32(s.cuts)
		s.share(got)
	}
	return Reading{Flow: got, Cut: s.cuts, Fresh: true}
}

// share makes the last cut a ceiling for the vertices inside it.
func (s *Survey) share(value int) {
	for _, x := range s.flow.queue {
		if c := &s.ceilings[x]; c.cut <= s.stale || value <= c.value {
			*c = ceiling{s.cuts, value}
		}
	}
}

// Vouch tells the Survey that a demand is met, where the caller knows so without a search.
func (s *Survey) Vouch(d network.Demand) {
	if d.Source == s.source {
		s.raiseFloor(d.Sink, d.Need)
	}
}

func (s *Survey) raiseFloor(vertex int32, floor int) {
	if m := &s.flow.marks[vertex]; int32(floor) > m.floor {
		s.raised = append(s.raised, raise{vertex, m.floor})
		m.floor = int32(floor)
	}
}

// ForgetCuts makes sure that no later Reading refers to a cut found so far.
func (s *Survey) ForgetCuts() { s.stale, s.searched = s.cuts, 0 }

// Add buys more copies of an item for good.
func (s *Survey) Add(item, copies int) {
	s.flow.Add(item, copies)
	s.ForgetCuts()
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
	s.raised, s.trial = s.raised[:kept], min(s.trial, kept)
	s.ForgetCuts()
}
