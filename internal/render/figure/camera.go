package figure

import (
	"math"

	"wellspring/core/model"
	"wellspring/internal/render/geom"
)

// Sizes in world units.
const (
	NodeRadius = 18 // of a node that has room, at zoom 1
	GridStep   = 20 // between the dots of the grid
)

// The limits of zooming by hand, and of zooming to fit.
const (
	minZoom    = 0.002
	maxZoom    = 40
	maxFitZoom = 1.25
)

// Camera is the view onto the world.
type Camera struct {
	X, Y          float64 // the world point at the centre
	Zoom          float64 // pixels for a world unit; 0 counts as 1
	Width, Height float64
}

// Scale is the zoom, with 0 taken as 1.
func (c Camera) Scale() float64 {
	if c.Zoom > 0 {
		return c.Zoom
	}
	return 1
}

// far bounds every coordinate, so that products of a few stay finite and a pixel stays distinct.
const far = 1e12

// Finite limits a coordinate to the range that drawing can handle, and turns NaN into 0.
func Finite(x float64) float64 { return bounded(x, -far, far, 0) }

// clamped returns the camera with its numbers in the ranges that drawing relies on.
func (c Camera) clamped() Camera {
	const widest = 1 << 14
	return Camera{
		X: Finite(c.X), Y: Finite(c.Y), Zoom: geom.Clamp(c.Scale(), 1/far/10, far),
		Width: bounded(c.Width, 0, widest, 0), Height: bounded(c.Height, 0, widest, 0),
	}
}

// Project is ToScreen for any numbers at all: its result is always Finite.
func (c Camera) Project(x, y float64) geom.Point {
	x, y = c.ToScreen(Finite(x), Finite(y))
	return geom.Pt(geom.Clamp(x, -far, far), geom.Clamp(y, -far, far))
}

// ToScreen returns where a world point is on the screen.
func (c Camera) ToScreen(x, y float64) (sx, sy float64) {
	return (x-c.X)*c.Scale() + c.Width/2, (y-c.Y)*c.Scale() + c.Height/2
}

// ToWorld returns the world point at a point of the screen.
func (c Camera) ToWorld(x, y float64) (wx, wy float64) {
	return (x-c.Width/2)/c.Scale() + c.X, (y-c.Height/2)/c.Scale() + c.Y
}

// Pan returns the camera after the drawing has been dragged by dx and dy pixels.
func (c Camera) Pan(dx, dy float64) Camera {
	c.X -= dx / c.Scale()
	c.Y -= dy / c.Scale()
	return c
}

// ZoomAt returns the camera zoomed by a factor, within limits, about a point
// of the screen, which keeps its place.
func (c Camera) ZoomAt(x, y, factor float64) Camera {
	if factor <= 0 || math.IsNaN(factor) {
		return c
	}
	wx, wy := c.ToWorld(x, y)
	c.Zoom = geom.Clamp(c.Scale()*factor, min(minZoom, c.Scale()), maxZoom)
	sx, sy := c.ToScreen(wx, wy)
	return c.Pan(x-sx, y-sy)
}

func position(n *model.Node) geom.Point { return geom.Pt(Finite(n.X), Finite(n.Y)) }

func worldBounds(in *model.Instance) geom.Box {
	bounds := geom.Bounds()
	for i := range in.Nodes {
		bounds = bounds.With(position(&in.Nodes[i]))
	}
	return bounds
}

// bounded is geom.Clamp, but returns otherwise when x is NaN.
func bounded(x, lo, hi, otherwise float64) float64 {
	if math.IsNaN(x) {
		return otherwise
	}
	return geom.Clamp(x, lo, hi)
}
