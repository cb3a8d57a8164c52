package greedy

import (
	"iter"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
	"wellspring/internal/tools/testcases"
)

func unhurried(int) error { return nil }

// requireBounds checks the invariant of a cover: no item gains more than its
// bound, and one that is marked exact gains just that.
func requireBounds(t *testing.T, c *cover, alone *flow.Flow, name string) {
	t.Helper()
	for _, d := range c.demands {
		require.Equal(t, alone.Meet(d.Demand), d.got, name)
	}
	for i := range c.items {
		if c.items[i].left == 0 {
			continue
		}
		alone.Add(i, 1)
		gain := 0
		for _, d := range c.demands {
			gain += alone.Meet(d.Demand) - d.got
		}
		alone.Add(i, -1)
		if bound := c.items[i].bound(); gain > bound || c.items[i].exact && gain < bound {
			require.Failf(t, "a bound is wrong", "%s: item %d gains %d, not %d", name, i, gain, bound)
		}
	}
}

func TestBoundsHoldWhateverIsComparedAndBought(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	small := testcases.Feasible(1000, testcases.Location, testcases.RootedStar, testcases.OneWayStar, testcases.Star)
	for _, instances := range []iter.Seq2[string, *model.Instance]{small, testcases.Medium(60)} {
		for name, in := range instances {
			net := network.New(in)
			if in.Problem == model.Augmentation {
				st := star{in: in, centre: net.Centre, present: net.Given, offers: net.Offers}
				net = st.pass(st.ways()[random.IntN(len(st.ways()))]).net
			}
			c, err := newCover(net, unhurried)
			require.NoError(t, err)
			if random.IntN(3) == 0 {
				c.allowance, c.lumpFrom = 0, 3
			}
			alone, bids := flow.New(net), c.bids(false)
			for round := 0; round < 3 && c.missing > 0; round++ {
				for range 4 {
					if i := random.IntN(len(c.items)); c.items[i].left > 0 {
						require.NoError(t, c.compare(i))
					}
				}
				best, err := c.best(&bids, 2)
				require.NoError(t, err, name)
				requireBounds(t, c, alone, name)
				pick := best[len(best)-1].Item
				alone.Add(pick, 1)
				_, err = c.buy(pick)
				require.NoError(t, err)
			}
		}
	}
}

func TestBlocksAreCutAtBridgesOnly(t *testing.T) {
	in := model.New()
	in.Nodes = make([]model.Node, 8)
	for _, e := range [][3]int{{0, 1, 1}, {1, 2, 1}, {2, 0, 1}, {2, 3, 1}, {3, 4, 2}, {4, 5, 1}, {5, 6, 1}, {6, 5, 1}} {
		in.Edges = append(in.Edges, model.Edge{From: e[0], To: e[1], Count: e[2]})
	}
	assert.Equal(t, []int{0, 0, 0, 3, 3, 5, 5, 7}, bridgeComponents(network.New(in)))
	in.Directed = true
	assert.Equal(t, []int{0, 0, 0, 3, 3, 5, 6, 7}, bridgeComponents(network.New(in)), "an edge each way carries one path each way")
}

// On a directed path every node has a cut of its own, with all nodes before it inside.
func TestNestedCutsTakeLinearMemory(t *testing.T) {
	in, err := generate.New(generate.Spec{Kind: "ring", Nodes: 4000, Directed: true, MaxDemand: 1, Plain: true})
	require.NoError(t, err)
	in.Edges = in.Edges[:len(in.Edges)-1]
	c, err := newCover(network.New(in), unhurried)
	require.NoError(t, err)
	assert.Less(t, c.entries, 100*len(in.Nodes))
	bids := c.bids(false)
	best, err := c.best(&bids, 1)
	require.NoError(t, err)
	assert.Equal(t, [2]int{0, len(in.Nodes)}, [2]int{best[0].Item, best[0].Gain})
}

// The work is counted in vertices searched, so that the test does not depend on the machine.
func TestWorkIsNearLinear(t *testing.T) {
	const nodes, perNode = 2000, 1500
	for name, in := range testcases.Medium(nodes) {
		work := 0
		c, err := newCover(network.New(in), func(done int) error { work = done; return nil })
		require.NoError(t, err)
		for bids := c.bids(false); c.missing > 0; {
			best, err := c.best(&bids, 1)
			require.NoError(t, err)
			_, err = c.buy(best[0].Item)
			require.NoError(t, err)
		}
		assert.Less(t, work, perNode*nodes, name)
	}
}
