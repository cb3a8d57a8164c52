package weak_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/solver/weak"
	"wellspring/internal/tools/testcases"
)

// parts labels each node with its component once some nodes and edges have failed, and counts the components.
func parts(in *model.Instance, nodes, edges []int) (label []int, count int) {
	for v := range in.Nodes {
		label = append(label, v)
	}
	for range in.Nodes {
		for i, e := range in.Edges {
			if !slices.Contains(edges, i) && !slices.Contains(nodes, e.From) && !slices.Contains(nodes, e.To) {
				least := min(label[e.From], label[e.To])
				label[e.From], label[e.To] = least, least
			}
		}
	}
	return label, len(slices.Compact(slices.Sorted(slices.Values(label)))) - len(nodes)
}

func TestWeakPointsAreThoseThatTrialFinds(t *testing.T) {
	for name, in := range testcases.Each(300, testcases.Location) {
		report, err := weak.Find(t.Context(), in, 2)
		require.NoError(t, err)
		_, whole := parts(in, nil, nil)
		for v := range in.Nodes {
			_, count := parts(in, []int{v}, nil)
			assert.Equal(t, count > whole, slices.Contains(report.CutNodes, v), name)
		}
		for i, e := range in.Edges {
			_, count := parts(in, nil, []int{i})
			assert.Equal(t, count > whole && e.Count == 1, slices.Contains(report.Bridges, i), name)
		}
		for _, point := range report.Points {
			label, _ := parts(in, point.Nodes, point.Edges)
			require.NotEmpty(t, point.CutOff, name)
			for v := range in.Nodes {
				assert.Equal(t, slices.Contains(point.CutOff, label[v]), slices.Contains(point.CutOff, v), "%s: whole components are cut off", name)
			}
		}
	}
}
