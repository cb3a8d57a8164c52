package reduction

import (
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// withForced adds a copy of each forced item that is not held.
func withForced(in *model.Instance, held []problem.Buy) []problem.Buy {
	has := make(map[problem.Item]bool, len(held))
	for _, b := range held {
		has[b.Item] = true
	}
	return append(held, slices.DeleteFunc(problem.Forced(in), func(b problem.Buy) bool { return has[b.Item] })...)
}

// holdsBarred says whether something is held that is forced out, or costs ∞.
func holdsBarred(in *model.Instance, held []problem.Buy) bool {
	return math.IsInf(problem.Cost(in, held), 1) || slices.ContainsFunc(held, func(b problem.Buy) bool {
		return b.Node != problem.None && in.Nodes[b.Node].Force == model.ForceOut ||
			b.Candidate != problem.None && in.Candidates[b.Candidate].Force == model.ForceOut
	})
}
