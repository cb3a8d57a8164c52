package layout

import "math"

type point struct{ x, y float64 }

func (p point) plus(q point) point    { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point   { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point { return point{k * p.x, k * p.y} }
func (p point) dot(q point) float64   { return p.x*q.x + p.y*q.y }
func (p point) cross(q point) float64 { return p.x*q.y - p.y*q.x }
func (p point) length() float64       { return math.Sqrt(p.dot(p)) }

// rotate turns p by the angle of a unit vector.
func (p point) rotate(by point) point { return point{p.x*by.x - p.y*by.y, p.x*by.y + p.y*by.x} }

// round goes to whole units, and never to -0.
func (p point) round() point { return point{math.Floor(p.x + 0.5), math.Floor(p.y + 0.5)} }

func direction(angle float64) point {
	sin, cos := math.Sincos(angle)
	return point{cos, sin}
}

// scattered is the i-th of a sequence of directions, any run of which is evenly spread.
func scattered(i int) point {
	const goldenAngle = 2.399963229728653
	return direction(goldenAngle * float64(i))
}

// bounds returns the corners of the box around some points, of which there is at least one.
func bounds(at []point) (low, high point) {
	low, high = at[0], at[0]
	for _, p := range at {
		low, high = point{min(low.x, p.x), min(low.y, p.y)}, point{max(high.x, p.x), max(high.y, p.y)}
	}
	return low, high
}

func extent(at []point) point {
	low, high := bounds(at)
	return high.minus(low)
}

func shift(at []point, by point) {
	for v := range at {
		at[v] = at[v].plus(by)
	}
}

// cross reports whether the segments ab and cd cross, other than at an end.
func cross(a, b, c, d point) bool {
	ab, cd := b.minus(a), d.minus(c)
	return ab.cross(c.minus(a))*ab.cross(d.minus(a)) < 0 && cd.cross(a.minus(c))*cd.cross(b.minus(c)) < 0
}

// offSegment is the square of the distance from p to the segment ab.
func offSegment(p, a, b point) float64 {
	way, d := b.minus(a), p.minus(a)
	if along, whole := d.dot(way), way.dot(way); along >= whole {
		d = p.minus(b)
	} else if along > 0 {
		d = d.minus(way.times(along / whole))
	}
	return d.dot(d)
}
