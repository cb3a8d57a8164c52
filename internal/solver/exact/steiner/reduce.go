package steiner

import "wellspring/internal/solver/work"

// reduced applies the tests that need no bound, for as long as they shrink the graph well. Each
// keeps some cheapest tree. It spoils the graph, and returns nil if the budget is spent.
func (g *graph) reduced(budget *work.Budget) *graph {
	for !budget.Spent() {
		before := g.size()
		g.bypassVertices()
		g.contractForced()
		g = g.compact()
		budget.Work += 5 * before
		if g.undirected {
			g = g.reducedByDistances(budget)
		}
		if g == nil || g.size() >= before-before/4 {
			return g
		}
	}
	return nil
}

// reducedByDistances applies the tests for undirected graphs once, and is otherwise like reduced.
func (g *graph) reducedByDistances(budget *work.Budget) *graph {
	regions := newVoronoi(g, budget)
	if budget.Spent() {
		return nil
	}
	regions.deleteLongEdges()
	budget.Work += 5 * g.size()
	if budget.Spent() {
		return nil
	}
	regions.contractShortEdges()
	return g.compact()
}

// bypassVertices is the degree test for vertices that are no terminals. It deletes those with one
// neighbour, and replaces those with two by arcs between their neighbours. It takes linear time.
func (g *graph) bypassVertices() {
	degree := make([]int32, g.vertices())
	var low []int32
	for v := range g.vertices() {
		for a := g.first[v]; a < g.first[v+1]; a++ {
			if g.linked(a) {
				degree[v]++
			}
		}
		if degree[v] <= 2 {
			low = append(low, v)
		}
	}
	for i := 0; i < len(low); i++ {
		v := low[i]
		if g.terminal[v] || degree[v] == 0 {
			continue
		}
		arcs := make([]int32, 0, 2)
		for a := g.first[v]; a < g.first[v+1]; a++ {
			if g.linked(a) {
				arcs = append(arcs, a)
			}
		}
		degree[v] = 0
		if len(arcs) == 2 && g.tail[arcs[0]] != g.tail[arcs[1]] {
			g.bypass(arcs[0], arcs[1])
			continue
		}
		for _, a := range arcs {
			g.unlink(a)
			degree[g.tail[a]]--
			if degree[g.tail[a]] <= 2 {
				low = append(low, g.tail[a])
			}
		}
	}
}

// bypass joins the tails of two arcs into one vertex directly. Their twins become the new arcs.
func (g *graph) bypass(a, b int32) {
	backA, backB := g.twin[a], g.twin[b]
	extend := func(in, out, twin int32) {
		g.tail[out], g.twin[out] = g.tail[in], twin
		g.cost[out], g.buys[out] = min(absent, g.cost[in]+g.cost[out]), union(g.buys[in], g.buys[out])
		g.cost[in], g.twin[in] = absent, in
	}
	extend(a, backB, backA)
	extend(b, backA, backB)
}

// contractForced contracts, in linear time, the only arc into a terminal, and its cheapest arc if
// that comes from the root. In an undirected graph it contracts the edges that cost nothing instead,
// since the nearest-vertex test covers the others.
func (g *graph) contractForced() {
	if g.undirected {
		for a, cost := range g.cost {
			if cost == 0 {
				g.contract(int32(a))
			}
		}
		return
	}
	for _, t := range g.terminals() {
		if a, next := g.cheapestInto(t); a != none && (next == absent || g.tail[a] == g.root) {
			g.contract(a)
			for b := g.first[t]; b < g.first[t+1]; b++ {
				g.cost[b] = absent
			}
		}
	}
}

// cheapestInto returns the cheapest arc into a vertex, or none, and the cost of the next cheapest.
func (g *graph) cheapestInto(v int32) (arc int32, next int64) {
	two := noArcs
	for a := g.first[v]; a < g.first[v+1]; a++ {
		two.add(a, g.cost[a])
	}
	return two.arc, two.next
}

// cheapestTwo keeps the cheapest of some arcs, and the cost of the next.
type cheapestTwo struct {
	arc        int32
	cost, next int64
}

var noArcs = cheapestTwo{none, absent, absent}

func (c *cheapestTwo) add(a int32, cost int64) {
	if cost < c.cost {
		*c = cheapestTwo{a, cost, c.cost}
	} else {
		c.next = min(c.next, cost)
	}
}
