package deletion

import (
	"fmt"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/trace"
)

// The lines of the pseudo-code that steps point at.
const lineAll, lineDrop, lineKeep = 1, 3, 4

// story tells a run in steps and sentences. It does nothing when the run is not traced.
type story struct {
	tracer *algo.Tracer
	net    *network.Network
}

func (s story) begin(r rule) {
	if !s.tracer.On() {
		return
	}
	thing, all := "edge", "buy every candidate edge"
	if s.net.Instance.Problem == model.SourceLocation {
		thing, all = "source", "choose every possible source"
	}
	same, first := "demand", "dearest first"
	if r.byDemand {
		same, first = "cost", "smallest demand first"
	}
	s.tracer.Begin("Reverse deletion", []string{
		"require that all nodes have the same " + same,
		all,
		fmt.Sprintf("for each %s, %s:", thing, first),
		"  if every demand is met without it, drop it",
		"  otherwise keep it",
		"return what is left",
	}, fmt.Sprintf("%s Every node has the same %s. Here that makes it optimal to take everything and then drop what is not needed, %s (%s).",
		algo.Wants(s.net), same, first, r.credit))
	s.tracer.Add(trace.Step{
		Kind: trace.Pick, Line: lineAll, Buys: s.net.Offers,
		Text: fmt.Sprintf("To begin with, %s. That costs %s and meets every demand.", all, words.Number(s.net.Cost(s.net.Everything()))),
	})
}

// decide tells of an item of which some copies were kept, and whose node gets some paths without any.
func (s story) decide(i, kept int, own network.Demand, got int) {
	if !s.tracer.On() {
		return
	}
	in, item := s.net.Instance, s.net.Items[i]
	name, dropped := words.Name(in, item.Item), item.Upper-kept
	step := trace.Step{Kind: trace.Drop, Line: lineDrop, Focus: []problem.Item{item.Item}}
	if dropped > 0 {
		step.Buys = []problem.Buy{{Item: item.Item, Count: -dropped}}
	}
	who := "it"
	if item.Node == problem.None && own.Need > 0 {
		who = words.DemandName(in, own.Index)
	}
	try := fmt.Sprintf("Try without %s, which costs %s:", name, words.Number(item.Cost))
	if item.Upper > 1 {
		try = fmt.Sprintf("Try without the %d copies of %s, which cost %s each:", item.Upper, name, words.Number(item.Cost))
	}
	saves, need := words.Number(float64(dropped)*item.Cost), words.Count(own.Need, "path")
	them := "it"
	if item.Upper > 1 {
		them = "them"
	}
	switch {
	case own.Need == 0:
		step.Text = fmt.Sprintf("%s it asks for nothing, and nobody else needs it. Drop it and save %s.", try, saves)
	case kept == 0:
		step.Text = fmt.Sprintf("%s %s still gets its %s, and so does everyone else. Drop %s and save %s.", try, who, need, them, saves)
	case dropped == 0:
		step.Kind, step.Line = trace.Keep, lineKeep
		step.Text = fmt.Sprintf("%s %s would get %s. Keep %s.", try, who, words.Shortfall(got, own.Need), them)
	default:
		step.Text = fmt.Sprintf("%s %s would get %s. Keep %d of the %d copies and save %s.",
			try, who, words.Shortfall(got, own.Need), kept, item.Upper, saves)
	}
	s.tracer.Add(step)
}
