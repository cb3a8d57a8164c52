package layout

import (
	"math"
	"slices"

	"wellspring/internal/render/geom"
)

// Graphs up to this size are also rid of crossings, and of links that run over nodes.
const (
	untangleNodes = 200
	untangleLinks = 400
)

// The penalties that are added to stress for each fault of a drawing.
const (
	crossingFault = 1.0
	grazingFault  = 4.0  // a link through the middle of a third node
	crowdingFault = 8.0  // a node on top of another
	slackShare    = 0.25 // of a crossing, for each slack link in it

	grazing  = 0.36 // how near a link may come to a node, in comfortable edges
	crowding = 0.7  // and a node to a node
)

type link struct {
	u, v   int32
	weight float64
}

// tangle is a drawing of a small graph, with the graph distances between all its nodes.
type tangle struct {
	at       []geom.Point
	links    []link
	touching [][]link    // by node, which is u in each
	distance [][]float64 // by pair of nodes
}

func newTangle(g *graph, s *stress) *tangle {
	t := &tangle{touching: make([][]link, g.size()), distance: make([][]float64, g.size())}
	for v := range int32(g.size()) {
		t.distance[v] = make([]float64, g.size())
		for _, a := range g.from(v) {
			l := link{v, a.to, 1}
			if a.slack {
				l.weight = slackShare
			}
			t.touching[v] = append(t.touching[v], l)
			if v < a.to {
				t.links = append(t.links, l)
			}
		}
	}
	for _, p := range s.pairs {
		t.distance[p.u][p.v], t.distance[p.v][p.u] = float64(p.distance), float64(p.distance)
	}
	return t
}

// untangled takes the best of several descents, the more the smaller the graph.
func (j *job) untangled(g *graph, s *stress) []geom.Point {
	t := newTangle(g, s)
	size := g.size() + len(t.links)
	var best []geom.Point
	least := math.Inf(1)
	for range min(max(40_000/(size*size), 1), 10) {
		t.at = j.descend(s)
		j.untangle(t)
		total := 0.0
		for v, p := range t.at {
			total += t.strain(v, p)/2 + t.faults(int32(v), p)/3 // a fault is seen from two to four nodes
		}
		if best == nil || total < least {
			best, least = slices.Clone(t.at), total
		}
	}
	return best
}

// untangle is a local search. It tries ever shorter random moves of the nodes that
// are at fault, and keeps those that help. A round takes O(m(n + m)) time.
func (j *job) untangle(t *tangle) {
	const rounds, tries, shrink = 10, 14, 0.8
	stride := 2.0
	for range rounds {
		for v := range t.at {
			faults := t.faults(int32(v), t.at[v])
			least := faults + t.strain(v, t.at[v])
			for try := 0; try < tries && faults > 0; try++ {
				j.charge((len(t.touching[v]) + 1) * (len(t.links) + len(t.at)))
				if j.err != nil {
					return
				}
				p := t.at[v].Add(geom.Direction(2 * math.Pi * j.random.Float64()).Scale(stride * j.random.Float64()))
				if strain := t.strain(v, p); strain < least {
					if f := t.faults(int32(v), p); strain+f < least {
						t.at[v], faults, least = p, f, strain+f
					}
				}
			}
		}
		stride *= shrink
	}
}

// strain is the stress of node v's pairs, were it at p.
func (t *tangle) strain(v int, p geom.Point) float64 {
	total := 0.0
	for u, want := range t.distance[v] {
		if u != v {
			off := p.Sub(t.at[u]).Length()/want - 1
			total += off * off
		}
	}
	return total
}

// faults adds up what would be wrong with node v and its links, were it at p.
func (t *tangle) faults(v int32, p geom.Point) float64 {
	total := 0.0
	for u, q := range t.at {
		if int32(u) == v {
			continue
		}
		total += crowdingFault * intrusion(p.Sub(q).Dot(p.Sub(q)), crowding)
		for _, own := range t.touching[v] {
			if own.v != int32(u) {
				total += grazingFault * intrusion(q.SquareToSegment(p, t.at[own.v]), grazing)
			}
		}
	}
	for _, l := range t.links {
		if l.u == v || l.v == v {
			continue
		}
		total += grazingFault * intrusion(p.SquareToSegment(t.at[l.u], t.at[l.v]), grazing)
		for _, own := range t.touching[v] {
			if own.v != l.u && own.v != l.v && geom.SegmentsCross(p, t.at[own.v], t.at[l.u], t.at[l.v]) {
				total += crossingFault * own.weight * l.weight
			}
		}
	}
	return total
}

// intrusion takes the square of a distance. It falls from 1 at distance 0 to 0 at the limit.
func intrusion(square, limit float64) float64 {
	if square >= limit*limit {
		return 0
	}
	return 1 - math.Sqrt(square)/limit
}
