package engine

import (
	"fmt"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/trace"
)

// tellImpossible is the run that shows why an instance has no answer.
func tellImpossible(job *algo.Job, first impossible, count int) *trace.Run {
	in := job.Net.Instance
	all, even := "buy every candidate edge", "every candidate bought"
	if in.Problem == model.SourceLocation {
		all, even = "choose every possible source", "every possible source chosen"
	}
	job.Tracer.Begin("Is there an answer at all?",
		[]string{all, "find the most paths that each demand can get", "if one is still short, show the cut that stops it"},
		fmt.Sprintf("%s First, see whether that is possible at all: %s.", algo.Wants(job.Net), all))

	text := fmt.Sprintf("There is no answer. Even with %s, %s gets %s", even, words.DemandName(in, first.Index), words.Shortfall(first.flow, first.Need))
	if first.flow > 0 {
		text += ": every path must use " + bottlenecks(in, first.cut)
	}
	text += "."
	if count > 1 {
		text += fmt.Sprintf(" %s impossible too.", words.Are(count-1, "other demand"))
	}
	run := job.Tracer.Finish(nil, text)
	run.Steps[len(run.Steps)-1].Regions = []problem.Biset{first.cut.Biset}
	return run
}

// bottlenecks names what a cut is made of.
func bottlenecks(in *model.Instance, c *cut) string {
	at := in.Index()
	var parts []string
	for _, v := range c.Boundary {
		parts = append(parts, fmt.Sprintf("%s (capacity %d)", words.Node(in, v), in.Capacity(v)))
	}
	for _, e := range c.Edges {
		parts = append(parts, words.Buys(in, []problem.Buy{{Item: problem.EdgeItem(problem.None, at[e.From], at[e.To]), Count: e.Count}}))
	}
	for _, id := range c.Supplies {
		parts = append(parts, fmt.Sprintf("the supply of %s (%d)", words.Node(in, at[id]), in.Supply(at[id])))
	}
	list := words.List(len(parts), func(i int) string { return parts[i] })
	if len(parts) > 1 {
		return "one of " + list
	}
	return list
}
