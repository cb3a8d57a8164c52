package flow

import (
	"cmp"
	"slices"

	"wellspring/internal/solver/network"
)

// SharedFrom is the number of vertices from which a cut is kept for other
// demands. A smaller one is cheaper to find again.
const SharedFrom = 96

// Survey measures many demands in about the time that a few would take alone, by keeping bounds on
// the flow from the current source to each vertex.
//
// A vertex known to receive r lies on the source's side of every cut below r. So it can stand in
// for the source when another vertex asks for r or less, and searches stay short. A vertex on the
// sink's side of a cut receives at most the cut's value. So a demand that reaches this upper bound
// is done, and need not search that cut again.
//
// Lower bounds stay valid while the purchase grows, and upper bounds while it does not. The flows
// that a Survey leaves in its Flow start at stand-ins, so only their values and sink sides mean
// anything. A Flow serves one Survey at most.
type Survey struct {
	flow   *Flow
	source int32
	raised []undo // the lower bounds that were raised, with their earlier values
	trial  int    // how many of them were raised before Try

	uppers   []cutBound // by vertex
	cuts     int        // how many cuts have been found
	stale    int        // cuts up to this number no longer hold
	searched int        // vertices in the large cuts that MeasureLoosely has found since it widened one
}

type undo struct{ vertex, was int32 }

type cutBound struct{ cut, value int }

// Reading is what a Survey finds for one demand.
type Reading struct {
	Flow int // at most the demand
	// Cut numbers a minimum cut, from 1, when Flow is below the demand.
	Cut int
	// Fresh says that no earlier Reading had this cut, and that the Flow's SinkSide and Crossing
	// describe it. A fresh cut is the one nearest the sink, unless MeasureLoosely found it.
	Fresh bool
}

// NewSurvey returns a Survey over f. From then on, follow any change to f's
// purchase that does not go through the Survey with Reset.
func NewSurvey(f *Flow) *Survey {
	return &Survey{flow: f, uppers: make([]cutBound, len(f.marks))}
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
	known := s.upper(d)
	if int(s.flow.marks[d.Sink].lower) >= known.Flow {
		return known
	}
	return s.read(d, known, known.Flow, noCut)
}

// MeasureLoosely is Measure, but now and then it returns the minimum cut farthest from the sink in
// place of the nearest. In a directed graph thousands of demands can each have a large nearest cut
// of their own, and the farthest cut gives an upper bound to them all at once.
func (s *Survey) MeasureLoosely(d network.Demand) Reading {
	r, f := s.Measure(d), s.flow
	if !r.Fresh || len(f.queue) < SharedFrom {
		return r
	}
	s.searched += len(f.queue)
	if s.searched > len(f.marks) {
		f.widen(int32(r.Flow + 1))
		s.searched, f.marks[d.Sink].cut = 0, 0
		s.share(r.Flow)
	}
	return r
}

// Nearest is Measure, but the cut is always the one nearest the sink. Two demands share a large
// cut only if it is the nearest for both. That is so when the sink for which the cut was found has
// an augmenting path to the other sink.
func (s *Survey) Nearest(d network.Demand) Reading {
	known, sink := s.upper(d), &s.flow.marks[d.Sink]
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

// UpperBound is the most that a demand can receive, going by the cuts found so far.
func (s *Survey) UpperBound(d network.Demand) int {
	if d.Source != s.source {
		return d.Need
	}
	return s.upper(d).Flow
}

// upper makes a demand's source the current one, and returns the upper bound on its flow with the
// cut that shows it.
func (s *Survey) upper(d network.Demand) Reading {
	if d.Source != s.source {
		s.Reset()
		s.source = d.Source
	}
	if c := s.uppers[d.Sink]; c.cut > s.stale && c.value < d.Need {
		return Reading{Flow: c.value, Cut: c.cut}
	}
	return Reading{Flow: d.Need}
}

// read returns known if the demand gets goal paths, and otherwise the cut that stops it.
//
// If the arcs into the sink carry only r < goal paths, any vertex that receives r can be a
// stand-in. The cut found is then still a minimum one. The nearest cut lies within it, so that
// holds no stand-in either, and the two are the same.
func (s *Survey) read(d network.Demand, known Reading, goal int, cut int32) Reading {
	f, sink := s.flow, &s.flow.marks[d.Sink]
	f.start(d.Source, d.Sink)
	got := f.augment(goal, standIns{int32(max(f.Entering(d.Sink, goal), 1)), cut})
	s.raiseLower(d.Sink, min(got, known.Flow))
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

// share makes the last cut an upper bound for the vertices on its sink's side.
func (s *Survey) share(value int) {
	for _, x := range s.flow.queue {
		if c := &s.uppers[x]; c.cut <= s.stale || value <= c.value {
			*c = cutBound{s.cuts, value}
		}
	}
}

// AssumeMet tells the Survey that a demand is met, where the caller knows so without a search.
func (s *Survey) AssumeMet(d network.Demand) {
	if d.Source == s.source {
		s.raiseLower(d.Sink, d.Need)
	}
}

func (s *Survey) raiseLower(vertex int32, lower int) {
	if m := &s.flow.marks[vertex]; int32(lower) > m.lower {
		s.raised = append(s.raised, undo{vertex, m.lower})
		m.lower = int32(lower)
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
		s.flow.marks[r.vertex].lower = r.was
	}
	s.raised, s.trial = s.raised[:kept], min(s.trial, kept)
	s.ForgetCuts()
}
