package scene

import (
	"math"

	"wellspring/core/model"
)

// look is how a lane is drawn.
type look struct {
	line, head *Outline // head is nil where there is no arrowhead
	arrow      float64  // the arrowhead's length
}

func (b *Builder) look(depth layer, line Style) look {
	if !b.in.Instance.Directed || b.radius < fanRadius {
		return look{line: b.pen(depth, line)}
	}
	return b.arrowLook(depth, line)
}

// arrowLook has an arrowhead whether or not the instance is directed.
func (b *Builder) arrowLook(depth layer, line Style) look {
	return look{b.pen(depth, line), b.fill(depth, line.Stroke), b.weight(7.5, 2.5) + 1.5*line.Width}
}

// drawLane draws a curve, and keeps labels off it.
func (b *Builder) drawLane(k curve, with look) {
	b.space.trace(k)
	with.draw(k, b.view)
}

func (with look) draw(k curve, view box) {
	if with.head != nil && view.grown(with.arrow).holds(k.d) {
		if length := k.length(); length > with.arrow*0.8 {
			size := min(with.arrow, length*0.7)
			shaft := k.until(1 - size*0.7/max(3*k.d.sub(k.c).length(), size))
			with.head.arrowhead(k.d, k.d.sub(shaft.d).unit(), size)
			k = shaft
		}
	}
	with.line.curve(k, view.grown(4))
}

// quiet tones a colour down while paths are shown over the links.
func (b *Builder) quiet(c Colour) Colour {
	if len(b.in.Frame.Paths) > 0 {
		return c.mix(b.pal.Paper, 0.45)
	}
	return c
}

func (b *Builder) edgeStyle() Style {
	// Far away, edges recede so that the nodes stand out.
	colour := b.quiet(b.pal.edge.mix(b.pal.Paper, clamp((15-b.radius)/9, 0, 1)*0.3))
	if len(b.links) > 300 && b.radius < hairRadius {
		return Style{Stroke: colour, Width: 1}
	}
	return Style{Stroke: colour, Width: b.weight(1.5, 0.8)}
}

func (b *Builder) boughtStyle() Style {
	return Style{Stroke: b.quiet(b.pal.Accent), Width: b.weight(3.4, 1.6)}
}

func (b *Builder) offerStyle() Style {
	colour := b.quiet(b.pal.Accent.mix(b.pal.Paper, b.thinning(b.candidates, 0.35)))
	return b.broken(b.candidates, Style{Stroke: colour, Width: b.weight(1.4, 0.8), Dash: b.weight(6, 3), Gap: b.weight(4.5, 3)})
}

func (b *Builder) demandStyle(colour Colour) Style {
	return b.broken(b.demands, Style{Stroke: colour, Width: b.weight(2.2, 1.2), Dash: 0.1, Gap: b.weight(5.5, 4), Round: true})
}

// broken adapts a dashed style to the number of its links. Each dash is a shape to paint, so
// many links get hairlines, and a great many in motion get solid ones, as pale as their dashes looked.
func (b *Builder) broken(count int, s Style) Style {
	switch {
	case count <= 40:
		return s
	case count > 150 && b.in.Moving:
		return Style{Stroke: s.Stroke.mix(b.pal.Paper, 0.4), Width: 1}
	default:
		return Style{Stroke: s.Stroke, Width: 1, Dash: max(s.Dash, 1.5), Gap: s.Gap}
	}
}

// thinning is how much of the paper shows through a kind of link: more when there are many.
func (b *Builder) thinning(count int, least float64) float64 {
	return lerp(least, 0.68, clamp(float64(count-12)/100, 0, 1)) + 0.16*clamp(float64(count-100)/400, 0, 1)
}

