package engine

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/network"
)

// rounding is the share of a bound that floating point may have added to it.
const rounding = 1e-11

func blank(status model.Status, algorithm string) *model.Solution {
	return &model.Solution{Status: status, Algorithm: algorithm, Sources: []string{}, Added: []model.Link{}, Unmet: []model.Unmet{}}
}

// conclude turns an algorithm's answer into a result.
func conclude(job *algo.Job, algorithm string, answer algo.Answer) *Result {
	in, s := job.Net.Instance, blank(model.Feasible, algorithm)
	held := cheapestCopies(job.Net, answer.Held)
	s.Cost = problem.Cost(in, held)
	if in.Problem == model.SourceLocation {
		s.Sources = make([]string, len(held))
		for i, b := range held {
			s.Sources[i] = in.Nodes[b.Node].ID
		}
	} else {
		s.Added = links(in, held)
	}
	if answer.Guarantee > 0 {
		s.Guarantee = &answer.Guarantee
	}
	s.LowerBound = lowerBound(job.Net, answer)
	if answer.Proven || answer.Guarantee == 1 || s.LowerBound >= s.Cost {
		s.Status, s.LowerBound, s.Tolerance = model.Optimal, s.Cost, answer.Tolerance
	}
	return &Result{Solution: s, Held: held}
}

// lowerBound makes an answer's bound safe against rounding, and raises it to a
// whole number where every answer costs one.
func lowerBound(net *network.Network, answer algo.Answer) float64 {
	bound := max(answer.LowerBound*(1-rounding), net.Sunk)
	fractional := func(cost float64) bool { return cost != math.Trunc(cost) }
	if fractional(net.Sunk) || fractional(net.Entry) || slices.ContainsFunc(net.Items, func(it network.Item) bool { return fractional(it.Cost) }) {
		return bound
	}
	return math.Ceil(bound)
}

func verdict(in *model.Instance, s *model.Solution, held []problem.Buy, basis string) string {
	text := fmt.Sprintf("Every demand is met by %s, at a cost of %s.", words.Buys(in, held), words.Number(s.Cost))
	switch {
	case len(held) == 0:
		return "Every demand is met as things are, so nothing is bought."
	case s.Tolerance > 0:
		return text + " Nothing is cheaper by more than " + words.Share(s.Tolerance) + "."
	case s.Status == model.Optimal:
		return text + " Nothing cheaper exists."
	case s.Guarantee != nil:
		if basis != "" {
			basis = ": " + basis
		}
		text += fmt.Sprintf(" That is sure to be at most %s times the optimum%s.", words.Ratio(*s.Guarantee), basis)
	}
	if bound := words.Bound(s.LowerBound); bound != "0" {
		text += fmt.Sprintf(" The run also shows that no answer costs less than %s.", bound)
	}
	return text
}

// ends names a pair of nodes, the same either way round if the graph is undirected.
func ends(in *model.Instance, edge problem.Item) [2]int {
	if in.Directed {
		return [2]int{edge.From, edge.To}
	}
	return [2]int{min(edge.From, edge.To), max(edge.From, edge.To)}
}

// links names edges by id, one entry for each pair of ends.
func links(in *model.Instance, edges []problem.Buy) []model.Link {
	all, at := []model.Link{}, map[[2]int]int{}
	for _, e := range edges {
		if i, seen := at[ends(in, e.Item)]; seen {
			all[i].Count += e.Count
			continue
		}
		at[ends(in, e.Item)] = len(all)
		all = append(all, model.Link{From: in.Nodes[e.From].ID, To: in.Nodes[e.To].ID, Count: e.Count})
	}
	return all
}

// cheapestCopies swaps held edges for cheaper parallel candidates, if there are
// any: a solution names only the ends of an edge, and stands for the cheapest.
func cheapestCopies(net *network.Network, held []problem.Buy) []problem.Buy {
	in := net.Instance
	if !problem.UsesCandidates(in) || problem.PaysForNodes(in) {
		return held
	}
	wanted := map[[2]int]int{}
	for _, b := range slices.Concat(held, algo.Negated(net.Given)) {
		wanted[ends(in, b.Item)] += b.Count
	}
	offers := slices.DeleteFunc(slices.Clone(net.Offers), func(o problem.Buy) bool { return wanted[ends(in, o.Item)] == 0 })
	slices.SortStableFunc(offers, func(a, b problem.Buy) int { return cmp.Compare(problem.Price(in, a.Item), problem.Price(in, b.Item)) })
	for i, o := range offers {
		offers[i].Count = min(o.Count, wanted[ends(in, o.Item)])
		wanted[ends(in, o.Item)] -= offers[i].Count
	}
	if swapped := problem.Merge(net.Given, offers); problem.Cost(in, swapped) < problem.Cost(in, held)*(1-rounding) {
		return swapped
	}
	return held
}
