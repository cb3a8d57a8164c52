package reduction_test

import (
	"testing"

	"wellspring/internal/reduction/placement"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheImageUnfoldsAndFollowsTheOriginal(t *testing.T) {
	in := fork()
	for v := range in.Nodes {
		in.Nodes[v].X, in.Nodes[v].Placed = 100*float64(v), true
	}
	im, err := named(t, "kappa,rooted").Apply(t.Context(), in)
	require.NoError(t, err)

	assert.Len(t, placement.Unfold(im, in, im.Instance, im.Stretch, 0).Nodes, len(in.Nodes))
	midway := placement.Unfold(im, in, im.Instance, im.Stretch, 0.4)
	assert.Len(t, midway.Edges, len(in.Edges), "the gadgets' own edges come later")
	assert.Empty(t, midway.Candidates)
	assert.Equal(t, im.Instance, placement.Unfold(im, in, im.Instance, im.Stretch, 1))

	moved := in.Clone()
	moved.Nodes[0].Y = 10
	for v, n := range placement.Follow(im, in, moved, im.Instance, im.Stretch).Nodes {
		want := im.Instance.Nodes[v]
		if n.ID == "a.in" || n.ID == "a.out" {
			want.Y += 10 * im.Stretch
		}
		assert.Equal(t, want, n)
	}
}