func (b *Builder) drawLinks() {
	edge := b.look(edgeLayer, b.edgeStyle())
	merged, stride := b.radius < fanRadius, b.stride()
	for i := range b.links {
		switch l := &b.links[i]; {
		case i%stride != 0 && (l.Kind == Edge || l.have == 0) || !b.inView(l, b.view):
		case l.Kind == Demand:
			b.drawDemand(l)
		case l.Kind != Edge:
			b.drawPurchase(l)
		case merged && l.hits == 0:
			// One line stands for the bundle, and none where the dots touch.
			from, to := b.spots[l.from], b.spots[l.to]
			if way := to.at.sub(from.at); l.lane == 0 && way.dot(way) > (from.r+to.r)*(from.r+to.r) {
				b.drawLane(b.route(l, 0), edge)
			}
		default:
			for lane := range l.alive() {
				b.drawLane(b.route(l, lane), edge)
			}
			b.drawDamage(l)
		}
	}
}

// stride is n when only every n-th link is drawn, bought ones aside: while a great many are in motion.
func (b *Builder) stride() int {
	const most = 12_000
	if !b.in.Moving || len(b.links) <= most {
		return 1
	}
	const sample = 16
	shown := 0
	for i := 0; i < len(b.links); i += sample {
		if b.inView(&b.links[i], b.view) {
			shown += sample
		}
	}
	return shown/most + 1
}

// drawPurchase draws the copies of an edge that are bought, assumed or on offer.
func (b *Builder) drawPurchase(l *link) {
	for lane := range l.alive() {
		k := b.route(l, lane)
		if lane >= l.solid-l.fresh && l.have-l.fresh < l.solid && b.arrival() < 1 {
			b.drawLane(k, b.look(offerLayer, b.offerStyle()))
			k = k.until(b.arrival())
		}
		b.drawLane(k, b.look(boughtLayer, b.boughtStyle()))
	}
	b.drawDamage(l)
	for lane := l.solid; lane < l.lanes(); lane++ {
		k := b.route(l, lane)
		b.drawLane(k, b.look(offerLayer, b.openStyle(l)))
		if l.fresh < 0 {
			leaving := b.boughtStyle()
			leaving.Stroke = leaving.Stroke.fade(1 - b.arrival())
			b.drawLane(k, b.look(boughtLayer, leaving))
		}
	}
}

func (b *Builder) openStyle(l *link) Style {
	style := b.offerStyle()
	switch {
	case l.assumed > 0: // a broad, pale band: there, but not for real
		band := Style{Stroke: b.pal.Accent.mix(b.pal.Paper, 0.72), Width: b.weight(4, 1.6), Dash: b.weight(13, 6), Gap: b.weight(2.5, 2)}
		return b.broken(len(b.in.Frame.Assumed)/2, band)
	case l.Kind == Candidate && b.barred(l.Index):
		style.Stroke = b.pal.unmet
	}
	return style
}

// barred reports whether a candidate cannot be bought.
func (b *Builder) barred(candidate int) bool {
	in := b.in.Instance
	c := in.Candidates[candidate]
	if in.Costs == model.NodeCosts {
		c.Cost = in.Nodes[c.From].Cost + in.Nodes[c.To].Cost
	}
	return c.Force == model.ForceOut || math.IsInf(c.Cost, 1)
}

// drawDamage draws the copies that are knocked out: broken, with a cross in the break.
func (b *Builder) drawDamage(l *link) {
	for lane := l.alive(); lane < l.solid; lane++ {
		k, size := b.route(l, lane), b.weight(6, 3)
		b.drawLane(k, b.look(edgeLayer, Style{Stroke: b.pal.Trouble.mix(b.pal.Paper, 0.55), Width: b.weight(1.4, 1), Dash: 3, Gap: 3}))
		if middle := k.at(0.5); b.view.holds(middle) {
			dir := k.direction(0.5)
			b.brush(glyphLayer, b.pal.Trouble, b.weight(2.4, 1.5)).cross(middle, dir.add(dir.left()).unit(), size)
			b.space.occupy(spot{middle, size})
		}
	}
}

func (b *Builder) drawDemand(l *link) {
	colour := b.pal.demand.mix(b.pal.Paper, b.thinning(b.demands, 0.1))
	if b.met(l) {
		colour = colour.mix(b.pal.Paper, 0.4)
	}
	b.drawLane(b.route(l, 0), b.look(offerLayer, b.demandStyle(b.quiet(colour))))
}

func (b *Builder) met(demand *link) bool {
	return b.received(demand.Index) >= float64(b.in.Instance.Demands[demand.Index].R)
}
