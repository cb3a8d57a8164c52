package exact

import (
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/exact/steiner"
	"wellspring/internal/solver/trace"
)

// treeStory tells the steps that only the search for a Steiner tree has.
type treeStory struct{ story }

func (s treeStory) recognised(p *steiner.Problem) {
	if !s.on() {
		return
	}
	in, root := s.net.Instance, problem.NodeItem(int(p.Root))
	step := trace.Step{Kind: trace.Phase, Line: lineReduce, Focus: []problem.Item{root}}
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

func (s treeStory) ascended() {
	if s.on() {
		s.tell(trace.Step{Kind: trace.Bound, Line: lineBound}, nil,
			"Regions grow around the nodes to be joined, and a tree must pay to cross the border of each. So no answer costs less than %s. The best so far costs %s.",
			s.least(), s.money(s.cost))
	}
}

func (s treeStory) closed(branchings int) {
	if !s.on() {
		return
	}
	how := "Once all that is too dear to be in a cheaper tree is set aside"
	if branchings > 0 {
		how = "After " + words.Count(branchings, "branching") + " on whether a node is in the tree"
	}
	s.tell(trace.Step{Kind: trace.Bound, Line: lineBound}, nil, "%s, no tree is left that costs less than %s.", how, s.least())
}
