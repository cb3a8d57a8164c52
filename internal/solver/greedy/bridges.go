package greedy

import (
	"wellspring/internal/problem"
	"wellspring/internal/solver/network"
)

// bridgeComponents numbers the nodes by their 2-edge-connected component. A bridge is a link on no
// cycle that carries at most one path each way, so a node sends at most one path to a node in
// another component.
//
// It contracts the cycle that each further edge closes in a spanning forest, by union-find, in O(m
// log n) time. It runs in every pass, on the network's own arrays, where a copy into a gonum graph
// would take longer than the pass.
func bridgeComponents(net *network.Network) []int {
	parent, depth := spanningForest(net)
	top := make([]int, len(parent)) // leads up to the highest node of the component
	for v := range top {
		top[v] = v
	}
	find := func(v int) int {
		for top[v] != v {
			top[v] = top[top[v]]
			v = top[v]
		}
		return v
	}
	up, down := make([]int, len(parent)), make([]int, len(parent)) // by node: the capacity to and from its parent
	for a, origin := range net.Origin {
		u, v := net.Node(net.Tail[a]), net.Node(net.Head(int32(a)))
		switch {
		case origin.Kind != network.Edge:
			continue
		case parent[u] == v:
			up[u] += int(net.Capacity[a])
			if up[u] == 1 {
				continue
			}
		case parent[v] == u:
			down[v] += int(net.Capacity[a])
			if down[v] == 1 {
				continue
			}
		}
		for u, v = find(u), find(v); u != v; u = find(u) {
			if depth[u] < depth[v] {
				u, v = v, u
			}
			top[u] = parent[u]
		}
	}
	for v := range top {
		top[v] = find(v)
	}
	return top
}

// spanningForest searches the edges breadth first, whichever way they point.
func spanningForest(net *network.Network) (parent, depth []int) {
	n := len(net.Instance.Nodes)
	parent, depth = make([]int, n), make([]int, n) // depth is 0 until a node is found
	var queue []int
	for start := range n {
		if depth[start] > 0 {
			continue
		}
		parent[start], depth[start] = problem.None, 1
		for queue = append(queue[:0], start); len(queue) > 0; queue = queue[1:] {
			v := queue[0]
			for a := net.First[network.In(v)]; a < net.First[network.Out(v)+1]; a++ {
				edge := net.Origin[a].Kind == network.Edge || net.Origin[net.Twin[a]].Kind == network.Edge
				if u := net.Node(net.Tail[a]); edge && depth[u] == 0 {
					parent[u], depth[u] = v, depth[v]+1
					queue = append(queue, u)
				}
			}
		}
	}
	return parent, depth
}
