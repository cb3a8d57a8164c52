package pairing

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/solver/unionfind"
)

// Rings returns a directed cycle through each set of nodes that demands join, which gives every
// demand a path. The nodes come in reverse postorder, so where the demands have no cycle they all
// run forwards, and the cycle's last edge is spare. In a graph without edges, no fewer edges than
// these meet demands of 1. It takes near-linear time.
func Rings(in *model.Instance) []model.Edge {
	n := len(in.Nodes)
	clusters, next := unionfind.New(n), make([][]int, n)
	for _, d := range in.Demands {
		if d.R > 0 {
			clusters.Union(int32(d.From), int32(d.To))
			next[d.From] = append(next[d.From], d.To)
		}
	}
	rings, seen := make([][]int, n), make([]bool, n)
	var visit func(v int)
	visit = func(v int) {
		if seen[v] {
			return
		}
		seen[v] = true
		for _, to := range next[v] {
			visit(to)
		}
		cluster := clusters.Find(int32(v))
		rings[cluster] = append(rings[cluster], v)
	}
	for v := range n {
		visit(v)
	}
	var edges []model.Edge
	for _, ring := range rings {
		slices.Reverse(ring)
		for i, v := range ring {
			if len(ring) > 1 {
				edges = append(edges, model.Edge{From: v, To: ring[(i+1)%len(ring)], Count: 1})
			}
		}
	}
	return edges
}
