package search

import (
	"math"
	"math/rand/v2"

	"wellspring/core/model"
)

// family is a kind of random instance. Between them they meet the needs of most gadgets.
type family struct {
	shape        shape
	directed     bool
	connectivity model.Connectivity
	costs        model.Costs
}

// shape is the problem of a family, and the form of its candidates and demands.
type shape int

const (
	sourceShape shape = iota // source location
	coverShape               // source location that is Set Cover
	rootedShape              // a star of candidates, and demands from its centre
	starShape                // a star of candidates, and any demands
	freeShape                // any candidates and demands
	anyShape                 // connectivity augmentation
)

func families() []family {
	all := []family{{coverShape, true, model.Lambda, model.EdgeCosts}}
	for _, directed := range []bool{true, false} {
		for _, c := range model.Connectivities() {
			all = append(all, family{sourceShape, directed, c, model.EdgeCosts})
		}
		for _, c := range []model.Connectivity{model.PQ, model.Lambda, model.Kappa} {
			all = append(all, family{anyShape, directed, c, model.EdgeCosts})
			for _, s := range []shape{rootedShape, starShape, freeShape} {
				all = append(all, family{s, directed, c, model.EdgeCosts}, family{s, directed, c, model.NodeCosts})
			}
		}
	}
	return all
}

// dice is a seeded source of random values. A value that is listed twice is twice as likely.
type dice struct{ *rand.Rand }

func newDice(seed uint64) dice {
	return dice{rand.New(rand.NewPCG(seed, 0))}
}

func pick[T any](d dice, options ...T) T { return options[d.IntN(len(options))] }

func (d dice) cost() float64 { return pick(d, 1, 1, 1, 2, 2, 3, 4, 5, 7, 9, 0, math.Inf(1)) }
func (d dice) limit() int    { return pick(d, 1, 1, 1, 2, 2, 3, model.Inf, model.Inf, model.Inf, 0) }
func (d dice) count() int    { return pick(d, 1, 1, 1, 2, 2, 3) }

// two returns two different nodes of n, or twice the only one.
func (d dice) two(n int) (from, to int) {
	from = d.IntN(n)
	return from, (from + 1 + d.IntN(max(1, n-1))) % n
}

// instance returns an unplaced instance of the family with n nodes, from 1 to 26.
func (d dice) instance(f family, n int) *model.Instance {
	in := model.New()
	in.Directed, in.Connectivity, in.Costs = f.directed, f.connectivity, f.costs
	for v := range n {
		in.Nodes = append(in.Nodes, model.NewNode(nodeID(v)))
	}
	if f.shape == coverShape {
		d.cover(in)
		return in
	}
	k, uniform := pick(d, 1, 2, 2, 3, 3, 4), d.IntN(4) == 0
	for v := range in.Nodes {
		node := &in.Nodes[v]
		if !uniform {
			node.Cost = d.cost()
		}
		if f.connectivity == model.PQ {
			node.Q = d.limit()
		}
		if f.shape == sourceShape {
			node.D = pick(d, 0, k, d.IntN(k+1))
			if f.connectivity == model.PQ {
				node.P = d.limit()
			}
		}
	}
	for range d.IntN(2*n + 1) {
		from, to := d.two(n)
		in.Edges = append(in.Edges, model.Edge{From: from, To: to, Count: d.count()})
	}
	if f.shape != sourceShape {
		d.augment(in, f.shape, k)
	}
	return in
}

func nodeID(v int) string { return "abcdefghijklmnopqrstuvwxyz"[v : v+1] }

// cover makes the first nodes sets, and the rest their elements.
func (d dice) cover(in *model.Instance) {
	sets := 1 + d.IntN(len(in.Nodes))
	for v := sets; v < len(in.Nodes); v++ {
		in.Nodes[v].Cost, in.Nodes[v].D = math.Inf(1), 1
		sure := d.IntN(sets)
		for set := range sets {
			if set == sure || d.IntN(3) == 0 {
				in.Edges = append(in.Edges, model.Edge{From: set, To: v, Count: 1})
			}
		}
	}
}

// augment adds candidates and demands. A star is at the first node.
func (d dice) augment(in *model.Instance, s shape, k int) {
	in.Problem, in.AnyEdge = model.Augmentation, s == anyShape
	n := len(in.Nodes)
	if n < 2 {
		return
	}
	single := d.IntN(3) == 0 // each node is offered one edge at most
	for v := 1; v < n && s != anyShape; v++ {
		for range pick(d, 1, 1, 1, 2, 2, 0) {
			c := model.Candidate{From: 0, To: v, Count: d.count(), Cost: d.cost()}
			if s == freeShape {
				c.From = (v + 1 + d.IntN(n-1)) % n
			}
			if s != rootedShape && d.IntN(2) == 0 {
				c.From, c.To = c.To, c.From
			}
			in.Candidates = append(in.Candidates, c)
			if single {
				in.Candidates[len(in.Candidates)-1].Count = 1
				break
			}
		}
	}
	for range 1 + d.IntN(n) {
		from, to := d.two(n)
		if s == rootedShape {
			from, to = 0, 1+d.IntN(n-1)
		}
		in.Demands = append(in.Demands, model.Demand{From: from, To: to, R: 1 + d.IntN(k)})
	}
}
