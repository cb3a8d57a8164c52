package engine_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/engine"
	"wellspring/internal/tools/testcases"
)

func TestEveryCellOfTable1(t *testing.T) {
	// The rows: general costs and demands, uniform demands, uniform costs, both uniform.
	// P is polynomial, H as hard as Set Cover, and ? neither as far as the table goes.
	for connectivity, columns := range map[model.Connectivity][2]string{
		model.Lambda:     {"HPPP", "H?HP"},
		model.Kappa:      {"H???", "H?H?"},
		model.KappaHat:   {"HP?P", "HPHP"},
		model.KappaPrime: {"?P?P", "HPHP"},
	} {
		for directed, column := range columns {
			for row, cell := range column {
				in := generated(t, generate.Spec{Kind: "ring", Nodes: 4, MaxDemand: 3, Plain: true, Directed: directed == 1})
				in.Connectivity = connectivity
				costs, demands := "uniform", "uniform"
				if row < 2 {
					in.Nodes[0].Cost, costs = 2, "general"
				}
				if row%2 == 0 {
					in.Nodes[0].D, demands = 1, "general"
				}
				c := engine.Classify(in)
				assert.Contains(t, c.Name, costs+" costs and "+demands+" demands")
				assert.Equal(t, cell == 'P', c.Polynomial, c.Name)
				assert.Contains(t, c.Known, map[rune]string{'P': "Solvable in polynomial", 'H': "Set Cover", '?': "no polynomial"}[cell], c.Name)
			}
		}
	}
}

func TestACaseGoesByPAndQWhateverTheyAreCalled(t *testing.T) {
	in := generated(t, generate.Spec{Kind: "ring", Nodes: 4, MaxDemand: 3, Plain: true})
	assert.Contains(t, engine.Classify(in).Name, "(λ)")
	for v := range in.Nodes {
		in.Nodes[v].Q = 1
	}
	assert.Contains(t, engine.Classify(in).Name, "(κ̂)")
	in.Nodes[0].P = 2
	assert.Contains(t, engine.Classify(in).Name, "(p, q)")
}

func TestKindsOfAugmentation(t *testing.T) {
	for _, c := range []struct {
		name, known string
		change      func(*model.Instance)
	}{
		{"Undirected rooted augmentation with edge costs, on a star at 1", "biset", func(*model.Instance) {}},
		{"Directed rooted augmentation with node costs, on a star at 1", "Set Cover", func(in *model.Instance) {
			in.Directed, in.Costs = true, model.NodeCosts
		}},
		{"Undirected rooted augmentation with edge costs, on a star at 1", "polynomial time", func(in *model.Instance) {
			in.Demands = []model.Demand{{To: 1, R: 3}, {To: 2, R: 3}, {From: 3, R: 3}}
		}},
		{"Undirected augmentation with edge costs, on a star at 1", "two passes", func(in *model.Instance) { in.Demands[0].From = 1 }},
		{"Undirected augmentation with edge costs, candidates anywhere", "only the exact", func(in *model.Instance) { in.Candidates[0].From = 3 }},
		{"Undirected connectivity augmentation: any edge may be added", "Observation 1", func(in *model.Instance) { in.AnyEdge = true }},
		{"Undirected augmentation with no edge on offer", "nothing to choose", func(in *model.Instance) { in.Candidates = nil }},
	} {
		in := generated(t, generate.Spec{Kind: "ring", Nodes: 4})
		in.Problem, in.Demands = model.Augmentation, []model.Demand{{To: 2, R: 3}}
		in.Candidates = []model.Candidate{{To: 1, Count: 1, Cost: 1}, {To: 2, Count: 1, Cost: 1}}
		c.change(in)
		got := engine.Classify(in)
		assert.Equal(t, c.name, got.Name)
		assert.Contains(t, got.Known, c.known)
	}
}

func TestEveryInstanceHasACase(t *testing.T) {
	for name, in := range testcases.Each(300) {
		c := engine.Classify(in)
		require.Regexp(t, `^(Und|D)irected `, c.Name, name)
		require.Regexp(t, sentences, c.Known, name)
	}
}
