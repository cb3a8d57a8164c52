package cuts

import (
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
)

// sinkRow is the row of the vertices that the last search reached, and of their boundary.
func (p *maxFlow) sinkRow() cover.Row {
	searched := len(p.queue)
	p.takeInBoundary()
	row := p.enteringRow()
	p.shrinkTo(searched)
	return row
}

// takeIn adds a vertex to the cut.
func (p *maxFlow) takeIn(x int32) {
	p.marks[x].stamp, p.queue = p.stamp, append(p.queue, x)
}

// shrinkTo undoes takeIn, until the cut has the given number of vertices.
func (p *maxFlow) shrinkTo(vertices int) {
	for _, x := range p.queue[vertices:] {
		p.marks[x].stamp = 0
	}
	p.queue = p.queue[:vertices]
}

// takeInBoundary adds the In of each boundary node whose capacity q is filled only if one copy of
// one item is bought. The row then counts the arcs into the node in place of q: they are capped at
// q too, and they show that this flow has a price.
func (p *maxFlow) takeInBoundary() {
	if p.ledger != nil && p.mirrored() {
		return // a proof caps only the arcs that enter a node, and these leave it
	}
	for _, x := range p.queue {
		if x%2 == 0 || !p.isNodeHalf(x) || p.reached(x-1) {
			continue
		}
		copies, room := 0, int(p.nodeCapacity[x/2])
		for a := p.first[x-1]; a < p.first[x] && copies <= 1 && room > 0; a++ {
			switch {
			case p.reached(p.tail[a]):
			case p.unit[a] > 0:
				copies += p.original.Items[p.owner[a]].Upper
			default:
				room -= int(p.base[a])
			}
		}
		if copies <= 1 && room > 0 {
			p.takeIn(x - 1)
		}
	}
}

// enteringRow is the row of the arcs that enter the cut.
//
// Its coefficients are smaller than the capacities of those arcs, which makes it stronger. Count
// each path where it enters the cut for the last time. Unless that is at the sink, the path must
// go on through that node and along an edge within the cut. So a node counts for no more than its
// capacity and those edges can carry, however large its supply.
func (p *maxFlow) enteringRow() cover.Row {
	p.note(false)
	need := p.demands[p.rank].Need
	for _, x := range p.queue {
		need = max(0, need-p.enter(x))
	}
	return p.finishRow(need)
}

// enter adds to the row the arcs on offer that enter vertex x from outside the cut. It returns the
// capacity of such arcs that are there with nothing bought.
func (p *maxFlow) enter(x int32) int {
	d := p.demands[p.rank]
	there, offered := 0, p.offered[:0]
	for a, end := p.first[x], p.first[x+1]; a < end; a++ {
		if p.base[a]|p.unit[a] == 0 || p.reached(p.tail[a]) {
			continue
		}
		there += int(p.base[a])
		if p.unit[a] > 0 {
			offered = append(offered, a)
		}
	}
	room := d.Need
	p.offered = offered
	if p.isNodeHalf(x) && x != d.Sink {
		if x%2 == 0 {
			room = min(room, int(p.nodeCapacity[x/2]))
		}
		if x%2 == 0 && p.feedsOut {
			offered = nil // a path from this source may as well start at its Out
		}
		if len(offered) > 0 {
			room = p.onward(x|1, room)
		}
	}
	there = min(there, room)
	for _, a := range offered {
		p.count(p.owner[a], min(p.unit[a], int32(room-there)))
	}
	return there
}

// onward is the capacity, with everything bought, of the edges from the Out vertex x that stay
// within the cut. It stops counting at enough.
func (p *maxFlow) onward(x int32, enough int) int {
	sum := 0
	for a, end := p.first[x], p.first[x+1]; a < end && sum < enough; a++ {
		if p.reached(p.tail[a]) {
			sum += int(p.fullCapacity(p.twin[a]))
		}
	}
	return min(sum, enough)
}

// sourceRow is the row of the minimum cut nearest the source and its stand-ins.
// The flow must have ended short.
func (p *maxFlow) sourceRow() cover.Row {
	queue := p.begin(p.demands[p.rank].Source)
	for _, d := range p.demands[p.from:p.rank] {
		p.marks[d.Sink].stamp = p.stamp
		queue = append(queue, d.Sink)
	}
	for i := 0; i < len(queue); i++ {
		for a := p.first[queue[i]]; a < p.first[queue[i]+1]; a++ {
			if y := p.tail[a]; p.residual[p.twin[a]] > 0 && !p.reached(y) {
				p.marks[y].stamp = p.stamp
				queue = append(queue, y)
			}
		}
	}
	p.queue = queue
	return p.leavingRow()
}

// leavingRow is the row of the arcs that leave what the last search reached.
func (p *maxFlow) leavingRow() cover.Row {
	p.note(true)
	need := p.demands[p.rank].Need
	for _, x := range p.queue {
		for a := p.first[x]; a < p.first[x+1]; a++ {
			if out := p.twin[a]; !p.reached(p.tail[a]) {
				need = max(0, need-int(p.base[out]))
				p.count(p.owner[out], p.unit[out])
			}
		}
	}
	return p.finishRow(need)
}

// count adds to an item's weight in the row being made.
func (p *maxFlow) count(item, weight int32) {
	if weight <= 0 {
		return
	}
	if p.sums[item] == 0 {
		p.terms = append(p.terms, cover.Term{Index: item})
	}
	p.sums[item] = min(p.sums[item]+weight, int32(p.original.K))
}

// finishRow returns the row being made. Its terms are good until the next one.
func (p *maxFlow) finishRow(need int) cover.Row {
	terms := p.terms
	for k, t := range terms {
		terms[k].Weight, p.sums[t.Index] = min(p.sums[t.Index], int32(max(need, 1))), 0
	}
	p.terms = terms[:0]
	p.budget.Work += 8*len(p.queue) + len(terms)
	return cover.Row{Terms: terms, Need: need}
}

// mirrored reports whether the demand at hand runs in the network's mirror image.
func (p *maxFlow) mirrored() bool { return p.original.Mirrored(2 * p.nodes[p.demands[p.rank].Sink/2]) }

// region is what the last search reached, as a biset.
func (p *maxFlow) region() problem.Biset {
	var r problem.Biset
	for _, x := range p.queue {
		switch {
		case !p.isNodeHalf(x):
		case x%2 == 0:
			r.Inner = append(r.Inner, p.original.Node(2*p.nodes[x/2]))
		case !p.reached(x - 1):
			r.Boundary = append(r.Boundary, p.original.Node(2*p.nodes[x/2]))
		}
	}
	return r
}
