// Package edit changes drawings. An instance is never changed in place: each
// edit returns a new one that shares the lists it left alone, so that history
// is cheap and "has it changed?" is a comparison of pointers.
package edit

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/scene"
)

// With returns a shallow copy of in after change, which must replace any list that it alters.
func With(in *model.Instance, change func(*model.Instance)) *model.Instance {
	out := *in
	change(&out)
	return &out
}

// AddNode adds a node, as the last, under the first free short id. It has
// demand 1, so that the first strokes of a drawing already have an answer.
func AddNode(in *model.Instance, at geom.Point) *model.Instance {
	ids := idSource{taken: in.Index()}
	n := model.NewNode(ids.next())
	n.X, n.Y, n.Placed = at.X, at.Y, true
	n.D = 1
	return With(in, func(out *model.Instance) { out.Nodes = append(slices.Clip(in.Nodes), n) })
}

// idSource gives those of a, b, ..., z, a1, b1, ... that are not taken.
type idSource struct {
	taken map[string]int
	tried int
}

func (s *idSource) next() string {
	for {
		id := problem.NodeID(s.tried)
		s.tried++
		if _, used := s.taken[id]; !used {
			return id
		}
	}
}

// Connect joins two nodes by an edge, a candidate or a demand. Where they are
// joined already, it adds a copy. It also returns the link.
func Connect(in *model.Instance, kind scene.Kind, from, to int) (*model.Instance, scene.Target) {
	link := scene.Target{Kind: kind, Index: -1}
	for i := range Size(in, kind) {
		if u, v := Ends(in, scene.Target{Kind: kind, Index: i}); u == from && v == to || !in.Directed && u == to && v == from {
			link.Index = i
			break
		}
	}
	out := *in
	switch kind {
	case scene.Candidate:
		out.Candidates, link.Index = entry(in.Candidates, link.Index, model.Candidate{From: from, To: to, Cost: 1})
		out.Candidates[link.Index].Count++
	case scene.Demand:
		out.Demands, link.Index = entry(in.Demands, link.Index, model.Demand{From: from, To: to})
		out.Demands[link.Index].R++
	default:
		out.Edges, link.Index = entry(in.Edges, link.Index, model.Edge{From: from, To: to})
		out.Edges[link.Index].Count++
	}
	return &out, link
}

// entry copies a list so that entry i can be changed; a negative i appends fresh.
func entry[T any](list []T, i int, fresh T) ([]T, int) {
	if i < 0 {
		return append(slices.Clip(list), fresh), len(list)
	}
	return slices.Clone(list), i
}

// OfferStar makes a node the centre and offers an edge from it to every other
// node that has none on offer, in as many copies as the largest demand.
func OfferStar(in *model.Instance, centre int) *model.Instance {
	offered := map[int]bool{centre: true}
	for _, c := range in.Candidates {
		if c.From == centre {
			offered[c.To] = true
		} else if c.To == centre && !in.Directed {
			offered[c.From] = true
		}
	}
	copies := max(1, in.MaxDemand())
	return With(in, func(out *model.Instance) {
		out.AnyEdge = false
		out.Candidates = slices.Clip(in.Candidates)
		for v := range in.Nodes {
			if !offered[v] {
				out.Candidates = append(out.Candidates, model.Candidate{From: centre, To: v, Count: copies, Cost: 1})
			}
		}
		out.Centre = in.Nodes[centre].ID
	})
}

// Move shifts nodes and notes from where they are in an earlier drawing. A note whose node moves is carried by that.
func Move(in, from *model.Instance, things []scene.Target, by geom.Point) *model.Instance {
	shifted := func(x, y float64) (float64, float64) {
		return geom.Clamp(x+by.X, -model.MaxCoordinate, model.MaxCoordinate), geom.Clamp(y+by.Y, -model.MaxCoordinate, model.MaxCoordinate)
	}
	notes := problem.PlaceNotes(from)
	return With(in, func(out *model.Instance) {
		out.Nodes, out.Notes = slices.Clone(in.Nodes), slices.Clone(in.Notes)
		for _, t := range things {
			switch i := t.Index; {
			case t.Kind == scene.Node:
				out.Nodes[i].X, out.Nodes[i].Y = shifted(from.Nodes[i].X, from.Nodes[i].Y)
			case t.Kind == scene.Note && !slices.Contains(things, scene.Target{Kind: scene.Node, Index: notes[i].Node}):
				out.Notes[i].X, out.Notes[i].Y = shifted(from.Notes[i].X, from.Notes[i].Y)
			}
		}
	})
}

// Reverse swaps the ends of links.
func Reverse(in *model.Instance, targets []scene.Target) *model.Instance {
	out := in.Clone()
	for _, t := range targets {
		if from, to := ends(out, t); from != nil {
			*from, *to = *to, *from
		}
	}
	return out
}
