package exact

import (
	"fmt"

	"wellspring/internal/algo"
	"wellspring/internal/algo/exact/cover"
	"wellspring/internal/algo/exact/cuts"
	"wellspring/internal/network"
	"wellspring/internal/trace"
)

const title = "Exact: cuts, bounds and branching"

// The lines of the pseudo-code.
const (
	lineFirst = iota + 1
	linePrune
	_
	lineReduce
	lineBranch
	lineBound
	lineCuts
	lineMend
)

func code(rounds bool) []string {
	reduce := "  take what the cuts force, drop what is beaten, split into parts"
	if !rounds {
		reduce = "  start from the cuts that buying nothing leaves short"
	}
	return []string{
		"every cut that is short must be made up by what is bought",
		"best ← cheapest paths for each demand in turn",
		"drop from best whatever is spare, dearest first",
		"while the lower bound is below the cost of best:",
		reduce,
		"  make up the known cuts in fractions; branch on a fraction",
		"  lower bound ← the least that the known cuts cost",
		"  find the cuts that this purchase leaves short",
		"  mend the purchase; keep it as best if it is cheaper",
		"return best, with the lower bound as its proof",
	}
}

const (
	forksTold   = 4  // branchings told in one search
	regionsTold = 12 // cuts shown in one step
)

// story tells the steps of a run. Each method does nothing unless a step is wanted.
type story struct{ *solver }

func (s story) on() bool { return s.job.Tracer.On() }

// tell adds a step, after which x is held, unless x is nil.
func (s story) tell(step trace.Step, x network.Purchase, format string, args ...any) {
	if x != nil {
		step.Buys = s.job.Tracer.Change(s.net.Held(x))
	}
	step.Text = fmt.Sprintf(format, args...)
	s.job.Tracer.Add(step)
}

func (s story) money(units float64) string { return algo.Number(s.total(units)) }

// noun is what the items are.
func (s story) noun() string {
	switch {
	case network.PaysForNodes(s.net.Instance):
		return "node"
	case len(s.net.Items) > 0 && s.net.Items[0].Node == trace.None:
		return "edge"
	}
	return "source"
}

func (s story) begin() {
	if s.on() {
		s.job.Tracer.Begin(title, code(local(s.net)), fmt.Sprintf(
			"Find the cheapest way to meet %s, with %s to choose from, and prove that nothing cheaper does.",
			algo.Count(len(s.net.Demands), "demand"), algo.Count(len(s.net.Items), s.noun())))
	}
}

func (s story) answered() {
	if s.on() {
		s.tell(trace.Step{Kind: trace.Pick, Line: lineFirst}, s.best,
			"A quick first answer takes %s, and costs %s.", algo.Buys(s.net.Instance, s.held), algo.Number(s.heldCost))
	}
}

func (s story) pruned() {
	if !s.on() {
		return
	}
	if spare := s.job.Tracer.Change(s.held); len(spare) > 0 {
		s.tell(trace.Step{Kind: trace.Drop, Line: linePrune}, s.best,
			"Every demand is still met without %s, so the cost is now %s.", algo.Buys(s.net.Instance, spare), algo.Number(s.heldCost))
	}
}

func (s story) bettered() {
	if s.on() {
		s.tell(trace.Step{Kind: trace.Better, Line: lineMend}, s.best, "The best answer is now %s, at a cost of %s. The lower bound is %s.",
			algo.Buys(s.net.Instance, s.held), algo.Number(s.heldCost), s.money(s.bound))
	}
}

func (s story) reduced(r cover.Reduction) {
	if !s.on() {
		return
	}
	var taken []trace.Item
	for item, copies := range r.Taken {
		if copies > 0 {
			taken = append(taken, s.net.Items[item].Item)
		}
	}
	beaten := ""
	if r.Beaten > 0 {
		beaten = fmt.Sprintf("Set aside %s that others match for no more. ", algo.Count(r.Beaten, s.noun()))
	}
	forced := "The cuts force nothing"
	if len(taken) > 0 {
		forced = "The cuts force " + algo.List(len(taken), func(i int) string { return algo.Name(s.net.Instance, taken[i]) })
	}
	rest := "no choice is left"
	switch last := len(r.Parts) - 1; {
	case last == 0:
		rest = "a choice among " + algo.Count(len(r.Parts[0].Columns), s.noun()) + " is left"
	case last > 0:
		rest = fmt.Sprintf("the rest falls into %d independent parts of at most %s", last+1, algo.Count(len(r.Parts[last].Columns), s.noun()))
	}
	s.tell(trace.Step{Kind: trace.Phase, Line: lineReduce, Focus: taken}, nil,
		"With %s known: %s%s, and %s.", algo.Count(len(s.program.Rows), "short cut"), beaten, forced, rest)
}

