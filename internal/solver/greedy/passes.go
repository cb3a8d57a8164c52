package greedy

import (
	"context"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/network"
)

// star is an a-based augmentation.
type star struct {
	in      *model.Instance
	centre  int
	present []problem.Buy // edges that are there besides the instance's
	offers  []problem.Buy
}

// way is the direction in which a pass uses the edges that it buys.
type way bool

const (
	leaving  way = false
	entering way = true
)

// pass is a network in which all items leave one vertex.
type pass struct {
	net   *network.Network
	edges []problem.Item // by candidate of the network's own instance: the edge that it stands for
}

// name is an item as the job's instance knows it.
func (p pass) name(item int) problem.Item {
	if it := p.net.Items[item].Item; it.Node != problem.None {
		return it
	}
	return p.edges[p.net.Items[item].Candidate]
}

// brings lists the source or edges that one copy of an item stands for.
func (p pass) brings(item int) []problem.Buy {
	buys := p.net.Brings(item, 1)
	for i, b := range buys {
		if b.Node == problem.None {
			buys[i].Item = p.edges[b.Candidate]
		}
	}
	return buys
}

// Passes is the number of passes, 1 or 2, that the greedy takes on an instance whose candidates form a star.
func Passes(in *model.Instance) int {
	offers := problem.Offers(in)
	return len(star{in: in, centre: problem.Centre(in, offers), offers: offers}.ways())
}

// ways lists the passes that the star needs.
func (st star) ways() []way {
	switch {
	case !st.in.Directed && touchesAll(st.in, st.centre), st.in.Directed && len(st.going(entering)) == 0:
		return []way{leaving}
	case len(st.going(leaving)) == 0:
		return []way{entering}
	default:
		return []way{leaving, entering}
	}
}

// touchesAll reports whether a node is an end of every demand.
func touchesAll(in *model.Instance, v int) bool {
	return !slices.ContainsFunc(in.Demands, func(d model.Demand) bool { return d.R > 0 && d.From != v && d.To != v })
}

// going lists the offers that can be used in one direction.
func (st star) going(w way) []problem.Buy {
	return slices.DeleteFunc(slices.Clone(st.offers), func(o problem.Buy) bool {
		return st.in.Directed && (o.From == st.centre) == bool(w)
	})
}

// passes solves a star. With two passes the union is feasible, since a cut that
// edges cross both into and out of the centre is no tighter than one that has
// the whole centre on one side.
func (s *solver) passes(ctx context.Context, st star) (outcome, error) {
	var total outcome
	ways := st.ways()
	for _, w := range ways {
		s.story.beginPass(st, w, len(ways))
		out, err := s.run(ctx, st.pass(w))
		if err != nil {
			return outcome{}, err
		}
		total.bought = larger(total.bought, out.bought)
		combined := "sum"
		if st.in.Directed && !problem.PaysForNodes(st.in) { // the passes share nothing, in the optimum either
			total.bound, total.ratio = total.bound+out.bound, max(total.ratio, out.ratio)
			combined = "larger"
		} else {
			total.bound, total.ratio = max(total.bound, out.bound), total.ratio+out.ratio
		}
		total.basis = out.basis
		if len(ways) == 2 {
			total.basis = "the factor is the " + combined + " of the two passes' guarantees"
		}
	}
	s.story.endPasses(total.bought)
	return total, nil
}

// larger keeps the larger count of each edge.
func larger(first, second []problem.Buy) []problem.Buy {
	had := make(map[problem.Item]int, len(first))
	for _, b := range first {
		had[b.Item] = b.Count
	}
	for i, b := range second {
		second[i].Count = max(0, b.Count-had[b.Item])
	}
	return problem.Merge(first, second)
}

// pass builds the directed instance in which the offers that go one way leave
// the centre, and the others are there for free. For those that enter, it is
// the mirror image, with every edge and demand reversed.
func (st star) pass(w way) pass {
	in, a := st.in, st.centre
	out := &model.Instance{
		Problem: model.Augmentation, Directed: true, Connectivity: model.PQ, Costs: model.EdgeCosts, Nodes: st.nodes(),
	}
	if problem.PaysForNodes(in) {
		out.Costs = model.NodeCosts
	}
	if a != problem.None {
		out.Centre = in.Nodes[a].ID
	}
	join := func(from, to, count int) {
		if !in.Directed || w == leaving {
			out.Edges = append(out.Edges, model.Edge{From: from, To: to, Count: count})
		}
		if !in.Directed || w == entering {
			out.Edges = append(out.Edges, model.Edge{From: to, To: from, Count: count})
		}
	}
	for _, e := range in.Edges {
		join(e.From, e.To, e.Count)
	}
	for _, e := range st.present {
		join(e.From, e.To, e.Count)
	}
	for _, o := range st.going(!w) {
		out.Edges = append(out.Edges, model.Edge{From: problem.Leaf(o.Item, a), To: a, Count: o.Count})
	}
	var p pass
	for _, o := range st.going(w) {
		offer := model.Candidate{From: a, To: problem.Leaf(o.Item, a), Count: o.Count, Cost: problem.Price(in, o.Item)}
		out.Candidates, p.edges = append(out.Candidates, offer), append(p.edges, o.Item)
	}
	rooted := !in.Directed && touchesAll(in, a)
	for _, d := range in.Demands {
		if w == entering || rooted && d.To == a {
			d.From, d.To = d.To, d.From
		}
		out.Demands = append(out.Demands, d)
	}
	p.net = network.New(out)
	return p
}

// nodes returns the nodes as a pass sees them: what is paid for already is free,
// and a centre chosen for Observation 1 has no limit.
func (st star) nodes() []model.Node {
	nodes := slices.Clone(st.in.Nodes)
	for v := range nodes {
		nodes[v].Q = st.in.Capacity(v)
	}
	for _, e := range st.present {
		nodes[e.From].Cost, nodes[e.To].Cost = 0, 0
	}
	if st.in.AnyEdge {
		nodes[st.centre].Q = model.Inf
	}
	return nodes
}
