package figure

import (
	"math"

	"wellspring/internal/render/geom"
)

// The sizes of drawing, in nodes, at which detail is given up.
const (
	FewNodes     = 24  // up to here the root is shown, and every node has its caption
	SmallDrawing = 60  // up to here links are routed round nodes
	LargeDrawing = 500 // past here speed comes first
)

// The radii of nodes on the screen at which detail is given up.
const (
	MinRadius     = 1.4
	FanRadius     = 3.2 // below it, parallel edges merge and lose their arrowheads
	RingRadius    = 5.5 // below it, a node is a dot
	GapRadius     = 7.5 // below it, a ring has no gaps, and a large drawing no rings
	NumbersRadius = 9.5 // below it, nodes lose their numbers and links their labels
	HairRadius    = 14  // below it, a large drawing has lines of one pixel, far quicker to paint than wider ones
	maxRadius     = 25
)

// Small reports whether the drawing has few enough nodes for routing and labels to mind each.
func (f *Figure) Small() bool { return len(f.Discs) <= SmallDrawing }

// Scaled adapts a length to the size of the nodes: it is full beside nodes of NodeRadius, and least beside the smallest.
func (f *Figure) Scaled(full, least float64) float64 {
	return math.Round(geom.Lerp(least, full, geom.Clamp((f.Radius-MinRadius)/(NodeRadius-MinRadius), 0, 1.2))*10) / 10
}

// GlowWidth is how far a highlight stands out from a node.
func (f *Figure) GlowWidth() float64 { return f.Scaled(6, 3.5) }

// RingWidth is the width of the ring that shows a demand. It is rounded to half
// pixels, so that nodes of nearly one size share batches.
func RingWidth(radius float64) float64 { return math.Round(max(radius*0.19, 1.8)*2) / 2 }

// RingCore is the radius of the disc inside that ring.
func RingCore(radius float64) float64 { return radius - RingWidth(radius) - max(radius*0.09, 1) }
