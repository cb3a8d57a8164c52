package explain_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/explain"
	"wellspring/internal/solver/trace"
	"wellspring/internal/tools/testcases"
)

// lower lists the places where one list is below another.
func lower(a, b []int) []int {
	var places []int
	for i := range a {
		if a[i] < b[i] {
			places = append(places, i)
		}
	}
	return places
}

// battered returns a random view, half of the time with a few hits.
func battered(in *model.Instance, random *rand.Rand) view {
	v := view{in: in, held: some(in, random), damage: problem.Damage{Nodes: map[int]int{}, Edges: map[int]int{}}}
	if random.IntN(2) == 0 {
		return v
	}
	if len(in.Nodes) > 0 {
		node := random.IntN(len(in.Nodes))
		v.damage.Nodes[node] = 1 + random.IntN(explain.Hits(in, node))
	}
	if len(in.Edges) > 0 {
		v.damage.Edges[random.IntN(len(in.Edges))] = 1
	}
	if len(v.held) > 0 && in.Problem == model.Augmentation {
		v.damage.Bought = []problem.Buy{{Item: v.held[random.IntN(len(v.held))].Item, Count: 1}}
	}
	return v
}

func TestPathsAndCutCertifyEachOther(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for name, in := range testcases.Each(400) {
		v, e := battered(in, random), explain.New(in)
		for d, got := range v.received() {
			why, err := e.Why(t.Context(), v.held, v.damage, d)
			require.NoError(t, err, name)
			require.Equal(t, got, min(why.Flow, problem.Required(in)[d]), name)
			require.NotContains(t, why.Text, "%", name)
			v.requireFlow(t, why.Paths, name)
			if why.Flow == model.Inf {
				require.Equal(t, model.Inf, in.Supply(d), name)
				continue
			}
			require.Len(t, why.Paths, why.Flow, name)
			require.Equal(t, why.Flow, why.Cut.Value, name)
			v.requireCut(t, *why.Cut, name)
		}
	}
}

func TestWhoIsServedAfterDamageAndWhoGoesShortWithoutAnItem(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for name, in := range testcases.Each(200) {
		e := explain.New(in)
		for range 3 { // one explainer, so that its memory is put to the test
			v := battered(in, random)
			frame, err := e.Served(t.Context(), v.held, v.damage)
			require.NoError(t, err, name)
			with := v.received()
			requireSame(t, with, frame.Received, name)
			requireSame(t, lower(with, problem.Required(in)), frame.Short, name)
			for i, b := range v.held {
				loss, err := e.Without(t.Context(), v.held, v.damage, b.Item)
				require.NoError(t, err, name)
				rest := v
				rest.held = slices.Clone(v.held)
				rest.held[i].Count--
				rest.held = slices.DeleteFunc(rest.held, func(b problem.Buy) bool { return b.Count == 0 })
				requireSame(t, rest.received(), loss.Received, name)
				requireSame(t, lower(loss.Received, with), loss.Short, name)
			}
		}
	}
}

// relay is a well that reaches a town through a pump of capacity 3.
func relay() (*model.Instance, []problem.Buy) {
	in := model.New()
	in.Nodes = []model.Node{model.NewNode("Well"), model.NewNode("Pump"), model.NewNode("Town")}
	in.Nodes[1].Q, in.Nodes[1].D, in.Nodes[2].D = 3, 1, 4
	in.Edges = []model.Edge{{From: 0, To: 1, Count: 5}, {From: 1, To: 2, Count: 4}}
	return in, []problem.Buy{{Item: problem.NodeItem(0), Count: 1}}
}

func TestANodeOfCapacityQTakesQHits(t *testing.T) {
	in, held := relay()
	assert.Equal(t, []int{1, 3}, []int{explain.Hits(in, 0), explain.Hits(in, 1)})
	for hits, want := range [][]int{{0, 1, 3}, {0, 1, 2}, {0, 1, 1}, {0, 0, 0}, {0, 0, 0}} {
		frame, err := explain.New(in).Served(t.Context(), held, problem.Damage{Nodes: map[int]int{1: hits}})
		require.NoError(t, err)
		assert.Equal(t, want, frame.Received, "%d hits", hits)
	}
}

