package flow_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
	"wellspring/internal/tools/testcases"
)

func TestPairsAcrossAStarGetTheirFlow(t *testing.T) {
	const nodes = 90
	random := rand.New(rand.NewPCG(3, 3))
	for name, in := range testcases.Medium(nodes) {
		in.Problem, in.Connectivity, in.Nodes[0].Q = model.Augmentation, model.PQ, 1+random.IntN(4)
		for v := 1; v < nodes; v++ {
			in.Edges = append(in.Edges, model.Edge{From: v, To: 0, Count: random.IntN(3)}, model.Edge{From: 0, To: v, Count: 1})
			if v%4 == 0 {
				in.Demands = append(in.Demands, model.Demand{From: v, To: random.IntN(v), R: 1 + random.IntN(8)})
			}
		}
		requireFlows(t, in, name)
	}
}

func TestAHubGetsItsFlowFromTheSourcesAroundIt(t *testing.T) {
	const nodes = 90
	random := rand.New(rand.NewPCG(4, 4))
	for name, in := range testcases.Medium(nodes) {
		in.Nodes[0].D, in.Nodes[0].Force = nodes, model.ForceOut
		for v := 1; v < nodes; v++ {
			in.Edges = append(in.Edges, model.Edge{From: v, To: 0, Count: 1})
			if random.IntN(4) > 0 {
				in.Nodes[v].Force = model.ForceOut
			}
		}
		requireFlows(t, in, name)
	}
}

// requireFlows compares what each demand gets, with everything bought, with a plain maximum flow.
func requireFlows(t *testing.T, in *model.Instance, name string) {
	t.Helper()
	net := network.New(in)
	f, want := flow.New(net), testcases.Received(in, testcases.Everything(in))
	f.Hold(net.Everything())
	for _, d := range net.Demands {
		require.Equal(t, want[d.Index], f.Meet(d), name)
	}
}
