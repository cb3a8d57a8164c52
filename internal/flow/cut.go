package flow

import (
	"iter"

	"wellspring/internal/network"
)

// SinkSide lists the vertices on the sink's side of the minimum cut nearest the
// sink. The last Run or More must have ended below its limit. It takes no time,
// and the list is good until the next search.
func (f *Flow) SinkSide() []int32 { return f.queue }

// SourceSide lists the vertices on the source's side of the minimum cut nearest
// the source. The last Run or More must have ended below its limit. It is a
// search of its own, and the list is good until the next one.
func (f *Flow) SourceSide() []int32 {
	net := f.net
	queue := f.begin(f.source)
	for i := 0; i < len(queue); i++ {
		for a := net.First[queue[i]]; a < net.First[queue[i]+1]; a++ {
			if y := net.Tail[a]; f.residual[net.Twin[a]] > 0 && !f.Reached(y) {
				f.marks[y].stamp = f.stamp
				queue = append(queue, y)
			}
		}
	}
	f.queue = queue
	f.work += len(queue)
	return queue
}

// Reached reports whether a vertex is in SinkSide, or in SourceSide if that came last.
func (f *Flow) Reached(vertex int32) bool { return f.marks[vertex].stamp == f.stamp }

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
