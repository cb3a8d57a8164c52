package partition

import "wellspring/internal/solver/unionfind"

// need is a number of edges that every answer has between the groups.
func (q *quotient) need() int {
	clusters := q.clusters()
	if !q.directed {
		return undirectedNeed(q.demands, clusters)
	}
	return max(directedNeed(q.demands, clusters), directedNeed(q.reversed(), clusters))
}

// clusters returns the sets of groups that demands join.
func (q *quotient) clusters() unionfind.Sets {
	clusters := unionfind.New(q.groups)
	for _, d := range q.demands {
		clusters.Union(d.from, d.to)
	}
	return clusters
}

// reversed returns the demands, each turned round.
func (q *quotient) reversed() []link {
	reversed := make([]link, len(q.demands))
	for i, d := range q.demands {
		reversed[i] = link{d.to, d.from, d.weight}
	}
	return reversed
}

// undirectedNeed counts edges by their ends.
//
// Let r be the largest demand of a group. A group with r = 1 needs an edge of its own, which can be
// contracted without harm to any other group. After that, the others need r edge ends each. A
// cluster in which every r is 1 needs one edge fewer than it has groups, as a tree does.
func undirectedNeed(demands []link, clusters unionfind.Sets) int {
	largest, overall := make([]int, len(clusters)), make([]int, len(clusters))
	for _, d := range demands {
		r, cluster := int(d.weight), clusters.Find(d.from)
		largest[d.from], largest[d.to], overall[cluster] = max(largest[d.from], r), max(largest[d.to], r), max(overall[cluster], r)
	}
	edges, ends := 0, 0
	for group, r := range largest {
		if r > 1 {
			ends += r
		} else if r == 1 && overall[group] != 1 {
			edges++
		}
	}
	return edges + (ends+1)/2
}
