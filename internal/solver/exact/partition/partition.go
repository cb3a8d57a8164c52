// Package partition separates partition inequalities.
package partition

import (
	"cmp"
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/unionfind"
	"wellspring/internal/solver/work"
)

// Separator separates partition inequalities, which count the edges needed between groups of
// nodes. Cut inequalities alone may show only half of that number.
//
// Group the nodes so that every existing edge lies within a group, and let r be the largest demand
// that leaves a group. A group with r = 1 needs an edge of its own, which can be contracted
// without harm to any other group. After that, the others need r edge ends each. Where groups with
// r = 1 have demands only among themselves, they need one edge fewer than their number, as a tree
// does.
type Separator struct {
	net    *network.Network
	budget *work.Budget
	groups unionfind.Sets // by the edges that are there

	clusters unionfind.Sets // room for need
	largest  []int          // likewise
}

// New returns nil unless the items are edges.
func New(net *network.Network, budget *work.Budget) *Separator {
	if len(net.Items) == 0 || net.Items[0].Node != problem.None {
		return nil
	}
	n := len(net.Instance.Nodes)
	p := &Separator{net, budget, unionfind.New(n), unionfind.New(n), make([]int, n)}
	for a, capacity := range net.Capacity {
		if capacity > 0 {
			p.groups.Union(int32(net.Node(net.Tail[a])), int32(net.Node(net.Head(int32(a)))))
		}
	}
	return p
}

// Separate is a heuristic in the manner of Kruskal's algorithm: it merges groups along the edges
// with the largest x, one by one, and returns the most violated row of the partitions on the way,
// or an empty row. It takes time quadratic in the number of edges that x uses.
func (p *Separator) Separate(x []float64) []cover.Row {
	if p == nil {
		return nil
	}
	budget := p.budget
	budget.Work += 20 * len(x)
	var used []int
	for item, copies := range x {
		if copies > 1e-6 {
			used = append(used, item)
		}
	}
	slices.SortStableFunc(used, func(a, b int) int { return cmp.Compare(x[b], x[a]) })
	groups := slices.Clone(p.groups)
	var best unionfind.Sets
	bestNeed, bestLack := 0, 0.0
	for k, item := range used {
		if !p.between(groups, item) || budget.Spent() {
			continue
		}
		budget.Work += 4 * (len(used) + len(groups) + len(p.net.Demands))
		need := p.need(groups)
		lack := float64(need)
		for _, later := range used[k:] {
			if p.between(groups, later) {
				lack -= x[later]
			}
		}
		if lack > bestLack {
			best, bestNeed, bestLack = append(best[:0], groups...), need, lack
		}
		groups.Union(int32(p.net.Items[item].From), int32(p.net.Items[item].To))
	}
	row := cover.Row{Need: bestNeed}
	for item := range x {
		if bestNeed > 0 && p.between(best, item) {
			row.Terms = append(row.Terms, cover.Term{Index: int32(item), Weight: 1})
		}
	}
	if row.Violation(x) <= 0.02 {
		return nil
	}
	return []cover.Row{row}
}

// need is the least number of edges between the groups.
func (p *Separator) need(groups unionfind.Sets) int {
	clusters, largest := p.clusters, p.largest
	copy(clusters, groups)
	clear(largest)
	for _, d := range p.net.Demands {
		if from, to := groups.Find(int32(p.net.Node(d.Source))), groups.Find(int32(p.net.Node(d.Sink))); from != to {
			largest[from], largest[to] = max(largest[from], d.Need), max(largest[to], d.Need)
			clusters.Union(from, to)
		}
	}
	edges, ends := 0, 0
	for _, r := range largest {
		if r == 1 {
			edges++
		} else {
			ends += r
		}
	}
	for group, r := range largest { // a cluster's least group comes to stand for all of it
		first := clusters.Find(int32(group))
		largest[first] = max(largest[first], r)
	}
	for group, r := range largest {
		if r == 1 && int(clusters[group]) == group {
			edges--
		}
	}
	return edges + (ends+1)/2
}

func (p *Separator) between(groups unionfind.Sets, item int) bool {
	edge := &p.net.Items[item]
	return groups.Find(int32(edge.From)) != groups.Find(int32(edge.To))
}
