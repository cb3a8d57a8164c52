package classic

import (
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/unionfind"
)

// search is branch and bound for a hitting set. It branches on the smallest set that is not hit yet, and bounds by
// pricing those sets greedily, so that no item is charged more than it costs.
type search struct {
	in       *model.Instance
	open     func(held []problem.Buy) [][]problem.Item // sets of which a solution still needs an item each; none once it is one
	ruledOut map[problem.Item]bool

	best    []problem.Buy
	least   float64
	stopped func() error
	err     error
}

func (s *search) branch(held []problem.Buy) {
	if s.err = s.stopped(); s.err != nil {
		return
	}
	sets, bound, charged := s.open(held), problem.Cost(s.in, held), map[problem.Item]float64{}
	for i := range sets {
		sets[i] = slices.DeleteFunc(sets[i], func(item problem.Item) bool { return s.ruledOut[item] || !problem.Buyable(s.in, item) })
		price := math.Inf(1)
		for _, item := range sets[i] {
			price = min(price, problem.Price(s.in, item)-charged[item])
		}
		for _, item := range sets[i] {
			charged[item] += price
		}
		bound += max(price, 0)
	}
	switch {
	case bound >= s.least:
		return
	case len(sets) == 0:
		s.best, s.least = slices.Clone(held), bound
		return
	}
	items := slices.MinFunc(sets, func(a, b []problem.Item) int { return len(a) - len(b) })
	for _, item := range items {
		if s.err == nil {
			s.branch(append(held, problem.Buy{Item: item, Count: 1}))
		}
		s.ruledOut[item] = true
	}
	for _, item := range items {
		delete(s.ruledOut, item)
	}
}

// unhit lists the sets of nodes that hold no chosen one.
func unhit(in *model.Instance, sets [][]int, held []problem.Buy) (open [][]problem.Item) {
	chosen := make([]bool, len(in.Nodes))
	for _, b := range held {
		chosen[b.Node] = true
	}
	for _, set := range sets {
		if !slices.ContainsFunc(set, func(v int) bool { return chosen[v] }) {
			var items []problem.Item
			for _, v := range slices.Compact(slices.Sorted(slices.Values(set))) { // loops and parallel edges repeat a node
				items = append(items, problem.NodeItem(v))
			}
			open = append(open, items)
		}
	}
	return open
}

// components returns the function that names the component of a node, over the edges that are there or held.
func components(in *model.Instance, held []problem.Buy) func(v int) int32 {
	sets := unionfind.New(len(in.Nodes))
	for _, e := range in.Edges {
		sets.Union(int32(e.From), int32(e.To))
	}
	for _, b := range held {
		sets.Union(int32(b.From), int32(b.To))
	}
	return func(v int) int32 { return sets.Find(int32(v)) }
}

// apart returns two terminals that no path joins, or problem.None twice.
func apart(in *model.Instance, held []problem.Buy) (from, to int) {
	component, terminals := components(in, held), Terminals(in)
	from = slices.Index(terminals, true)
	for v, terminal := range terminals {
		if terminal && component(v) != component(from) {
			return from, v
		}
	}
	return problem.None, problem.None
}

// moats lists, for each component with a terminal, the candidates that leave it. There are none once the terminals are joined.
func moats(in *model.Instance, held []problem.Buy) (open [][]problem.Item) {
	component, place := components(in, held), map[int32]int{}
	for v, terminal := range Terminals(in) {
		if _, seen := place[component(v)]; terminal && !seen {
			place[component(v)], open = len(open), append(open, nil)
		}
	}
	if len(open) < 2 {
		return nil
	}
	for i, c := range in.Candidates {
		for _, end := range []int{c.From, c.To} {
			if at, needs := place[component(end)]; needs && component(c.From) != component(c.To) {
				open[at] = append(open[at], problem.CandidateItem(in, i))
			}
		}
	}
	return open
}
