package draw

import (
	"math"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
)

type nodePainter struct{ *Context }

// mostSegments is the largest demand whose ring has a segment for each path.
const mostSegments = 10

// Nodes draws each node as a disc with a ring for its demand, or as a dot if it is small.
func Nodes(c *Context) {
	n := nodePainter{c}
	dots := n.dotPens()
	for v, s := range n.Discs {
		if !n.Visible(v) {
			continue
		}
		if s.R < n.RingedFrom {
			n.drawDot(v, &dots)
		} else {
			n.drawDisc(v)
			n.drawSign(v)
		}
		n.Space.Occupy(s)
		if st := &n.Status[v]; st.Fresh || st.Hits > 0 {
			n.drawEvents(v)
		}
	}
}

// demandAt is the node's own demand: none in augmentation.
func (n nodePainter) demandAt(v int) int {
	if n.Augmenting() {
		return 0
	}
	return n.Instance.Nodes[v].D
}

// coreRadius is the radius of the disc that marks a source and holds a short name.
func (n nodePainter) coreRadius(v int) float64 {
	r := n.Discs[v].R
	if n.demandAt(v) == 0 {
		return r
	}
	return figure.RingCore(r)
}

func (n nodePainter) drawDisc(v int) {
	s, st, p := n.Discs[v], &n.Status[v], &n.Palette
	face := p.Panel
	switch {
	case st.Paid:
		face = p.Panel.Mix(p.Accent, 0.2)
	case n.unavailable(v):
		face = p.Line.Mix(p.Panel, 0.25)
	}
	switch d := n.demandAt(v); {
	case d > 0 && n.Received(v) >= float64(d):
		n.drawRim(s, figure.RingWidth(s.R), p.Met, face)
		n.drawGaps(s, d, face)
	case d > 0:
		n.Fill(paint.DiscLayer, face).Circle(s.At, s.R-0.3)
		n.drawRing(v, d)
		n.drawGaps(s, d, face)
	case st.Paid:
		n.drawRim(s, n.Scaled(2.5, 1.5), p.Accent, face)
	default:
		n.drawRim(s, n.Scaled(1.5, 1), p.Muted, face)
	}
	if share := n.SourceShare(v); share > 0 {
		n.Fill(paint.SourceLayer, p.Accent).Circle(s.At, n.coreRadius(v)*share)
	}
}

// drawRim draws a disc on a larger one, which is much quicker to paint than a stroke.
func (n nodePainter) drawRim(s geom.Disc, width float64, rim, face paint.Colour) {
	n.Fill(paint.RimLayer, rim).Circle(s.At, s.R)
	n.Fill(paint.DiscLayer, face).Circle(s.At, s.R-width)
}

// unavailable reports whether a node that could be paid for cannot be bought.
func (n nodePainter) unavailable(v int) bool {
	return n.Status[v].Barred || problem.UsesNodeCosts(n.Instance) && !problem.Buyable(n.Instance, problem.NodeItem(v))
}

// drawRing draws a demand that is not met in full, clockwise from the top:
// thick and coloured as far as it is met, and thinner from there.
func (n nodePainter) drawRing(v, d int) {
	const top, turn = -math.Pi / 2, 2 * math.Pi
	s, width := n.Discs[v], figure.RingWidth(n.Discs[v].R)
	until := top + turn*max(n.Received(v)/float64(d), 0)
	empty := n.Palette.Unmet.Mix(n.Palette.Paper, 0.15)
	if n.Status[v].Short {
		empty = n.Palette.Trouble
	}
	n.Stroke(paint.RingLayer, n.Palette.Met, width).Arc(s.At, s.R-width/2, top, until)
	n.Stroke(paint.RingLayer, empty, max(1.3, width*0.75)).Arc(s.At, s.R-width/2, until, top+turn)
}

// drawGaps divides a ring into a segment for each path, where that can be seen.
func (n nodePainter) drawGaps(s geom.Disc, d int, colour paint.Colour) {
	gap := n.Scaled(2.8, 1)
	if d == 1 || d > mostSegments || s.R < figure.GapRadius || float64(d)*gap > 2*s.R {
		return
	}
	if len(n.Discs) > figure.LargeDrawing && n.Radius < figure.HairRadius {
		gap = 1
	}
	pen := n.Stroke(paint.GapLayer, colour, gap)
	for i := range d {
		way := geom.Direction(math.Pi * (2*float64(i)/float64(d) - 0.5))
		pen.Polyline(s.At.Step(way, s.R-figure.RingWidth(s.R)-0.5), s.At.Step(way, s.R+0.4))
	}
}

// drawSign pins a small sign to a node that is forced in or out, is ruled out, or is the centre of the star.
func (n nodePainter) drawSign(v int) {
	in, s := n.Instance, n.Discs[v]
	force := problem.Force(in, problem.NodeItem(v))
	if n.Status[v].Barred {
		force = model.ForceOut
	}
	centre := n.Augmenting() && in.Centre != "" && in.Nodes[v].ID == in.Centre
	if !centre && force == model.Free {
		return
	}
	at, r := s.At.Step(geom.Pt(-1, -1).Unit(), s.R*1.08), max(s.R*0.38, 4)
	n.Space.Occupy(geom.Disc{At: at, R: r})
	n.Pen(paint.MarkLayer, paint.Style{Fill: n.Palette.Ink, Stroke: n.Palette.Paper, Width: 1.5}).Circle(at, r+0.75)
	switch {
	case centre:
		n.Fill(paint.GlyphLayer, n.Palette.Paper).Star(at, r*0.78)
	case force == model.ForceIn:
		n.RoundStroke(paint.GlyphLayer, n.Palette.Paper, 1.5).Polyline(
			at.Step(geom.Pt(-0.45, 0.03), r), at.Step(geom.Pt(-0.12, 0.36), r), at.Step(geom.Pt(0.46, -0.32), r))
	default:
		n.RoundStroke(paint.GlyphLayer, n.Palette.Paper, 1.5).Polyline(at.Step(geom.Pt(-0.48, 0), r), at.Step(geom.Pt(0.48, 0), r))
	}
}

// drawEvents draws the ripple round a new source, and the cross over a node that is knocked out.
func (n nodePainter) drawEvents(v int) {
	s := n.Discs[v]
	if t := geom.Smoothstep(n.Time, 0, 1); n.NewSource(v) && t > 0 && t < 1 {
		n.Stroke(paint.MarkLayer, n.Palette.Accent.Fade(0.7*(1-t)), 2).Circle(s.At, s.R+22*t)
	}
	if n.KnockedOut(v) {
		n.Fill(paint.MarkLayer, n.Palette.Paper.Fade(0.7)).Circle(s.At, s.R+0.5)
		n.RoundStroke(paint.GlyphLayer, n.Palette.Trouble, n.Scaled(3, 1.6)).Cross(s.At, geom.Pt(1, 1).Unit(), max(s.R*0.72, 4.5))
	}
}
