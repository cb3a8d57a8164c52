package network

import (
	"sync"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// New brings a valid instance into the one form, in time and memory linear in
// its size. Where any edge may be added, every pair of nodes is an item.
func New(in *model.Instance) *Network {
	b := begin(in, problem.Forced(in), problem.Offers(in))
	switch {
	case in.Problem == model.SourceLocation:
		b.priceOffers()
	case problem.PaysForNodes(in):
		b.Centre = problem.Centre(in, b.Offers)
		b.priceNodes()
	default:
		b.Centre = problem.Centre(in, b.Offers)
		b.priceOffers()
	}
	return b.finish()
}

// Holding returns the network of a valid instance in which exactly held is
// there, whatever is forced or on offer. It has no items.
func Holding(in *model.Instance, held []problem.Buy) *Network {
	return begin(in, held, nil).finish()
}

// arc is a real arc that has no number yet.
type arc struct {
	tail, head int32
	capacity   int32 // of one copy of the owner, if there is one
	owner      int32
	origin     Origin
}

type builder struct {
	*Network
	arcs     []arc
	vertices int32
}

// begin lays out all that is there before any item is bought.
func begin(in *model.Instance, given, offers []problem.Buy) *builder {
	b := &builder{Network: &Network{
		Instance: in, Given: given, Offers: offers, Sunk: problem.Cost(in, given),
		Demands: demands(in), K: in.MaxDemand(), Centre: problem.None, root: In(len(in.Nodes)),
	}}
	b.vertices = b.Root() + 1
	perEdge, perItem := 2, 2
	if in.Directed {
		perEdge, perItem = 1, 1
	}
	if in.Problem == model.SourceLocation {
		perItem = 1
		if in.Connectivity == model.Kappa {
			perItem = 2
		}
	}
	b.arcs = make([]arc, 0, len(in.Nodes)+perEdge*len(in.Edges)+perItem*(len(given)+len(offers)))
	// Supplies come first, so that a search finds the root before it looks further.
	for i, g := range given {
		b.connect(g, problem.None, Origin{Given, int32(i)})
	}
	for v := range in.Nodes {
		b.arcs = append(b.arcs, arc{In(v), Out(v), limit(in.Capacity(v)), problem.None, Origin{Through, int32(v)}})
	}
	for i, e := range in.Edges {
		edge := problem.Buy{Item: problem.EdgeItem(problem.None, e.From, e.To), Count: e.Count}
		b.connect(edge, problem.None, Origin{Edge, int32(i)})
	}
	return b
}

func demands(in *model.Instance) []Demand {
	if in.Problem == model.SourceLocation {
		all := make([]Demand, 0, len(in.Nodes))
		for v := range in.Nodes {
			if d := in.Nodes[v].D; d > 0 {
				all = append(all, Demand{Source: In(len(in.Nodes)), Sink: In(v), Need: d, Index: v})
			}
		}
		return all
	}
	all := make([]Demand, 0, len(in.Demands))
	for i, d := range in.Demands {
		if d.R > 0 {
			all = append(all, Demand{Source: Out(d.From), Sink: In(d.To), Need: d.R, Index: i})
		}
	}
	return all
}

func limit(value int) int32 { return int32(min(value, Unlimited)) }

// connect adds the arcs of a source, or of some copies of an edge.
func (b *builder) connect(what problem.Buy, owner int, origin Origin) {
	add := func(tail, head int32, capacity int) {
		b.arcs = append(b.arcs, arc{tail, head, limit(capacity), int32(owner), origin})
	}
	switch {
	case what.Count <= 0:
	case what.Node != problem.None:
		add(b.Root(), In(what.Node), b.Instance.Supply(what.Node))
		if b.Instance.Connectivity == model.Kappa {
			add(b.Root(), Out(what.Node), Unlimited) // a source's own capacity does not bind
		}
	case what.From != what.To:
		add(Out(what.From), In(what.To), what.Count)
		if !b.Instance.Directed {
			add(Out(what.To), In(what.From), what.Count)
		}
	}
}

// priceOffers makes each offer an item.
func (b *builder) priceOffers() {
	b.Items = make([]Item, len(b.Offers))
	for i, o := range b.Offers {
		b.Items[i] = Item{Item: o.Item, Cost: problem.Price(b.Instance, o.Item), Upper: o.Count}
		b.connect(problem.Buy{Item: o.Item, Count: 1}, i, Origin{Offered, int32(i)})
	}
}

// priceNodes makes items of the ends of the offered edges. A leaf of a star
// brings all its edges. In any other F an edge is two arcs in series, one owned
// by each end, so that it carries flow only when both are paid for.
func (b *builder) priceNodes() {
	in := b.Instance
	paid, offered := problem.Touched(in, b.Given), problem.Touched(in, b.Offers)
	item := make([]int, len(in.Nodes))
	for v := range in.Nodes {
		cost := in.Nodes[v].Cost
		if paid[v] {
			cost = 0
		}
		switch {
		case !offered[v]:
		case v == b.Centre:
			b.Entry = cost
		default:
			item[v] = len(b.Items)
			b.Items = append(b.Items, Item{Item: problem.NodeItem(v), Cost: cost, Upper: 1})
		}
	}
	for i, o := range b.Offers {
		origin := Origin{Offered, int32(i)}
		if b.Centre != problem.None {
			b.connect(o, item[problem.Leaf(o.Item, b.Centre)], origin)
			continue
		}
		series := func(from, to int) {
			b.arcs = append(b.arcs,
				arc{Out(from), b.vertices, int32(o.Count), int32(item[from]), origin},
				arc{b.vertices, In(to), int32(o.Count), int32(item[to]), origin})
			b.vertices++
		}
		series(o.From, o.To)
		if !in.Directed {
			series(o.To, o.From)
		}
	}
}

func (b *builder) finish() *Network {
	b.numberArcs()
	b.gathered = sync.OnceValue(b.gather)
	return b.Network
}
