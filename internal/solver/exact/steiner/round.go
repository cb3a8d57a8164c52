package steiner

import "slices"

// round is some ascents on one graph, and the tree that each leads to.
type round struct {
	*graph
	ascents []*ascent
	trees   []*tree
}

// subgraph returns the graph between the vertices of the round's trees and those that the held items
// lead to. If wide, it has the arcs of reduced cost 0 and their twins too.
func (r *round) subgraph(held []bool, wide bool) *graph {
	inside := make([]bool, r.vertices())
	for v := range r.vertices() {
		inside[v] = slices.ContainsFunc(r.trees, func(t *tree) bool { return t.holds(v) }) ||
			slices.ContainsFunc(r.buys[r.first[v]:r.first[v+1]], func(b *bundle) bool { return b != nil && held[b.item] })
	}
	part := *r.graph
	part.cost = slices.Clone(part.cost)
	for a := range int32(len(r.tail)) {
		tight := func(d *ascent) bool { return d.reduced[a] == 0 || d.reduced[r.twin[a]] == 0 }
		kept := inside[r.tail[a]] && inside[r.head(a)] || wide && slices.ContainsFunc(r.ascents, tight)
		if !kept {
			part.cost[a] = absent
		}
	}
	return part.compact()
}

// busiest returns the vertex, other than a terminal, that the most arcs of a round's trees leave.
// Ties go to the most arcs of reduced cost 0. There is one, since an ascent settles a graph that
// has only terminals.
func (r *round) busiest() int32 {
	score := make([]int64, r.vertices())
	for i, d := range r.ascents {
		for a, reduced := range d.reduced {
			if reduced > 0 {
				continue
			}
			u, v := r.tail[a], r.head(int32(a))
			score[u]++
			score[v]++
			if r.trees[i].parent[v] == int32(a) {
				score[u] += 1 << 32
			}
		}
	}
	best := int32(none)
	for v := range r.vertices() {
		if !r.terminal[v] && (best == none || score[v] > score[best]) {
			best = v
		}
	}
	return best
}
