package network_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
	"wellspring/internal/tools/testcases"
)

func TestAPurchaseCarriesAndCostsWhatItStandsFor(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for name, in := range testcases.Each(300) {
		net := network.New(in)
		x := net.Nothing()
		for i, item := range net.Items {
			x[i] = random.IntN(item.Upper + 1)
		}
		held := net.Held(x)
		bought, holding := flow.New(net), flow.New(network.Holding(in, held))
		bought.Hold(x)
		want := testcases.Received(in, held)
		for _, d := range net.Demands {
			require.Equal(t, want[d.Index], bought.Meet(d), name)
			require.Equal(t, want[d.Index], holding.Meet(d), name)
		}
		cost := testcases.Cost(in, held)
		require.InDelta(t, cost, problem.Cost(in, held), 1e-9, name)
		if problem.PaysForNodes(in) {
			require.GreaterOrEqual(t, net.Cost(x)+1e-9, cost, name)
		} else {
			require.InDelta(t, cost, net.Cost(x), 1e-9, name)
		}
		require.Equal(t, testcases.Received(in, testcases.Everything(in)), testcases.Received(in, net.Held(net.Everything())), name)
	}
}

func TestArcsAreNumberedByHeadWithTheRealOnesFirst(t *testing.T) {
	for name, in := range testcases.Each(50) {
		net := network.New(in)
		for x := range int32(net.Vertices()) {
			back := false
			for a := net.First[x]; a < net.First[x+1]; a++ {
				isBack := net.Origin[a].Kind == network.Back
				require.Equal(t, x, net.Head(a), name)
				require.Equal(t, a, net.Twin[net.Twin[a]], name)
				require.NotEqual(t, isBack, net.Origin[net.Twin[a]].Kind == network.Back, name)
				require.True(t, isBack || !back, name)
				back = isBack
			}
		}
	}
}

func TestCentre(t *testing.T) {
	in := model.New()
	in.Nodes = []model.Node{model.NewNode("a"), model.NewNode("b"), model.NewNode("c"), model.NewNode("d")}
	edge := func(u, v int) problem.Buy { return problem.Buy{Item: problem.EdgeItem(problem.None, u, v), Count: 1} }
	assert.Equal(t, 2, problem.Centre(in, []problem.Buy{edge(0, 2), edge(2, 1)}))
	assert.Equal(t, problem.None, problem.Centre(in, []problem.Buy{edge(0, 1), edge(2, 3)}))
	in.Demands = []model.Demand{{From: 1, To: 3, R: 1}}
	assert.Equal(t, 1, problem.Centre(in, []problem.Buy{edge(0, 1)}), "an end of a demand comes before the first end of an edge")
	in.Centre = "a"
	assert.Equal(t, 0, problem.Centre(in, []problem.Buy{edge(0, 1)}), "the named centre comes first")
	assert.Equal(t, 2, problem.Centre(in, []problem.Buy{edge(0, 2), edge(2, 1)}), "unless the edges do not meet there")
}
