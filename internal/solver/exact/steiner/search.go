package steiner

import (
	"math/rand/v2"

	"wellspring/internal/solver/work"
)

// search is a depth-first branch and bound on vertices, which looks for trees below a cutoff.
type search struct {
	budget *work.Budget
	chance *rand.Rand
	cutoff int64 // the cost of the best tree known

	improved   func(items []int)
	bounded    func(bound int64)
	branchings int
	combining  bool // the search is within the union of some trees
}

// offer keeps a tree if it is the best so far.
func (s *search) offer(t *tree) {
	if t != nil && t.total < s.cutoff {
		s.cutoff = t.total
		s.improved(t.items())
	}
}

// solve searches a graph, which it spoils. Its bounds hold for the whole problem if it is the top.
func (s *search) solve(g *graph, top bool) {
	for ; ; top = false {
		best := s.tighten(g, top)
		if best == nil {
			return
		}
		s.branchings++
		v := best.branchVertex()
		g = best.graph
		g.terminal[v] = true
		with := g.compact()
		g.terminal[v] = false
		g.isolate(v)
		s.solve(with, false)
	}
}

// tighten reduces a graph by all tests while they shrink it well. It returns the cheapest tree of
// the last round, or nil if the graph holds no tree below the cutoff or the budget is spent.
func (s *search) tighten(g *graph, top bool) *tree {
	ascents := 2
	if top {
		ascents = 8
	}
	for {
		g = g.reduced(s.budget)
		var trees []*tree
		var best *tree
		deleted := 0
		for len(trees) < ascents && deleted < len(g.tail)/4+1 {
			d := s.ascend(g)
			if top {
				s.bounded(min(d.bound, s.cutoff))
			}
			if d.bound >= s.cutoff {
				return nil
			}
			t := d.tree(s.budget)
			s.offer(t)
			if d.bound >= s.cutoff || s.budget.Spent() {
				return nil
			}
			trees = append(trees, t)
			if best == nil || t.total < best.total {
				best = t
			}
			deleted += d.eliminate(s.cutoff)
			s.budget.Work += 10 * g.size()
		}
		cutoff := s.cutoff
		if top && deleted <= len(g.tail)/4 {
			s.combine(trees)
		}
		if deleted <= len(g.tail)/20 && cutoff == s.cutoff {
			return best
		}
	}
}

// ascend runs a dual ascent, from a random terminal if any may be the root.
func (s *search) ascend(g *graph) *ascent {
	root := g.root
	if g.undirected {
		terminals := g.terminals()
		root = terminals[s.chance.IntN(len(terminals))]
	}
	d := newAscent(g, root)
	d.run(s.chance, s.budget)
	return d
}

// combine searches among the vertices of some trees in one graph, with at most as much work again as
// has been done.
func (s *search) combine(trees []*tree) {
	g := trees[0].graph
	part := *g
	part.cost = append([]int64(nil), g.cost...)
	for v := range g.vertices() {
		held := false
		for _, t := range trees {
			held = held || t.holds(v)
		}
		if !held {
			part.isolate(v)
		}
	}
	branchings := s.branchings
	s.combining = true
	s.budget.Within(s.budget.Work/2, func() { s.solve(part.compact(), false) })
	s.combining, s.branchings = false, branchings
}

// branchVertex returns the vertex of highest degree in the tree that is no terminal. Ties go to the
// highest degree in the graph.
func (t *tree) branchVertex() int32 {
	score := make([]int64, len(t.parent))
	for v, a := range t.parent {
		score[v] += int64(t.first[v+1] - t.first[v])
		if a != none {
			score[t.tail[a]] += 1 << 32
		}
	}
	best := int32(none)
	for v := range t.vertices() {
		if !t.terminal[v] && (best == none || score[v] > score[best]) {
			best = v
		}
	}
	return best
}
