package greedy

import (
	"context"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// anyEdge is Observation 1. Sending each edge of the optimum through a centre of
// unlimited capacity at most doubles it, so each centre's run, which builds on
// the runs before, costs at most twice its own ratio times the optimum.
func (s *solver) anyEdge(ctx context.Context) (outcome, error) {
	in, k := s.job.Net.Instance, s.job.Net.K
	centres := centres(in, k)
	s.story.beginAnyEdge(centres)
	total := outcome{basis: "the factor is twice the guarantee on the star"}
	if len(centres) > 1 {
		total.basis = "the factor is twice the sum of the centres' guarantees"
	}
	for i, a := range centres {
		st := star{in: in, centre: a, present: total.bought}
		for v := range in.Nodes {
			switch {
			case v == a:
			case in.Directed:
				st.offers = append(st.offers, anyEdge(a, v, k), anyEdge(v, a, k))
			default:
				st.offers = append(st.offers, anyEdge(min(a, v), max(a, v), k))
			}
		}
		s.story.beginCentre(centres, i)
		out, err := s.passes(ctx, st)
		if err != nil {
			return outcome{}, err
		}
		total.bought = problem.Merge(total.bought, out.bought)
		total.bound, total.ratio = max(total.bound, out.bound/2), total.ratio+2*out.ratio
	}
	return total, nil
}

func anyEdge(from, to, count int) problem.Buy {
	return problem.Buy{Item: problem.EdgeItem(problem.None, from, to), Count: count}
}

// centres chooses nodes such that no cut below k has them all on its boundary.
// The run of a centre that it misses then covers the cut.
//
// One node will do if it has q ≥ k or is an end of every demand. Otherwise the
// nodes of largest capacity do, as soon as their capacities add up to k: that is
// k nodes where q = 1. Failing that, the first ends of all demands do.
func centres(in *model.Instance, k int) []int {
	if k == 0 {
		return nil
	}
	merit := make([]int, len(in.Nodes)) // paths that start or end there need no detour
	var starts []int
	for _, d := range in.Demands {
		merit[d.From] += d.R
		merit[d.To] += d.R
		if d.R > 0 {
			starts = append(starts, d.From)
		}
	}
	busiest := slices.Index(merit, slices.Max(merit))
	hubs, enough := problem.Hubs(in, func(v int) int { return merit[v] })
	switch {
	case in.Capacity(hubs[0]) < k && touchesAll(in, busiest):
		return []int{busiest}
	case enough:
		return hubs
	}
	slices.Sort(starts)
	return slices.Compact(starts)
}
