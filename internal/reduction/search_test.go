package reduction_test

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/reduction/search"
	"wellspring/internal/tools/testcases"
)

func TestSearchRefutesPrintedKappa(t *testing.T) {
	printed := named(t, "kappa-printed")
	for seed := range uint64(20) {
		result, err := search.Run(t.Context(), printed, search.Options{Seed: seed})
		require.NoError(t, err)
		require.NotNil(t, result.Counterexample)
		assert.LessOrEqual(t, len(result.Counterexample.Nodes), 3)
		assert.True(t, result.Counterexample.Directed)

		im, err := printed.Apply(t.Context(), result.Counterexample)
		require.NoError(t, err)
		left, _ := testcases.Optimum(im.Original)
		right, feasible := testcases.Optimum(im.Instance)
		assert.True(t, feasible)
		assert.Less(t, left, right)

		again, err := search.Run(t.Context(), printed, search.Options{Seed: seed})
		require.NoError(t, err)
		assert.Equal(t, result, again)
	}
}

func TestSearchFindsNothingAgainstTheSound(t *testing.T) {
	for _, names := range append(sound, "vertex-cover", "dominating-set", "steiner-tree,edge-costs") {
		reported := 0
		result, err := search.Run(t.Context(), named(t, names), search.Options{Tries: 200, Progress: func(tried, _ int) { reported = tried }})
		require.NoError(t, err, names)
		assert.Regexp(t, `^No counterexample among 200 instances of up to \d+ nodes. That is no proof.`, result.Text, names)
		assert.Equal(t, 200, reported)
	}
}

func TestSearchCatchesASlipInEachGadget(t *testing.T) {
	for name, slip := range map[string][2]string{
		"rooted":     {"min(p(v), max(k, 1))", "k"},
		"sources":    {" apart from c(centre)", ""},
		"split":      {"min(q(v), k)", "min(q(v), 1)"},
		"kappa":      {"count = k", "count = 1"},
		"directed":   {"within 2", "same"},
		"edge-costs": {"within offers-in(v) + offers-out(v)", "same"},
		"a-based":    {"within 2", "within 1.4"},
		"a-based-k":  {"1 / hubs", "1"},
		"set-cover":  {"node v[i]  d = 1", "node v[i]  d = 1, cost = 0.4"},
	} {
		text := named(t, name)[0].Text
		require.Contains(t, text, slip[0])
		result, err := search.Run(t.Context(), own(t, strings.Replace(text, slip[0], slip[1], 1)), search.Options{})
		require.NoError(t, err, name)
		assert.NotNil(t, result.Counterexample, name)
	}
}

func TestSearchSaysWhyItCannotRun(t *testing.T) {
	_, err := search.Run(t.Context(), own(t, `needs n > 100 "Too small."`), search.Options{})
	require.EqualError(t, err, "no small instance suits the reduction: own does not apply. Too small.")

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = search.Run(ctx, named(t, "kappa"), search.Options{})
	assert.ErrorIs(t, err, context.Canceled)
}
