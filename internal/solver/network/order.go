package network

// BreadthFirst lists the nodes in breadth-first order along the existing edges, each as half the
// number of its In vertex. Work done in this order finds its neighbours in the cache.
func (n *Network) BreadthFirst() []int32 {
	nodes := int(n.root / 2)
	order, seen := make([]int32, 0, nodes), make([]bool, nodes)
	for start := range nodes {
		if seen[start] {
			continue
		}
		seen[start], order = true, append(order, int32(start))
		for i := len(order) - 1; i < len(order); i++ {
			for a, end := n.First[2*order[i]], n.First[2*order[i]+2]; a < end; a++ {
				v := n.Tail[a] / 2
				if int(v) < nodes && !seen[v] && (n.Capacity[a] > 0 || n.Unit[a] == 0 && n.Unit[n.Twin[a]] == 0) {
					seen[v], order = true, append(order, v)
				}
			}
		}
	}
	return order
}
