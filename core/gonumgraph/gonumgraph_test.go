package gonumgraph_test

import (
	"flag"
	"math"
	"os"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/encoding/graph6"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"wellspring/core/gonumgraph"
	"wellspring/core/model"
	"wellspring/core/solve"
)

// TestMain seeds the property tests; flags on the command line override it.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "300", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

type multigraph interface {
	graph.Multigraph
	graph.MultigraphBuilder
}

// anyMultigraph draws a multigraph with loops and scattered IDs, and returns it with the IDs in order.
func anyMultigraph(t *rapid.T) (g multigraph, ids []int64) {
	g = multi.NewUndirectedGraph()
	if rapid.Bool().Draw(t, "directed") {
		g = multi.NewDirectedGraph()
	}
	ids = rapid.SliceOfNDistinct(rapid.Int64Range(-50, 1<<40), 2, 6, rapid.ID).Draw(t, "ids")
	for _, id := range ids {
		g.AddNode(multi.Node(id))
	}
	ends := rapid.SampledFrom(ids)
	for range rapid.IntRange(0, 15).Draw(t, "lines") {
		g.SetLine(g.NewLine(g.Node(ends.Draw(t, "from")), g.Node(ends.Draw(t, "to"))))
	}
	return g, slices.Sorted(slices.Values(ids))
}

func TestRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, ids := anyMultigraph(t)
		in, nodes, err := gonumgraph.Instance(g)
		require.NoError(t, err)
		var back graph.Multigraph
		if _, directed := g.(graph.Directed); directed {
			back, err = gonumgraph.Directed(in, nil)
		} else {
			back, err = gonumgraph.Undirected(in, nil)
		}
		require.NoError(t, err)
		require.Equal(t, len(ids), back.Nodes().Len())
		for u, id := range ids {
			require.Equal(t, id, nodes[u].ID())
			require.Equal(t, model.NewNode(strconv.FormatInt(id, 10)), in.Nodes[u])
			for v := range ids {
				require.Equal(t, g.Lines(id, ids[v]).Len(), back.Lines(int64(u), int64(v)).Len())
			}
		}
		again, _, err := gonumgraph.Instance(back)
		require.NoError(t, err)
		require.Equal(t, in.Edges, again.Edges)
	})
}

func TestGonumsFlowMeetsTheDemands(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		drawn, ids := anyMultigraph(t)
		in, _, err := gonumgraph.Instance(drawn)
		require.NoError(t, err)
		in.Edges = slices.DeleteFunc(in.Edges, func(e model.Edge) bool { return e.From == e.To })
		root := len(ids) // the start of every demand in source location
		if rapid.Bool().Draw(t, "augmentation") {
			in.Problem, in.AnyEdge, root = model.Augmentation, true, 0
		}
		for v := 1; v < len(ids); v++ { // each problem ignores the other's demands
			in.Nodes[v].D = rapid.IntRange(0, 3).Draw(t, "demand")
			in.Demands = append(in.Demands, model.Demand{From: 0, To: v, R: in.Nodes[v].D})
		}
		answer, err := solve.Solve(t.Context(), in, solve.Options{Algorithm: solve.Greedy})
		require.NoError(t, err)
		g, err := gonumgraph.Directed(in, answer)
		require.NoError(t, err)

		for v, n := range in.Nodes {
			node := g.Node(int64(v)).(gonumgraph.Node)
			require.Equal(t, slices.Contains(answer.Sources, n.ID), node.Source)
			if node.Source {
				g.SetWeightedLine(g.NewWeightedLine(multi.Node(root), node, model.MaxCount))
			}
		}
		for _, d := range in.Demands {
			if d.R > 0 {
				require.GreaterOrEqual(t, network.MaxFlowDinic(g, multi.Node(root), multi.Node(d.To), -1), float64(d.R))
			}
		}
	})
}

func pair() *model.Instance {
	in := model.New()
	in.Nodes = []model.Node{model.NewNode("a"), model.NewNode("b")}
	in.Edges = []model.Edge{{From: 0, To: 1, Count: 2}}
	return in
}

func TestBoughtLinesAreMarkedFromBothEnds(t *testing.T) {
	answer := &model.Solution{Added: []model.Link{{From: "b", To: "a", Count: 1}}}
	undirected, err := gonumgraph.Undirected(pair(), answer)
	require.NoError(t, err)
	directed, err := gonumgraph.Directed(pair(), answer)
	require.NoError(t, err)
	for _, g := range []graph.Multigraph{undirected, directed} {
		for from := range int64(2) {
			var bought []bool
			for _, l := range graph.LinesOf(g.Lines(from, 1-from)) {
				assert.Equal(t, from, l.From().ID())
				bought = append(bought, l.(gonumgraph.Line).Bought)
			}
			assert.ElementsMatch(t, []bool{false, false, true}, bought)
		}
	}
}

// star is a graph that does not say whether it is directed. Its node 0 has an edge to one leaf.
type star struct{ nodes, leaf int }

func (s star) Nodes() graph.Nodes {
	return iterator.NewImplicitNodes(0, s.nodes, func(id int) graph.Node { return simple.Node(id) })
}

func (s star) From(id int64) graph.Nodes {
	if id != 0 {
		return graph.Empty
	}
	return iterator.NewOrderedNodes([]graph.Node{simple.Node(s.leaf)})
}

func TestGraphsWithoutLines(t *testing.T) {
	for g, directed := range map[gonumgraph.Graph]bool{graph6.Graph("A_"): false, star{2, 1}: true} {
		in, _, err := gonumgraph.Instance(g)
		require.NoError(t, err)
		assert.Equal(t, directed, in.Directed)
		assert.Equal(t, []model.Edge{{From: 0, To: 1, Count: 1}}, in.Edges)
	}
}

func TestBadGraphs(t *testing.T) {
	thick := multi.NewDirectedGraph()
	for range model.MaxCount + 1 {
		thick.SetLine(thick.NewLine(multi.Node(7), multi.Node(8)))
	}
	for g, want := range map[gonumgraph.Graph]string{
		nil:                          "the graph is nil",
		(*simple.DirectedGraph)(nil): "the graph is nil",
		star{2, 5}:                   "the graph has an edge from 0 to 5, but no node 5",
		star{math.MaxInt, 1}:         "the graph has more nodes than the limit of 200000",
		thick:                        `edge 1 ("7" to "8"): count is 10001; use a whole number from 1 to 10000`,
	} {
		_, _, err := gonumgraph.Instance(g)
		assert.EqualError(t, err, want)
	}
}

func TestBadInstancesAndAnswers(t *testing.T) {
	adding := func(to string, count int) *model.Solution {
		return &model.Solution{Added: []model.Link{{From: "a", To: to, Count: count}}}
	}
	for _, c := range []struct {
		in     *model.Instance
		answer *model.Solution
		want   string
	}{
		{nil, nil, "the instance is nil"},
		{&model.Instance{}, nil, "the instance is not valid"},
		{&model.Instance{Directed: true}, nil, "the instance is directed"},
		{pair(), &model.Solution{Sources: []string{"c"}}, `source "c" is not a node`},
		{pair(), adding("c", 1), "has an end that is not a node"},
		{pair(), adding("b", 0), "has a count of 0"},
		{pair(), adding("b", math.MaxInt), "more copies in all than the limit of 2000000"},
	} {
		_, err := gonumgraph.Undirected(c.in, c.answer)
		assert.ErrorContains(t, err, c.want)
	}
}
