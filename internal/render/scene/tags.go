package scene

import (
	"math"
	"slices"
)

// tag is up to three lines of text, bare or on a pill, that needs a place.
type tag struct {
	lines    [3]Label // only Text, Size, Colour and Bold are set; any may be empty
	pill     Style    // zero for bare text
	node     int      // the node whose caption it is, plus one
	complete bool     // it has all of that node's numbers

	at    box
	owner spot // the node that a pill points to, if it has a radius
	align Align
}

const leading = 1.18 // a line's height, in font sizes

// size leaves the first line room to be bold, so that turning bold does not move it.
func (t *tag) size() point {
	var size point
	for i := range t.lines {
		if l := &t.lines[i]; l.Text != "" {
			l.Width = TextWidth(l.Text, l.Size)
			if l.Bold || i == 0 && t.node > 0 {
				l.Width *= boldness
			}
			size = point{max(size.x, l.Width), size.y + l.Size*leading}
		}
	}
	if t.pill != (Style{}) {
		size = point{max(size.x+8, size.y+4), size.y + 4}
	}
	return size
}

// side is a place for a tag round a node.
type side struct {
	way     point // -1, 0 or 1 along each axis
	dislike float64
}

// The sides for captions and for badges. Both leave the upper right to the handle if they can.
var (
	captionSides = []side{{point{0, 1}, 0}, {point{0, -1}, 1}, {point{1, 0}, 1.5}, {point{-1, 0}, 1.5},
		{point{1, 1}, 2}, {point{-1, 1}, 2}, {point{-1, -1}, 2.5}, {point{1, -1}, 3.5}}
	badgeSides = []side{{point{0, -1}, 0}, {point{-1, -1}, 3}, {point{1, -1}, 4}, {point{1, 0}, 5}, {point{-1, 0}, 5},
		{point{0, 1}, 6}, {point{1, 1}, 7}, {point{-1, 1}, 7}}
)

func (s side) of(disc spot, gap float64, size point) box {
	reach := disc.r + gap
	if s.way.x != 0 && s.way.y != 0 {
		reach *= 0.74
	}
	return boxAround(disc.at.add(point{s.way.x * (reach + size.x/2), s.way.y * (reach + size.y/2)}), size)
}

// placeBeside puts a tag on the best free side of a node, if there is one at
// which it covers at most a given length of lines, in cells.
func (b *Builder) placeBeside(t tag, disc spot, sides []side, tolerance float64) bool {
	size, best, found := t.size(), tolerance, false
	further := []float64{0, 7, 18} // only a pill has a line to its node
	if t.pill == (Style{}) {
		further = further[:2]
		if len(b.spots) > fewNodes {
			further = further[:1] // further away, it might be any node's
		}
	}
	for _, extra := range further {
		for _, s := range sides {
			cost := s.dislike + extra*0.7
			if cost >= best {
				continue
			}
			at := s.of(disc, b.glowWidth()+extra, size)
			if cost += b.space.cost(at); cost >= best {
				continue
			}
			if cost += b.rivalry(at, disc); cost < best {
				best, found, t.at = cost, true, at
				t.align = [...]Align{End, Middle, Start}[int(s.way.x)+1]
			}
		}
	}
	if found {
		t.owner = disc
		b.keep(t)
	}
	return found
}

// rivalry weighs the nodes of a small drawing that a tag is so near that it might be taken for theirs.
func (b *Builder) rivalry(at box, owner spot) (cost float64) {
	const near = 14
	if b.small() {
		for _, s := range b.spots {
			if s.at != owner.at {
				cost += max(0, near+s.r-at.distance(s.at)) * 0.8
			}
		}
	}
	return cost
}

// placeOn puts a tag on a curve, as near the middle as it is free and off other lines.
func (b *Builder) placeOn(t tag, k curve) bool {
	size, best := t.size(), math.Inf(1)
	if k.length() < size.y+8 {
		return false
	}
	for i, place := range [...]float64{0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2} {
		at := boxAround(k.at(place), size)
		if cost := b.space.cost(at) + float64(i)*1.2; cost < best {
			best, t.at = cost, at
		}
	}
	if math.IsInf(best, 1) {
		return false
	}
	b.keep(t)
	return true
}

// keep adds a tag that has its place. Small nodes' tags keep further apart, which thins them out.
func (b *Builder) keep(t tag) {
	margin := 2.0
	if t.pill == (Style{}) {
		margin = lerp(16, 3.5, clamp((b.radius-minRadius)/6, 0, 1))
	}
	b.space.take(t.at.grown(margin))
	b.tags = append(b.tags, t)
	for i := range t.lines {
		if t.lines[i].Text != "" {
			b.lines++
		}
	}
}

// uncover removes the tags that a box overlaps.
func (b *Builder) uncover(over box) {
	b.tags = slices.DeleteFunc(b.tags, func(t tag) bool { return t.at.meets(over) })
}

func (b *Builder) drawTags() {
	for i := range b.tags {
		t := &b.tags[i]
		x, y := [...]float64{Middle: t.at.centre().x, Start: t.at.lo.x, End: t.at.hi.x}[t.align], t.at.lo.y
		bare := t.pill == Style{}
		halo := bare && (b.in.Grid || b.space.lined(t.at)) // it is slow to paint, and blots a tinted ground
		if !bare {
			b.pen(tagLayer, t.pill).rounded(t.at, min(t.at.size().y/2, 9))
			b.drawPointer(t)
			x, y, t.align = t.at.centre().x, y+2, Middle
		}
		for _, l := range t.lines {
			if l.Text != "" {
				l.X, l.Y, l.Align, l.Halo = x, baseline(y+l.Size*leading/2, l.Size), t.align, halo
				b.scene.Labels = append(b.scene.Labels, l)
				y += l.Size * leading
			}
		}
	}
}

// drawPointer joins a pill to its node by a short line.
func (b *Builder) drawPointer(t *tag) {
	if t.owner.r == 0 {
		return
	}
	from := t.at.grown(-min(t.at.size().y/2, 9)).nearest(t.owner.at)
	b.stroke(pointerLayer, t.pill.Stroke, 1.3).polyline(from, t.owner.at.step(from.sub(t.owner.at).unit(), t.owner.r))
}

// baseline is where text stands so that its digits are centred on a height.
func baseline(middle, size float64) float64 { return middle + size*0.355 }
