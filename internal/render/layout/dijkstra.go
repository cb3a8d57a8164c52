package layout

import "iter"

// reached is a node and its distance from where a search began.
type reached struct {
	node     int32
	distance float32
}

// dijkstra runs Dijkstra's algorithm many times on one graph, in O(m log n) time for
// a full search. Most searches stop after a few nodes and cost only what they visit.
// gonum's cannot stop after a number of nodes, and allocates for each that it reaches.
type dijkstra struct {
	graph *graph
	best  []float32 // by node; valid where stamp equals count
	stamp []int32
	count int32     // of the searches so far
	heap  []reached // a binary min-heap by distance
}

func newDijkstra(g *graph) *dijkstra {
	return &dijkstra{graph: g, best: make([]float32, g.size()), stamp: make([]int32, g.size())}
}

// outwards yields the nodes by their distance from v, starting with v. It
// follows at most width arcs of each node, a different range of them for each v, so
// that a short search past a hub stays short.
func (s *dijkstra) outwards(v int32, width int) iter.Seq[reached] {
	return func(yield func(reached) bool) {
		s.count++
		s.heap = s.heap[:0]
		s.relax(reached{v, 0})
		for len(s.heap) > 0 {
			r := s.pop()
			if r.distance > s.best[r.node] {
				continue
			}
			if !yield(r) {
				return
			}
			arcs := s.graph.from(r.node)
			if len(arcs) > width {
				arcs = arcs[int(v)%(len(arcs)-width+1):][:width]
			}
			for _, a := range arcs {
				s.relax(reached{a.to, r.distance + a.length})
			}
		}
	}
}

func (s *dijkstra) relax(r reached) {
	if s.stamp[r.node] == s.count && s.best[r.node] <= r.distance {
		return
	}
	s.stamp[r.node], s.best[r.node] = s.count, r.distance
	i := len(s.heap)
	s.heap = append(s.heap, r)
	for ; i > 0 && s.heap[(i-1)/2].distance > r.distance; i = (i - 1) / 2 {
		s.heap[i] = s.heap[(i-1)/2]
	}
	s.heap[i] = r
}

func (s *dijkstra) pop() reached {
	h, size := s.heap, len(s.heap)-1
	top, last, i := h[0], h[size], 0
	for child := 1; child < size; child = 2*i + 1 {
		if child+1 < size && h[child+1].distance < h[child].distance {
			child++
		}
		if h[child].distance >= last.distance {
			break
		}
		h[i], i = h[child], child
	}
	h[i], s.heap = last, h[:size]
	return top
}
