package search

import (
	"math"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/vary"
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

// kind is an instance of the family without nodes.
func (f family) kind() *model.Instance {
	in := model.New()
	in.Directed, in.Connectivity, in.Costs, in.AnyEdge = f.directed, f.connectivity, f.costs, f.shape == anyShape
	if f.shape != sourceShape && f.shape != coverShape {
		in.Problem = model.Augmentation
	}
	return in
}

// two returns two different nodes of n, or twice the only one.
func (d *dice) two(n int) (from, to int) {
	from = d.IntN(n)
	return from, (from + 1 + d.IntN(max(1, n-1))) % n
}

// instance returns an unplaced instance of the family with n nodes, in the present style. It may not be valid.
func (d *dice) instance(f family, n int) *model.Instance {
	in := f.kind()
	for v := range n {
		in.Nodes = append(in.Nodes, model.NewNode(problem.NodeID(v)))
	}
	if f.shape == coverShape {
		d.cover(in)
		return in
	}
	for v := range in.Nodes {
		node := &in.Nodes[v]
		if problem.UsesNodeCosts(in) || d.odd {
			node.Cost = d.cost()
		}
		if f.connectivity == model.PQ {
			node.Q = d.limit()
		}
		if f.shape == sourceShape {
			node.D, node.Force = pick(d, 0, d.k, d.IntN(d.k+1)), d.force(node.Cost)
		}
		if f.shape == sourceShape && f.connectivity == model.PQ {
			node.P = d.limit()
		}
	}
	for range d.IntN(2*n + 1) {
		from, to := d.two(n)
		if d.odd && d.oneIn(5) {
			to = from
		}
		if from != to || d.odd {
			in.Edges = append(in.Edges, model.Edge{From: from, To: to, Count: d.number()})
		}
	}
	if f.shape != sourceShape {
		d.augment(in, f.shape)
	}
	return in
}

// fan returns an instance of about n nodes, most of which are twins, so that some node has a high degree.
func (d *dice) fan(f family, n int) *model.Instance {
	in := d.instance(f, 2+d.IntN(2))
	for v := d.IntN(len(in.Nodes)); len(in.Nodes) < n+2; {
		vary.Twin(in, v)
	}
	for v := 0; v < len(in.Nodes) && f.shape == sourceShape; v++ {
		if d.oneIn(3) {
			in.Nodes[v].D = pick(d, 0, n, d.IntN(n))
		}
	}
	return in
}

// cover makes the first nodes sets, and the rest their elements.
func (d *dice) cover(in *model.Instance) {
	sets := 1 + d.IntN(len(in.Nodes))
	for v := sets; v < len(in.Nodes); v++ {
		in.Nodes[v].Cost, in.Nodes[v].D = math.Inf(1), 1
		sure := d.IntN(sets)
		for set := range sets {
			if set == sure || d.IntN(3) == 0 {
				in.Edges = append(in.Edges, model.Edge{From: set, To: v, Count: pick(d, 1, 1, d.number())})
			}
		}
	}
}

// augment adds candidates and demands. A star is at the first node.
func (d *dice) augment(in *model.Instance, s shape) {
	n := len(in.Nodes)
	if n < 2 {
		return
	}
	single := d.IntN(3) == 0 // each node is offered one edge at most
	for v := 1; v < n && s != anyShape; v++ {
		for range pick(d, 1, 1, 1, 2, 2, 0) {
			c := model.Candidate{From: 0, To: v, Count: d.number(), Cost: d.cost()}
			c.Force = d.force(c.Cost)
			if s == freeShape {
				c.From = (v + 1 + d.IntN(n-1)) % n
			} else if d.odd && d.oneIn(6) { // one that does not touch the centre, or a loop
				c.From = d.IntN(n)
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
		in.Demands = append(in.Demands, model.Demand{From: from, To: to, R: pick(d, d.k, 1+d.IntN(d.k), d.IntN(d.k+1))})
	}
}
