package exact_test

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/core/verify"
	"wellspring/internal/problem"
	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/algo"
)

// fuse is cancelled once it has been asked a number of times.
type fuse struct {
	context.Context //nolint:containedctx // it is a context itself
	left            int
}

func (f *fuse) Err() error {
	f.left--
	if f.left < 0 {
		return context.Canceled
	}
	return nil
}

// unlinked is a network that has candidates only.
func unlinked(t *testing.T) *model.Instance {
	t.Helper()
	in := generated(t, generate.Spec{Kind: "grid", Nodes: 25, Seed: 1})
	in.Problem, in.Connectivity = model.Augmentation, model.Lambda
	for i, e := range in.Edges {
		in.Candidates = append(in.Candidates, model.Candidate{From: e.From, To: e.To, Count: 2, Cost: 1.5 + float64(i*7%11)})
	}
	for v := 1; v < len(in.Nodes); v += 3 {
		in.Demands = append(in.Demands, model.Demand{To: v, R: 1 + v%2})
	}
	in.Edges = nil
	return in
}

func requireAnswer(t *testing.T, in *model.Instance, held []problem.Buy) {
	t.Helper()
	s := &model.Solution{Status: model.Feasible, Cost: problem.Cost(in, held)}
	for _, b := range held {
		if b.Node != problem.None {
			s.Sources = append(s.Sources, in.Nodes[b.Node].ID)
		} else {
			s.Added = append(s.Added, model.Link{From: in.Nodes[b.From].ID, To: in.Nodes[b.To].ID, Count: b.Count})
		}
	}
	require.NoError(t, verify.Check(in, s), in.Name)
}

func TestStoppedAtAnyMomentItHasAnAnswerAndATrueBound(t *testing.T) {
	for _, in := range []*model.Instance{
		generated(t, generate.Spec{Kind: "tree", Nodes: 600, MaxDemand: 4}), setCover(t, 1, 60), unlinked(t), anyEdge(t, 150),
	} {
		_, optimum := solve(t.Context(), t, newJob(in))
		for looks, proven := 0, false; !proven; looks += 1 + looks/2 {
			ctx := &fuse{t.Context(), looks}
			answer, cost := solve(ctx, t, newJob(in))
			requireAnswer(t, in, answer.Held)
			require.LessOrEqual(t, answer.LowerBound, optimum, in.Name)
			require.True(t, answer.Guarantee == 0 || cost <= answer.Guarantee*optimum*(1+1e-12), in.Name)
			require.Greater(t, ctx.left, -8, "%s: it went on after it was told to stop", in.Name)
			proven = answer.Proven
			if proven {
				require.Equal(t, optimum, cost, in.Name)
				require.Positive(t, looks, in.Name)
			}
		}
	}
}

func TestAHardInstanceEndsAtItsDeadlineWithAGap(t *testing.T) {
	in := setCover(t, 1, 2000)
	job := newJob(in)
	job.Deadline = time.Now().Add(50 * time.Millisecond)
	answer, cost := solve(t.Context(), t, job)
	requireAnswer(t, in, answer.Held)
	assert.False(t, answer.Proven)
	assert.Less(t, answer.LowerBound, cost)
}

func TestNewsOnlyEverImproves(t *testing.T) {
	for _, in := range []*model.Instance{setCover(t, 2, 60), unlinked(t), anyEdge(t, 60)} {
		var news []algo.Progress
		job := newJob(in)
		job.Progress = func(p algo.Progress) { news = append(news, p) }
		_, optimum := solve(t.Context(), t, job)
		require.Greater(t, len(news), 2, in.Name)
		last := news[0]
		for _, p := range news {
			requireAnswer(t, in, p.Held)
			require.Equal(t, problem.Cost(in, p.Held), p.Cost, in.Name)
			require.True(t, p.Answered && p.Cost <= last.Cost && p.LowerBound >= last.LowerBound, "%s: %+v after %+v", in.Name, p, last)
			last = p
		}
		assert.Equal(t, [2]float64{optimum, optimum}, [2]float64{last.Cost, last.LowerBound}, in.Name)
	}
}
