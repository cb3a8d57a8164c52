package route

import (
	"math"

	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/internal/scratch"
)

// routeBundles bends the bundles of a small drawing round the nodes in their way,
// by trying a few bows for each in O(n) time. It also arches the demands and turns the loops.
func (r *Router) routeBundles() {
	small := r.fig.Small() && len(r.Bundles) <= 5*figure.SmallDrawing
	for i := range r.Bundles {
		u := &r.Bundles[i]
		u.bow = 0
		if u.Lo == u.Hi || !small && u.demands == 0 {
			continue
		}
		lo, hi, radius := r.fig.Discs[u.Lo], r.fig.Discs[u.Hi], r.fig.Radius
		half := float64(max(u.Lanes-1, 0)) / 2 * r.laneGap(u)
		if small && u.Lanes > 0 {
			bows := [11]float64{}
			for j, size := range [...]float64{radius * 0.9, radius*1.7 + half, radius*2.6 + half, radius*3.6 + half, radius*4.8 + half} {
				bows[2*j+1], bows[2*j+2] = size, -size
			}
			u.bow = ClearBow(r.fig.Discs, lo, hi, half+1, bows[:]...)
		}
		u.arch = math.Abs(u.bow) + half + max(min(hi.At.Sub(lo.At).Length()*0.13, 4*radius), 1.3*radius)
		if small && u.demands > 0 {
			u.arch = r.BestArch(lo, hi, u.arch, nil, 1, -1, 1.5, -1.5, 2.1, -2.1)
		}
	}
	if r.loops {
		r.turnLoops()
	}
}

// clearance is the least room between some nodes and a bowed curve that passes them.
func clearance(nodes []geom.Disc, from, to geom.Disc, bow float64) float64 {
	chord := to.At.Sub(from.At)
	length, along, room := chord.Length(), chord.Unit(), math.Inf(1)
	for _, s := range nodes {
		offset := s.At.Sub(from.At)
		if at := offset.Dot(along); at > from.R+s.R && at < length-to.R-s.R {
			room = min(room, math.Abs(offset.Dot(along.Left())-4*bow*at/length*(1-at/length))-s.R*1.12)
		}
	}
	return room
}

// ClearBow returns the first of some bows with which a curve between two discs
// passes all the nodes at a margin, or else the one that comes closest to it.
func ClearBow(nodes []geom.Disc, from, to geom.Disc, margin float64, bows ...float64) float64 {
	length := to.At.Sub(from.At).Length()
	best, widest := bows[0], math.Inf(-1)
	for i, bow := range bows {
		if i > 0 && math.Abs(bow) > length*0.33 {
			break
		}
		room := clearance(nodes, from, to, bow)
		if room >= margin {
			return bow
		}
		if room > widest+2 {
			best, widest = bow, room
		}
	}
	return best
}

// BestArch returns the best of some multiples of a bow, for a curve that is no
// edge of the graph. It penalises running into nodes, edges and labels, straying
// far outside the drawing, and coming late in the list. Each multiple takes O(n + m) time.
func (r *Router) BestArch(from, to geom.Disc, bow float64, labels []geom.Box, multiples ...float64) float64 {
	const pieces = 10
	limits := r.fig.Extent.With(from.At).Grown(2.6 * r.fig.Radius)
	best, least := bow, math.Inf(1)
	for i, times := range multiples {
		k := Bowed(from, to, 0, times*bow)
		cost := 0.8*float64(i) + 24*max(0, 0.7-clearance(r.fig.Discs, from, to, times*bow)/r.fig.Radius)
		if cost >= least {
			continue
		}
		var line [pieces + 1]geom.Point
		for j := range line {
			line[j] = k.At(float64(j) / pieces)
			cost += 12 * limits.Distance(line[j]) / r.fig.Radius
		}
		cost += r.clashes(line[:], from, to) + covered(line[:], labels)
		if cost < least {
			best, least = times*bow, cost
		}
	}
	return best
}

// clashes is the penalty for the edges that a polyline between two discs crosses,
// or runs along where it leaves a disc.
func (r *Router) clashes(line []geom.Point, from, to geom.Disc) (cost float64) {
	const cosine = 0.96                      // of 16 degrees
	listed := r.Links[:r.edges+r.Candidates] // the others come and go with the steps
	if len(listed) > 2*figure.SmallDrawing {
		return 0 // every curve would cross many
	}
	leaves := func(end geom.Disc, rim, p, q geom.Point) bool {
		return p == end.At && q.Sub(p).Unit().Dot(rim.Sub(p).Unit()) > cosine
	}
	first, last := line[0], line[len(line)-1]
	for i := range listed {
		p, q := r.fig.Discs[listed[i].From].At, r.fig.Discs[listed[i].To].At
		if p == q {
			continue
		}
		if leaves(from, first, p, q) || leaves(from, first, q, p) || leaves(to, last, p, q) || leaves(to, last, q, p) {
			cost += 9
		}
		for j := 1; j < len(line); j++ {
			if geom.SegmentsCross(line[j-1], line[j], p, q) {
				cost += 2.5
			}
		}
	}
	return cost
}

// covered is the penalty for the labels that a line runs through.
func covered(line []geom.Point, labels []geom.Box) (cost float64) {
	for _, l := range labels {
		for j := 1; j < len(line); j++ {
			if l.OverlapsSegment(line[j-1], line[j]) {
				cost += 11
				break
			}
		}
	}
	return cost
}

// turnLoops points each node's loops away from its other links.
func (r *Router) turnLoops() {
	r.pull = scratch.Zeroed(r.pull, len(r.fig.Discs))
	for _, u := range r.Bundles {
		if u.Lo != u.Hi {
			along := r.fig.Discs[u.Hi].At.Sub(r.fig.Discs[u.Lo].At).Unit()
			r.pull[u.Lo], r.pull[u.Hi] = r.pull[u.Lo].Add(along), r.pull[u.Hi].Sub(along)
		}
	}
	for i := range r.Bundles {
		u := &r.Bundles[i]
		u.out = geom.Pt(0, -0.2).Sub(r.pull[u.Lo]).Unit() // upwards when the links balance
	}
}
