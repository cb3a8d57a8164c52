package problem

import (
	"cmp"
	"slices"

	"wellspring/core/model"
)

// Hubs returns the centres of Observation 1: the fewest nodes whose capacities
// add up to the largest demand k, so that no cut below k has them all on its
// boundary. If all nodes together are not enough, it returns them all.
//
// Among equal capacities the instance's centre comes first, and then the node of
// greater merit. It takes O(n log n) time.
func Hubs(in *model.Instance, merit func(v int) int) (hubs []int, enough bool) {
	k, named := in.MaxDemand(), slices.IndexFunc(in.Nodes, func(n model.Node) bool { return n.ID == in.Centre })
	nodes, worth := make([]int, len(in.Nodes)), make([]int, len(in.Nodes))
	for v := range nodes {
		nodes[v], worth[v] = v, 2*min(in.Capacity(v), k)
		if v == named {
			worth[v]++
		}
	}
	slices.SortStableFunc(nodes, func(u, v int) int { return cmp.Or(worth[v]-worth[u], merit(v)-merit(u)) })
	total := 0
	for i, v := range nodes {
		total += min(in.Capacity(v), k)
		if total >= k {
			return nodes[:i+1], true
		}
	}
	return nodes, false
}
