package scene

import "slices"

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
	b.glowSet(b.in.Lit, glow, 0)
	b.glowSet(b.in.Selected, p.Paper.mix(p.Accent, 0.24), p.Accent)
	if s, ok := b.locate(b.in.Cursor); ok && b.view.holds(s.at) {
		frame := box{s.at, s.at}.grown(max(s.r, 4) + b.glowWidth() + 3)
		b.pen(toolLayer, Style{Stroke: p.Ink, Width: 2, Dash: 5, Gap: 3}).rounded(frame, 8)
	}
}

// glowSet lights a set, in a fixed order so that the same input gives the same
// scene, and draws a rim round its nodes. A large set is only inked, which is quicker.
func (b *Builder) glowSet(set map[Target]bool, glow, rim Colour) {
	const many, kinds = 300, int(Handle) + 1
	b.marked = b.marked[:0]
	for t, in := range set {
		if in && b.shows(t) {
			b.marked = append(b.marked, t.Index*kinds+int(t.Kind))
		}
	}
	slices.Sort(b.marked)
	for _, key := range b.marked {
		t := Target{Kind(key % kinds), key / kinds}
		if len(b.marked) > many {
			b.ink(t, glow)
			continue
		}
		b.glowTarget(t, glow)
		if t.Kind == Node && b.radius >= fanRadius {
			b.stroke(selectionLayer, rim, 1.3).circle(b.spots[t.Index].at, b.spots[t.Index].r+b.glowWidth())
			b.surround(t.Index, b.glowWidth()+0.5)
		}
	}
}

// shows reports whether a node or a link is in the drawing, and may be in view.
func (b *Builder) shows(t Target) bool {
	if l := b.linkOf(t); l != nil {
		return b.inView(l, b.view)
	}
	return t.Kind == Node && b.isNode(t.Index) && b.visible(t.Index)
}

// ink marks one of many targets: a link by a hairline, a node by a glow, which is square where that hardly shows.
func (b *Builder) ink(t Target, glow Colour) {
	if l := b.linkOf(t); l != nil {
		b.stroke(flowLayer, b.pal.Accent, 1).curve(b.route(l, 0), b.view)
		return
	}
	s := b.spots[t.Index]
	if b.radius >= fanRadius {
		b.fill(glowLayer, glow).circle(s.at, s.r+b.glowWidth())
		return
	}
	half := b.radius + 1.5
	b.stroke(glowLayer, glow, 2*half).polyline(point{s.at.x - half, s.at.y}, point{s.at.x + half, s.at.y})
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
