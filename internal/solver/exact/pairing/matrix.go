package pairing

import (
	"math/bits"

	"wellspring/core/model"
	"wellspring/internal/solver/work"
)

// matrix is a small network whose edges change often. It keeps the residual capacities in a
// matrix, with a bit set of the positive ones in each row, so that a search takes a few word
// operations for each vertex.
//
// Paths arrive at node v in vertex v. They leave from there too, unless the node's capacity can
// bind, in which case it has a second vertex.
type matrix struct {
	budget   *work.Budget
	directed bool
	out      []int32 // by node: the vertex from which paths leave

	size, words int32    // vertices, and the words in a set of them
	residual    []int32  // by arc, which is tail·size + head
	open        []uint64 // by tail: the heads of its arcs with a positive residual

	seen          []uint64 // the vertices that the last search reached
	parent, queue []int32
	pushed        []push
}

// push is some flow on an arc.
type push struct{ tail, head, amount int32 }

func newMatrix(in *model.Instance, budget *work.Budget) *matrix {
	m := &matrix{budget: budget, directed: in.Directed, out: make([]int32, len(in.Nodes)), size: int32(len(in.Nodes))}
	k := in.MaxDemand()
	for v := range m.out {
		m.out[v] = int32(v)
		if in.Capacity(v) < k {
			m.out[v] = m.size
			m.size++
		}
	}
	m.words = (m.size + 63) / 64
	m.residual, m.open = make([]int32, m.size*m.size), make([]uint64, m.size*m.words)
	m.seen, m.parent, m.queue = make([]uint64, m.words), make([]int32, m.size), make([]int32, m.size)
	for v, out := range m.out {
		if int(out) != v {
			m.widen(int32(v), out, int32(in.Capacity(v)))
		}
	}
	for _, e := range in.Edges {
		m.add(edge{int32(e.From), int32(e.To)}, int32(min(e.Count, k)))
	}
	return m
}

// add adds copies of an edge, or takes them away.
func (m *matrix) add(e edge, copies int32) {
	if e.from == e.to {
		return
	}
	m.widen(m.out[e.from], e.to, copies)
	if !m.directed {
		m.widen(m.out[e.to], e.from, copies)
	}
}

// widen changes the residual capacity of an arc.
func (m *matrix) widen(tail, head, by int32) {
	residual, word := &m.residual[tail*m.size+head], &m.open[tail*m.words+head>>6]
	*residual += by
	*word &^= 1 << (head & 63)
	if *residual > 0 {
		*word |= 1 << (head & 63)
	}
}

// route is a maximum flow for one demand.
type route struct {
	lack int
	arcs []edge   // those of edges that it may use, by their vertices
	near []uint64 // if it lacks paths: the vertices on the source's side of a minimum cut
}

// route finds a demand's flow by shortest augmenting paths (Edmonds and Karp), and writes it to r.
func (m *matrix) route(d model.Demand, r *route) {
	source, sink := m.out[d.From], int32(d.To)
	r.lack, r.arcs, m.pushed = d.R, r.arcs[:0], m.pushed[:0]
	for r.lack > 0 {
		found := m.search(source, sink)
		if !found {
			r.near = append(r.near[:0], m.seen...)
			break
		}
		amount := int32(r.lack)
		for x := sink; x != source; x = m.parent[x] {
			amount = min(amount, m.residual[m.parent[x]*m.size+x])
		}
		for x := sink; x != source; x = m.parent[x] {
			m.widen(m.parent[x], x, -amount)
			m.widen(x, m.parent[x], amount)
			m.pushed = append(m.pushed, push{m.parent[x], x, amount})
		}
		r.lack -= int(amount)
	}
	for _, p := range m.pushed {
		m.widen(p.tail, p.head, p.amount)
		m.widen(p.head, p.tail, -p.amount)
		if int(p.head) < len(m.out) {
			r.arcs = append(r.arcs, edge{p.tail, p.head})
		}
	}
	m.budget.Work += 8 * len(m.pushed)
}

// search looks for an augmenting path, breadth first.
func (m *matrix) search(source, sink int32) bool {
	seen, queue, end := m.seen, m.queue, 1
	clear(seen)
	seen[source>>6], queue[0] = 1<<(source&63), source
	for i := 0; i < end && !has(seen, sink); i++ {
		x := queue[i]
		for w, heads := range m.open[x*m.words:][:m.words] {
			heads &^= seen[w]
			seen[w] |= heads
			for ; heads != 0; heads &= heads - 1 {
				y := int32(w<<6 + bits.TrailingZeros64(heads))
				m.parent[y], queue[end] = x, y
				end++
			}
		}
	}
	m.budget.Work += end * int(1+m.words)
	return has(seen, sink)
}

// uses reports whether a route may use an edge.
func (m *matrix) uses(r *route, e edge) bool {
	forth, back := edge{m.out[e.from], e.to}, edge{m.out[e.to], e.from}
	for _, used := range r.arcs {
		if used == forth || !m.directed && used == back {
			return true
		}
	}
	return false
}

// crossing counts the edges that cross the cut of a route that lacks paths.
func (m *matrix) crossing(r *route, edges []edge) (count int) {
	leaves := func(e edge) bool { return has(r.near, m.out[e.from]) && !has(r.near, e.to) }
	for _, e := range edges {
		if leaves(e) || !m.directed && leaves(e.turned()) {
			count++
		}
	}
	return count
}

func has(set []uint64, x int32) bool { return set[x>>6]>>(x&63)&1 != 0 }
