package orient

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/unionfind"
)

// mostGroups limits the columns about leaders, which grow with the square of the groups.
const mostGroups = 50

// group lists the ends of some demands, all of which every answer connects. The first is its root.
type group []int

// existing lists the edges that are there with nothing bought.
func existing(net *network.Network) []model.Edge {
	edges := slices.Clone(net.Instance.Edges)
	for _, b := range net.Given {
		edges = append(edges, model.Edge{From: b.From, To: b.To, Count: b.Count})
	}
	return edges
}

// findGroups returns the groups, or nil unless listed undirected edges are paid for, and must
// bring some node a single path. Nodes of larger demand come first, and so do larger groups.
func findGroups(net *network.Network) []group {
	in := net.Instance
	if in.Directed || !problem.UsesCandidates(in) || problem.PaysForNodes(in) {
		return nil
	}
	sets, largest := unionfind.New(len(in.Nodes)), make([]int, len(in.Nodes))
	for _, e := range existing(net) {
		sets.Union(int32(e.From), int32(e.To))
	}
	for _, d := range in.Demands {
		largest[d.From], largest[d.To] = max(largest[d.From], d.R), max(largest[d.To], d.R)
	}
	if !slices.ContainsFunc(in.Demands, func(d model.Demand) bool {
		return d.R == 1 && min(largest[d.From], largest[d.To]) == 1 && sets.Find(int32(d.From)) != sets.Find(int32(d.To))
	}) {
		return nil
	}
	var ends []int
	for _, d := range in.Demands {
		if d.R > 0 {
			sets.Union(int32(d.From), int32(d.To))
			ends = append(ends, d.From, d.To)
		}
	}
	slices.Sort(ends)
	ends = slices.Compact(ends)
	slices.SortStableFunc(ends, func(u, v int) int { return largest[v] - largest[u] })
	var groups []group
	place := map[int32]int{}
	for _, v := range ends {
		set := sets.Find(int32(v))
		if _, seen := place[set]; !seen {
			place[set], groups = len(groups), append(groups, nil)
		}
		groups[place[set]] = append(groups[place[set]], v)
	}
	if len(groups) > mostGroups {
		return nil
	}
	slices.SortStableFunc(groups, func(a, b group) int { return len(b) - len(a) })
	return groups
}
