package problem

import "wellspring/core/model"

// PlacedNote is a note with its nodes looked up.
type PlacedNote struct {
	X, Y    float64 // of its middle, in the drawing
	Node    int     // the one that it is tied to, or None
	Outline Biset
}

// PlaceNotes looks up the nodes of an instance's notes. It passes over an id that names none.
func PlaceNotes(in *model.Instance) []PlacedNote {
	var at map[string]int
	find := func(ids ...string) (nodes []int) {
		for _, id := range ids {
			if at == nil && id != "" {
				at = in.Index()
			}
			if v, known := at[id]; known {
				nodes = append(nodes, v)
			}
		}
		return nodes
	}
	placed := make([]PlacedNote, len(in.Notes))
	for i, n := range in.Notes {
		placed[i] = PlacedNote{X: n.X, Y: n.Y, Node: None, Outline: Biset{Inner: find(n.Inner...), Boundary: find(n.Boundary...)}}
		for _, v := range find(n.Node) {
			placed[i].X, placed[i].Y, placed[i].Node = n.X+in.Nodes[v].X, n.Y+in.Nodes[v].Y, v
		}
	}
	return placed
}
