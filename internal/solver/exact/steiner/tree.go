package steiner

import (
	"slices"

	"wellspring/internal/solver/work"
)

// tree is an arborescence that reaches every terminal of a graph, and has only terminals as leaves.
type tree struct {
	*graph
	root   int32
	parent []int32 // by vertex: the arc that enters it, or none
	total  int64   // its cost, with the graph's fixed cost
}

func (t *tree) holds(v int32) bool { return v == t.root || t.parent[v] != none }

func (t *tree) inside() []bool {
	inside := make([]bool, len(t.parent))
	for v := range t.vertices() {
		inside[v] = t.holds(v)
	}
	return inside
}

func (t *tree) bundle() *bundle {
	all := t.bought
	for _, a := range t.parent {
		if a != none {
			all = union(all, t.buys[a])
		}
	}
	return all
}

// pruned returns the tree of the paths along the given parent arcs from the root to the terminals.
// It returns nil if a terminal has no such path.
func (g *graph) pruned(root int32, parent []int32) *tree {
	t := &tree{graph: g, root: root, parent: slices.Repeat([]int32{none}, len(parent)), total: g.fixed}
	for _, v := range g.terminals() {
		for ; !t.holds(v); v = g.tail[parent[v]] {
			if parent[v] == none {
				return nil
			}
			t.parent[v] = parent[v]
			t.total += g.cost[parent[v]]
		}
	}
	return t
}

// shortestPaths is the heuristic of Takahashi and Matsuyama (1980): it joins the nearest terminal to
// the tree by a shortest path, until all are joined. Lengths are by arc. One run of Dijkstra's
// algorithm goes on after each path, which takes O(km log m) time at worst and mostly O(m log m).
// It returns nil if it is stopped or there is no tree.
func (g *graph) shortestPaths(root int32, length []int64, budget *work.Budget) *tree {
	n := len(g.terminal)
	distance, parent, joined := slices.Repeat([]int64{absent}, n), slices.Repeat([]int32{none}, n), make([]bool, n)
	distance[root], joined[root] = 0, true
	for open, left := (queue{{0, root}}), len(g.terminals())-1; left > 0; {
		if len(open) == 0 || budget.Spent() {
			return nil
		}
		far, v := open.pop()
		switch {
		case far > distance[v]:
		case g.terminal[v] && !joined[v]:
			for ; !joined[v]; v = g.tail[parent[v]] {
				distance[v], joined[v] = 0, true
				open.push(0, v)
			}
			left--
		default:
			budget.Work += 10 + int(g.first[v+1]-g.first[v])
			for a := g.first[v]; a < g.first[v+1]; a++ {
				if u, further := g.tail[a], far+length[g.twin[a]]; further < distance[u] {
					distance[u], parent[u] = further, g.twin[a]
					open.push(further, u)
				}
			}
		}
	}
	return g.pruned(root, parent)
}

// spanned spans the vertices inside by Prim's algorithm with the given keys, by arc, and prunes the
// result. It takes O(m log m) time.
func (g *graph) spanned(root int32, inside []bool, key []int64) *tree {
	least, parent := slices.Repeat([]int64{absent}, len(inside)), slices.Repeat([]int32{none}, len(inside))
	const done = -1
	for open := (queue{{0, root}}); len(open) > 0; {
		_, v := open.pop()
		if least[v] == done {
			continue
		}
		least[v] = done
		for a := g.first[v]; a < g.first[v+1]; a++ {
			if u, out := g.tail[a], g.twin[a]; inside[u] && key[out] < least[u] {
				least[u], parent[u] = key[out], out
				open.push(key[out], u)
			}
		}
	}
	return g.pruned(root, parent)
}

// tree returns a tree among the arcs whose reduced cost a finished ascent has brought to 0, or nil
// if it is stopped.
//
// An undirected tree is then replaced by a minimum spanning tree of its vertices. A directed one is
// spanned anew with the arcs in the order in which they reached 0. Where every vertex is a terminal,
// that enters each priced cut once, so the tree is a cheapest one: the ascent is then Edmonds'
// algorithm.
func (d *ascent) tree(budget *work.Budget) *tree {
	budget.Work += 3 * d.size()
	length := slices.Clone(d.cost)
	for a, reduced := range d.reduced {
		if reduced > 0 {
			length[a] = absent
		}
	}
	t := d.shortestPaths(d.root, length, budget)
	switch {
	case t == nil:
		return nil
	case d.undirected:
		return d.spanned(d.root, t.inside(), d.cost)
	}
	if other := d.spanned(d.root, t.inside(), d.round); other.total < t.total {
		return other
	}
	return t
}
