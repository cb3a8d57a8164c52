package layout

import (
	"math"
	"slices"
)

// aspect is the width over the height of the window that drawings are meant for.
const aspect = 1.6

// turn rotates a drawing, in comfortable edges, to fill a small landscape box.
// That squares up grids, and lays paths flat.
func turn(at []point) {
	const angles, sampleSize = 90, 2000
	var sample []point
	for v := 0; v < len(at); v += len(at)/sampleSize + 1 {
		sample = append(sample, at[v])
	}
	turned := slices.Clone(sample)
	best, least := point{1, 0}, math.Inf(1)
	for i := range angles {
		by := direction(math.Pi / 2 * float64(i) / angles)
		for v, p := range sample {
			turned[v] = p.rotate(by)
		}
		size := extent(turned)
		if size.y > size.x {
			by = by.rotate(point{0, 1})
		}
		if area := (size.x + 1) * (size.y + 1); area < least {
			best, least = by, area
		}
	}
	for v := range at {
		at[v] = at[v].rotate(best)
	}
}

// pack moves drawings, which come largest first, onto shelves. Of several widths
// it takes the one that shows them largest in a landscape window.
func pack(drawings [][]point) {
	const widths, growth = 16, 1.1
	sizes, area, widest := make([]point, len(drawings)), 0.0, 0.0
	for i, at := range drawings {
		sizes[i] = extent(at).plus(point{unit, unit})
		area, widest = area+sizes[i].x*sizes[i].y, max(widest, sizes[i].x)
	}
	var best []point
	least, width := math.Inf(1), max(widest, math.Sqrt(area))
	for range widths {
		corners, size := shelve(sizes, width)
		if window := max(size.x/aspect, size.y); window < least {
			best, least = corners, window
		}
		width *= growth
	}
	for i, at := range drawings {
		low, _ := bounds(at)
		shift(at, best[i].minus(low))
	}
}

// shelve returns the top left corners of boxes set in rows, and the size of the
// whole. Boxes stack up beside a taller one, and those of single nodes start a row.
func shelve(sizes []point, width float64) (corners []point, whole point) {
	corners = make([]point, len(sizes))
	single := point{unit, unit}
	var next point         // below the last box
	var top, right float64 // of the row
	for i, size := range sizes {
		switch {
		case size == single && i > 0 && sizes[i-1] != single, next.y+size.y > whole.y && right+size.x > width,
			next.x+size.x > width:
			top, right = whole.y, 0
			next = point{0, top}
		case next.y+size.y > whole.y:
			next = point{right, top}
		}
		corners[i] = next
		next.y += size.y
		right = max(right, next.x+size.x)
		whole = point{max(whole.x, right), max(whole.y, next.y)}
	}
	return corners, whole
}
