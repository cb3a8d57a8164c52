package steiner_test

import (
	"fmt"
	"iter"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/solver/exact/steiner"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/work"
	"wellspring/internal/tools/testcases"
)

// instances yields small feasible augmentations with all their awkward features, in which most
// demands are 1 and many share an end.
func instances(count uint64) iter.Seq2[string, *model.Instance] {
	return func(yield func(string, *model.Instance) bool) {
		for seed := range count {
			in, chance := testcases.Random(testcases.General, seed), rand.New(rand.NewPCG(seed, 1))
			n, shape := len(in.Nodes), chance.IntN(3)
			if n < 2 {
				continue
			}
			in.Demands = nil
			for range 1 + chance.IntN(4) {
				ends := [3]int{chance.IntN(n), chance.IntN(n)}
				ends[shape] = 0
				if ends[0] != ends[1] {
					in.Demands = append(in.Demands, model.Demand{From: ends[0], To: ends[1], R: 1 + chance.IntN(10)/9})
				}
			}
			in.Edges = in.Edges[:chance.IntN(len(in.Edges)+1)]
			for i, got := range testcases.Received(in, testcases.Everything(in)) {
				in.Demands[i].R = got
			}
			if !yield(fmt.Sprint("seed ", seed), in) {
				return
			}
		}
	}
}

// lastTree is a Listener that keeps the last tree as a purchase.
type lastTree struct{ network.Purchase }

func (l lastTree) Improved(items []int) {
	clear(l.Purchase)
	for _, item := range items {
		l.Purchase[item] = 1
	}
}

func (lastTree) Bounded(int64) {}

func TestWhatIsRecognisedIsSolvedAndItsCutsGiveABound(t *testing.T) {
	const grain = 1e-6
	recognised := 0
	for name, in := range instances(4000) {
		net := network.New(in)
		p := steiner.Recognise(net)
		if p == nil {
			continue
		}
		recognised++
		costs := make([]int64, len(net.Items))
		for i, item := range net.Items {
			costs[i] = int64(math.Round(item.Cost / grain))
		}
		optimum, _ := testcases.Optimum(in)
		budget, last := work.NewBudget(func() bool { return false }), lastTree{net.Nothing()}
		out := p.Solve(costs, steiner.MostCost, budget, last)
		require.True(t, out.Closed, name)
		require.InDelta(t, optimum, net.Sunk+float64(out.Bound)*grain, 20*grain, name)
		require.InDelta(t, optimum, net.Cost(last.Purchase), 20*grain, name)
		require.Zero(t, testcases.Missing(in, net.Held(last.Purchase)), name)

		prices := int64(0)
		for _, cut := range p.Cuts(costs, budget) {
			require.Contains(t, p.Terminals, cut.Vertices[0], name)
			require.NotContains(t, cut.Vertices, p.Root, name)
			prices += cut.Price
		}
		require.LessOrEqual(t, prices, out.Bound, name)
		require.True(t, prices == out.Bound || len(p.Terminals) > 1, "%s: the cuts prove a shortest path", name)
	}
	require.Greater(t, recognised, 600)
}

func TestWhichDemandsAreATree(t *testing.T) {
	path := func(ends ...int) (demands []model.Demand) {
		for i := 0; i < len(ends); i += 2 {
			demands = append(demands, model.Demand{From: ends[i], To: ends[i+1], R: 1})
		}
		return demands
	}
	for name, c := range map[string]struct {
		demands        []model.Demand
		edges          []model.Edge
		directed, tree bool
	}{
		"a chain":                {demands: path(0, 1, 1, 2, 2, 3), tree: true},
		"a directed chain":       {demands: path(0, 1, 1, 2), directed: true},
		"into one node":          {demands: path(0, 2, 1, 2), directed: true, tree: true},
		"two groups":             {demands: path(0, 1, 2, 3)},
		"two groups and an edge": {demands: path(0, 1, 2, 3), edges: []model.Edge{{From: 1, To: 2, Count: 1}}, tree: true},
		"a chain through q = 0":  {demands: path(0, 1, 1, 4, 4, 2)},
		"a demand of 2":          {demands: append(path(0, 1), model.Demand{From: 0, To: 2, R: 2})},
		"a met demand of 2": {
			demands: append(path(0, 1), model.Demand{From: 2, To: 3, R: 2}), edges: []model.Edge{{From: 2, To: 3, Count: 2}}, tree: true,
		},
	} {
		in := model.New()
		in.Problem, in.Connectivity, in.Directed, in.Demands, in.Edges = model.Augmentation, model.PQ, c.directed, c.demands, c.edges
		for v := range 5 {
			in.Nodes = append(in.Nodes, model.NewNode(fmt.Sprint(v)))
			in.Candidates = append(in.Candidates, model.Candidate{From: v, To: (v + 1) % 5, Count: 1, Cost: 1})
		}
		in.Nodes[4].Q = 0
		require.Equal(t, c.tree, steiner.Recognise(network.New(in)) != nil, name)
	}
}
