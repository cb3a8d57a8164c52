package layout_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem/generate"
	"wellspring/internal/render/layout"
	"wellspring/internal/tools/testcases"
)

const gap = 64

func generated(t testing.TB, kind string, nodes int) *model.Instance {
	t.Helper()
	in, err := generate.New(generate.Spec{Kind: kind, Nodes: nodes, Seed: 1})
	require.NoError(t, err)
	return in
}

func distance(a, b model.Node) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }

// requireDrawn checks that all nodes are placed, and no two closer than least.
func requireDrawn(t *testing.T, in *model.Instance, least float64) {
	t.Helper()
	require.NoError(t, in.Validate(), in.Name)
	for u, a := range in.Nodes {
		require.True(t, a.Placed, in.Name)
		for _, b := range in.Nodes[:u] {
			if distance(a, b) < least {
				require.Failf(t, "two nodes are too close", "%s: %+v and %+v", in.Name, a, b)
			}
		}
	}
}

func crossings(in *model.Instance) int {
	side := func(e model.Edge, v int) float64 {
		a, b, p := in.Nodes[e.From], in.Nodes[e.To], in.Nodes[v]
		return (b.X-a.X)*(p.Y-a.Y) - (b.Y-a.Y)*(p.X-a.X)
	}
	count := 0
	for i, e := range in.Edges {
		for _, f := range in.Edges[:i] {
			if side(e, f.From)*side(e, f.To) < 0 && side(f, e.From)*side(f, e.To) < 0 {
				count++
			}
		}
	}
	return count
}

func TestArrangeKeepsNodesApartAndIsDeterministic(t *testing.T) {
	var all []*model.Instance
	for _, in := range testcases.Each(12) {
		all = append(all, in)
	}
	for _, kind := range generate.Kinds() {
		all = append(all, generated(t, kind, 30), generated(t, kind, 500))
	}
	for _, in := range all {
		again := in.Clone()
		for v := range again.Nodes {
			again.Nodes[v].X += float64(v)
		}
		require.NoError(t, layout.Arrange(t.Context(), in))
		requireDrawn(t, in, gap)
		require.NoError(t, layout.Arrange(t.Context(), again))
		require.Equal(t, in, again, "where the nodes were does not show")
		require.NoError(t, layout.Place(t.Context(), again))
		require.Equal(t, in, again, "Place leaves such a drawing alone")
	}
}

func TestGridsRingsAndSmallTreesComeOutWithoutCrossings(t *testing.T) {
	for kind, sizes := range map[string][]int{"grid": {12, 100, 1500}, "ring": {5, 60, 1500}, "tree": {15, 40}} {
		for _, nodes := range sizes {
			in := generated(t, kind, nodes)
			require.NoError(t, layout.Arrange(t.Context(), in))
			assert.Zero(t, crossings(in), in.Name)
		}
	}
}

func TestPlaceKeepsGivenNodesAndPutsTheRestNearTheirNeighbours(t *testing.T) {
	for _, every := range []int{2, 7, 50} {
		whole := generated(t, "grid", 150)
		in := whole.Clone()
		for v := range in.Nodes {
			if v%every != 0 {
				in.Nodes[v].X, in.Nodes[v].Y, in.Nodes[v].Placed = 0, 0, false
			}
		}
		in.Nodes = append(in.Nodes, model.NewNode("adrift"))
		require.NoError(t, layout.Place(t.Context(), in))
		requireDrawn(t, in, gap)
		for v := 0; v < len(whole.Nodes); v += every {
			assert.Equal(t, whole.Nodes[v], in.Nodes[v])
		}
		for _, e := range in.Edges {
			assert.Less(t, distance(in.Nodes[e.From], in.Nodes[e.To]), 3*120.0, "one node in %d is given", every)
		}
	}
}

func TestPlaceRescalesOtherUnitsAndKeepsTheShape(t *testing.T) {
	for _, scale := range []float64{1e-6, 0.013, 1000, 1e6} {
		in := generated(t, "grid", 24)
		for v := range in.Nodes {
			in.Nodes[v].X, in.Nodes[v].Y = in.Nodes[v].X*scale, in.Nodes[v].Y*scale
		}
		require.NoError(t, layout.Place(t.Context(), in))
		for _, e := range in.Edges {
			from, to := in.Nodes[e.From], in.Nodes[e.To]
			assert.InDelta(t, 100, distance(from, to), 5, "scale %v", scale)
			assert.True(t, from.X == to.X && from.Y < to.Y || from.Y == to.Y && from.X < to.X, "scale %v", scale)
		}
	}
}

func TestPlaceCopesWithAnyCoordinatesAndASecondCallChangesNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	values := []float64{0, 0, 1e-300, 0.25, 1, 50, 120, -400, 1e5, model.MaxCoordinate, -model.MaxCoordinate}
	for name, in := range testcases.Each(300, testcases.Location, testcases.General) {
		span := 1 + random.IntN(len(values))
		for v := range in.Nodes {
			if random.IntN(4) > 0 {
				in.Nodes[v].X, in.Nodes[v].Y, in.Nodes[v].Placed = values[random.IntN(span)], values[random.IntN(span)], true
			}
		}
		require.NoError(t, layout.Place(t.Context(), in))
		requireDrawn(t, in, 0.1)
		again := in.Clone()
		require.NoError(t, layout.Place(t.Context(), again))
		require.Equal(t, in, again, name)
	}
}

func TestAStoppedLayoutLeavesTheInstanceAsItWas(t *testing.T) {
	for _, lay := range []func(context.Context, *model.Instance) error{layout.Arrange, layout.Place} {
		for _, nodes := range []int{150, 2000} {
			for _, calls := range []int{0, 1, 3, 10} {
				in := generated(t, "random", nodes)
				in.Nodes[0].Placed, in.Nodes[1].Placed, in.Nodes[1].X = true, true, 200
				before := in.Clone()
				require.ErrorIs(t, lay(testcases.StopAfter(calls), in), context.Canceled)
				require.Equal(t, before, in)
			}
		}
	}
}

func BenchmarkArrange(b *testing.B) {
	for _, nodes := range []int{1000, 10_000, model.MaxNodes} {
		b.Run(fmt.Sprint(nodes), func(b *testing.B) {
			in := generated(b, "random", nodes)
			for b.Loop() {
				require.NoError(b, layout.Arrange(b.Context(), in))
			}
		})
	}
}
