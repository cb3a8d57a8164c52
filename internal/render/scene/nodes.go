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
		if s.r < b.ringed {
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
	return ringCore(r)
}

func ringCore(radius float64) float64 { return radius - ringWidth(radius) - max(radius*0.09, 1) }

func (b *Builder) drawDisc(v int) {
	s, st, p := b.spots[v], &b.status[v], &b.pal
	face := p.Panel
	switch {
	case st.paid:
		face = p.Panel.mix(p.Accent, 0.2)
	case b.unavailable(v):
		face = p.Line.mix(p.Panel, 0.25)
	}
	switch d := b.demandAt(v); {
	case d > 0 && b.received(v) >= float64(d):
		b.drawRim(s, ringWidth(s.r), p.met, face)
		b.drawGaps(s, d, face)
	case d > 0:
		b.fill(discLayer, face).circle(s.at, s.r-0.3)
		b.drawRing(v, d)
		b.drawGaps(s, d, face)
	case st.paid:
		b.drawRim(s, b.weight(2.5, 1.5), p.Accent, face)
	default:
		b.drawRim(s, b.weight(1.5, 1), p.Muted, face)
	}
	if share := b.sourceShare(v); share > 0 {
		b.fill(sourceLayer, p.Accent).circle(s.at, b.coreRadius(v)*share)
	}
}

// drawRim draws a disc on a larger one, which is much quicker to paint than a stroke.
func (b *Builder) drawRim(s spot, width float64, rim, face Colour) {
	b.fill(rimLayer, rim).circle(s.at, s.r)
	b.fill(discLayer, face).circle(s.at, s.r-width)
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

// drawRing draws a demand that is not met in full, clockwise from the top:
// thick and coloured as far as it is met, and thinner from there.
func (b *Builder) drawRing(v, d int) {
	const top, turn = -math.Pi / 2, 2 * math.Pi
	s, width := b.spots[v], ringWidth(b.spots[v].r)
	until := top + turn*max(b.received(v)/float64(d), 0)
	empty := b.pal.unmet.mix(b.pal.Paper, 0.15)
	if b.status[v].short {
		empty = b.pal.Trouble
	}
	b.stroke(ringLayer, b.pal.met, width).arc(s.at, s.r-width/2, top, until)
	b.stroke(ringLayer, empty, max(1.3, width*0.75)).arc(s.at, s.r-width/2, until, top+turn)
}

// drawGaps divides a ring into a segment for each path, where that can be seen.
func (b *Builder) drawGaps(s spot, d int, colour Colour) {
	gap := b.weight(2.8, 1)
	if d == 1 || d > mostSegments || s.r < gapRadius || float64(d)*gap > 2*s.r {
		return
	}
	if len(b.spots) > largeDrawing && b.radius < hairRadius {
		gap = 1
	}
	pen := b.stroke(gapLayer, colour, gap)
	for i := range d {
		way := heading(math.Pi * (2*float64(i)/float64(d) - 0.5))
		pen.polyline(s.at.step(way, s.r-ringWidth(s.r)-0.5), s.at.step(way, s.r+0.4))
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
	if t := ease(b.in.Time, 0, 1); b.news(v) && t > 0 && t < 1 {
		b.stroke(markLayer, b.pal.Accent.fade(0.7*(1-t)), 2).circle(s.at, s.r+22*t)
	}
	if b.knockedOut(v) {
		b.fill(markLayer, b.pal.Paper.fade(0.7)).circle(s.at, s.r+0.5)
		b.brush(glyphLayer, b.pal.Trouble, b.weight(3, 1.6)).cross(s.at, point{1, 1}.unit(), max(s.r*0.72, 4.5))
	}
}
