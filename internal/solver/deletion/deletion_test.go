package deletion_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/deletion"
	"wellspring/internal/solver/network"
	"wellspring/internal/tools/testcases"
)

// uniform gives every node the same demand, under a connectivity.
func uniform(connectivity model.Connectivity) func(*model.Instance) {
	return func(in *model.Instance) {
		k := max(in.MaxDemand(), 2)
		for v := range in.Nodes {
			in.Nodes[v].D = k
		}
		in.Connectivity, in.Directed = connectivity, in.Directed && connectivity != model.Lambda
	}
}

func oneCost(in *model.Instance) {
	in.Connectivity, in.Directed = model.Lambda, false
	for v := range in.Nodes {
		in.Nodes[v].Cost = 3
		if in.Nodes[v].Force == model.ForceOut {
			in.Nodes[v].Force = model.Free
		}
	}
}

func uniformStar(in *model.Instance) {
	k, centre := max(in.MaxDemand(), 1), problem.Centre(in, problem.Offers(in))
	in.Costs, in.Demands = model.EdgeCosts, nil
	for v := range in.Nodes {
		if v != centre {
			in.Demands = append(in.Demands, model.Demand{From: centre, To: v, R: k})
		}
	}
}

func TestEachPolynomialCaseIsSolvedOptimally(t *testing.T) {
	for title, c := range map[string]struct {
		kind  testcases.Kind
		shape func(*model.Instance)
	}{
		"lambda":      {testcases.Location, uniform(model.Lambda)},
		"kappa-hat":   {testcases.Location, uniform(model.KappaHat)},
		"kappa-prime": {testcases.Location, uniform(model.KappaPrime)},
		"one cost":    {testcases.Location, oneCost},
		"star":        {testcases.Star, uniformStar},
	} {
		solved := 0
		for name, in := range testcases.Each(600, c.kind) {
			c.shape(in)
			best, feasible := testcases.Optimum(in)
			if !feasible || in.Validate() != nil || c.kind == testcases.Star && deletion.WhyNot(in) != "" {
				continue
			}
			require.Empty(t, deletion.WhyNot(in), "%s: %s", title, name)
			answer, err := deletion.Solve(t.Context(), &algo.Job{Net: network.New(in)})
			require.NoError(t, err)
			require.True(t, answer.Proven)
			require.Zero(t, testcases.Missing(in, answer.Held), "%s: %s", title, name)
			require.InDelta(t, best, testcases.Cost(in, answer.Held), 1e-9, "%s: %s", title, name)
			solved++
		}
		assert.Greater(t, solved, 100, title)
	}
}

func TestItClaimsNothingOutsideThoseCases(t *testing.T) {
	for why, change := range map[string]func(*model.Instance){
		"directed lambda":       func(in *model.Instance) { in.Directed = true },
		"kappa":                 func(in *model.Instance) { in.Connectivity = model.Kappa },
		"a supply of its own":   func(in *model.Instance) { in.Nodes[0].P = 2 },
		"neither is uniform":    func(in *model.Instance) { in.Nodes[0].D, in.Nodes[1].Cost = 1, 2 },
		"a node is ruled out":   func(in *model.Instance) { in.Nodes[0].D, in.Nodes[1].Force = 1, model.ForceOut },
		"kappa-hat, one cost":   func(in *model.Instance) { in.Nodes[0].D, in.Connectivity = 1, model.KappaHat },
		"any edge may be added": func(in *model.Instance) { in.Problem, in.AnyEdge = model.Augmentation, true },
	} {
		in, err := generate.New(generate.Spec{Kind: "grid", Nodes: 9, MaxDemand: 3, Plain: true})
		require.NoError(t, err)
		require.Empty(t, deletion.WhyNot(in))
		change(in)
		assert.NotEmpty(t, deletion.WhyNot(in), why)
	}
}

func TestTryGivesUpOnARingWhoseCostsRise(t *testing.T) {
	in, err := generate.New(generate.Spec{Kind: "ring", Nodes: 2000, MaxDemand: 2, Plain: true})
	require.NoError(t, err)
	assert.True(t, deletion.SolveWithinBudget(t.Context(), &algo.Job{Net: network.New(in)}).Proven)
	for v := range in.Nodes {
		in.Nodes[v].Cost = float64(1 + v)
	}
	job := &algo.Job{Net: network.New(in)}
	tried := deletion.SolveWithinBudget(t.Context(), job)
	assert.False(t, tried.Proven)
	assert.NotEmpty(t, tried.Held)
	answer, err := deletion.Solve(t.Context(), job)
	require.NoError(t, err)
	assert.Equal(t, 1.0, problem.Cost(in, answer.Held))
}