func TestSentences(t *testing.T) {
	in, held := relay()
	e := explain.New(in)
	for _, c := range []struct {
		demand, hits int
		want         string
	}{
		{0, 0, "Well is a source of unlimited supply, so it meets any demand of its own."},
		{1, 0, "Pump needs 1 path and could get 5, from Well. One more is stopped by a cut of size 5: the 5 edges Well–Pump."},
		{2, 0, "Town needs 4 paths but gets only 3, from Well. One more is stopped by a cut of size 3: the capacity of Pump (q = 3)."},
		{2, 2, "Town needs 4 paths but gets only 1, from Well. One more is stopped by a cut of size 1: the capacity of Pump (1 left of q = 3)."},
		{2, 3, "Town needs 4 paths but gets none. Every way to it is blocked by the loss of Pump."},
		{1, 3, "Pump is knocked out, so it receives nothing."},
	} {
		why, err := e.Why(t.Context(), held, problem.Damage{Nodes: map[int]int{1: c.hits}}, c.demand)
		require.NoError(t, err)
		assert.Equal(t, c.want, why.Text)
		requireSurvivesJSON(t, why)
	}
	loss, err := e.Without(t.Context(), held, problem.Damage{}, held[0].Item)
	require.NoError(t, err)
	assert.Equal(t, "Without Well, 2 demands go short: Pump (0 of 1 path) and Town (0 of 4 paths).", loss.Text)
}

func TestWhatDoesNotFitTheInstanceIsIgnoredOrRefused(t *testing.T) {
	in, held := relay()
	e := explain.New(in)
	stale := append([]problem.Buy{{Item: problem.NodeItem(9), Count: 1}, {Item: problem.EdgeItem(4, 0, 1), Count: 1}}, held...)
	frame, err := e.Served(t.Context(), stale, problem.Damage{Nodes: map[int]int{-1: 1, 7: 1}, Edges: map[int]int{2: 1}, Bought: stale})
	require.NoError(t, err)
	assert.Equal(t, trace.Frame{Held: held, Received: []int{0, 1, 3}, Short: []int{2}}, frame)
	assert.Equal(t, 1.0, explain.Cost(in, stale))
	_, err = e.Why(t.Context(), held, problem.Damage{}, 3)
	assert.EqualError(t, err, "there is no demand 4: the instance has 3")
	_, err = e.Without(t.Context(), held, problem.Damage{}, problem.NodeItem(2))
	assert.ErrorContains(t, err, "not part of the answer")
}

func TestLiveGainsAreTrueCompleteAndBestFirst(t *testing.T) {
	random, listed := rand.New(rand.NewPCG(4, 4)), 0
	for name, in := range testcases.Each(500) {
		held := some(in, random)
		held = held[:len(held)/2]
		gains, err := explain.New(in).Gains(t.Context(), held)
		require.NoError(t, err, name)
		want, got := map[problem.Item]int{}, map[problem.Item]int{}
		for _, b := range testcases.Everything(in) {
			with := append(slices.Clone(held), problem.Buy{Item: b.Item, Count: 1})
			if gain := testcases.Missing(in, held) - testcases.Missing(in, with); gain > 0 && copies(held, b.Item) < b.Count {
				want[b.Item] = gain
			}
		}
		for i, g := range gains {
			got[g.Item] = g.Gain
			with := append(slices.Clone(held), problem.Buy{Item: g.Item, Count: 1})
			require.InDelta(t, testcases.Cost(in, with)-testcases.Cost(in, held), g.Cost, 1e-9, name)
			if i > 0 {
				require.GreaterOrEqual(t, float64(gains[i-1].Gain)*g.Cost+1e-9, float64(g.Gain)*gains[i-1].Cost, name)
			}
		}
		require.Equal(t, want, got, name)
		listed += len(gains)
	}
	assert.Greater(t, listed, 2000)
}
