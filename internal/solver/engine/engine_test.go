package engine_test

import (
	"context"
	"math"
	"regexp"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/trace"
	"wellspring/internal/tools/testcases"
)

const slack = 1e-9

func solve(t testing.TB, in *model.Instance, opt engine.Options) *engine.Result {
	t.Helper()
	result, err := engine.Solve(t.Context(), in, opt)
	require.NoError(t, err, "%s on %s", opt.Algorithm, in.Name)
	return result
}

func generated(t testing.TB, spec generate.Spec) *model.Instance {
	t.Helper()
	in, err := generate.New(spec)
	require.NoError(t, err)
	return in
}

func TestEveryAlgorithmAgainstExhaustiveSearch(t *testing.T) {
	ran := map[string]int{}
	for name, in := range testcases.Feasible(300) {
		best, feasible := testcases.Optimum(in)
		require.True(t, feasible, name)
		untouched := in.Clone()
		for _, a := range engine.Algorithms(in) {
			if a.WhyNot == "" {
				ran[a.Name]++
				checkAnswer(t, in, a.Name, best)
				continue
			}
			_, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: a.Name})
			require.Equal(t, &engine.NotApplicableError{Algorithm: a.Name, Why: a.WhyNot}, err, name)
			require.Regexp(t, sentences, a.WhyNot, name)
		}
		require.Equal(t, untouched, in)
	}
	for _, a := range engine.Algorithms(model.New()) {
		assert.Greater(t, ran[a.Name], 100, a.Name)
	}
}

func checkAnswer(t *testing.T, in *model.Instance, algorithm string, best float64) {
	t.Helper()
	name := algorithm + " on " + in.Name
	result := solve(t, in, engine.Options{Algorithm: algorithm})
	s := result.Solution
	require.Zero(t, testcases.Missing(in, result.Held), name)
	require.InDelta(t, testcases.Cost(in, result.Held), s.Cost, slack, name)
	require.GreaterOrEqual(t, s.Cost, best-slack, name)
	require.LessOrEqual(t, s.LowerBound, best+slack, name)
	require.NotNil(t, s.Guarantee, name)
	require.LessOrEqual(t, s.Cost, *s.Guarantee*best+slack, name)
	if algorithm != engine.Greedy && algorithm != engine.Biset {
		require.Equal(t, model.Optimal, s.Status, name)
	}
	if s.Status == model.Optimal {
		require.InDelta(t, best, s.Cost, slack, name)
	}
	traced := solve(t, in, engine.Options{Algorithm: algorithm, Trace: true, Workers: 1})
	traced.Solution.Seconds = s.Seconds
	require.Equal(t, s, traced.Solution, name)
	checkTrace(t, in, traced, name)
}

// checkTrace replays a run, which must arrive at the answer by itself.
func checkTrace(t *testing.T, in *model.Instance, result *engine.Result, name string) {
	t.Helper()
	run := result.Run
	last := len(run.Steps) - 1
	require.NotEmpty(t, run.Title, name)
	require.Equal(t, trace.Start, run.Steps[0].Kind, name)
	require.Equal(t, trace.Done, run.Steps[last].Kind, name)
	require.ElementsMatch(t, result.Held, run.Held(last), name)
	if a := result.Solution.Algorithm; a != engine.Exact && result.Impossible == 0 {
		require.Empty(t, run.Steps[last].Buys, name)
	}
	for i, step := range run.Steps {
		require.Regexp(t, sentences, step.Text, name)
		require.NotRegexp(t, slips, step.Text, name)
		require.True(t, 0 <= step.Line && step.Line < len(run.Code), name)
		require.Equal(t, i == 0, step.Kind == trace.Start, name)
		require.Equal(t, i == last, step.Kind == trace.Done, name)
		require.InDelta(t, problem.Cost(in, run.Held(i)), step.Cost, slack, name)
		require.False(t, slices.ContainsFunc(step.Gains, func(g trace.Gain) bool { return math.IsInf(g.Cost, 0) }), name)
	}
}

