package draw

import (
	"math"

	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/route"
)

// Grid draws rows of dots, at the multiple of GridStep that keeps them apart.
func Grid(c *Context) {
	if !c.Grid {
		return
	}
	const size = 1.5
	step := figure.GridStep * c.Camera.Scale()
	step *= math.Exp2(max(0, math.Ceil(math.Log2(18/step))))
	if step > paint.Overhang/2 {
		return
	}
	origin := c.Camera.Project(0, 0)
	x, y := math.Mod(origin.X, step)-step-size/2, math.Mod(origin.Y, step)
	pen := c.Pen(paint.GridLayer, paint.Style{Stroke: c.Palette.Line.Mix(c.Palette.Paper, 0.15), Width: size, Dash: size, Gap: step - size})
	for ; y < c.View.Max.Y; y += step {
		pen.Polyline(geom.Pt(x, y), geom.Pt(c.View.Max.X, y))
	}
}

// Tools draws the rubber band, the link being drawn, and the handles.
func Tools(c *Context) {
	camera, accent := c.Camera, c.Palette.Accent
	if r := c.Box; r != nil {
		around := c.View.Grown(8)
		band := geom.Bounds(around.Nearest(camera.Project(r.X0, r.Y0)), around.Nearest(camera.Project(r.X1, r.Y1)))
		c.Pen(paint.ToolLayer, paint.Style{Fill: accent.Fade(0.08), Stroke: accent, Width: 1}).RoundedBox(band, min(3, band.Size().X/2, band.Size().Y/2))
	}
	if w := c.Wire; w != nil && c.IsNode(w.From) {
		drawWire(c, w, geom.Disc{At: camera.Project(w.X, w.Y)})
	}
	for _, v := range c.WithHandles() {
		if !c.IsNode(v) || !c.Visible(v) {
			continue
		}
		disc, plus := paint.Style{Fill: c.Palette.Panel, Stroke: accent, Width: 1.3}, accent
		if c.Hover == (figure.Target{Kind: figure.Handle, Index: v}) {
			disc.Fill, plus = accent, c.Palette.Panel
		}
		at := c.HandleAt(v)
		if c.Chosen == (figure.Target{Kind: figure.Node, Index: v}) { // captions make way for it, but not for a passing pointer
			c.Space.Take(at.Box().Grown(figure.HandleRadius + 1))
		}
		c.Pen(paint.ToolLayer, disc).Circle(at, figure.HandleRadius-0.5)
		c.RoundStroke(paint.ToolGlyphLayer, plus, 1.5).Cross(at, geom.Pt(1, 0), 3.5)
	}
}

// drawWire draws the link that is being dragged, in the style that it will have. It snaps to the hovered node.
func drawWire(c *Context, w *figure.Wire, end geom.Disc) {
	if to := c.Hover; to.Kind == figure.Node && to.Index != w.From && c.IsNode(to.Index) {
		end = c.Discs[to.Index]
	} else if c.View.Contains(end.At) {
		c.Fill(paint.ToolLayer, c.Palette.Accent).Circle(end.At, 3)
	}
	style := paint.Style{Stroke: c.Palette.Accent, Width: 2}
	switch w.Kind {
	case figure.Candidate:
		style.Dash, style.Gap = 6, 4.5
	case figure.Demand:
		style = c.demandStyle(c.Palette.Demand)
	}
	c.penFor(paint.PathLayer, style).draw(route.Bowed(c.Discs[w.From], end, 0, 0), c.View)
}
