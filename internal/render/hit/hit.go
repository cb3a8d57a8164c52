// Package hit does hit testing: it finds what is under the pointer.
package hit

import (
	"math"

	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/route"
)

// Tester tests points against a figure and its routes.
type Tester struct {
	*figure.Figure
	Routes *route.Router
}

// At returns what is at a point of the screen, or within slop of it. A node
// wins over a note, a note over a handle, a handle over a near miss of a node, and that over a link.
// It takes O(n + m) time.
func (t Tester) At(p geom.Point, slop float64) figure.Target {
	node, gap := t.nearestNode(p)
	if gap <= 0 && t.Discs[node].R >= t.RingedFrom {
		return figure.Target{Kind: figure.Node, Index: node}
	}
	for i := len(t.Cards) - 1; i >= 0; i-- {
		if box, _ := t.Cards[i].On(t.Camera); box.Contains(p) {
			return figure.Target{Kind: figure.Note, Index: i}
		}
	}
	for _, v := range t.WithHandles() {
		if t.IsNode(v) && t.onHandle(v, p, slop) {
			return figure.Target{Kind: figure.Handle, Index: v}
		}
	}
	l, distance := t.nearestLink(p, slop)
	switch {
	case gap <= min(slop, 3) || gap <= slop && (l == nil || gap <= 2*distance+slop/3):
		return figure.Target{Kind: figure.Node, Index: node}
	case l != nil:
		return l.Target
	default:
		return figure.Target{}
	}
}

// onHandle reports whether p is on a node's handle, or on the way there from the node.
func (t Tester) onHandle(v int, p geom.Point, slop float64) bool {
	s, handle := t.Discs[v], t.HandleAt(v)
	return p.Sub(s.At).Length() > max(s.R, figure.LeastGrip) && p.Sub(s.At).Dot(handle.Sub(s.At)) > 0 &&
		(p.DistanceToSegment(s.At, handle) <= figure.HandleRadius+2 || p.Sub(handle).Length() <= figure.HandleRadius+max(slop, 4))
}

// nearestNode returns the node whose rim is nearest, and how far outside that p is.
func (t Tester) nearestNode(p geom.Point) (node int, gap float64) {
	gap = math.Inf(1)
	for v, s := range t.Discs {
		if d := p.Sub(s.At).Length() - s.R; d <= gap {
			node, gap = v, d
		}
	}
	return node, gap
}

// nearestLink returns the nearest link within slop of p, or nil.
func (t Tester) nearestLink(p geom.Point, slop float64) (nearest *route.Link, distance float64) {
	distance = slop + 1 // half a line's width
	around := p.Box().Grown(distance)
	for i := range t.Routes.Links {
		l := &t.Routes.Links[i]
		if l.Kind == figure.Nothing || !t.Routes.InView(l, around) {
			continue
		}
		for lane := range l.Lanes() {
			if d := t.Routes.Lane(l, lane).Distance(p); d < distance {
				nearest, distance = l, d
			}
		}
	}
	return nearest, distance
}
