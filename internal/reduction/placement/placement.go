// Package placement gives the nodes of a reduction's image their positions, so
// that it reads as the original with a gadget in place of each element.
package placement

import (
	"cmp"
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/reduction/gadget"
)

const (
	nodeGap   = 50.0 // the least distance between two nodes of an image
	partGap   = 76.0 // between neighbours in one gadget, which leaves room for an arrow
	tilt      = 0.6  // of a pair of nodes, in radians, so that level and upright edges pass beside it
	maxSpread = 4.0  // how far the original is stretched to make room, at most
)

type point struct{ x, y float64 }

// whole rounds to whole units, which keep files and links short.
func (p point) whole() point { return point{math.Floor(p.x + 0.5), math.Floor(p.y + 0.5)} }

// Place draws the image as the original with gadgets: the nodes made for an
// element form a ring where it was, and global nodes stand in a row above. It
// returns how far it stretched the original, and does nothing unless all of that is placed.
func Place(im *gadget.Image) float64 {
	if slices.ContainsFunc(im.Original.Nodes, func(n model.Node) bool { return !n.Placed }) {
		return 1
	}
	origins, nodes := im.Origins[gadget.Node], im.Instance.Nodes
	size := map[gadget.Element]int{}
	var reach [2]float64 // the largest ring of a node, and the room taken by the largest of a link
	for _, o := range origins {
		size[o]++
		if o.Kind == gadget.Node {
			reach[0] = max(reach[0], ringRadius(size[o]))
		} else if o.Kind != gadget.Global {
			reach[1] = max(reach[1], 2*ringRadius(size[o])+partGap)
		}
	}
	spread := 1.0
	if reach[0]+reach[1] > 0 {
		spread = min(maxSpread, max(1, (2*reach[0]+reach[1]+1.25*partGap)/spacing(im.Original.Nodes)))
	}
	above := overhead(im.Original.Nodes, spread, reach[0])

	seen := map[gadget.Element]int{}
	room := newRoom()
	for v, o := range origins {
		i, n := float64(seen[o]), float64(size[o])
		seen[o]++
		at := point{above.x + 2*partGap*(i-(n-1)/2), above.y}
		if o.Kind != gadget.Global {
			centre, radius := home(im.Original, o), ringRadius(size[o])
			sin, cos := math.Sincos(math.Pi + tilt + 2*math.Pi*i/n)
			at = point{centre.x*spread + radius*cos, centre.y*spread + radius*sin}
		}
		at = room.take(at)
		nodes[v].X, nodes[v].Y, nodes[v].Placed = at.x, at.y, true
	}
	return spread
}

// home is where an element is drawn: at its node, or midway between its ends. A Global one is at 0, 0.
func home(in *model.Instance, e gadget.Element) point {
	var from, to int
	switch e.Kind {
	case gadget.Global:
		return point{}
	case gadget.Node:
		from, to = e.Index, e.Index
	case gadget.Edge:
		from, to = in.Edges[e.Index].From, in.Edges[e.Index].To
	case gadget.Candidate:
		from, to = in.Candidates[e.Index].From, in.Candidates[e.Index].To
	case gadget.Demand:
		from, to = in.Demands[e.Index].From, in.Demands[e.Index].To
	}
	a, b := in.Nodes[from], in.Nodes[to]
	return point{(a.X + b.X) / 2, (a.Y + b.Y) / 2}
}

// ringRadius is that of n nodes, partGap apart on a circle.
func ringRadius(n int) float64 {
	if n < 2 {
		return 0
	}
	return partGap / 2 / math.Sin(math.Pi/float64(n))
}

// spacing is about the distance from a node to its nearest neighbour, which three
// in four have at least; it is at least 1. Each node is compared with the next few from left to right.
func spacing(nodes []model.Node) float64 {
	const compared = 64
	points := make([]point, len(nodes))
	for i, n := range nodes {
		points[i] = point{n.X, n.Y}
	}
	slices.SortFunc(points, func(a, b point) int { return cmp.Or(cmp.Compare(a.x, b.x), cmp.Compare(a.y, b.y)) })
	nearest := slices.Repeat([]float64{math.Inf(1)}, len(points))
	for i, a := range points {
		for j := i + 1; j < min(len(points), i+compared); j++ {
			dx, dy := points[j].x-a.x, points[j].y-a.y
			nearest[i], nearest[j] = min(nearest[i], dx*dx+dy*dy), min(nearest[j], dx*dx+dy*dy)
		}
	}
	slices.Sort(nearest)
	return max(1, math.Sqrt(nearest[len(nearest)/4]))
}

// overhead is the point above the middle of the stretched drawing, clear of rings of the given radius.
func overhead(nodes []model.Node, spread, radius float64) point {
	if len(nodes) == 0 {
		return point{}
	}
	left, right, top := nodes[0].X, nodes[0].X, nodes[0].Y
	for _, n := range nodes {
		left, right, top = min(left, n.X), max(right, n.X), min(top, n.Y)
	}
	// A little off the middle, so that edges to a column of nodes do not overlap.
	return point{(left+right)/2*spread + nodeGap/2, top*spread - radius - max(2*partGap, (right-left)*spread/4)}
}

// room keeps nodes nodeGap apart, on a grid of cells that wide.
type room struct {
	taken map[[2]int][]point
	tried map[[2]int]int // by cell: how many places on the spiral around it are known to be taken
}

func newRoom() room { return room{map[[2]int][]point{}, map[[2]int]int{}} }

func cellOf(p point) [2]int {
	return [2]int{int(math.Floor(p.x / nodeGap)), int(math.Floor(p.y / nodeGap))}
}

// take occupies the wanted point, or the next free one on a sunflower spiral around it.
func (r room) take(wanted point) point {
	const (
		goldenAngle = 2.399963229728653
		edge        = model.MaxCoordinate * 0.99 // leaves room for any spiral
	)
	wanted = point{max(-edge, min(edge, wanted.x)), max(-edge, min(edge, wanted.y))}
	at, cell := wanted.whole(), cellOf(wanted)
	for !r.free(at) {
		r.tried[cell]++
		turn := float64(r.tried[cell])
		sin, cos := math.Sincos(turn * goldenAngle)
		distance := 0.6 * nodeGap * math.Sqrt(turn)
		at = point{wanted.x + distance*cos, wanted.y + distance*sin}.whole()
	}
	r.taken[cellOf(at)] = append(r.taken[cellOf(at)], at)
	return at
}

func (r room) free(p point) bool {
	cell := cellOf(p)
	for i := range 9 {
		for _, q := range r.taken[[2]int{cell[0] + i%3 - 1, cell[1] + i/3 - 1}] {
			if math.Hypot(p.x-q.x, p.y-q.y) < nodeGap {
				return false
			}
		}
	}
	return true
}
