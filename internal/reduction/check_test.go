package reduction_test

import (
	"encoding/json"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/check"
	"wellspring/internal/reduction/mirror"
	"wellspring/internal/solver/explain"
	"wellspring/internal/solver/trace"
)

// fork is a → v ← b under κ, where v costs 5 and asks for 2.
func fork() *model.Instance {
	in := model.New()
	in.Directed, in.Connectivity = true, model.Kappa
	in.Nodes = []model.Node{model.NewNode("a"), model.NewNode("b"), model.NewNode("v")}
	in.Nodes[2].Cost, in.Nodes[2].D = 5, 2
	in.Edges = []model.Edge{{From: 0, To: 2, Count: 1}, {From: 1, To: 2, Count: 1}}
	return in
}

func own(t *testing.T, text string) chain.Chain {
	t.Helper()
	step, err := chain.Parse("own", text)
	require.NoError(t, err)
	return chain.Chain{step}
}

func checked(t *testing.T, c chain.Chain, in *model.Instance) (*chain.Image, *check.Report) {
	t.Helper()
	im, err := c.Apply(t.Context(), in)
	require.NoError(t, err)
	report, err := check.Claim(t.Context(), im, 0)
	require.NoError(t, err)
	_, err = json.Marshal(report)
	require.NoError(t, err)
	return im, report
}

func paths(t *testing.T, in *model.Instance, held []problem.Buy, demand int) []trace.Path {
	t.Helper()
	why, err := explain.New(in).Why(t.Context(), held, problem.Damage{}, demand)
	require.NoError(t, err)
	return why.Paths
}

func TestPrintedKappaFailsAtItsSingleEdge(t *testing.T) {
	im, report := checked(t, named(t, "kappa-printed"), fork())
	assert.Equal(t, check.Fails, report.Verdict)
	assert.Equal(t, "The original's solution leaves v.out with 1 of 2 paths in the image.", report.Findings[2].Text)
	require.NotNil(t, report.Mismatch)
	assert.Equal(t, chain.Right, report.Mismatch.Side)
	assert.Equal(t, 1, report.Mismatch.Cut.Value)
	assert.Equal(t, []chain.Pair{{2, report.Mismatch.Demand}}, im.Demands())

	trial := report.Trials[chain.Left]
	mapped := mirror.CarryPaths(im, chain.Left, paths(t, im.Original, trial[0].Held, 2), trial[1].Held, report.Mismatch.Demand)
	require.Len(t, mapped, 2)
	assert.Len(t, mapped[0].Nodes, 3)
	assert.Empty(t, mapped[1].Nodes, "the second path finds the edge taken")
}

func TestCheckPassesTheSoundReductions(t *testing.T) {
	eachImage(t, 40, func(t *testing.T, im *chain.Image, name string) {
		t.Helper()
		report, err := check.Claim(t.Context(), im, 0)
		require.NoError(t, err, name)
		require.Equal(t, check.Holds, report.Verdict, "%s: %v", name, report.Findings)
		require.Nil(t, report.Mismatch, name)
		for _, pair := range im.Demands() {
			require.NotContains(t, pair, problem.None, name)
		}
	})
}

func TestPathsMapBothWays(t *testing.T) {
	for _, names := range []string{"kappa", "rooted", "rooted,sources", "rooted,split", "edge-costs"} {
		im, report := checked(t, named(t, names), fork())
		pair := im.Demands()[0]
		for from, trial := range report.Trials {
			side := chain.Side(from)
			found := paths(t, im.On(side), trial[side].Held, pair[side])
			mapped := mirror.CarryPaths(im, side, found, trial[side.Other()].Held, pair[side.Other()])
			require.Len(t, mapped, 2, names)
			for _, p := range mapped {
				require.NotEmpty(t, p.Hops, names)
			}
			assert.NotEqual(t, mapped[0].Hops[0], mapped[1].Hops[0], names)
		}
	}
}

func TestFindings(t *testing.T) {
	const edges = "\nfor each edge e: u -> v\n copy e"
	dear := fork()
	dear.Nodes[0].Cost, dear.Nodes[2].Cost = math.Inf(1), math.Inf(1)
	for _, c := range []struct {
		text string
		in   *model.Instance
		want string
	}{
		{"copy v cost = 2 * c(v)", fork(), "The original's optimum is 2, and the image's is 4; the claim allows at most 2."},
		{"copy v d = min(d(v), 1)", fork(), "The original's optimum is 2, and the image's is 1; the claim needs at least 2."},
		{"copy v cost = 1", dear, "The image has a solution, and the original has none."},
		{"copy v cost = inf", fork(), "The original has a solution, and the image has none."},
		{"copy v\n node v.x cost = inf\n map v <=> v.x", fork(), "The original's solution maps to something that the image cannot buy."},
		{"copy v\n node v.x\n map v <=> v\n map v => v.x", fork(), "The original's solution maps from cost 2 to 4, more than the claim allows."},
		{"copy v\n map v => v", fork(), "The image's solution leaves v with 0 of 2 paths in the original."},
	} {
		_, report := checked(t, own(t, "for each node v\n "+c.text+edges), c.in)
		assert.Equal(t, check.Fails, report.Verdict, c.text)
		var said []string
		for _, f := range report.Findings {
			said = append(said, f.Text)
		}
		assert.Contains(t, said, c.want)
	}
}
