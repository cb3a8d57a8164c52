package cuts

import (
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/work"
)

// maxFlow computes one demand's flow at a time, from its source and its stand-ins, by shortest
// augmenting paths (Edmonds and Karp). An integer flow of r takes at most r searches, each linear
// in the part of the network that it visits.
type maxFlow struct {
	*renumbered
	budget *work.Budget

	capacity, residual []int32 // by arc
	changed            []int32 // the arcs that paths have used

	rank     int32 // of the demand at hand
	from, to int32 // the ranks of the demands from its source
	flow     int32

	marks  []mark  // by vertex
	levels []level // by vertex; nil until a flow is found in phases
	stamp  uint64
	queue  []int32 // what the last search visited

	sums    []int32 // by item; all 0 between uses
	terms   []cover.Term
	offered []int32

	sharpener *sharpener // nil until it is needed
	ledger    *ledger    // nil unless reasons are kept
}

type mark struct {
	stamp uint64 // of the last search that came here
	arc   int32  // by which that search goes on towards the sink
	rank  int32  // the vertex may start paths for demands of higher rank
}

const unranked = math.MaxInt32

func newMaxFlow(l *renumbered, budget *work.Budget) maxFlow {
	p := maxFlow{
		renumbered: l, budget: budget,
		capacity: slices.Clone(l.base), residual: slices.Clone(l.base),
		marks: make([]mark, len(l.first)-1), sums: make([]int32, len(l.original.Items)),
	}
	for x := range p.marks {
		p.marks[x].rank = unranked
	}
	return p
}

// setCapacity changes the capacity of an arc that has no flow.
func (p *maxFlow) setCapacity(arc, capacity int32) {
	p.capacity[arc], p.residual[arc] = capacity, capacity
}

// clear removes the flow.
func (p *maxFlow) clear() {
	for _, a := range p.changed {
		twin := p.twin[a]
		p.residual[a], p.residual[twin] = p.capacity[a], p.capacity[twin]
	}
	p.changed, p.flow = p.changed[:0], 0
}

// turnTo starts on a demand, with no flow.
func (p *maxFlow) turnTo(rank int32) {
	p.clear()
	p.rank = rank
	if p.from <= rank && rank < p.to {
		return
	}
	for _, d := range p.demands[p.from:p.to] {
		p.marks[d.Source].rank, p.marks[d.Sink].rank = unranked, unranked
	}
	source := p.demands[rank].Source
	p.from = rank
	for p.from > 0 && p.demands[p.from-1].Source == source {
		p.from--
	}
	p.marks[source].rank = -1
	for p.to = p.from; int(p.to) < len(p.demands) && p.demands[p.to].Source == source; p.to++ {
		p.marks[p.demands[p.to].Sink].rank = p.to
	}
}

// augment adds augmenting paths until the flow reaches goal, and reports whether it did. If not,
// queue holds the sink's side of the minimum cut nearest the sink.
func (p *maxFlow) augment(goal int32) bool {
	const manyPaths = 32
	if p.demands[p.rank].Need >= manyPaths && len(p.tail) <= smallNetwork {
		return p.augmentInPhases(goal)
	}
	for p.flow < goal {
		start, found := p.search()
		p.budget.Work += 8 * len(p.queue)
		if !found {
			return false
		}
		begun, amount := len(p.changed), goal-p.flow
		for x, sink := start, p.demands[p.rank].Sink; x != sink; {
			a := p.marks[x].arc
			amount = min(amount, p.residual[a])
			p.changed = append(p.changed, a)
			x = p.head(a)
		}
		for _, a := range p.changed[begun:] {
			p.residual[a] -= amount
			p.residual[p.twin[a]] += amount
		}
		p.flow += amount
	}
	return true
}

// search looks for an augmenting path, breadth first and backwards from the sink, and returns the
// vertex at which it starts. It also looks one arc ahead of each vertex that it finds, along the
// arc through that node, so that it need not queue all neighbours of a node of high degree.
//
// Package flow has a similar loop. The two are kept apart because most of a run is spent in them
// and they differ in what may start a path: sharing would put a call, which Go does not inline, on
// every vertex.
func (p *maxFlow) search() (start int32, found bool) {
	first, tail, residual, marks, rank := p.first, p.tail, p.residual, p.marks, p.rank
	queue, stamp := p.begin(p.demands[rank].Sink), p.stamp
	for i := 0; i < len(queue); i++ {
		x := queue[i]
		for a, end := first[x], first[x+1]; a < end; a++ {
			if residual[a] == 0 {
				continue
			}
			y := tail[a]
			m := &marks[y]
			if m.stamp == stamp {
				continue
			}
			m.stamp, m.arc = stamp, a
			if m.rank < rank {
				p.queue = queue
				return y, true
			}
			if b := first[y]; residual[b] > 0 && marks[tail[b]].rank < rank {
				p.queue, marks[tail[b]].arc = queue, b
				return tail[b], true
			}
			queue = append(queue, y)
		}
	}
	p.queue = queue
	return 0, false
}

// begin starts a search at a vertex and returns its queue.
func (p *maxFlow) begin(at int32) []int32 {
	p.stamp++
	p.marks[at].stamp = p.stamp
	return append(p.queue[:0], at)
}

func (p *maxFlow) reached(vertex int32) bool { return p.marks[vertex].stamp == p.stamp }
