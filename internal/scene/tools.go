package scene

import (
	"cmp"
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
	step *= math.Exp2(max(0, math.Ceil(math.Log2(18/step))))
	x, y := b.in.Camera.ToScreen(0, 0)
	x, y = math.Mod(x, step)-step-size/2, math.Mod(y, step)
	pen := b.pen(gridLayer, Style{Stroke: b.pal.Line.mix(b.pal.Paper, 0.15), Width: size, Dash: size, Gap: step - size})
	for ; y < b.view.hi.y; y += step {
		pen.polyline(point{x, y}, point{b.view.hi.x, y})
	}
}

// drawHighlights lights what the frame, the pointer and the selection single out.
func (b *Builder) drawHighlights() {
	f, p := b.in.Frame, &b.pal
	glow := p.glow
	for _, item := range f.Focus {
		v, l := b.targetOf(item)
		b.glowNode(v, glow)
		b.glowLink(l, glow)
	}
	for _, i := range f.Short {
		if b.augmenting() {
			b.glowLink(b.listed(Target{Demand, i}), p.alarm)
		} else if b.isNode(i) && b.spots[i].r >= fanRadius {
			b.glowNode(i, p.alarm)
		}
	}
	b.glowTarget(b.in.Hover, p.Paper.mix(p.Accent, 0.13))
	for _, t := range b.sorted(b.in.Lit) {
		b.glowTarget(t, glow)
	}
	for _, t := range b.sorted(b.in.Selected) {
		b.glowTarget(t, p.Paper.mix(p.Accent, 0.24))
		if t.Kind == Node && b.isNode(t.Index) && b.visible(t.Index) && b.radius >= fanRadius {
			b.stroke(selectionLayer, p.Accent, 1.3).circle(b.spots[t.Index].at, b.spots[t.Index].r+b.glowWidth())
		}
	}
	if s, ok := b.locate(b.in.Cursor); ok && b.view.holds(s.at) {
		frame := box{s.at, s.at}.grown(max(s.r, 4) + b.glowWidth() + 3)
		b.pen(toolLayer, Style{Stroke: p.Ink, Width: 2, Dash: 5, Gap: 3}).rounded(frame, 8)
	}
}

// sorted lists a set in a fixed order, so that the same input gives the same scene.
func (b *Builder) sorted(set map[Target]bool) []Target {
	b.marked = b.marked[:0]
	for t, in := range set {
		if in {
			b.marked = append(b.marked, t)
		}
	}
	slices.SortFunc(b.marked, func(s, t Target) int { return cmp.Or(int(s.Kind-t.Kind), s.Index-t.Index) })
	return b.marked
}

func (b *Builder) glowWidth() float64 { return b.weight(6, 3.5) }

func (b *Builder) glowTarget(t Target, c Colour) {
	if t.Kind == Node || t.Kind == Handle {
		b.glowNode(t.Index, c)
	} else {
		b.glowLink(b.linkOf(t), c)
	}
}

func (b *Builder) glowNode(v int, c Colour) {
	if b.isNode(v) && b.visible(v) {
		s := b.spots[v]
		if c == b.pal.glow && b.in.Dark { // a dim yellow is brown, so it is bright and thin
			b.stroke(selectionLayer, c, 2).circle(s.at, s.r+b.glowWidth()-1.5)
			return
		}
		b.fill(glowLayer, c).circle(s.at, s.r+b.glowWidth())
	}
}

func (b *Builder) glowLink(l *link, c Colour) {
	if l == nil {
		return
	}
	for lane := range l.lanes() {
		k, width := b.route(l, lane), b.weight(11, 5)
		b.brush(glowLayer, c, width).curve(k, b.view)
		if c == b.pal.glow && b.in.Dark {
			b.brush(selectionLayer, b.pal.Paper, width-2.6).curve(k, b.view)
		}
	}
}

// drawTools draws the rubber band, the link being drawn, and the handles.
func (b *Builder) drawTools() {
	camera, accent := b.in.Camera, b.pal.Accent
	screen := func(x, y float64) point {
		x, y = camera.ToScreen(x, y)
		return point{x, y}
	}
	if r := b.in.Box; r != nil {
		band := noBox().with(screen(r.X0, r.Y0)).with(screen(r.X1, r.Y1))
		b.pen(toolLayer, Style{Fill: accent.fade(0.08), Stroke: accent, Width: 1}).rounded(band, min(3, band.size().x/2, band.size().y/2))
	}
	if w := b.in.Wire; w != nil && b.isNode(w.From) {
		b.drawWire(w, spot{at: screen(w.X, w.Y)})
	}
	for _, v := range b.handled() {
		if !b.isNode(v) {
			continue
		}
		disc, plus := Style{Fill: b.pal.Panel, Stroke: accent, Width: 1.3}, accent
		if b.in.Hover == (Target{Handle, v}) {
			disc.Fill, plus = accent, b.pal.Panel
		}
		at := b.handle(v)
		b.pen(toolLayer, disc).circle(at, handleRadius-0.5)
		b.brush(toolGlyphLayer, plus, 1.5).cross(at, point{1, 0}, 3.5)
	}
}

// drawWire draws the link in the look that it will have. It snaps to the hovered node.
func (b *Builder) drawWire(w *Wire, end spot) {
	if to := b.in.Hover; to.Kind == Node && to.Index != w.From && b.isNode(to.Index) {
		end = b.spots[to.Index]
	} else {
		b.fill(toolLayer, b.pal.Accent).circle(end.at, 3)
	}
	style := Style{Stroke: b.pal.Accent, Width: 2}
	if w.Kind == Candidate {
		style.Dash, style.Gap = 6, 4.5
	} else if w.Kind == Demand {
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
		if in && only.Kind != Nothing {
			return Target{}
		} else if in {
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
		covers := func(o spot) bool { return o.r >= ringRadius && o.at.sub(at).length() < o.r+handleRadius }
		if b.view.grown(-handleRadius).holds(at) && !slices.ContainsFunc(b.spots, covers) {
			return at
		}
	}
	return s.at.step(ways[0], distance)
}
