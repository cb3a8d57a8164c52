package model

import (
	"fmt"
	"slices"
)

// MaxNotes is the limit of an instance's notes.
const MaxNotes = 1000

// Note is plain text on the drawing. It has no bearing on the answer.
type Note struct {
	Text string
	X, Y float64 // of its middle: in the drawing or, if it is tied to a node, from that node
	Node string  // id of the node that it is tied to; optional

	// A note may outline a set of nodes, or a biset. These are their ids.
	Inner, Boundary []string
}

func (n Note) clone() Note {
	n.Inner, n.Boundary = slices.Clone(n.Inner), slices.Clone(n.Boundary)
	return n
}

func (in *Instance) checkNotes() error {
	if len(in.Notes) == 0 {
		return nil
	}
	if len(in.Notes) > MaxNotes {
		return fmt.Errorf("%d notes are more than the limit of %d", len(in.Notes), MaxNotes)
	}
	at := in.Index()
	for i, n := range in.Notes {
		if err := firstError(checkCoordinate("x", n.X), checkCoordinate("y", n.Y)); err != nil {
			return fmt.Errorf("note %d: %w", i+1, err)
		}
		named := slices.Concat(n.Inner, n.Boundary)
		if n.Node != "" {
			named = append(named, n.Node)
		}
		for _, id := range named {
			if _, known := at[id]; !known {
				return fmt.Errorf("note %d: %q is not a node", i+1, id)
			}
		}
	}
	return nil
}
