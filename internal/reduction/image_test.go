package reduction_test

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/reduction/setcover"
)

func TestEveryElementKnowsItsCounterparts(t *testing.T) {
	eachImage(t, 20, func(t *testing.T, im *chain.Image, name string) {
		t.Helper()
		out := im.Instance
		for kind, size := range map[gadget.Kind]int{gadget.Node: len(out.Nodes), gadget.Edge: len(out.Edges),
			gadget.Candidate: len(out.Candidates), gadget.Demand: len(out.Demands)} {
			for i := range size {
				e := gadget.Element{Kind: kind, Index: i}
				require.Contains(t, im.Counterparts(chain.Left, im.Origin(e)), e, name)
			}
		}
	})
}

func TestGadgetsKeepTheirDistanceAndTheirOrder(t *testing.T) {
	for _, gap := range []float64{0, 40, 120} {
		in := fork()
		for v := range in.Nodes {
			in.Nodes[v].X, in.Nodes[v].Placed = gap*float64(v), true
		}
		im, err := named(t, "rooted,split").Apply(t.Context(), in)
		require.NoError(t, err)
		for i, a := range im.Instance.Nodes {
			require.True(t, a.Placed)
			for j, b := range im.Instance.Nodes[:i] {
				assert.GreaterOrEqual(t, math.Hypot(a.X-b.X, a.Y-b.Y), 50.0)
				u, v := im.Origin(gadget.Element{Kind: gadget.Node, Index: j}), im.Origin(gadget.Element{Kind: gadget.Node, Index: i})
				if gap == 120 && u.Kind == gadget.Node && u.Index < v.Index {
					assert.Less(t, b.X, a.X)
				}
			}
		}
	}
}

func TestChains(t *testing.T) {
	im, err := named(t, "edge-costs").Apply(t.Context(), fork())
	require.NoError(t, err)
	var names []string
	for _, s := range im.Stages {
		names = append(names, s.Name)
	}
	assert.Equal(t, []string{"kappa", "rooted", "edge-costs"}, names)
	assert.Len(t, im.Notes(), 2)
	assert.Equal(t, "The image's optimum is between 1 and 2 times the original's.", im.Claim())

	_, err = named(t, "kappa,kappa").Apply(t.Context(), fork())
	require.EqualError(t, err, "kappa does not apply. It starts from source location under κ. Set the connectivity to kappa.")
	_, err = own(t, `needs k > 9 "Never." first split`).Apply(t.Context(), fork())
	require.EqualError(t, err, "own does not apply. Never.")
	_, err = named(t, strings.Repeat("split,", chain.MaxSteps)+"split").Apply(t.Context(), fork())
	require.ErrorContains(t, err, "a chain has 1 to 16 reductions")
	_, err = chain.Named("root")
	assert.ErrorContains(t, err, `no reduction is called "root"; use one of rooted, `)
}

func TestSets(t *testing.T) {
	in, err := setcover.Parse("# lunch\r\nA: 1 2 2\r\n\r\nBig one = {2, 3; 4}\r\n4 1")
	require.NoError(t, err)
	printed := setcover.Print(in)
	assert.Equal(t, "A: 1 2\nBig one: 2 3 4\nS3: 4 1\n", printed)
	again, err := setcover.Parse(printed)
	require.NoError(t, err)
	assert.Equal(t, in, again)
	assert.Empty(t, setcover.Print(fork()))

	for text, want := range map[string]string{
		"":           "there are no sets",
		"A: 1\nA: 2": `line 2: the set "A" is already on line 1`,
		"A: 1\nB: A": `line 2: "A" is the name of a set`,
		"A: 1 B: 2":  "line 1: write one set a line",
	} {
		_, err := setcover.Parse(text)
		assert.ErrorContains(t, err, want)
	}
}

func FuzzSets(f *testing.F) {
	f.Add("A: 1 2\nB = {2, 3}\n4 # four")
	f.Fuzz(func(t *testing.T, text string) {
		in, err := setcover.Parse(text)
		if err != nil {
			return
		}
		_, err = named(t, "set-cover").Apply(t.Context(), in)
		require.NoError(t, err)
	})
}
