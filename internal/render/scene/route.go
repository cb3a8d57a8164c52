package scene

import (
	"math"

	"wellspring/internal/solver/trace"
)

// route returns the curve of one of a link's lanes, from rim to rim, in the link's direction.
func (b *Builder) route(l *link, lane int) curve {
	u := &b.bundles[l.bundle]
	lo, hi := b.spots[u.lo], b.spots[u.hi]
	if u.lo == u.hi {
		return loop(lo, u.out, l.lane+lane)
	}
	var k curve
	switch {
	case l.Kind == Demand:
		// Further demands take turns on either side of the bundle.
		side := math.Copysign(1, u.arch) * float64(1-l.lane%2*2)
		k = bowed(lo, hi, 0, side*(math.Abs(u.arch)+float64(l.lane/2)*b.laneGap(u)))
	case u.lanes == 1 || b.radius < fanRadius:
		k = bowed(lo, hi, 0, u.bow)
	default:
		k = bowed(lo, hi, (float64(l.lane+lane)-float64(u.lanes-1)/2)*b.laneGap(u), u.bow)
	}
	if l.from != u.lo {
		return k.reversed()
	}
	return k
}

// hop returns the curve of a path's i-th hop, in the path's direction, unless the path is stale.
func (b *Builder) hop(p trace.Path, i int) (curve, bool) {
	l := b.ofHop(p, i)
	if l == nil {
		return curve{}, false
	}
	k := b.route(l, l.laneOf(p.Hops[i].Copy))
	if l.from != p.Nodes[i] {
		k = k.reversed()
	}
	return k, true
}

// laneGap is the distance between the middles of a bundle's neighbouring lanes.
func (b *Builder) laneGap(u *bundle) float64 {
	length := b.spots[u.hi].at.sub(b.spots[u.lo].at).length()
	gap := clamp(length*0.1, b.radius*0.6, b.radius*1.1)
	return gap * min(1, math.Sqrt(3/float64(max(u.lanes, 1))), 12/float64(max(u.lanes, 1)))
}

// bowed joins two rims by a curve whose middle is fan+bow to the left of the
// straight way. The fan also spreads the ends, so that arrowheads stay apart.
func bowed(from, to spot, fan, bow float64) curve {
	chord := to.at.sub(from.at)
	length, along := chord.length(), chord.unit()
	if fan == 0 && bow == 0 || length == 0 {
		return segment(from.at.step(along, min(from.r, length/2)), to.at.step(along, -min(to.r, length/2)))
	}
	left := along.left()
	slope := 2*fan/min(length/2, 1.35*(from.r+to.r)) + 3.4*bow/length
	a := from.at.step(along.step(left, slope).unit(), from.r)
	d := to.at.step(along.times(-1).step(left, slope).unit(), to.r)
	lift := (fan + bow - a.towards(d, 0.5).sub(from.at).dot(left)) / 0.75
	return curve{a: a, b: a.towards(d, 0.29).step(left, lift), c: a.towards(d, 0.71).step(left, lift), d: d}
}

// loop returns the n-th of the loops that nest on one side of a node.
func loop(s spot, out point, n int) curve {
	nest := 3 * math.Log1p(float64(n)/3)
	spread, reach := 0.42+0.14*nest, (s.r*0.75+3)*(2.6+1.15*nest)
	leave, enter := out.step(out.left(), spread).unit(), out.step(out.left(), -spread).unit()
	a, d := s.at.step(leave, s.r), s.at.step(enter, s.r)
	return curve{a: a, b: a.step(leave, reach).step(out.left(), reach*0.12), c: d.step(enter, reach).step(out.left(), -reach*0.12), d: d}
}

// inView reports whether any of a link may be within a box.
func (b *Builder) inView(l *link, view box) bool {
	u := &b.bundles[l.bundle]
	reach := b.radius
	if u.lanes > 1 || u.demands > 0 || u.bow != 0 || u.lo == u.hi {
		reach = b.radius*float64(8+u.lanes+u.demands) + math.Abs(u.bow) + math.Abs(u.arch)
	}
	from, to := b.spots[l.from].at, b.spots[l.to].at
	return box{from, from}.with(to).grown(reach).meets(view)
}

// linkOf returns the link of a target, or nil.
func (b *Builder) linkOf(t Target) *link {
	if t.Kind == Offer && within(t.Index, len(b.in.Frame.Gains)) {
		return b.ofItem(b.in.Frame.Gains[t.Index].Item)
	}
	if t.Kind == Added && within(t.Index, len(b.in.Frame.Held)) {
		return b.ofItem(b.in.Frame.Held[t.Index].Item)
	}
	return b.listed(t)
}
