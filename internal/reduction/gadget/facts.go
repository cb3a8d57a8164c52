package gadget

import (
	"fmt"
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/reduction/classic"
)

// facts is the original as a gadget's text sees it. A candidate goes by its item number.
type facts struct {
	in         *model.Instance
	augmenting bool
	k          int
	centre     int    // of the star of candidates, or the first hub, or problem.None
	pureStar   bool   // every candidate that a loop visits touches the centre, self-loops aside
	hub        []bool // by node, where any edge may be added: whether it is one of problem.Hubs
	hubCount   int

	tally     []tally // by node; built on first use
	ranks     []int   // by edge; built on first use
	terminals []bool  // by node; built on first use
	beside    [][]int // by node; built on first use, with arcs
	arcs      map[[2]int]bool
}

// tally sums up the links at one node.
type tally struct {
	edgesIn, edgesOut   float64 // copies
	offersIn, offersOut float64 // copies that can be bought, loops aside
	cheapest            float64 // of the candidates that end here
	demand              float64 // the largest that ends here
}

func newFacts(in *model.Instance) *facts {
	f := &facts{in: in, augmenting: in.Problem == model.Augmentation, k: in.MaxDemand(), centre: problem.None}
	f.hub = make([]bool, len(in.Nodes))
	switch {
	case problem.AnyEdge(in):
		hubs, _ := problem.Hubs(in, func(int) int { return 0 })
		for _, v := range hubs {
			f.centre, f.hub[v], f.hubCount = hubs[0], true, len(hubs)
		}
	case f.augmenting:
		f.centre = starCentre(in)
		f.pureStar = f.centre != problem.None && !slices.ContainsFunc(buyableEdges(in), func(b problem.Buy) bool {
			return b.From != f.centre && b.To != f.centre
		})
	}
	return f
}

// starCentre is the centre that the solver finds, or problem.None. Where nothing is
// left to choose, as before any demand is set, the solver names none, and the
// candidates that could be bought decide.
func starCentre(in *model.Instance) int {
	edges := problem.Offers(in)
	if len(edges) == 0 {
		edges = buyableEdges(in)
	}
	return problem.Centre(in, edges)
}

// buyableEdges lists the candidates that a solution may hold, but for self-loops.
func buyableEdges(in *model.Instance) []problem.Buy {
	return slices.DeleteFunc(problem.Everything(in), func(b problem.Buy) bool { return b.From == b.To })
}

// size is how many indexes a loop over the kind tries.
func (f *facts) size(kind Kind) int {
	switch {
	case kind == Node:
		return len(f.in.Nodes)
	case kind == Edge:
		return len(f.in.Edges)
	case !f.augmenting:
		return 0
	case kind == Demand:
		return len(f.in.Demands)
	}
	return itemCount(f.in)
}

// ends returns the ends of a link, and whether loops visit it: they pass over
// candidates that cannot be bought. An undirected link starts at the centre of a star.
func (f *facts) ends(kind Kind, index int) (from, to int, visited bool) {
	visited = true
	switch kind {
	case Edge:
		from, to = f.in.Edges[index].From, f.in.Edges[index].To
	case Demand:
		from, to = f.in.Demands[index].From, f.in.Demands[index].To
	default:
		item := itemOf(f.in, index)
		from, to, visited = item.From, item.To, f.count(index) > 0 && problem.Buyable(f.in, item)
	}
	if !f.in.Directed && to == f.centre {
		from, to = to, from
	}
	return from, to, visited
}

// count is how many copies a candidate has. Where any edge may be added, that is
// k for each pair of nodes that problem.Stock lists, and 0 for the other numbers.
func (f *facts) count(candidate int) int {
	if !f.in.AnyEdge {
		return f.in.Candidates[candidate].Count
	}
	if item := itemOf(f.in, candidate); item.From == item.To || item != problem.Listed(f.in, item) {
		return 0
	}
	return f.k
}

// edgeCost is c(e), the cost of one copy of a candidate.
func (f *facts) edgeCost(candidate int) float64 { return problem.Price(f.in, itemOf(f.in, candidate)) }

// nodeCost is c(v), which is ∞ for a source that is forced out.
func (f *facts) nodeCost(v int) float64 {
	if !problem.Buyable(f.in, problem.NodeItem(v)) {
		return math.Inf(1)
	}
	return f.in.Nodes[v].Cost
}

// demand is d(v). In augmentation it is the largest demand that ends at v.
func (f *facts) demand(v int) float64 {
	if f.augmenting {
		return f.tallies()[v].demand
	}
	return float64(f.in.Nodes[v].D)
}

func (f *facts) terminal(v int) bool {
	if f.terminals == nil {
		f.terminals = classic.Terminals(f.in)
	}
	return f.terminals[v]
}

// rank is the edge's place, from 1, among those that end where it does.
func (f *facts) rank(e int) float64 {
	if f.ranks == nil {
		seen := make([]int, len(f.in.Nodes))
		for i := range f.in.Edges {
			_, to, _ := f.ends(Edge, i)
			seen[to]++
			f.ranks = append(f.ranks, seen[to])
		}
	}
	return float64(f.ranks[e])
}

func (f *facts) tallies() []tally {
	if f.tally != nil {
		return f.tally
	}
	t := slices.Repeat([]tally{{cheapest: math.Inf(1)}}, len(f.in.Nodes))
	for i, e := range f.in.Edges {
		from, to, _ := f.ends(Edge, i)
		t[from].edgesOut += float64(e.Count)
		t[to].edgesIn += float64(e.Count)
	}
	for i := range f.size(Candidate) {
		if from, to, visited := f.ends(Candidate, i); visited && from != to {
			t[from].offersOut += float64(f.count(i))
			t[to].offersIn += float64(f.count(i))
			t[to].cheapest = min(t[to].cheapest, f.edgeCost(i))
		}
	}
	for i := range f.size(Demand) {
		_, to, _ := f.ends(Demand, i)
		t[to].demand = max(t[to].demand, float64(f.in.Demands[i].R))
	}
	f.tally = t
	return t
}

// describe names an element in a message.
func (f *facts) describe(e Element) string {
	if e.Kind == Node {
		return fmt.Sprintf("node %q", f.in.Nodes[e.Index].Name())
	}
	from, to, _ := f.ends(e.Kind, e.Index)
	return fmt.Sprintf("the %s from %q to %q", e.Kind, f.in.Nodes[from].Name(), f.in.Nodes[to].Name())
}
