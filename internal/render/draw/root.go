package draw

import (
	"math"

	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/label"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/route"
)

// Root draws the root s of source location, and its edges to the sources. Where
// the root is not shown, a source has a stub: a short edge from a small root of its own.
type Root struct {
	*Context
	edges []rootEdge
}

// Draw draws the root, or the stubs that stand for its edges.
func (r *Root) Draw(c *Context) {
	r.Context, r.edges = c, r.edges[:0]
	if r.Plain || r.Rootless || r.Augmenting() {
		return
	}
	if s := r.RootDisc; r.RootShown && r.View.Grown(s.R).Contains(s.At) {
		r.Pen(paint.DiscLayer, paint.Style{Fill: r.Palette.Panel, Stroke: r.Palette.Accent, Width: 1.4}).Diamond(s.At, s.R)
		r.Space.Occupy(s)
	}
	for v := range r.Status {
		if r.Status[v].Source && !r.joinsRoot(v) && r.Visible(v) && (r.NewSource(v) || r.Small() && r.Radius >= figure.NumbersRadius) {
			r.drawStub(v)
		}
	}
}

// joinsRoot reports whether a node gets a curve from the root.
func (r *Root) joinsRoot(v int) bool {
	const most = 10 // with more sources, only the new ones do
	return r.RootShown && r.Status[v].Source && (len(r.Frame.Held) <= most || r.NewSource(v))
}

// drawStub draws a source's edge from a root of its own, on its freest side, if any has room.
func (r *Root) drawStub(v int) {
	ways := [...]geom.Point{{Y: -1}, {X: -0.707, Y: -0.707}, {X: 0.707, Y: -0.707}, {X: -1}, {X: 1}, {X: -0.707, Y: 0.707}, {X: 0.707, Y: 0.707}}
	s, best, least := r.Discs[v], ways[0], math.Inf(1)
	length := r.Scaled(14, 8)
	for _, way := range ways {
		if cost := r.Space.Penalty(geom.BoxAround(s.At.Step(way, s.R+length), geom.Pt(11, 11))); cost < least {
			best, least = way, cost
		}
	}
	if least >= 4 && !r.NewSource(v) {
		return
	}
	k := geom.Segment(s.At.Step(best, s.R+length), s.At.Step(best, s.R))
	r.edges = append(r.edges, rootEdge{v, k})
	style := paint.Style{Stroke: r.dimmed(r.Palette.Met), Width: 1.3}
	if r.NewSource(v) {
		style, k = r.newEdgeStyle(), k.Until(r.Arrival())
	}
	r.drawLane(k, linePen{line: r.Pen(paint.BoughtLayer, style)})
	r.Fill(paint.BoughtLayer, style.Stroke).Diamond(k.A, r.Scaled(4.5, 3))
	r.Space.Occupy(geom.Disc{At: k.A, R: 4})
}

// rootEdge is the edge from the root to a source, as it was drawn.
type rootEdge struct {
	source int
	curve  geom.Curve
}

func (r *Root) newEdgeStyle() paint.Style {
	return paint.Style{Stroke: r.Palette.Accent, Width: r.Scaled(2.2, 1.6)}
}

// DrawEdges joins the root to the sources. It comes after Draw and after the
// captions, which its curves avoid, so that the captions stay put from step to step.
func (r *Root) DrawEdges(labels *label.Labeller) {
	if !r.RootShown {
		return
	}
	from := geom.Disc{At: r.RootDisc.At, R: r.RootDisc.R - 2}
	for v, s := range r.Discs {
		if !r.joinsRoot(v) {
			continue
		}
		outwards := math.Copysign(s.At.Sub(from.At).Length()*0.1, s.At.X-from.At.X)
		k := route.Bowed(from, s, 0, r.Routes.BestArch(from, s, outwards, labels.Boxes(), 1, 1.6, 0.4, 2.2, -0.3, -0.9, 2.8, -1.4, -1.9, 3.4))
		r.edges = append(r.edges, rootEdge{v, k})
		style := paint.Style{Stroke: r.dimmed(r.Palette.Accent.Mix(r.Palette.Paper, 0.45)), Width: 1.2, Dash: 4, Gap: 4}
		if r.NewSource(v) {
			labels.RootEdge(v, k)
			style, k = r.newEdgeStyle(), k.Until(r.Arrival())
		}
		r.drawUnderCaptions(k, r.arrowPen(paint.RootLayer, style), labels)
	}
}

// drawUnderCaptions draws a curve with a break wherever a caption is in its way.
func (r *Root) drawUnderCaptions(k geom.Curve, with linePen, labels *label.Labeller) {
	steps := geom.Clamp(math.Ceil(k.Length()/3), 1, 400)
	from := 0.0
	for i := 1.0; i < steps; i++ {
		if !labels.InCaption(k.At(i / steps)) {
			continue
		}
		if i-from > 2 {
			r.drawLane(k.Until((i-1)/steps).From(from/(i-1)), linePen{line: with.line})
		}
		from = i + 1
	}
	r.drawLane(k.From(from/steps), with)
}
