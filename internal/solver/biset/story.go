package biset

import (
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/trace"
)

// The lines of the pseudo-code that steps point at.
const (
	lineRound = iota + 1
	lineBisets
	lineDegree
	lineHit
	lineBuy
	lineFlow
)

const (
	fewBisets   = 24  // up to this many, each node of the transversal gets a step
	manyRounds  = 12  // past this many, rounds with nothing to do are not told
	gainsShown  = 120 // in one step
	regionsRoom = 200_000
)

// story tells a run in steps and sentences. It does nothing when the run is not traced.
type story struct {
	tracer *algo.Tracer
	net    *network.Network
	in     *model.Instance
	drawn  int             // nodes in all regions so far, up to regionsRoom
	chosen []int           // the transversal so far
	round  []problem.Biset // the bisets that it must hit

	defined bool // whether the terms have been explained
	entered bool // whether the centre's cost has been told
}

func (s *story) locating() bool { return s.in.Problem == model.SourceLocation }

func (s *story) begin() {
	if !s.tracer.On() {
		return
	}
	code := []string{
		"all candidates meet at the centre; k is the largest demand",
		"for ℓ = 1 to k, for the demands short by k − ℓ + 1:",
		"  find the minimal tight bisets that avoid the centre",
		"  no node lies inside many of them (Theorem 6)",
		"  hit every inner part greedily with cheap nodes",
		"  buy the cheapest edge from the centre to each of those",
		"  now each of these demands has one more path",
		"return the edges bought",
	}
	text := algo.Wants(s.net)
	if s.locating() {
		code[0], code[lineBuy] = "add a root s as the centre; k is the largest demand", "  make each of those nodes a source"
		code[len(code)-1] = "return the sources"
		text += " Imagine a root that feeds every source (Observation 2)."
	} else if len(s.net.Offers) > 0 {
		text += fmt.Sprintf(" All candidate edges meet at %s.", words.Node(s.in, s.net.Centre))
	}
	if s.net.K > 0 {
		text += fmt.Sprintf(" The largest demand is k = %d, so the work takes %s: each gives one more path to those that lack the most.",
			s.net.K, words.Count(s.net.K, "round"))
	}
	s.tracer.Begin("Biset algorithm (Theorems 3 to 5)", code, text)
}

func (s *story) phase(l int, short []network.Demand) {
	s.chosen = nil
	if !s.tracer.On() || len(short) == 0 && s.net.K > manyRounds {
		return
	}
	var demands []int
	for _, d := range short {
		demands = append(demands, d.Index)
	}
	slices.Sort(demands)
	demands = slices.Compact(demands)
	lack := words.Count(s.net.K-l+1, "path")
	text := fmt.Sprintf("Round %d of %d: no demand is short by %s, so there is nothing to do.", l, s.net.K, lack)
	if len(demands) > 0 {
		text = fmt.Sprintf("Round %d of %d gives one more path to each demand that is short by %s: %s.", l, s.net.K, lack,
			words.List(len(demands), func(i int) string { return words.DemandName(s.in, demands[i]) }))
	}
	step := trace.Step{Kind: trace.Phase, Line: lineRound, Text: text}
	if s.locating() && len(demands) <= gainsShown {
		step.Focus = nodeItems(demands)
	}
	s.tracer.Add(step)
}

// regions returns as many of some regions as the run still has room for.
func (s *story) regions(all []problem.Biset) []problem.Biset {
	for i, r := range all {
		s.drawn += len(r.Inner) + len(r.Boundary)
		if s.drawn > regionsRoom {
			return all[:i]
		}
	}
	return all
}

func (s *story) bisets(h *hypergraph, rooted bool) {
	if !s.tracer.On() {
		return
	}
	s.round = h.bisets
	gamma := h.gamma()
	text := fmt.Sprintf("%s tight and minimal: %s.",
		words.Are(len(h.bisets), "biset"), words.List(len(h.bisets), func(i int) string { return trace.Mark(i+1) + " " + s.describe(h.bisets[i]) }))
	if !s.defined {
		s.defined = true
		text = "A biset is a group of nodes, its inner part, with a boundary (dashed) around it. It is tight if it holds one of these " +
			"demands back because every way in is used up, and minimal if no other tight one lies within it. " + text
	}
	s.tracer.Add(trace.Step{Kind: trace.Regions, Line: lineBisets, Text: text, Regions: s.regions(h.bisets)})

	step := trace.Step{Kind: trace.Regions, Line: lineDegree, Regions: s.regions(h.bisets)}
	step.Text = "No node lies in two inner parts, so as a hypergraph they have degree 1."
	if h.degree > 1 {
		step.Text = fmt.Sprintf("%s lies in %d inner parts, %s, and no node in more, so as a hypergraph they have degree %d.",
			words.Node(s.in, h.busiest), h.degree, marks(h.openKeys(h.busiest)), h.degree)
		step.Focus = []problem.Item{problem.NodeItem(h.busiest)}
	}
	formula := "(4γ + 1)²"
	if rooted {
		formula = "2γ + 1"
	}
	step.Text += fmt.Sprintf(" The largest boundary has γ = %s, so Theorem 6 allows a degree of at most %s = %d.",
		words.Count(gamma, "node"), formula, degreeBound(gamma, rooted))
	s.tracer.Add(step)
}

