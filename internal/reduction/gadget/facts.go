package gadget

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// facts is the original as a text sees it. Candidates are named by their choice.
type facts struct {
	in         *model.Instance
	augmenting bool
	k          int
	centre     int    // of the star of candidates, or the first hub; -1 if there is none
	hub        []bool // where any edge may be added: the fewest nodes whose capacities add up to k
	hubCount   int

	tally []tally // built on first use, like ranks
	ranks []int
}

// tally sums up the links at one node.
type tally struct {
	edgesIn, edgesOut   float64 // copies
	offersIn, offersOut float64 // copies that can be bought, loops aside
	cheapest            float64 // of the candidates that end here
	demand              float64 // the largest that ends here
}

func newFacts(in *model.Instance) *facts {
	f := &facts{in: in, augmenting: in.Problem == model.Augmentation, k: in.MaxDemand(), centre: -1}
	named := slices.IndexFunc(in.Nodes, func(n model.Node) bool { return n.ID == in.Centre })
	switch {
	case problem.AnyEdge(in):
		f.findHubs(named)
	case f.augmenting:
		f.centre = starCentre(in, named)
	}
	return f
}

// findHubs takes nodes, the largest capacity first, until no cut below k can hold them all.
func (f *facts) findHubs(preferred int) {
	order := make([]int, len(f.in.Nodes))
	for v := range order {
		order[v] = v
	}
	worth := func(v int) int { return 2*min(f.in.Capacity(v), f.k) + int(flag(v == preferred)) }
	slices.SortStableFunc(order, func(u, v int) int { return cmp.Compare(worth(v), worth(u)) })
	f.hub = make([]bool, len(order))
	total := 0
	for _, v := range order {
		f.centre, f.hub[v] = order[0], true
		f.hubCount++
		if total += min(f.in.Capacity(v), f.k); total >= f.k {
			break
		}
	}
}

// starCentre returns a node at which every candidate but the loops has an end, or -1.
// Of several it takes the preferred one, or else an end of the first demand.
func starCentre(in *model.Instance, preferred int) int {
	guesses := []int{preferred}
	if len(in.Demands) > 0 {
		guesses = append(guesses, in.Demands[0].From, in.Demands[0].To)
	}
	if i := slices.IndexFunc(in.Candidates, func(c model.Candidate) bool { return c.From != c.To }); i >= 0 {
		guesses = append(guesses, in.Candidates[i].From, in.Candidates[i].To)
	}
	for _, v := range append(guesses, 0) {
		misses := func(c model.Candidate) bool { return c.From != v && c.To != v && c.From != c.To }
		if v >= 0 && v < len(in.Nodes) && !slices.ContainsFunc(in.Candidates, misses) {
			return v
		}
	}
	return -1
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
	return choices(f.in)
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
		c := f.candidate(index)
		from, to, visited = c.From, c.To, f.buyable(c)
	}
	if !f.in.Directed && to == f.centre {
		from, to = to, from
	}
	return from, to, visited
}

func (f *facts) candidate(choice int) model.Candidate {
	if !f.in.AnyEdge {
		return f.in.Candidates[choice]
	}
	n := len(f.in.Nodes)
	c := model.Candidate{From: choice / n, To: choice % n, Count: f.k, Cost: 1}
	if c.From == c.To || !f.in.Directed && c.From > c.To {
		c.Count = 0
	}
	return c
}

func (f *facts) buyable(c model.Candidate) bool {
	price := c.Cost
	if problem.PaysForNodes(f.in) {
		price = f.in.Nodes[c.From].Cost + f.in.Nodes[c.To].Cost
	}
	return c.Count > 0 && c.Force != model.ForceOut && !math.IsInf(price, 1)
}

// cost is c(v), which is ∞ for a source that is forced out.
func (f *facts) cost(v int) float64 {
	if !f.augmenting && f.in.Nodes[v].Force == model.ForceOut {
		return math.Inf(1)
	}
	return f.in.Nodes[v].Cost
}

func (f *facts) demand(v int) float64 {
	if f.augmenting {
		return f.tallies()[v].demand
	}
	return float64(f.in.Nodes[v].D)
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
			c := f.candidate(i)
			t[from].offersOut += float64(c.Count)
			t[to].offersIn += float64(c.Count)
			t[to].cheapest = min(t[to].cheapest, c.Cost)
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
