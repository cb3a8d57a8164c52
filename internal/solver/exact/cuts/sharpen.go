package cuts

import (
	"slices"

	"wellspring/internal/solver/exact/cover"
)

// sharpenedUpTo is the most vertices of a cut whose row gets a flow for each term.
const sharpenedUpTo = 512

// sharpener makes stronger rows from the cut that a failed flow has just found.
//
// The minimum cut nearest the sink takes for granted the edges that the purchase fills, so its row
// forbids little more than that purchase. A wider cut, with the items that fill them inside,
// charges for those edges. Its row is strong only if an item counts for what can really flow from
// it to the sink. With the widest cut that is Wolsey's inequality for submodular covering, at the
// empty set.
type sharpener struct {
	*maxFlow
	inner maxFlow // with everything bought
}

// sinkRows returns the rows that follow from the cut that a failed flow has just found. It is told
// how many copies of an item the point at hand buys. Sharpening gains nothing for a demand of 1,
// and little for edges that may run anywhere.
func (p *maxFlow) sinkRows(copies func(item int32) float64) []cover.Row {
	if !p.local() || p.demands[p.rank].Need == 1 || len(p.queue) > sharpenedUpTo {
		return []cover.Row{p.keep(p.sinkRow())}
	}
	if p.sharpener == nil {
		p.sharpener = newSharpener(p)
	}
	return p.sharpener.rows(copies)
}

func newSharpener(p *maxFlow) *sharpener {
	s := &sharpener{maxFlow: p, inner: newMaxFlow(p.renumbered, p.budget)}
	for a := range int32(len(p.tail)) {
		s.inner.setCapacity(a, p.fullCapacity(a))
	}
	return s
}

// rows returns the row of the nearest cut, and those of a wider one and of the widest if the point
// violates them too.
func (s *sharpener) rows(copies func(item int32) float64) []cover.Row {
	searched := len(s.queue)
	s.takeInBoundary()
	rows := []cover.Row{s.trueRow()}
	for _, widen := range []func(){func() { s.takeInPrivate(copies) }, s.takeInAll} {
		before := len(s.queue)
		widen()
		if len(s.queue) == before || len(s.queue) > sharpenedUpTo {
			continue
		}
		row, got := s.trueRow(), 0.0
		for _, t := range row.Terms {
			got += float64(t.Weight) * copies(t.Index)
		}
		if got < float64(row.Need)-clearly {
			rows = append(rows, row)
		}
	}
	s.shrinkTo(searched)
	return rows
}

// takeInPrivate widens the cut past each edge into it that is fed by at most one copy of one item,
// or by fractions that add up to no more. Such an item counts for no more than those edges did, so
// the row stays as violated as it was.
func (s *sharpener) takeInPrivate(copies func(item int32) float64) {
	var private []int32
	for _, x := range s.queue {
		for a := s.first[x]; a < s.first[x+1] && len(private) <= sharpenedUpTo; a++ {
			if y := s.tail[a]; s.base[a] > 0 && !s.reached(y) && !slices.Contains(private, y) {
				private = append(private, s.upstream(y, copies)...)
			}
		}
	}
	for _, x := range private {
		if !s.reached(x) {
			s.takeIn(x)
		}
	}
}

// upstream lists the vertices from which existing arcs lead to a vertex without entering the cut.
// It returns nil if they are too many, or hold the source, or more than one copy feeds them.
func (s *sharpener) upstream(from int32, copies func(item int32) float64) []int32 {
	walk, fed := &s.inner, 0.0
	walk.queue = walk.begin(from)
	for i := 0; i < len(walk.queue); i++ { //nolint:intrange // the queue grows
		x := walk.queue[i]
		if x == s.demands[s.rank].Source || len(walk.queue) > sharpenedUpTo {
			return nil
		}
		s.budget.Work += int(s.first[x+1] - s.first[x])
		for a := s.first[x]; a < s.first[x+1]; a++ {
			switch y := s.tail[a]; {
			case s.reached(y) || walk.reached(y):
			case s.base[a] > 0:
				walk.takeIn(y)
			case s.unit[a] > 0 && (x%2 == 1 || !s.feedsOut || !walk.reached(x+1)):
				fed += copies(s.owner[a])
			}
		}
		if fed > 1+clearly {
			return nil
		}
	}
	return walk.queue
}

// takeInAll widens the cut past all existing arcs but those from the source, or until it is too large.
func (s *sharpener) takeInAll() {
	for i := 0; i < len(s.queue) && len(s.queue) <= sharpenedUpTo; i++ {
		for a := s.first[s.queue[i]]; a < s.first[s.queue[i]+1]; a++ {
			if y := s.tail[a]; s.base[a] > 0 && !s.reached(y) && y != s.demands[s.rank].Source {
				s.takeIn(y)
			}
		}
	}
}

// trueRow is the row of the cut, in which an item counts for no more than the maximum flow from
// one copy of its arcs into the cut to the sink, within the cut and with all else bought. That is
// valid because each path may be counted where it enters the cut for the last time.
func (s *sharpener) trueRow() cover.Row {
	row := s.enteringRow()
	s.inner.rank = s.rank
	s.setEntering(func(int32) int32 { return 0 })
	for k, t := range row.Terms {
		if t.Weight > 1 && !s.budget.Spent() {
			row.Terms[k].Weight = s.flowFrom(t.Index, t.Weight)
		}
	}
	s.setEntering(s.fullCapacity)
	row.Terms = slices.DeleteFunc(row.Terms, func(t cover.Term) bool { return t.Weight == 0 })
	return s.keep(row)
}

// setEntering sets the inner capacity of each arc that enters the cut.
func (s *sharpener) setEntering(capacity func(arc int32) int32) {
	for _, x := range s.queue {
		for a := s.first[x]; a < s.first[x+1]; a++ {
			if !s.reached(s.tail[a]) {
				s.inner.setCapacity(a, capacity(a))
			}
		}
	}
}

// flowFrom is the flow, up to enough, that one copy of an item sends into the cut and on to the
// sink. All arcs into the cut must be closed.
func (s *sharpener) flowFrom(item, enough int32) int32 {
	open := func(copies, rank int32) {
		for _, a := range s.original.Items[item].Arcs {
			if a = s.arc(a); s.reached(s.head(a)) && !s.reached(s.tail[a]) {
				s.inner.setCapacity(a, copies*s.unit[a])
				s.inner.marks[s.tail[a]].rank = rank
			}
		}
	}
	open(1, -1)
	s.inner.augment(enough)
	flow := s.inner.flow
	s.inner.clear()
	open(0, unranked)
	return flow
}
