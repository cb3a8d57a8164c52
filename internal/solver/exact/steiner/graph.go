package steiner

import (
	"slices"

	"wellspring/internal/solver/unionfind"
)

const (
	// absent is the cost of an arc that is not there, and the distance to what cannot be reached.
	// Three of them add up without overflow.
	absent = int64(1) << 61
	none   = -1 // no vertex, and no arc
)

// bundle is the set of items that an arc stands for: one item, or the union of two bundles. The nil
// bundle is empty.
type bundle struct {
	item        int // the last of a union
	left, right *bundle
}

func union(a, b *bundle) *bundle {
	switch {
	case a == nil:
		return b
	case b == nil:
		return a
	}
	return &bundle{b.item, a, b}
}

func (b *bundle) items() []int {
	var items []int
	for stack := []*bundle{b}; len(stack) > 0; {
		b, stack = stack[len(stack)-1], stack[:len(stack)-1]
		switch {
		case b == nil:
		case b.left == nil:
			items = append(items, b.item)
		default:
			stack = append(stack, b.left, b.right)
		}
	}
	return items
}

// link is a pair of opposite arcs. Arc i enters end i, and either may be absent.
type link struct {
	end  [2]int32
	cost [2]int64
	buys [2]*bundle
}

// graph is a Steiner arborescence problem: the cheapest arcs are wanted along which the root reaches
// every terminal. Reductions edit a graph in place, and compact then gives the smaller graph.
//
// The arcs from first[v] up to first[v+1] enter vertex v, and their twins leave it.
type graph struct {
	first []int32   // by vertex, and one more
	tail  []int32   // by arc
	twin  []int32   // by arc
	cost  []int64   // by arc
	buys  []*bundle // by arc

	terminal   []bool // by vertex; the root is one
	root       int32
	undirected bool // twins are alike, so any terminal can serve as the root

	fixed  int64          // the cost of the contracted arcs
	bought *bundle        // what they stand for
	merged unionfind.Sets // the vertices that contractions have made one
}

func (g *graph) vertices() int32 { return int32(len(g.terminal)) }

func (g *graph) head(a int32) int32 { return g.tail[g.twin[a]] }

// size is the work of one pass over the graph.
func (g *graph) size() int { return len(g.terminal) + len(g.tail) }

func (g *graph) terminals() []int32 {
	var terminals []int32
	for v, is := range g.terminal {
		if is {
			terminals = append(terminals, int32(v))
		}
	}
	return terminals
}

// linked reports whether an arc or its twin is there.
func (g *graph) linked(a int32) bool { return g.cost[a] < absent || g.cost[g.twin[a]] < absent }

// unlink deletes an arc and its twin.
func (g *graph) unlink(a int32) { g.cost[a], g.cost[g.twin[a]] = absent, absent }

// isolate deletes all arcs at a vertex.
func (g *graph) isolate(v int32) {
	for a := g.first[v]; a < g.first[v+1]; a++ {
		g.unlink(a)
	}
}

// contract buys an arc, and makes one vertex of its ends.
func (g *graph) contract(a int32) {
	joined := g.merged.Union(g.tail[a], g.head(a))
	if joined {
		g.fixed, g.bought = g.fixed+g.cost[a], union(g.bought, g.buys[a])
	}
}

// compact returns a copy without what has been deleted or contracted, in linear time.
func (g *graph) compact() *graph {
	c := &graph{undirected: g.undirected, fixed: g.fixed, bought: g.bought}
	number := slices.Repeat([]int32{none}, len(g.terminal))
	renumber := func(v int32) int32 {
		v = g.merged.Find(v)
		if number[v] == none {
			number[v], c.terminal = c.vertices(), append(c.terminal, false)
		}
		return number[v]
	}
	links := make([]link, 0, len(g.tail)/2)
	for v := range g.vertices() {
		if g.terminal[v] {
			t := renumber(v)
			c.terminal[t] = true
		}
		for a := g.first[v]; a < g.first[v+1]; a++ {
			if b := g.twin[a]; a < b && g.linked(a) {
				links = append(links, link{
					[2]int32{renumber(v), renumber(g.tail[a])}, [2]int64{g.cost[a], g.cost[b]}, [2]*bundle{g.buys[a], g.buys[b]},
				})
			}
		}
	}
	c.root = renumber(g.root)
	c.connect(links)
	return c
}

// connect gives a graph its arcs. It leaves out loops, all but the cheapest of parallel arcs and,
// in a directed graph, the arcs into the root.
func (g *graph) connect(links []link) {
	n := g.vertices()
	g.merged, g.first = unionfind.New(int(n)), make([]int32, n+1)
	kept := mergeParallel(n, links)
	for _, i := range kept {
		g.first[links[i].end[0]]++
		g.first[links[i].end[1]]++
	}
	for v := range n {
		g.first[v+1] += g.first[v]
	}
	m := g.first[n]
	g.tail, g.twin, g.cost, g.buys = make([]int32, m), make([]int32, m), make([]int64, m), make([]*bundle, m)
	for _, i := range kept {
		l := &links[i]
		g.first[l.end[0]]--
		g.first[l.end[1]]--
		for side, v := range l.end {
			a, u := g.first[v], l.end[1-side]
			g.tail[a], g.twin[a], g.cost[a], g.buys[a] = u, g.first[u], l.cost[side], l.buys[side]
			if v == g.root && !g.undirected {
				g.cost[a] = absent
			}
		}
	}
}

// mergeParallel returns one link for each pair of adjacent vertices, and gives it the cheapest arc
// in each direction.
func mergeParallel(vertices int32, links []link) (kept []int32) {
	latest := slices.Repeat([]int32{none}, int(vertices)) // the links are chained by their lesser end
	before := make([]int32, len(links))
	for i := range links {
		l := &links[i]
		if l.end[0] > l.end[1] {
			*l = link{[2]int32{l.end[1], l.end[0]}, [2]int64{l.cost[1], l.cost[0]}, [2]*bundle{l.buys[1], l.buys[0]}}
		}
		if l.end[0] != l.end[1] {
			before[i], latest[l.end[0]] = latest[l.end[0]], int32(i)
		}
	}
	kept = make([]int32, 0, len(links))
	to := slices.Repeat([]int32{none}, int(vertices)) // the last link kept, by its greater end
	for v := range vertices {
		for i := latest[v]; i != none; i = before[i] {
			l := &links[i]
			same := to[l.end[1]]
			if same == none || links[same].end[0] != v {
				to[l.end[1]], kept = i, append(kept, i)
				continue
			}
			for side, cost := range l.cost {
				if cost <= links[same].cost[side] {
					links[same].cost[side], links[same].buys[side] = cost, l.buys[side]
				}
			}
		}
	}
	return kept
}

// leaves lists the terminals other than a root.
func (g *graph) leaves(root int32) []int32 {
	return slices.DeleteFunc(g.terminals(), func(t int32) bool { return t == root })
}
