package engine_test

import (
	"context"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/engine"
	"wellspring/internal/network"
	"wellspring/internal/testcases"
	"wellspring/internal/trace"
)

const slack = 1e-9

func solve(t *testing.T, in *model.Instance, opt engine.Options) *engine.Result {
	t.Helper()
	result, err := engine.Solve(context.Background(), in, opt)
	require.NoError(t, err, "%s on %s", opt.Algorithm, in.Name)
	return result
}

func TestEveryAlgorithmAgainstExhaustiveSearch(t *testing.T) {
	ran := map[string]int{}
	for name, in := range testcases.Each(400) {
		best, feasible := testcases.Optimum(in)
		if !feasible {
			s := solve(t, in, engine.Options{}).Solution
			require.Equal(t, model.Infeasible, s.Status, name)
			capped, lowered, err := engine.CapDemands(context.Background(), in)
			require.NoError(t, err, name)
			require.Len(t, s.Unmet, lowered, name)
			require.Equal(t, testcases.Received(in, testcases.Everything(in)), testcases.Received(capped, testcases.Everything(in)), name)
			in = capped
			best, feasible = testcases.Optimum(in)
			require.True(t, feasible, name)
		}
		for _, a := range engine.Algorithms(in) {
			if a.WhyNot == "" {
				ran[a.Name]++
				checkAnswer(t, in, a.Name, best)
			}
		}
	}
	for _, a := range engine.Algorithms(model.New()) {
		assert.Greater(t, ran[a.Name], 100, a.Name)
	}
}

func checkAnswer(t *testing.T, in *model.Instance, algorithm string, best float64) {
	t.Helper()
	name := algorithm + " on " + in.Name
	result := solve(t, in, engine.Options{Algorithm: algorithm})
	s := result.Solution
	require.Zero(t, testcases.Missing(in, result.Held), name)
	require.InDelta(t, testcases.Cost(in, result.Held), s.Cost, slack, name)
	require.LessOrEqual(t, s.LowerBound, best+slack, name)
	require.NotNil(t, s.Guarantee, name)
	require.LessOrEqual(t, s.Cost, *s.Guarantee*best+slack, name)
	if algorithm != engine.Greedy && algorithm != engine.Biset {
		require.Equal(t, model.Optimal, s.Status, name)
	}
	if s.Status == model.Optimal {
		require.InDelta(t, best, s.Cost, slack, name)
	}
	traced := solve(t, in, engine.Options{Algorithm: algorithm, Trace: true, Workers: 1})
	traced.Solution.Seconds = s.Seconds
	require.Equal(t, s, traced.Solution, name)
	checkTrace(t, in, traced, name)
}

// checkTrace replays a run, which must arrive at the answer by itself.
func checkTrace(t *testing.T, in *model.Instance, result *engine.Result, name string) {
	t.Helper()
	run := result.Run
	last := len(run.Steps) - 1
	require.NotEmpty(t, run.Title, name)
	require.Equal(t, trace.Start, run.Steps[0].Kind, name)
	require.Equal(t, trace.Done, run.Steps[last].Kind, name)
	require.ElementsMatch(t, result.Held, run.Held(last), name)
	if a := result.Solution.Algorithm; a != engine.Exact {
		require.Empty(t, run.Steps[last].Buys, name)
	}
	for i, step := range run.Steps {
		require.Regexp(t, `^[^%]+\.$`, step.Text, name)
		require.Less(t, step.Line, len(run.Code), name)
		require.InDelta(t, network.Cost(in, run.Held(i)), step.Cost, slack, name)
		require.False(t, slices.ContainsFunc(step.Gains, func(g trace.Gain) bool { return math.IsInf(g.Cost, 0) }), name)
	}
}
