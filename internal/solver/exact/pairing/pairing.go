// Package pairing finds good answers where any edge may be added.
//
// Find splits off a star: it replaces pairs of edges at a hub outside the network by direct edges,
// so that the demands stay met. For edge-disjoint paths in an undirected graph such a pairing
// nearly always exists (the splitting-off theorems of Lovász and Mader), and elsewhere one often
// does. It is looked for by a randomised local search that exchanges ends, with no guarantee. Each
// round takes one pass of the separation oracle.
//
// Rings and Shortener are for the instances that have no such pairing, most of them directed.
package pairing

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/cuts"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/work"
)

// Find pairs tails with heads into at least the given number of edges, repeating ends where there
// are too few, and returns the pairing that left the demands least short and whether it meets them.
// Where the graph is undirected, it does not matter which list an end is in.
func Find(in *model.Instance, tails, heads []int, least int, budget *work.Budget) (best []model.Edge, met bool) {
	const patience, cutsWidened = 30, 200
	p := pairing{in: in, chance: rand.New(rand.NewPCG(1, 1)), sides: make([]side, len(in.Nodes))}
	p.deal(tails, heads, least)
	grown := *in
	best, lowest := bundled(p.edges, in.Directed), math.MaxInt
	for idle := 0; idle < patience && lowest > 0; {
		edges := bundled(p.edges, in.Directed)
		grown.Edges = slices.Concat(in.Edges, edges)
		budget.Work += 100*(len(in.Nodes)+len(grown.Edges)+len(in.Demands)) + 10*len(p.edges)
		separation := cuts.New(network.Holding(&grown, nil), budget).Separate(cutsWidened)
		if budget.Spent() {
			break
		}
		// Where cuts lack many paths, patience wears out sooner and only a large gain restores it.
		lack, widened := totalNeed(separation.Rows), len(separation.Regions)
		excess := totalNeed(separation.Rows[:widened]) - widened
		idle += bits.Len(uint(1 + excess/max(1, widened)))
		if lowest-lack > excess/10 {
			idle = 0
		}
		if lack < lowest {
			best, lowest = edges, lack
		}
		p.separated = append(p.separated[:0], p.edges...)
		for i, region := range separation.Regions {
			budget.Work += 4 * len(p.edges)
			if !budget.Spent() {
				p.widen(region, separation.Rows[i].Need)
			}
		}
	}
	return best, lowest == 0
}

func totalNeed(rows []cover.Row) (need int) {
	for _, row := range rows {
		need += row.Need
	}
	return need
}

type pairing struct {
	in        *model.Instance
	chance    *rand.Rand
	edges     []edge
	separated []edge // the edges as they were when the cuts were found
	sides     []side // by node, of the cut at hand
}

type side uint8

const (
	outside side = iota
	boundary
	inside
)

// edge is one copy of an edge.
type edge struct{ from, to int32 }

// deal pairs the ends at random.
func (p *pairing) deal(tails, heads []int, least int) {
	count := max(len(tails), len(heads), least)
	if len(tails)+len(heads) == 0 {
		return
	}
	tails, heads = p.padded(tails, heads, count), p.padded(heads, tails, count)
	for i, j := range p.chance.Perm(count) {
		p.edges = append(p.edges, edge{int32(tails[i]), int32(heads[j])})
	}
}

// padded fills a list of ends up with random ones from both lists. In a directed graph it prefers
// the nodes that only the other list has, since no path could pass through those.
func (p *pairing) padded(ends, others []int, count int) []int {
	listed := make([]bool, len(p.in.Nodes))
	for _, v := range ends {
		listed[v] = true
	}
	pool := slices.DeleteFunc(slices.Clone(others), func(v int) bool { return listed[v] })
	if !p.in.Directed || len(pool) == 0 {
		pool = slices.Concat(ends, others)
	}
	p.chance.Shuffle(len(pool), func(i, j int) { pool[i], pool[j] = pool[j], pool[i] })
	ends = slices.Clone(ends)
	for i := 0; len(ends) < count; i++ {
		ends = append(ends, pool[i%len(pool)])
	}
	return ends
}

// bundled returns the edges without loops, and parallel ones as one.
func bundled(edges []edge, directed bool) []model.Edge {
	var bundles []model.Edge
	at := map[edge]int{}
	for _, e := range edges {
		if !directed && e.from > e.to {
			e = e.turned()
		}
		if i, seen := at[e]; seen {
			bundles[i].Count++
		} else if e.from != e.to {
			at[e], bundles = len(bundles), append(bundles, model.Edge{From: int(e.from), To: int(e.to), Count: 1})
		}
	}
	return bundles
}

func (e edge) turned() edge { return edge{e.to, e.from} }

// widen makes up what a violated cut still lacks after the earlier exchanges, as far as it can. Each
// exchange takes an edge that ends inside the cut and one that starts outside, and swaps their heads.
func (p *pairing) widen(region problem.Biset, lack int) {
	clear(p.sides)
	for _, v := range region.Inner {
		p.sides[v] = inside
	}
	for _, v := range region.Boundary {
		p.sides[v] = boundary
	}
	var within, without []int
	for i, e := range p.edges {
		lack += p.entering(p.separated[i]) - p.entering(e)
		if !p.in.Directed && p.sides[e.from] > p.sides[e.to] {
			e = e.turned()
			p.edges[i] = e
		}
		switch from, to := p.sides[e.from], p.sides[e.to]; {
		case from != outside && to == inside:
			within = append(within, i)
		case from == outside && to != inside:
			without = append(without, i)
		}
	}
	for lack > 0 && len(within) > 0 && len(without) > 0 {
		a, b := p.draw(&within), p.draw(&without)
		a.to, b.to = b.to, a.to
		lack -= p.entering(*a) + p.entering(*b)
	}
}

// entering is 1 if an edge enters the cut at hand, and otherwise 0.
func (p *pairing) entering(e edge) int {
	from, to := p.sides[e.from], p.sides[e.to]
	if from == outside && to == inside || !p.in.Directed && from == inside && to == outside {
		return 1
	}
	return 0
}

// draw takes a random edge off a list. An undirected one with both ends on one side may be turned.
func (p *pairing) draw(list *[]int) *edge {
	i, last := p.chance.IntN(len(*list)), len(*list)-1
	e := &p.edges[(*list)[i]]
	(*list)[i], *list = (*list)[last], (*list)[:last]
	if !p.in.Directed && p.sides[e.from] == p.sides[e.to] && p.chance.IntN(2) == 0 {
		*e = e.turned()
	}
	return e
}
