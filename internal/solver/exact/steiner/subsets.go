package steiner

import (
	"math/rand/v2"
	"slices"

	"wellspring/internal/solver/work"
)

// The limits of a subsetSearch, which keep it to about 150 MB.
const (
	mostLeaves   = 63      // a leafSet has a bit for each, and one for the root
	mostTable    = 1 << 21 // vertices times leaves
	mostSubtrees = 1 << 19
)

// leafSet is a set of leaves, which are the terminals other than the root.
type leafSet uint64

func (s leafSet) has(i int) bool { return s>>i&1 != 0 }

// state is a vertex, and the leaves that a subtree reaches from it.
type state struct {
	set    leafSet
	vertex int32
}

// subtree is the cheapest way known to a state: a leaf alone, an arc and a subtree, or two subtrees.
type subtree struct {
	state
	cost       int64
	arc        int32 // or none
	part, rest int32 // indices of subtrees, or none
	settled    bool
}

// limb is what is needed of a settled subtree to join it to another at its vertex.
type limb struct {
	set    leafSet
	cost   int64
	index  int32
	supply *supply
}

// supply is the cheapest way known to reach a set of leaves from terminals outside it. No cheapest
// tree has a dearer subtree for that set, since the supply could take its place.
type supply struct {
	cost int64
	from leafSet
}

// subsetSearch is the dynamic program of Dreyfus and Wagner, run as a best-first search with the
// pruning of Hougardy, Silvanus and Vygen (2017). Dual ascents estimate what is left to pay. It
// takes O(3ᵏn + 2ᵏm log m) time for k terminals at worst, and can be run a little at a time.
type subsetSearch struct {
	*graph
	root      int32     // the graph's at the start, which may change between runs
	leaf      []leafSet // by vertex: the set of itself, if it is a leaf
	all       leafSet
	reach     [][]int64 // by leaf and then for the root: its distance to each vertex
	estimates [2]estimate

	subtrees []subtree
	index    map[state]int32
	limbs    [][]limb // by vertex
	supplies map[leafSet]*supply
	open     queue // subtrees, by the least that a tree with them costs
	cutoff   int64
}

// newSubsetSearch returns nil if the graph is too large or the budget is spent.
func newSubsetSearch(g *graph, cutoff int64, chance *rand.Rand, budget *work.Budget) *subsetSearch {
	leaves := g.leaves(g.root)
	if len(leaves) > mostLeaves || len(leaves)*len(g.terminal) > mostTable {
		return nil
	}
	s := &subsetSearch{
		graph: g, root: g.root, leaf: make([]leafSet, g.vertices()), all: 1<<len(leaves) - 1, cutoff: cutoff,
		index: map[state]int32{}, limbs: make([][]limb, g.vertices()), supplies: map[leafSet]*supply{},
	}
	for _, t := range slices.Concat(leaves, []int32{g.root}) {
		if budget.Spent() {
			return nil
		}
		s.reach = append(s.reach, g.distancesFrom(t, g.cost, absent))
		budget.Work += 5 * g.size()
	}
	for i := range s.estimates {
		s.estimates[i] = newEstimate(g, leaves, chance, budget)
	}
	for i, t := range leaves {
		s.leaf[t] = 1 << i
		s.offer(subtree{state: state{1 << i, t}, arc: none, part: none, rest: none})
	}
	return s
}

func (s *subsetSearch) full() bool { return len(s.subtrees) >= mostSubtrees }

// bound is a cost that no tree is below.
func (s *subsetSearch) bound() int64 {
	if len(s.open) == 0 {
		return s.cutoff
	}
	return min(s.open[0].key, s.cutoff)
}

// run settles subtrees until the bound meets the cutoff, the budget is spent or the search is full.
// It returns a cheapest tree if it finds one below the cutoff, and otherwise a cost that is absent.
func (s *subsetSearch) run(cutoff int64, budget *work.Budget) (all *bundle, cost int64) {
	s.cutoff = cutoff
	for s.bound() < s.cutoff && !s.full() && !budget.Spent() {
		_, i := s.open.pop()
		budget.Work += 30
		switch t := &s.subtrees[i]; {
		case t.state == state{s.all, s.root}:
			s.cutoff = s.fixed + t.cost
			return union(s.bought, s.unfold(i)), s.cutoff
		case !t.settled:
			t.settled = true
			budget.Work += s.settle(i)
		}
	}
	return nil, absent
}

// offer keeps a subtree if it is the cheapest for its state, and may be part of a tree below the
// cutoff. It reports whether it has.
func (s *subsetSearch) offer(t subtree) bool {
	var least int64
	for i := range s.estimates {
		least = max(least, t.cost+s.estimates[i].rest(t.state))
		if least >= s.cutoff {
			return false
		}
	}
	i, known := s.index[t.state]
	switch {
	case !known:
		i = int32(len(s.subtrees))
		s.index[t.state], s.subtrees = i, append(s.subtrees, t)
	case t.cost < s.subtrees[i].cost:
		s.subtrees[i] = t
	default:
		return false
	}
	s.open.push(least, i)
	return true
}

// settle grows a subtree by each arc into its vertex, and by each limb there. It returns the work
// done.
func (s *subsetSearch) settle(i int32) (work int) {
	const perOffer = 30
	t := s.subtrees[i]
	v, own := t.vertex, limb{t.set, t.cost, i, s.supplyOf(t.set)}
	if t.cost > own.supply.cost {
		return 0
	}
	for j, reach := range s.reach {
		if !t.set.has(j) {
			own.supply.lower(t.cost+reach[v], 1<<j)
		}
	}
	if v != s.root && s.leaf[v]&^t.set == 0 {
		for a := s.first[v]; a < s.first[v+1]; a++ {
			if u, cost := s.tail[a], t.cost+s.cost[a]; cost <= own.supply.cost && s.leaf[u]&t.set == 0 {
				s.offer(subtree{state: state{t.set, u}, cost: cost, arc: a, part: i, rest: none})
				work += perOffer
			}
		}
	}
	for _, other := range s.limbs[v] {
		if other.set&t.set == 0 && other.cost <= other.supply.cost {
			s.join(v, own, other)
			work += perOffer
		}
	}
	s.limbs[v] = append(s.limbs[v], own)
	return work + len(s.limbs[v])/4 + len(s.reach)
}

// join offers the union of two limbs. Their supplies together supply it, unless each starts in the
// other's set.
func (s *subsetSearch) join(v int32, a, b limb) {
	set, cost := a.set|b.set, a.cost+b.cost
	if known := s.supplies[set]; known != nil && cost > known.cost {
		return
	}
	kept := s.offer(subtree{state: state{set, v}, cost: cost, arc: none, part: a.index, rest: b.index})
	if kept && (a.supply.from&b.set == 0 || b.supply.from&a.set == 0) {
		s.supplyOf(set).lower(a.supply.cost+b.supply.cost, (a.supply.from|b.supply.from)&^set)
	}
}

func (s *subsetSearch) supplyOf(set leafSet) *supply {
	known := s.supplies[set]
	if known == nil {
		known = &supply{cost: absent}
		s.supplies[set] = known
	}
	return known
}

func (s *supply) lower(cost int64, from leafSet) {
	if cost < s.cost {
		*s = supply{cost, from}
	}
}

// unfold returns what a subtree buys.
func (s *subsetSearch) unfold(i int32) *bundle {
	if i == none {
		return nil
	}
	t := s.subtrees[i]
	all := union(s.unfold(t.part), s.unfold(t.rest))
	if t.arc != none {
		all = union(all, s.buys[t.arc])
	}
	return all
}
