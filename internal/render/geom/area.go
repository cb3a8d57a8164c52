package geom

import "math"

// Disc is a circle with its inside.
type Disc struct {
	At Point
	R  float64
}

// Box is an axis-aligned rectangle, from its top left corner to its bottom right.
type Box struct{ Min, Max Point }

// Bounds is the bounding box of some points. That of no points contains and overlaps nothing.
func Bounds(points ...Point) Box {
	b := Box{Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}}
	for _, p := range points {
		b = b.With(p)
	}
	return b
}

// BoxAround is the box with a given centre and size.
func BoxAround(centre, size Point) Box { return Box{centre.Step(size, -0.5), centre.Step(size, 0.5)} }

// Box is the box that holds only p.
func (p Point) Box() Box { return Box{p, p} }

// Size is the width and the height.
func (b Box) Size() Point { return b.Max.Sub(b.Min) }

// Centre is the middle of the box.
func (b Box) Centre() Point { return b.Min.Towards(b.Max, 0.5) }

// Grown is the box with a margin on every side.
func (b Box) Grown(by float64) Box {
	return Box{Point{b.Min.X - by, b.Min.Y - by}, Point{b.Max.X + by, b.Max.Y + by}}
}

// With is the smallest box that holds both b and p.
func (b Box) With(p Point) Box {
	if p.X < b.Min.X {
		b.Min.X = p.X
	}
	if p.X > b.Max.X {
		b.Max.X = p.X
	}
	if p.Y < b.Min.Y {
		b.Min.Y = p.Y
	}
	if p.Y > b.Max.Y {
		b.Max.Y = p.Y
	}
	return b
}

// Contains reports whether p is in the box or on its border.
func (b Box) Contains(p Point) bool {
	return p.X >= b.Min.X && p.X <= b.Max.X && p.Y >= b.Min.Y && p.Y <= b.Max.Y
}

// Covers reports whether all of c is in the box.
func (b Box) Covers(c Box) bool { return b.Contains(c.Min) && b.Contains(c.Max) }

// Overlaps reports whether the boxes share a point.
func (b Box) Overlaps(c Box) bool {
	return b.Min.X <= c.Max.X && c.Min.X <= b.Max.X && b.Min.Y <= c.Max.Y && c.Min.Y <= b.Max.Y
}

// OverlapsSegment reports whether any of a segment is in the box, by the separating axis test.
func (b Box) OverlapsSegment(from, to Point) bool {
	across, half := to.Sub(from).Left(), b.Size().Scale(0.5)
	return b.Overlaps(from.Box().With(to)) &&
		math.Abs(b.Centre().Sub(from).Dot(across)) <= half.X*math.Abs(across.X)+half.Y*math.Abs(across.Y)
}

// Nearest is the point of the box that is closest to p.
func (b Box) Nearest(p Point) Point {
	return Point{Clamp(p.X, b.Min.X, b.Max.X), Clamp(p.Y, b.Min.Y, b.Max.Y)}
}

// Distance is how far p is outside the box.
func (b Box) Distance(p Point) float64 { return b.Nearest(p).Sub(p).Length() }

// Polygon is the corners of a closed shape, in order. It has at least one.
type Polygon []Point

// Clockwise reports which way the corners run, by the sign of the shoelace formula.
func (g Polygon) Clockwise() bool {
	area, from := 0.0, g[len(g)-1]
	for _, to := range g {
		area, from = area+from.Cross(to), to
	}
	return area > 0
}

// Contains reports whether p is inside, by casting a ray and counting the sides that it crosses.
func (g Polygon) Contains(p Point) bool {
	inside, from := false, g[len(g)-1]
	for _, to := range g {
		if (from.Y > p.Y) != (to.Y > p.Y) && p.X < Lerp(from.X, to.X, (p.Y-from.Y)/(to.Y-from.Y)) {
			inside = !inside
		}
		from = to
	}
	return inside
}

// Distance is how far p is from the nearest side.
func (g Polygon) Distance(p Point) float64 {
	least, from := math.Inf(1), g[len(g)-1]
	for _, to := range g {
		least, from = min(least, p.SquareToSegment(from, to)), to
	}
	return math.Sqrt(least)
}
