package exact_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
	"wellspring/internal/problem/generate"
)

func TestADearUnusedItemLeavesTheProofExact(t *testing.T) {
	for _, paths := range []int{1, 2} {
		in := generated(t, generate.Spec{Kind: "ring", Nodes: 3, Plain: true})
		in.Problem, in.Edges = model.Augmentation, nil
		in.Candidates = []model.Candidate{
			{From: 0, To: 1, Cost: 10000.000005, Count: paths},
			{From: 0, To: 2, Cost: 10000.000001, Count: paths},
			{From: 1, To: 2, Cost: 10000.000002, Count: paths},
			{From: 0, To: 1, Cost: 1e12, Count: 1},
		}
		in.Demands = []model.Demand{{To: 1, R: paths}, {To: 2, R: paths}}
		answer, cost := solve(t.Context(), t, newJob(in))
		assert.True(t, answer.Proven)
		assert.Zero(t, answer.Tolerance)
		assert.InDelta(t, []float64{20000.000003, 30000.000008}[paths-1], cost, 1e-9)
	}
}
