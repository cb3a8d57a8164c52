package scene

import (
	"math"

	"wellspring/core/model"
)

// The root of the reduction stands above a small drawing, joined to the
// sources by curves. On a larger one each source has a stub of its own.
const (
	rootNodes     = 24  // the most nodes of such a drawing
	rootSources   = 10  // the most sources that get curves
	rootRise      = 84  // from the top node up to the root
	rootMinHeight = 260 // of a view that has room for it
)

// root is the node s from which source location's added edges start.
type root struct {
	spot
	shown bool
}

func hasRoot(in *model.Instance) bool {
	return in.Problem != model.Augmentation && len(in.Nodes) <= rootNodes
}

func (b *Builder) placeRoot() {
	in, f := b.in, b.in.Frame
	b.root.shown = hasRoot(in.Instance) && !in.Plain && in.Camera.Height >= rootMinHeight && b.radius >= ringRadius &&
		len(b.spots) > 0 && len(f.Held)+len(f.Gains)+len(f.Fresh) > 0
	if !b.root.shown {
		return
	}
	bounds := noBox()
	for _, s := range b.spots {
		bounds = bounds.with(s.at)
	}
	// It comes closer rather than leave the view.
	y := clamp(24, bounds.lo.y-rootRise, bounds.lo.y-rootRise*0.65)
	b.root.spot = spot{point{bounds.centre().x, y}, 14}
}

func (b *Builder) hasStub(v int) bool {
	return !b.root.shown || len(b.in.Frame.Held) > rootSources && !b.status[v].fresh
}

var stubWays = [...]point{{0, -1}, {-0.707, -0.707}, {0.707, -0.707}, {-1, 0}, {1, 0}, {-0.707, 0.707}, {0.707, 0.707}}

// turnStub moves a source's stub to its freest side, and reports whether any side has room.
func (b *Builder) turnStub(v int) bool {
	s, least := b.spots[v], math.Inf(1)
	for i, way := range stubWays {
		tip := boxAround(s.at.step(way, s.r+b.weight(13, 9)), point{11, 11})
		if cost := b.space.cost(tip); cost < least {
			least, b.status[v].stub = cost, uint8(i)
		}
	}
	return least < 4
}

// rootEdge returns the curve by which the root feeds a source, and whether that is a stub.
func (b *Builder) rootEdge(v int) (k curve, stub bool) {
	s := b.spots[v]
	if b.hasStub(v) {
		way := stubWays[b.status[v].stub]
		return segment(s.at.step(way, s.r+b.weight(14, 8)), s.at.step(way, s.r)), true
	}
	bow := s.at.sub(b.root.at).length() * 0.11
	if s.at.x < b.root.at.x {
		bow = -bow
	}
	from := spot{b.root.at, b.root.r - 2}
	bows := make([]float64, 0, 9)
	for _, times := range [...]float64{1, 0, -1, 1.8, -1.8, 2.6, -2.6, 3.4, -3.4} {
		if !b.alongLink(v, bowed(from, s, 0, times*bow).d) {
			bows = append(bows, times*bow)
		}
	}
	if len(bows) > 0 {
		bow = clearBow(b.spots, from, s, 8, bows...)
	}
	return bowed(from, s, 0, bow), false
}

// alongLink reports whether a link leaves node v near a point of its rim.
func (b *Builder) alongLink(v int, rim point) bool {
	const cosine = 0.94 // of 20 degrees
	at := b.spots[v].at
	for i := range b.bundles {
		u := &b.bundles[i]
		if u.lo != u.hi && (u.lo == v || u.hi == v) && b.spots[u.lo+u.hi-v].at.sub(at).unit().dot(rim.sub(at).unit()) > cosine {
			return true
		}
	}
	return false
}

func (b *Builder) drawRoot() {
	if b.in.Plain || b.augmenting() {
		return
	}
	pale := b.quiet(b.pal.Accent.mix(b.pal.Paper, 0.55))
	for v := range b.status {
		st := &b.status[v]
		if !st.source || !b.root.shown && (!b.visible(v) || b.spots[v].r < ringRadius+1.5 && !st.fresh) {
			continue
		}
		if b.hasStub(v) && !b.turnStub(v) && !st.fresh {
			continue
		}
		k, stub := b.rootEdge(v)
		style := Style{Stroke: pale, Width: 1.2, Dash: 4, Gap: 4}
		switch {
		case st.fresh:
			style, k = Style{Stroke: b.pal.Accent, Width: b.weight(2.2, 1.6)}, k.until(b.arrival())
		case stub:
			style = Style{Stroke: b.pal.met, Width: 1.3}
		}
		if stub {
			b.drawLane(k, look{line: b.pen(boughtLayer, style)})
			b.fill(boughtLayer, style.Stroke).diamond(k.a, b.weight(4.5, 3))
			b.space.occupy(spot{k.a, 4})
		} else {
			b.drawLane(k, b.arrowLook(rootLayer, style))
		}
	}
	if s := b.root.spot; b.root.shown && b.view.grown(s.r).holds(s.at) {
		b.pen(discLayer, Style{Fill: b.pal.Panel, Stroke: b.pal.Accent, Width: 1.4}).diamond(s.at, s.r)
		b.space.occupy(s)
	}
}
