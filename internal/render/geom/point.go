// Package geom is the plane geometry that layout and drawing share: points,
// boxes, discs, Bézier curves and interpolation. The y axis points down, as on
// a screen, so angles run clockwise.
package geom

import "math"

// Point is a position or a vector.
type Point struct{ X, Y float64 }

// Pt is short for Point{X: x, Y: y}.
func Pt(x, y float64) Point { return Point{x, y} }

// Direction is the unit vector at an angle, in radians from the x axis.
func Direction(angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{cos, sin}
}

// Sunflower is the direction at i times the golden angle. Any run of them is evenly spread.
func Sunflower(i int) Point { return Direction(2.399963229728653 * float64(i)) }

// Add is p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub is p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Scale is p times a factor.
func (p Point) Scale(f float64) Point { return Point{p.X * f, p.Y * f} }

// Dot is the dot product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross is the cross product, which is positive when q points clockwise of p.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Length is the Euclidean norm.
func (p Point) Length() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Left is p after a quarter turn anticlockwise.
func (p Point) Left() Point { return Point{p.Y, -p.X} }

// Rotate turns p by the angle of a unit vector.
func (p Point) Rotate(by Point) Point { return Point{p.X*by.X - p.Y*by.Y, p.X*by.Y + p.Y*by.X} }

// Round rounds to whole units, and never gives −0.
func (p Point) Round() Point { return Point{math.Floor(p.X + 0.5), math.Floor(p.Y + 0.5)} }

// Step is p plus a multiple of a direction.
func (p Point) Step(dir Point, by float64) Point { return Point{p.X + dir.X*by, p.Y + dir.Y*by} }

// Towards is the point a share t of the way from p to q.
func (p Point) Towards(q Point, t float64) Point { return Point{p.X + (q.X-p.X)*t, p.Y + (q.Y-p.Y)*t} }

// Unit is p scaled to length 1. The zero vector counts as pointing right.
func (p Point) Unit() Point {
	if l := p.Length(); l > 0 {
		return Point{p.X / l, p.Y / l}
	}
	return Point{1, 0}
}

// DistanceToSegment is how far p is from the segment ab.
func (p Point) DistanceToSegment(a, b Point) float64 { return math.Sqrt(p.SquareToSegment(a, b)) }

// SquareToSegment is the square of DistanceToSegment.
func (p Point) SquareToSegment(a, b Point) float64 {
	way, d := b.Sub(a), p.Sub(a)
	if along, whole := d.Dot(way), way.Dot(way); along >= whole {
		d = p.Sub(a.Add(way))
	} else if along > 0 {
		d = p.Sub(a.Step(way, along/whole))
	}
	return d.Dot(d)
}

// SegmentsCross reports whether the segments ab and cd cross, other than at an end.
func SegmentsCross(a, b, c, d Point) bool {
	ab, cd := b.Sub(a), d.Sub(c)
	return ab.Cross(c.Sub(a))*ab.Cross(d.Sub(a)) < 0 && cd.Cross(a.Sub(c))*cd.Cross(b.Sub(c)) < 0
}

// Lerp interpolates linearly: it is a at t = 0 and b at t = 1.
func Lerp(a, b, t float64) float64 { return a + (b-a)*t }

// Clamp limits x to a range. It is quicker than min and max, which must mind NaN and −0.
func Clamp(x, lo, hi float64) float64 {
	if x < lo {
		return lo
	}
	if x > hi {
		return hi
	}
	return x
}

// Smoothstep is 0 up to x = from and 1 after x = to, and rises smoothly between.
func Smoothstep(x, from, to float64) float64 {
	t := Clamp((x-from)/(to-from), 0, 1)
	return t * t * (3 - 2*t)
}
