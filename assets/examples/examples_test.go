package examples_test

import (
	"maps"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/assets/examples"
	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/layout"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/explain"
	"wellspring/internal/solver/trace"
	"wellspring/internal/tools/testcases"
)

// lesson is an example with the run that shows it.
type lesson struct {
	*engine.Result
	in *model.Instance
}

func play(t *testing.T, name string) lesson {
	t.Helper()
	all := examples.All()
	e := all[slices.IndexFunc(all, func(e examples.Example) bool { return e.Name == name })]
	in := e.Instance()
	result, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: e.Algorithm, Trace: true})
	require.NoError(t, err, name)
	return lesson{result, in}
}

func (l lesson) steps(kind trace.Kind) []trace.Step {
	return slices.DeleteFunc(slices.Clone(l.Run.Steps), func(s trace.Step) bool { return s.Kind != kind })
}

func (l lesson) optimum() float64 {
	cost, _ := testcases.Optimum(l.in)
	return cost
}

func TestEveryFileIsListedDrawnAndShort(t *testing.T) {
	files, err := filepath.Glob("*.json")
	require.NoError(t, err)
	var listed []string
	titles := map[string]bool{}
	for _, e := range examples.All() {
		l := play(t, e.Name)
		listed, titles[l.Run.Title] = append(listed, e.Name+".json"), true
		assert.Equal(t, e.Title, l.in.Name)
		assert.Less(t, len(l.Run.Steps), 30, e.Name)
		require.NoError(t, layout.Place(t.Context(), l.in))
		assert.Equal(t, e.Instance(), l.in, "its drawing needs no mending")
	}
	assert.ElementsMatch(t, files, listed)
	assert.Subset(t, slices.Collect(maps.Keys(titles)), []string{
		"Greedy (Theorems 1 and 2)", "Greedy on a star (Theorems 1 and 2)", "Greedy in two passes (Theorems 1 and 2)",
		"Greedy through one centre (Observation 1)", "Greedy through several centres (Observation 1)",
		"Biset algorithm (Theorems 3 to 5)", "Reverse deletion", "Is there an answer at all?",
	})
}

func TestTownWaterIsToldStepByStep(t *testing.T) {
	steps := play(t, "town-water").Run.Steps
	var told []string
	for _, s := range steps[len(steps)-4:] {
		told = append(told, s.Text)
	}
	assert.Equal(t, []string{
		"Round 3: 2 paths are missing. Docks would add 2 at a cost of 5, which is 0.4 per unit of cost. Next best is Station, with 1 ÷ 6 = 0.167.",
		"Make Docks a source, at a cost of 5. The root now feeds it through 2 edges.",
		"That opens 2 new paths, for Station (now 3 of 3) and Docks (now 2 of 2). Nothing is missing now.",
		"Every demand is met by Spring, Tower and Docks, at a cost of 11. That is sure to be at most 3.39 times the optimum: " +
			"the factor is the harmonic number H(16), as nothing would add more than 16 paths in round 1. " +
			"The run also shows that no answer costs less than 5.",
	}, told)
}

func TestBridgePassesTwoPathsOrOne(t *testing.T) {
	cables, nodes := play(t, "cut-cables"), play(t, "failed-nodes")
	assert.Equal(t, cables.in.Edges, nodes.in.Edges)
	assert.Equal(t, []string{"West"}, cables.Solution.Sources)
	assert.Equal(t, []string{"West", "East"}, nodes.Solution.Sources)
	at := cables.in.Index()
	why, err := explain.New(cables.in).Why(t.Context(), cables.Held, problem.Damage{}, at["East"])
	require.NoError(t, err)
	require.Len(t, why.Paths, 2)
	for _, p := range why.Paths {
		assert.Contains(t, p.Nodes, at["Bridge"])
	}
}

func TestPierMakesTheClinicImpossible(t *testing.T) {
	unmet := play(t, "island-clinic").Solution.Unmet
	require.Len(t, unmet, 1)
	assert.Equal(t, "Clinic", unmet[0].To)
	assert.Equal(t, []string{"Pier"}, unmet[0].Cut.Nodes)
}

func TestTheTrapCostsNearlyAllThatTheGuaranteeAllows(t *testing.T) {
	l := play(t, "greedy-trap")
	assert.Equal(t, 147.0, l.Solution.Cost)
	assert.Equal(t, 61.0, l.optimum())
	assert.Greater(t, 147.0/61, 0.98**l.Solution.Guarantee)
	for _, s := range l.steps(trace.Weigh) {
		assert.Equal(t, "Hill", words.Name(l.in, s.Gains[1].Item))
	}
}

func TestTheBisetExamplesBuyInEveryRound(t *testing.T) {
	rings, links := play(t, "fibre-rings"), play(t, "exchange-links")
	assert.Len(t, rings.steps(trace.Pick), rings.in.MaxDemand())
	assert.Len(t, links.steps(trace.Pick), links.in.MaxDemand())
	assert.True(t, slices.ContainsFunc(rings.steps(trace.Regions), func(s trace.Step) bool { return len(s.Focus) > 0 }), "two bisets overlap")
	first, d := links.steps(trace.Regions)[0].Regions, links.in.Demands[0]
	require.Len(t, first, 2)
	assert.Contains(t, first[0].Inner, d.From)
	assert.Contains(t, first[1].Inner, d.To)
}

func TestTheOptimalExamplesAreOptimal(t *testing.T) {
	for _, name := range []string{"fire-stations", "village-roads"} {
		l := play(t, name)
		assert.Equal(t, model.Optimal, l.Solution.Status, name)
		assert.Equal(t, l.optimum(), l.Solution.Cost, name)
	}
	for _, a := range engine.Algorithms(play(t, "village-roads").in) {
		assert.Equal(t, a.Name == engine.Auto || a.Name == engine.Exact, a.WhyNot == "", a.Name)
	}
}

func TestPeakBringsTwoEdgesForOnePrice(t *testing.T) {
	l := play(t, "radio-masts")
	first := l.steps(trace.Pick)[0]
	assert.Equal(t, "Studio→Peak (2 copies)", words.Buys(l.in, first.Buys))
	assert.Equal(t, l.in.Nodes[l.in.Index()["Peak"]].Cost, first.Cost)
}

func TestNoEdgeAtTheHubHelpsAlone(t *testing.T) {
	gains, err := explain.New(play(t, "parcel-hub").in).Gains(t.Context(), nil)
	require.NoError(t, err)
	assert.Empty(t, gains)
}

func TestNewEdgesGoThroughTheCentres(t *testing.T) {
	one := play(t, "one-centre")
	for _, e := range one.Solution.Added {
		assert.Contains(t, []string{e.From, e.To}, "Capital")
	}
	best, err := engine.Solve(t.Context(), one.in, engine.Options{Algorithm: engine.Exact})
	require.NoError(t, err)
	assert.LessOrEqual(t, one.Solution.Cost, 2*best.Solution.Cost)

	two := play(t, "two-centres")
	firstOnly := slices.DeleteFunc(slices.Clone(two.Held), func(b problem.Buy) bool { return b.From != two.in.Index()["North"] })
	assert.Positive(t, testcases.Missing(two.in, firstOnly), "the second centre is needed")
}
