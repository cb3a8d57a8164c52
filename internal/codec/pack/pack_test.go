package pack_test

import (
	"encoding/binary"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/codec/pack"
	"wellspring/internal/tools/testcases"
)

func TestAnInvalidInstanceSurvives(t *testing.T) {
	in := &model.Instance{
		Problem: "other", Centre: "nobody",
		Nodes: []model.Node{{ID: "12", Cost: -1.5, Q: -2, Force: "maybe"}, {ID: "3"}, {ID: "007"}, {}},
		Edges: []model.Edge{{From: 9, To: -1}},
	}
	back, err := pack.Decode(pack.Encode(in))
	require.NoError(t, err)
	assert.Equal(t, in, back)
}

func TestEveryPrefixIsRefused(t *testing.T) {
	for name, in := range testcases.Each(3) {
		data := pack.Encode(in)
		for size := range data {
			_, err := pack.Decode(data[:size])
			require.ErrorContains(t, err, "cut short", "%s at %d", name, size)
		}
	}
}

func TestLengthsAreCheckedFirst(t *testing.T) {
	empty := pack.Encode(model.New()) // ends in the lengths of its four lists
	for i, noun := range []string{"nodes", "edges", "candidates", "demands"} {
		_, err := pack.Decode(binary.AppendUvarint(empty[:len(empty)-4+i:len(empty)-4+i], 1<<40))
		assert.ErrorContains(t, err, "1099511627776 "+noun+" are more than the limit")
	}
}

func TestANewerVersion(t *testing.T) {
	_, err := pack.Decode([]byte{3})
	assert.ErrorIs(t, err, pack.ErrNewer)
}

func FuzzDecode(f *testing.F) {
	for _, in := range testcases.Each(2) {
		f.Add(pack.Encode(in))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		in, err := pack.Decode(data)
		if err != nil || in.Validate() != nil {
			return
		}
		back, err := pack.Decode(pack.Encode(in))
		require.NoError(t, err)
		require.Equal(t, in, back)
	})
}
