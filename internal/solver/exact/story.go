package exact

import (
	"fmt"

	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/cuts"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/trace"
)

const title = "Exact: cuts, bounds and branching"

// The lines of the pseudo-code.
const (
	lineShort = iota
	lineBuy
	linePrune
	_
	lineReduce
	lineBranch
	lineBound
	lineCuts
	lineMend
)

func code(rounds bool) []string {
	reduce := "  take what the known cuts force, drop what is beaten, split into parts"
	if !rounds {
		reduce = "  start from the cuts that are too narrow with nothing bought"
	}
	return []string{
		"for each demand, while some cut is too narrow for it:",
		"  buy the cheapest further path across that cut",
		"best ← what was bought, less whatever is spare",
		"while the lower bound is below the cost of best:",
		reduce,
		"  widen the known cuts with fractions of items; branch on a fraction",
		"  lower bound ← the least that it costs to widen the known cuts",
		"  find the cuts that this purchase leaves too narrow",
		"  mend the purchase; keep it as best if it is cheaper",
		"return best, with the lower bound as its proof",
	}
}

const (
	pathsTold      = 24 // of those bought for the first answer
	branchingsTold = 4  // branchings told in one search
	regionsTold    = 12 // cuts shown in one step
)

// story tells the steps of a run. Each method does nothing unless a step is wanted.
type story struct{ *solver }

func (s story) on() bool { return s.job.Tracer.On() }

// tell adds a step, after which x is held, unless x is nil.
func (s story) tell(step trace.Step, x network.Purchase, format string, args ...any) {
	if x != nil {
		step.Buys = s.change(x)
	}
	step.Text = fmt.Sprintf(format, args...)
	s.job.Tracer.Add(step)
}

// change returns the buys that lead from the last step to x.
func (s story) change(x network.Purchase) []problem.Buy { return s.job.Tracer.Change(s.net.Held(x)) }

func (s story) money(units float64) string { return words.Number(s.total(units)) }

// least writes the lower bound.
func (s story) least() string {
	if s.integral || s.proven {
		return s.money(s.bound)
	}
	return words.Bound(s.lowest)
}

// noun is what the items are.
func (s story) noun() string {
	switch {
	case problem.PaysForNodes(s.net.Instance):
		return "node"
	case len(s.net.Items) > 0 && s.net.Items[0].Node == problem.None:
		return "edge"
	}
	return "source"
}

func (s story) begin() {
	if s.on() {
		s.job.Tracer.Begin(title, code(local(s.net)), fmt.Sprintf(
			"Find the cheapest way to meet %s, with %s to choose from, and prove that nothing cheaper does.",
			words.Count(len(s.net.Demands), "demand"), words.Count(len(s.net.Items), s.noun())))
	}
}

// onPath returns what tells of the first few paths that are bought, or nil.
func (s story) onPath() func(cuts.Shortage) {
	if !s.on() {
		return nil
	}
	in, told := s.net.Instance, 0
	return func(short cuts.Shortage) {
		through, cross := "no path", "enter"
		if short.Outward {
			cross = "leave"
		}
		if short.Through > 0 {
			through = "only " + words.Count(short.Through, "path")
		}
		s.tell(trace.Step{Kind: trace.Regions, Line: lineShort, Regions: []problem.Biset{short.Region}}, nil,
			"%s asks for %s, but %s can %s the region of %s. Every answer must widen this cut.",
			words.DemandName(in, short.Demand), words.Count(short.Need, "path"), through, cross, words.Nodes(in, short.Region.Inner))
		bought := s.change(s.oracle.Purchase())
		s.tell(trace.Step{Kind: trace.Pick, Line: lineBuy, Buys: bought}, nil, "The cheapest further path takes %s.", words.Buys(in, bought))
		told++
		if told == pathsTold {
			s.oracle.OnPath = nil
		}
	}
}

func (s story) answered() {
	if !s.on() {
		return
	}
	step, rest := trace.Step{Kind: trace.Phase, Line: lineBuy, Buys: s.job.Tracer.Change(s.held)}, ""
	if len(step.Buys) > 0 {
		step.Kind, rest = trace.Pick, fmt.Sprintf("Going on in this way takes %s. ", words.Buys(s.net.Instance, step.Buys))
	}
	s.tell(step, nil, "%sEvery demand is met: this quick first answer costs %s.", rest, words.Number(s.heldCost))
}

func (s story) pruned() {
	if !s.on() {
		return
	}
	if spare := s.job.Tracer.Change(s.held); len(spare) > 0 {
		s.tell(trace.Step{Kind: trace.Drop, Line: linePrune, Buys: spare}, nil,
			"Every demand is still met without %s, so the cost is now %s.", words.Buys(s.net.Instance, spare), words.Number(s.heldCost))
	}
}

func (s story) improved() {
	if s.on() {
		s.tell(trace.Step{Kind: trace.Better, Line: lineMend}, s.incumbent, "The best answer is now %s, at a cost of %s. The lower bound is %s.",
			words.Buys(s.net.Instance, s.held), words.Number(s.heldCost), s.least())
	}
}

