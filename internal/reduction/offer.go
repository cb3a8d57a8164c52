package reduction

import (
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
