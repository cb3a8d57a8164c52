package figure

import (
	"slices"

	"wellspring/internal/render/geom"
)

// The handle is the knob beside a node from which an edge is dragged.
const (
	HandleRadius = 8
	handleGap    = 5 // between it and the node
	LeastGrip    = 6 // the radius within which even a dot is hit before anything else
)

// WithHandles returns the hovered node and the singly selected one, if they have handles, or else -1.
func (f *Figure) WithHandles() [2]int {
	in, nodes := &f.Input, [2]int{-1, -1}
	if in.ReadOnly || in.Plain || in.Wire != nil || in.Box != nil {
		return nodes
	}
	if in.Hover.Kind == Node || in.Hover.Kind == Handle {
		nodes[0] = in.Hover.Index
	}
	if t := f.Chosen; t.Kind == Node && t.Index != nodes[0] {
		nodes[1] = t.Index
	}
	return nodes
}

// only returns the selection if it is a single thing, and else Nothing.
func only(selected map[Target]bool) Target {
	var one Target
	for t, in := range selected {
		switch {
		case !in || t.Kind == Nothing:
		case one.Kind != Nothing:
			return Target{}
		default:
			one = t
		}
	}
	return one
}

// HandleAt returns the centre of a node's handle: at its upper right, unless
// another node or the end of the view is there.
func (f *Figure) HandleAt(v int) geom.Point {
	s := f.Discs[v]
	distance := max(s.R, LeastGrip) + handleGap + HandleRadius
	ways := [...]geom.Point{{X: 0.8, Y: -0.6}, {X: 0.8, Y: 0.6}, {X: -0.8, Y: 0.6}, {X: -0.8, Y: -0.6}}
	for _, way := range ways {
		at := s.At.Step(way, distance)
		covers := func(o geom.Disc) bool { return o.R >= f.RingedFrom && o.At.Sub(at).Length() < o.R+HandleRadius }
		if f.View.Grown(-HandleRadius).Contains(at) && !slices.ContainsFunc(f.Discs, covers) {
			return at
		}
	}
	return s.At.Step(ways[0], distance)
}
