package flow

import (
	"iter"

	"wellspring/internal/solver/network"
)

// SinkSide lists the vertices on the sink's side of the minimum cut nearest the
// sink. The last Run or More must have ended below its limit. It takes no time,
// and the list is good until the next search.
func (f *Flow) SinkSide() []int32 { return f.queue }

// Reached reports whether a vertex is in SinkSide.
func (f *Flow) Reached(vertex int32) bool { return f.marks[vertex].stamp == f.stamp }

// widen changes SinkSide to that of the minimum cut farthest from the sink. It then holds every
// vertex that has no augmenting path from the source, or from a vertex with at least the given
// lower bound.
func (f *Flow) widen(lower int32) {
	net, queue := f.net, f.begin(f.source)
	visit := func(x int32) {
		f.marks[x].stamp = f.stamp
		queue = append(queue, x)
	}
	for x, m := range f.marks {
		if m.lower >= lower {
			visit(int32(x))
		}
	}
	for len(queue) > 0 {
		x := queue[len(queue)-1]
		queue = queue[:len(queue)-1]
		for a := net.First[x]; a < net.First[x+1]; a++ {
			if f.residual[net.Twin[a]] > 0 && !f.Reached(net.Tail[a]) {
				visit(net.Tail[a])
			}
		}
	}
	f.queue = queue[:0]
	for x := range int32(len(f.marks)) {
		if f.Reached(x) {
			f.marks[x].stamp = 0
		} else {
			f.marks[x].stamp, f.queue = f.stamp, append(f.queue, x)
		}
	}
	f.work += len(f.marks)
}

// Crossing yields the real arcs that enter SinkSide: those that are full, and
// those of capacity 0, the arcs of items not bought among them.
func (f *Flow) Crossing() iter.Seq[int32] {
	return func(yield func(int32) bool) {
		net := f.net
		for _, x := range f.queue {
			for a := net.First[x]; a < net.First[x+1] && net.Origin[a].Kind != network.Back; a++ {
				if !f.Reached(net.Tail[a]) && !yield(a) {
					return
				}
			}
		}
	}
}
