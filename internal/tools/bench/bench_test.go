package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
)

func TestTablesAreMarkdownWithAVerdict(t *testing.T) {
	table, bar := newTable("instance", "time", "ratio"), target{says: "twice as fast"}
	assert.Equal(t, "Target: twice as fast. Not measured.", bar.String())
	table.add("ring", duration(0.001234), times(12345))
	table.add("grid", duration(36.2), times(0.456))
	bar.judge("ring", true)
	bar.judge("grid", false)
	table.note = bar.String()
	assert.Equal(t, `| instance | time | ratio |
|---|--:|--:|
| ring | 1.2 ms | 12,000× |
| grid | 36 s | 0.46× |

Target: twice as fast. **Missed** on grid.
`, table.String())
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
	assert.Contains(t, findBaseline(t.Context(), "python3", b.shared).about, "no baselines")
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
	for _, r := range otherKinds() {
		in, err := r.instance(t.Context())
		require.NoError(t, err)
		assert.Positive(t, in.MaxDemand(), in.Name)
	}
}
