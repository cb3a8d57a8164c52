package mirror

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/solver/trace"
)

// CarryPaths maps the disjoint paths of a demand of one side to its counterpart
// on the other, where held is bought. Each path is routed through the counterparts
// of what it uses. The result is parallel to paths; a path that finds no room, as
// happens when a reduction is wrong, has no Nodes. It takes time linear in the two
// instances for each path.
func CarryPaths(im *chain.Image, from chain.Side, paths []trace.Path, held []problem.Buy, demand int) []trace.Path {
	r := router{in: im.On(from.Other()), demand: demand,
		used: map[trace.Hop]int{}, passed: map[int]int{}, sources: map[int]bool{}}
	bought := map[problem.Item]int{}
	for _, b := range held {
		bought[problem.Listed(r.in, b.Item)] = b.Count
		r.sources[b.Node] = true
	}
	mapped := make([]trace.Path, len(paths))
	for i, p := range paths {
		r.exits, r.starts = map[int][]exit{}, nil
		for _, e := range footprint(im, from, p) {
			if e.Kind == gadget.Edge {
				edge := r.in.Edges[e.Index]
				r.open(edge.From, edge.To, trace.Hop{Edge: e.Index}, edge.Count)
			}
		}
		for _, b := range im.CarryPart(from, purchases(im.On(from), p)) {
			if b.Node != problem.None {
				r.starts = append(r.starts, b.Node)
			} else {
				item := problem.Listed(r.in, b.Item)
				r.open(b.From, b.To, trace.Hop{Edge: problem.None, Item: item}, bought[item])
			}
		}
		for _, e := range im.Counterparts(from, gadget.Element{Kind: gadget.Node, Index: p.Nodes[0]}) {
			if e.Kind == gadget.Node {
				r.starts = append(r.starts, e.Index)
			}
		}
		mapped[i] = r.route()
	}
	return mapped
}

// footprint returns the counterparts of a path's nodes and edges. A path of the
// original may also use the image's global elements.
func footprint(im *chain.Image, from chain.Side, p trace.Path) []gadget.Element {
	var parts []gadget.Element
	if from == chain.Left {
		parts = append(parts, im.Counterparts(from, gadget.Element{})...)
	}
	for _, v := range p.Nodes {
		parts = append(parts, im.Counterparts(from, gadget.Element{Kind: gadget.Node, Index: v})...)
	}
	for _, h := range p.Hops {
		if h.Edge != problem.None {
			parts = append(parts, im.Counterparts(from, gadget.Element{Kind: gadget.Edge, Index: h.Edge})...)
		}
	}
	return parts
}

// purchases is what a path needs to have been bought.
func purchases(in *model.Instance, p trace.Path) []problem.Buy {
	if in.Problem == model.SourceLocation {
		return []problem.Buy{{Item: problem.NodeItem(p.Nodes[0]), Count: 1}}
	}
	var buys []problem.Buy
	for _, h := range p.Hops {
		if h.Edge == problem.None {
			buys = append(buys, problem.Buy{Item: h.Item, Count: 1})
		}
	}
	return buys
}

// router finds one path after another to a demand, within the capacities that earlier paths left.
// It has its own search because gonum's breaks ties at random, and the picture must not change from run to run.
type router struct {
	in      *model.Instance
	demand  int
	sources map[int]bool
	used    map[trace.Hop]int // copies taken, by hop with Copy 0
	passed  map[int]int       // paths through each node

	exits  map[int][]exit // what the current path may use
	starts []int          // and where it may start, in source location
}

// exit is an edge that leaves a node.
type exit struct {
	from, to int
	hop      trace.Hop
	copies   int
}

// open lets the current path use an edge.
func (r *router) open(from, to int, hop trace.Hop, copies int) {
	r.exits[from] = append(r.exits[from], exit{from, to, hop, copies})
	if !r.in.Directed {
		r.exits[to] = append(r.exits[to], exit{to, from, hop, copies})
	}
}

// route finds a path of the fewest edges by breadth-first search, and uses up its capacity.
func (r *router) route() trace.Path {
	goal, queue := r.demand, slices.DeleteFunc(r.starts, func(v int) bool { return !r.sources[v] })
	if r.in.Problem == model.Augmentation {
		goal, queue = r.in.Demands[r.demand].To, []int{r.in.Demands[r.demand].From}
	}
	reached := map[int]*exit{}
	for _, v := range queue {
		reached[v] = nil
	}
	for ; len(queue) > 0; queue = queue[1:] {
		if queue[0] == goal {
			return r.take(goal, reached)
		}
		for i, e := range r.exits[queue[0]] {
			if _, seen := reached[e.to]; !seen && r.used[e.hop] < e.copies && (e.to == goal || r.passable(e.to)) {
				reached[e.to], queue = &r.exits[e.from][i], append(queue, e.to)
			}
		}
	}
	return trace.Path{Demand: r.demand}
}

// passable reports whether one more path may pass through a node.
func (r *router) passable(v int) bool {
	return r.passed[v] < r.in.Capacity(v) || r.sources[v] && r.in.Connectivity == model.Kappa
}

// take follows the search tree back from the goal, and uses up the capacity on the way.
func (r *router) take(goal int, reached map[int]*exit) trace.Path {
	p := trace.Path{Demand: r.demand, Nodes: []int{goal}}
	for e := reached[goal]; e != nil; e = reached[e.from] {
		hop := e.hop
		hop.Copy = r.used[e.hop]
		r.used[e.hop]++
		r.passed[e.from]++
		p.Nodes, p.Hops = append(p.Nodes, e.from), append(p.Hops, hop)
	}
	slices.Reverse(p.Nodes)
	slices.Reverse(p.Hops)
	return p
}
