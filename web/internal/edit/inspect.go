package edit

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/scene"
)

// Size is how many things of a kind the instance has.
func Size(in *model.Instance, kind scene.Kind) int {
	switch kind {
	case scene.Node:
		return len(in.Nodes)
	case scene.Edge:
		return len(in.Edges)
	case scene.Candidate:
		return len(in.Candidates)
	case scene.Demand:
		return len(in.Demands)
	case scene.Note:
		return len(in.Notes)
	default:
		return 0
	}
}

// Kinds lists the kinds of thing that the instance's problem uses.
func Kinds(in *model.Instance) []scene.Kind {
	switch {
	case problem.UsesCandidates(in):
		return []scene.Kind{scene.Node, scene.Edge, scene.Candidate, scene.Demand}
	case problem.AnyEdge(in):
		return []scene.Kind{scene.Node, scene.Edge, scene.Demand}
	default:
		return []scene.Kind{scene.Node, scene.Edge}
	}
}

// Ends returns the ends of an edge, candidate or demand.
func Ends(in *model.Instance, link scene.Target) (from, to int) {
	f, t := ends(in, link)
	return *f, *t
}

// ends points at a link's ends; it returns nil for what is no link.
func ends(in *model.Instance, t scene.Target) (from, to *int) {
	switch t.Kind {
	case scene.Edge:
		return &in.Edges[t.Index].From, &in.Edges[t.Index].To
	case scene.Candidate:
		return &in.Candidates[t.Index].From, &in.Candidates[t.Index].To
	case scene.Demand:
		return &in.Demands[t.Index].From, &in.Demands[t.Index].To
	default:
		return nil, nil
	}
}

// SameProblem reports whether two instances differ at most in their name, their notes and
// where the nodes are, so that the answer to one stands for the other.
func SameProblem(a, b *model.Instance) bool {
	sameNode := func(m, n model.Node) bool {
		m.X, m.Y, m.Placed = n.X, n.Y, n.Placed
		return m == n
	}
	return a == b || a.Problem == b.Problem && a.Directed == b.Directed && a.Connectivity == b.Connectivity &&
		a.Costs == b.Costs && a.Centre == b.Centre && a.AnyEdge == b.AnyEdge && a.AllPairs == b.AllPairs &&
		slices.Equal(a.Edges, b.Edges) && slices.Equal(a.Candidates, b.Candidates) && slices.Equal(a.Demands, b.Demands) &&
		slices.EqualFunc(a.Nodes, b.Nodes, sameNode)
}

// Extends reports whether every index of before means the same node or link in now.
func Extends(now, before *model.Instance) bool {
	if now.Problem != before.Problem || now.AnyEdge != before.AnyEdge {
		return false
	}
	for _, kind := range Kinds(before) {
		if Size(now, kind) < Size(before, kind) {
			return false
		}
		for i := range Size(before, kind) {
			if !same(now, before, scene.Target{Kind: kind, Index: i}) {
				return false
			}
		}
	}
	return true
}

func same(a, b *model.Instance, t scene.Target) bool {
	if t.Kind == scene.Node {
		return a.Nodes[t.Index].ID == b.Nodes[t.Index].ID
	}
	u, v := Ends(a, t)
	x, y := Ends(b, t)
	return u == x && v == y
}

// All lists everything of some kinds.
func All(in *model.Instance, kinds ...scene.Kind) []scene.Target {
	var all []scene.Target
	for _, kind := range kinds {
		for i := range Size(in, kind) {
			all = append(all, scene.Target{Kind: kind, Index: i})
		}
	}
	return all
}

// Everything lists every thing that the instance's problem uses, and then the notes.
func Everything(in *model.Instance) []scene.Target { return All(in, append(Kinds(in), scene.Note)...) }

// Place is where a node is.
func Place(in *model.Instance, v int) geom.Point { return geom.Pt(in.Nodes[v].X, in.Nodes[v].Y) }

// Placed reports whether every node has a position.
func Placed(in *model.Instance) bool {
	return !slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return !n.Placed })
}

// Indexes lists the index of everything of a kind.
func Indexes(in *model.Instance, kind scene.Kind) []int {
	indexes := make([]int, Size(in, kind))
	for i := range indexes {
		indexes[i] = i
	}
	return indexes
}

// Within lists the nodes and notes in a box, and the links among the nodes.
func Within(in *model.Instance, box geom.Box) []scene.Target {
	inside := func(v int) bool { return box.Contains(Place(in, v)) }
	notes := problem.PlaceNotes(in)
	return slices.DeleteFunc(Everything(in), func(t scene.Target) bool {
		if t.Kind == scene.Note {
			return !box.Contains(geom.Pt(notes[t.Index].X, notes[t.Index].Y))
		}
		if t.Kind == scene.Node {
			return !inside(t.Index)
		}
		from, to := Ends(in, t)
		return !inside(from) || !inside(to)
	})
}
