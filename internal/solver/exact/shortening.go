package exact

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/pairing"
	"wellspring/internal/solver/network"
)

// shortening gives local search its turns in a search of all pairs of nodes. Rounding does badly
// there, since the relaxation spreads thinly over pairs that tie.
type shortening struct {
	*solver
	turns int
	due   int // the budget's work at which the next turn may start
}

// newShortening returns nil unless any edge may be added, and the network is small enough for the
// local search's matrix.
func newShortening(s *solver) *shortening {
	const mostNodes = 250
	if in := s.net.Instance; !problem.AnyEdge(in) || len(in.Nodes) > mostNodes {
		return nil
	}
	return &shortening{solver: s, due: s.budget.Work}
}

// turn runs one local search, unless that would give it more than about half of all work. It
// starts from the incumbent or afresh, by turns, and ends when one edge fewer has taken too long.
// The search drops one edge at a time, so it needs a start that is near the bound.
func (h *shortening) turn() {
	const mostWork, sparePerNode = 50_000_000, 4
	if h == nil || h.proven || h.budget.Work < h.due {
		return
	}
	in, begun := h.net.Instance, h.budget.Work
	n := len(in.Nodes)
	near := func(edges []model.Edge) bool { return float64(copiesOf(edges)) <= h.bound+float64(sparePerNode*n) }
	start := directEdges(in)
	if h.turns%2 == 0 || !near(start) {
		start = edgesOf(h.held)
	}
	if !near(start) {
		return
	}
	search := pairing.NewShortener(in, start, uint64(begun), h.budget)
	for found := true; found && !h.proven; {
		var answer []model.Edge
		h.budget.Within(min(2000*n*n*n, mostWork), func() { answer, found = search.Shorten() })
		if found && float64(copiesOf(answer)) < h.cost {
			h.updateIncumbent(purchaseOf(h.net, answer), h.story.improved)
		}
	}
	h.turns, h.due = h.turns+1, 2*h.budget.Work-begun
}

// directEdges joins the ends of each demand by an edge for each path, which is always enough.
func directEdges(in *model.Instance) []model.Edge {
	edges := make([]model.Edge, len(in.Demands))
	for i, d := range in.Demands {
		edges[i] = model.Edge{From: d.From, To: d.To, Count: d.R}
	}
	return slices.DeleteFunc(edges, func(e model.Edge) bool { return e.Count == 0 })
}

func edgesOf(held []problem.Buy) []model.Edge {
	edges := make([]model.Edge, len(held))
	for i, b := range held {
		edges[i] = model.Edge{From: b.From, To: b.To, Count: b.Count}
	}
	return edges
}

func buysOf(edges []model.Edge) []problem.Buy {
	held := make([]problem.Buy, len(edges))
	for i, e := range edges {
		held[i] = problem.Buy{Item: problem.EdgeItem(problem.None, e.From, e.To), Count: e.Count}
	}
	return held
}

func copiesOf(edges []model.Edge) (copies int) {
	for _, e := range edges {
		copies += e.Count
	}
	return copies
}

// purchaseOf buys edges in a network that offers all pairs. An undirected edge must start at its
// lower end, and no two may be parallel.
func purchaseOf(net *network.Network, edges []model.Edge) network.Purchase {
	copies := map[problem.Item]int{}
	for _, e := range edges {
		copies[problem.EdgeItem(problem.None, e.From, e.To)] = e.Count
	}
	x := net.Nothing()
	for i, item := range net.Items {
		x[i] = min(copies[item.Item], item.Upper)
	}
	return x
}
