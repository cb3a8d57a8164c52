// Package weak finds the weak points of a network as it stands: its bridges, its cut nodes and its small cuts of links.
// It takes no notice of directions, of candidates or of demands.
package weak

import (
	"context"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/unionfind"
)

// Point is some nodes or edges whose failure cuts other nodes off.
type Point struct {
	Nodes, Edges []int // both are empty for a part that is cut off already
	CutOff       []int // the nodes that the largest remaining part loses
	size         int   // of CutOff
	spans        []span
}

// Report is the weak points of a network.
type Report struct {
	Bridges, CutNodes []int   // all of them
	Points            []Point // the worst few of each kind: the smallest cuts first, and of those the ones that cut off most
}

// mostOfAKind bounds the points that are listed, since each may name half of the nodes.
const mostOfAKind = 100

// Find lists the weak points, with the cuts of up to some links that lie nearest each node. It takes linear time for
// those of one node or link, and a maximum flow for each node for the others.
func Find(ctx context.Context, in *model.Instance, links int) (Report, error) {
	f := newForest(in)
	var r Report
	parts, single := f.parts(), f.singlePoints()
	for _, p := range single {
		r.Bridges, r.CutNodes = append(r.Bridges, p.Edges...), append(r.CutNodes, p.Nodes...)
	}
	cuts, err := smallCuts(ctx, in, links, f.hub(r.Bridges))
	for _, points := range [][]Point{parts, single, cuts} {
		slices.SortStableFunc(points, func(a, b Point) int { return b.size - a.size })
		for _, p := range points[:min(len(points), mostOfAKind)] {
			for _, s := range p.spans {
				p.CutOff = append(p.CutOff, f.order[s.from:s.to]...)
			}
			r.Points = append(r.Points, p)
		}
	}
	return r, err
}

// hub is a node of the highest degree in the largest part that no bridge divides.
func (f *forest) hub(bridges []int) (hub int) {
	sets, isBridge := unionfind.New(len(f.in.Nodes)), make([]bool, len(f.in.Edges))
	for _, e := range bridges {
		isBridge[e] = true
	}
	for i, e := range f.in.Edges {
		if !isBridge[i] {
			sets.Union(int32(e.From), int32(e.To))
		}
	}
	sizes := make([]int, len(f.in.Nodes))
	for v := range sizes {
		sizes[sets.Find(int32(v))]++
	}
	for v := range sizes {
		if own, best := sizes[sets.Find(int32(v))], sizes[sets.Find(int32(hub))]; own > best || own == best && len(f.edges[v]) > len(f.edges[hub]) {
			hub = v
		}
	}
	return hub
}

// smallCuts asks for one path more than some links from a hub to every node, and collects the cuts that stand in the way.
func smallCuts(ctx context.Context, in *model.Instance, links, hub int) (points []Point, err error) {
	bare := &model.Instance{Problem: model.Augmentation, Connectivity: model.Lambda, Costs: model.EdgeCosts, Nodes: in.Nodes, Edges: in.Edges}
	for v := range in.Nodes {
		if v != hub {
			bare.Demands = append(bare.Demands, model.Demand{From: hub, To: v, R: links + 1})
		}
	}
	result, err := engine.Solve(ctx, bare, engine.Options{})
	if err != nil {
		return nil, err
	}
	at, between := in.Index(), map[[2]int][]int{}
	for i, e := range in.Edges {
		ends := [2]int{min(e.From, e.To), max(e.From, e.To)}
		between[ends] = append(between[ends], i)
	}
	seen := map[[2]int]bool{} // the first node and the size of an inside
	for _, u := range result.Solution.Unmet {
		key := [2]int{at[u.Cut.Inside[0]], len(u.Cut.Inside)}
		if u.Flow < 2 || seen[key] {
			continue
		}
		seen[key] = true
		p := Point{size: len(u.Cut.Inside)}
		for _, id := range u.Cut.Inside {
			p.CutOff = append(p.CutOff, at[id])
		}
		for _, l := range u.Cut.Edges {
			p.Edges = append(p.Edges, between[[2]int{min(at[l.From], at[l.To]), max(at[l.From], at[l.To])}]...)
		}
		slices.Sort(p.Edges)
		p.Edges = slices.Compact(p.Edges)
		points = append(points, p)
	}
	return points, nil
}
