package partition

import (
	"cmp"
	"slices"

	"wellspring/internal/solver/unionfind"
	"wellspring/internal/solver/work"
)

// gone is the group of a removed node.
const gone = -1

// link joins two nodes or groups. Its weight is a number of edges, or the paths that a demand wants.
type link struct {
	from, to int32
	weight   float64
}

// quotient is an instance with some nodes removed, and each group of the others shrunk to a point.
type quotient struct {
	directed bool
	groups   int
	group    []int32 // by node
	links    []link  // what is bought between each two groups, whatever its direction
	demands  []link  // the largest from each group to each other
}

// without removes some nodes, and makes a group of each piece that the existing edges leave.
func (g *graph) without(removed []int, bought []link, budget *work.Budget) quotient {
	n := len(g.in.Nodes)
	q := quotient{directed: g.in.Directed, group: make([]int32, n)}
	capacity := 0
	for _, v := range removed {
		q.group[v] = gone
		capacity += g.in.Capacity(v)
	}
	pieces := unionfind.New(n)
	for _, e := range g.edges {
		if q.group[e.from] != gone && q.group[e.to] != gone {
			pieces.Union(e.from, e.to)
		}
	}
	q.groups = number(pieces, q.group)
	for _, d := range g.in.Demands {
		if d.R > capacity && q.group[d.From] != q.group[d.To] {
			q.demands = append(q.demands, link{int32(d.From), int32(d.To), float64(d.R - capacity)})
		}
	}
	budget.Work += g.pass() + q.work() + len(bought)
	q.shrink(q.group, bought, q.demands)
	return q
}

// number gives the members of each set one label, counted from 0, and returns how many it used.
// A member that is labelled gone stays so, and must be alone in its set.
func number(sets unionfind.Sets, labels []int32) (count int) {
	for i := range labels {
		switch first := sets.Find(int32(i)); {
		case labels[i] == gone:
		case int(first) == i:
			labels[i] = int32(count)
			count++
		default:
			labels[i] = labels[first]
		}
	}
	return count
}

// shrink sets the links and demands to the given ones, with their ends relabelled.
func (q *quotient) shrink(labels []int32, links, demands []link) {
	q.links = bundle(links, labels, false, func(a, b float64) float64 { return a + b })
	q.demands = bundle(demands, labels, q.directed, func(a, b float64) float64 { return max(a, b) })
}

// bundle returns the links that join different labels, in order, with parallel ones combined.
func bundle(links []link, labels []int32, directed bool, combine func(a, b float64) float64) []link {
	var between []link
	for _, e := range links {
		from, to := labels[e.from], labels[e.to]
		if !directed && from > to {
			from, to = to, from
		}
		if from != to && from != gone && to != gone {
			between = append(between, link{from, to, e.weight})
		}
	}
	slices.SortFunc(between, func(a, b link) int { return int(cmp.Or(a.from-b.from, a.to-b.to)) })
	bundles := between[:0]
	for _, e := range between {
		if last := len(bundles) - 1; last >= 0 && bundles[last].from == e.from && bundles[last].to == e.to {
			bundles[last].weight = combine(bundles[last].weight, e.weight)
		} else {
			bundles = append(bundles, e)
		}
	}
	return bundles
}

// work is that of counting the need and of merging once.
func (q *quotient) work() int { return len(q.group) + 20*(len(q.links)+len(q.demands)) }

// coarser merges the two groups with the heaviest link. Where links are as heavy as what one group
// adds to the need, it merges along all of those at once, since that rarely lessens a violation.
func (q *quotient) coarser() quotient {
	byWeight := func(a, b link) int { return cmp.Compare(a.weight, b.weight) }
	share := slices.MaxFunc(q.demands, byWeight).weight
	if !q.directed {
		share = max(1, share/2)
	}
	heaviest, merged := slices.MaxFunc(q.links, byWeight), unionfind.New(q.groups)
	merged.Union(heaviest.from, heaviest.to)
	for _, e := range q.links {
		if e.weight > share-1e-6 {
			merged.Union(e.from, e.to)
		}
	}
	labels := make([]int32, q.groups)
	next := quotient{directed: q.directed, groups: number(merged, labels), group: slices.Clone(q.group)}
	for v, group := range q.group {
		if group != gone {
			next.group[v] = labels[group]
		}
	}
	next.shrink(labels, q.links, q.demands)
	return next
}

// absorbIdle merges the groups that are no end of a demand into others, along the heaviest links
// first. It never unites two groups that are such ends. It reorders the links.
func (q *quotient) absorbIdle() unionfind.Sets {
	merged, busy := unionfind.New(q.groups), make([]bool, q.groups)
	for _, d := range q.demands {
		busy[d.from], busy[d.to] = true, true
	}
	idle := slices.DeleteFunc(q.links, func(e link) bool { return busy[e.from] && busy[e.to] })
	slices.SortStableFunc(idle, func(a, b link) int { return cmp.Compare(b.weight, a.weight) })
	for _, e := range idle {
		if a, b := merged.Find(e.from), merged.Find(e.to); !busy[a] || !busy[b] {
			merged.Union(a, b)
			busy[merged.Find(a)] = busy[a] || busy[b]
		}
	}
	return merged
}