var (
	sentences = regexp.MustCompile(`^[^%]+\.$`)
	slips     = regexp.MustCompile(`(^|[^.\d])1 (new )?(path|node|edge|pair|round|demand|biset|cut)s|\b([02-9]|\d\d+) (path|node|edge|pair)\b|only 0|Inf|NaN|  |\d\.\d{9}`)
)

func TestBadRequestsSayWhatIsWrong(t *testing.T) {
	broken, huge := model.New(), generated(t, generate.Spec{Kind: "ring", Nodes: 3000})
	broken.Edges = []model.Edge{{Count: 1}}
	huge.Problem, huge.AnyEdge = model.Augmentation, true
	for want, c := range map[string]struct {
		in  *model.Instance
		opt engine.Options
	}{
		"there is no instance": {},
		"edge 1: its ends":     {in: broken},
		"offers 4498500 edges": {in: huge},
		"cannot be negative":   {model.New(), engine.Options{TimeLimit: -1}},
		`no algorithm "fast"; use one of auto, greedy, biset, deletion, exact`: {model.New(), engine.Options{Algorithm: "fast"}},
	} {
		_, err := engine.Solve(t.Context(), c.in, c.opt)
		assert.ErrorContains(t, err, want)
	}
}

func TestAStoppedRunGivesAnAnswerOrTheReason(t *testing.T) {
	varied := generated(t, generate.Spec{Kind: "geometric", Nodes: 1500, MaxDemand: 6})
	plain := generated(t, generate.Spec{Kind: "grid", Nodes: 1500, MaxDemand: 4, Plain: true})
	for _, a := range engine.Algorithms(plain) {
		in, answered, refused := varied, 0, 0
		if a.Name == engine.Deletion {
			in = plain
		}
		for _, calls := range []int{0, 1, 2, 4, 8, 16} {
			result, err := engine.Solve(testcases.StopAfter(calls), in, engine.Options{Algorithm: a.Name, Trace: true})
			if err != nil {
				require.ErrorIs(t, err, context.Canceled, a.Name)
				refused++
				continue
			}
			answered++ // and so verified
			require.ElementsMatch(t, result.Held, result.Run.Held(len(result.Run.Steps)-1), a.Name)
		}
		assert.Positive(t, refused, a.Name)
		assert.True(t, answered > 0 || a.Name == engine.Greedy || a.Name == engine.Biset, a.Name)
	}
}

func TestWithNoTimeAutoStillAnswersAndTheGreedySaysWhyNot(t *testing.T) {
	in := generated(t, generate.Spec{Kind: "grid", Nodes: 200, MaxDemand: 4})
	assert.NotEmpty(t, solve(t, in, engine.Options{TimeLimit: time.Nanosecond}).Held)
	_, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: engine.Greedy, TimeLimit: time.Nanosecond})
	assert.ErrorIs(t, err, engine.ErrTimeLimit)
}

func TestAutoTakesReverseDeletionWhereThatIsOptimal(t *testing.T) {
	for plain, want := range map[bool]string{true: engine.Deletion, false: engine.Exact} {
		s := solve(t, generated(t, generate.Spec{Kind: "grid", Nodes: 20, MaxDemand: 3, Plain: plain}), engine.Options{}).Solution
		assert.Equal(t, want, s.Algorithm)
		assert.Equal(t, model.Optimal, s.Status)
	}
}

func TestAProofSaysWhenItHoldsOnlyToATolerance(t *testing.T) {
	in := small(model.SourceLocation, true, 2)
	result := solve(t, in, engine.Options{Trace: true})
	assert.Zero(t, result.Solution.Tolerance)

	in.Nodes[1].Cost, in.Nodes[2].Cost = math.Sqrt2, math.Pi
	result = solve(t, in, engine.Options{Trace: true})
	assert.Equal(t, model.Optimal, result.Solution.Status)
	assert.Positive(t, result.Solution.Tolerance)
	assert.Contains(t, result.Run.Steps[len(result.Run.Steps)-1].Text, "Nothing is cheaper by more than one part in 10⁹.")
}
