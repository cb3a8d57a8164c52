package cuts

import (
	"cmp"
	"slices"

	"wellspring/internal/algo/exact/cover"
	"wellspring/internal/network"
	"wellspring/internal/trace"
)

// partitions finds the rows that say how many edges it takes to join things up.
// Group the nodes so that every edge that is there lies within a group. If the
// demands tie g groups into c clusters, at least g − c edges between groups must
// be bought. Cuts alone see as little as half of that.
type partitions struct {
	net    *network.Network
	groups cover.Sets // by the edges that are there
}

// newPartitions returns nil unless the items are edges.
func newPartitions(net *network.Network) *partitions {
	if len(net.Items) == 0 || net.Items[0].Node != trace.None {
		return nil
	}
	p := &partitions{net, cover.NewSets(len(net.Instance.Nodes))}
	for a, capacity := range net.Capacity {
		if capacity > 0 {
			p.groups.Join(int32(net.Node(net.Tail[a])), int32(net.Node(net.Head(int32(a)))))
		}
	}
	return p
}

// separate merges groups along the fullest edges, one by one, and returns the
// row of the grouping on the way that x violates most, or an empty one.
func (p *partitions) separate(x []float64) cover.Row {
	var used []int
	for item, copies := range x {
		if copies > 1e-6 {
			used = append(used, item)
		}
	}
	slices.SortStableFunc(used, func(a, b int) int { return cmp.Compare(x[b], x[a]) })
	groups, clusters, need := slices.Clone(p.groups), slices.Clone(p.groups), 0
	for _, d := range p.net.Demands {
		if clusters.Join(int32(p.net.Node(d.Source)), int32(p.net.Node(d.Sink))) {
			need++
		}
	}
	var best cover.Sets
	bestNeed, bestLack := 0, 0.0
	for k, item := range used {
		if !p.between(groups, item) {
			continue
		}
		lack := float64(need)
		for _, later := range used[k:] {
			if p.between(groups, later) {
				lack -= x[later]
			}
		}
		if lack > bestLack {
			best, bestNeed, bestLack = append(best[:0], groups...), need, lack
		}
		from, to := int32(p.net.Items[item].From), int32(p.net.Items[item].To)
		if groups.Join(from, to); !clusters.Join(from, to) {
			need--
		}
	}
	row := cover.Row{Need: bestNeed}
	for item := range x {
		if bestNeed > 0 && p.between(best, item) {
			row.Terms = append(row.Terms, cover.Term{Index: int32(item), Weight: 1})
		}
	}
	return row
}

func (p *partitions) between(groups cover.Sets, item int) bool {
	edge := &p.net.Items[item]
	return groups.Find(int32(edge.From)) != groups.Find(int32(edge.To))
}
