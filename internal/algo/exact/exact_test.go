package exact_test

import (
	"context"
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/algo"
	"wellspring/internal/algo/exact"
	"wellspring/internal/network"
	"wellspring/internal/testcases"
)

func newJob(in *model.Instance) *algo.Job { return &algo.Job{Net: network.New(in), Workers: 1} }

func solve(ctx context.Context, t *testing.T, job *algo.Job) (answer algo.Answer, cost float64) {
	t.Helper()
	answer, err := exact.Solve(ctx, job)
	require.NoError(t, err)
	return answer, testcases.Cost(job.Net.Instance, answer.Held)
}

func TestFindsAndProvesTheOptimumOfEveryKind(t *testing.T) {
	for name, in := range testcases.Each(300) {
		optimum, feasible := testcases.Optimum(in)
		if !feasible {
			continue
		}
		answer, cost := solve(t.Context(), t, newJob(in))
		require.Zero(t, testcases.Missing(in, answer.Held), name)
		require.True(t, answer.Proven, name)
		require.InDelta(t, optimum, cost, 1e-9, name)
		require.InDelta(t, optimum, answer.LowerBound, 1e-9, name)
	}
}

func TestCostsWithNoCommonUnit(t *testing.T) {
	for name, in := range testcases.Each(60) {
		for v := range in.Nodes {
			in.Nodes[v].Cost *= math.Sqrt(float64(v + 2))
		}
		for i := range in.Candidates {
			in.Candidates[i].Cost *= math.Sqrt(float64(i + 2))
		}
		if optimum, feasible := testcases.Optimum(in); feasible {
			answer, cost := solve(t.Context(), t, newJob(in))
			require.True(t, answer.Proven, name)
			require.InDelta(t, optimum, cost, 1e-8*optimum, name)
		}
	}
}
