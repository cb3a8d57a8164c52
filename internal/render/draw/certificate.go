package draw

import (
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/route"
)

// This file draws the two halves of Menger's theorem: the paths that a demand
// has, and the cut that shows that it can have no more.

// Paths draws each of a demand's paths in its own colour, from a ring of
// that colour round its source to an arrowhead at the demand.
func Paths(c *Context) {
	const mostRings = 4 // round one node
	paths := c.Frame.Paths
	width := c.Scaled(4, 2.4)
	for i, p := range paths {
		style := paint.Style{Stroke: c.Palette.PathColour(i), Width: width, Round: true}
		for h := range p.Hops {
			k, ok := c.Routes.Hop(p, h)
			switch {
			case !ok:
			case h == len(p.Hops)-1:
				c.drawLane(k, c.arrowPen(paint.PathLayer, style))
			default:
				c.drawLane(k, c.penFor(paint.PathLayer, style))
			}
		}
		if len(p.Nodes) == 0 || !c.IsNode(p.Nodes[0]) || !c.Visible(p.Nodes[0]) {
			continue
		}
		rings := 0
		for j := 0; j < i && rings < mostRings; j++ {
			if len(paths[j].Nodes) > 0 && paths[j].Nodes[0] == p.Nodes[0] {
				rings++
			}
		}
		if s := c.Discs[p.Nodes[0]]; rings < mostRings {
			reach := 1.5 + width*0.35 + float64(rings)*(width*0.7+1)
			c.Stroke(paint.PathLayer, style.Stroke, width*0.7).Circle(s.At, s.R+reach)
			c.Space.Surround(p.Nodes[0], reach+width*0.35)
		}
	}
}

// Cuts strikes the edges of each cut, and rings its nodes and supplies.
func Cuts(c *Context) {
	for _, cut := range c.Frame.Cuts {
		for _, e := range cut.Edges {
			strike(c, c.Routes.Listed(figure.Target{Kind: figure.Edge, Index: e}))
		}
		for _, buy := range cut.Bought {
			strike(c, c.Routes.OfItem(buy.Item))
		}
		for _, nodes := range [2][]int{cut.Nodes, cut.Supplies} {
			for _, v := range nodes {
				if c.IsNode(v) && c.Visible(v) {
					fence(c, v)
				}
			}
		}
	}
}

// strike draws two bars across each of a link's copies.
func strike(c *Context, l *route.Link) {
	if l == nil {
		return
	}
	size, width := c.Scaled(7.5, 4), c.Scaled(2.2, 1.4)
	for lane := range max(l.Alive(), 1) {
		k := c.Routes.Lane(l, lane)
		at, dir := k.At(0.5), k.Tangent(0.5)
		if !c.View.Contains(at) {
			continue
		}
		across := dir.Left().Step(dir, 0.3).Unit()
		c.Stroke(paint.MarkLayer, c.Palette.Paper, width*2).Polyline(at.Step(across, -size), at.Step(across, size))
		for _, side := range [2]float64{-1.15, 1.15} {
			bar := at.Step(dir, side*width)
			c.RoundStroke(paint.GlyphLayer, c.Palette.Trouble, width).Polyline(bar.Step(across, -size), bar.Step(across, size))
		}
		c.Space.Occupy(geom.Disc{At: at, R: size})
	}
}

// fence draws a dashed circle round a node that a cut runs through.
func fence(c *Context, v int) {
	s, reach := c.Discs[v], c.Scaled(4.5, 3)
	if c.Status[v].Source {
		reach += c.Space.Reach(v) // outside the rings of its paths
	}
	s.R += reach
	c.Space.Surround(v, reach+1)
	c.Pen(paint.MarkLayer, paint.Style{Stroke: c.Palette.Trouble, Width: c.Scaled(2.2, 1.5), Dash: 4, Gap: 2.5}).Circle(s.At, s.R)
	c.Space.Occupy(s)
}