func (s story) forked(f fork) {
	if !s.on() {
		return
	}
	item := s.net.Items[f.item]
	name, sides := algo.Name(s.net.Instance, item.Item), "with it and without it"
	if copies, _ := cover.Floor(f.value); item.Most > 1 {
		sides = fmt.Sprintf("at most %d of it and at least %d", copies, copies+1)
	}
	s.tell(trace.Step{Kind: trace.Weigh, Line: lineBranch, Focus: []trace.Item{item.Item}}, nil,
		"In fractions the cheapest purchase takes %s of %s, so the search branches: %s.", algo.Ratio(f.value), name, sides)
}

// relaxed tells of the purchase that a round has found for the known cuts.
func (s story) relaxed(x network.Purchase, parts []part, closed bool) {
	if !s.on() {
		return
	}
	branchings, told := 0, 0
	for _, p := range parts {
		branchings += p.branchings
		for _, f := range p.forks[:min(len(p.forks), forksTold-told)] {
			s.forked(f)
			told++
		}
	}
	after := ""
	if branchings > 0 {
		after = ", after " + algo.Count(branchings, "branching") + ","
	}
	step := trace.Step{Kind: trace.Bound, Line: lineBound}
	switch {
	case s.proven:
		s.tell(step, s.best, "Making up the known cuts%s costs at least %s. The best answer costs just that.", after, s.money(s.bound))
	case closed:
		s.tell(step, x, "This is the cheapest way%s to make up the known cuts. Every answer must do that, so none costs less than %s.", after, s.money(s.bound))
	default:
		s.tell(step, x, "This makes up the known cuts for %s. The search%s shows that no answer costs less than %s.",
			s.money(s.program.Price(x)), after, s.money(s.bound))
	}
}

func (s story) regionsWanted() int {
	if s.on() {
		return regionsTold
	}
	return 0
}

func (s story) violated(v cuts.Verdict) {
	if !s.on() || !v.Met && len(v.Rows) == 0 {
		return
	}
	step := trace.Step{Kind: trace.Regions, Line: lineCuts, Regions: v.Regions}
	if v.Met {
		step.Kind = trace.Phase
		s.tell(step, nil, "It leaves no cut short, so it meets every demand.")
		return
	}
	shown := ""
	if len(v.Regions) < len(v.Rows) {
		shown = fmt.Sprintf(" (%d are shown)", len(v.Regions))
	}
	s.tell(step, nil, "It leaves %s short%s. What is bought must bring %s into the region of %s, from a choice of %s.",
		algo.Count(len(v.Rows), "cut"), shown, algo.Count(v.Rows[0].Need, "path"),
		algo.Nodes(s.net.Instance, v.Regions[0].Inner), algo.Count(len(v.Rows[0].Terms), s.noun()))
}

func (s story) emptied() {
	if s.on() {
		s.tell(trace.Step{Kind: trace.Phase, Line: lineReduce}, s.net.Nothing(),
			"To find a lower bound, put that answer aside and look at the network with nothing more bought.")
	}
}

// bounded tells that the bound of the one search has risen, with the help of some new rows.
func (s story) bounded(rows int) {
	if !s.on() {
		return
	}
	how := "The known cuts"
	if rows > 0 {
		how = "With " + algo.Count(rows, "more cut") + " found short, the known cuts"
	}
	s.tell(trace.Step{Kind: trace.Bound, Line: lineBound}, s.best,
		"%s cannot be made up for less than %s. The best answer so far costs %s.", how, s.money(s.bound), s.money(s.cost))
}

func (s story) searched(branchings int, closed bool) {
	if s.on() && closed && branchings > 0 {
		s.tell(trace.Step{Kind: trace.Bound, Line: lineBound}, s.best,
			"After %s, no branch is left that could cost less than %s.", algo.Count(branchings, "branching"), s.money(s.cost))
	}
}
