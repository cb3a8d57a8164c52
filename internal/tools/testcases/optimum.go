package testcases

import (
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// Optimum is the least cost of meeting every demand, if they can be met. It
// tries every count of every source or edge, skipping only the branches that
// are already too dear or cannot be completed.
func Optimum(in *model.Instance) (cost float64, feasible bool) {
	least, most := choices(in)
	best := math.Inf(1)
	var try func(decided int)
	try = func(decided int) {
		cost := Cost(in, slices.Concat(most[:decided], least[decided:]))
		if cost >= best || Missing(in, positive(most)) > 0 {
			return
		}
		if decided == len(most) {
			best = cost
			return
		}
		all := most[decided].Count
		for count := least[decided].Count; count <= all; count++ {
			most[decided].Count = count
			try(decided + 1)
		}
	}
	try(0)
	return best, !math.IsInf(best, 1)
}

// Cost is the price of held.
func Cost(in *model.Instance, held []problem.Buy) float64 {
	total, paid := 0.0, make([]bool, len(in.Nodes))
	for _, b := range positive(held) {
		switch {
		case b.Node != problem.None:
			paid[b.Node] = true
		case in.AnyEdge:
			total += float64(b.Count)
		case in.Costs == model.NodeCosts:
			paid[b.From], paid[b.To] = true, true
		default:
			total += float64(b.Count) * in.Candidates[b.Candidate].Cost
		}
	}
	for v, node := range in.Nodes {
		if paid[v] {
			total += node.Cost
		}
	}
	return total
}

// Everything lists all that may be bought.
func Everything(in *model.Instance) []problem.Buy {
	_, most := choices(in)
	return most
}

// choices lists what may be bought twice: with its least and with its greatest count.
func choices(in *model.Instance) (least, most []problem.Buy) {
	offer := func(item problem.Item, count int, force model.Force) {
		all := problem.Buy{Item: item, Count: count}
		if force == model.ForceOut || math.IsInf(Cost(in, []problem.Buy{all}), 1) {
			return
		}
		least, most = append(least, problem.Buy{Item: item}), append(most, all)
		if force == model.ForceIn {
			least[len(least)-1].Count = 1
		}
	}
	switch {
	case in.Problem == model.SourceLocation:
		for v, node := range in.Nodes {
			offer(problem.NodeItem(v), 1, node.Force)
		}
	case in.AnyEdge:
		for u := range in.Nodes {
			for v := range in.Nodes {
				if u != v && (in.Directed || u < v) {
					offer(problem.EdgeItem(problem.None, u, v), in.MaxDemand(), model.Free)
				}
			}
		}
	default:
		for i, c := range in.Candidates {
			offer(problem.EdgeItem(i, c.From, c.To), c.Count, c.Force)
		}
	}
	return least, most
}

func positive(held []problem.Buy) []problem.Buy {
	return slices.DeleteFunc(slices.Clone(held), func(b problem.Buy) bool { return b.Count <= 0 })
}