func (s *story) describe(x problem.Biset) string {
	inner := words.Set(s.in, x.Inner)
	if len(x.Boundary) == 0 {
		return inner
	}
	return inner + " (boundary: " + words.Nodes(s.in, x.Boundary) + ")"
}

// marks names some bisets by their keys.
func marks(keys []int) string {
	return words.List(len(keys), func(i int) string { return trace.Mark(keys[i]) })
}

// hit tells of the next node of the transversal.
func (s *story) hit(h *hypergraph, bids algo.Bids) {
	if !s.tracer.On() {
		return
	}
	pick := bids[0]
	s.chosen = append(s.chosen, pick.Item)
	if len(h.bisets) > fewBisets {
		return
	}
	current := slices.Clone(bids)
	for i := range current {
		current[i].Gain = h.hits(current[i].Item)
	}
	current.Init()
	step := trace.Step{Kind: trace.Weigh, Line: lineHit, Focus: nodeItems(s.chosen)}
	open := h.openKeys(problem.None)
	for _, key := range open {
		step.Regions = append(step.Regions, h.bisets[key-1])
	}
	step.Regions = s.regions(step.Regions)
	step.Keys = open[:len(step.Regions)]
	for len(current) > 0 && current[0].Gain > 0 && len(step.Gains) < gainsShown {
		b := current.Pop()
		step.Gains = append(step.Gains, trace.Gain{Item: problem.NodeItem(b.Item), Gain: b.Gain, Cost: b.Cost})
	}
	name, price := words.Node(s.in, pick.Item), "it costs "+words.Number(pick.Cost)
	if !s.locating() && !problem.PaysForNodes(s.in) {
		price = "an edge to it costs " + words.Number(pick.Cost)
	}
	step.Text = fmt.Sprintf("%d inner parts have no chosen node yet. %s lies in %d of them, %s, and %s. No node does better per unit of cost, so choose it.",
		h.unhit, name, pick.Gain, marks(h.openKeys(pick.Item)), price)
	if h.unhit == 1 {
		step.Text = fmt.Sprintf("1 inner part, %s, has no chosen node yet. %s lies in it, and %s. No node there is cheaper, so choose it.",
			marks(open), name, price)
	}
	s.tracer.Add(step)
}

func nodeItems(nodes []int) []problem.Item {
	var items []problem.Item
	for _, v := range nodes {
		items = append(items, problem.NodeItem(v))
	}
	return items
}

func (s *story) buy(l int, r result) {
	if !s.tracer.On() {
		return
	}
	text := fmt.Sprintf("%s is a transversal: it meets every inner part. ", words.Set(s.in, s.chosen))
	switch cost := words.Number(r.cost); {
	case !s.locating():
		text += fmt.Sprintf("Buy %s, at a cost of %s.", words.Buys(s.in, r.bought), cost)
	case len(s.chosen) == 1:
		text += fmt.Sprintf("Make its node a source, at a cost of %s.", cost)
	default:
		text += fmt.Sprintf("Make its nodes sources, at a cost of %s in all.", cost)
	}
	if s.net.Entry > 0 && !s.entered {
		s.entered = true
		text += fmt.Sprintf(" The centre is now touched too, and costs %s.", words.Number(s.net.Entry))
	}
	s.tracer.Add(trace.Step{Kind: trace.Pick, Line: lineBuy, Text: text, Buys: r.bought, Focus: nodeItems(s.chosen), Regions: s.regions(s.round)})

	text = "Every tight biset has a new way in, so each of this round's demands gets one more path. "
	if lack := s.net.K - l; lack > 0 {
		text += fmt.Sprintf("None is short by more than %d now.", lack)
	} else {
		text += "None is short now."
	}
	s.tracer.Add(trace.Step{Kind: trace.Flow, Line: lineFlow, Text: text})
}
