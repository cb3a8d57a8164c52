package layout

import "iter"

// reached is a node and its distance from where a search began.
type reached struct {
	node     int32
	distance float32
}

// searcher runs Dijkstra's algorithm many times on one graph.
type searcher struct {
	graph *graph
	best  []float32 // by node; good where stamp is this search's
	stamp []int32
	count int32
	heap  []reached // none is nearer than the one at (i-1)/2
}

func newSearcher(g *graph) *searcher {
	return &searcher{graph: g, best: make([]float32, g.size()), stamp: make([]int32, g.size())}
}

// outwards yields the nodes by their distance from v, starting with v. It
// follows at most width arcs of each node, a different stretch for each v, so
// that a short search past a hub stays short.
func (s *searcher) outwards(v int32, width int) iter.Seq[reached] {
	return func(yield func(reached) bool) {
		s.count++
		s.heap = s.heap[:0]
		s.offer(reached{v, 0})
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
				s.offer(reached{a.to, r.distance + a.length})
			}
		}
	}
}

func (s *searcher) offer(r reached) {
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

func (s *searcher) pop() reached {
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
