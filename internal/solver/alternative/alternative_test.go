package alternative_test

import (
	"context"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/codec/text"
	"wellspring/internal/problem"
	"wellspring/internal/solver/alternative"
	"wellspring/internal/solver/engine"
	"wellspring/internal/tools/testcases"
)

func solved(t *testing.T, in *model.Instance, algorithm string) alternative.Answer {
	t.Helper()
	result, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: algorithm})
	require.NoError(t, err)
	return alternative.Answer{Held: result.Held, Cost: result.Solution.Cost, LowerBound: result.Solution.LowerBound}
}

// optimum is the least cost by exhaustive search when an item is forced and has a cost, or ∞.
func optimum(in *model.Instance, item problem.Item, force model.Force, cost float64) float64 {
	in = in.Clone()
	if item.Node != problem.None {
		in.Nodes[item.Node].Force, in.Nodes[item.Node].Cost = force, cost
	} else {
		in.Candidates[item.Candidate].Force, in.Candidates[item.Candidate].Cost = force, cost
	}
	if least, feasible := testcases.Optimum(in); feasible {
		return least
	}
	return math.Inf(1)
}

func TestItAgreesWithExhaustiveSearch(t *testing.T) {
	var indispensable, ties int
	for name, in := range testcases.Feasible(60, testcases.Location, testcases.RootedStar, testcases.Star, testcases.General) {
		answer := solved(t, in, engine.Auto)
		for b := range problem.Stock(in) {
			q, price := alternative.Question{Answer: answer, Item: b.Item}, problem.Price(in, b.Item)
			found, err := alternative.Find(t.Context(), in, q, time.Hour)
			require.NoError(t, err, name)
			if alternative.Settled(in, b.Item) != "" {
				require.Nil(t, found.Other, name)
				continue
			}
			if problem.PaysForNodes(in) {
				price = 0
			}
			without := optimum(in, b.Item, model.ForceOut, price)
			if math.IsInf(without, 1) {
				require.Nil(t, found.Other, name)
				indispensable++
				continue
			}
			want := without
			if !q.Chosen() {
				want = optimum(in, b.Item, model.ForceIn, price)
			}
			require.InDelta(t, want, found.Other.Cost, 1e-9, name)
			require.Zero(t, testcases.Missing(in, found.Other.Held), name)
			require.NotEqual(t, q.Chosen(), problem.Copies(found.Other.Held, b.Item) > 0, name)
			if problem.PaysForNodes(in) {
				require.Nil(t, found.BreakEven, name)
				continue
			}
			require.InDelta(t, without, optimum(in, b.Item, model.ForceIn, *found.BreakEven), 1e-9, name)
			ties++
		}
	}
	assert.Greater(t, indispensable, 20)
	assert.Greater(t, ties, 200)
}

func parse(t *testing.T, lines string) *model.Instance {
	t.Helper()
	in, err := text.Parse(strings.ReplaceAll(lines, "; ", "\n"))
	require.NoError(t, err)
	return in
}

// parallel asks for three paths between two nodes, from two candidates.
func parallel(first, second model.Candidate) *model.Instance {
	in := model.New()
	in.Problem, in.Nodes = model.Augmentation, []model.Node{model.NewNode("a"), model.NewNode("b"), model.NewNode("c")}
	in.Edges, in.Demands = []model.Edge{{From: 2, To: 1, Count: 3}}, []model.Demand{{From: 0, To: 1, R: 3}}
	first.To, second.To = 1, 2
	in.Candidates = []model.Candidate{first, second}
	return in
}

func TestWhatItSays(t *testing.T) {
	const trap = "directed; all cost=7; one cost=1; two cost=3; x d=1 cost=inf; y d=1 cost=inf; z d=1 cost=inf; " +
		"all -> x; all -> y; all -> z; one -> x; two -> y; three cost=4; three -> z"
	copies := parallel(model.Candidate{Count: 3, Cost: 1}, model.Candidate{Count: 3, Cost: 2})
	few := parallel(model.Candidate{Count: 3, Cost: 1}, model.Candidate{Count: 2, Cost: 2})
	first := problem.CandidateItem(copies, 0)
	for _, c := range []struct {
		in        *model.Instance
		algorithm string
		item      problem.Item
		want      string
	}{
		{parse(t, "a cost=2; b cost=5 d=1; a -- b"), engine.Auto, problem.NodeItem(1),
			"The cheapest answer with b costs 5 (3 more): it takes b in place of a. b comes in if its cost falls below 2."},
		{parse(t, "a cost=0.1; b cost=0.3 d=1; a -- b"), engine.Auto, problem.NodeItem(0),
			"The cheapest answer without a costs 0.3 (0.2 more): it takes b in place of a. a drops out if its cost rises above 0.3."},
		{parse(t, "a d=1; far"), engine.Auto, problem.NodeItem(1),
			"The cheapest answer with far costs 2 (1 more): it only adds far. Even for free, far would make no answer cheaper."},
		{parse(t, "a d=1; far"), engine.Auto, problem.NodeItem(0),
			"No answer does without a, whatever it costs: with everything else bought, a gets no path."},
		{parse(t, "a force=in; b"), engine.Auto, problem.NodeItem(0), "a is forced in, so every answer has it."},
		{parse(t, "a force=out; b"), engine.Auto, problem.NodeItem(0), "a is forced out, so no answer has it."},
		{parse(t, "a cost=inf; b"), engine.Auto, problem.NodeItem(0), "a costs ∞, so no answer has it."},
		{parse(t, trap), engine.Greedy, problem.NodeItem(0),
			"The cheapest answer with all costs 7 (1 less): it takes all in place of one, two and three."},
		{copies, engine.Auto, first,
			"The cheapest answer without a–b costs 6 (3 more): it takes a–c (3 copies) in place of a–b (3 copies). a–b drops out if its cost rises above 2."},
		{few, engine.Auto, first, "No answer does without a–b, whatever it costs: with everything else bought, a to b gets only 2 of its 3 paths."},
	} {
		found, err := alternative.Find(t.Context(), c.in, alternative.Question{Answer: solved(t, c.in, c.algorithm), Item: c.item}, time.Hour)
		require.NoError(t, err)
		assert.Equal(t, c.want, found.Text)
	}
}

func TestACandidateDropsOutOnlyWithItsLastCopy(t *testing.T) {
	in := parallel(model.Candidate{Count: 3, Cost: 1}, model.Candidate{Count: 2, Cost: 2})
	in.Candidates = append(in.Candidates, model.Candidate{From: 0, To: 2, Count: 1, Cost: 8})
	found, err := alternative.Find(t.Context(), in, alternative.Question{Answer: solved(t, in, engine.Auto), Item: problem.CandidateItem(in, 0)}, time.Hour)
	require.NoError(t, err)
	assert.InDelta(t, 8, *found.BreakEven, 1e-9, "all three copies tie at 4, but one of them is worth keeping up to 8")
}

func TestCancellingIsAnError(t *testing.T) {
	in := parse(t, "a cost=2; b cost=5 d=1; a -- b")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := alternative.Find(ctx, in, alternative.Question{Answer: solved(t, in, engine.Auto), Item: problem.NodeItem(1)}, time.Hour)
	require.ErrorIs(t, err, context.Canceled)
}
