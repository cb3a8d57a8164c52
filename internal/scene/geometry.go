package scene

import "math"

// point is a place or a displacement.
type point struct{ x, y float64 }

func (p point) add(q point) point     { return point{p.x + q.x, p.y + q.y} }
func (p point) sub(q point) point     { return point{p.x - q.x, p.y - q.y} }
func (p point) times(f float64) point { return point{p.x * f, p.y * f} }
func (p point) dot(q point) float64   { return p.x*q.x + p.y*q.y }
func (p point) length() float64       { return math.Sqrt(p.x*p.x + p.y*p.y) }

// left is p after a quarter turn anticlockwise, as seen on the screen.
func (p point) left() point { return point{p.y, -p.x} }

// step is the point reached from p by a multiple of a direction.
func (p point) step(dir point, by float64) point { return point{p.x + dir.x*by, p.y + dir.y*by} }

// towards is the point a share t of the way from p to q.
func (p point) towards(q point, t float64) point {
	return point{p.x + (q.x-p.x)*t, p.y + (q.y-p.y)*t}
}

// unit is p at length 1; no displacement at all counts as pointing right.
func (p point) unit() point {
	if l := p.length(); l > 0 {
		return point{p.x / l, p.y / l}
	}
	return point{1, 0}
}

// heading is the direction at an angle, in radians clockwise from the right.
func heading(angle float64) point {
	sin, cos := math.Sincos(angle)
	return point{cos, sin}
}

// distanceToSegment is how far p is from the segment between a and b.
func (p point) distanceToSegment(a, b point) float64 {
	along, t := b.sub(a), 0.0
	if squared := along.dot(along); squared > 0 {
		t = clamp(p.sub(a).dot(along)/squared, 0, 1)
	}
	return p.sub(a.step(along, t)).length()
}

// box is an upright rectangle from its top left to its bottom right.
type box struct{ lo, hi point }

// noBox holds nothing, and is where with starts from.
func noBox() box {
	return box{point{math.Inf(1), math.Inf(1)}, point{math.Inf(-1), math.Inf(-1)}}
}

func boxAround(centre, size point) box { return box{centre.step(size, -0.5), centre.step(size, 0.5)} }

func (b box) size() point   { return b.hi.sub(b.lo) }
func (b box) centre() point { return b.lo.towards(b.hi, 0.5) }

func (b box) grown(by float64) box {
	return box{point{b.lo.x - by, b.lo.y - by}, point{b.hi.x + by, b.hi.y + by}}
}

func (b box) with(p point) box {
	if p.x < b.lo.x {
		b.lo.x = p.x
	}
	if p.x > b.hi.x {
		b.hi.x = p.x
	}
	if p.y < b.lo.y {
		b.lo.y = p.y
	}
	if p.y > b.hi.y {
		b.hi.y = p.y
	}
	return b
}

func (b box) holds(p point) bool {
	return p.x >= b.lo.x && p.x <= b.hi.x && p.y >= b.lo.y && p.y <= b.hi.y
}

func (b box) covers(c box) bool { return b.holds(c.lo) && b.holds(c.hi) }

func (b box) meets(c box) bool {
	return b.lo.x <= c.hi.x && c.lo.x <= b.hi.x && b.lo.y <= c.hi.y && c.lo.y <= b.hi.y
}

func lerp(a, b, t float64) float64 { return a + (b-a)*t }

func clamp(x, lo, hi float64) float64 {
	if x < lo {
		return lo
	}
	if x > hi {
		return hi
	}
	return x
}

// ease is 0 up to time from and 1 after time to, and rises smoothly between.
func ease(time, from, to float64) float64 {
	t := clamp((time-from)/(to-from), 0, 1)
	return t * t * (3 - 2*t)
}

// curve is a cubic Bézier curve from a to d.
type curve struct {
	a, b, c, d point
	straight   bool // b and c divide the segment into thirds
}

func segment(a, d point) curve {
	return curve{a, a.towards(d, 1.0/3), a.towards(d, 2.0/3), d, true}
}

func (k curve) reversed() curve { return curve{k.d, k.c, k.b, k.a, k.straight} }

func (k curve) bounds() box { return box{k.a, k.a}.with(k.b).with(k.c).with(k.d) }

// split cuts the curve at the parameter t.
func (k curve) split(t float64) (before, after curve) {
	ab, bc, cd := k.a.towards(k.b, t), k.b.towards(k.c, t), k.c.towards(k.d, t)
	in, out := ab.towards(bc, t), bc.towards(cd, t)
	at := in.towards(out, t)
	return curve{k.a, ab, in, at, k.straight}, curve{at, out, cd, k.d, k.straight}
}

func (k curve) until(t float64) curve {
	before, _ := k.split(t)
	return before
}

func (k curve) at(t float64) point {
	s := 1 - t
	return k.a.times(s*s*s).step(k.b, 3*s*s*t).step(k.c, 3*s*t*t).step(k.d, t*t*t)
}

// direction is the unit tangent at the parameter t.
func (k curve) direction(t float64) point {
	s := 1 - t
	return k.b.sub(k.a).times(s*s).step(k.c.sub(k.b), 2*s*t).step(k.d.sub(k.c), t*t).unit()
}

// length estimates the arc length as the mean of the chord and the control polygon.
func (k curve) length() float64 {
	chord := k.d.sub(k.a).length()
	if k.straight {
		return chord
	}
	return (chord + k.b.sub(k.a).length() + k.c.sub(k.b).length() + k.d.sub(k.c).length()) / 2
}

// distance is how far p is from the curve, to a fraction of a pixel.
func (k curve) distance(p point) float64 {
	if k.straight {
		return p.distanceToSegment(k.a, k.d)
	}
	const pieces = 24
	nearest, from := math.Inf(1), k.a
	for i := 1.0; i <= pieces; i++ {
		to := k.at(i / pieces)
		nearest, from = min(nearest, p.distanceToSegment(from, to)), to
	}
	return nearest
}
