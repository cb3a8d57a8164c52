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

// crosses reports whether the segments ab and cd meet in a point inside both.
func crosses(a, b, c, d point) bool {
	apart := func(p, q, from, to point) bool {
		across := to.sub(from).left()
		return p.sub(from).dot(across)*q.sub(from).dot(across) < 0
	}
	return apart(a, b, c, d) && apart(c, d, a, b)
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

// nearest is the point of the box that is closest to p.
func (b box) nearest(p point) point {
	return point{clamp(p.x, b.lo.x, b.hi.x), clamp(p.y, b.lo.y, b.hi.y)}
}

func (b box) distance(p point) float64 { return b.nearest(p).sub(p).length() }

func (b box) covers(c box) bool { return b.holds(c.lo) && b.holds(c.hi) }

func (b box) meets(c box) bool {
	return b.lo.x <= c.hi.x && c.lo.x <= b.hi.x && b.lo.y <= c.hi.y && c.lo.y <= b.hi.y
}

// cuts reports whether any of a segment is in the box.
func (b box) cuts(from, to point) bool {
	if !b.meets(box{from, from}.with(to)) {
		return false
	}
	across, half := to.sub(from).left(), b.size().times(0.5)
	return math.Abs(b.centre().sub(from).dot(across)) <= half.x*math.Abs(across.x)+half.y*math.Abs(across.y)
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

// bounded is clamp, with a value for x that is not a number.
func bounded(x, lo, hi, otherwise float64) float64 {
	if math.IsNaN(x) {
		return otherwise
	}
	return clamp(x, lo, hi)
}

// ease is 0 up to time from and 1 after time to, and rises smoothly between.
func ease(time, from, to float64) float64 {
	t := clamp((time-from)/(to-from), 0, 1)
	return t * t * (3 - 2*t)
}
