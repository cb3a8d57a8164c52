package exact_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/network"
	"wellspring/internal/tools/testcases"
)

// unjoined has no edges, and any may be added.
func unjoined(t *testing.T, nodes int, directed bool) *model.Instance {
	t.Helper()
	in := generated(t, generate.Spec{Kind: "ring", Nodes: nodes, Directed: directed, Plain: true})
	in.Problem, in.AnyEdge, in.Edges = model.Augmentation, true, nil
	return in
}

func assertProvenAt(t *testing.T, optimum int, in *model.Instance) {
	t.Helper()
	answer, cost := solve(t.Context(), t, &algo.Job{Net: network.Holding(in, nil), Workers: 1})
	assert.True(t, answer.Proven)
	assert.Equal(t, float64(optimum), cost)
	assert.Zero(t, testcases.Missing(in, answer.Held))
}

func TestAnyEdgeJoinsTheLeavesOfAStarByATree(t *testing.T) {
	in := unjoined(t, 11, false)
	in.Connectivity = model.Kappa
	for v := 1; v < len(in.Nodes); v++ {
		in.Edges = append(in.Edges, model.Edge{To: v, Count: 1})
		for u := range v {
			in.Demands = append(in.Demands, model.Demand{From: u, To: v, R: 2})
		}
	}
	assertProvenAt(t, 9, in)
}

func TestAnyEdgeServesAcyclicDemandsByAPath(t *testing.T) {
	in := unjoined(t, 30, true)
	for u := range 15 {
		for v := 15; v < 30; v++ {
			in.Demands = append(in.Demands, model.Demand{From: u, To: v, R: 1})
		}
	}
	assertProvenAt(t, 29, in)
}

func TestAnyEdgeProvesDirectedDemandsThatNoPairingMeets(t *testing.T) {
	in := unjoined(t, 12, true)
	for _, d := range [][3]int{
		{0, 7, 2}, {1, 9, 3}, {2, 6, 3}, {3, 0, 1}, {3, 7, 2}, {4, 1, 3},
		{5, 7, 2}, {7, 0, 1}, {8, 6, 1}, {8, 11, 3}, {9, 2, 3}, {9, 10, 1},
	} {
		in.Demands = append(in.Demands, model.Demand{From: d[0], To: d[1], R: d[2]})
	}
	assertProvenAt(t, 24, in)
}
