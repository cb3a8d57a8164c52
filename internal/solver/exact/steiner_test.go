package exact_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem/generate"
	"wellspring/internal/tools/testcases"
)

// steinerGrid asks for a path from the first node of a grid of candidates to some of the others.
func steinerGrid(t *testing.T, nodes, terminals int, seed uint64, cost func(*rand.Rand) float64) *model.Instance {
	t.Helper()
	in, chance := generated(t, generate.Spec{Kind: "grid", Nodes: nodes, Plain: true}), rand.New(rand.NewPCG(seed, 1))
	in.Problem, in.Connectivity = model.Augmentation, model.Lambda
	for _, e := range in.Edges {
		in.Candidates = append(in.Candidates, model.Candidate{From: e.From, To: e.To, Count: 1, Cost: cost(chance)})
	}
	for _, v := range chance.Perm(len(in.Nodes) - 1)[:terminals] {
		in.Demands = append(in.Demands, model.Demand{To: v + 1, R: 1})
	}
	in.Edges = nil
	return in
}

func TestSteinerTreesWithAwkwardCostsAreCheapestAndHaveNothingSpare(t *testing.T) {
	for name, cost := range map[string]func(*rand.Rand) float64{
		"many free":      func(r *rand.Rand) float64 { return float64(r.IntN(3)) / 10 },
		"no common unit": func(r *rand.Rand) float64 { return math.Sqrt(float64(r.IntN(9))) },
		"tiny to huge":   func(r *rand.Rand) float64 { return math.Pow10(r.IntN(24) - 12) },
	} {
		for seed := range uint64(40) {
			in := steinerGrid(t, 9, 4, seed, cost)
			optimum, _ := testcases.Optimum(in)
			answer, run := traced(t, in)
			require.True(t, answer.Proven, "%s, seed %d", name, seed)
			require.InDelta(t, optimum, testcases.Cost(in, answer.Held), 1e-8*optimum, "%s, seed %d", name, seed)
			require.ElementsMatch(t, answer.Held, run.Held(len(run.Steps)-1), "%s, seed %d", name, seed)
			require.Zero(t, testcases.Missing(in, answer.Held), "%s, seed %d", name, seed)
			for i := range answer.Held {
				require.Positive(t, testcases.Missing(in, slices.Delete(slices.Clone(answer.Held), i, i+1)), "%s, seed %d", name, seed)
			}
		}
	}
}

func TestASteinerSearchStoppedAtAnyMomentHasAnAnswerAndATrueBound(t *testing.T) {
	in := steinerGrid(t, 400, 25, 1, func(*rand.Rand) float64 { return 1 })
	_, optimum := solve(t.Context(), t, newJob(in))
	for looks, proven := 0, false; !proven; looks += 1 + looks/2 {
		answer, cost := solve(&fuse{t.Context(), looks}, t, newJob(in))
		requireAnswer(t, in, answer.Held)
		require.LessOrEqual(t, answer.LowerBound, optimum)
		proven = answer.Proven
		require.True(t, !proven || cost == optimum)
	}
}
