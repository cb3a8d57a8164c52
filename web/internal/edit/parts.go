package edit

import (
	"maps"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/scene"
)

// Delete removes things, and with a node its links.
func Delete(in *model.Instance, gone map[scene.Target]bool) *model.Instance {
	return filter(in, func(t scene.Target) bool { return !gone[t] })
}

// Extract returns the chosen nodes and notes, the ends of the chosen links, and all links among those.
func Extract(in *model.Instance, chosen []scene.Target) *model.Instance {
	nodes := map[int]bool{}
	for _, t := range chosen {
		if t.Kind == scene.Node {
			nodes[t.Index] = true
		} else if from, to := ends(in, t); from != nil {
			nodes[*from], nodes[*to] = true, true
		}
	}
	return filter(in, func(t scene.Target) bool {
		return (t.Kind != scene.Node || nodes[t.Index]) && (t.Kind != scene.Note || slices.Contains(chosen, t))
	})
}

// filter keeps the nodes and notes that pass, and the links that pass and still have both ends.
func filter(in *model.Instance, keep func(scene.Target) bool) *model.Instance {
	out := *in
	out.Nodes, out.Edges, out.Candidates, out.Demands, out.Centre = nil, nil, nil, nil, ""
	place := make([]int, len(in.Nodes))
	for v, n := range in.Nodes {
		place[v] = -1
		if keep(scene.Target{Kind: scene.Node, Index: v}) {
			place[v] = len(out.Nodes)
			out.Nodes = append(out.Nodes, n)
			if n.ID == in.Centre {
				out.Centre = n.ID
			}
		}
	}
	if hasGroup(in) && !hasGroup(&out) {
		out.AllPairs = 0 // or it would fall on all nodes
	}
	copyLinks(&out, in, place, keep)
	out.Notes = nil
	for i, n := range CarryNotes(in, idsAt(&out, place)) {
		if keep(scene.Target{Kind: scene.Note, Index: i}) {
			out.Notes = append(out.Notes, n)
		}
	}
	return &out
}

func hasGroup(in *model.Instance) bool {
	return slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.InGroup })
}

// idsAt gives the id that each node has at its new place, or "" if that is negative.
func idsAt(out *model.Instance, place []int) func(v int) string {
	return func(v int) string {
		if place[v] < 0 {
			return ""
		}
		return out.Nodes[place[v]].ID
	}
}

// Paste adds the nodes and notes of part, shifted, as the last ones, and its links.
// A node whose id is taken gets a fresh one.
func Paste(in, part *model.Instance, shift geom.Point) *model.Instance {
	out := in.Clone()
	taken := in.Index()
	reserved := part.Index()
	maps.Copy(reserved, taken)
	ids := idSource{taken: reserved}
	place := make([]int, len(part.Nodes))
	out.Nodes = slices.Grow(out.Nodes, len(part.Nodes))
	grouped := hasGroup(in)
	for v, n := range part.Nodes {
		n.InGroup = n.InGroup && grouped // a demand on all nodes stays one
		if _, clash := taken[n.ID]; clash {
			n.ID = ids.next()
		}
		n.X, n.Y = n.X+shift.X, n.Y+shift.Y
		place[v] = len(out.Nodes)
		out.Nodes = append(out.Nodes, n)
	}
	copyLinks(out, part, place, func(scene.Target) bool { return true })
	for _, n := range CarryNotes(part, idsAt(out, place)) {
		if n.Node == "" {
			n.X, n.Y = n.X+shift.X, n.Y+shift.Y
		}
		out.Notes = append(out.Notes, n)
	}
	return out
}

// copyLinks appends to out the links of in that pass, with each node v renumbered
// as place[v]. It skips those with an end whose place is negative.
func copyLinks(out, in *model.Instance, place []int, keep func(scene.Target) bool) {
	kept := func(kind scene.Kind, i int, from, to int) bool {
		return place[from] >= 0 && place[to] >= 0 && keep(scene.Target{Kind: kind, Index: i})
	}
	for i, e := range in.Edges {
		if kept(scene.Edge, i, e.From, e.To) {
			e.From, e.To = place[e.From], place[e.To]
			out.Edges = append(out.Edges, e)
		}
	}
	for i, c := range in.Candidates {
		if kept(scene.Candidate, i, c.From, c.To) {
			c.From, c.To = place[c.From], place[c.To]
			out.Candidates = append(out.Candidates, c)
		}
	}
	for i, d := range in.Demands {
		if kept(scene.Demand, i, d.From, d.To) {
			d.From, d.To = place[d.From], place[d.To]
			out.Demands = append(out.Demands, d)
		}
	}
}
