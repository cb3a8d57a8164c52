package draw

import (
	"wellspring/internal/problem/words"
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
)

// Group draws the demand on all pairs as one dotted frame round its nodes. If those are not all, each also has a ring.
func Group(c *Context) {
	in := c.Instance
	if !figure.Framed(in) {
		return
	}
	const size = 12
	style := paint.Style{Stroke: c.Palette.Demand.Mix(c.Palette.Paper, 0.3), Width: 1.6, Dash: 0.1, Gap: 5, Round: true}
	box, text := geom.Bounds(), "every two ringed nodes: "
	for v := range in.Nodes {
		if in.Nodes[v].InGroup {
			box = box.With(c.Discs[v].At)
			if c.Visible(v) {
				c.Stroke(paint.SelectionLayer, c.Palette.Demand, 1.6).Circle(c.Discs[v].At, c.Discs[v].R+c.Scaled(4, 2))
			}
		}
	}
	if box.Min.X > box.Max.X {
		box, text = c.Extent, "every two nodes: "
	}
	around := c.View.Grown(figure.NodeRadius)
	box = box.Grown(c.Radius + 10)
	box = geom.Bounds(around.Nearest(box.Min), around.Nearest(box.Max))
	c.Pen(paint.RegionLayer, style).RoundedBox(box, min(14, box.Size().X/2, box.Size().Y/2))
	text += words.Count(in.AllPairs, "path")
	label := paint.Label{Text: text, X: box.Min.X + 2*c.Radius + 14, Y: box.Min.Y + 3, Align: paint.Start, Size: size, Width: paint.TextWidth(text, size), Colour: c.Palette.Demand, Halo: true}
	if !c.Plain {
		c.Labels = append(c.Labels, label)
		c.Space.Take(geom.Bounds(geom.Pt(label.X, label.Y-size), geom.Pt(label.X+label.Width, label.Y+3)))
	}
}
