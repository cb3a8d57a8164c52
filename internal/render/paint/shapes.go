package paint

import (
	"math"

	"wellspring/internal/render/geom"
)

func (o *Outline) move(p geom.Point) {
	o.Ops, o.Args = append(o.Ops, Move), append(o.Args, p.X, p.Y)
}

func (o *Outline) line(p geom.Point) {
	o.Ops, o.Args = append(o.Ops, Line), append(o.Args, p.X, p.Y)
}

func (o *Outline) cubic(b, c, d geom.Point) {
	o.Ops, o.Args = append(o.Ops, Cubic), append(o.Args, b.X, b.Y, c.X, c.Y, d.X, d.Y)
}

func (o *Outline) close() { o.Ops = append(o.Ops, Close) }

// Circle adds a circle.
func (o *Outline) Circle(centre geom.Point, radius float64) {
	o.Ops, o.Args = append(o.Ops, Circle), append(o.Args, centre.X, centre.Y, radius)
}

// Polyline adds straight lines through one or more points.
func (o *Outline) Polyline(points ...geom.Point) {
	o.move(points[0])
	for _, p := range points[1:] {
		o.line(p)
	}
}

func (o *Outline) polygon(points ...geom.Point) {
	o.Polyline(points...)
	o.close()
}

// Overhang is how far outside the view a shape may reach. It keeps dashing
// quick and coordinates small, however far the camera zooms in.
const Overhang = 1000

// Curve adds the parts of k that are in or near the view, which it finds by subdivision.
func (o *Outline) Curve(k geom.Curve, view geom.Box) {
	switch bounds := k.Bounds(); {
	case !view.Overlaps(bounds):
	case !view.Grown(Overhang).Covers(bounds):
		before, after := k.Split(0.5)
		o.Curve(before, view)
		o.Curve(after, view)
	case k.Straight:
		o.move(k.A)
		o.line(k.D)
	default:
		o.move(k.A)
		o.cubic(k.B, k.C, k.D)
	}
}

// Arc adds the part of a circle between two angles, clockwise.
func (o *Outline) Arc(centre geom.Point, radius, from, to float64) {
	if to <= from {
		return
	}
	pieces := math.Ceil((to - from) / (2 * math.Pi / 3))
	sweep := (to - from) / pieces
	reach := radius * 4 / 3 * math.Tan(sweep/4)
	dir := geom.Direction(from)
	o.move(centre.Step(dir, radius))
	for i := 1.0; i <= pieces; i++ {
		next := geom.Direction(from + i*sweep)
		end := centre.Step(next, radius)
		o.cubic(centre.Step(dir, radius).Step(dir.Left(), -reach), end.Step(next.Left(), reach), end)
		dir = next
	}
}

// RoundedBox adds a rectangle with round corners.
func (o *Outline) RoundedBox(b geom.Box, radius float64) {
	const pull = 0.448 // how far from the corner a quarter circle's control points are
	corners := [4]geom.Point{{X: b.Max.X, Y: b.Min.Y}, b.Max, {X: b.Min.X, Y: b.Max.Y}, b.Min}
	in := geom.Pt(1, 0)
	o.move(b.Min.Step(in, radius))
	for _, corner := range corners {
		out := in.Left().Scale(-1)
		o.line(corner.Step(in, -radius))
		o.cubic(corner.Step(in, -radius*pull), corner.Step(out, radius*pull), corner.Step(out, radius))
		in = out
	}
	o.close()
}

// Arrowhead adds a dart of the given length that points along dir.
func (o *Outline) Arrowhead(tip, dir geom.Point, length float64) {
	back := tip.Step(dir, -length)
	o.polygon(tip, back.Step(dir.Left(), length*0.4), tip.Step(dir, -length*0.78), back.Step(dir.Left(), -length*0.4))
}

// Cross adds two strokes through the centre, along dir and across it.
func (o *Outline) Cross(centre, dir geom.Point, radius float64) {
	o.Polyline(centre.Step(dir, -radius), centre.Step(dir, radius))
	o.Polyline(centre.Step(dir.Left(), -radius), centre.Step(dir.Left(), radius))
}

// Diamond adds a square that stands on a corner.
func (o *Outline) Diamond(c geom.Point, radius float64) {
	o.polygon(geom.Pt(c.X, c.Y-radius), geom.Pt(c.X+radius, c.Y), geom.Pt(c.X, c.Y+radius), geom.Pt(c.X-radius, c.Y))
}

// Star adds a five-pointed star.
func (o *Outline) Star(centre geom.Point, radius float64) {
	var points [10]geom.Point
	for i := range points {
		points[i] = centre.Step(geom.Direction(math.Pi*(float64(i)/5-0.5)), radius*(1-0.55*float64(i%2)))
	}
	o.polygon(points[:]...)
}

// SmoothPolygon adds a closed curve that rounds the corners of a polygon with many short sides.
func (o *Outline) SmoothPolygon(loop []geom.Point) {
	stride := 1
	if len(loop) > 24 {
		stride = 2
	}
	from := loop[(len(loop)-1)/stride*stride].Towards(loop[0], 0.5)
	o.move(from)
	for i := 0; i < len(loop); i += stride {
		next := loop[0]
		if i+stride < len(loop) {
			next = loop[i+stride]
		}
		to := loop[i].Towards(next, 0.5)
		o.cubic(from.Towards(loop[i], 2.0/3), to.Towards(loop[i], 2.0/3), to)
		from = to
	}
	o.close()
}
