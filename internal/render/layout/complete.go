package layout

import (
	"math"
	"slices"
)

// complete finds spots for the nodes that are not given, and for those given on top of another.
func (j *job) complete(given []int32) {
	c, taken := newCrowd(j.at), make(map[point]bool, len(given))
	known := make([]bool, len(j.at))
	var doubles []int32
	for _, v := range given {
		if known[v] = true; taken[j.at[v].round()] {
			doubles = append(doubles, v)
		} else {
			taken[j.at[v].round()] = true
			c.add(v)
		}
	}
	for _, v := range doubles {
		j.settle(c, v)
	}
	if len(given) == len(j.at) {
		return
	}
	linked := slices.Clone(known)
	order := j.graph.spread(slices.Clone(given), 0, linked)
	var anchored, adrift [][]int32
	for _, nodes := range j.graph.components() {
		if linked[nodes[0]] {
			anchored = append(anchored, nodes)
		} else {
			adrift = append(adrift, nodes)
		}
	}
	shape := make([]point, len(j.at))
	local := make([]int32, len(j.at))
	for _, nodes := range anchored {
		j.sketch(shape, nodes, known, local)
	}
	j.interpolate(shape, order[len(given):], known)
	j.attach(c, order[len(given):], known)
	low, high := bounds(j.gather(order))
	j.arrange(adrift)
	below := point{low.x, high.y + unit}.round()
	for _, v := range slices.Concat(adrift...) {
		j.at[v] = j.at[v].plus(below)
	}
}

// sketch sets shape for a component whose known nodes are too few to give it
// one: its own layout, turned or mirrored to agree with them best.
func (j *job) sketch(shape []point, nodes []int32, known []bool, local []int32) {
	var pins []int
	for i, v := range nodes {
		if known[v] {
			pins = append(pins, i)
		}
	}
	if 3*len(pins) > len(nodes) {
		return
	}
	drawn := j.draw(j.graph.part(nodes, local), len(j.at))
	if j.err != nil {
		return
	}
	var mean, straight, mirrored point
	for _, i := range pins {
		mean = mean.plus(drawn[i].times(1 / float64(len(pins))))
	}
	for _, i := range pins {
		p, q := drawn[i].minus(mean), j.at[nodes[i]].minus(j.at[nodes[pins[0]]])
		straight = straight.plus(point{p.dot(q), p.cross(q)})
		p.y = -p.y
		mirrored = mirrored.plus(point{p.dot(q), p.cross(q)})
	}
	by, flip := point{1, 0}, 1.0
	if mirrored.length() > straight.length() {
		straight, flip = mirrored, -1
	}
	if straight.length() > 0 {
		by = straight.times(1 / straight.length())
	}
	for i, v := range nodes {
		shape[v] = point{drawn[i].x, flip * drawn[i].y}.rotate(by)
	}
}

// interpolate gives each free node, on top of its shape, the mean offset of its
// neighbours. Without a shape that puts it in their midst, and strings chains out
// evenly. Each free node has a neighbour that is known or comes before it.
func (j *job) interpolate(shape []point, free []int32, known []bool) {
	const sweeps = 60
	set := slices.Clone(known)
	for range sweeps {
		for _, v := range free {
			if j.stopped(len(j.graph.from(v))) {
				return
			}
			offset := j.graph.mean(v, set, func(u int32) point { return j.at[u].minus(shape[u]) })
			j.at[v], set[v] = shape[v].plus(offset), true
		}
	}
}

// mean averages a value over the neighbours of v that count, of which there is at least one.
func (g *graph) mean(v int32, counts []bool, value func(int32) point) point {
	var sum point
	count := 0.0
	for _, a := range g.from(v) {
		if counts[a.to] {
			sum, count = sum.plus(value(a.to)), count+1
		}
	}
	return sum.times(1 / count)
}

// attach adds the free nodes to the crowd in turn. One that has no room where it
// is, as the end of a branch has not, goes beside a neighbour that is settled.
func (j *job) attach(c *crowd, free []int32, settled []bool) {
	for _, v := range free {
		if c.room(j.at[v]) < gap/2 {
			j.at[v] = j.beside(c, j.graph.mean(v, settled, func(u int32) point { return j.at[u] }))
		}
		j.settle(c, v)
		settled[v] = true
	}
}

// beside returns the spot with most room on a circle around a centre.
func (j *job) beside(c *crowd, centre point) point {
	const spots, radius = 16, 0.8 * unit
	best, most := centre, -1.0
	for i := 0; i < spots && !j.stopped(2*searchWork); i++ {
		way := direction(2 * math.Pi * float64(i) / spots)
		p := centre.plus(way.times(radius))
		// Room further out tells the open side from a pocket.
		if room := 4*min(c.room(p), radius) + c.room(p.plus(way.times(radius))); room > most {
			best, most = p, room
		}
	}
	return best
}
