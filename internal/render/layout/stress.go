package layout

import (
	"math"
	"slices"
)

// stress is Σ (|xᵤ − xᵥ| − d)² / d² over pairs of nodes at graph distance d. A
// large graph keeps only the near pairs, and a pivot stands for all far nodes
// around it (Ortmann, Klimenta and Brandes). Lengths are in comfortable edges.
type stress struct {
	size     int
	pairs    []pair
	pivots   []pivot
	diameter float64
}

type pair struct {
	u, v     int32
	distance float32
}

type pivot struct {
	node     int32
	distance []float32 // by node
	region   float64   // how many nodes are nearest to it
	radius   float64   // how far the last of them is
}

// newStress finds the terms for a connected graph that is one of all nodes to be drawn.
func (j *job) newStress(g *graph, all int) *stress {
	const pairBudget, leastNear, pivotCount = 320_000, 8, 48
	s, search := &stress{size: g.size(), diameter: 1}, newSearcher(g)
	near := max(leastNear, pairBudget/all)
	complete := s.size <= 2*near+1
	if complete {
		near = s.size
	}
	for v := range int32(s.size) {
		found := 0
		for r := range search.outwards(v, near) {
			if r.node > v || r.node < v && !complete {
				s.pairs = append(s.pairs, pair{v, r.node, r.distance})
				s.diameter = max(s.diameter, float64(r.distance))
			}
			if found++; found > near || j.stopped(20+min(len(g.from(r.node)), near)) {
				break
			}
		}
	}
	if !complete {
		j.addPivots(s, search, min(pivotCount, s.size/2))
	}
	return s
}

// addPivots picks each pivot as far from the others as can be.
func (j *job) addPivots(s *stress, search *searcher, count int) {
	nearest, owner := slices.Repeat([]float32{math.MaxFloat32}, s.size), make([]int, s.size)
	for i := range count {
		p := pivot{node: int32(slices.Index(nearest, slices.Max(nearest))), distance: make([]float32, s.size)}
		for r := range search.outwards(p.node, s.size) {
			if j.stopped(20 + len(search.graph.from(r.node))) {
				return
			}
			p.distance[r.node], s.diameter = r.distance, max(s.diameter, float64(r.distance))
			if r.distance < nearest[r.node] {
				nearest[r.node], owner[r.node] = r.distance, i
			}
		}
		s.pivots = append(s.pivots, p)
	}
	for v, i := range owner {
		p := &s.pivots[i]
		p.region, p.radius = p.region+1, max(p.radius, float64(nearest[v]), 1)
	}
}

// descend finds a drawing of low stress from a random start. In each round
// every term is corrected once, by a share that falls from round to round.
func (j *job) descend(s *stress) []point {
	const halvings, lastRate = 5, 0.02
	at := make([]point, s.size)
	for v := range at {
		at[v] = point{j.random.Float64(), j.random.Float64()}
	}
	rate := s.diameter * s.diameter
	decay := lastRate / rate
	for range halvings { // square roots, which unlike powers are the same on every platform
		decay = math.Sqrt(decay)
	}
	for round := range 1<<halvings + 1 {
		if round == 0 || len(s.pivots) == 0 {
			j.shuffle(s.pairs)
		}
		turns := max(len(s.pivots), 1)
		for _, i := range j.random.Perm(turns) {
			if len(s.pivots) > 0 {
				j.heed(at, &s.pivots[i], rate)
			}
			each := (len(s.pairs) + turns - 1) / turns
			j.correct(at, s.pairs[min(i*each, len(s.pairs)):min((i+1)*each, len(s.pairs))], rate)
		}
		rate *= decay
	}
	return at
}

// batch is how many terms are handled between two looks at the context.
const batch = 10_000

func (j *job) shuffle(pairs []pair) {
	for i := range pairs {
		if i%batch == 0 && j.stopped(2*min(batch, len(pairs))) {
			return
		}
		k := j.random.IntN(i + 1)
		pairs[i], pairs[k] = pairs[k], pairs[i]
	}
}

// correct moves both nodes of each pair towards their distance.
func (j *job) correct(at []point, pairs []pair, rate float64) {
	for some := range slices.Chunk(pairs, batch) {
		if j.stopped(2 * len(some)) {
			return
		}
		for _, t := range some {
			want := float64(t.distance)
			move := misfit(at[t.u].minus(at[t.v]), want, rate/(want*want)).times(0.5)
			at[t.u], at[t.v] = at[t.u].minus(move), at[t.v].plus(move)
		}
	}
}

// heed moves every node towards its distance from a pivot, which counts for the
// part of its region that is nearer to it than to the node.
func (j *job) heed(at []point, p *pivot, rate float64) {
	if j.stopped(2 * len(at)) {
		return
	}
	centre, density := at[p.node], p.region/(4*p.radius*p.radius)
	for v, d := range p.distance {
		if want := float64(d); want > 0 {
			weight := p.region / (want * want)
			if weight > density {
				weight = density
			}
			at[v] = at[v].minus(misfit(at[v].minus(centre), want, rate*weight))
		}
	}
}

// misfit is a share, at most 1, of how much longer d is than want.
func misfit(d point, want, share float64) point {
	const tiny = 1e-9
	if share > 1 {
		share = 1
	}
	return d.times(share * (1 - want/(d.length()+tiny)))
}
