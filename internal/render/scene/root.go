package scene

import (
	"math"
	"slices"

	"wellspring/core/model"
)

// The root of the reduction stands above a drawing of a few nodes, joined to
// the sources by curves. In a larger one a source has a stub of its own.
const (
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
	return in.Problem != model.Augmentation && len(in.Nodes) <= fewNodes
}

func (b *Builder) placeRoot() {
	in, f := b.in, b.in.Frame
	awaited := hasRoot(in.Instance) && len(f.Received) > 0 && len(f.Short) == 0 && in.Instance.MaxDemand() > 0 // a run has begun
	b.root.shown = hasRoot(in.Instance) && !in.Plain && in.Camera.Height >= rootMinHeight && b.radius >= b.ringed &&
		len(b.spots) > 0 && (len(f.Held)+len(f.Gains)+len(f.Fresh) > 0 || awaited)
	if b.root.shown { // it comes closer rather than leave the view
		y := clamp(24, b.extent.lo.y-rootRise, b.extent.lo.y-rootRise*0.65)
		b.root.spot = spot{point{b.extent.centre().x, y}, 14}
	}
}

// drawRoot draws the root, or the stubs that stand for its edges.
func (b *Builder) drawRoot() {
	if b.in.Plain || b.augmenting() {
		return
	}
	if s := b.root.spot; b.root.shown && b.view.grown(s.r).holds(s.at) {
		b.pen(discLayer, Style{Fill: b.pal.Panel, Stroke: b.pal.Accent, Width: 1.4}).diamond(s.at, s.r)
		b.space.occupy(s)
	}
	for v := range b.status {
		if st := &b.status[v]; st.source && !b.joinsRoot(v) && b.visible(v) && (b.news(v) || b.small() && b.radius >= numbersRadius) {
			b.drawStub(v)
		}
	}
}

func (b *Builder) joinsRoot(v int) bool {
	return b.root.shown && b.status[v].source && (len(b.in.Frame.Held) <= rootSources || b.news(v))
}

// drawStub draws a source's edge from a root of its own, on its freest side, if any has room.
func (b *Builder) drawStub(v int) {
	ways := [...]point{{0, -1}, {-0.707, -0.707}, {0.707, -0.707}, {-1, 0}, {1, 0}, {-0.707, 0.707}, {0.707, 0.707}}
	s, best, least := b.spots[v], ways[0], math.Inf(1)
	length := b.weight(14, 8)
	for _, way := range ways {
		if cost := b.space.cost(boxAround(s.at.step(way, s.r+length), point{11, 11})); cost < least {
			best, least = way, cost
		}
	}
	if least >= 4 && !b.news(v) {
		return
	}
	k := segment(s.at.step(best, s.r+length), s.at.step(best, s.r))
	b.feeds = append(b.feeds, feed{v, k})
	style := Style{Stroke: b.quiet(b.pal.met), Width: 1.3}
	if b.news(v) {
		style, k = b.newFeedStyle(), k.until(b.arrival())
	}
	b.drawLane(k, look{line: b.pen(boughtLayer, style)})
	b.fill(boughtLayer, style.Stroke).diamond(k.a, b.weight(4.5, 3))
	b.space.occupy(spot{k.a, 4})
}

// feed is the edge from the root to a source, as it was drawn.
type feed struct {
	source int
	curve
}

func (b *Builder) newFeedStyle() Style { return Style{Stroke: b.pal.Accent, Width: b.weight(2.2, 1.6)} }

// drawRootEdges joins the root to the sources. Its curves go round the
// captions, so that these stay where they are from step to step.
func (b *Builder) drawRootEdges() {
	if !b.root.shown {
		return
	}
	from := spot{b.root.at, b.root.r - 2}
	for v, s := range b.spots {
		if !b.joinsRoot(v) {
			continue
		}
		outwards := math.Copysign(s.at.sub(from.at).length()*0.1, s.at.x-from.at.x)
		k := bowed(from, s, 0, b.bestArch(from, s, outwards, b.tags, 1, 1.6, 0.4, 2.2, -0.3, -0.9, 2.8, -1.4, -1.9, 3.4))
		b.feeds = append(b.feeds, feed{v, k})
		style := Style{Stroke: b.quiet(b.pal.Accent.mix(b.pal.Paper, 0.45)), Width: 1.2, Dash: 4, Gap: 4}
		if b.news(v) {
			b.labelFeed(v, k)
			style, k = b.newFeedStyle(), k.until(b.arrival())
		}
		b.drawUnderCaptions(k, b.arrowLook(rootLayer, style))
	}
}

// drawUnderCaptions draws a curve with a break wherever a caption is in its way.
func (b *Builder) drawUnderCaptions(k curve, with look) {
	steps := clamp(math.Ceil(k.length()/3), 1, 400)
	from := 0.0
	for i := 1.0; i < steps; i++ {
		at := k.at(i / steps)
		if !slices.ContainsFunc(b.tags, func(t tag) bool { return t.node > 0 && t.at.holds(at) }) {
			continue
		}
		if i-from > 2 {
			b.drawLane(k.until((i-1)/steps).from(from/(i-1)), look{line: with.line})
		}
		from = i + 1
	}
	b.drawLane(k.from(from/steps), with)
}

// labelFeed says how many edges a new curve from the root stands for.
func (b *Builder) labelFeed(v int, k curve) {
	if copies := b.in.Instance.Supply(v); copies > 1 && copies != model.Inf && b.arrival() > 0.6 {
		b.placeOn(pill(b.spell(phrase{form: offerForm, cost: -1, a: copies}), b.pal.Accent, b.pal.Paper, b.pal.Accent, true), k)
	}
}
