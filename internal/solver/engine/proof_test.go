package engine_test

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/core/verify/proof"
	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/engine"
	"wellspring/internal/tools/testcases"
)

// requireProof solves an instance and holds its proof against the checker: it must show the
// optimum, and nothing more.
func requireProof(t *testing.T, name string, in *model.Instance) *proof.Proof {
	t.Helper()
	result := solve(t, in, engine.Options{Workers: 1})
	if result.Solution.Status == model.Infeasible {
		_, err := result.Prove(t.Context(), in, time.Minute)
		require.ErrorIs(t, err, engine.ErrNoProof, name)
		return &proof.Proof{}
	}
	p, err := result.Prove(t.Context(), in, time.Minute)
	require.NoError(t, err, name)
	cost := result.Solution.Cost
	require.NoError(t, proof.Check(t.Context(), in, p, cost), name)
	require.Error(t, proof.Check(t.Context(), in, p, cost*(1+1e-6)+1e-6), name)
	return p
}

func scaled(in *model.Instance, scale func(cost float64) float64) *model.Instance {
	for v := range in.Nodes {
		in.Nodes[v].Cost = scale(in.Nodes[v].Cost)
	}
	for i := range in.Candidates {
		in.Candidates[i].Cost = scale(in.Candidates[i].Cost)
	}
	return in
}

// designs yields undirected networks that are to be built from nothing, whose proofs need roots
// and cutting planes.
func designs(t *testing.T) iter.Seq2[string, *model.Instance] {
	t.Helper()
	return func(yield func(string, *model.Instance) bool) {
		for seed := range 12 {
			in := generated(t, generate.Spec{Kind: "grid", Nodes: 25 + 24*(seed%2), Seed: uint64(seed), MaxDemand: 1})
			in.Problem, in.Connectivity = model.Augmentation, model.Lambda
			for i, e := range in.Edges {
				in.Candidates = append(in.Candidates, model.Candidate{From: e.From, To: e.To, Count: 1 + seed%3, Cost: float64(1 + (i*i+seed)%7)})
			}
			for v := 4; v < len(in.Nodes); v += 5 {
				in.Demands = append(in.Demands, model.Demand{From: v % (1 + seed%4), To: v, R: 1 + v%(1+seed%3)})
			}
			in.Edges = nil
			if !yield(fmt.Sprint("design ", seed), in) {
				return
			}
		}
	}
}

func TestEveryOptimumGetsAProof(t *testing.T) {
	var split, inParts, oriented, rounded bool
	for _, instances := range []iter.Seq2[string, *model.Instance]{testcases.Each(300), testcases.Medium(300), testcases.Inward(60), designs(t)} {
		for name, in := range instances {
			p := requireProof(t, name, in)
			for _, part := range p.Parts {
				split = split || part.Case.Split != nil
			}
			rounded = rounded || slices.ContainsFunc(p.Rows, func(r proof.Row) bool { return r.Rounding != nil })
			inParts, oriented = inParts || len(p.Parts) > 1, oriented || len(p.Roots) > 0
		}
	}
	assert.Equal(t, []bool{true, true, true, true}, []bool{split, inParts, oriented, rounded}, "cases, parts, roots and roundings all occur")
}

func TestEverySharedOptimumGetsAProof(t *testing.T) {
	for _, data := range testcases.SharedInstances(t) {
		in, _, err := format.Read(data)
		require.NoError(t, err)
		requireProof(t, in.Name, in)
	}
}

func TestDecimalAndHugeCostsGetProofs(t *testing.T) {
	for _, scale := range []func(float64) float64{
		func(cost float64) float64 { return math.Round(cost*137) / 1000 },
		func(cost float64) float64 { return math.Round(cost)*1e7 + 1 },
	} {
		for name, in := range testcases.Each(60) {
			requireProof(t, name, scaled(in, scale))
		}
	}
}

func TestCostsWithTooManyDigitsSayWhyThereIsNoProof(t *testing.T) {
	in := scaled(testcases.Random(testcases.Location, 6), func(cost float64) float64 { return math.Round(cost)*1e9 + 1 })
	_, err := solve(t, in, engine.Options{}).Prove(t.Context(), in, time.Minute)
	require.ErrorContains(t, err, "more than ten digits")
}

func TestAnApproximateAnswerGetsAProofOfItsLowerBound(t *testing.T) {
	for name, in := range testcases.Feasible(100, testcases.Location) {
		result := solve(t, in, engine.Options{Algorithm: "greedy"})
		p, err := result.Prove(t.Context(), in, time.Minute)
		require.NoError(t, err, name)
		require.NoError(t, proof.Check(t.Context(), in, p, result.Solution.LowerBound), name)
	}
}

func TestWithNoTimeAProofShowsALowerBoundThatHolds(t *testing.T) {
	fellShort := false
	for name, in := range testcases.Medium(300) {
		result := solve(t, in, engine.Options{Workers: 1})
		p, shown, err := engine.Prove(t.Context(), in, result.Held, result.Solution.Cost, 0)
		require.NoError(t, err, name)
		require.NoError(t, proof.Check(t.Context(), in, p, shown), name)
		fellShort = fellShort || shown < result.Solution.Cost
	}
	assert.True(t, fellShort)
}
