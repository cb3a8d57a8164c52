package scene

import (
	"math"

	"wellspring/core/model"
)

// mostSegments is the largest demand whose ring has a segment for each path.
const mostSegments = 10

func (b *Builder) drawNodes() {
	dots := b.dotPens()
	for v, s := range b.spots {
		if !b.visible(v) {
			continue
		}
		if s.r < ringRadius {
			b.drawDot(v, &dots)
		} else {
			b.drawDisc(v)
			b.drawBadges(v)
		}
		b.space.occupy(s)
		if st := &b.status[v]; st.fresh || st.hits > 0 {
			b.drawEvents(v)
		}
	}
}

// demandAt is the node's own demand: none in augmentation.
func (b *Builder) demandAt(v int) int {
	if b.augmenting() {
		return 0
	}
	return b.in.Instance.Nodes[v].D
}

// ringWidth is in half pixels, so that nodes of nearly one size share batches.
func ringWidth(radius float64) float64 { return math.Round(max(radius*0.19, 1.8)*2) / 2 }

// coreRadius is the radius of the disc that marks a source and holds a short name.
func (b *Builder) coreRadius(v int) float64 {
	r := b.spots[v].r
	if b.demandAt(v) == 0 {
		return r
	}
	return r - ringWidth(r) - max(r*0.09, 1)
}

func (b *Builder) drawDisc(v int) {
	s, st, p := b.spots[v], &b.status[v], &b.pal
	face := p.Panel
	switch {
	case st.paid:
		face = p.Panel.mix(p.Accent, 0.2)
	case b.unavailable(v):
		face = p.Line.mix(p.Panel, 0.25)
	}
	if d := b.demandAt(v); d > 0 {
		b.fill(discLayer, face).circle(s.at, s.r-0.3)
		b.drawRing(v, d)
	} else {
		rim := Style{Fill: face, Stroke: p.Muted, Width: b.weight(1.5, 1)}
		if st.paid {
			rim.Stroke, rim.Width = p.Accent, b.weight(2.5, 1.5)
		}
		b.pen(discLayer, rim).circle(s.at, s.r-rim.Width/2)
	}
	if share := b.sourceShare(v); share > 0 {
		b.fill(sourceLayer, p.Accent).circle(s.at, b.coreRadius(v)*share)
	}
}

// sourceShare is how much of a node's core is filled: all of a source's, once it has arrived.
func (b *Builder) sourceShare(v int) float64 {
	switch st := &b.status[v]; {
	case st.fresh:
		return b.arrival()
	case st.dropped:
		return 1 - b.arrival()
	case st.source:
		return 1
	default:
		return 0
	}
}

// priced reports whether nodes' costs count.
func priced(in *model.Instance) bool {
	return in.Problem != model.Augmentation || in.Costs == model.NodeCosts && !in.AnyEdge
}

func (b *Builder) unavailable(v int) bool {
	n := &b.in.Instance.Nodes[v]
	return priced(b.in.Instance) && math.IsInf(n.Cost, 1) || !b.augmenting() && n.Force == model.ForceOut
}

// drawRing draws a node's demand, clockwise from the top: thin where it is
// still to be met, thick and coloured where it is.
func (b *Builder) drawRing(v, d int) {
	s, width := b.spots[v], ringWidth(b.spots[v].r)
	radius, filled := s.r-width/2, clamp(b.received(v)/float64(d), 0, 1)
	segments, gap := d, max(s.r*0.2, 1.8)/radius
	if d == 1 || d > mostSegments || float64(d)*gap > 0.8*math.Pi {
		segments, gap = 1, 0
	}
	empty := b.pal.unmet
	if b.status[v].short {
		empty = b.pal.Trouble
	}
	sweep := 2 * math.Pi / float64(segments)
	for i := range segments {
		from := float64(i)*sweep - math.Pi/2 + gap/2
		to := from + sweep - gap
		until := lerp(from, to, clamp(filled*float64(segments)-float64(i), 0, 1))
		if until > from+1e-6 {
			b.stroke(ringLayer, b.pal.met, width).arc(s.at, radius, from, until)
		}
		if until < to-1e-6 {
			b.stroke(ringLayer, empty, max(1.3, width*0.6)).arc(s.at, radius, until, to)
		}
	}
}

// drawBadges pins a small sign to a node that is forced in or out, or is the centre of the star.
func (b *Builder) drawBadges(v int) {
	in, s := b.in.Instance, b.spots[v]
	force := in.Nodes[v].Force
	centre := b.augmenting() && in.Centre != "" && in.Nodes[v].ID == in.Centre
	if !centre && (b.augmenting() || force == model.Free) {
		return
	}
	at, r := s.at.step(point{-1, -1}.unit(), s.r*1.08), max(s.r*0.38, 4)
	b.space.occupy(spot{at, r})
	b.pen(markLayer, Style{Fill: b.pal.Ink, Stroke: b.pal.Paper, Width: 1.5}).circle(at, r+0.75)
	switch {
	case centre:
		b.fill(glyphLayer, b.pal.Paper).star(at, r*0.78)
	case force == model.ForceIn:
		b.brush(glyphLayer, b.pal.Paper, 1.5).polyline(
			at.step(point{-0.45, 0.03}, r), at.step(point{-0.12, 0.36}, r), at.step(point{0.46, -0.32}, r))
	default:
		b.brush(glyphLayer, b.pal.Paper, 1.5).polyline(at.step(point{-0.48, 0}, r), at.step(point{0.48, 0}, r))
	}
}

// drawEvents draws the ripple round a new source, and the cross over a node that is knocked out.
func (b *Builder) drawEvents(v int) {
	s := b.spots[v]
	if t := ease(b.in.Time, 0, 1); b.status[v].fresh && t > 0 && t < 1 {
		b.stroke(markLayer, b.pal.Accent.fade(0.7*(1-t)), 2).circle(s.at, s.r+22*t)
	}
	if b.knockedOut(v) {
		b.fill(markLayer, b.pal.Paper.fade(0.7)).circle(s.at, s.r+0.5)
		b.brush(glyphLayer, b.pal.Trouble, b.weight(3, 1.6)).cross(s.at, point{1, 1}.unit(), max(s.r*0.72, 4.5))
	}
}
