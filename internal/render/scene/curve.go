package scene

import "math"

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

func (k curve) from(t float64) curve {
	_, after := k.split(t)
	return after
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
