package explain_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/explain"
	"wellspring/internal/solver/trace"
	"wellspring/internal/tools/testcases"
)

func runOf(t testing.TB, in *model.Instance, algorithm string) *trace.Run {
	t.Helper()
	result, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: algorithm, Trace: true})
	require.NoError(t, err, in.Name)
	return result.Run
}

// checkFilling checks that a frame shows one new path for each that a demand gains, and returns their number.
func checkFilling(t *testing.T, in *model.Instance, frame trace.Frame, name string) int {
	t.Helper()
	view{in: in, held: frame.Held, assumed: frame.Assumed}.requireFlow(t, frame.Flows, name)
	got := slices.Clone(frame.Before)
	for _, p := range frame.Flows {
		got[p.Demand]++
	}
	for d := range got {
		require.Equal(t, max(frame.Before[d], frame.Received[d]), got[d], name)
	}
	return len(frame.Flows)
}

// checkWhy checks that each demand can be shown the paths that a frame says it has.
func checkWhy(t *testing.T, in *model.Instance, e *explain.Explainer, frame trace.Frame, name string) {
	t.Helper()
	for d, got := range frame.Received {
		why, err := e.Why(t.Context(), frame.Held, frame.Damage, d, frame.Assumed...)
		require.NoError(t, err, name)
		require.Equal(t, got, min(why.Flow, problem.Required(in)[d]), name)
		view{in: in, held: frame.Held, assumed: frame.Assumed}.requireFlow(t, why.Paths, name)
	}
}

func TestEveryStepOfEveryAlgorithmShowsATrueFlow(t *testing.T) {
	random, paths := rand.New(rand.NewPCG(1, 1)), 0
	for name, in := range testcases.Feasible(80) {
		e := explain.New(in)
		for _, a := range engine.Algorithms(in) {
			if a.WhyNot != "" || a.Name == engine.Auto {
				continue
			}
			run, name := runOf(t, in, a.Name), a.Name+" on "+name
			for _, i := range random.Perm(len(run.Steps)) { // as someone who scrubs
				frame, err := e.Step(t.Context(), run, i)
				require.NoError(t, err, name)
				cold, err := explain.New(in).Step(t.Context(), run, i)
				require.NoError(t, err, name)
				require.Equal(t, cold, frame, "%s: what was looked at before does not show", name)
				paths += checkFilling(t, in, frame, name)
				if len(frame.Assumed) == 0 && run.Steps[i].Kind != trace.Pick {
					requireSame(t, testcases.Received(in, run.Held(i)), frame.Received, name)
				}
				require.Equal(t, run.Steps[i].Kind == trace.Keep, len(frame.Short) > 0, name)
				if run.Steps[i].Kind != trace.Pick { // the rings wait for the next step there
					checkWhy(t, in, e, frame, name)
				}
				if i == len(run.Steps)-1 {
					requireSame(t, problem.Required(in), frame.Received, name)
					requireSurvivesJSON(t, frame)
				}
			}
		}
	}
	assert.Greater(t, paths, 1000)
}

// The sentence has the solver's number and the drawing the explainer's.
func TestTheGreedysGainIsTheNumberOfPathsShown(t *testing.T) {
	for name, in := range testcases.Feasible(500, testcases.Location, testcases.OneWayStar, testcases.Star, testcases.AnyEdge) {
		run, e := runOf(t, in, engine.Greedy), explain.New(in)
		for i, step := range run.Steps {
			if step.Kind != trace.Weigh || strings.Contains(run.Title, "several centres") { // those pretend to have no limit
				continue
			}
			frame, err := e.Step(t.Context(), run, i+2)
			require.NoError(t, err)
			require.Len(t, frame.Flows, step.Gains[0].Gain, "%s, step %d", name, i+2)
		}
	}
}

// The first path takes a, c, t, and the second source can get through only by moving it.
func TestPathsAreReroutedAroundANewSource(t *testing.T) {
	in := model.New()
	in.Directed, in.Connectivity = true, model.KappaPrime
	for _, id := range []string{"a", "b", "c", "t", "s", "x", "y"} {
		in.Nodes = append(in.Nodes, model.NewNode(id))
	}
	in.Nodes[3].D = 2
	for _, e := range [][2]int{{0, 2}, {2, 3}, {4, 1}, {1, 2}, {0, 5}, {5, 6}, {6, 3}} {
		in.Edges = append(in.Edges, model.Edge{From: e[0], To: e[1], Count: 1})
	}
	routes := func(sources ...int) (nodes [][]int) {
		var held []problem.Buy
		for _, v := range sources {
			held = append(held, problem.Buy{Item: problem.NodeItem(v), Count: 1})
		}
		why, err := explain.New(in).Why(t.Context(), held, problem.Damage{}, 3)
		require.NoError(t, err)
		for _, p := range why.Paths {
			nodes = append(nodes, p.Nodes)
		}
		return nodes
	}
	assert.Equal(t, [][]int{{0, 2, 3}}, routes(0))
	assert.ElementsMatch(t, [][]int{{4, 1, 2, 3}, {0, 5, 6, 3}}, routes(0, 4))
}

func TestAnInfeasibleRunEndsOnItsCuts(t *testing.T) {
	for name, in := range testcases.Each(150) {
		all := view{in: in, held: testcases.Everything(in)}
		if testcases.Missing(in, all.held) == 0 {
			continue
		}
		run, e := runOf(t, in, engine.Auto), explain.New(in)
		frame, err := e.Step(t.Context(), run, len(run.Steps)-1)
		require.NoError(t, err)
		requireSame(t, lower(all.received(), problem.Required(in)), frame.Short, name)
		require.Len(t, frame.Cuts, len(frame.Short), name)
		for _, cut := range frame.Cuts {
			all.requireCut(t, cut, name)
			why, err := e.Impossible(t.Context(), cut.Demand)
			require.NoError(t, err)
			require.Equal(t, &cut, why.Cut, name)
			require.Less(t, why.Flow, problem.Required(in)[cut.Demand], name)
		}
	}
}

func TestALargeStepShowsASampleAndCanBeStopped(t *testing.T) {
	in, err := generate.New(generate.Spec{Kind: "geometric", Nodes: 1000, MaxDemand: 3})
	require.NoError(t, err)
	run, e := runOf(t, in, engine.Greedy), explain.New(in)
	first := slices.IndexFunc(run.Steps, func(s trace.Step) bool { return s.Kind == trace.Flow })
	_, err = e.Step(testcases.StopAfter(3), run, first)
	require.ErrorIs(t, err, context.Canceled)
	frame, err := e.Step(t.Context(), run, first)
	require.NoError(t, err)
	assert.Len(t, frame.Flows, 120)
	view{in: in, held: frame.Held}.requireFlow(t, frame.Flows, in.Name)
	_, err = e.Step(t.Context(), run, len(run.Steps))
	assert.ErrorContains(t, err, "the run has no step")
}

func BenchmarkStep(b *testing.B) {
	in, err := generate.New(generate.Spec{Kind: "random", Nodes: 4000, MaxDemand: 4})
	require.NoError(b, err)
	run, e := runOf(b, in, engine.Greedy), explain.New(in)
	for i := 0; b.Loop(); i++ {
		_, err := e.Step(b.Context(), run, i%len(run.Steps))
		require.NoError(b, err)
	}
}
