package scene

import "math"

func (o *Outline) move(p point) {
	o.Ops, o.Args = append(o.Ops, Move), append(o.Args, p.x, p.y)
}

func (o *Outline) line(p point) {
	o.Ops, o.Args = append(o.Ops, Line), append(o.Args, p.x, p.y)
}

func (o *Outline) cubic(b, c, d point) {
	o.Ops, o.Args = append(o.Ops, Cubic), append(o.Args, b.x, b.y, c.x, c.y, d.x, d.y)
}

func (o *Outline) close() { o.Ops = append(o.Ops, Close) }

func (o *Outline) circle(centre point, radius float64) {
	o.Ops, o.Args = append(o.Ops, Circle), append(o.Args, centre.x, centre.y, radius)
}

func (o *Outline) polyline(points ...point) {
	o.move(points[0])
	for _, p := range points[1:] {
		o.line(p)
	}
}

func (o *Outline) polygon(points ...point) {
	o.polyline(points...)
	o.close()
}

// overhang is how far outside the view a shape may reach. It keeps dashing
// quick and coordinates small, however far the camera zooms in.
const overhang = 1000

// curve adds the parts of k that are in or near the view.
func (o *Outline) curve(k curve, view box) {
	switch bounds := k.bounds(); {
	case !view.meets(bounds):
	case !view.grown(overhang).covers(bounds):
		before, after := k.split(0.5)
		o.curve(before, view)
		o.curve(after, view)
	case k.straight:
		o.move(k.a)
		o.line(k.d)
	default:
		o.move(k.a)
		o.cubic(k.b, k.c, k.d)
	}
}

// arc adds the part of a circle between two angles, clockwise.
func (o *Outline) arc(centre point, radius, from, to float64) {
	if to <= from {
		return
	}
	pieces := math.Ceil((to - from) / (2 * math.Pi / 3))
	sweep := (to - from) / pieces
	reach := radius * 4 / 3 * math.Tan(sweep/4)
	dir := heading(from)
	o.move(centre.step(dir, radius))
	for i := 1.0; i <= pieces; i++ {
		next := heading(from + i*sweep)
		end := centre.step(next, radius)
		o.cubic(centre.step(dir, radius).step(dir.left(), -reach), end.step(next.left(), reach), end)
		dir = next
	}
}

// rounded adds a rectangle with round corners.
func (o *Outline) rounded(b box, radius float64) {
	const pull = 0.448 // how far from the corner a quarter circle's control points are
	corners := [4]point{{b.hi.x, b.lo.y}, b.hi, {b.lo.x, b.hi.y}, b.lo}
	in := point{1, 0}
	o.move(b.lo.step(in, radius))
	for _, corner := range corners {
		out := in.left().times(-1)
		o.line(corner.step(in, -radius))
		o.cubic(corner.step(in, -radius*pull), corner.step(out, radius*pull), corner.step(out, radius))
		in = out
	}
	o.close()
}

// arrowhead adds a dart of the given length that points along dir.
func (o *Outline) arrowhead(tip, dir point, length float64) {
	back := tip.step(dir, -length)
	o.polygon(tip, back.step(dir.left(), length*0.4), tip.step(dir, -length*0.78), back.step(dir.left(), -length*0.4))
}

// cross adds two strokes through the centre, along dir and across it.
func (o *Outline) cross(centre, dir point, radius float64) {
	o.polyline(centre.step(dir, -radius), centre.step(dir, radius))
	o.polyline(centre.step(dir.left(), -radius), centre.step(dir.left(), radius))
}

func (o *Outline) diamond(c point, radius float64) {
	o.polygon(point{c.x, c.y - radius}, point{c.x + radius, c.y}, point{c.x, c.y + radius}, point{c.x - radius, c.y})
}

func (o *Outline) star(centre point, radius float64) {
	var points [10]point
	for i := range points {
		points[i] = centre.step(heading(math.Pi*(float64(i)/5-0.5)), radius*(1-0.55*float64(i%2)))
	}
	o.polygon(points[:]...)
}

// smooth adds a closed curve that rounds the corners of a polygon with many short sides.
func (o *Outline) smooth(loop []point) {
	stride := 1
	if len(loop) > 24 {
		stride = 2
	}
	from := loop[(len(loop)-1)/stride*stride].towards(loop[0], 0.5)
	o.move(from)
	for i := 0; i < len(loop); i += stride {
		next := loop[0]
		if i+stride < len(loop) {
			next = loop[i+stride]
		}
		to := loop[i].towards(next, 0.5)
		o.cubic(from.towards(loop[i], 2.0/3), to.towards(loop[i], 2.0/3), to)
		from = to
	}
	o.close()
}
