package scene

import (
	"math"
	"slices"
)

// field is a height sampled on a grid over part of the screen: roughly the
// distance into a blob, so negative outside it.
type field struct {
	bounds        box
	cell, floor   float64
	columns, rows int
	heights       []float64

	blobs     int    // drawn so far in this scene
	members   []int  // the nodes of the blob
	inside    []bool // the same, by node
	outsiders []spot

	next []int32 // by crossing: the one after it on its contour, plus one
	loop []point
}

// cover lays a flat field over what two boxes share. It is coarser when it is one of many.
func (f *field) cover(bounds, limit box, reach float64, many int) {
	const mostCells = 40_000
	f.bounds = box{
		point{max(bounds.lo.x, limit.lo.x), max(bounds.lo.y, limit.lo.y)},
		point{min(bounds.hi.x, limit.hi.x), min(bounds.hi.y, limit.hi.y)},
	}
	size := f.bounds.size()
	f.cell = max(reach/5.5, 2.5, math.Sqrt(size.x*size.y*float64(min(many, 6))/mostCells))
	f.floor = -2.5 * f.cell
	f.bounds = f.bounds.grown(f.cell)
	f.columns, f.rows = int(size.x/f.cell)+4, int(size.y/f.cell)+4
	f.heights = slices.Grow(f.heights[:0], f.columns*f.rows)[:f.columns*f.rows]
	for i := range f.heights {
		f.heights[i] = f.floor
	}
}

// window returns the columns and rows within a box, less the border, which stays low.
func (f *field) window(b box) (x0, y0, x1, y1 int) {
	lo, hi := b.lo.sub(f.bounds.lo).times(1/f.cell), b.hi.sub(f.bounds.lo).times(1/f.cell)
	return max(int(lo.x)+1, 1), max(int(lo.y)+1, 1), min(int(hi.x), f.columns-2), min(int(hi.y), f.rows-2)
}

func (f *field) at(x, y int) point {
	return point{f.bounds.lo.x + float64(x)*f.cell, f.bounds.lo.y + float64(y)*f.cell}
}

// near returns the height of the sample nearest a point.
func (f *field) near(p point) float64 {
	if !f.bounds.holds(p) {
		return f.floor
	}
	offset := p.sub(f.bounds.lo).times(1 / f.cell)
	return f.heights[int(offset.y+0.5)*f.columns+int(offset.x+0.5)]
}

// raise adds to the blob all that is within a radius of a segment.
func (f *field) raise(from, to point, radius float64) {
	around := box{from, from}.with(to).grown(radius - f.floor)
	if !around.meets(f.bounds) {
		return
	}
	if to.sub(from).length() > 4*(radius-f.floor) { // most of a long segment's box is far from it
		middle := from.towards(to, 0.5)
		f.raise(from, middle, radius)
		f.raise(middle, to, radius)
		return
	}
	x0, y0, x1, y1 := f.window(around)
	for y := y0; y <= y1; y++ {
		for x := x0; x <= x1; x++ {
			if h := &f.heights[y*f.columns+x]; *h < radius {
				if raised := radius - f.at(x, y).distanceToSegment(from, to); raised > *h {
					*h = raised
				}
			}
		}
	}
}

// lower takes a disc out of the blob, and rounds the corners that this leaves.
func (f *field) lower(centre point, radius float64) {
	blend := 2.5 * f.cell
	x0, y0, x1, y1 := f.window(box{centre, centre}.grown(radius + 1.5*blend))
	for y := y0; y <= y1; y++ {
		for x := x0; x <= x1; x++ {
			h := &f.heights[y*f.columns+x]
			if *h <= f.floor {
				continue
			}
			low := f.at(x, y).sub(centre).length() - radius
			overlap := clamp(1-math.Abs(*h-low)/blend, 0, 1)
			*h = clamp(*h, math.Inf(-1), low) - overlap*overlap*blend/4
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

// contours outlines where the field is positive, by marching squares. A
// crossing is where a contour passes between two samples: number 2i is to the
// right of sample i, and 2i+1 is below it. Holes that hold no outsider are filled.
func (f *field) contours(pen *Outline, room *space) {
	f.next = zeroed(f.next, 2*len(f.heights))
	for i := range len(f.heights) - f.columns - 1 {
		below := i + f.columns
		a, b, c, d := f.heights[i] > 0, f.heights[i+1] > 0, f.heights[below+1] > 0, f.heights[below] > 0
		if a != b || b != c || c != d {
			f.link([4]bool{a, b, c, d}, [4]int{2 * i, 2*i + 3, 2 * below, 2*i + 1})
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
		if clockwise(f.loop) || f.enclosesOutsider() {
			pen.smooth(f.loop)
			for _, p := range f.loop {
				room.mark(p, grazed)
			}
		}
	}
}

// link joins the crossings on the sides of one square, given clockwise with the corners before them.
func (f *field) link(high [4]bool, sides [4]int) {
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

func (f *field) crossing(c int) point {
	i, other, dir := c/2, c/2+1, point{1, 0}
	if c%2 == 1 {
		other, dir = i+f.columns, point{0, 1}
	}
	return f.at(i%f.columns, i/f.columns).step(dir, f.cell*f.heights[i]/(f.heights[i]-f.heights[other]))
}

func (f *field) enclosesOutsider() bool {
	bounds := noBox()
	for _, p := range f.loop {
		bounds = bounds.with(p)
	}
	for i := range f.outsiders {
		if at := f.outsiders[i].at; bounds.holds(at) && encloses(f.loop, at) {
			return true
		}
	}
	return false
}

func clockwise(loop []point) bool {
	area, from := 0.0, loop[len(loop)-1]
	for _, to := range loop {
		area, from = area+from.x*to.y-to.x*from.y, to
	}
	return area > 0
}

func encloses(loop []point, p point) bool {
	inside, from := false, loop[len(loop)-1]
	for _, to := range loop {
		if (from.y > p.y) != (to.y > p.y) && p.x < lerp(from.x, to.x, (p.y-from.y)/(to.y-from.y)) {
			inside = !inside
		}
		from = to
	}
	return inside
}
