package reduction

import (
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/trace"
)

// withForced adds a copy of each forced item that is not held.
func withForced(in *model.Instance, held []trace.Buy) []trace.Buy {
	has := make(map[trace.Item]bool, len(held))
	for _, b := range held {
		has[b.Item] = true
	}
	return append(held, slices.DeleteFunc(network.Forced(in), func(b trace.Buy) bool { return has[b.Item] })...)
}

// holdsBarred says whether something is held that is forced out, or costs ∞.
func holdsBarred(in *model.Instance, held []trace.Buy) bool {
	return math.IsInf(network.Cost(in, held), 1) || slices.ContainsFunc(held, func(b trace.Buy) bool {
		return b.Node != trace.None && in.Nodes[b.Node].Force == model.ForceOut ||
			b.Candidate != trace.None && in.Candidates[b.Candidate].Force == model.ForceOut
	})
}
