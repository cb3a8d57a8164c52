package steiner

import (
	"slices"

	"wellspring/internal/solver/unionfind"
	"wellspring/internal/solver/work"
)

// label is a path from a terminal to a vertex.
type label struct {
	distance int64
	base     int32 // the terminal, or none
	arc      int32 // the last of the path, or none
}

// voronoi knows the two nearest terminals of each vertex of an undirected graph. The vertices with
// the same nearest terminal are its region. The tests that use it are those of Duin and Volgenant
// (1989), in the fast forms of Polzin and Vahdati Daneshmand (2001). Each takes O(m log m) time.
type voronoi struct {
	*graph
	near [][2]label // by vertex
}

// newVoronoi runs Dijkstra's algorithm from all terminals at once, and then again for the second
// nearest. The result is of no use if the budget is spent.
func newVoronoi(g *graph, budget *work.Budget) voronoi {
	unreached := label{absent, none, none}
	r := voronoi{g, slices.Repeat([][2]label{{unreached, unreached}}, len(g.terminal))}
	var open queue
	spread := func(v int32, l label, rank int) {
		budget.Work += 10 + int(g.first[v+1]-g.first[v])
		for a := g.first[v]; a < g.first[v+1]; a++ {
			near, further := &r.near[g.tail[a]], l.distance+g.cost[a]
			if further < near[rank].distance && (rank == 0 || near[0].base != l.base) {
				near[rank] = label{further, l.base, g.twin[a]}
				open.push(further, g.tail[a])
			}
		}
	}
	settle := func(rank int) {
		for len(open) > 0 && !budget.Spent() {
			far, v := open.pop()
			if l := r.near[v][rank]; far == l.distance {
				spread(v, l, rank)
			}
		}
	}
	for _, t := range g.terminals() {
		r.near[t][0] = label{0, t, none}
		open.push(0, t)
	}
	settle(0)
	for v := int32(0); v < g.vertices() && !budget.Spent(); v++ {
		spread(v, r.near[v][0], 1)
	}
	settle(1)
	return r
}

// through is the length of the path between two terminals that crosses between their regions by an
// arc.
func (r voronoi) through(a int32) int64 {
	return r.near[r.tail[a]][0].distance + r.cost[a] + r.near[r.head(a)][0].distance
}

// deleteLongEdges is the bottleneck Steiner distance test. An edge is needless if another walk joins
// its ends in which no stretch between terminals is longer than the edge: where a tree is split by
// taking the edge out, one of the stretches joins it again.
//
// The walks go to a near terminal, along a minimum spanning tree of the terminals (Mehlhorn, 1988),
// and on to the other end. Kruskal's algorithm builds that tree while the edges are tested, cheapest
// first. A tie counts only for a walk over edges that ties do not delete.
func (r voronoi) deleteLongEdges() {
	var edges, crossings []entry
	for v := range r.vertices() {
		for a := r.first[v]; a < r.first[v+1]; a++ {
			switch u := r.tail[a]; {
			case u < v:
			case r.near[v][0].base == none:
				r.unlink(a)
			case r.near[u][0].base != r.near[v][0].base:
				crossings = append(crossings, entry{r.through(a), a})
				fallthrough
			default:
				edges = append(edges, entry{r.cost[a], a})
			}
		}
	}
	slices.SortFunc(edges, byKey)
	slices.SortFunc(crossings, byKey)
	start := func() kruskal { return kruskal{r, crossings, unionfind.New(len(r.near)), make([]bool, len(r.tail))} }
	below, upTo := start(), start()
	for _, e := range edges {
		below.advance(e.key - 1)
		upTo.advance(e.key)
		u, v := &r.near[r.tail[e.id]], &r.near[r.head(e.id)]
		walked := upTo.used[e.id] || v[0].arc == e.id || u[0].arc == r.twin[e.id]
		if !walked && upTo.joins(u[:1], v[:1], e.key) || below.joins(u[:], v[:], e.key-1) {
			r.unlink(e.id)
		}
	}
}

// kruskal is a run of Kruskal's algorithm on the terminals.
type kruskal struct {
	voronoi
	left  []entry // the arcs between regions that are still to come, with the lengths of their paths
	parts unionfind.Sets
	used  []bool // by arc
}

// advance takes the paths up to a length.
func (k *kruskal) advance(length int64) {
	for ; len(k.left) > 0 && k.left[0].key <= length; k.left = k.left[1:] {
		a := k.left[0].id
		k.used[a] = k.parts.Union(k.near[k.tail[a]][0].base, k.near[k.head(a)][0].base)
	}
}

// joins reports whether two labels, one from each list and neither longer than the given length,
// start at terminals that are joined.
func (k *kruskal) joins(from, to []label, length int64) bool {
	for _, f := range from {
		for _, t := range to {
			if max(f.distance, t.distance) <= length && k.parts.Find(f.base) == k.parts.Find(t.base) {
				return true
			}
		}
	}
	return false
}

// contractShortEdges is the nearest-vertex test and the short-link test. A tree must leave each
// terminal, and its region too. If a path to another terminal over the cheapest edge out is no
// longer than the next cheapest edge out, then some cheapest tree holds the cheapest edge.
//
// A contraction leaves the tests true for the regions that it does not touch. The labels may be
// older than deleteLongEdges, since an edge that is put back does not change the optimum.
func (r voronoi) contractShortEdges() {
	terminals := r.terminals()
	exits := slices.Repeat([]cheapestTwo{noArcs}, len(r.near))
	for v := range r.vertices() {
		for a, base := r.first[v], r.near[v][0].base; a < r.first[v+1]; a++ {
			if base != r.near[r.tail[a]][0].base && r.cost[a] < absent {
				exits[base].add(a, r.cost[a])
			}
		}
	}
	touched := make([]bool, len(r.near))
	for _, t := range terminals {
		a, next := r.cheapestInto(t)
		if touched[t] || a == none || exits[t].arc == none {
			continue
		}
		onward := r.near[r.tail[a]][0]
		if onward.base == t {
			onward = r.near[r.tail[a]][1]
		}
		if r.cost[a]+onward.distance > next {
			a = exits[t].arc
			if r.through(a) > exits[t].next {
				continue
			}
		}
		r.contract(a)
		r.terminal[r.tail[a]], touched[t], touched[r.near[r.tail[a]][0].base] = true, true, true
	}
}
