// Package draw makes the shapes of a picture, with one function or type for each
// part of it. The types keep buffers between pictures, and their zero values are ready to use.
package draw

import (
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/label"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/route"
)

// Context is what all parts of one picture are drawn from, and onto.
type Context struct {
	*figure.Figure
	*paint.Sheet
	Routes *route.Router
	Space  *label.Space // where shapes are recorded that labels should avoid
}

// linePen is how a curve is drawn: the outlines that take its line and its arrowhead.
type linePen struct {
	line, head *paint.Outline // head is nil where there is no arrowhead
	arrow      float64        // the arrowhead's length
}

// penFor returns the pen for a style. It has an arrowhead if the instance is directed and there is room.
func (c *Context) penFor(depth paint.Layer, line paint.Style) linePen {
	if !c.Instance.Directed || c.Radius < figure.FanRadius {
		return linePen{line: c.Pen(depth, line)}
	}
	return c.arrowPen(depth, line)
}

// arrowPen is penFor with an arrowhead whether or not the instance is directed.
func (c *Context) arrowPen(depth paint.Layer, line paint.Style) linePen {
	return linePen{c.Pen(depth, line), c.Fill(depth, line.Stroke), c.Scaled(7.5, 2.5) + 1.5*line.Width}
}

// drawLane draws a curve, and keeps labels off it.
func (c *Context) drawLane(k geom.Curve, with linePen) {
	c.Space.Trace(k)
	with.draw(k, c.View)
}

// draw adds a curve, shortened to end under its arrowhead.
func (with linePen) draw(k geom.Curve, view geom.Box) {
	if with.head != nil && view.Grown(with.arrow).Contains(k.D) {
		if length := k.Length(); length > with.arrow*0.8 {
			size := min(with.arrow, length*0.7)
			shaft := k.Until(1 - size*0.7/max(3*k.D.Sub(k.C).Length(), size))
			with.head.Arrowhead(k.D, k.D.Sub(shaft.D).Unit(), size)
			k = shaft
		}
	}
	with.line.Curve(k, view.Grown(4))
}

// dimmed tones a colour down while paths are shown over the links.
func (c *Context) dimmed(colour paint.Colour) paint.Colour {
	if len(c.Frame.Paths) > 0 {
		return colour.Mix(c.Palette.Paper, 0.45)
	}
	return colour
}

func (c *Context) demandStyle(colour paint.Colour) paint.Style {
	return c.dashed(c.Routes.Demands, paint.Style{Stroke: colour, Width: c.Scaled(2.2, 1.2), Dash: 0.1, Gap: c.Scaled(5.5, 4), Round: true})
}

// dashed adapts a dashed style to the number of its links. Each dash is a shape to paint, so
// many links get hairlines, and a great many in motion get pale solid lines.
func (c *Context) dashed(count int, s paint.Style) paint.Style {
	switch {
	case count <= 40:
		return s
	case count > 150 && c.Moving:
		return paint.Style{Stroke: s.Stroke.Mix(c.Palette.Paper, 0.4), Width: 1}
	default:
		return paint.Style{Stroke: s.Stroke, Width: 1, Dash: max(s.Dash, 1.5), Gap: s.Gap}
	}
}
