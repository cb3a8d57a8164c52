package testcases

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// Received is what each demand gets, at most what it asks, when exactly held is
// there. Demands are counted as package problem counts them.
func Received(in *model.Instance, held []problem.Buy) []int {
	table := capacities(in, held)
	var got []int
	if in.Problem == model.SourceLocation {
		for v, node := range in.Nodes {
			got = append(got, table.flow(table.size-1, 2*v, node.D))
		}
		return got
	}
	for _, d := range in.Demands {
		got = append(got, table.flow(2*d.From+1, 2*d.To, d.R))
	}
	return got
}

// Missing is the number of paths that the demands lack with held.
func Missing(in *model.Instance, held []problem.Buy) int {
	missing := 0
	for i, got := range Received(in, held) {
		if in.Problem == model.SourceLocation {
			missing += in.Nodes[i].D - got
		} else {
			missing += in.Demands[i].R - got
		}
	}
	return missing
}

// matrix holds the capacities between the halves of the nodes, 2v and 2v+1, and a last row for the root.
type matrix struct {
	size  int
	cells []int
}

func capacities(in *model.Instance, held []problem.Buy) matrix {
	size := 2*len(in.Nodes) + 1
	m := matrix{size, make([]int, size*size)}
	join := func(u, v, count int) {
		m.cells[(2*u+1)*size+2*v] += count
		if !in.Directed {
			m.cells[(2*v+1)*size+2*u] += count
		}
	}
	for v := range in.Nodes {
		m.cells[2*v*size+2*v+1] = in.Capacity(v)
	}
	for _, e := range in.Edges {
		join(e.From, e.To, e.Count)
	}
	for _, b := range held {
		if b.Node == problem.None {
			join(b.From, b.To, b.Count)
			continue
		}
		m.cells[(size-1)*size+2*b.Node] = in.Supply(b.Node)
		if in.Connectivity == model.Kappa {
			m.cells[2*b.Node*size+2*b.Node+1] = model.Inf
		}
	}
	return m
}

// flow counts up to limit paths, found one by one, depth first.
func (m matrix) flow(source, sink, limit int) int {
	if limit == 0 {
		return 0
	}
	m.cells = slices.Clone(m.cells)
	paths := 0
	for paths < limit && m.push(source, sink, make([]bool, m.size)) {
		paths++
	}
	return paths
}

func (m matrix) push(at, sink int, seen []bool) bool {
	if at == sink {
		return true
	}
	seen[at] = true
	for next := range m.size {
		if !seen[next] && m.cells[at*m.size+next] > 0 && m.push(next, sink, seen) {
			m.cells[at*m.size+next]--
			m.cells[next*m.size+at]++
			return true
		}
	}
	return false
}
