package reduction_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/problem"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/mirror"
	"wellspring/internal/solver/trace"
)

func TestMirrorMarksTheMismatchWithItsCut(t *testing.T) {
	im, report := checked(t, named(t, "kappa-printed"), fork())
	m, err := mirror.New(t.Context(), im, mirror.Choice{Held: report.Trials[chain.Left][chain.Left].Held})
	require.NoError(t, err)
	left, right := m.Frames[chain.Left], m.Frames[chain.Right]
	assert.Equal(t, &chain.Pair{2, 5}, m.Demand)
	assert.Empty(t, left.Short)
	assert.Equal(t, []int{5}, right.Short)
	assert.Equal(t, []trace.Cut{*report.Mismatch.Cut}, right.Cuts)
	assert.True(t, m.Carried)
	assert.Len(t, left.Paths, 2)

	m, err = mirror.New(t.Context(), im, mirror.Choice{})
	require.NoError(t, err)
	assert.Nil(t, m.Demand, "nothing chosen is no solution, and so no mismatch")
	assert.Empty(t, m.Frames[chain.Right].Short)
}

func TestMirrorShowsEveryPathThatADemandNeeds(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	eachImage(t, 30, func(t *testing.T, im *chain.Image, name string) {
		t.Helper()
		for _, from := range []chain.Side{chain.Left, chain.Right} {
			held, feasible := someSolution(im.On(from), random)
			if !feasible {
				continue
			}
			for _, pair := range im.Demands() {
				m, err := mirror.New(t.Context(), im, mirror.Choice{From: from, Held: held, Demand: &pair})
				require.NoError(t, err, name)
				for side, frame := range m.Frames {
					require.Empty(t, frame.Short, name)
					require.GreaterOrEqual(t, disjointPaths(t, frame.Paths), problem.Required(im.On(chain.Side(side)))[pair[side]], name)
				}
			}
		}
	})
}

// disjointPaths counts the paths that were routed, which must share no copy of an edge.
func disjointPaths(t *testing.T, paths []trace.Path) (count int) {
	t.Helper()
	used := map[trace.Hop]bool{}
	for _, p := range paths {
		count += min(1, len(p.Nodes))
		for _, hop := range p.Hops {
			require.False(t, used[hop])
			used[hop] = true
		}
	}
	return count
}
