package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/assets/examples"
	"wellspring/core/model"
	"wellspring/internal/solver/engine"
)

func TestTablesAreMarkdown(t *testing.T) {
	table := newTable("instance", "time", "ratio")
	table.add("ring", duration(0.001234), times(12345))
	table.add("grid", duration(36.2), times(0.456))
	table.add("carry", duration(0.9996), times(9.97))
	table.note = "A note."
	assert.Equal(t, `| instance | time | ratio |
|---|--:|--:|
| ring | 1.2 ms | 12,000× |
| grid | 36 s | 0.46× |
| carry | 1.0 s | 10× |

A note.
`, table.String())
}

func TestARatioIsABoundWhereOneSideRanOutOfTime(t *testing.T) {
	proven := &model.Solution{Status: model.Optimal, Cost: 8, LowerBound: 8, Seconds: 2}
	open := &model.Solution{Status: model.Feasible, Cost: 8, LowerBound: 6, Seconds: 10}
	solved, stopped := outcome{Optimal: true, Seconds: 1}, outcome{Seconds: 10}
	for want, r := range map[string]race{
		"8|optimal|2.0 s|500 ms|1.0 s|cuts|0.50×": {proven, 0.5, solved, "cuts"},
		"8|optimal|2.0 s||over 10 s||over 5.0×":   {proven, 0, stopped, "cuts"},
		"8|optimal|2.0 s||not run||":              {ours: proven},
		"8|gap 25%|10 s||1.0 s|cuts|under 0.10×":  {open, 0, solved, "cuts"},
		"8|gap 25%|10 s||over 10 s||":             {open, 0, stopped, "cuts"},
	} {
		assert.Equal(t, want, strings.Join(r.cells(), "|"))
	}
}

func TestAGroupIsSummedUpInOneRow(t *testing.T) {
	proven := &model.Solution{Status: model.Optimal, Cost: 100, LowerBound: 100, Seconds: 2}
	open := &model.Solution{Status: model.Feasible, Cost: 100, LowerBound: 80, Seconds: 10}
	var s summary
	s.add(reading{Solution: proven, Early: 102}, nil)
	s.add(reading{Solution: proven, Early: 100}, nil)
	s.add(reading{Solution: open, Early: 105}, &proven.Cost)
	s.races = []race{{ours: proven, theirs: outcome{Seconds: 12}}, {ours: proven, theirs: outcome{Optimal: true, Seconds: 1}}}
	assert.Equal(t, "2 of 3|2.0 s|2.0 s|20%|5.0%|0.50× to over 6.0×", strings.Join(s.cells(), "|"))
}

func TestBothFormulationsFindTheOptimum(t *testing.T) {
	h, err := startHiGHS(t.Context())
	if errors.Is(err, errNoHiGHS) && (os.Getenv("CI") == "" || testing.Short()) {
		t.Skip(err)
	}
	require.NoError(t, err)
	defer h.stop()
	for _, example := range examples.All() {
		in, _, err := engine.CapDemands(t.Context(), example.Instance())
		require.NoError(t, err)
		ours, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: engine.Exact})
		require.NoError(t, err)
		for _, solve := range []formulation{cutRounds, lpFile} {
			theirs, err := solve(h, in, 60)
			require.NoError(t, err)
			assert.True(t, theirs.Optimal, example.Name)
			assert.InDelta(t, ours.Solution.Cost, theirs.Cost, 1e-6, example.Name)
		}
	}
}

func TestSectionsArePickedByName(t *testing.T) {
	chosen, err := choose([]string{"wasm"})
	require.NoError(t, err)
	require.Len(t, chosen, 1)
	assert.Equal(t, "wasm", chosen[0].name)
	_, err = choose([]string{"wsam"})
	assert.ErrorContains(t, err, `there is no section "wsam"; use any of exact,`)
}

func TestAProbeSolvesAGeneratedInstanceWithoutTheSharedFolder(t *testing.T) {
	b := &bench{folder: t.TempDir(), shared: t.TempDir()}
	subjects, err := b.networks(t.Context())
	require.NoError(t, err)

	var out bytes.Buffer
	require.NoError(t, answerProbe(t.Context(), fmt.Sprintf(`{"Path": %q}`, subjects[1].path), &out))
	var r reading
	require.NoError(t, json.Unmarshal(out.Bytes(), &r))
	assert.Equal(t, model.Optimal, r.Solution.Status)
	assert.LessOrEqual(t, r.First, r.Checked)
}

func TestEveryKindMakesAValidInstance(t *testing.T) {
	recipes := otherKinds()
	for _, g := range groups() {
		recipes = append(recipes, g.recipes...)
	}
	for _, r := range recipes {
		in, err := r.instance(t.Context())
		require.NoError(t, err)
		assert.Positive(t, in.MaxDemand(), in.Name)
	}
}
