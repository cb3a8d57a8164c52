// Package placement gives the nodes of a reduction's image their positions, so
// that it reads as the original with a gadget in place of each element.
package placement

import (
	"cmp"
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/render/geom"
)

const (
	nodeGap    = 50.0 // the least distance between two nodes of an image
	partGap    = 76.0 // between neighbours in one gadget, which leaves room for an arrow
	tilt       = 0.6  // of a pair of nodes, in radians, so that level and upright edges pass beside it
	maxStretch = 4.0  // how far the original is stretched to make room, at most
)

// Place positions the nodes of an image: those made for an element form a ring
// where it was, and global nodes stand in a row above. The original is stretched
// to make room, and Place returns by how much. It does nothing unless all of the
// original is placed. It takes O(n log n) time on n nodes.
func Place(im *gadget.Image) (stretch float64) {
	if slices.ContainsFunc(im.Original.Nodes, func(n model.Node) bool { return !n.Placed }) {
		return 1
	}
	origins, points := im.Origins[gadget.Node], positions(im.Original)
	size := map[gadget.Element]int{}
	var nodeRadius, linkWidth float64 // of the largest ring made for a node, and for a link
	for _, o := range origins {
		size[o]++
		if o.Kind == gadget.Node {
			nodeRadius = max(nodeRadius, ringRadius(size[o]))
		} else if o.Kind != gadget.Global {
			linkWidth = max(linkWidth, 2*ringRadius(size[o])+partGap)
		}
	}
	stretch = 1
	if nodeRadius+linkWidth > 0 {
		stretch = geom.Clamp((2*nodeRadius+linkWidth+1.25*partGap)/spacing(points), 1, maxStretch)
	}
	above := overhead(points, stretch, nodeRadius)

	seen := map[gadget.Element]int{}
	grid := occupancy{map[cell][]geom.Point{}, map[cell]int{}}
	for v, o := range origins {
		i, n := float64(seen[o]), float64(size[o])
		seen[o]++
		at := geom.Pt(above.X+2*partGap*(i-(n-1)/2), above.Y)
		if o.Kind != gadget.Global {
			at = home(im.Original, o).Scale(stretch).Step(geom.Direction(math.Pi+tilt+2*math.Pi*i/n), ringRadius(size[o]))
		}
		moveTo(&im.Instance.Nodes[v], grid.take(at))
		im.Instance.Nodes[v].Placed = true
	}
	return stretch
}

func position(n model.Node) geom.Point { return geom.Pt(n.X, n.Y) }

func moveTo(n *model.Node, p geom.Point) { n.X, n.Y = p.X, p.Y }

func positions(in *model.Instance) []geom.Point {
	points := make([]geom.Point, len(in.Nodes))
	for v, n := range in.Nodes {
		points[v] = position(n)
	}
	return points
}

// home is where an element is drawn: at its node, or midway between its ends. A Global one is at 0, 0.
func home(in *model.Instance, e gadget.Element) geom.Point {
	var from, to int
	switch e.Kind {
	case gadget.Global:
		return geom.Point{}
	case gadget.Node:
		from, to = e.Index, e.Index
	case gadget.Edge:
		from, to = in.Edges[e.Index].From, in.Edges[e.Index].To
	case gadget.Candidate:
		from, to = in.Candidates[e.Index].From, in.Candidates[e.Index].To
	case gadget.Demand:
		from, to = in.Demands[e.Index].From, in.Demands[e.Index].To
	}
	return position(in.Nodes[from]).Add(position(in.Nodes[to])).Scale(0.5)
}

// ringRadius is the radius of a circle on which n nodes stand partGap apart.
func ringRadius(n int) float64 {
	if n < 2 {
		return 0
	}
	return partGap / 2 / math.Sin(math.Pi/float64(n))
}

// spacing estimates the lower quartile of the distances from each point to its nearest
// neighbour, and is at least 1. It sorts the points by x and compares each with the next few.
func spacing(points []geom.Point) float64 {
	const compared = 64
	slices.SortFunc(points, func(a, b geom.Point) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y)) })
	nearest := slices.Repeat([]float64{math.Inf(1)}, len(points)) // squared
	for i, a := range points {
		for j := i + 1; j < min(len(points), i+compared); j++ {
			d := points[j].Sub(a)
			nearest[i], nearest[j] = min(nearest[i], d.Dot(d)), min(nearest[j], d.Dot(d))
		}
	}
	slices.Sort(nearest)
	return max(1, math.Sqrt(nearest[len(nearest)/4]))
}

// overhead is the point above the middle of the stretched drawing, clear of rings of the given radius.
func overhead(points []geom.Point, stretch, radius float64) geom.Point {
	if len(points) == 0 {
		return geom.Point{}
	}
	box := geom.Bounds(points...)
	// It is a little off the middle, so that edges to a column of nodes do not overlap.
	return geom.Pt(box.Centre().X*stretch+nodeGap/2, box.Min.Y*stretch-radius-max(2*partGap, box.Size().X*stretch/4))
}

// occupancy keeps nodes nodeGap apart. It is a spatial hash with cells of that width.
type occupancy struct {
	taken map[cell][]geom.Point
	tried map[cell]int // how many places on the spiral around the cell are known to be taken
}

type cell struct{ column, row int }

func cellOf(p geom.Point) cell {
	return cell{int(math.Floor(p.X / nodeGap)), int(math.Floor(p.Y / nodeGap))}
}

// take occupies the wanted point, or the next free one on a sunflower spiral around
// it. It rounds to whole units, which keep files and links short.
func (o occupancy) take(wanted geom.Point) geom.Point {
	const limit = model.MaxCoordinate * 0.99 // leaves room for any spiral
	wanted = geom.Point{}.Box().Grown(limit).Nearest(wanted)
	at, start := wanted.Round(), cellOf(wanted)
	for !o.free(at) {
		o.tried[start]++
		turn := o.tried[start]
		at = wanted.Step(geom.Sunflower(turn), 0.6*nodeGap*math.Sqrt(float64(turn))).Round()
	}
	o.taken[cellOf(at)] = append(o.taken[cellOf(at)], at)
	return at
}

// free reports whether p is far enough from every node in its own cell and the eight around it.
func (o occupancy) free(p geom.Point) bool {
	c := cellOf(p)
	for i := range 9 {
		for _, q := range o.taken[cell{c.column + i%3 - 1, c.row + i/3 - 1}] {
			if p.Sub(q).Length() < nodeGap {
				return false
			}
		}
	}
	return true
}
