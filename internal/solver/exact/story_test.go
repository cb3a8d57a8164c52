package exact_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/trace"
	"wellspring/internal/tools/testcases"
)

func traced(t *testing.T, in *model.Instance) (algo.Answer, *trace.Run) {
	t.Helper()
	job := newJob(in)
	job.Tracer = algo.NewTracer(in)
	answer, _ := solve(t.Context(), t, job)
	return answer, job.Tracer.Finish(answer.Held, "Done.")
}

func TestTracesReplayToTheSameAnswer(t *testing.T) {
	instances := []*model.Instance{setCover(t, 2, 60), unlinked(t), anyEdge(t, 30)}
	for _, in := range testcases.Each(200) {
		if testcases.Missing(in, testcases.Everything(in)) == 0 {
			instances = append(instances, in)
		}
	}
	kinds := map[trace.Kind]bool{}
	for _, in := range instances {
		silent, _ := solve(t.Context(), t, newJob(in))
		answer, run := traced(t, in)
		require.Equal(t, silent, answer, in.Name)
		require.ElementsMatch(t, answer.Held, run.Held(len(run.Steps)-1), in.Name)
		for i, step := range run.Steps {
			kinds[step.Kind] = true
			require.Less(t, step.Line, len(run.Code), in.Name)
			require.NotContains(t, step.Text, "%", in.Name)
			require.InDelta(t, problem.Cost(in, run.Held(i)), step.Cost, 1e-9, in.Name)
			if step.Kind == trace.Drop || step.Kind == trace.Better {
				requireAnswer(t, in, run.Held(i))
			}
		}
	}
	assert.Len(t, kinds, 8, "all but Weigh, Flow and Keep")
}

func TestTheStoryOfASmallCover(t *testing.T) {
	in := model.New()
	in.Directed = true
	for _, id := range []string{"x", "y", "z", "A", "B", "C"} {
		in.Nodes = append(in.Nodes, model.NewNode(id))
	}
	for v := range 3 {
		in.Nodes[v].D, in.Nodes[v].Force, in.Nodes[3+v].Cost = 1, model.ForceOut, float64(2+v)
		in.Edges = append(in.Edges, model.Edge{From: 3 + v, To: v, Count: 1}, model.Edge{From: 3 + (v+1)%3, To: v, Count: 1})
	}
	_, run := traced(t, in)
	var told []string
	for _, step := range run.Steps {
		told = append(told, fmt.Sprintf("%d %s", step.Line, step.Text))
	}
	assert.Equal(t, []string{
		"0 Find the cheapest way to meet 3 demands, with 3 sources to choose from, and prove that nothing cheaper does.",
		"0 x asks for 1 path, but no path can enter the region of x, A and B. Every answer must widen this cut.",
		"1 The cheapest further path takes A.",
		"0 y asks for 1 path, but no path can enter the region of y, B and C. Every answer must widen this cut.",
		"1 The cheapest further path takes B.",
		"1 Every demand is met: this quick first answer costs 5.",
		"4 Done.",
	}, told)
}
