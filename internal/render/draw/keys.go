package draw

import (
	"math"

	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/label"
	"wellspring/internal/render/paint"
)

// mostKeys is the most numbers that a picture's regions get, besides those that are lit.
const mostKeys = 48

// Number puts the key of each region in a dot on its outline, where there is room. In a drawing
// of a few nodes, whose captions all find a place, it then steers those off the outlines.
func (r *Regions) Number(lb *label.Labeller) {
	tried := 0
	for i := range r.loops {
		l := &r.loops[i]
		if tried >= mostKeys && !r.isLit(*l) || l.key == 0 || l.boundary || !r.corners(*l).Clockwise() {
			continue
		}
		tried++
		l.dot = r.placeDot(i, lb.KeyRadius(l.key))
		if l.dot.R > 0 {
			r.Pen(paint.KeyLayer, paint.Style{Fill: r.KeyColour(l.key), Stroke: r.Palette.Paper, Width: 1}).Circle(l.dot.At, l.dot.R)
			lb.Key(l.key, l.dot)
		}
	}
	for _, l := range r.loops {
		if l.key != 0 && len(r.Discs) <= figure.FewNodes {
			r.Space.Cross(r.corners(l))
		}
	}
}

// placeDot finds the place on a loop that is clearest of links and other outlines, and
// nearest its upper left. The disc is empty if no place is free.
func (r *Regions) placeDot(index int, radius float64) (dot geom.Disc) {
	const tries = 40
	corners, best := r.corners(r.loops[index]), math.Inf(1)
	bounds := geom.Bounds(corners...)
	for i := 0; i < len(corners); i += len(corners)/tries + 1 {
		outward := corners[(i+1)%len(corners)].Sub(corners[i]).Unit().Left()
		for _, shift := range [2]float64{0, radius - 1} { // a line that hugs a node only touches its dot
			at := corners[i].Step(outward, shift)
			cost := shift*0.3 + 6*at.Sub(bounds.Min).Length()/max(bounds.Size().Length(), 1) +
				r.Space.Penalty(at.Box().Grown(radius*0.9))
			if cost < best {
				cost += r.confusion(index, geom.Disc{At: at, R: radius + 3})
			}
			if cost < best {
				best, dot = cost, geom.Disc{At: at, R: radius}
			}
		}
	}
	return dot
}

// confusion is the penalty for the outlines of other keys that run through a loop's dot.
func (r *Regions) confusion(index int, dot geom.Disc) (cost float64) {
	for _, l := range r.loops {
		if l.key != r.loops[index].key && l.bounds.Grown(dot.R).Contains(dot.At) {
			least := dot.R * dot.R
			for _, p := range r.corners(l) { // they are close enough together to stand for the line
				if way := p.Sub(dot.At); way.Dot(way) < least {
					least = way.Dot(way)
				}
			}
			cost += 1.5 * (dot.R - math.Sqrt(least))
		}
	}
	return cost
}
