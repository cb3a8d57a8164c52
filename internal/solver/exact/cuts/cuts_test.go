package cuts_test

import (
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/covertest"
	"wellspring/internal/solver/exact/cuts"
	"wellspring/internal/solver/network"
	"wellspring/internal/tools/testcases"
)

func meets(net *network.Network, x network.Purchase) bool {
	return testcases.Missing(net.Instance, net.Held(x)) == 0
}

// One oracle goes through a run of purchases, since it keeps what it has learnt from one to the next.
func TestRowsCutOffThePurchaseButNoAnswer(t *testing.T) {
	requireValidRows(t, testcases.Each(200))
}

// Demands near the most that a node can get, over many parallel edges, make the wider cuts differ.
func TestSharpenedRowsCutOffNoAnswer(t *testing.T) {
	requireValidRows(t, func(yield func(string, *model.Instance) bool) {
		chance := rand.New(rand.NewPCG(2, 2))
		for name, in := range testcases.Each(300, testcases.Location, testcases.RootedStar, testcases.Star) {
			for i := range in.Edges {
				in.Edges[i].Count += chance.IntN(3)
			}
			for v := range in.Nodes {
				in.Nodes[v].D *= 3
			}
			for i := range in.Demands {
				in.Demands[i].R *= 3
			}
			for i, got := range testcases.Received(in, testcases.Everything(in)) {
				got = max(0, got-chance.IntN(2))
				if in.Problem == model.SourceLocation {
					in.Nodes[i].D = min(in.Nodes[i].D, got)
				} else {
					in.Demands[i].R = min(in.Demands[i].R, got)
				}
			}
			if !yield(name, in) {
				return
			}
		}
	})
}

func requireValidRows(t *testing.T, instances iter.Seq2[string, *model.Instance]) {
	t.Helper()
	for name, in := range instances {
		net, chance := network.New(in), rand.New(rand.NewPCG(1, 1))
		if len(net.Items) > 7 || !meets(net, net.Everything()) {
			continue
		}
		oracle := cuts.New(net, covertest.Budget())
		separator, all := cuts.NewSeparator(oracle), &cover.Program{Upper: net.Everything(), Rows: oracle.SingletonCuts()}
		for range 6 {
			x, point, prices := net.Nothing(), make([]float64, len(net.Items)), make([]float64, len(net.Items))
			for i, item := range net.Items {
				x[i] = chance.IntN(item.Upper+1) * chance.IntN(2)
				point[i], prices[i] = float64(x[i]), item.Cost
			}
			oracle.Hold(x)
			separation, separated := oracle.Separate(0), separator.Separate(point)
			require.Equal(t, meets(net, x), separation.Met, name)
			require.Equal(t, separation.Met, len(separation.Rows) == 0, name)
			require.Equal(t, separation.Met, len(separated) == 0, name)
			for _, row := range slices.Concat(separation.Rows, separated) {
				require.Less(t, row.Activity(x), row.Need, name)
			}
			for i := range point {
				point[i] *= chance.Float64()
			}
			require.True(t, oracle.Repair(prices), name)
			oracle.Prune(prices)
			requireMinimal(t, net, oracle.Purchase())
			all.Rows = slices.Concat(all.Rows, separation.Rows, separated, separator.Separate(point), oracle.DrainPool())
		}
		for x := range covertest.Points(all.Upper) {
			if !covertest.Satisfies(all, x) && barelyFails(all, x) {
				require.False(t, meets(net, x), "%s: a row cuts off %v", name, x)
			}
		}
	}
}

// barelyFails reports whether some row that x violates is met by any one more copy that it can use.
// If a row cuts off an answer at all, it cuts off such a one.
func barelyFails(p *cover.Program, x []int) bool {
	return slices.ContainsFunc(p.Rows, func(row cover.Row) bool {
		lack, weights := row.Need-row.Activity(x), make([]int, len(x))
		for _, t := range row.Terms {
			weights[t.Index] = int(t.Weight)
		}
		for j, weight := range weights {
			if x[j] < p.Upper[j] && weight < lack {
				return false
			}
		}
		return lack > 0
	})
}

func requireMinimal(t *testing.T, net *network.Network, x network.Purchase) {
	t.Helper()
	require.True(t, meets(net, x), net.Instance.Name)
	for i := range x {
		if x[i] > 0 {
			x[i]--
			require.False(t, meets(net, x), "%s: item %d is spare", net.Instance.Name, i)
			x[i]++
		}
	}
}

// Only networks of many demands have their forced items bought ahead of the rest.
func TestRepairAndPruneGiveAMinimalAnswerToManyDemands(t *testing.T) {
	for name, in := range testcases.Medium(70) {
		net := network.New(in)
		oracle, prices := cuts.New(net, covertest.Budget()), make([]float64, len(net.Items))
		require.True(t, oracle.Repair(prices), name)
		oracle.Prune(prices)
		x := oracle.Purchase()
		require.True(t, meets(net, x), name)
		x[slices.Index(x, 1)]--
		require.False(t, meets(net, x), name)
	}
}

func TestASourceCountsForNoMoreThanItCanPassOn(t *testing.T) {
	for connectivity, others := range map[model.Connectivity]int32{model.KappaHat: 1, model.Lambda: 2} {
		in, err := generate.New(generate.Spec{Kind: "ring", Nodes: 6, Plain: true})
		require.NoError(t, err)
		in.Connectivity, in.Nodes[0].D = connectivity, 5
		rows := cuts.New(network.New(in), covertest.Budget()).Separate(0).Rows
		want := []cover.Term{{Index: 0, Weight: 5}}
		for v := range int32(5) {
			want = append(want, cover.Term{Index: v + 1, Weight: others})
		}
		require.Len(t, rows, 1)
		assert.Equal(t, 5, rows[0].Need)
		assert.ElementsMatch(t, want, rows[0].Terms, connectivity)
	}
}

// Four legs of two nodes each hang from a centre that wants three paths. Each source can send one.
func TestBoughtSourcesDoNotHideTheRowOfAllSources(t *testing.T) {
	for _, connectivity := range []model.Connectivity{model.Lambda, model.Kappa, model.KappaHat} {
		in, err := generate.New(generate.Spec{Kind: "ring", Nodes: 9, Plain: true})
		require.NoError(t, err)
		in.Connectivity, in.Edges = connectivity, nil
		want := cover.Row{Need: 3}
		for v := 1; v < 9; v++ {
			in.Nodes[v].D = 0
			in.Edges = append(in.Edges, model.Edge{From: max(v-4, 0), To: v, Count: 1})
			want.Terms = append(want.Terms, cover.Term{Index: int32(v - 1), Weight: 1})
		}
		in.Nodes[0].Cost, in.Nodes[0].D = math.Inf(1), 3
		oracle := cuts.New(network.New(in), covertest.Budget())
		oracle.Hold(network.Purchase{1, 0, 0, 0, 0, 1, 0, 0})
		assert.True(t, slices.ContainsFunc(oracle.Separate(0).Rows, func(row cover.Row) bool { return row.Hash() == want.Hash() }), connectivity)
	}
}
