package figure

import (
	"cmp"
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/internal/scratch"
)

// spacing says how crowded the nodes are, in world units.
type spacing struct {
	nearest       []float64 // by node: the distance to the closest other
	upperQuartile float64   // of those distances
	stale         bool      // nodes have moved since they were measured

	sweep  []sweepEntry
	sorted []float64
}

type sweepEntry struct {
	At   geom.Point
	node int
}

// measure finds each node's nearest neighbour by a plane sweep, in O(n log n) time.
// Each node looks at a bounded number of others, so a distance may come out too large.
func (s *spacing) measure(nodes []model.Node) {
	const lookAround = 160
	s.stale, s.upperQuartile = false, math.Inf(1)
	s.nearest, s.sweep = scratch.Zeroed(s.nearest, len(nodes)), slices.Grow(s.sweep[:0], len(nodes))
	for v := range nodes {
		s.sweep = append(s.sweep, sweepEntry{position(&nodes[v]), v})
	}
	slices.SortFunc(s.sweep, func(a, b sweepEntry) int {
		if a.At.X != b.At.X {
			return cmp.Compare(a.At.X, b.At.X)
		}
		return cmp.Compare(a.At.Y, b.At.Y)
	})
	s.sorted = s.sorted[:0]
	for i, e := range s.sweep {
		squared := math.Inf(1)
		for _, way := range [2]int{-1, 1} {
			for j := i + way; j >= 0 && j < len(nodes) && (j-i)*way <= lookAround; j += way {
				d := s.sweep[j].At.Sub(e.At)
				if d.X*d.X >= squared {
					break
				}
				if dd := d.Dot(d); dd < squared {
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
		s.upperQuartile = s.sorted[len(s.sorted)*3/4]
	}
}

// Room is the distance on the screen from a node to its nearest neighbour.
func (f *Figure) Room(v int) float64 { return f.spacing.nearest[v] * f.Camera.Scale() }

// UsualRoom is the Room that three nodes in four do not exceed.
func (f *Figure) UsualRoom() float64 { return f.spacing.upperQuartile * f.Camera.Scale() }
