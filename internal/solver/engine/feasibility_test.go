package engine_test

import (
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/engine"
	"wellspring/internal/tools/testcases"
)

// capacity adds up what a cut is made of.
func capacity(in *model.Instance, cut model.Cut) int {
	total, at := 0, in.Index()
	for _, id := range cut.Nodes {
		total += in.Capacity(at[id])
	}
	for _, id := range cut.Supplies {
		total += in.Supply(at[id])
	}
	for _, e := range cut.Edges {
		total += e.Count
	}
	return total
}

func TestImpossibleDemandsComeWithTheirCutsAndCanBeCapped(t *testing.T) {
	infeasible := 0
	for name, in := range testcases.Each(400) {
		most, want := testcases.Received(in, testcases.Everything(in)), in.Clone()
		var unmet []model.Unmet
		for d, got := range most {
			if in.Problem == model.SourceLocation && got < in.Nodes[d].D {
				unmet, want.Nodes[d].D = append(unmet, model.Unmet{To: in.Nodes[d].ID, Demand: in.Nodes[d].D, Flow: got}), got
			} else if in.Problem == model.Augmentation && got < in.Demands[d].R {
				pair := in.Demands[d]
				unmet = append(unmet, model.Unmet{From: in.Nodes[pair.From].ID, To: in.Nodes[pair.To].ID, Demand: pair.R, Flow: got})
				want.Demands[d].R = got
			}
		}
		capped, lowered, err := engine.CapDemands(t.Context(), in)
		require.NoError(t, err, name)
		require.Equal(t, want, capped, name)
		require.Len(t, unmet, lowered, name)
		if lowered == 0 {
			continue
		}
		infeasible++
		result := solve(t, in, engine.Options{Trace: true})
		require.Equal(t, model.Infeasible, result.Solution.Status, name)
		require.Equal(t, lowered, result.Impossible, name)
		for i, u := range result.Solution.Unmet {
			require.Equal(t, u.Flow, capacity(in, u.Cut), name)
			require.Contains(t, u.Cut.Inside, u.To, name)
			unmet[i].Cut = u.Cut
		}
		require.Equal(t, unmet, result.Solution.Unmet, name)
		checkTrace(t, in, result, name)
	}
	assert.Greater(t, infeasible, 200)
}

func TestTheListOfHugeCutsIsCutShort(t *testing.T) {
	in := generated(t, generate.Spec{Kind: "ring", Nodes: 2000, MaxDemand: 1, Plain: true})
	for v := range in.Nodes {
		in.Nodes[v].Cost = math.Inf(1)
	}
	result := solve(t, in, engine.Options{})
	assert.Equal(t, len(in.Nodes), result.Impossible)
	assert.NotEmpty(t, result.Solution.Unmet)
	assert.Less(t, len(result.Solution.Unmet), len(in.Nodes)/4)
}

// Each demand's paths go round the whole ring, so measuring them all takes many times the limit.
func TestCappingStopsAtItsTimeLimit(t *testing.T) {
	const nodes = 50_000
	in := generated(t, generate.Spec{Kind: "ring", Nodes: nodes, Plain: true})
	in.Problem = model.Augmentation
	for v := range nodes / 2 {
		in.Demands = append(in.Demands, model.Demand{From: v, To: v + nodes/2, R: 3})
	}
	_, _, err := engine.CapDemandsWithin(t.Context(), in, time.Nanosecond)
	assert.ErrorIs(t, err, engine.ErrTimeLimit)
}
