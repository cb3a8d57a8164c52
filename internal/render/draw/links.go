package draw

import (
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/route"
)

type linkPainter struct{ *Context }

func (p linkPainter) edgeStyle() paint.Style {
	// Far away, edges recede so that the nodes stand out.
	colour := p.dimmed(p.Palette.Edge.Mix(p.Palette.Paper, geom.Clamp((15-p.Radius)/9, 0, 1)*0.3))
	if len(p.Routes.Links) > 300 && p.Radius < figure.HairRadius {
		return paint.Style{Stroke: colour, Width: 1}
	}
	return paint.Style{Stroke: colour, Width: p.Scaled(1.5, 0.8)}
}

func (p linkPainter) boughtStyle() paint.Style {
	return paint.Style{Stroke: p.dimmed(p.Palette.Accent), Width: p.Scaled(3.4, 1.6)}
}

func (p linkPainter) offerStyle() paint.Style {
	colour := p.dimmed(p.Palette.Accent.Mix(p.Palette.Paper, paleness(p.Routes.Candidates, 0.35)))
	return p.dashed(p.Routes.Candidates, paint.Style{Stroke: colour, Width: p.Scaled(1.4, 0.8), Dash: p.Scaled(6, 3), Gap: p.Scaled(4.5, 3)})
}

// paleness is how much of the paper shows through a kind of link: more when there are many.
func paleness(count int, least float64) float64 {
	return geom.Lerp(least, 0.68, geom.Clamp(float64(count-12)/100, 0, 1)) + 0.16*geom.Clamp(float64(count-100)/400, 0, 1)
}

// Links draws the edges, the candidates and the demands.
func Links(c *Context) {
	p := linkPainter{c}
	edge := p.penFor(paint.EdgeLayer, p.edgeStyle())
	merged, stride := p.Radius < figure.FanRadius, p.stride()
	for i := range p.Routes.Links {
		switch l := &p.Routes.Links[i]; {
		case i%stride != 0 && (l.Kind == figure.Edge || l.Have == 0) || !p.Routes.InView(l, p.View):
		case l.Kind == figure.Demand:
			p.drawDemand(l)
		case l.Kind != figure.Edge:
			p.drawPurchase(l)
		case merged && l.Hits == 0:
			// One line stands for the bundle, and none where the dots touch.
			from, to := p.Discs[l.From], p.Discs[l.To]
			if way := to.At.Sub(from.At); l.Lane == 0 && way.Dot(way) > (from.R+to.R)*(from.R+to.R) {
				p.drawLane(p.Routes.Lane(l, 0), edge)
			}
		default:
			for lane := range l.Alive() {
				p.drawLane(p.Routes.Lane(l, lane), edge)
			}
			p.drawDamage(l)
		}
	}
}

// stride is 1, unless a great many links are in motion. Then it is n, and only
// every n-th link is drawn, besides those that are bought.
func (p linkPainter) stride() int {
	const most = 12_000
	if !p.Moving || len(p.Routes.Links) <= most {
		return 1
	}
	const sample = 16
	shown := 0
	for i := 0; i < len(p.Routes.Links); i += sample {
		if p.Routes.InView(&p.Routes.Links[i], p.View) {
			shown += sample
		}
	}
	return shown/most + 1
}

// drawPurchase draws the copies of an edge that are bought, assumed or on offer.
func (p linkPainter) drawPurchase(l *route.Link) {
	for lane := range l.Alive() {
		k := p.Routes.Lane(l, lane)
		if lane >= l.Solid-l.Fresh && l.Have-l.Fresh < l.Solid && p.Arrival() < 1 {
			p.drawLane(k, p.penFor(paint.OfferLayer, p.offerStyle()))
			k = k.Until(p.Arrival())
		}
		p.drawLane(k, p.penFor(paint.BoughtLayer, p.boughtStyle()))
	}
	p.drawDamage(l)
	for lane := l.Solid; lane < l.Lanes(); lane++ {
		k := p.Routes.Lane(l, lane)
		p.drawLane(k, p.penFor(paint.OfferLayer, p.openStyle(l)))
		if l.Fresh < 0 {
			leaving := p.boughtStyle()
			leaving.Stroke = leaving.Stroke.Fade(1 - p.Arrival())
			p.drawLane(k, p.penFor(paint.BoughtLayer, leaving))
		}
	}
}

// openStyle is for the copies of a link that are not bought.
func (p linkPainter) openStyle(l *route.Link) paint.Style {
	style := p.offerStyle()
	switch {
	case l.Assumed > 0: // a broad, pale band, for an edge that is only assumed
		band := paint.Style{Stroke: p.Palette.Accent.Mix(p.Palette.Paper, 0.72), Width: p.Scaled(4, 1.6), Dash: p.Scaled(13, 6), Gap: p.Scaled(2.5, 2)}
		return p.dashed(len(p.Frame.Assumed)/2, band)
	case p.Routes.Barred(l):
		style.Stroke = p.Palette.Unmet
	}
	return style
}

// drawDamage draws the copies that are knocked out: broken, with a cross in the break.
func (p linkPainter) drawDamage(l *route.Link) {
	for lane := l.Alive(); lane < l.Solid; lane++ {
		k, size := p.Routes.Lane(l, lane), p.Scaled(6, 3)
		broken := paint.Style{Stroke: p.Palette.Trouble.Mix(p.Palette.Paper, 0.55), Width: p.Scaled(1.4, 1), Dash: 3, Gap: 3}
		p.drawLane(k, p.penFor(paint.EdgeLayer, broken))
		if middle := k.At(0.5); p.View.Contains(middle) {
			dir := k.Tangent(0.5)
			p.RoundStroke(paint.GlyphLayer, p.Palette.Trouble, p.Scaled(2.4, 1.5)).Cross(middle, dir.Add(dir.Left()).Unit(), size)
			p.Space.Occupy(geom.Disc{At: middle, R: size})
		}
	}
}

func (p linkPainter) drawDemand(l *route.Link) {
	colour := p.Palette.Demand.Mix(p.Palette.Paper, paleness(p.Routes.Demands, 0.1))
	if p.Met(l.Index) || p.Uncounted() {
		colour = colour.Mix(p.Palette.Paper, 0.4)
	}
	p.drawLane(p.Routes.Lane(l, 0), p.penFor(paint.OfferLayer, p.demandStyle(p.dimmed(colour))))
}
