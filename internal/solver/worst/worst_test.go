package worst_test

import (
	"fmt"
	"math"
	"os"
	"regexp"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/problem"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/worst"
	"wellspring/internal/tools/testcases"
)

func path(n int) *model.Instance {
	in := model.New()
	in.Directed = true
	for v := range n {
		in.Nodes = append(in.Nodes, model.NewNode(problem.NodeID(v)))
		in.Nodes[v].D = 1
		in.Edges = append(in.Edges, model.Edge{From: v, To: v + 1, Count: 1})
	}
	in.Edges = in.Edges[:n-1]
	return in
}

func TestTheGreedyIsDrivenTowardsItsBound(t *testing.T) {
	options := worst.Options{Algorithm: engine.Greedy, Nodes: 8, Tries: 40_000, TimeLimit: time.Hour}
	found, err := worst.Search(t.Context(), path(3), options)
	require.NoError(t, err)
	assert.Greater(t, found.Ratio, 2.3)
	greedy, err := engine.Solve(t.Context(), found.Instance, engine.Options{Algorithm: engine.Greedy})
	require.NoError(t, err)
	optimum, _ := testcases.Optimum(found.Instance)
	assert.InDelta(t, greedy.Solution.Cost/optimum, found.Ratio, 1e-9)
	for _, n := range found.Instance.Nodes {
		assert.InDelta(t, math.Round(n.Cost), n.Cost, 0)
	}
}

func TestASeedGivesOneResultOfTheSameKind(t *testing.T) {
	for _, kind := range testcases.Kinds() {
		in := testcases.Random(kind, 3)
		options := worst.Options{Algorithm: worst.Fractional, Nodes: 4, Tries: 300, TimeLimit: time.Hour}
		found, err := worst.Search(t.Context(), in, options)
		again, errAgain := worst.Search(t.Context(), in, options)
		require.Equal(t, err, errAgain)
		require.Equal(t, found, again)
		if out := found.Instance; err == nil {
			assert.Equal(t, []any{in.Problem, in.Directed, in.Connectivity, in.MaxDemand()}, []any{out.Problem, out.Directed, out.Connectivity, out.MaxDemand()})
		}
	}
}

func TestTheRecordedCasesHaveTheirRatios(t *testing.T) {
	page, err := os.ReadFile("../../../docs/worst-cases.md")
	require.NoError(t, err)
	rows := regexp.MustCompile(`\| (\w+) \| (\d) \| ([\d.]+) \| [\d.]+ \| \[.*\]\((.*)\)`).FindAllStringSubmatch(string(page), -1)
	require.Len(t, rows, 8)
	for _, row := range rows {
		doc, err := share.Decode(row[4])
		require.NoError(t, err)
		result, err := engine.Solve(t.Context(), doc.Instance, engine.Options{Algorithm: row[1]})
		require.NoError(t, err)
		optimum, _ := testcases.Optimum(doc.Instance)
		assert.Equal(t, row[2], strconv.Itoa(doc.Instance.MaxDemand()))
		assert.Equal(t, row[3], fmt.Sprintf("%.3f", result.Solution.Cost/optimum))
	}
}
