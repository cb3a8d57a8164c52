package problem_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/internal/problem"
	"wellspring/internal/tools/testcases"
)

// Package testcases works out what can be bought, and its cost, on its own.
func TestWhatCanBeBoughtAndItsCost(t *testing.T) {
	for name, in := range testcases.Each(200) {
		buyable := slices.DeleteFunc(slices.Collect(problem.Stock(in)), func(b problem.Buy) bool {
			return !problem.Buyable(in, b.Item)
		})
		require.ElementsMatch(t, testcases.Everything(in), buyable, name)
		require.InDelta(t, testcases.Cost(in, buyable), problem.Cost(in, buyable), 1e-9, name)
		useful := problem.Merge(problem.Forced(in), problem.Offers(in))
		require.Equal(t, testcases.Received(in, buyable), testcases.Received(in, useful), name)
	}
}
