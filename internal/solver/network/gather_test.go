package network_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
	"wellspring/internal/tools/testcases"
)

func TestGatheredDemandsShareSourcesAndReceiveTheSame(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for name, in := range testcases.Inward(90) {
		net := network.New(in)
		gathered := net.Gathered()
		x := net.Nothing()
		for i, item := range net.Items {
			x[i] = random.IntN(item.Upper + 1)
		}
		plain, turned := flow.New(net), flow.New(gathered)
		plain.Hold(x)
		turned.Hold(x)
		for i, d := range gathered.Demands {
			asked := net.Demands[i]
			require.Zero(t, gathered.Node(d.Source), name)
			require.Equal(t, net.Node(asked.Sink) == 0, gathered.Turned(d), name)
			require.Equal(t, in.Directed && gathered.Turned(d), gathered.Mirrored(d.Sink), name)
			require.Equal(t, plain.Meet(asked), turned.Meet(d), name)
			require.Equal(t, plain.Meet(asked), turned.Meet(asked), name)
		}
		require.Same(t, gathered, gathered.Gathered())
	}
}
