package layout

import (
	"cmp"
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// graph is simple and undirected, in compressed sparse rows: arcs[first[v]:first[v+1]] leave v.
type graph struct {
	first []int32
	arcs  []arc
}

type arc struct {
	to     int32
	length float32 // the ideal one, in comfortable edges
	slack  bool    // a candidate or a demand, with no edge beside it
}

func (g *graph) size() int { return len(g.first) - 1 }

func (g *graph) from(v int32) []arc { return g.arcs[g.first[v]:g.first[v+1]] }

// eachLink visits the edges, and then what augmentation draws besides.
func eachLink(in *model.Instance, visit func(u, v int, slack bool)) {
	for _, e := range in.Edges {
		visit(e.From, e.To, false)
	}
	if in.Problem != model.Augmentation {
		return
	}
	if problem.UsesCandidates(in) {
		for _, c := range in.Candidates {
			visit(c.From, c.To, true)
		}
	}
	for _, d := range in.Demands {
		visit(d.From, d.To, true)
	}
}

func newGraph(in *model.Instance) *graph {
	n := len(in.Nodes)
	start := make([]int32, n+1)
	eachLink(in, func(u, v int, _ bool) { start[u+1]++; start[v+1]++ })
	for v := range n {
		start[v+1] += start[v]
	}
	all, next := make([]arc, start[n]), slices.Clone(start)
	eachLink(in, func(u, v int, slack bool) {
		for _, ends := range [2][2]int{{u, v}, {v, u}} {
			all[next[ends[0]]] = arc{to: int32(ends[1]), slack: slack}
			next[ends[0]]++
		}
	})
	g, seenFrom := &graph{first: make([]int32, n+1), arcs: all[:0]}, make([]int, n)
	for v := range n {
		seenFrom[v] = v + 1
		for _, a := range all[start[v]:start[v+1]] {
			if seenFrom[a.to] != v+1 {
				seenFrom[a.to] = v + 1
				g.arcs = append(g.arcs, a)
			}
		}
		g.first[v+1] = int32(len(g.arcs))
	}
	g.setLengths()
	return g
}

// setLengths sets the arcs' lengths. They grow with the degrees of the ends, which
// makes room around hubs and keeps a star of candidates from crushing the rest.
func (g *graph) setLengths() {
	firm := make([]int, g.size())
	for _, a := range g.arcs {
		if !a.slack {
			firm[a.to]++
		}
	}
	for v := range int32(g.size()) {
		for i := range g.from(v) {
			a := &g.from(v)[i]
			length := max(1, 0.4*math.Sqrt(float64(max(firm[v], firm[a.to]))))
			if a.slack {
				length = max(1.8, 0.65*math.Sqrt(float64(max(len(g.from(v)), len(g.from(a.to))))))
			}
			a.length = float32(length)
		}
	}
}

// components lists the nodes of each component in breadth-first order, the largest
// component first. A drawing depends on that order, which gonum leaves to chance.
func (g *graph) components() [][]int32 {
	var parts [][]int32
	order, seen := make([]int32, 0, g.size()), make([]bool, g.size())
	for v := range int32(g.size()) {
		if begin := len(order); !seen[v] {
			seen[v] = true
			order = g.breadthFirst(append(order, v), begin, seen)
			parts = append(parts, order[begin:len(order):len(order)])
		}
	}
	slices.SortStableFunc(parts, func(a, b []int32) int { return cmp.Compare(len(b), len(a)) })
	return parts
}

// breadthFirst appends to queue the nodes not yet seen that can be reached from queue[begin:].
func (g *graph) breadthFirst(queue []int32, begin int, seen []bool) []int32 {
	for i := begin; i < len(queue); i++ {
		for _, a := range g.from(queue[i]) {
			if !seen[a.to] {
				seen[a.to] = true
				queue = append(queue, a.to)
			}
		}
	}
	return queue
}

// subgraph returns a component as a graph of its own. It overwrites local, which has an entry for each node of g.
func (g *graph) subgraph(nodes, local []int32) *graph {
	arcs := 0
	for i, v := range nodes {
		local[v] = int32(i)
		arcs += len(g.from(v))
	}
	out := &graph{first: make([]int32, 1, len(nodes)+1), arcs: make([]arc, 0, arcs)}
	for _, v := range nodes {
		for _, a := range g.from(v) {
			a.to = local[a.to]
			out.arcs = append(out.arcs, a)
		}
		out.first = append(out.first, int32(len(out.arcs)))
	}
	return out
}
