package scene

import (
	"cmp"
	"math"
	"slices"

	"wellspring/core/model"
)

// The sizes of nodes on the screen.
const (
	minRadius  = 1.4
	fanRadius  = 3.2 // below it, parallel edges merge and lose their arrowheads
	ringRadius = 5.5 // below it, a node is a dot
	gapRadius  = 7.5 // below it, a ring has no gaps, and a large drawing no rings
	hairRadius = 14  // below it, a large drawing has lines of one pixel, far quicker to paint than wider ones
	maxRadius  = 25
)

// spacing says how crowded the nodes are, in world units.
type spacing struct {
	nearest []float64 // by node: the distance to the closest other
	roomy   float64   // three nodes in four are at least this crowded
	stale   bool

	sweep  []sweepEntry
	sorted []float64
}

type sweepEntry struct {
	at   point
	node int
}

// measure sweeps the nodes from left to right, in O(n log n) time. Each looks
// at a bounded number of others, so a distance may come out too large.
func (s *spacing) measure(nodes []model.Node) {
	const lookAround = 160
	s.stale, s.roomy = false, math.Inf(1)
	s.nearest, s.sweep = zeroed(s.nearest, len(nodes)), slices.Grow(s.sweep[:0], len(nodes))
	for v := range nodes {
		s.sweep = append(s.sweep, sweepEntry{position(&nodes[v]), v})
	}
	slices.SortFunc(s.sweep, func(a, b sweepEntry) int {
		if a.at.x != b.at.x {
			return cmp.Compare(a.at.x, b.at.x)
		}
		return cmp.Compare(a.at.y, b.at.y)
	})
	s.sorted = s.sorted[:0]
	for i, e := range s.sweep {
		squared := math.Inf(1)
		for _, way := range [2]int{-1, 1} {
			for j := i + way; within(j, len(nodes)) && (j-i)*way <= lookAround; j += way {
				d := s.sweep[j].at.sub(e.at)
				if d.x*d.x >= squared {
					break
				}
				if dd := d.dot(d); dd < squared {
					squared = dd
				}
			}
		}
		s.nearest[e.node] = math.Sqrt(squared)
		if squared > 0 {
			s.sorted = append(s.sorted, s.nearest[e.node])
		}
	}
	if len(s.sorted) > 0 {
		slices.Sort(s.sorted)
		s.roomy = s.sorted[len(s.sorted)*3/4]
	}
}

// placeNodes puts the nodes on the screen. They grow and shrink more slowly
// than the zoom, and shrink further where they would crowd out their edges.
func (b *Builder) placeNodes() {
	const share, mostShare = 0.36, 0.42 // of the distance to the nearest node: for most, and for the crowded
	camera, nodes := b.in.Camera, b.in.Instance.Nodes
	zoom := camera.scale()
	b.radius = clamp(min(NodeRadius*math.Pow(zoom, 0.6), share*b.spacing.roomy*zoom), minRadius, maxRadius)
	b.ringed, b.extent = ringRadius, noBox()
	if len(nodes) > 4*largeDrawing { // enough to fill the view with rings, which are slow to paint
		b.ringed = numbersRadius
	} else if len(nodes) > largeDrawing {
		b.ringed = gapRadius
	}
	least, sourceDot := max(minRadius, b.radius*0.55), min(b.radius*0.7+1.2, b.ringed-1, 7)
	b.spots = slices.Grow(b.spots[:0], len(nodes))[:len(nodes)]
	for v := range nodes {
		s := spot{camera.project(nodes[v].X, nodes[v].Y), clamp(mostShare*b.spacing.nearest[v]*zoom, least, b.radius)}
		switch {
		case s.r >= b.ringed:
		case b.status[v].source:
			s.r = sourceDot
		default:
			s.r = clamp(s.r*0.62, minRadius, maxRadius)
		}
		b.spots[v], b.extent = s, b.extent.with(s.at)
	}
}
