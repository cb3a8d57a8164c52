package verify

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"wellspring/core/model"
)

// purchase is what a solution buys.
type purchase struct {
	source []bool // by node
	edges  []model.Edge
	cost   total
}

// pair is the ends of an edge.
type pair struct{ from, to int }

// pair gives both directions of an undirected edge the same name.
func (c checker) pair(from, to int) pair {
	if !c.in.Directed && from > to {
		return pair{to, from}
	}
	return pair{from, to}
}

// purchase checks that s buys what it may and what it must, and prices it.
func (c checker) purchase(s *model.Solution) (purchase, error) {
	switch {
	case c.locating() && len(s.Added) > 0:
		return purchase{}, errors.New("edges are added, but source location buys only sources")
	case c.locating():
		return c.sources(s.Sources)
	case len(s.Sources) > 0:
		return purchase{}, errors.New("sources are chosen, but augmentation buys only edges")
	default:
		return c.added(s.Added)
	}
}

func (c checker) sources(ids []string) (purchase, error) {
	bought := purchase{source: make([]bool, len(c.in.Nodes))}
	for _, id := range ids {
		v, err := c.node(id)
		switch {
		case err != nil:
			return purchase{}, fmt.Errorf("source %w", err)
		case bought.source[v]:
			return purchase{}, fmt.Errorf("source %q is listed twice", id)
		case !c.maySource(v):
			return purchase{}, fmt.Errorf("source %q cannot be chosen: it is forced out or its cost is inf", id)
		}
		bought.source[v] = true
		bought.cost.add(1, c.in.Nodes[v].Cost)
	}
	for v := range c.in.Nodes {
		if n := &c.in.Nodes[v]; n.Force == model.ForceIn && !bought.source[v] {
			return purchase{}, fmt.Errorf("node %q is forced in but is not a source", n.ID)
		}
	}
	return bought, nil
}

func (c checker) added(links []model.Link) (purchase, error) {
	edges, err := c.edges(links)
	if err != nil {
		return purchase{}, fmt.Errorf("added %w", err)
	}
	bought := purchase{source: make([]bool, len(c.in.Nodes)), edges: edges}
	if c.in.AnyEdge {
		for _, e := range edges {
			bought.cost.add(e.Count, 1)
		}
		return bought, nil
	}
	bought.cost, err = c.matchCandidates(edges)
	if err != nil {
		return purchase{}, err
	}
	if c.in.Costs == model.NodeCosts {
		bought.cost = c.touchedCost(edges)
	}
	return bought, nil
}

// edges finds the ends of links and checks their counts.
func (c checker) edges(links []model.Link) ([]model.Edge, error) {
	edges := make([]model.Edge, len(links))
	for i, l := range links {
		from, errFrom := c.node(l.From)
		to, errTo := c.node(l.To)
		if err := cmp.Or(errFrom, errTo); err != nil {
			return nil, fmt.Errorf("edge %d: %w", i+1, err)
		}
		if l.Count < 1 || l.Count >= model.Inf {
			return nil, fmt.Errorf("edge %d: its count is %d; it must be from 1 to %d", i+1, l.Count, model.Inf-1)
		}
		edges[i] = model.Edge{From: from, To: to, Count: l.Count}
	}
	return edges, nil
}

// matchCandidates matches the edges with candidates, first one copy of each that is
// forced in and then the cheapest, and returns what those copies cost.
func (c checker) matchCandidates(edges []model.Edge) (total, error) {
	wanted := make(map[pair]int, len(edges))
	for _, e := range edges {
		wanted[c.pair(e.From, e.To)] += e.Count
	}
	var cost total
	var offers []model.Candidate
	for i, offer := range c.in.Candidates {
		ends := c.pair(offer.From, offer.To)
		switch {
		case offer.Force == model.ForceIn && (wanted[ends] == 0 || !c.mayBuy(offer)):
			return cost, fmt.Errorf("candidate %d, %s, is forced in but is not bought", i+1, c.between(pair{offer.From, offer.To}))
		case offer.Force == model.ForceIn:
			wanted[ends]--
			offer.Count--
			cost.add(1, offer.Cost)
		}
		if wanted[ends] > 0 && c.mayBuy(offer) {
			offers = append(offers, offer)
		}
	}
	slices.SortFunc(offers, func(a, b model.Candidate) int { return cmp.Compare(a.Cost, b.Cost) })
	for _, offer := range offers {
		ends := c.pair(offer.From, offer.To)
		copies := min(wanted[ends], offer.Count)
		wanted[ends] -= copies
		cost.add(copies, offer.Cost)
	}
	for _, e := range edges {
		if extra := wanted[c.pair(e.From, e.To)]; extra > 0 {
			return cost, fmt.Errorf("the edges added %s are %d more than can be bought", c.between(pair{e.From, e.To}), extra)
		}
	}
	return cost, nil
}

// touchedCost pays once for each node at an end of the edges.
func (c checker) touchedCost(edges []model.Edge) total {
	var cost total
	paid := make([]bool, len(c.in.Nodes))
	for _, e := range edges {
		for _, v := range [2]int{e.From, e.To} {
			if !paid[v] {
				paid[v] = true
				cost.add(1, c.in.Nodes[v].Cost)
			}
		}
	}
	return cost
}

// everything is the largest purchase allowed. Its cost is left out.
func (c checker) everything() purchase {
	all := purchase{source: make([]bool, len(c.in.Nodes))}
	if c.locating() {
		for v := range all.source {
			all.source[v] = c.maySource(v)
		}
		return all
	}
	for _, offer := range c.in.Candidates {
		if c.mayBuy(offer) {
			all.edges = append(all.edges, model.Edge{From: offer.From, To: offer.To, Count: offer.Count})
		}
	}
	return all
}

func (c checker) maySource(v int) bool {
	return c.in.Nodes[v].Force != model.ForceOut && finite(c.in.Nodes[v].Cost)
}

func (c checker) mayBuy(offer model.Candidate) bool {
	if offer.Force == model.ForceOut {
		return false
	}
	if c.in.Costs == model.NodeCosts {
		return finite(c.in.Nodes[offer.From].Cost) && finite(c.in.Nodes[offer.To].Cost)
	}
	return finite(offer.Cost)
}

// capacity is the q of node v once the purchase is made.
func (c checker) capacity(bought purchase, v int) int {
	if c.in.Connectivity == model.Kappa && bought.source[v] {
		return model.Inf
	}
	return c.in.Capacity(v)
}

// eachArc visits every edge, old or bought, in each direction that it carries a path.
func (c checker) eachArc(bought purchase, visit func(from, to, count int)) {
	for _, edges := range [2][]model.Edge{c.in.Edges, bought.edges} {
		for _, e := range edges {
			if e.From == e.To {
				continue
			}
			visit(e.From, e.To, e.Count)
			if !c.in.Directed {
				visit(e.To, e.From, e.Count)
			}
		}
	}
}

func finite(cost float64) bool { return !math.IsInf(cost, 1) }
