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
	// P is polynomial, H as hard as Set Cover, N NP-hard by section 1.2, and ? none of these.
	for connectivity, columns := range map[model.Connectivity][2]string{
		model.Lambda:     {"HPPP", "H?HP"},
		model.Kappa:      {"H???", "H?H?"},
		model.KappaHat:   {"HPNP", "HPHP"},
		model.KappaPrime: {"?P?P", "HPHP"},
	} {
		for directed, column := range columns {
			for row, cell := range column {
				in := generated(t, generate.Spec{Kind: "ring", Nodes: 4, MaxDemand: 4, Plain: true, Directed: directed == 1})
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
				assert.Contains(t, c.Known, map[rune]string{'P': "Solvable in polynomial", 'H': "Set Cover", 'N': "NP-hard", '?': "no polynomial"}[cell], c.Name)
			}
		}
	}
}

func TestACaseGoesByPAndQWhateverTheyAreCalled(t *testing.T) {
	in := generated(t, generate.Spec{Kind: "ring", Nodes: 4, MaxDemand: 3, Plain: true})
	assert.Contains(t, engine.Classify(in).Name, "(λ)")
	in.Nodes[0].P, in.Nodes[1].Q = 3, 4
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
		{"Undirected augmentation with edge costs, on a star at 1", "two passes", func(in *model.Instance) { in.Demands[0].From = 3 }},
		{"Undirected augmentation with edge costs, candidates anywhere", "only the exact", func(in *model.Instance) { in.Candidates[0].From = 3 }},
		{"Undirected connectivity augmentation: any edge may be added", "Observation 1", func(in *model.Instance) {
			in.AnyEdge, in.Connectivity = true, model.Kappa
		}},
		{"Undirected augmentation with no edge on offer", "nothing to choose", func(in *model.Instance) { in.Candidates = nil }},
	} {
		in := generated(t, generate.Spec{Kind: "ring", Nodes: 4})
		in.Problem, in.Demands = model.Augmentation, []model.Demand{{To: 2, R: 3}, {To: 1, R: 2}}
		in.Candidates = []model.Candidate{{To: 1, Count: 1, Cost: 1}, {To: 2, Count: 1, Cost: 1}}
		c.change(in)
		got := engine.Classify(in)
		assert.Equal(t, c.name, got.Name)
		assert.Contains(t, got.Known, c.known)
	}
}

// small has four nodes on a path and a demand of k at each but the first. In augmentation these
// come from the first, and the edges of a ring are on offer in place of the path.
func small(problem model.Problem, directed bool, k int) *model.Instance {
	in := model.New()
	in.Problem, in.Directed = problem, directed
	for v, id := range []string{"a", "b", "c", "d"} {
		in.Nodes = append(in.Nodes, model.Node{ID: id, Cost: float64(v + 1), P: model.Inf, Q: model.Inf, D: min(v, 1) * k})
		in.Candidates = append(in.Candidates, model.Candidate{From: v, To: (v + 1) % 4, Count: 2, Cost: 1})
		if v > 0 {
			in.Demands = append(in.Demands, model.Demand{To: v, R: k})
		}
		if v > 0 && problem == model.SourceLocation {
			in.Edges = append(in.Edges, model.Edge{From: v - 1, To: v, Count: 1})
		}
	}
	return in
}

