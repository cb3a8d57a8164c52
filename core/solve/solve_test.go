package solve_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/solve"
	"wellspring/internal/problem/generate"
)

func TestProgressClosesInOnTheAnswer(t *testing.T) {
	in, err := generate.New(generate.Spec{Kind: "random", Nodes: 300, MaxDemand: 4})
	require.NoError(t, err)
	var news []solve.Progress
	s, err := solve.Solve(t.Context(), in, solve.Options{Progress: func(p solve.Progress) { news = append(news, p) }})
	require.NoError(t, err)
	require.NotEmpty(t, news)
	for _, p := range news {
		assert.LessOrEqual(t, p.LowerBound, s.Cost)
		assert.True(t, !p.Answered || p.Cost >= s.Cost)
		assert.NotEmpty(t, p.Note)
	}
}
