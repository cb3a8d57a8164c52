package draw

import (
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/internal/scratch"
)

// nesting keeps apart the outlines of regions that share nodes. Round each node they lie
// like tree rings, the smallest region first, so that a subset stays inside its superset.
type nesting struct {
	fig         *figure.Figure
	order       []int // of the frame's regions
	depth       []int // by node: how many regions it is in
	level       []int // by node: how many of those have been drawn
	deepest     int
	first, step float64 // from a node to its first outline, and from one to the next
}

// mostLevels is the number of outlines round a node that are kept apart.
const mostLevels = 12

// arrange orders the regions of a figure and spaces their outlines.
func (n *nesting) arrange(f *figure.Figure) {
	regions := f.Frame.Regions
	n.fig, n.order, n.deepest = f, n.order[:0], 1
	n.depth, n.level = scratch.Zeroed(n.depth, len(f.Discs)), scratch.Zeroed(n.level, len(f.Discs))
	for i, biset := range regions {
		if !repeated(f, i) {
			n.order = append(n.order, i)
			n.count(n.depth, biset)
		}
	}
	size := func(i int) int { return len(regions[i].Inner) + len(regions[i].Boundary) }
	slices.SortStableFunc(n.order, func(a, b int) int { return size(a) - size(b) })
	n.first = f.Scaled(9, 4)
	n.step = geom.Clamp((min(f.UsualRoom()*0.55, 70)-f.Radius-n.first)/float64(n.deepest), f.Scaled(3, 2), f.Scaled(6, 3))
}

// repeated reports whether a region would add nothing: a cut says the same and more, or its key has just had it.
func repeated(f *figure.Figure, i int) bool {
	const lookBack = 12
	frame, biset := f.Frame, f.Frame.Regions[i]
	for _, c := range frame.Cuts {
		if slices.Equal(c.Inside, biset.Inner) {
			return true
		}
	}
	for j := i - 1; j >= max(i-lookBack, 0) && frame.Key(j) == frame.Key(i); j-- {
		if slices.Equal(frame.Regions[j].Inner, biset.Inner) && slices.Equal(frame.Regions[j].Boundary, biset.Boundary) {
			return true
		}
	}
	return false
}

// count adds one to depth or to level at each node of a biset.
func (n *nesting) count(byNode []int, biset problem.Biset) {
	for _, part := range [2][]int{biset.Inner, biset.Boundary} {
		for _, v := range part {
			if n.fig.IsNode(v) {
				byNode[v]++
				n.deepest = max(n.deepest, min(byNode[v], mostLevels))
			}
		}
	}
}

// ring is how far the outline at a level stands from a node. Where a neighbour is near, the outlines close up.
func (n *nesting) ring(v, level int) float64 {
	const widest = 90
	f := n.fig
	room := geom.Clamp(f.Room(v)-f.Discs[v].R-f.Radius-2, 1.5, widest)
	outermost := max(min(n.depth[v], mostLevels)-1, 0)
	return (n.first + n.step*float64(min(level, outermost))) * min(1, room/(n.first+n.step*float64(outermost)))
}

// pad is how far the next outline stands from a node.
func (n *nesting) pad(v int) float64 { return n.ring(v, n.level[v]) }

// berth is how far an outline keeps from a node that is outside it, given the highest
// level that it has. That leaves room for the node's own outlines, and for those of larger regions.
func (n *nesting) berth(v, level int) float64 {
	f, gap := n.fig, n.fig.Scaled(12, 3)
	if n.depth[v] > 0 {
		gap = max(gap, n.ring(v, n.depth[v]-1)+n.step)
	}
	wanted := gap + n.step*float64(n.deepest-1)
	return (wanted - n.step*float64(level)) * min(1, max(f.Room(v)*0.6-f.Discs[v].R, 2.5)/wanted)
}
