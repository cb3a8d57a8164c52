package partition

import (
	"slices"

	"wellspring/internal/solver/unionfind"
)

// directedNeed counts edges by their heads, in linear time. With the demands reversed it counts
// them by their tails.
//
// Choose some demands, no two of which enter the same group. Call a group loose if it is no end of
// a chosen demand, but lies in a cluster with one. Every answer has an edge for each path of a
// chosen demand, and one for each loose group. For the paths end in different edges. A loose group
// that can be reached from the start of a chosen demand is first reached by an edge of its own. The
// other loose groups hang on the rest by a forest, none of whose edges lies on such a path.
//
// There is one edge more if some chosen demands form a chain: a path that no other chosen demand
// touches, in a cluster that has another. Let A be all that the starts of the other chosen demands
// reach, count the loose groups in A by edges from A, and suppose that every edge is counted. The
// chain's first group is outside A, since no edge into it is counted. Let B be what it reaches
// outside A. An edge from B to A can be counted only for the first group of the chain in A. Then
// all paths to that group come straight from B, and its edge from A is not counted. So the chain
// lies in B, no edge joins B to A, and the forest takes one more edge to connect the cluster.
//
// This function chooses only demands that are the largest into their groups, and one of 1 only to
// lead to others. Every group then counts its largest demand, and at least 1, but for the roots:
// the groups that no demand enters and at which a chosen one starts.
func directedNeed(demands []link, clusters unionfind.Sets) int {
	c := newChoice(demands, clusters)
	edges := 0
	for group, busy := range c.busy {
		if busy {
			edges += max(c.largest[group], 1)
		}
	}
	roots := c.pickRoots()
	if c.chainRoot(roots, c.territories(roots)) != nobody {
		edges++
	}
	return edges - len(roots)
}

// choice is the digraph of the demands that are the largest into their groups.
type choice struct {
	clusters unionfind.Sets

	// These are by group.
	busy    []bool    // it is an end of some demand
	largest []int     // the largest demand into it
	next    [][]int32 // the heads of its arcs
	options []int     // the number of arcs into it
	cyclic  []bool    // a cycle reaches it
	source  []int32   // unless it is cyclic: a group without arcs in that reaches it

	order   []int32 // the busy groups that are not cyclic, in topological order
	origins []int   // by cluster: its roots and its cyclic groups
}

func newChoice(demands []link, clusters unionfind.Sets) *choice {
	n := len(clusters)
	c := &choice{
		clusters: clusters, busy: make([]bool, n), largest: make([]int, n), next: make([][]int32, n),
		options: make([]int, n), cyclic: make([]bool, n), source: make([]int32, n), origins: make([]int, n),
	}
	for _, d := range demands {
		c.largest[d.to], c.busy[d.from], c.busy[d.to] = max(c.largest[d.to], int(d.weight)), true, true
	}
	for _, d := range demands {
		if int(d.weight) == c.largest[d.to] {
			c.next[d.from] = append(c.next[d.from], d.to)
			c.options[d.to]++
		}
	}
	c.sort()
	return c
}

// sort is Kahn's topological sort, which leaves out just the groups that a cycle reaches.
func (c *choice) sort() {
	waiting := slices.Clone(c.options)
	for group := range int32(len(waiting)) {
		if c.busy[group] && waiting[group] == 0 {
			c.order, c.source[group] = append(c.order, group), group
		}
	}
	for i := 0; i < len(c.order); i++ {
		for _, to := range c.next[c.order[i]] {
			c.source[to] = c.source[c.order[i]]
			waiting[to]--
			if waiting[to] == 0 {
				c.order = append(c.order, to)
			}
		}
	}
	for group := range int32(len(waiting)) {
		if waiting[group] > 0 {
			c.cyclic[group] = true
			c.origins[c.clusters.Find(group)]++
		}
	}
}

// pickRoots greedily picks few sources that, with the cycles, reach every demand above 1 and every
// cluster.
func (c *choice) pickRoots() (roots []int32) {
	reached := slices.Clone(c.cyclic)
	for _, wanted := range []func(group int32) bool{
		func(group int32) bool { return c.largest[group] > 1 && c.options[group] == 1 },
		func(group int32) bool { return c.largest[group] > 1 },
		func(group int32) bool { return c.origins[c.clusters.Find(group)] == 0 },
	} {
		for _, group := range c.order {
			if !reached[group] && wanted(group) {
				roots = append(roots, c.source[group])
				c.origins[c.clusters.Find(group)]++
				c.reach(c.source[group], reached)
			}
		}
	}
	return roots
}

// reach marks all that a group reaches without passing a marked one.
func (c *choice) reach(start int32, marked []bool) {
	marked[start] = true
	for queue := []int32{start}; len(queue) > 0; queue = queue[1:] {
		for _, to := range c.next[queue[0]] {
			if !marked[to] {
				marked[to], queue = true, append(queue, to)
			}
		}
	}
}

// These stand in the place of a group.
const nobody, several = -1, -2

// territories says what each root alone reaches. Its slices are by group.
type territories struct {
	owner  []int32 // the root that reaches it
	parent []int32 // the group before it on the way from its owner
	leads  []bool  // a demand above 1 lies beyond it
	forks  []bool  // of a root: such demands do not lie on one path
}

func (c *choice) territories(roots []int32) territories {
	n := len(c.busy)
	owner, parent := slices.Repeat([]int32{nobody}, n), make([]int32, n)
	for _, root := range roots {
		owner[root] = root
	}
	for _, group := range c.order {
		for _, to := range c.next[group] {
			switch {
			case owner[group] == nobody || owner[group] == owner[to]:
			case owner[to] == nobody:
				owner[to], parent[to] = owner[group], group
			default:
				owner[to] = several
			}
		}
	}
	leads, forks := make([]bool, n), make([]bool, n)
	for _, group := range slices.Backward(c.order) {
		if root := owner[group]; root >= 0 && root != group && (leads[group] || c.largest[group] > 1) {
			forks[root] = forks[root] || leads[parent[group]]
			leads[parent[group]] = true
		}
	}
	return territories{owner, parent, leads, forks}
}

// chainRoot returns a root that shares its cluster with another origin, and has on one path all the
// demands above 1 that it alone reaches. If there is none, it returns nobody.
func (c *choice) chainRoot(roots []int32, t territories) int32 {
	for _, root := range roots {
		if !t.forks[root] && c.origins[c.clusters.Find(root)] > 1 {
			return root
		}
	}
	return nobody
}
