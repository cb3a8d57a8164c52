package engine_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/trace"
	"wellspring/internal/tools/testcases"
)

// reversed turns every edge, candidate and demand round, which changes no optimum.
func reversed(in *model.Instance) *model.Instance {
	out := in.Clone()
	for i, e := range in.Edges {
		out.Edges[i].From, out.Edges[i].To = e.To, e.From
	}
	for i, c := range in.Candidates {
		out.Candidates[i].From, out.Candidates[i].To = c.To, c.From
	}
	for i, d := range in.Demands {
		out.Demands[i].From, out.Demands[i].To = d.To, d.From
	}
	return out
}

func TestDemandsIntoOneNodeAreAnsweredAsThoseOutOfIt(t *testing.T) {
	infeasible, toldOutward := 0, 0
	for name, in := range testcases.Inward(70) {
		capped, lowered, err := engine.CapDemands(t.Context(), in)
		require.NoError(t, err, name)
		if lowered > 0 {
			infeasible++
			require.Len(t, solve(t, in, engine.Options{}).Solution.Unmet, lowered, name)
		}
		inward, outward := solve(t, capped, engine.Options{Trace: true}), solve(t, reversed(capped), engine.Options{})
		require.Equal(t, model.Optimal, inward.Solution.Status, name)
		require.Equal(t, outward.Solution.Cost, inward.Solution.Cost, name)
		if slices.ContainsFunc(inward.Run.Steps, func(s trace.Step) bool { return strings.Contains(s.Text, "can leave the region") }) {
			require.True(t, in.Directed, name)
			toldOutward++
		}
	}
	assert.Greater(t, infeasible, 5)
	assert.Greater(t, toldOutward, 2)
}
