package scene

import (
	"math"
	"slices"
)

// tag is one or two lines of text, bare or on a pill, that needs a place.
type tag struct {
	lines [2]Label // only Text, Size, Colour and Bold are set; either may be empty
	pill  Style    // zero for bare text
	node  int      // the node that it describes in full, plus one
	at    box
	owner spot // the node that a pill points to, if it has a radius
	align Align
}

const leading = 1.2 // a line's height, in font sizes

func (t *tag) size() point {
	var size point
	for i := range t.lines {
		if l := &t.lines[i]; l.Text != "" {
			l.Width = TextWidth(l.Text, l.Size)
			if l.Bold {
				l.Width *= 1.08
			}
			size = point{max(size.x, l.Width), size.y + l.Size*leading}
		}
	}
	if t.pill != (Style{}) {
		size = point{max(size.x+10, size.y+4), size.y + 4}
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
	size, best := t.size(), tolerance
	found := false
	near := b.glowWidth()
	for _, gap := range [2]float64{near, near + 7} {
		for _, s := range sides {
			dislike := s.dislike + (gap-near)*0.7
			if dislike >= best {
				continue
			}
			at := s.of(disc, gap, size)
			if cost := b.space.cost(at) + dislike; cost < best {
				best, found, t.at = cost, true, at
				t.align = [...]Align{End, Middle, Start}[int(s.way.x)+1]
			}
		}
		if len(b.spots) > smallDrawing && t.pill == (Style{}) {
			break // further away, it might be any node's
		}
	}
	if found {
		t.owner = disc
		b.keep(t)
	}
	return found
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
		if !bare {
			b.pen(tagLayer, t.pill).rounded(t.at, min(t.at.size().y/2, 9))
			b.drawPointer(t)
			x, y, t.align = t.at.centre().x, y+2, Middle
		}
		for _, l := range t.lines {
			if l.Text != "" {
				l.X, l.Y, l.Align, l.Halo = x, baseline(y+l.Size*leading/2, l.Size), t.align, bare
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
	core := t.at.grown(-min(t.at.size().y/2, 9))
	from := point{clamp(t.owner.at.x, core.lo.x, core.hi.x), clamp(t.owner.at.y, core.lo.y, core.hi.y)}
	b.stroke(pointerLayer, t.pill.Stroke, 1.3).polyline(from, t.owner.at.step(from.sub(t.owner.at).unit(), t.owner.r))
}

// baseline is where text stands so that its digits are centred on a height.
func baseline(middle, size float64) float64 { return middle + size*0.355 }
