package exact_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
	"wellspring/internal/problem/generate"
	"wellspring/internal/tools/testcases"
)

// mesh has three towns, each of which wants paths along two thirds of its edges. The wells around
// them have edges among themselves too, so very many cuts matter, and rounds on integer points stall.
func mesh(t *testing.T, connectivity model.Connectivity) *model.Instance {
	t.Helper()
	const towns, wells, degree = 3, 90, 30
	in, chance := generated(t, generate.Spec{Kind: "ring", Nodes: towns + wells, Plain: true}), rand.New(rand.NewPCG(1, 1))
	in.Connectivity, in.Edges = connectivity, nil
	for town := range towns {
		in.Nodes[town].Cost, in.Nodes[town].D = math.Inf(1), 2*degree/3
		for _, well := range chance.Perm(wells)[:degree] {
			in.Edges = append(in.Edges, model.Edge{From: town, To: towns + well, Count: 1})
		}
	}
	for v := towns; v < towns+wells; v++ {
		in.Nodes[v].Cost, in.Nodes[v].D = float64(5+chance.IntN(16)), 0
		if v%3 > 0 {
			in.Edges = append(in.Edges, model.Edge{From: v, To: towns + chance.IntN(wells), Count: 1})
		}
	}
	return in
}

// CBC finds the same optima from the flow model.
func TestStalledRoundsEndInOneTree(t *testing.T) {
	for connectivity, optimum := range map[model.Connectivity]float64{model.Kappa: 83, model.KappaHat: 181} {
		in := mesh(t, connectivity)
		answer, cost := solve(t.Context(), t, newJob(in))
		assert.True(t, answer.Proven)
		assert.Zero(t, testcases.Missing(in, answer.Held))
		assert.InDelta(t, optimum, cost, 0, connectivity)
	}
}
