// Package flow finds bounded maximum flows, and the minimum cuts nearest their sinks.
//
// It uses shortest augmenting paths (Edmonds and Karp), so a flow of r takes at most r + 1
// searches, of O(m) time each on m arcs. Searches run backwards from the sink, and a flow is
// undone arc by arc. So a demand costs time in proportion to the part of the network that it
// visits, however large the rest is. gonum's maximum flow returns only a value, and serves as the
// oracle in the tests.
package flow

import (
	"math"
	"slices"

	"wellspring/internal/solver/network"
)

// Flow holds a purchase and at most one flow on top of it. It is for one
// goroutine; any number of them may share a network.
type Flow struct {
	net      *network.Network
	capacity []int32 // by arc, with the purchase
	residual []int32 // by arc: its capacity, less its flow, plus its twin's flow
	changed  []int32 // the arcs that paths have used since Clear

	source, sink int32
	value        int

	marks []mark  // by vertex
	stamp uint32  // of the last search
	queue []int32 // what the last search visited
	work  int
}

type mark struct {
	stamp uint32 // of the last search that came here
	arc   int32  // by which that search goes on towards its start
	lower int32  // the flow that a Survey knows to reach this vertex
	cut   int32  // the cut that a Survey knows to be nearest this vertex
}

// standIns says which vertices may start a path in place of the source: those with at least this
// lower bound on their flow, and those with this nearest cut. See Survey.
type standIns struct{ lower, cut int32 }

const noCut = -1

// New returns a Flow with nothing bought.
func New(net *network.Network) *Flow {
	return &Flow{
		net:      net,
		capacity: slices.Clone(net.Capacity),
		residual: slices.Clone(net.Capacity),
		marks:    make([]mark, net.Vertices()),
		queue:    make([]int32, 0, net.Vertices()),
		changed:  make([]int32, 0, net.Vertices()),
	}
}

// Add buys more copies of an item and keeps the flow, so that More can go on
// from it. Negative copies are given back, which clears the flow.
func (f *Flow) Add(item, copies int) {
	if copies < 0 {
		f.Clear()
	}
	for _, a := range f.net.Items[item].Arcs {
		more := f.net.Unit[a] * int32(copies)
		f.capacity[a] += more
		f.residual[a] += more
	}
}

// Hold clears the flow and replaces the purchase, in time linear in the items' arcs.
func (f *Flow) Hold(x network.Purchase) {
	f.Clear()
	for i, copies := range x {
		for _, a := range f.net.Items[i].Arcs {
			f.capacity[a] = f.net.Unit[a] * int32(copies)
			f.residual[a] = f.capacity[a]
		}
	}
}

// Capacity is an arc's capacity with what is bought.
func (f *Flow) Capacity(arc int32) int { return int(f.capacity[arc]) }

// Entering is the capacity of the arcs that enter a vertex, or limit if that is less.
func (f *Flow) Entering(vertex int32, limit int) int {
	total := 0
	for a := f.net.First[vertex]; a < f.net.First[vertex+1] && total < limit; a++ {
		total += f.Capacity(a)
	}
	return min(total, limit)
}

// SetCapacity clears the flow and gives a real arc a capacity of at most network.Unlimited.
func (f *Flow) SetCapacity(arc int32, capacity int) {
	f.Clear()
	f.capacity[arc], f.residual[arc] = int32(capacity), int32(capacity)
}

// Clear removes the flow.
func (f *Flow) Clear() {
	for _, a := range f.changed {
		twin := f.net.Twin[a]
		f.residual[a], f.residual[twin] = f.capacity[a], f.capacity[twin]
	}
	f.changed, f.value = f.changed[:0], 0
}

// Run replaces the flow by a largest one of at most limit between two different
// vertices, and returns its value. The limit is at most network.Unlimited.
// Each path takes one search and carries all that it can.
func (f *Flow) Run(source, sink int32, limit int) int {
	f.start(source, sink)
	return f.More(limit)
}

// Meet is Run for a demand.
func (f *Flow) Meet(d network.Demand) int { return f.Run(d.Source, d.Sink, d.Need) }

// More raises the flow as far as limit if it can, and returns its value.
func (f *Flow) More(limit int) int { return f.augment(limit, standIns{math.MaxInt32, noCut}) }

// Augment adds one augmenting path, which raises the flow no further than limit, and returns what
// it carries: 0 if there is none. It is for callers that must be able to stop between paths.
func (f *Flow) Augment(limit int) int {
	before := f.value
	from, found := f.search(standIns{math.MaxInt32, noCut})
	f.work += len(f.queue)
	if found {
		f.push(from, int32(limit-before))
	}
	return f.value - before
}

// On is the flow on a real arc.
func (f *Flow) On(arc int32) int { return int(f.capacity[arc] - f.residual[arc]) }

// Used lists the real arcs that carry flow, in rising order.
func (f *Flow) Used() []int32 {
	used := slices.DeleteFunc(slices.Clone(f.changed), func(a int32) bool { return f.On(a) <= 0 })
	slices.Sort(used)
	return slices.Compact(used)
}

// Work counts the vertices that all searches have visited. Callers use it to
// look at the clock at an even pace.
func (f *Flow) Work() int { return f.work }

func (f *Flow) start(source, sink int32) {
	f.Clear()
	f.source, f.sink = source, sink
}

// augment adds augmenting paths, from the source and its stand-ins, until the flow reaches limit
// or none is left.
func (f *Flow) augment(limit int, trusted standIns) int {
	for f.value < limit {
		from, found := f.search(trusted)
		f.work += len(f.queue)
		if !found {
			break
		}
		f.push(from, int32(limit-f.value))
	}
	return f.value
}

// search looks for an augmenting path, breadth first, and returns where it starts. The path is a
// shortest one, unless it passes a vertex of high degree: see shortCut.
func (f *Flow) search(trusted standIns) (from int32, found bool) {
	first, tail, residual, marks := f.net.First, f.net.Tail, f.residual, f.marks
	queue, stamp := f.begin(f.sink), f.stamp
	for i := 0; i < len(queue); i++ {
		x := queue[i]
		found = first[x+1]-first[x] >= hubFrom && f.shortCut(x)
		if found {
			f.queue = queue
			return f.source, true
		}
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
			if y == f.source || m.lower >= trusted.lower || m.cut == trusted.cut {
				f.queue = queue
				return y, true
			}
			queue = append(queue, y)
		}
	}
	f.queue = queue
	return 0, false
}

// begin starts a search at a vertex and returns its queue.
func (f *Flow) begin(at int32) []int32 {
	if f.stamp == math.MaxUint32 {
		for x := range f.marks {
			f.marks[x].stamp = 0
		}
		f.stamp = 0
	}
	f.stamp++
	f.marks[at].stamp = f.stamp
	return append(f.queue[:0], at)
}

// push sends up to amount along the augmenting path that search found.
func (f *Flow) push(from, amount int32) {
	begun := len(f.changed)
	for x := from; x != f.sink; {
		a := f.marks[x].arc
		amount = min(amount, f.residual[a])
		f.changed = append(f.changed, a)
		x = f.net.Head(a)
	}
	for _, a := range f.changed[begun:] {
		f.residual[a] -= amount
		f.residual[f.net.Twin[a]] += amount
	}
	f.value += int(amount)
}
