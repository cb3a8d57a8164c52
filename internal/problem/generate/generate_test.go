package generate_test

import (
	"fmt"
	"hash/crc32"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem/generate"
	"wellspring/internal/tools/testcases"
)

func build(t *testing.T, spec generate.Spec) *model.Instance {
	t.Helper()
	in, err := generate.New(spec)
	require.NoError(t, err)
	return in
}

func TestEveryInstanceIsValidFeasibleAndSimple(t *testing.T) {
	for _, kind := range generate.Kinds() {
		for seed := range 160 {
			spec := generate.Spec{Kind: kind, Nodes: 1 + seed/4, Seed: uint64(seed), MaxDemand: seed % 7, Directed: seed&1 > 0, Plain: seed&2 > 0}
			in := build(t, spec)
			require.NoError(t, in.Validate(), "%+v", spec)
			require.Len(t, in.Nodes, spec.Nodes)
			require.LessOrEqual(t, in.MaxDemand(), spec.MaxDemand)
			require.Zero(t, testcases.Missing(in, testcases.Everything(in)), "%+v", spec)
			seen := map[[2]int]bool{}
			for _, e := range in.Edges {
				require.False(t, e.From == e.To || seen[[2]int{e.From, e.To}], "%+v", spec)
				seen[[2]int{e.From, e.To}] = true
				if !in.Directed {
					seen[[2]int{e.To, e.From}] = true
				}
			}
			for u, a := range in.Nodes {
				require.Equal(t, in.Nodes[0].Placed, a.Placed, "%+v", spec)
				for _, b := range in.Nodes[:u] {
					require.True(t, !a.Placed || math.Hypot(a.X-b.X, a.Y-b.Y) >= 64, "%+v", spec)
				}
			}
		}
	}
}

func TestEachKindHasItsShape(t *testing.T) {
	const n = 600
	for kind, want := range map[string][2]int{ // the least and the most edges
		"grid": {2*n - 49, 2*n - 49}, "ring": {n, n}, "tree": {n - 1, n - 1},
		"random": {3 * n / 2, 3 * n / 2}, "geometric": {3 * n, 4 * n}, "scale-free": {2*n - 3, 2*n - 3},
	} {
		in := build(t, generate.Spec{Kind: kind, Nodes: n, Seed: 1})
		assert.True(t, want[0] <= len(in.Edges) && len(in.Edges) <= want[1], "%s has %d edges", kind, len(in.Edges))
		degree, largest := make([]int, n), 0
		for _, e := range in.Edges {
			degree[e.From]++
			degree[e.To]++
			largest = max(largest, degree[e.From], degree[e.To])
		}
		assert.Equal(t, kind == "scale-free", largest > 25, "%s has a node of degree %d", kind, largest)
	}
}

// A seed that someone has noted down must go on giving the same instance.
func TestASeedFixesTheInstance(t *testing.T) {
	sum := func(kind string, seed uint64) uint32 {
		in, hash := build(t, generate.Spec{Kind: kind, Nodes: 40, Seed: seed, MaxDemand: 3, Directed: true}), crc32.NewIEEE()
		for _, n := range in.Nodes {
			fmt.Fprintln(hash, n.Cost, n.Q, n.P, n.D, n.X, n.Y)
		}
		fmt.Fprintln(hash, in.Edges)
		return hash.Sum32()
	}
	var sums []uint32
	for _, kind := range generate.Kinds() {
		sums = append(sums, sum(kind, 7))
		assert.NotEqual(t, sum(kind, 7), sum(kind, 8), kind)
	}
	assert.Equal(t, []uint32{0xfd7f3137, 0xf22034ba, 0xc6bf87e5, 0x93811ea9, 0xe16e8e23, 0x50a296b3}, sums)
}

func TestBadSpecsSayWhatIsWrong(t *testing.T) {
	for want, spec := range map[string]generate.Spec{
		`the kind of graph is "star"; use one of grid, ring, tree, random, geometric, scale-free`: {Kind: "star", Nodes: 5},
		"the number of nodes is 0; use a whole number from 1 to 200000":                           {Kind: "grid"},
		"the number of nodes is 200001; use a whole number from 1 to 200000":                      {Kind: "grid", Nodes: model.MaxNodes + 1},
		"the largest demand is -1; use a whole number from 0 to 10000":                            {Kind: "grid", Nodes: 5, MaxDemand: -1},
	} {
		_, err := generate.New(spec)
		assert.EqualError(t, err, want)
	}
}
