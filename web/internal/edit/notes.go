package edit

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/geom"
)

// WithNote returns the instance with its i-th note changed. The change must replace any list that it alters.
func WithNote(in *model.Instance, i int, change func(*model.Note)) *model.Instance {
	return With(in, func(out *model.Instance) {
		out.Notes = slices.Clone(in.Notes)
		change(&out.Notes[i])
	})
}

// AddNote adds an empty note, as the last.
func AddNote(in *model.Instance, at geom.Point) *model.Instance {
	return With(in, func(out *model.Instance) { out.Notes = append(slices.Clip(in.Notes), model.Note{X: at.X, Y: at.Y}) })
}

// NotePlace is where the middle of a note is.
func NotePlace(in *model.Instance, i int) geom.Point {
	placed := problem.PlaceNotes(in)[i]
	return geom.Pt(placed.X, placed.Y)
}

// Tie ties a note to a node, or with problem.None frees it. The note stays where it is.
func Tie(in *model.Instance, i, v int) *model.Instance {
	at, id := NotePlace(in, i), ""
	if v != problem.None {
		at, id = at.Sub(Place(in, v)), in.Nodes[v].ID
	}
	return WithNote(in, i, func(n *model.Note) { n.X, n.Y, n.Node = at.X, at.Y, id })
}

// Outline has a note outline a biset, whose boundary loses the nodes of its inner part.
func Outline(in *model.Instance, i int, biset problem.Biset) *model.Instance {
	ids := func(nodes, but []int) (list []string) {
		for _, v := range nodes {
			if !slices.Contains(but, v) {
				list = append(list, in.Nodes[v].ID)
			}
		}
		return list
	}
	return WithNote(in, i, func(n *model.Note) { n.Inner, n.Boundary = ids(biset.Inner, nil), ids(biset.Boundary, biset.Inner) })
}

// CarryNotes returns the notes of an instance for another, in which id gives each node's id, or "" if the node
// is gone. A note whose node is gone stays where it was.
func CarryNotes(in *model.Instance, id func(v int) string) []model.Note {
	ids := func(nodes []int) (list []string) {
		for _, v := range nodes {
			if id(v) != "" {
				list = append(list, id(v))
			}
		}
		return list
	}
	notes := slices.Clone(in.Notes)
	for i, placed := range problem.PlaceNotes(in) {
		n := &notes[i]
		n.Inner, n.Boundary = ids(placed.Outline.Inner), ids(placed.Outline.Boundary)
		if placed.Node != problem.None {
			n.Node = id(placed.Node)
		}
		if n.Node == "" {
			n.X, n.Y = placed.X, placed.Y
		}
	}
	return notes
}
