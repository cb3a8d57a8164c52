package reduction_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/codec/text"
	"wellspring/internal/reduction/search"
)

// twice doubles the cost of a vertex cover, and adds a source for each edge.
const twice = `from vertex-cover
makes directed, lambda
for each node v
  node v  cost = 2 * c(v)
  map v <=> v
for each edge e: u -> v
  node e.mid  cost = inf, d = 1
  node e.toll  forced = true
  edge u -> e.mid
  edge v -> e.mid
claims `

func TestAClaimWithAFactorAndAnOffset(t *testing.T) {
	for claim, holds := range map[string]bool{
		"2 * opt + m": true, "between 2 * opt and 3 * opt + m + 1": true, "2 * opt + n": false, "opt + m": false, "2 * opt + m - 1": false,
	} {
		result, err := search.Run(t.Context(), own(t, twice+claim), search.Options{Tries: 500})
		require.NoError(t, err, claim)
		assert.Equal(t, holds, result.Counterexample == nil, claim)
	}
	in, err := text.Parse("a -- b -- c")
	require.NoError(t, err)
	im, err := own(t, twice+"2 * opt + m").Apply(t.Context(), in)
	require.NoError(t, err)
	assert.Equal(t, "The image's optimum is 2 × opt + 2, where opt is the original's.", im.Claim())
	_, err = own(t, twice+"opt * opt").Apply(t.Context(), in)
	assert.ErrorContains(t, err, "line 11, column 8: a claim is a factor times opt")
}

func TestNeighboursPairsAndDegrees(t *testing.T) {
	in, err := text.Parse("a -- b x2\nb -- a\nb -- c\nc -- c\nd")
	require.NoError(t, err)
	im, err := own(t, `for each node v
  node v  cost = degree(v), d = neighbours(v)
  for each neighbour w of v
    edge v -> w  count = 2
for each pair u, v  if not adjacent(u, v)
  edge u -> v`).Apply(t.Context(), in)
	require.NoError(t, err)
	assert.Contains(t, text.Print(im.Instance), "a cost=3 d=1\nb cost=4 d=2\nc cost=3 d=1\nd cost=0\n\n"+
		"a -- b x2\nb -- a x2\nb -- c x2\nc -- b x2\na -- c\na -- d\nb -- d\nc -- d\n")
}

func TestTheNewWordsAreStillFreeAsNames(t *testing.T) {
	in, err := text.Parse("a")
	require.NoError(t, err)
	im, err := own(t, "let opt = 3\nlet degree = 2\nclaims within opt\nnode terminal\nfor each pair from 1 to degree\n  node adjacent[pair]").Apply(t.Context(), in)
	require.NoError(t, err)
	assert.Len(t, im.Instance.Nodes, 3)
	assert.Contains(t, im.Claim(), "between 1 and 3 times")
}

func TestExhaustStatesItsRangesOrFindsTheSmallest(t *testing.T) {
	result, err := search.Exhaust(t.Context(), named(t, "kappa-printed"), search.ExhaustOptions{Nodes: 3})
	require.NoError(t, err)
	assert.Len(t, result.Counterexample.Nodes, 2)
	result, err = search.Exhaust(t.Context(), named(t, "kappa"), search.ExhaustOptions{Nodes: 1})
	require.NoError(t, err)
	assert.Contains(t, result.Text, "holds on all 352 instances of up to 1 node in these ranges, up to isomorphism. Never run, and so not tested: line 18.")
	assert.Contains(t, result.Text, "costs {0, 1, 2.5, ∞}")
}