func (s story) presolved(r cover.Presolved) {
	if !s.on() {
		return
	}
	var taken []problem.Item
	for item, copies := range r.Fixed {
		if copies > 0 {
			taken = append(taken, s.net.Items[item].Item)
		}
	}
	dominated := ""
	if r.Dominated > 0 {
		dominated = fmt.Sprintf(" %s set aside, since others do as much for no more.", words.Are(r.Dominated, s.noun()))
	}
	forced := "Nothing is forced"
	if len(taken) > 0 {
		forced = "One cheapest way to widen them takes " + words.List(len(taken), func(i int) string { return words.Name(s.net.Instance, taken[i]) })
	}
	rest := "no choice is left"
	switch last := len(r.Components) - 1; {
	case last == 0:
		rest = "a choice among " + words.Count(len(r.Components[0].Columns), s.noun()) + " is left"
	case last > 0:
		rest = fmt.Sprintf("the rest falls into %d independent parts of at most %s", last+1, words.Count(len(r.Components[last].Columns), s.noun()))
	}
	s.tell(trace.Step{Kind: trace.Phase, Line: lineReduce, Focus: taken}, nil,
		"Every answer must widen the %s found so far.%s %s; %s.", words.Count(len(s.program.Rows), "cut"), dominated, forced, rest)
}

// branching returns what tells of the first few branchings of one search, given the item that each column buys.
func (s story) branching(itemOf func(column int) (item int, ok bool)) func(column int, value float64) {
	told := 0
	return func(column int, value float64) {
		if item, ok := itemOf(column); ok && told < branchingsTold {
			told++
			s.branched(branching{item, value})
		}
	}
}

func (s story) branched(f branching) {
	if !s.on() {
		return
	}
	item := s.net.Items[f.item]
	name, sides := words.Name(s.net.Instance, item.Item), "with it and without it"
	if copies, _ := cover.Floor(f.value); item.Upper > 1 {
		sides = fmt.Sprintf("at most %d of it and at least %d", copies, copies+1)
	}
	s.tell(trace.Step{Kind: trace.Weigh, Line: lineBranch, Focus: []problem.Item{item.Item}}, nil,
		"In fractions the cheapest purchase takes %s of %s, so the search branches: %s.", words.Quotient(f.value), name, sides)
}

// relaxed tells of the purchase that a round has found for the known cuts.
func (s story) relaxed(x network.Purchase, components []component, closed bool) {
	if !s.on() {
		return
	}
	branchings, told := 0, 0
	for _, p := range components {
		branchings += p.branchings
		for _, f := range p.told[:min(len(p.told), branchingsTold-told)] {
			s.branched(f)
			told++
		}
	}
	after := ""
	if branchings > 0 {
		after = ", after " + words.Count(branchings, "branching") + ","
	}
	step := trace.Step{Kind: trace.Bound, Line: lineBound}
	switch {
	case s.proven:
		s.tell(step, s.incumbent, "Widening the known cuts%s costs at least %s. The best answer so far, %s, costs just that.",
			after, s.least(), words.Buys(s.net.Instance, s.held))
	case closed:
		s.tell(step, x, "This is the cheapest way%s to widen the known cuts. Every answer must do that, so none costs less than %s.", after, s.least())
	default:
		s.tell(step, x, "This widens the known cuts for %s. The search%s shows that no answer costs less than %s.",
			s.money(s.program.Objective(x)), after, s.least())
	}
}

func (s story) regionsWanted() int {
	if s.on() {
		return regionsTold
	}
	return 0
}

func (s story) violated(v cuts.Separation) {
	if !s.on() || !v.Met && len(v.Rows) == 0 {
		return
	}
	step := trace.Step{Kind: trace.Regions, Line: lineCuts, Regions: v.Regions}
	if v.Met {
		step.Kind = trace.Phase
		s.tell(step, nil, "It leaves no cut too narrow, so it meets every demand.")
		return
	}
	shown, across := "", "into"
	if v.Outward {
		across = "out of"
	}
	if len(v.Regions) < len(v.Rows) {
		shown = fmt.Sprintf(" (%d are shown)", len(v.Regions))
	}
	s.tell(step, nil, "It leaves %s too narrow%s. What is bought must bring %s %s the region of %s, from a choice of %s.",
		words.Count(len(v.Rows), "cut"), shown, words.Count(v.Rows[0].Need, "path"), across,
		words.Nodes(s.net.Instance, v.Regions[0].Inner), words.Count(len(v.Rows[0].Terms), s.noun()))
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
		how = "With " + words.Count(rows, "more cut") + " found too narrow, the known cuts"
	}
	s.tell(trace.Step{Kind: trace.Bound, Line: lineBound}, s.incumbent,
		"%s cannot be widened for less than %s. The best answer so far costs %s.", how, s.least(), s.money(s.cost))
}

func (s story) searched(branchings int, closed bool) {
	if s.on() && closed && branchings > 0 {
		s.tell(trace.Step{Kind: trace.Bound, Line: lineBound}, s.incumbent,
			"After %s, no branch is left that could cost less than %s.", words.Count(branchings, "branching"), s.money(s.cost))
	}
}
