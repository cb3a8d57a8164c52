package layout

import (
	"math"
	"slices"

	"wellspring/internal/render/geom"
)

// stress is Σ (|xᵤ − xᵥ| − d)² / d² over pairs of nodes at graph distance d. A
// large graph keeps only the near pairs, and a pivot stands for all far nodes
// around it (Ortmann, Klimenta and Brandes, "A sparse stress model"). Lengths are
// in comfortable edges.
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

// newStress finds the terms for a connected graph. The components, which have all
// nodes between them, share a budget of pairs.
func (j *job) newStress(g *graph, all int) *stress {
	const pairBudget, leastNear, pivotCount = 320_000, 8, 48
	s, search := &stress{size: g.size(), diameter: 1}, newDijkstra(g)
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
			found++
			j.charge(20 + min(len(g.from(r.node)), near))
			if found > near || j.err != nil {
				break
			}
		}
	}
	if !complete {
		j.addPivots(s, search, min(pivotCount, s.size/2))
	}
	return s
}

// addPivots picks each pivot as far from the earlier ones as can be (max-min sampling).
func (j *job) addPivots(s *stress, search *dijkstra, count int) {
	nearest, owner := slices.Repeat([]float32{math.MaxFloat32}, s.size), make([]int, s.size)
	for i := range count {
		p := pivot{node: int32(slices.Index(nearest, slices.Max(nearest))), distance: make([]float32, s.size)}
		for r := range search.outwards(p.node, s.size) {
			j.charge(20 + len(search.graph.from(r.node)))
			if j.err != nil {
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

// descend finds a drawing of low stress from a random start (Zheng, Pawar and
// Goodman, "Graph drawing by stochastic gradient descent"). Each of 33 rounds
// corrects every term once, by a share that falls from round to round.
func (j *job) descend(s *stress) []geom.Point {
	const halvings, lastRate = 5, 0.02
	at := make([]geom.Point, s.size)
	for v := range at {
		at[v] = geom.Pt(j.random.Float64(), j.random.Float64())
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
				j.correctToPivot(at, &s.pivots[i], rate)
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
		if i%batch == 0 {
			j.charge(2 * min(batch, len(pairs)))
			if j.err != nil {
				return
			}
		}
		k := j.random.IntN(i + 1)
		pairs[i], pairs[k] = pairs[k], pairs[i]
	}
}

// correct moves both nodes of each pair towards their distance.
func (j *job) correct(at []geom.Point, pairs []pair, rate float64) {
	for some := range slices.Chunk(pairs, batch) {
		j.charge(2 * len(some))
		if j.err != nil {
			return
		}
		for _, t := range some {
			want := float64(t.distance)
			move := misfit(at[t.u].Sub(at[t.v]), want, rate/(want*want)).Scale(0.5)
			at[t.u], at[t.v] = at[t.u].Sub(move), at[t.v].Add(move)
		}
	}
}

// correctToPivot moves every node towards its distance from a pivot. The term's weight
// estimates how many nodes of the pivot's region are nearer to the pivot than to the node.
func (j *job) correctToPivot(at []geom.Point, p *pivot, rate float64) {
	j.charge(2 * len(at))
	if j.err != nil {
		return
	}
	centre, density := at[p.node], p.region/(4*p.radius*p.radius)
	for v, d := range p.distance {
		if want := float64(d); want > 0 {
			weight := p.region / (want * want)
			if weight > density {
				weight = density
			}
			at[v] = at[v].Sub(misfit(at[v].Sub(centre), want, rate*weight))
		}
	}
}

// misfit is a share, at most 1, of how much longer d is than want.
func misfit(d geom.Point, want, share float64) geom.Point {
	const tiny = 1e-9
	if share > 1 {
		share = 1
	}
	return d.Scale(share * (1 - want/(d.Length()+tiny)))
}
