package route

import (
	"math"

	"wellspring/internal/problem"
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/solver/trace"
)

// Router gives the links of a figure their curves. The zero value is ready for Update.
type Router struct {
	Network
	fig  *figure.Figure
	pull []geom.Point // by node: the sum of the directions of its bundles
}

// Update brings the routes up to date with a figure that has just been updated.
func (r *Router) Update(f *figure.Figure, changed figure.Changes) {
	r.fig = f
	if changed.Links {
		r.connect(f.Instance, f.Frame)
	}
	if changed.Discs {
		r.routeBundles()
	}
}

// Lane returns the curve of one of a link's lanes, from rim to rim, in the link's direction.
func (r *Router) Lane(l *Link, lane int) geom.Curve {
	u := &r.Bundles[l.bundle]
	lo, hi := r.fig.Discs[u.Lo], r.fig.Discs[u.Hi]
	if u.Lo == u.Hi {
		return loop(lo, u.out, l.Lane+lane)
	}
	var k geom.Curve
	switch {
	case l.Kind == figure.Demand:
		// Further demands take turns on either side of the bundle.
		side := math.Copysign(1, u.arch) * float64(1-l.Lane%2*2)
		k = Bowed(lo, hi, 0, side*(math.Abs(u.arch)+float64(l.Lane/2)*r.laneGap(u)))
	case u.Lanes == 1 || r.fig.Radius < figure.FanRadius:
		k = Bowed(lo, hi, 0, u.bow)
	default:
		k = Bowed(lo, hi, (float64(l.Lane+lane)-float64(u.Lanes-1)/2)*r.laneGap(u), u.bow)
	}
	if l.From != u.Lo {
		return k.Reversed()
	}
	return k
}

// Hop returns the curve of a path's i-th hop, in the path's direction, unless the path is stale.
func (r *Router) Hop(p trace.Path, i int) (geom.Curve, bool) {
	l := r.ofHop(p, i)
	if l == nil {
		return geom.Curve{}, false
	}
	k := r.Lane(l, l.laneOf(p.Hops[i].Copy))
	if l.From != p.Nodes[i] {
		k = k.Reversed()
	}
	return k, true
}

// laneGap is the distance between the middles of a bundle's neighbouring lanes.
func (r *Router) laneGap(u *Bundle) float64 {
	length := r.fig.Discs[u.Hi].At.Sub(r.fig.Discs[u.Lo].At).Length()
	gap := geom.Clamp(length*0.1, r.fig.Radius*0.6, r.fig.Radius*1.1)
	return gap * min(1, math.Sqrt(3/float64(max(u.Lanes, 1))), 12/float64(max(u.Lanes, 1)))
}

// Bowed joins two rims by a curve whose middle is fan+bow to the left of the
// straight way. The fan also spreads the ends, so that arrowheads stay apart.
func Bowed(from, to geom.Disc, fan, bow float64) geom.Curve {
	chord := to.At.Sub(from.At)
	length, along := chord.Length(), chord.Unit()
	if fan == 0 && bow == 0 || length == 0 {
		return geom.Segment(from.At.Step(along, min(from.R, length/2)), to.At.Step(along, -min(to.R, length/2)))
	}
	left := along.Left()
	slope := 2*fan/min(length/2, 1.35*(from.R+to.R)) + 3.4*bow/length
	a := from.At.Step(along.Step(left, slope).Unit(), from.R)
	d := to.At.Step(along.Scale(-1).Step(left, slope).Unit(), to.R)
	lift := (fan + bow - a.Towards(d, 0.5).Sub(from.At).Dot(left)) / 0.75
	return geom.Curve{A: a, B: a.Towards(d, 0.29).Step(left, lift), C: a.Towards(d, 0.71).Step(left, lift), D: d}
}

// loop returns the n-th of the loops that nest on one side of a node.
func loop(s geom.Disc, out geom.Point, n int) geom.Curve {
	nest := 3 * math.Log1p(float64(n)/3)
	spread, reach := 0.42+0.14*nest, (s.R*0.75+3)*(2.6+1.15*nest)
	leave, enter := out.Step(out.Left(), spread).Unit(), out.Step(out.Left(), -spread).Unit()
	a, d := s.At.Step(leave, s.R), s.At.Step(enter, s.R)
	return geom.Curve{A: a, B: a.Step(leave, reach).Step(out.Left(), reach*0.12), C: d.Step(enter, reach).Step(out.Left(), -reach*0.12), D: d}
}

// InView reports whether any of a link may be within a box.
func (r *Router) InView(l *Link, view geom.Box) bool {
	if l.crowdedOut {
		return false
	}
	u := &r.Bundles[l.bundle]
	reach := r.fig.Radius
	if u.Lanes > 1 || u.demands > 0 || u.bow != 0 || u.Lo == u.Hi {
		reach = r.fig.Radius*float64(8+u.Lanes+u.demands) + math.Abs(u.bow) + math.Abs(u.arch)
	}
	from, to := r.fig.Discs[l.From].At, r.fig.Discs[l.To].At
	return from.Box().With(to).Grown(reach).Overlaps(view)
}

// LinkOf returns the link of a target, or nil.
func (r *Router) LinkOf(t figure.Target) *Link {
	if t.Kind == figure.Offer && within(t.Index, len(r.fig.Frame.Gains)) {
		return r.OfItem(r.fig.Frame.Gains[t.Index].Item)
	}
	if t.Kind == figure.Added && within(t.Index, len(r.fig.Frame.Held)) {
		return r.OfItem(r.fig.Frame.Held[t.Index].Item)
	}
	return r.Listed(t)
}

// Barred reports whether a link is a candidate that cannot be bought, or is ruled out.
func (r *Router) Barred(l *Link) bool {
	in := r.fig.Instance
	return l.RuledOut || l.Kind == figure.Candidate && !problem.Buyable(in, problem.CandidateItem(in, l.Index))
}

// Locate returns the disc of a node or a handle, or the middle of a link, unless the target is stale.
func (r *Router) Locate(t figure.Target) (geom.Disc, bool) {
	switch l := r.LinkOf(t); {
	case l != nil:
		return geom.Disc{At: r.Lane(l, l.Lanes()/2).At(0.5)}, true
	case t.Kind == figure.Node && r.fig.IsNode(t.Index):
		return r.fig.Discs[t.Index], true
	case t.Kind == figure.Note && t.Index >= 0 && t.Index < len(r.fig.Cards):
		return geom.Disc{At: r.fig.Camera.Project(r.fig.Cards[t.Index].X, r.fig.Cards[t.Index].Y)}, true
	case t.Kind == figure.Handle && r.fig.IsNode(t.Index):
		return geom.Disc{At: r.fig.HandleAt(t.Index), R: figure.HandleRadius}, true
	default:
		return geom.Disc{}, false
	}
}