func TestPolynomialCasesAndTheirHardNeighbours(t *testing.T) {
	const location, augmentation = model.SourceLocation, model.Augmentation
	type change = func(*model.Instance)
	var (
		under     = func(c model.Connectivity) change { return func(in *model.Instance) { in.Connectivity = c } }
		blocked   = func(in *model.Instance) { in.Nodes[1].Q = 0 }
		oneTown   = func(in *model.Instance) { in.Nodes[1].D, in.Nodes[2].D = 0, 0 }
		onePair   = func(in *model.Instance) { in.Demands = in.Demands[:1] }
		twoPairs  = func(in *model.Instance) { in.Demands = in.Demands[:2] }
		nodeCosts = func(in *model.Instance) { in.Costs = model.NodeCosts }
		anyEdge   = func(in *model.Instance) { in.AnyEdge = true }
		onStar    = func(in *model.Instance) { in.Candidates = in.Candidates[:2] }
		cycle     = func(in *model.Instance) {
			in.Demands = []model.Demand{{To: 1, R: 2}, {From: 1, To: 2, R: 2}, {From: 2, To: 3, R: 2}, {From: 3, R: 2}}
		}
		uniform = func(in *model.Instance) {
			for v := range in.Nodes {
				in.Nodes[v].Cost, in.Nodes[v].D, in.Nodes[v].P, in.Nodes[v].Q = 1, 2, 2, 2
			}
		}
	)
	for i, c := range []struct {
		in      *model.Instance
		changes []change
		easy    bool
		known   string
	}{
		{small(location, true, 0), nil, true, "no source is needed"},
		{small(location, false, 1), []change{under(model.Kappa)}, true, "no demand exceeds 1"},
		{small(location, false, 1), []change{blocked}, false, "no polynomial"},
		{small(location, true, 1), nil, false, "Set Cover"},
		{small(location, true, 1), []change{under(model.Kappa), func(in *model.Instance) { in.Nodes[0].D = 1 }}, true, "strong component"},
		{small(location, false, 2), nil, true, "no demand exceeds 2"},
		{small(location, false, 2), []change{under(model.Kappa)}, false, "no polynomial"},
		{small(location, false, 3), []change{under(model.KappaHat)}, true, "no demand exceeds 3"},
		{small(location, false, 3), nil, false, "Where demands may be large"},
		{small(location, true, 2), []change{uniform}, true, "Bárász"},
		{small(location, true, 2), []change{uniform, func(in *model.Instance) { in.Nodes[0].Q = 1 }}, false, "no polynomial"},
		{small(location, true, 5), []change{oneTown, under(model.KappaHat)}, true, "minimum-cost flow"},
		{small(location, true, 5), []change{oneTown}, false, "Set Cover"},
		{small(augmentation, true, 0), []change{anyEdge}, true, "no edge is needed"},
		{small(augmentation, true, 1), nil, true, "arborescence"},
		{small(augmentation, true, 2), nil, true, "Frank"},
		{small(augmentation, true, 1), []change{twoPairs}, false, "Steiner tree"},
		{small(augmentation, true, 1), []change{nodeCosts}, false, "Steiner tree"},
		{small(augmentation, false, 1), nil, true, "spanning tree"},
		{small(augmentation, false, 1), []change{twoPairs}, false, "Steiner tree"},
		{small(augmentation, false, 1), []change{blocked}, false, "Steiner tree"},
		{small(augmentation, false, 2), nil, false, "Steiner tree"},
		{small(augmentation, false, 1), []change{onePair, nodeCosts}, true, "shortest path"},
		{small(augmentation, false, 2), []change{onePair}, true, "minimum-cost flow"},
		{small(augmentation, false, 2), []change{onePair, nodeCosts}, false, "Steiner tree"},
		{small(augmentation, false, 1), []change{onStar, nodeCosts}, true, "cheapest edge to the centre"},
		{small(augmentation, false, 2), []change{anyEdge}, true, "edge-disjoint (Frank)"},
		{small(augmentation, true, 2), []change{anyEdge, cycle}, true, "each node to every other"},
		{small(augmentation, true, 2), []change{anyEdge, twoPairs}, false, "NP-hard"},
	} {
		for _, change := range c.changes {
			change(c.in)
		}
		require.NoError(t, c.in.Validate(), i)
		got := engine.Classify(c.in)
		assert.Equal(t, c.easy, got.Polynomial, "case %d", i)
		assert.Contains(t, got.Known, c.known, "case %d", i)
	}
}

func TestEveryInstanceHasACase(t *testing.T) {
	for name, in := range testcases.Each(300) {
		c := engine.Classify(in)
		require.Regexp(t, `^(Und|D)irected `, c.Name, name)
		require.Regexp(t, sentences, c.Known, name)
	}
}
