package draw

import (
	"math"

	"wellspring/internal/render/geom"
)

// outlines keeps the closed lines of a picture's regions, to number them and to find them under the pointer.
type outlines struct {
	loops  []loop
	points []geom.Point
	lit    int // the key that is lit, or 0
}

// loop is one closed line. Those of one set of nodes are consecutive, and smaller sets come first.
type loop struct {
	set        int  // the index of its set's first loop
	key        int  // 0 for a cut
	boundary   bool // it is the dashed line round an outer part
	start, end int  // in outlines.points
	bounds     geom.Box
	dot        geom.Disc // that holds its number, if any
}

// mostLoops bounds the work on a picture with a great many regions.
const mostLoops = 200

func (o *outlines) reset(lit int) { o.loops, o.points, o.lit = o.loops[:0], o.points[:0], lit }

func (o *outlines) isLit(l loop) bool { return l.key != 0 && l.key == o.lit }

func (o *outlines) hasRoom(l loop) bool {
	return len(o.loops) < mostLoops || o.isLit(l) && len(o.loops) < 2*mostLoops
}

func (o *outlines) corners(l loop) geom.Polygon { return o.points[l.start:l.end] }

func (o *outlines) add(l loop, corners geom.Polygon) {
	if o.hasRoom(l) {
		l.start, l.end = len(o.points), len(o.points)+len(corners)
		l.bounds = geom.Bounds(corners...)
		o.loops, o.points = append(o.loops, l), append(o.points, corners...)
	}
}

// addCircle is add for a circle. It returns the corners that it has added.
func (o *outlines) addCircle(l loop, circle geom.Disc) geom.Polygon {
	start := len(o.points)
	if o.hasRoom(l) {
		var corners [24]geom.Point
		for i := range corners {
			corners[i] = circle.At.Step(geom.Direction(2*math.Pi*float64(i)/float64(len(corners))), circle.R)
		}
		o.add(l, corners[:])
	}
	return o.points[start:]
}

// KeyAt returns the key of the region at a point of the last picture, or 0. A region's dot comes first,
// then the nearest line within slop, and then the smallest set that holds the point.
func (o *outlines) KeyAt(p geom.Point, slop float64) int {
	nearest, innermost, inside := 0, 0, false
	for i, l := range o.loops {
		if p.Sub(l.dot.At).Length() < l.dot.R {
			return l.key
		}
		if d := o.corners(l).Distance(p); d <= slop && l.key != 0 {
			nearest, slop = l.key, d
		}
		inside = inside != o.corners(l).Contains(p) // a hole undoes the line round it
		if i+1 == len(o.loops) || o.loops[i+1].set != l.set {
			if inside && innermost == 0 {
				innermost = l.key
			}
			inside = false
		}
	}
	if nearest != 0 {
		return nearest
	}
	return innermost
}
