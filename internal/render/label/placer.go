package label

import (
	"math"
	"slices"

	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
)

// tag is up to three lines of text, bare or on a pill, that needs a place.
type tag struct {
	lines    [3]paint.Label // only Text, Size, Colour and Bold are set; any may be empty
	pill     paint.Style    // zero for bare text
	filled   float64        // the share of the pill that is shaded, as a meter
	node     int            // the node whose caption it is, plus one
	complete bool           // it has all of that node's numbers

	frame geom.Box  // its place
	owner geom.Disc // the node that a pill points to, if it has a radius
	align paint.Align
}

const leading = 1.18 // a line's height, in font sizes

// measure sets the lines' widths and returns the tag's size. A caption's first line
// gets the room that it would need in bold, so that turning bold does not move it.
func (t *tag) measure() geom.Point {
	var size geom.Point
	for i := range t.lines {
		if l := &t.lines[i]; l.Text != "" {
			l.Width = paint.TextWidth(l.Text, l.Size)
			if l.Bold || i == 0 && t.node > 0 {
				l.Width *= paint.BoldWidth
			}
			size = geom.Pt(max(size.X, l.Width), size.Y+l.Size*leading)
		}
	}
	if t.pill != (paint.Style{}) {
		size = geom.Pt(max(size.X+8, size.Y+4), size.Y+4)
	}
	return size
}

// pill makes a tag with small text in a rounded frame.
func pill(text string, ink, face, rim paint.Colour, bold bool) tag {
	return tag{lines: [3]paint.Label{{Text: text, Size: 11, Colour: ink, Bold: bold}}, pill: paint.Style{Fill: face, Stroke: rim, Width: 1}}
}

// baseline is where text stands so that its digits are centred on a height.
func baseline(middle, size float64) float64 { return middle + size*0.355 }

// placer finds places for tags greedily: each in turn takes the best of a few
// positions that are still free, and is left out if there is none.
type placer struct {
	*figure.Figure
	*paint.Sheet
	Space Space
	tags  []tag
	lines int // of text in tags
}

// full reports whether the picture has as much text as it may.
func (p *placer) full() bool { return p.lines+len(p.Labels) >= mostLabels }

// outer is the disc that a node's tags stand round. Tags always leave room for a
// highlight, so the disc grows only for marks that stand out further than that.
func (p *placer) outer(v int) geom.Disc {
	return geom.Disc{At: p.Discs[v].At, R: p.Discs[v].R + max(0, p.Space.reach[v]+2-p.GlowWidth())}
}

// side is a place for a tag round a node.
type side struct {
	way     geom.Point // -1, 0 or 1 along each axis
	penalty float64    // 0 for the side that is liked best
}

// The sides for captions and for badges. Both leave the upper right to the handle if they can.
var (
	captionSides = []side{{geom.Pt(0, 1), 0}, {geom.Pt(0, -1), 1}, {geom.Pt(1, 0), 1.5}, {geom.Pt(-1, 0), 1.5},
		{geom.Pt(1, 1), 2}, {geom.Pt(-1, 1), 2}, {geom.Pt(-1, -1), 2.5}, {geom.Pt(1, -1), 3.5}}
	badgeSides = []side{{geom.Pt(0, -1), 0}, {geom.Pt(-1, -1), 3}, {geom.Pt(1, -1), 4}, {geom.Pt(1, 0), 5}, {geom.Pt(-1, 0), 5},
		{geom.Pt(0, 1), 6}, {geom.Pt(1, 1), 7}, {geom.Pt(-1, 1), 7}}
)

// of is the box of a given size on this side of a disc, at a gap from it.
func (s side) of(disc geom.Disc, gap float64, size geom.Point) geom.Box {
	reach := disc.R + gap
	if s.way.X != 0 && s.way.Y != 0 {
		reach *= 0.74
	}
	return geom.BoxAround(disc.At.Add(geom.Pt(s.way.X*(reach+size.X/2), s.way.Y*(reach+size.Y/2))), size)
}

// placeBeside puts a tag on the free side of a node that has the least penalty, if
// that is below a tolerance. Each cell of a line that it would cover counts 1.
func (p *placer) placeBeside(t tag, disc geom.Disc, sides []side, tolerance float64) bool {
	size, best, found := t.measure(), tolerance, false
	further := []float64{0, 7, 18} // extra gaps to try; only a pill, which has a line to its node, may stand far off
	if t.pill == (paint.Style{}) {
		further = further[:2]
		if len(p.Discs) > figure.FewNodes {
			further = further[:1] // further away, it might be any node's
		}
	}
	for _, extra := range further {
		for _, s := range sides {
			cost := s.penalty + extra*0.7
			if cost >= best {
				continue
			}
			at := s.of(disc, p.GlowWidth()+extra, size)
			cost += p.Space.Penalty(at)
			if cost >= best {
				continue
			}
			cost += p.ambiguity(at, disc)
			if cost < best {
				best, found, t.frame = cost, true, at
				t.align = [...]paint.Align{paint.End, paint.Middle, paint.Start}[int(s.way.X)+1]
			}
		}
	}
	if found {
		t.owner = disc
		p.keep(t)
	}
	return found
}

