package explain_test

import (
	"encoding/json"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/explain"
	"wellspring/internal/solver/trace"
	"wellspring/internal/tools/testcases"
)

// view is what is there when some paths are shown.
type view struct {
	in            *model.Instance
	held, assumed []problem.Buy
	damage        problem.Damage
}

func copies(buys []problem.Buy, item problem.Item) int {
	total := 0
	for _, b := range buys {
		if b.Item == item {
			total += b.Count
		}
	}
	return total
}

// ends returns a demand's nodes; from is problem.None in source location.
func ends(in *model.Instance, demand int) (from, to int) {
	if in.Problem == model.SourceLocation {
		return problem.None, demand
	}
	return in.Demands[demand].From, in.Demands[demand].To
}

// some picks about half of what may be bought.
func some(in *model.Instance, random *rand.Rand) []problem.Buy {
	var held []problem.Buy
	for _, b := range testcases.Everything(in) {
		if b.Count > 0 && random.IntN(2) == 0 {
			held = append(held, problem.Buy{Item: b.Item, Count: 1 + random.IntN(b.Count)})
		}
	}
	return held
}

func (v view) out(node int) bool { return v.damage.Nodes[node] >= explain.Hits(v.in, node) }

// capacity is how many paths may still pass through a node.
func (v view) capacity(node int) int {
	switch {
	case v.out(node):
		return 0
	case v.in.Connectivity == model.Kappa && copies(v.held, problem.NodeItem(node)) > 0:
		return model.Inf
	default:
		return v.in.Capacity(node) - v.damage.Nodes[node]
	}
}

// available is how many copies of a hop's edge lead from one node to another.
func (v view) available(h trace.Hop, from, to int) int {
	joins := func(a, b int) bool { return a == from && b == to || !v.in.Directed && a == to && b == from }
	if h.Edge != problem.None {
		if e := v.in.Edges[h.Edge]; joins(e.From, e.To) {
			return e.Count - v.damage.Edges[h.Edge]
		}
		return 0
	}
	if !joins(h.Item.From, h.Item.To) {
		return 0
	}
	held := copies(v.held, h.Item) - copies(v.damage.Bought, h.Item)
	return max(held, copies(v.assumed, problem.EdgeItem(h.Item.Candidate, from, to)))
}

// requireFlow checks that the paths of each demand are a flow: each leads along
// edges that are there from a source to the demand, and together they use no
// copy of an edge twice and keep to every capacity and supply.
func (v view) requireFlow(t *testing.T, paths []trace.Path, name string) {
	t.Helper()
	type use struct {
		demand int
		hop    trace.Hop
	}
	used, through, started := map[use]bool{}, map[[2]int]int{}, map[[2]int]int{}
	for _, p := range paths {
		from, to := ends(v.in, p.Demand)
		first := p.Nodes[0]
		require.Len(t, p.Hops, len(p.Nodes)-1, name)
		require.Len(t, slices.Compact(slices.Sorted(slices.Values(p.Nodes))), len(p.Nodes), "%s: a path is simple", name)
		require.Equal(t, to, p.Nodes[len(p.Hops)], name)
		if from == problem.None {
			started[[2]int{p.Demand, first}]++
			require.Equal(t, 1, copies(v.held, problem.NodeItem(first)), name)
			require.LessOrEqual(t, started[[2]int{p.Demand, first}], v.in.Supply(first), name)
		} else {
			require.Equal(t, from, first, name)
		}
		for i, h := range p.Hops {
			node := p.Nodes[i]
			require.Less(t, h.Copy, v.available(h, node, p.Nodes[i+1]), name)
			require.False(t, used[use{p.Demand, h}], name)
			used[use{p.Demand, h}] = true
			through[[2]int{p.Demand, node}]++
			require.True(t, node == from || through[[2]int{p.Demand, node}] <= v.capacity(node), name)
		}
	}
}

// requireCut checks that a cut's parts add up to its value, and that no way to the demand avoids them.
func (v view) requireCut(t *testing.T, cut trace.Cut, name string) {
	t.Helper()
	rest, total := v.remains(), 0
	for _, node := range cut.Nodes {
		total += v.capacity(node)
		rest.in.Nodes[node].Q = 0
	}
	for _, node := range cut.Supplies {
		total += v.in.Supply(node)
		rest.in.Nodes[node].P = 0
	}
	for _, e := range cut.Edges {
		total += rest.in.Edges[e].Count
		rest.in.Edges[e].Count = 0
	}
	for _, b := range cut.Bought {
		total += b.Count
		rest.held = slices.DeleteFunc(rest.held, func(h problem.Buy) bool { return h.Item == b.Item })
	}
	require.Equal(t, cut.Value, total, name)
	from, to := ends(v.in, cut.Demand)
	require.Contains(t, cut.Inside, to, name)
	if v.out(to) || from != problem.None && v.out(from) {
		return
	}
	if from == problem.None {
		rest.in.Nodes[to].D = 1
	} else {
		rest.in.Demands[cut.Demand].R = 1
	}
	require.Zero(t, testcases.Received(rest.in, rest.held)[cut.Demand], name)
}

// remains returns a copy of the view in which the damage is part of the instance.
func (v view) remains() view {
	rest := view{in: v.in.Clone()}
	rest.in.Connectivity = model.PQ
	for node := range rest.in.Nodes {
		rest.in.Nodes[node].P, rest.in.Nodes[node].Q = v.in.Supply(node), v.capacity(node)
	}
	for e, hits := range v.damage.Edges {
		rest.in.Edges[e].Count -= hits
	}
	for _, b := range v.held {
		rest.held = append(rest.held, problem.Buy{Item: b.Item, Count: b.Count - copies(v.damage.Bought, b.Item)})
	}
	return rest
}

// received is what each demand gets, by the tests' own flow.
func (v view) received() []int {
	rest := v.remains()
	got := testcases.Received(rest.in, rest.held)
	for d := range got {
		if from, to := ends(v.in, d); v.out(to) || from != problem.None && v.out(from) {
			got[d] = 0
		}
	}
	return got
}

func requireSame(t *testing.T, want, got []int, name string) {
	t.Helper()
	require.True(t, slices.Equal(want, got), "%s: got %v, not %v", name, got, want)
}

// requireSurvivesJSON checks that a value can go from the worker to the page.
func requireSurvivesJSON[T any](t *testing.T, value T) {
	t.Helper()
	sent, err := json.Marshal(value)
	require.NoError(t, err)
	var back T
	require.NoError(t, json.Unmarshal(sent, &back))
	again, err := json.Marshal(back)
	require.NoError(t, err)
	require.Equal(t, string(sent), string(again))
}
