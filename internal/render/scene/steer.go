package scene

import "math"

// steer bends the bundles of a small drawing round the nodes in their way,
// arches the demands, and turns loops away from their nodes' other links.
func (b *Builder) steer() {
	small := b.small() && len(b.bundles) <= 5*smallDrawing
	for i := range b.bundles {
		u := &b.bundles[i]
		u.bow = 0
		if u.lo == u.hi || !small && u.demands == 0 {
			continue
		}
		lo, hi, r := b.spots[u.lo], b.spots[u.hi], b.radius
		half := float64(max(u.lanes-1, 0)) / 2 * b.laneGap(u)
		if small && u.lanes > 0 {
			bows := [11]float64{}
			for j, size := range [...]float64{r * 0.9, r*1.7 + half, r*2.6 + half, r*3.6 + half, r*4.8 + half} {
				bows[2*j+1], bows[2*j+2] = size, -size
			}
			u.bow = clearBow(b.spots, lo, hi, half+1, bows[:]...)
		}
		u.arch = math.Abs(u.bow) + half + max(min(hi.at.sub(lo.at).length()*0.13, 4*r), 1.3*r)
		if small && u.demands > 0 {
			u.arch = b.bestArch(lo, hi, u.arch, nil, 1, -1, 1.5, -1.5, 2.1, -2.1)
		}
	}
	if b.loops {
		b.turnLoops()
	}
}

// clearance is the least room between some nodes and a bowed curve that passes them.
func clearance(nodes []spot, from, to spot, bow float64) float64 {
	chord := to.at.sub(from.at)
	length, along, room := chord.length(), chord.unit(), math.Inf(1)
	for _, s := range nodes {
		offset := s.at.sub(from.at)
		if at := offset.dot(along); at > from.r+s.r && at < length-to.r-s.r {
			room = min(room, math.Abs(offset.dot(along.left())-4*bow*at/length*(1-at/length))-s.r*1.12)
		}
	}
	return room
}

// clearBow returns the first of some bows with which a curve between two spots
// passes all the nodes at a margin, or else the one that comes closest to it.
func clearBow(nodes []spot, from, to spot, margin float64, bows ...float64) float64 {
	length := to.at.sub(from.at).length()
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

// bestArch returns the multiple of a bow with which a curve that is no edge
// lies best over a small drawing: clear of nodes, edges and some tags, not far
// outside the drawing, and otherwise as early in the list as it can be.
func (b *Builder) bestArch(from, to spot, bow float64, tags []tag, multiples ...float64) float64 {
	const pieces = 10
	limits := b.extent.with(from.at).grown(2.6 * b.radius)
	best, least := bow, math.Inf(1)
	for i, times := range multiples {
		k := bowed(from, to, 0, times*bow)
		cost := 0.8*float64(i) + 24*max(0, 0.7-clearance(b.spots, from, to, times*bow)/b.radius)
		if cost >= least {
			continue
		}
		var line [pieces + 1]point
		for j := range line {
			line[j] = k.at(float64(j) / pieces)
			cost += 12 * limits.distance(line[j]) / b.radius
		}
		if cost += b.clashes(line[:], from, to) + covered(line[:], tags); cost < least {
			best, least = times*bow, cost
		}
	}
	return best
}

// clashes weighs the edges that a line between two spots crosses, or follows from one of its ends.
func (b *Builder) clashes(line []point, from, to spot) (cost float64) {
	const cosine = 0.96                      // of 16 degrees
	listed := b.links[:b.edges+b.candidates] // the others come and go with the steps
	if len(listed) > 2*smallDrawing {
		return 0 // it cannot help meeting many
	}
	leaves := func(end spot, rim, p, q point) bool {
		return p == end.at && q.sub(p).unit().dot(rim.sub(p).unit()) > cosine
	}
	first, last := line[0], line[len(line)-1]
	for i := range listed {
		p, q := b.spots[listed[i].from].at, b.spots[listed[i].to].at
		if p == q {
			continue
		}
		if leaves(from, first, p, q) || leaves(from, first, q, p) || leaves(to, last, p, q) || leaves(to, last, q, p) {
			cost += 9
		}
		for j := 1; j < len(line); j++ {
			if crosses(line[j-1], line[j], p, q) {
				cost += 2.5
			}
		}
	}
	return cost
}

// covered weighs the tags that a line runs through.
func covered(line []point, tags []tag) (cost float64) {
	for i := range tags {
		for j := 1; j < len(line); j++ {
			if tags[i].at.cuts(line[j-1], line[j]) {
				cost += 11
				break
			}
		}
	}
	return cost
}

func (b *Builder) turnLoops() {
	b.pull = zeroed(b.pull, len(b.spots))
	for _, u := range b.bundles {
		if u.lo != u.hi {
			along := b.spots[u.hi].at.sub(b.spots[u.lo].at).unit()
			b.pull[u.lo], b.pull[u.hi] = b.pull[u.lo].add(along), b.pull[u.hi].sub(along)
		}
	}
	for i := range b.bundles {
		u := &b.bundles[i]
		u.out = point{0, -0.2}.sub(b.pull[u.lo]).unit() // upwards when the links balance
	}
}
