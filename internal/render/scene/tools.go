package scene

import (
	"math"
	"slices"
)

// The handle beside a node.
const (
	handleRadius = 8
	handleGap    = 5 // between it and the node
	leastGrip    = 6 // the radius within which even a dot is hit before anything else
)

// drawGrid draws rows of dots, at the multiple of GridStep that keeps them apart.
func (b *Builder) drawGrid() {
	if !b.in.Grid {
		return
	}
	const size = 1.5
	step := GridStep * b.in.Camera.scale()
	if step *= math.Exp2(max(0, math.Ceil(math.Log2(18/step)))); step > overhang/2 {
		return
	}
	origin := b.in.Camera.project(0, 0)
	x, y := math.Mod(origin.x, step)-step-size/2, math.Mod(origin.y, step)
	pen := b.pen(gridLayer, Style{Stroke: b.pal.Line.mix(b.pal.Paper, 0.15), Width: size, Dash: size, Gap: step - size})
	for ; y < b.view.hi.y; y += step {
		pen.polyline(point{x, y}, point{b.view.hi.x, y})
	}
}

// drawTools draws the rubber band, the link being drawn, and the handles.
func (b *Builder) drawTools() {
	camera, accent := b.in.Camera, b.pal.Accent
	if r := b.in.Box; r != nil {
		around := b.view.grown(8)
		band := noBox().with(around.nearest(camera.project(r.X0, r.Y0))).with(around.nearest(camera.project(r.X1, r.Y1)))
		b.pen(toolLayer, Style{Fill: accent.fade(0.08), Stroke: accent, Width: 1}).rounded(band, min(3, band.size().x/2, band.size().y/2))
	}
	if w := b.in.Wire; w != nil && b.isNode(w.From) {
		b.drawWire(w, spot{at: camera.project(w.X, w.Y)})
	}
	for _, v := range b.handled() {
		if !b.isNode(v) || !b.visible(v) {
			continue
		}
		disc, plus := Style{Fill: b.pal.Panel, Stroke: accent, Width: 1.3}, accent
		if b.in.Hover == (Target{Handle, v}) {
			disc.Fill, plus = accent, b.pal.Panel
		}
		at := b.handle(v)
		if b.chosen == (Target{Node, v}) { // captions make way for it, but not for a passing pointer
			b.space.take(box{at, at}.grown(handleRadius + 1))
		}
		b.pen(toolLayer, disc).circle(at, handleRadius-0.5)
		b.brush(toolGlyphLayer, plus, 1.5).cross(at, point{1, 0}, 3.5)
	}
}

// drawWire draws the link in the look that it will have. It snaps to the hovered node.
func (b *Builder) drawWire(w *Wire, end spot) {
	if to := b.in.Hover; to.Kind == Node && to.Index != w.From && b.isNode(to.Index) {
		end = b.spots[to.Index]
	} else if b.view.holds(end.at) {
		b.fill(toolLayer, b.pal.Accent).circle(end.at, 3)
	}
	style := Style{Stroke: b.pal.Accent, Width: 2}
	switch w.Kind {
	case Candidate:
		style.Dash, style.Gap = 6, 4.5
	case Demand:
		style = b.demandStyle(b.pal.demand)
	}
	b.look(pathLayer, style).draw(bowed(b.spots[w.From], end, 0, 0), b.view)
}

// handled returns the hovered node and the singly selected one, if they have handles, or else -1.
func (b *Builder) handled() [2]int {
	in, nodes := &b.in, [2]int{-1, -1}
	if in.ReadOnly || in.Plain || in.Wire != nil || in.Box != nil {
		return nodes
	}
	if in.Hover.Kind == Node || in.Hover.Kind == Handle {
		nodes[0] = in.Hover.Index
	}
	if t := b.onlySelected(); t.Kind == Node && t.Index != nodes[0] {
		nodes[1] = t.Index
	}
	return nodes
}

// onlySelected returns the selection if it is a single thing, and else Nothing.
func (b *Builder) onlySelected() Target {
	var only Target
	for t, in := range b.in.Selected {
		switch {
		case !in || t.Kind == Nothing:
		case only.Kind != Nothing:
			return Target{}
		default:
			only = t
		}
	}
	return only
}

// handle returns the centre of a node's handle: at its upper right, unless
// another node or the end of the view is there.
func (b *Builder) handle(v int) point {
	s := b.spots[v]
	distance := max(s.r, leastGrip) + handleGap + handleRadius
	ways := [...]point{{0.8, -0.6}, {0.8, 0.6}, {-0.8, 0.6}, {-0.8, -0.6}}
	for _, way := range ways {
		at := s.at.step(way, distance)
		covers := func(o spot) bool { return o.r >= b.ringed && o.at.sub(at).length() < o.r+handleRadius }
		if b.view.grown(-handleRadius).holds(at) && !slices.ContainsFunc(b.spots, covers) {
			return at
		}
	}
	return s.at.step(ways[0], distance)
}
