package geom

import "math"

// Curve is a cubic Bézier curve from A to D, over a parameter t from 0 to 1.
type Curve struct {
	A, B, C, D Point
	Straight   bool // B and C divide the segment AD into thirds
}

// Segment is the straight curve from a to d.
func Segment(a, d Point) Curve { return Curve{a, a.Towards(d, 1.0/3), a.Towards(d, 2.0/3), d, true} }

// Reversed is the same curve from D to A.
func (k Curve) Reversed() Curve { return Curve{k.D, k.C, k.B, k.A, k.Straight} }

// Bounds is the box round the control points, which holds the whole curve.
func (k Curve) Bounds() Box {
	ends := k.A.Box().With(k.D)
	if k.Straight {
		return ends
	}
	return ends.With(k.B).With(k.C)
}

// Split cuts the curve at t, by de Casteljau's algorithm.
func (k Curve) Split(t float64) (before, after Curve) {
	ab, bc, cd := k.A.Towards(k.B, t), k.B.Towards(k.C, t), k.C.Towards(k.D, t)
	in, out := ab.Towards(bc, t), bc.Towards(cd, t)
	at := in.Towards(out, t)
	return Curve{k.A, ab, in, at, k.Straight}, Curve{at, out, cd, k.D, k.Straight}
}

// Until is the part of the curve before t.
func (k Curve) Until(t float64) Curve {
	before, _ := k.Split(t)
	return before
}

// From is the part of the curve after t.
func (k Curve) From(t float64) Curve {
	_, after := k.Split(t)
	return after
}

// At is the point at t.
func (k Curve) At(t float64) Point {
	s := 1 - t
	return k.A.Scale(s*s*s).Step(k.B, 3*s*s*t).Step(k.C, 3*s*t*t).Step(k.D, t*t*t)
}

// Tangent is the unit tangent at t.
func (k Curve) Tangent(t float64) Point {
	s := 1 - t
	return k.B.Sub(k.A).Scale(s*s).Step(k.C.Sub(k.B), 2*s*t).Step(k.D.Sub(k.C), t*t).Unit()
}

// Length estimates the arc length as the mean of the chord and the control polygon.
func (k Curve) Length() float64 {
	chord := k.D.Sub(k.A).Length()
	if k.Straight {
		return chord
	}
	return (chord + k.B.Sub(k.A).Length() + k.C.Sub(k.B).Length() + k.D.Sub(k.C).Length()) / 2
}

// Distance is how far p is from the curve, as measured to a polyline along it.
func (k Curve) Distance(p Point) float64 {
	if k.Straight {
		return p.DistanceToSegment(k.A, k.D)
	}
	const pieces = 24
	nearest, from := math.Inf(1), k.A
	for i := 1.0; i <= pieces; i++ {
		to := k.At(i / pieces)
		nearest, from = min(nearest, p.DistanceToSegment(from, to)), to
	}
	return nearest
}
