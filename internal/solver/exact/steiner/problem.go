package steiner

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/unionfind"
)

// Problem is an augmentation whose answers are the purchases with which a root reaches some
// terminals.
//
// Vertex v is node v. Under node costs an arc is paid for by the node that it enters, so a tree pays
// for each node once. There a node that a path may reach for nothing, as the root or over an edge
// that is there already, has the second vertex n+v, at which its offered edges end.
type Problem struct {
	Root      int32
	Terminals []int32 // without the root
	Inward    bool    // the paths run to the root, so every arc is turned round

	net *network.Network
}

// Recognise returns the Steiner problem that a network is, or nil. All demands that are unmet must
// be 1, and either share their start or their end, or form one group in an undirected graph. Stars
// are left to other methods. The network must not be a gathered one.
func Recognise(net *network.Network) *Problem {
	in := net.Instance
	if in.Problem != model.Augmentation || net.Centre != problem.None {
		return nil
	}
	demands := unmetUnits(net)
	if len(demands) == 0 {
		return nil
	}
	p := &Problem{net: net}
	everyDemand := func(holds func(d model.Demand) bool) bool {
		return !slices.ContainsFunc(demands, func(d model.Demand) bool { return !holds(d) })
	}
	shared := func(v int) bool { return everyDemand(func(d model.Demand) bool { return d.From == v || d.To == v }) }
	root := demands[0].From
	switch to := demands[0].To; {
	case everyDemand(func(d model.Demand) bool { return d.From == root }):
	case in.Directed && everyDemand(func(d model.Demand) bool { return d.To == to }):
		root, p.Inward = to, true
	case in.Directed:
		return nil
	case shared(root):
	case shared(to):
		root = to
	default:
		root = p.groupRoot(demands)
	}
	if root == problem.None {
		return nil
	}
	p.Root = int32(root)
	for _, d := range demands {
		p.Terminals = append(p.Terminals, int32(d.From), int32(d.To))
	}
	slices.Sort(p.Terminals)
	p.Terminals = slices.DeleteFunc(slices.Compact(p.Terminals), func(t int32) bool { return t == p.Root })
	return p
}

// unmetUnits returns the demands that are not met with nothing bought, or nil if one of them is
// above 1. Each takes a flow to test, so in a large network only the first are tested, and the
// others count as unmet.
func unmetUnits(net *network.Network) []model.Demand {
	const mostWork = 20_000_000
	var unmet []model.Demand
	tests, flows := mostWork/(1+len(net.Tail)), flow.New(net)
	for i, d := range net.Demands {
		met := i < tests && flows.Meet(d) >= d.Need
		switch {
		case met:
		case d.Need > 1:
			return nil
		default:
			unmet = append(unmet, net.Instance.Demands[d.Index])
		}
	}
	return unmet
}

func (p *Problem) passable(v int) bool { return p.net.Instance.Capacity(v) > 0 }

// present lists the edges that are there with nothing bought.
func (p *Problem) present() []model.Edge {
	edges := slices.Clone(p.net.Instance.Edges)
	for _, b := range p.net.Given {
		edges = append(edges, model.Edge{From: b.From, To: b.To, Count: b.Count})
	}
	return slices.DeleteFunc(edges, func(e model.Edge) bool { return e.Count <= 0 })
}

// groupRoot returns a node that every answer joins to the ends of all the undirected demands, or
// problem.None. Paths can be chained only at nodes that let a path through.
func (p *Problem) groupRoot(demands []model.Demand) int {
	groups := unionfind.New(len(p.net.Instance.Nodes))
	chain := func(u, v int) {
		if p.passable(u) && p.passable(v) {
			groups.Union(int32(u), int32(v))
		}
	}
	for _, e := range p.present() {
		chain(e.From, e.To)
	}
	for _, d := range demands {
		chain(d.From, d.To)
	}
	root := problem.None
	for _, d := range demands {
		end := d.From
		if !p.passable(end) {
			end = d.To
		}
		if root == problem.None {
			root = end
		}
		if !p.passable(end) || groups.Find(int32(end)) != groups.Find(int32(root)) {
			return problem.None
		}
	}
	return root
}

// graph builds the problem's graph for the given costs, by item.
func (p *Problem) graph(costs []int64) *graph {
	in := p.net.Instance
	n, byNode := len(in.Nodes), problem.PaysForNodes(in)
	g := &graph{root: p.Root, terminal: make([]bool, n), undirected: !in.Directed && !byNode}
	if byNode {
		g.terminal = make([]bool, 2*n)
	}
	g.terminal[p.Root] = true
	for _, t := range p.Terminals {
		g.terminal[t], g.undirected = true, g.undirected && p.passable(int(t))
	}
	b := linker{Problem: p, costs: costs, terminal: g.terminal, bundles: make([]bundle, len(costs))}
	for i := range b.bundles {
		b.bundles[i].item = i
	}
	if byNode {
		b.offerNodes()
	} else {
		for i, o := range p.net.Offers {
			b.edge([2]int{o.From, o.To}, [2]int{i, i})
		}
	}
	for _, e := range p.present() {
		b.edge([2]int{e.From, e.To}, [2]int{none, none})
	}
	g.connect(b.links)
	return g
}

// linker gathers the links of a Problem's graph.
type linker struct {
	*Problem
	costs    []int64
	terminal []bool
	bundles  []bundle // by item
	links    []link
}

// add links two vertices. The arc into each is paid for by its item, which may be none.
func (b *linker) add(ends, items [2]int, open [2]bool) {
	l := link{end: [2]int32{int32(ends[0]), int32(ends[1])}}
	for side, item := range items {
		switch {
		case !open[side]:
			l.cost[side] = absent
		case item != none:
			l.cost[side], l.buys[side] = b.costs[item], &b.bundles[item]
		}
	}
	b.links = append(b.links, l)
}

// edge adds the arcs of an edge that a path from the root to a terminal may take.
func (b *linker) edge(ends, items [2]int) {
	in := b.net.Instance
	open := [2]bool{!in.Directed || b.Inward, !b.Inward}
	for side := range open {
		head, tail := ends[side]%len(in.Nodes), ends[1-side]%len(in.Nodes)
		open[side] = open[side] && (b.passable(head) || b.terminal[head]) && (b.passable(tail) || tail == int(b.Root))
	}
	b.add(ends, items, open)
}

// offerNodes adds the offered edges under node costs.
func (b *linker) offerNodes() {
	n := len(b.net.Instance.Nodes)
	free := make([]bool, n)
	free[b.Root] = true
	for _, e := range b.present() {
		free[e.From], free[e.To] = true, true
	}
	item, paid := make([]int, n), make([]int, n)
	for i, it := range b.net.Items {
		v := it.Node
		item[v], paid[v] = i, v
		if free[v] {
			paid[v] = n + v
			b.add([2]int{v, n + v}, [2]int{none, i}, [2]bool{true, true})
		}
	}
	for _, o := range b.net.Offers {
		b.edge([2]int{paid[o.From], paid[o.To]}, [2]int{item[o.From], item[o.To]})
	}
}
