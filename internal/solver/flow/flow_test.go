package flow_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	oracle "gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"

	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
	"wellspring/internal/tools/testcases"
)

// ample is more than any finite cut of a test's network.
const ample = 1000

// dinic is gonum's maximum flow on the capacities that f holds.
func dinic(net *network.Network, f *flow.Flow, d network.Demand) int {
	g := simple.NewWeightedDirectedGraph(0, 0)
	for x := range net.Vertices() {
		g.AddNode(simple.Node(x))
	}
	for a := range int32(len(net.Tail)) {
		if capacity := min(f.Capacity(a), ample); capacity > 0 {
			u, v := simple.Node(net.Tail[a]), simple.Node(net.Head(a))
			parallel, _ := g.Weight(u.ID(), v.ID())
			g.SetWeightedEdge(g.NewWeightedEdge(u, v, parallel+float64(capacity)))
		}
	}
	return min(int(oracle.MaxFlowDinic(g, simple.Node(d.Source), simple.Node(d.Sink), 1e-9)), ample)
}

// holding returns a Flow that holds about one in some of the items.
func holding(net *network.Network, random *rand.Rand, oneIn int) (*flow.Flow, network.Purchase) {
	f, x := flow.New(net), net.Nothing()
	for i, item := range net.Items {
		if random.IntN(oneIn) == 0 {
			x[i] = 1 + random.IntN(item.Upper)
		}
	}
	f.Hold(x)
	return f, x
}

// requireCut checks that the sink side is a cut of some capacity.
func requireCut(t *testing.T, f *flow.Flow, d network.Demand, value int, name string) {
	t.Helper()
	capacity := 0
	for a := range f.Crossing() {
		capacity += f.Capacity(a)
	}
	require.Equal(t, value, capacity, name)
	require.Contains(t, f.SinkSide(), d.Sink, name)
	require.False(t, f.Reached(d.Source), name)
}

func TestFlowAgreesWithGonumAndProvesItself(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for name, in := range testcases.Each(150) {
		net := network.New(in)
		f, _ := holding(net, random, 2)
		for _, d := range net.Demands {
			want := dinic(net, f, d)
			require.Equal(t, min(want, d.Need), f.Meet(d), name)
			require.Equal(t, want, f.More(ample), name)
			balance := make([]int, net.Vertices())
			balance[d.Source], balance[d.Sink] = want, -want
			for _, a := range f.Used() {
				require.LessOrEqual(t, f.On(a), f.Capacity(a), name)
				balance[net.Tail[a]] -= f.On(a)
				balance[net.Head(a)] += f.On(a)
			}
			require.Equal(t, make([]int, net.Vertices()), balance, name)
			if want < ample {
				requireCut(t, f, d, want, name)
			}
		}
	}
}

func TestFlowGoesOnAfterAPurchaseAndForgetsIt(t *testing.T) {
	for name, in := range testcases.Each(60) {
		net := network.New(in)
		for _, d := range net.Demands {
			f := flow.New(net)
			bare := f.Run(d.Source, d.Sink, ample)
			for i, item := range net.Items {
				f.Add(i, item.Upper)
				require.Equal(t, dinic(net, f, d), f.More(ample), name)
			}
			for i, item := range net.Items {
				f.Add(i, -item.Upper)
			}
			require.Equal(t, bare, f.Run(d.Source, d.Sink, ample), name)
		}
	}
}

// A vertex is inside the nearest cut exactly if an arc from the source to it would raise the flow.
func TestSinkSideIsTheNearestCut(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for name, in := range testcases.Each(100, testcases.Location) {
		in.Connectivity = "pq"
		net := network.New(in)
		f, x := holding(net, random, 3)
		for _, d := range net.Demands {
			got := f.Meet(d)
			if got == d.Need {
				continue
			}
			inside := slices.Clone(f.SinkSide())
			for i, item := range net.Items {
				if x[i] == 0 && in.Supply(item.Node) > 0 {
					f.Add(i, 1)
					require.Equal(t, dinic(net, f, d) > got, slices.Contains(inside, network.In(item.Node)), name)
					f.Add(i, -1)
				}
			}
		}
	}
}
