package cuts

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
)

// Reason is the cut from which a row was made. Its region holds one end of the demand, and the
// other end is neither in it nor on its boundary.
type Reason struct {
	Demand int // as package problem counts them
	End    int // the end that the region holds; problem.None if that is the sources
	Region problem.Biset
}

// Entered returns the side of the cut that the demand's paths must enter. In an undirected
// augmentation that is the region itself, and the paths may run against the demand's direction.
// Their start is problem.None in source location.
func (r Reason) Entered(in *model.Instance) (from, to int, side problem.Biset) {
	from, to = problem.None, r.Demand
	if in.Problem == model.Augmentation {
		from, to = in.Demands[r.Demand].From, in.Demands[r.Demand].To
	}
	switch {
	case r.End == to:
		return from, to, r.Region
	case from != problem.None && !in.Directed:
		return to, from, r.Region
	}
	return from, to, OtherSide(r.Region, len(in.Nodes))
}

// OtherSide returns the biset with the same boundary that holds all the other nodes.
func OtherSide(b problem.Biset, nodes int) problem.Biset {
	taken, other := make([]bool, nodes), problem.Biset{Boundary: b.Boundary}
	for _, v := range slices.Concat(b.Inner, b.Boundary) {
		taken[v] = true
	}
	for v := range nodes {
		if !taken[v] {
			other.Inner = append(other.Inner, v)
		}
	}
	return other
}

// side is one side of a cut, as vertices.
type side struct {
	rank     int32
	leaving  bool // it is the source's side
	vertices []int32
}

// ledger remembers the cuts behind rows.
type ledger struct {
	last  side            // of the row made last
	sides map[uint64]side // by the hash of a row: the smallest
}

// KeepReasons starts to remember the cut behind each row that is returned.
func (p *maxFlow) KeepReasons() { p.ledger = &ledger{sides: map[uint64]side{}} }

// note remembers the cut at hand until the next row is made.
func (p *maxFlow) note(leaving bool) {
	if l := p.ledger; l != nil {
		l.last = side{p.rank, leaving, append(l.last.vertices[:0], p.queue...)}
	}
}

// keep returns the row made last with terms of its own, and remembers its cut.
func (p *maxFlow) keep(row cover.Row) cover.Row {
	row.Terms = slices.Clone(row.Terms)
	if l := p.ledger; l != nil {
		key := row.Hash()
		if old, known := l.sides[key]; !known || len(l.last.vertices) < len(old.vertices) {
			l.sides[key] = side{l.last.rank, l.last.leaving, slices.Clone(l.last.vertices)}
		}
	}
	return row
}

// Reason returns the cut behind a row that was made since KeepReasons, in time linear in its size.
// A node whose Out is on the source's side counts as being there, since that only takes arcs out of
// the cut.
func (p *maxFlow) Reason(row cover.Row) Reason {
	s := p.ledger.sides[row.Hash()]
	d, node := p.demands[s.rank], func(x int32) int { return p.original.Node(2 * p.nodes[x/2]) }
	r, end := Reason{Demand: d.Index, End: problem.None}, d.Sink
	if s.leaving {
		end = d.Source
	}
	if p.isNodeHalf(end) {
		r.End = node(end)
	}
	p.queue = p.begin(end)
	for _, x := range s.vertices {
		p.marks[x].stamp = p.stamp
	}
	for _, x := range s.vertices {
		switch out := x%2 == 1; {
		case x == end && r.End != problem.None:
			r.Region.Inner = append(r.Region.Inner, r.End)
		case !p.isNodeHalf(x) || x/2 == d.Sink/2 || x/2 == d.Source/2:
		case out && (s.leaving || p.reached(x-1)):
			r.Region.Inner = append(r.Region.Inner, node(x))
		case out || s.leaving && !p.reached(x+1):
			r.Region.Boundary = append(r.Region.Boundary, node(x))
		}
	}
	return r
}
