package exact

import (
	"fmt"

	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/exact/cuts"
	"wellspring/internal/solver/exact/steiner"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/trace"
)

const title = "Exact: cuts, bounds and branching"

// The lines of the pseudo-code.
const (
	lineShort = iota
	lineBuy
	linePrune
	lineSearch
)

// code is the pseudo-code of the search for an answer. The engine adds the lines of its proof.
func code() []string {
	return []string{
		"for each demand, while some cut is too narrow for it:",
		"  buy the cheapest further path across that cut",
		"best ← what was bought, less whatever is spare",
		"search for cheaper answers; keep the cheapest as best",
		"return best",
	}
}

// pathsTold is how many of the paths that are bought for the first answer get steps of their own.
const pathsTold = 24

// story tells the steps by which a run finds its answer. Each method does nothing unless a step is wanted.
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
		s.job.Tracer.Begin(title, code(), fmt.Sprintf(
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
		s.tell(trace.Step{Kind: trace.Better, Line: lineSearch}, s.incumbent, "The search finds a better answer: %s, at a cost of %s.",
			words.Buys(s.net.Instance, s.held), words.Number(s.heldCost))
	}
}

func (s story) recognised(p *steiner.Problem) {
	if !s.on() {
		return
	}
	in, root := s.net.Instance, problem.NodeItem(int(p.Root))
	step := trace.Step{Kind: trace.Phase, Line: lineSearch, Focus: []problem.Item{root}}
	terminals := make([]int, len(p.Terminals))
	for i, t := range p.Terminals {
		terminals[i], step.Focus = int(t), append(step.Focus, problem.NodeItem(int(t)))
	}
	from, to := words.Name(in, root), words.Nodes(in, terminals)
	if p.Inward {
		from, to = to, from
	}
	s.tell(step, nil, "All that is wanted is a way from %s to %s. The cheapest network that gives this is called a Steiner tree.", from, to)
}
