// Package partition separates partition inequalities, which count the edges needed between groups
// of nodes. Cut inequalities alone may show only half of that number.
//
// Remove some nodes, of total capacity c. At most c paths of a demand pass through them, so the
// rest of the network must meet every demand between its nodes, lowered by c. Group those nodes so
// that every existing edge lies within a group. The demands between the groups then call for a
// number of new edges between them, by one rule for undirected graphs and one for directed ones.
package partition

import (
	"cmp"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/unionfind"
	"wellspring/internal/solver/work"
)

const (
	// clearly is the least violation for which a row is worth adding.
	clearly = 0.02
	// passes limits the work of one call to that of about so many passes over the instance.
	passes = 300
)

// Separator finds the partition inequalities that a fractional purchase violates.
type Separator struct {
	*graph
	items  []network.Item
	budget *work.Budget
	turns  [][]int // the sets of nodes to remove, the one that has waited longest first
}

// New returns nil unless the items are edges.
func New(net *network.Network, budget *work.Budget) *Separator {
	if len(net.Items) == 0 || net.Items[0].Node != problem.None {
		return nil
	}
	g := newGraph(net.Instance, net.Given)
	return &Separator{g, net.Items, budget, g.removals()}
}

// Separate is a heuristic. For each set of nodes that it removes, it merges the groups that x joins
// most, step by step, and returns the most violated row on the way. It takes time linear in the
// size of the instance, and a set that it does not get to comes first in the next call.
func (s *Separator) Separate(x []float64) []cover.Row {
	var rows []cover.Row
	s.search(x, func(q quotient, need int) { rows = append(rows, s.row(q, need)) })
	return rows
}

// search tells of each violated partition that it finds.
func (s *Separator) search(x []float64, found func(q quotient, need int)) {
	if s == nil {
		return
	}
	var bought []link
	degrees := slices.Clone(s.degrees)
	for item, copies := range x {
		if copies > 1e-6 {
			e := link{int32(s.items[item].From), int32(s.items[item].To), copies}
			bought = append(bought, e)
			degrees[e.from] += copies
			degrees[e.to] += copies
		}
	}
	s.budget.Work += 2 * len(x)
	var again [][]int
	s.budget.Within(passes*(s.pass()+len(x)), func() {
		for len(s.turns) > 0 && !s.budget.Spent() {
			removed := s.turns[0]
			s.turns = s.turns[1:]
			if len(removed) == 1 && degrees[removed[0]] <= 2*float64(s.in.Capacity(removed[0]))+clearly {
				again = append(again, removed) // the node's edges bind before its capacity does
				continue
			}
			q := s.without(removed, bought, s.budget)
			if q.groups <= 2 { // there are only cut inequalities, whatever x is
				continue
			}
			again = append(again, removed)
			if worst, need := mostViolated(q, s.budget); need > 0 {
				found(worst, need)
			}
		}
	})
	s.turns = append(s.turns, again...)
}

// mostViolated returns the coarsening of q, among those that it tries, whose links fall furthest
// short of its need, and that need. The need is 0 if none falls clearly short.
func mostViolated(q quotient, budget *work.Budget) (worst quotient, need int) {
	for most := clearly; q.groups > 2 && len(q.demands) > 0; q = q.coarser() {
		budget.Work += q.work()
		edges := q.need()
		lack := float64(edges)
		for _, e := range q.links {
			lack -= e.weight
		}
		if lack > most {
			worst, need, most = q, edges, lack
		}
		if len(q.links) == 0 || budget.Spent() {
			break
		}
	}
	return worst, need
}

// absorb joins each group that no demand enters or leaves to a neighbour. Such a group adds nothing
// to the need, and this takes terms out of the row.
func (s *Separator) absorb(q quotient) unionfind.Sets {
	q.links = slices.Clone(q.links)
	for i := range s.items {
		if from, to := q.group[s.items[i].From], q.group[s.items[i].To]; from != gone && to != gone && from != to {
			q.links = append(q.links, link{from, to, -s.items[i].Cost})
		}
	}
	s.budget.Work += q.work() + 4*len(s.items)
	return q.absorbIdle()
}

// row asks for need edges between the groups.
func (s *Separator) row(q quotient, need int) cover.Row {
	merged := s.absorb(q)
	row := cover.Row{Need: need}
	for i := range s.items {
		if from, to := q.group[s.items[i].From], q.group[s.items[i].To]; from != gone && to != gone && merged.Find(from) != merged.Find(to) {
			row.Terms = append(row.Terms, cover.Term{Index: int32(i), Weight: 1})
		}
	}
	return row
}

// Bound is a number of new edges that every answer has, whatever is on offer.
type Bound struct {
	Edges   int
	Removed []int // the nodes that the inequality leaves out
	Groups  int   // the pieces that the rest of the network falls into
}

// Least returns the best bound among the inequalities whose groups are the pieces of the existing
// graph, with a few nodes of high degree removed or none. It takes near-linear time.
func Least(in *model.Instance, budget *work.Budget) Bound {
	const tried = 20
	g := newGraph(in, nil)
	removals := g.removals()
	var best Bound
	for _, removed := range removals[:min(tried, len(removals))] {
		if budget.Spent() {
			break
		}
		q := g.without(removed, nil, budget)
		if edges := q.need(); edges > best.Edges {
			best = Bound{edges, removed, q.groups}
		}
	}
	return best
}

// graph is what an instance has before anything is bought.
type graph struct {
	in      *model.Instance
	edges   []link
	degrees []float64 // by node
}

func newGraph(in *model.Instance, given []problem.Buy) *graph {
	g := &graph{in: in, degrees: make([]float64, len(in.Nodes))}
	add := func(from, to, count int) {
		if count > 0 && from != to {
			g.edges = append(g.edges, link{int32(from), int32(to), float64(count)})
			g.degrees[from] += float64(count)
			g.degrees[to] += float64(count)
		}
	}
	for _, e := range in.Edges {
		add(e.From, e.To, e.Count)
	}
	for _, b := range given {
		add(b.From, b.To, b.Count)
	}
	return g
}

// pass is the work of one pass over the graph and its demands.
func (g *graph) pass() int { return 3 * (len(g.in.Nodes) + len(g.edges) + len(g.in.Demands)) }

// removals lists the sets of nodes worth removing, the most promising first: none, then the few
// nodes of the highest degree together, then each node alone. All leave some demand above 0.
func (g *graph) removals() [][]int {
	const mostTogether = 8
	k := g.in.MaxDemand()
	var narrow []int
	for v := range g.in.Nodes {
		if g.in.Capacity(v) < k {
			narrow = append(narrow, v)
		}
	}
	slices.SortStableFunc(narrow, func(u, v int) int { return cmp.Compare(g.degrees[v], g.degrees[u]) })
	sets, capacity := [][]int{nil}, 0
	for i, v := range narrow[:min(mostTogether, len(narrow))] {
		capacity += g.in.Capacity(v)
		if i > 0 && capacity < k && g.degrees[v] > 0 {
			sets = append(sets, narrow[:i+1])
		}
	}
	for i := range narrow {
		sets = append(sets, narrow[i:i+1])
	}
	return sets
}
