package weak

import (
	"slices"

	"wellspring/core/model"
)

// span is the nodes between two places of a forest's order. A subtree is one.
type span struct{ from, to int }

func (s span) size() int { return s.to - s.from }

// forest is a depth-first search with low points (Hopcroft and Tarjan).
type forest struct {
	in       *model.Instance
	edges    [][]int // by node
	order    []int   // the nodes as they were reached
	subtree  []span  // by node
	low      []int   // by node: the first place that its subtree reaches by an edge that is not of the tree
	via      []int   // by node: the edge from its parent
	children [][]int
	roots    []int
}

func newForest(in *model.Instance) *forest {
	n := len(in.Nodes)
	f := &forest{in: in, edges: make([][]int, n), subtree: slices.Repeat([]span{{-1, -1}}, n), low: make([]int, n), via: make([]int, n), children: make([][]int, n)}
	for i, e := range in.Edges {
		f.edges[e.From], f.edges[e.To] = append(f.edges[e.From], i), append(f.edges[e.To], i)
	}
	for v := range n {
		if f.subtree[v].from < 0 {
			f.roots = append(f.roots, v)
			f.search(v)
		}
	}
	return f
}

// search keeps a stack of its own, since a path may be longer than a browser's stack is deep.
func (f *forest) search(root int) {
	type visit struct{ node, next int }
	var stack []visit
	reach := func(v, via int) {
		f.subtree[v].from, f.low[v], f.via[v] = len(f.order), len(f.order), via
		f.order, stack = append(f.order, v), append(stack, visit{node: v})
	}
	for reach(root, -1); len(stack) > 0; {
		top := &stack[len(stack)-1]
		v := top.node
		if top.next == len(f.edges[v]) {
			f.subtree[v].to, stack = len(f.order), stack[:len(stack)-1]
			for _, child := range f.children[v] {
				f.low[v] = min(f.low[v], f.low[child])
			}
			continue
		}
		i := f.edges[v][top.next]
		top.next++
		switch e := f.in.Edges[i]; {
		case f.subtree[e.From+e.To-v].from < 0:
			f.children[v] = append(f.children[v], e.From+e.To-v)
			reach(e.From+e.To-v, i)
		case i != f.via[v] || e.Count > 1:
			f.low[v] = min(f.low[v], f.subtree[e.From+e.To-v].from)
		}
	}
}

// allButLargest is the point whose failure leaves some pieces, each given as spans.
func allButLargest(p Point, pieces ...[]span) Point {
	size := func(piece []span) (total int) {
		for _, s := range piece {
			total += s.size()
		}
		return total
	}
	slices.SortStableFunc(pieces, func(a, b []span) int { return size(b) - size(a) })
	p.spans = slices.Concat(pieces[1:]...)
	p.size = size(p.spans)
	return p
}

// parts lists the components but the largest.
func (f *forest) parts() (points []Point) {
	roots := slices.SortedStableFunc(slices.Values(f.roots), func(u, v int) int { return f.subtree[v].size() - f.subtree[u].size() })
	for _, root := range roots[min(1, len(roots)):] {
		points = append(points, Point{size: f.subtree[root].size(), spans: []span{f.subtree[root]}})
	}
	return points
}

// singlePoints lists the bridges and the cut nodes.
func (f *forest) singlePoints() (points []Point) {
	for _, root := range f.roots {
		whole := f.subtree[root]
		for _, v := range f.order[whole.from:whole.to] {
			own := f.subtree[v]
			above, apart := []span{{whole.from, own.from}, {own.to, whole.to}}, [][]span{}
			if v != root && f.low[v] == own.from {
				points = append(points, allButLargest(Point{Edges: []int{f.via[v]}}, slices.Clone(above), []span{own}))
			}
			for _, child := range f.children[v] {
				if f.low[child] >= own.from {
					apart = append(apart, []span{f.subtree[child]})
				} else {
					above = append(above, f.subtree[child])
				}
			}
			if p := allButLargest(Point{Nodes: []int{v}}, append([][]span{above}, apart...)...); p.size > 0 {
				points = append(points, p)
			}
		}
	}
	return points
}
