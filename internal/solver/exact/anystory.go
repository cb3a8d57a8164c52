package exact

import (
	"fmt"
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/exact/partition"
	"wellspring/internal/solver/trace"
)

// Where any edge may be added, the pseudo-code opens otherwise.
const (
	lineDirect = iota
	lineHub
	linePair
)

func (c *connector) tellStart() {
	if !c.job.Tracer.On() {
		return
	}
	lines := code()
	lines[lineDirect] = "best ← an edge for each path that a demand lacks, in turn"
	lines[lineHub] = "lower bound ← edges to join the pieces, or half of the fewest to an outside hub"
	lines[linePair] = "join the hub's neighbours in pairs; keep that as best if it is cheaper"
	c.job.Tracer.Begin(title, lines, algo.Wants(c.job.Net)+
		" Any edge may be added. Find the fewest that will do, and prove that fewer do not.")
}

func (c *connector) tellHeld(kind trace.Kind, line int, format string) {
	if t := c.job.Tracer; t.On() {
		t.Add(trace.Step{
			Kind: kind, Line: line, Buys: t.Change(c.held),
			Text: fmt.Sprintf(format, words.Buys(c.in, c.held), words.Count(int(c.heldCost), "edge")),
		})
	}
}

func (c *connector) tellDirect() {
	c.tellHeld(trace.Pick, lineDirect, "A quick first answer joins the ends of short demands directly. It takes %s: %s in all.")
}

func (c *connector) tellPaired() {
	c.tellHeld(trace.Better, linePair,
		"Pairing the nodes that a hub outside the network would have to join, and mending what that leaves short, gives %s: %s in all.")
}

func (c *connector) tellRings() {
	c.tellHeld(trace.Better, linePair, "Leading a ring through the ends of the demands, and dropping what is spare, gives %s: %s in all.")
}

func (c *connector) tellPieces(bound partition.Bound) {
	if !c.job.Tracer.On() {
		return
	}
	step, network := trace.Step{Kind: trace.Bound, Line: lineHub}, "The network"
	if len(bound.Removed) > 0 {
		network = fmt.Sprintf("Only some of the paths can pass through %s. The rest of the network", words.Nodes(c.in, bound.Removed))
	}
	for _, v := range bound.Removed {
		step.Focus = append(step.Focus, problem.NodeItem(v))
	}
	step.Text = fmt.Sprintf("%s is in %s, and the demands between them take at least %s.",
		network, words.Count(bound.Groups, "piece"), words.Count(bound.Edges, "new edge"))
	c.job.Tracer.Add(step)
}

func (c *connector) tellEnds(ends hubEnds, joins int) {
	if !c.job.Tracer.On() {
		return
	}
	step := trace.Step{Kind: trace.Bound, Line: lineHub}
	if joins > 0 {
		step.Text = fmt.Sprintf("It takes %s just to join the pieces of the network in which no demand is above 1. ", words.Count(joins, "edge"))
	}
	nodes := slices.Compact(slices.Sorted(slices.Values(slices.Concat(ends.tails, ends.heads))))
	for _, v := range nodes {
		step.Focus = append(step.Focus, problem.NodeItem(v))
	}
	edges, why := words.Count(len(ends.tails)+len(ends.heads), "edge"), "A real edge stands in for two of them"
	if c.in.Directed {
		edges, why = fmt.Sprintf("%s to it and %d from it", words.Count(len(ends.tails), "edge"), len(ends.heads)), "A real edge stands in for one of each"
	}
	if ends.fewest {
		edges += ", and no fewer"
	}
	if len(nodes) > 0 {
		step.Text += fmt.Sprintf("A hub outside the network could make up what is lacking with %s, at %s. %s. ", edges, words.Nodes(c.in, nodes), why)
	}
	step.Text += fmt.Sprintf("So no answer has fewer than %s.", words.Count(int(c.lowest), "edge"))
	c.job.Tracer.Add(step)
}
