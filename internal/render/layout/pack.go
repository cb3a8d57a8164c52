package layout

import (
	"math"
	"slices"

	"wellspring/internal/render/geom"
)

// aspect is the width over the height of the window that drawings are meant for.
const aspect = 1.6

// turn rotates a drawing, in comfortable edges, to fill a small landscape box.
// That squares up grids, and lays paths flat.
func turn(at []geom.Point) {
	const angles, sampleSize = 90, 2000
	var sample []geom.Point
	for v := 0; v < len(at); v += len(at)/sampleSize + 1 {
		sample = append(sample, at[v])
	}
	turned := slices.Clone(sample)
	best, least := geom.Pt(1, 0), math.Inf(1)
	for i := range angles {
		by := geom.Direction(math.Pi / 2 * float64(i) / angles)
		for v, p := range sample {
			turned[v] = p.Rotate(by)
		}
		size := geom.Bounds(turned...).Size()
		if size.Y > size.X {
			by = by.Rotate(geom.Pt(0, 1))
		}
		if area := (size.X + 1) * (size.Y + 1); area < least {
			best, least = by, area
		}
	}
	for v := range at {
		at[v] = at[v].Rotate(best)
	}
}

// pack arranges drawings, which come largest first, by shelf packing. Of several widths
// it takes the one that shows them largest in a landscape window.
func pack(drawings [][]geom.Point) {
	const widths, growth = 16, 1.1
	sizes, area, widest := make([]geom.Point, len(drawings)), 0.0, 0.0
	for i, at := range drawings {
		sizes[i] = geom.Bounds(at...).Size().Add(geom.Pt(unit, unit))
		area, widest = area+sizes[i].X*sizes[i].Y, max(widest, sizes[i].X)
	}
	var best []geom.Point
	least, width := math.Inf(1), max(widest, math.Sqrt(area))
	for range widths {
		corners, size := shelve(sizes, width)
		if window := max(size.X/aspect, size.Y); window < least {
			best, least = corners, window
		}
		width *= growth
	}
	for i, at := range drawings {
		shift(at, best[i].Sub(geom.Bounds(at...).Min))
	}
}

func shift(at []geom.Point, by geom.Point) {
	for v := range at {
		at[v] = at[v].Add(by)
	}
}

// shelve returns the top left corners of boxes set in rows, and the size of the
// whole. Boxes stack up beside a taller one, and those of single nodes start a row.
func shelve(sizes []geom.Point, width float64) (corners []geom.Point, whole geom.Point) {
	corners = make([]geom.Point, len(sizes))
	single := geom.Pt(unit, unit)
	var next geom.Point    // below the last box
	var top, right float64 // of the row
	for i, size := range sizes {
		switch {
		case size == single && i > 0 && sizes[i-1] != single, next.Y+size.Y > whole.Y && right+size.X > width,
			next.X+size.X > width:
			top, right = whole.Y, 0
			next = geom.Pt(0, top)
		case next.Y+size.Y > whole.Y:
			next = geom.Pt(right, top)
		}
		corners[i] = next
		next.Y += size.Y
		right = max(right, next.X+size.X)
		whole = geom.Pt(max(whole.X, right), max(whole.Y, next.Y))
	}
	return corners, whole
}
