package exact_test

import (
	"context"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/exact"
	"wellspring/internal/solver/network"
	"wellspring/internal/tools/testcases"
)

func newJob(in *model.Instance) *algo.Job { return &algo.Job{Net: network.New(in), Workers: 1} }

func solve(ctx context.Context, t *testing.T, job *algo.Job) (answer algo.Answer, cost float64) {
	t.Helper()
	answer, err := exact.Solve(ctx, job)
	require.NoError(t, err)
	return answer, testcases.Cost(job.Net.Instance, answer.Held)
}

func generated(t *testing.T, spec generate.Spec) *model.Instance {
	t.Helper()
	in, err := generate.New(spec)
	require.NoError(t, err)
	return in
}

// setCover has as many sets as elements, in independent blocks. Blocks of more than a few dozen take branching.
func setCover(t *testing.T, blocks, size int) *model.Instance {
	t.Helper()
	half, chance := blocks*size, rand.New(rand.NewPCG(1, 1))
	in := generated(t, generate.Spec{Kind: "ring", Nodes: 2 * half, Directed: true, Plain: true})
	in.Edges = nil
	for v := range half {
		in.Nodes[v].Cost, in.Nodes[v].D, in.Nodes[half+v].Cost = math.Inf(1), 1, float64(10+chance.IntN(5))
		for _, set := range chance.Perm(size)[:4] {
			in.Edges = append(in.Edges, model.Edge{From: half + v/size*size + set, To: v, Count: 1})
		}
	}
	return in
}

// anyEdge asks for two paths from the first node of a tree to each of the others.
func anyEdge(t *testing.T, nodes int) *model.Instance {
	t.Helper()
	in := generated(t, generate.Spec{Kind: "tree", Nodes: nodes, Seed: 3, Plain: true})
	in.Problem, in.AnyEdge = model.Augmentation, true
	for v := 1; v < nodes; v++ {
		in.Demands = append(in.Demands, model.Demand{To: v, R: 2})
	}
	return in
}

func TestFindsAndProvesTheOptimumOfEveryKind(t *testing.T) {
	for name, c := range map[string]struct {
		count     int
		factor    func(i int) float64 // by which the i-th cost changes
		tolerance float64
	}{
		"as drawn":       {500, func(int) float64 { return 1 }, 1e-14},
		"no common unit": {80, func(i int) float64 { return math.Sqrt(float64(i + 2)) }, 1e-8},
		"very unequal":   {80, func(i int) float64 { return math.Pow10(i * 5 % 11) }, 1e-14},
		"tiny to huge":   {80, func(i int) float64 { return math.Pow10(i*7%24 - 12) }, 1e-8},
	} {
		t.Run(name, func(t *testing.T) {
			for name, in := range testcases.Each(c.count) {
				for v := range in.Nodes {
					in.Nodes[v].Cost *= c.factor(v)
				}
				for i := range in.Candidates {
					in.Candidates[i].Cost *= c.factor(i)
				}
				optimum, feasible := testcases.Optimum(in)
				if !feasible {
					continue
				}
				answer, cost := solve(t.Context(), t, newJob(in))
				require.Zero(t, testcases.Missing(in, answer.Held), name)
				require.True(t, answer.Proven, name)
				require.InDelta(t, optimum, cost, c.tolerance*optimum, name)
				require.InDelta(t, optimum, answer.LowerBound, c.tolerance*optimum, name)
			}
		})
	}
}

func TestTheLargestDemandsAndCounts(t *testing.T) {
	const scale = model.MaxCount / 3
	for name, in := range testcases.Each(40, testcases.General, testcases.Star, testcases.AnyEdge) {
		in.Connectivity, in.Costs = model.Lambda, model.EdgeCosts
		small, feasible := testcases.Optimum(in)
		if !feasible {
			continue
		}
		for i := range in.Edges {
			in.Edges[i].Count *= scale
		}
		for i := range in.Candidates {
			in.Candidates[i].Count *= scale
		}
		for i := range in.Demands {
			in.Demands[i].R *= scale
		}
		answer, cost := solve(t.Context(), t, newJob(in))
		require.True(t, answer.Proven, name)
		require.LessOrEqual(t, cost, scale*small*(1+1e-12), "%s: the small answer can be repeated", name)
		require.Zero(t, testcases.Missing(in, answer.Held), name)
	}
}

func TestTwoSourcesServeALongRingWithoutARoundForEachNode(t *testing.T) {
	in := generated(t, generate.Spec{Kind: "ring", Nodes: 2000, MaxDemand: 2, Plain: true})
	in.Connectivity = model.KappaHat
	job := newJob(in)
	job.Tracer = algo.NewTracer(in)
	answer, cost := solve(t.Context(), t, job)
	assert.True(t, answer.Proven)
	assert.Equal(t, 2.0, cost)
	assert.Less(t, len(job.Tracer.Finish(answer.Held, "").Steps), 30)
}

func TestAnyEdgePairsTheLeavesOfATree(t *testing.T) {
	in := anyEdge(t, 1000) // too large for a search of all pairs
	degrees, leaves := make([]int, len(in.Nodes)), 0
	for _, e := range in.Edges {
		degrees[e.From]++
		degrees[e.To]++
	}
	for _, degree := range degrees {
		if degree == 1 {
			leaves++
		}
	}
	answer, cost := solve(t.Context(), t, &algo.Job{Net: network.Holding(in, nil), Workers: 1})
	assert.True(t, answer.Proven)
	assert.Equal(t, float64((leaves+1)/2), cost, "the theorem of Eswaran and Tarjan")
}

func TestAnyEdgeOnPiecesAgreesWithAllPairsAsCandidates(t *testing.T) {
	for seed := range uint64(60) {
		chance := rand.New(rand.NewPCG(seed, 1))
		in := generated(t, generate.Spec{Kind: "tree", Nodes: 7, Seed: seed})
		in.Problem, in.AnyEdge, in.Edges = model.Augmentation, true, in.Edges[:seed%4]
		for v := range 6 {
			in.Demands = append(in.Demands, model.Demand{From: v, To: v + 1 + chance.IntN(6-v), R: max(chance.IntN(4), chance.IntN(2))})
		}
		listed := in.Clone()
		listed.AnyEdge = false
		for _, pair := range problem.Offers(in) {
			listed.Candidates = append(listed.Candidates, model.Candidate{From: pair.From, To: pair.To, Count: pair.Count, Cost: 1})
		}
		answer, cost := solve(t.Context(), t, newJob(in))
		_, optimum := solve(t.Context(), t, newJob(listed))
		require.True(t, answer.Proven, "seed %d", seed)
		require.Zero(t, testcases.Missing(in, answer.Held), "seed %d", seed)
		require.Equal(t, optimum, cost, "seed %d", seed)
	}
}

func TestWorkersDoNotChangeTheAnswer(t *testing.T) {
	for _, in := range []*model.Instance{
		generated(t, generate.Spec{Kind: "geometric", Nodes: 6000, MaxDemand: 5}),
		generated(t, generate.Spec{Kind: "random", Nodes: 6000, MaxDemand: 3, Directed: true}),
		setCover(t, 24, 36),
	} {
		alone, _ := solve(t.Context(), t, newJob(in))
		require.True(t, alone.Proven, in.Name)
		job := newJob(in)
		job.Workers = 4
		together, _ := solve(t.Context(), t, job)
		require.Equal(t, alone, together, in.Name)
	}
}
