package steiner

import "slices"

// distancesFrom returns the length of a shortest path from a source to each vertex, or the limit if
// that is less. Lengths are by arc.
func (g *graph) distancesFrom(source int32, length []int64, limit int64) []int64 {
	return g.dijkstra([]int32{source}, length, limit, true, none)
}

// distancesToLeaves is like distancesFrom, for the paths from each vertex to the nearest terminal
// that do not enter the root.
func (g *graph) distancesToLeaves(root int32, length []int64, limit int64) []int64 {
	return g.dijkstra(g.leaves(root), length, limit, false, root)
}

// dijkstra searches along the arcs or against them, and does not go on from the barrier. It takes
// O(m log m) time.
func (g *graph) dijkstra(sources []int32, length []int64, limit int64, forward bool, barrier int32) []int64 {
	distance := slices.Repeat([]int64{limit}, len(g.terminal))
	var open queue
	for _, v := range sources {
		distance[v] = 0
		open.push(0, v)
	}
	for len(open) > 0 {
		far, v := open.pop()
		if far > distance[v] || v == barrier {
			continue
		}
		for a := g.first[v]; a < g.first[v+1]; a++ {
			along := a
			if forward {
				along = g.twin[a]
			}
			if u, further := g.tail[a], far+length[along]; further < distance[u] {
				distance[u] = further
				open.push(further, u)
			}
		}
	}
	return distance
}
