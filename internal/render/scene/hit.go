package scene

import "math"

// Hit returns what is at a point of the screen, or within slop of it. A node
// wins over a handle, a handle over a near miss of a node, and that over a link.
func (b *Builder) Hit(in Input, x, y, slop float64) Target {
	b.prepare(in)
	p := point{tame(x), tame(y)}
	node, gap := b.nearestNode(p)
	if gap <= 0 && b.spots[node].r >= b.ringed {
		return Target{Node, node}
	}
	for _, v := range b.handled() {
		if b.isNode(v) && b.onHandle(v, p, slop) {
			return Target{Handle, v}
		}
	}
	l, distance := b.nearestLink(p, slop)
	switch {
	case gap <= min(slop, 3) || gap <= slop && (l == nil || gap <= 2*distance+slop/3):
		return Target{Node, node}
	case l != nil:
		return l.Target
	default:
		return Target{}
	}
}

// onHandle reports whether p is on a node's handle, or on the way there from the node.
func (b *Builder) onHandle(v int, p point, slop float64) bool {
	s, handle := b.spots[v], b.handle(v)
	return p.sub(s.at).length() > max(s.r, leastGrip) && p.sub(s.at).dot(handle.sub(s.at)) > 0 &&
		(p.distanceToSegment(s.at, handle) <= handleRadius+2 || p.sub(handle).length() <= handleRadius+max(slop, 4))
}

// nearestNode returns the node whose rim is nearest, and how far outside that p is.
func (b *Builder) nearestNode(p point) (node int, gap float64) {
	gap = math.Inf(1)
	for v, s := range b.spots {
		if d := p.sub(s.at).length() - s.r; d <= gap {
			node, gap = v, d
		}
	}
	return node, gap
}

// nearestLink returns the nearest link within slop of p, or nil.
func (b *Builder) nearestLink(p point, slop float64) (nearest *link, distance float64) {
	distance = slop + 1 // half a line's width
	around := box{p, p}.grown(distance)
	for i := range b.links {
		l := &b.links[i]
		if l.Kind == Nothing || !b.inView(l, around) {
			continue
		}
		for lane := range l.lanes() {
			if d := b.route(l, lane).distance(p); d < distance {
				nearest, distance = l, d
			}
		}
	}
	return nearest, distance
}

// Anchor returns the point of the screen that stands for a target: the centre
// of a node or a handle, or the middle of a link. For a target that is not in
// the drawing it returns the centre of the view.
func (b *Builder) Anchor(in Input, t Target) (x, y float64) {
	b.prepare(in)
	s, ok := b.locate(t)
	if !ok {
		s.at = b.view.centre()
	}
	return s.at.x, s.at.y
}

func (b *Builder) locate(t Target) (spot, bool) {
	switch l := b.linkOf(t); {
	case l != nil:
		return spot{at: b.route(l, l.lanes()/2).at(0.5)}, true
	case t.Kind == Node && b.isNode(t.Index):
		return b.spots[t.Index], true
	case t.Kind == Handle && b.isNode(t.Index):
		return spot{b.handle(t.Index), handleRadius}, true
	default:
		return spot{}, false
	}
}
