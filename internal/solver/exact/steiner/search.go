package steiner

import (
	"math/rand/v2"

	"wellspring/internal/solver/work"
)

// The ascents in a round. Many are run only on the whole problem, once few have stalled.
const (
	fewAscents  = 2
	manyAscents = 6
)

// search looks for trees below a cutoff, which falls with each that it finds.
type search struct {
	budget   *work.Budget
	chance   *rand.Rand
	listener Listener

	best   int64  // the cost of the best answer known
	held   []bool // by item: whether the last tree of that cost has it
	cutoff int64  // best, or one more while trees that tie with it are wanted
	floor  int64  // no tree costs less

	branchings int
	wide       bool // the next recombination takes the arcs of reduced cost 0 too
}

func newSearch(items int, known int64, budget *work.Budget, l Listener) *search {
	return &search{budget: budget, chance: newChance(), listener: l, best: known, held: make([]bool, items), cutoff: known}
}

func (s *search) over() bool { return s.floor >= s.cutoff || s.budget.Spent() }

// run gives a quick tree and a quick bound, reduces the graph to its kernel, and searches that.
func (s *search) run(g *graph) {
	s.offer(g.shortestPaths(g.root, g.cost, s.budget))
	s.budget.Within(20*g.size(), func() { s.raise(s.ascend(g).bound) })
	var open *fork
	for _, ascents := range []int{fewAscents, manyAscents} {
		open = s.tighten(g, ascents, true)
		if open == nil {
			break
		}
		g = open.graph
	}
	if open != nil {
		s.branch(open, s.takeTurns(g.compact()))
	}
	if !s.budget.Spent() {
		s.floor = s.cutoff
	}
}

// takeTurns returns a pause in the branching, in which two other methods work on the kernel, since
// each is far better on some graphs. Recombination gets a part of the branching's work. So does the
// dynamic program, until half of the gap is closed; from then on it is the likelier to end first.
func (s *search) takeTurns(kernel *graph) (pause func()) {
	subsets := newSubsetSearch(kernel, s.cutoff, s.chance, s.budget)
	ascended, inSubsets, inCombining := s.floor, 0, 0
	return func() {
		start := s.budget.Work
		inBranching := start - inSubsets - inCombining
		if subsets != nil {
			share := inBranching / 4
			if s.floor-ascended >= s.cutoff-s.floor {
				share = 2 * inBranching
			}
			s.budget.Within(share-inSubsets, func() { s.keep(subsets.run(s.cutoff, s.budget)) })
			s.raise(subsets.bound())
			inSubsets += s.budget.Work - start
			if subsets.full() {
				subsets = nil
			}
		}
		for inCombining < inBranching/3 && !s.over() {
			start = s.budget.Work
			if r := s.survey(kernel, fewAscents, true); r != nil {
				s.combine(r)
			}
			inCombining += s.budget.Work - start
		}
	}
}

// offer keeps a tree, which may be nil, if it is below the cutoff.
func (s *search) offer(t *tree) {
	if t != nil && t.total < s.cutoff {
		s.keep(t.bundle(), t.total)
	}
}

func (s *search) keep(all *bundle, cost int64) {
	if cost >= s.cutoff {
		return
	}
	items := all.items()
	clear(s.held)
	for _, item := range items {
		s.held[item] = true
	}
	s.cutoff = cost
	if cost < s.best {
		s.best = cost
		s.listener.Improved(items)
	}
}

// raise takes note that no tree below the cutoff costs less than a bound.
func (s *search) raise(bound int64) {
	if bound = min(bound, s.cutoff); bound > s.floor {
		s.floor = bound
		s.listener.Bounded(bound)
	}
}

// fork is a graph that the tests cannot settle, and the vertex to branch on.
type fork struct {
	*graph
	vertex int32
}

// branch searches depth first, with a fork's vertex as a terminal and then without it. It spoils the
// graph, and calls pause before each branching. A nil fork leaves nothing to search.
func (s *search) branch(f *fork, pause func()) {
	for ; f != nil; f = s.tighten(f.graph, fewAscents, false) {
		pause()
		if s.over() {
			return
		}
		s.branchings++
		f.terminal[f.vertex] = true
		with := f.compact()
		f.terminal[f.vertex] = false
		f.isolate(f.vertex)
		s.branch(s.tighten(with, fewAscents, false), pause)
	}
}

// tighten reduces a graph by all tests, in rounds of some ascents, while that shrinks it well. It
// spoils the graph, and returns nil if no tree is below the cutoff or the budget is spent. The top
// graph stands for the whole problem, so its bounds are kept, and it is worth more care.
func (s *search) tighten(g *graph, ascents int, top bool) *fork {
	enough := 5 // a round is the last unless it deletes one arc in this many, or recombines a better tree
	if top {
		enough = 20
	}
	for !s.over() {
		g = g.reduced(s.budget)
		if g == nil {
			break
		}
		r := s.survey(g, ascents, top)
		if r == nil {
			break
		}
		before := s.best
		if top {
			s.combine(r)
		}
		deleted := 0
		for _, d := range r.ascents {
			if !s.over() {
				deleted += d.eliminate(s.cutoff, s.budget)
			}
		}
		if deleted <= len(g.tail)/enough && s.best == before {
			return &fork{g, r.busiest()}
		}
	}
	return nil
}

// survey runs a round. It returns nil if no tree is below the cutoff or the budget is spent. The
// root of the best ascent becomes the graph's.
func (s *search) survey(g *graph, ascents int, top bool) *round {
	r, bound := &round{graph: g}, int64(-1)
	for range ascents {
		d := s.ascend(g)
		if d.bound > bound {
			bound, g.root = d.bound, d.root
		}
		if top {
			s.raise(bound)
		}
		if bound >= s.cutoff {
			return nil
		}
		t := d.tree(s.budget)
		s.offer(t)
		if bound >= s.cutoff || s.budget.Spent() {
			return nil
		}
		r.ascents, r.trees = append(r.ascents, d), append(r.trees, t)
	}
	return r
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

// combine is recombination: a short search among the vertices of a round's trees and of the best
// tree, which mostly reduce to next to nothing. If that fails, the next one takes the arcs of
// reduced cost 0 too, which is known as ascend and prune. A tree that ties with the best takes its
// place, so that later searches look elsewhere.
func (s *search) combine(r *round) {
	const passes = 300 // the work allowed, in passes over the whole graph
	part, before, branchings := r.subgraph(s.held, s.wide), s.best, s.branchings
	s.cutoff++
	s.budget.Within(passes*r.size(), func() { s.branch(s.tighten(part, fewAscents, false), func() {}) })
	s.cutoff, s.branchings, s.wide = s.best, branchings, !s.wide && s.best == before
}
