// Package pairing splits off a star: it replaces pairs of edges at a hub outside the network by
// direct edges, so that the demands stay met.
//
// For edge-disjoint paths such a pairing nearly always exists (the splitting-off theorems of
// Lovász and Mader), and for other capacities one often does. It is looked for by a randomised
// local search that exchanges ends, with no guarantee. Each round takes one pass of the separation
// oracle.
package pairing

import (
	"math"
	"math/rand/v2"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cuts"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/work"
)

// Find pairs tails with heads, adding ends anywhere to the shorter list, and
// returns the pairing that left the fewest demands short. Where the graph is
// undirected, it does not matter which list an end is in.
func Find(in *model.Instance, tails, heads []int, budget *work.Budget) []model.Edge {
	const patience, cutsWidened = 30, 200
	p := pairing{in: in, chance: rand.New(rand.NewPCG(1, 1)), sides: make([]side, len(in.Nodes))}
	p.deal(tails, heads)
	grown := *in
	grown.AnyEdge, grown.Candidates = false, nil
	best, fewest := p.bundled(), math.MaxInt
	for idle := 0; idle < patience && fewest > 0; idle++ {
		edges := p.bundled()
		grown.Edges = slices.Concat(in.Edges, edges)
		budget.Work += 100 * (len(in.Nodes) + len(in.Edges) + len(p.edges) + len(in.Demands))
		separation := cuts.New(network.New(&grown), budget).Separate(cutsWidened)
		if budget.Spent() {
			break
		}
		if len(separation.Rows) < fewest {
			best, fewest, idle = edges, len(separation.Rows), 0
		}
		p.exchanged = p.exchanged[:0]
		for _, region := range separation.Regions {
			budget.Work += 10 * len(p.edges)
			if !budget.Spent() {
				p.widen(region)
			}
		}
	}
	return best
}

type pairing struct {
	in        *model.Instance
	chance    *rand.Rand
	edges     []model.Edge
	exchanged []int  // the edges changed since the cuts were found
	sides     []side // by node, of the cut at hand
}

type side uint8

const (
	outside side = iota
	boundary
	inside
)

// deal pairs the ends at random.
func (p *pairing) deal(tails, heads []int) {
	end := func(ends []int, i int) int {
		if i < len(ends) {
			return ends[i]
		}
		return p.chance.IntN(len(p.in.Nodes))
	}
	for i, j := range p.chance.Perm(max(len(tails), len(heads))) {
		p.edges = append(p.edges, model.Edge{From: end(tails, i), To: end(heads, j), Count: 1})
	}
}

// bundled returns the edges without loops, and parallel ones as one.
func (p *pairing) bundled() []model.Edge {
	var bundles []model.Edge
	at := map[model.Edge]int{}
	for _, e := range p.edges {
		if !p.in.Directed {
			e.From, e.To = min(e.From, e.To), max(e.From, e.To)
		}
		if i, seen := at[e]; seen {
			bundles[i].Count++
		} else if e.From != e.To {
			at[e], bundles = len(bundles), append(bundles, e)
		}
	}
	return bundles
}

// widen makes one more edge enter a violated cut, unless an earlier exchange has done so. It takes
// an edge that ends inside the cut and one that starts outside, and swaps their heads.
func (p *pairing) widen(region problem.Biset) {
	clear(p.sides)
	for _, v := range region.Inner {
		p.sides[v] = inside
	}
	for _, v := range region.Boundary {
		p.sides[v] = boundary
	}
	if slices.ContainsFunc(p.exchanged, p.enters) {
		return
	}
	a := p.pick(func(e model.Edge) bool { return p.sides[e.To] == inside })
	b := p.pick(func(e model.Edge) bool { return p.sides[e.From] == outside })
	if a != problem.None && b != problem.None {
		p.edges[a].To, p.edges[b].To = p.edges[b].To, p.edges[a].To
		p.exchanged = append(p.exchanged, a, b)
	}
}

func (p *pairing) enters(edge int) bool {
	from, to := p.sides[p.edges[edge].From], p.sides[p.edges[edge].To]
	return from == outside && to == inside || !p.in.Directed && from == inside && to == outside
}

// pick returns a random edge that fits and does not enter the cut, or
// problem.None. An undirected edge may be turned round to fit.
func (p *pairing) pick(fits func(model.Edge) bool) int {
	picked, seen := problem.None, 0
	for i := range p.edges {
		e := &p.edges[i]
		if !p.in.Directed && (!fits(*e) || p.sides[e.From] == p.sides[e.To] && p.chance.IntN(2) == 0) {
			e.From, e.To = e.To, e.From
		}
		if !fits(*e) || p.enters(i) {
			continue
		}
		seen++
		if p.chance.IntN(seen) == 0 {
			picked = i
		}
	}
	return picked
}
