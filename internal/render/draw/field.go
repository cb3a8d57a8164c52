package draw

import (
	"math"
	"slices"

	"wellspring/internal/render/geom"
	"wellspring/internal/render/internal/scratch"
)

// field is a height sampled on a grid over part of the screen: roughly the signed
// distance into a blob, which is negative outside it.
type field struct {
	bounds        geom.Box
	cell, floor   float64
	columns, rows int
	heights       []float64

	next []int32 // by crossing: the one after it on its contour, plus one
	loop []geom.Point
}

// cover lays a flat field over the intersection of two boxes. Its cells are a fraction
// of a blob's reach round a node, and larger when the picture has many blobs.
func (f *field) cover(bounds, limit geom.Box, reach float64, many int) {
	const mostCells = 40_000
	f.bounds = geom.Box{
		Min: geom.Pt(max(bounds.Min.X, limit.Min.X), max(bounds.Min.Y, limit.Min.Y)),
		Max: geom.Pt(min(bounds.Max.X, limit.Max.X), min(bounds.Max.Y, limit.Max.Y)),
	}
	size := f.bounds.Size()
	f.cell = max(reach/5.5, 2.5, math.Sqrt(size.X*size.Y*float64(min(many, 6))/mostCells))
	f.floor = -2.5 * f.cell
	f.bounds = f.bounds.Grown(f.cell)
	f.columns, f.rows = int(size.X/f.cell)+4, int(size.Y/f.cell)+4
	f.heights = slices.Grow(f.heights[:0], f.columns*f.rows)[:f.columns*f.rows]
	for i := range f.heights {
		f.heights[i] = f.floor
	}
}

// window returns the columns and rows within a box, less the border, which stays low.
func (f *field) window(b geom.Box) (x0, y0, x1, y1 int) {
	lo, hi := b.Min.Sub(f.bounds.Min).Scale(1/f.cell), b.Max.Sub(f.bounds.Min).Scale(1/f.cell)
	return max(int(lo.X)+1, 1), max(int(lo.Y)+1, 1), min(int(hi.X), f.columns-2), min(int(hi.Y), f.rows-2)
}

func (f *field) sample(x, y int) geom.Point {
	return geom.Pt(f.bounds.Min.X+float64(x)*f.cell, f.bounds.Min.Y+float64(y)*f.cell)
}

// near returns the height of the sample nearest a point.
func (f *field) near(p geom.Point) float64 {
	if !f.bounds.Contains(p) {
		return f.floor
	}
	offset := p.Sub(f.bounds.Min).Scale(1 / f.cell)
	return f.heights[int(offset.Y+0.5)*f.columns+int(offset.X+0.5)]
}

// raise adds to the blob all that is within a radius of a segment.
func (f *field) raise(from, to geom.Point, radius float64) {
	around := from.Box().With(to).Grown(radius - f.floor)
	if !around.Overlaps(f.bounds) {
		return
	}
	if to.Sub(from).Length() > 4*(radius-f.floor) { // most of a long segment's box is far from it
		middle := from.Towards(to, 0.5)
		f.raise(from, middle, radius)
		f.raise(middle, to, radius)
		return
	}
	x0, y0, x1, y1 := f.window(around)
	for y := y0; y <= y1; y++ {
		for x := x0; x <= x1; x++ {
			if h := &f.heights[y*f.columns+x]; *h < radius {
				if raised := radius - f.sample(x, y).DistanceToSegment(from, to); raised > *h {
					*h = raised
				}
			}
		}
	}
}

// lower takes a disc out of the blob, and rounds the corners that this leaves.
func (f *field) lower(centre geom.Point, radius float64) {
	blend := 2.5 * f.cell
	x0, y0, x1, y1 := f.window(centre.Box().Grown(radius + 1.5*blend))
	for y := y0; y <= y1; y++ {
		for x := x0; x <= x1; x++ {
			h := &f.heights[y*f.columns+x]
			if *h <= f.floor {
				continue
			}
			low := f.sample(x, y).Sub(centre).Length() - radius
			overlap := geom.Clamp(1-math.Abs(*h-low)/blend, 0, 1)
			*h = geom.Clamp(*h, math.Inf(-1), low) - overlap*overlap*blend/4
		}
	}
}

// blur averages each height with its neighbours, across and down.
func (f *field) blur() {
	for _, stride := range [4]int{1, f.columns, 1, f.columns} {
		lines, length, between := f.rows, f.columns, f.columns
		if stride != 1 {
			lines, length, between = f.columns, f.rows, 1
		}
		for line := 1; line < lines-1; line++ {
			before := f.floor
			for i, end := line*between+stride, line*between+(length-1)*stride; i < end; i += stride {
				before, f.heights[i] = f.heights[i], (before+f.heights[i]+f.heights[i+stride])/3
			}
		}
	}
}

// contours visits the outlines of where the field is positive, clockwise, and those of
// their holes, anticlockwise. It is marching squares, in time linear in the grid. A
// crossing is where a contour passes between two samples: number 2i is to the
// right of sample i, and 2i+1 is below it.
func (f *field) contours(visit func(geom.Polygon)) {
	f.next = scratch.Zeroed(f.next, 2*len(f.heights))
	for i := range len(f.heights) - f.columns - 1 {
		below := i + f.columns
		a, b, c, d := f.heights[i] > 0, f.heights[i+1] > 0, f.heights[below+1] > 0, f.heights[below] > 0
		if a != b || b != c || c != d {
			f.join([4]bool{a, b, c, d}, [4]int{2 * i, 2*i + 3, 2 * below, 2*i + 1})
		}
	}
	for start, next := range f.next {
		if next == 0 {
			continue
		}
		f.loop = f.loop[:0]
		for c := start; f.next[c] != 0; {
			f.loop = append(f.loop, f.crossing(c))
			c, f.next[c] = int(f.next[c]-1), 0
		}
		visit(f.loop)
	}
}

// join connects the crossings on the sides of one square, given clockwise with the corners before them.
func (f *field) join(high [4]bool, sides [4]int) {
	for leave := range 4 {
		if high[leave] && !high[(leave+1)%4] {
			enter := leave + 1
			for !high[(enter+1)%4] {
				enter++
			}
			f.next[sides[leave]] = int32(sides[enter%4] + 1)
		}
	}
}

func (f *field) crossing(c int) geom.Point {
	i, other, dir := c/2, c/2+1, geom.Pt(1, 0)
	if c%2 == 1 {
		other, dir = i+f.columns, geom.Pt(0, 1)
	}
	return f.sample(i%f.columns, i/f.columns).Step(dir, f.cell*f.heights[i]/(f.heights[i]-f.heights[other]))
}