// ambiguity is the penalty for a tag being so near other nodes that it might be taken for theirs.
func (p *placer) ambiguity(at geom.Box, owner geom.Disc) (cost float64) {
	const near = 14
	if p.Small() {
		for _, s := range p.Discs {
			if s.At != owner.At {
				cost += max(0, near+s.R-at.Distance(s.At)) * 0.8
			}
		}
	}
	return cost
}

// placeOn puts a tag on a curve, as near the middle as it is free and off other lines.
func (p *placer) placeOn(t tag, k geom.Curve) bool {
	size, best := t.measure(), math.Inf(1)
	if k.Length() < size.Y+8 {
		return false
	}
	for i, place := range [...]float64{0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2} {
		at := geom.BoxAround(k.At(place), size)
		if cost := p.Space.Penalty(at) + float64(i)*1.2; cost < best {
			best, t.frame = cost, at
		}
	}
	if math.IsInf(best, 1) {
		return false
	}
	p.keep(t)
	return true
}

// keep adds a tag that has its place. Small nodes' tags keep further apart, which thins them out.
func (p *placer) keep(t tag) {
	margin := 2.0
	if t.pill == (paint.Style{}) {
		margin = geom.Lerp(16, 3.5, geom.Clamp((p.Radius-figure.MinRadius)/6, 0, 1))
	}
	p.Space.Take(t.frame.Grown(margin))
	p.tags = append(p.tags, t)
	for i := range t.lines {
		if t.lines[i].Text != "" {
			p.lines++
		}
	}
}

// uncover removes the tags that a box overlaps.
func (p *placer) uncover(over geom.Box) {
	p.tags = slices.DeleteFunc(p.tags, func(t tag) bool { return t.frame.Overlaps(over) })
}

// drawTags puts the tags that found a place on the sheet.
func (p *placer) drawTags() {
	for i := range p.tags {
		t := &p.tags[i]
		x, y := [...]float64{paint.Middle: t.frame.Centre().X, paint.Start: t.frame.Min.X, paint.End: t.frame.Max.X}[t.align], t.frame.Min.Y
		bare := t.pill == paint.Style{}
		halo := bare && (p.Grid || p.Space.lined(t.frame)) // only where needed: it is slow to paint, and hides a region's tint
		if !bare {
			p.Pen(paint.TagLayer, t.pill).RoundedBox(t.frame, p.corner(t))
			p.drawPointer(t)
			if t.filled > 0 {
				p.drawMeter(t)
			}
			x, y, t.align = t.frame.Centre().X, y+2, paint.Middle
		}
		for _, l := range t.lines {
			if l.Text != "" {
				l.X, l.Y, l.Align, l.Halo = x, baseline(y+l.Size*leading/2, l.Size), t.align, halo
				p.Labels = append(p.Labels, l)
				y += l.Size * leading
			}
		}
	}
}

// corner is the radius of a pill's corners. Beside regions no pill is a circle, which would be taken for a key.
func (p *placer) corner(t *tag) float64 {
	size := t.frame.Size()
	if len(p.Frame.Regions) > 0 && size.X < 1.4*size.Y {
		return 3
	}
	return min(size.Y/2, 9)
}

// drawPointer joins a pill to its node by a short line.
func (p *placer) drawPointer(t *tag) {
	if t.owner.R == 0 {
		return
	}
	from := t.frame.Grown(-min(t.frame.Size().Y/2, 9)).Nearest(t.owner.At)
	p.Stroke(paint.PointerLayer, t.pill.Stroke, 1.3).Polyline(from, t.owner.At.Step(from.Sub(t.owner.At).Unit(), t.owner.R))
}

// placeOver puts a tag under a node that is in view, over whatever is there.
func (p *placer) placeOver(t tag, disc geom.Disc) {
	if !p.View.Contains(disc.At) {
		return
	}
	size := t.measure()
	centre := captionSides[0].of(disc, 7, size).Centre()
	if centre.Y+size.Y/2 > p.View.Max.Y {
		centre = captionSides[1].of(disc, 7, size).Centre()
	}
	centre.X = geom.Clamp(centre.X, size.X/2+1, p.View.Max.X-size.X/2-1)
	t.frame, t.owner = geom.BoxAround(centre, size), disc
	p.uncover(t.frame)
	p.Labels = slices.DeleteFunc(p.Labels, func(l paint.Label) bool {
		return t.frame.Overlaps(geom.BoxAround(geom.Pt(l.X, l.Y-l.Size/3), geom.Pt(l.Width, l.Size)))
	})
	p.keep(t)
}
