package figure

import (
	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/internal/scratch"
)

// State is an input with what its frame says about each node. It knows no positions.
type State struct {
	Input           // its Instance and Frame are never nil
	Status []Status // by node
}

// Status is what the frame says about a node.
type Status struct {
	Source  bool
	Fresh   bool // made a source in this step
	Dropped bool // a source until this step
	Paid    bool // touched by a bought edge, under node costs
	Short   bool // its demand is reported as unmet
	Focus   bool // the step is about it
	Barred  bool // a case of a proof rules it out
	Hits    int  // how often damage has struck it
}

// Augmenting reports whether the problem is to add edges, not to choose sources.
func (s *State) Augmenting() bool { return s.Instance.Problem == model.Augmentation }

// IsNode reports whether an index, which may be stale, names a node.
func (s *State) IsNode(v int) bool { return v >= 0 && v < len(s.Instance.Nodes) }

func (s *State) readStatus() {
	in, f := s.Instance, s.Frame
	s.Status = scratch.Zeroed(s.Status, len(in.Nodes))
	var ignored Status
	of := func(v int) *Status {
		if s.IsNode(v) {
			return &s.Status[v]
		}
		return &ignored
	}
	for v, hits := range f.Damage.Nodes {
		of(v).Hits = hits
	}
	for _, item := range f.Focus {
		of(item.Node).Focus = true
	}
	for _, item := range f.Barred {
		of(item.Node).Barred = true
	}
	if s.Augmenting() {
		if problem.PaysForNodes(in) {
			for _, buy := range f.Held {
				of(buy.From).Paid, of(buy.To).Paid = true, true
			}
		}
		if len(f.Short) > 0 { // a pair of the demand on all pairs is not drawn, so the node at its far end stands for it
			pairs := in.InPairs().Demands
			for _, i := range f.Short {
				if i >= len(in.Demands) && i < len(pairs) {
					of(pairs[i].To).Short = true
				}
			}
		}
		return
	}
	for _, buy := range f.Held {
		of(buy.Node).Source = true
	}
	for _, buy := range f.Fresh {
		st := of(buy.Node)
		st.Fresh, st.Dropped = buy.Count > 0 && st.Source, buy.Count < 0 && !st.Source
	}
	for _, v := range f.Short {
		of(v).Short = true
	}
}

// MostSingledOut is the most things that one step singles out. More are only shown in their new state.
const MostSingledOut = 12

// NewSource reports whether the step singles out a node as a new source.
func (s *State) NewSource(v int) bool {
	return s.Status[v].Fresh && len(s.Frame.Fresh) <= MostSingledOut
}

// Received is how many paths a demand has at this time, which is fractional while its ring fills.
func (s *State) Received(demand int) float64 {
	f := s.Frame
	if demand >= len(f.Received) {
		return 0
	}
	now := float64(f.Received[demand])
	if demand >= len(f.Before) || f.Before[demand] == f.Received[demand] {
		return now
	}
	start := 0.0
	if len(f.Flows) > 0 {
		start = 0.55 // the flow has to get there first
	}
	return geom.Lerp(float64(f.Before[demand]), now, geom.Smoothstep(s.Time, start, 1))
}

// Arrival runs from 0 to 1 as what the step buys appears, and what it gives back fades.
func (s *State) Arrival() float64 { return geom.Smoothstep(s.Time, 0, 0.7) }

// KnockedOut reports whether damage has taken all of a node's capacity.
func (s *State) KnockedOut(v int) bool {
	hits := s.Status[v].Hits
	if hits <= 0 {
		return false
	}
	q := s.Instance.Capacity(v)
	return hits >= q || q == model.Inf || s.Status[v].Source && s.Instance.Connectivity == model.Kappa
}

// SourceShare is how much of a node's core is filled: 1 for a source, 0 for another node, and between while it changes.
func (s *State) SourceShare(v int) float64 {
	switch st := &s.Status[v]; {
	case st.Fresh:
		return s.Arrival()
	case st.Dropped:
		return 1 - s.Arrival()
	case st.Source:
		return 1
	default:
		return 0
	}
}

// Uncounted reports whether the frame has regions but says nothing of what demands receive, as in a proof.
func (s *State) Uncounted() bool { return len(s.Frame.Received) == 0 && len(s.Frame.Regions) > 0 }

// Met reports whether a demand of an augmentation has all its paths at this time.
func (s *State) Met(demand int) bool {
	return s.Received(demand) >= float64(s.Instance.Demands[demand].R)
}
