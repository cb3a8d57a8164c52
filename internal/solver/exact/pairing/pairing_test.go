package pairing_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/pairing"
	"wellspring/internal/solver/exact/partition"
	"wellspring/internal/solver/work"
	"wellspring/internal/tools/testcases"
)

func limited(limit int) *work.Budget {
	budget := work.NewBudget(func() bool { return false })
	budget.Limit = limit
	return budget
}

func held(edges []model.Edge) (bought []problem.Buy, copies int) {
	for _, e := range edges {
		bought = append(bought, problem.Buy{Item: problem.EdgeItem(problem.None, e.From, e.To), Count: e.Count})
		copies += e.Count
	}
	return bought, copies
}

// shortest shortens the answer that joins each demand's ends, and checks every answer on the way.
func shortest(t *testing.T, in *model.Instance, limit int) int {
	t.Helper()
	var answer []model.Edge
	for _, d := range in.Demands {
		answer = append(answer, model.Edge{From: d.From, To: d.To, Count: d.R})
	}
	search := pairing.NewShortener(in, answer, 1, limited(limit))
	_, fewest := held(answer)
	for {
		answer, found := search.Shorten()
		if !found {
			return fewest
		}
		bought, copies := held(answer)
		require.Zero(t, testcases.Missing(in, bought), in.Name)
		require.Less(t, copies, fewest, in.Name)
		fewest = copies
	}
}

// directed has no edges, and random demands of up to k.
func directed(seed uint64, nodes, demands, k int) *model.Instance {
	in, chance := model.New(), rand.New(rand.NewPCG(seed, 1))
	in.Problem, in.AnyEdge, in.Directed, in.Connectivity = model.Augmentation, true, true, model.Lambda
	in.Nodes = make([]model.Node, nodes)
	for range demands {
		from := chance.IntN(nodes)
		in.Demands = append(in.Demands, model.Demand{From: from, To: (from + 1 + chance.IntN(nodes-1)) % nodes, R: 1 + chance.IntN(k)})
	}
	return in
}

func TestShorteningReachesTheOptimumOfSmallInstances(t *testing.T) {
	for name, in := range testcases.Each(100, testcases.AnyEdge) {
		if optimum, _ := testcases.Optimum(in); optimum > 0 {
			assert.Equal(t, int(optimum), shortest(t, in, 300_000), name)
		}
	}
}

func TestNoShortenedAnswerBeatsThePartitionBound(t *testing.T) {
	met := 0
	for seed := range uint64(100) {
		in := directed(seed, 7, 4+int(seed%4), 3)
		bound, fewest := partition.Least(in, limited(1e9)).Edges, shortest(t, in, 500_000)
		require.LessOrEqual(t, bound, fewest, "seed %d", seed)
		if bound == fewest {
			met++
		}
	}
	assert.Greater(t, met, 70)
}

func TestRingsMeetDemandsOfOne(t *testing.T) {
	for seed := range uint64(50) {
		in := directed(seed, 20, 16, 1)
		bought, _ := held(pairing.Rings(in))
		require.Zero(t, testcases.Missing(in, bought), "seed %d", seed)
	}
}
