package layout

import (
	"math"
	"slices"

	"wellspring/internal/render/geom"
)

// complete finds spots for the nodes that are not given, and for those given on top of another.
func (j *job) complete(given []int32) {
	c, taken := newSpatialHash(j.at), make(map[geom.Point]bool, len(given))
	known := make([]bool, len(j.at))
	var doubles []int32
	for _, v := range given {
		known[v] = true
		if taken[j.at[v].Round()] {
			doubles = append(doubles, v)
		} else {
			taken[j.at[v].Round()] = true
			c.add(v)
		}
	}
	for _, v := range doubles {
		j.moveToFreeSpot(c, v)
	}
	if len(given) == len(j.at) {
		return
	}
	linked := slices.Clone(known)
	order := j.graph.breadthFirst(slices.Clone(given), 0, linked)
	var anchored, adrift [][]int32
	for _, nodes := range j.graph.components() {
		if linked[nodes[0]] {
			anchored = append(anchored, nodes)
		} else {
			adrift = append(adrift, nodes)
		}
	}
	shape := make([]geom.Point, len(j.at))
	local := make([]int32, len(j.at))
	for _, nodes := range anchored {
		j.sketch(shape, nodes, known, local)
	}
	j.interpolate(shape, order[len(given):], known)
	j.attach(c, order[len(given):], known)
	drawn := geom.Bounds(j.gather(order)...)
	j.arrange(adrift)
	below := geom.Pt(drawn.Min.X, drawn.Max.Y+unit).Round()
	for _, v := range slices.Concat(adrift...) {
		j.at[v] = j.at[v].Add(below)
	}
}

// sketch lays out a component afresh if too few of its nodes are known to give it
// a shape. It writes that layout to shape, rotated or mirrored to fit the known
// nodes best in the least-squares sense (Procrustes analysis).
func (j *job) sketch(shape []geom.Point, nodes []int32, known []bool, local []int32) {
	var pins []int
	for i, v := range nodes {
		if known[v] {
			pins = append(pins, i)
		}
	}
	if 3*len(pins) > len(nodes) {
		return
	}
	drawn := j.draw(j.graph.subgraph(nodes, local), len(j.at))
	if j.err != nil {
		return
	}
	var mean, straight, mirrored geom.Point
	for _, i := range pins {
		mean = mean.Add(drawn[i].Scale(1 / float64(len(pins))))
	}
	for _, i := range pins {
		p, q := drawn[i].Sub(mean), j.at[nodes[i]].Sub(j.at[nodes[pins[0]]])
		straight = straight.Add(geom.Pt(p.Dot(q), p.Cross(q)))
		p.Y = -p.Y
		mirrored = mirrored.Add(geom.Pt(p.Dot(q), p.Cross(q)))
	}
	by, flip := geom.Pt(1, 0), 1.0
	if mirrored.Length() > straight.Length() {
		straight, flip = mirrored, -1
	}
	if straight.Length() > 0 {
		by = straight.Scale(1 / straight.Length())
	}
	for i, v := range nodes {
		shape[v] = geom.Pt(drawn[i].X, flip*drawn[i].Y).Rotate(by)
	}
}

// interpolate shifts each free node from its place in shape by the mean shift of
// its neighbours, in Gauss–Seidel sweeps of O(m) time. Where shape is all zero,
// this is Tutte's barycentric layout. Each free node must have a neighbour that is
// known or comes before it.
func (j *job) interpolate(shape []geom.Point, free []int32, known []bool) {
	const sweeps = 60
	set := slices.Clone(known)
	for range sweeps {
		for _, v := range free {
			j.charge(len(j.graph.from(v)))
			if j.err != nil {
				return
			}
			offset := j.graph.mean(v, set, func(u int32) geom.Point { return j.at[u].Sub(shape[u]) })
			j.at[v], set[v] = shape[v].Add(offset), true
		}
	}
}

// mean averages a value over the neighbours of v that count, of which there is at least one.
func (g *graph) mean(v int32, counts []bool, value func(int32) geom.Point) geom.Point {
	var sum geom.Point
	count := 0.0
	for _, a := range g.from(v) {
		if counts[a.to] {
			sum, count = sum.Add(value(a.to)), count+1
		}
	}
	return sum.Scale(1 / count)
}

// attach adds the free nodes to the hash in turn. A node that has no room, such as a
// leaf that interpolate put on top of its neighbour, goes beside its placed neighbours.
func (j *job) attach(c *spatialHash, free []int32, placed []bool) {
	for _, v := range free {
		if c.room(j.at[v]) < gap/2 {
			j.at[v] = j.beside(c, j.graph.mean(v, placed, func(u int32) geom.Point { return j.at[u] }))
		}
		j.moveToFreeSpot(c, v)
		placed[v] = true
	}
}

// beside returns the spot with most room on a circle around a centre.
func (j *job) beside(c *spatialHash, centre geom.Point) geom.Point {
	const spots, radius = 16, 0.8 * unit
	best, most := centre, -1.0
	for i := 0; i < spots && j.err == nil; i++ {
		j.charge(2 * searchWork)
		way := geom.Direction(2 * math.Pi * float64(i) / spots)
		p := centre.Add(way.Scale(radius))
		// Room further out counts too, so that an open side beats a small gap between nodes.
		if room := 4*min(c.room(p), radius) + c.room(p.Add(way.Scale(radius))); room > most {
			best, most = p, room
		}
	}
	return best
}
