package store_test

import (
	"encoding/json"
	"maps"
	"os"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/codec/share"
	"wellspring/internal/codec/text"
	"wellspring/web/internal/store"
)

// The file is a browser's storage as version 1 left it. It must never be changed.
func TestVersion1StaysReadable(t *testing.T) {
	data, err := os.ReadFile("testdata/v1.json")
	require.NoError(t, err)
	var backend store.Memory
	require.NoError(t, json.Unmarshal(data, &backend))
	s := store.New(backend)

	assert.Equal(t, store.Settings{Theme: "dark", Snap: true}, s.Settings())
	require.Equal(t, []store.Entry{{ID: "first", Name: "Två öar", Nodes: 2, Saved: time.UnixMilli(1_797_750_000_000)}}, s.List())
	state, _, err := s.Load("first")
	require.NoError(t, err)
	in, err := text.Parse("name: \"Två öar\"\na \"Depot\" cost=2.5 q=1 p=2 force=in at -40,0\nb d=2 at 120,60\na -- b x2")
	require.NoError(t, err)
	assert.Equal(t, share.State{Instance: in, Drawn: true, Algorithm: "greedy", Step: -1, Reductions: []share.Reduction{{Name: "rooted"}}}, state)
}

func TestWhatCannotBeReadIsListedAndLeftAlone(t *testing.T) {
	in, err := text.Parse("a")
	require.NoError(t, err)
	for raw, cause := range map[string]string{
		`{"version":1,"link":"ws1.`:     "damaged",
		`{"version":1,"link":"ws1.00"}`: "damaged",
		`{"version":2,"link":[]}`:       "newer Wellspring (format 2)",
	} {
		backend := store.Memory{"wellspring.drawing.x": raw, "wellspring.settings": "[", "other.site": "1"}
		before := maps.Clone(backend)
		s := store.New(backend)
		assert.Len(t, s.List(), 1)
		assert.Zero(t, s.Settings())
		_, _, err := s.Load("x")
		assert.ErrorContains(t, err, cause)

		ref, err := s.Save(store.Ref{ID: "x", Revision: "old"}, share.State{Instance: in}, time.Now())
		require.NoError(t, err)
		assert.NotEqual(t, "x", ref.ID)
		assert.Subset(t, backend, before)
	}
}
