// Package vary makes small changes to an instance: random ones for a search, and simplifying ones for what the search has found.
package vary

import (
	"math/rand/v2"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// Pick returns one of some options. One that is listed twice is twice as likely.
func Pick[T any](random *rand.Rand, options ...T) T { return options[random.IntN(len(options))] }

// Mutator changes instances at random. Its functions give a new value in place of an old one.
type Mutator struct {
	*rand.Rand
	Cost   func(old float64) float64
	Number func(old int) int // a count, a demand or a finite limit, from 0
	Loops  bool
}

// Value changes one number of an instance that has a node.
func (m Mutator) Value(in *model.Instance) {
	n := &in.Nodes[m.IntN(len(in.Nodes))]
	limit := func(at *int) func() {
		return func() { *at = Pick(m.Rand, m.Number(min(*at, in.MaxDemand())), m.Number(1), model.Inf) }
	}
	count := func(at *int) func() { return func() { *at = max(1, m.Number(*at)) } }
	var changes []func()
	if in.Problem == model.SourceLocation {
		changes = append(changes, func() { n.D = m.Number(n.D) })
	}
	if in.Connectivity == model.PQ {
		changes = append(changes, limit(&n.Q))
	}
	if in.Connectivity == model.PQ && in.Problem == model.SourceLocation {
		changes = append(changes, limit(&n.P))
	}
	if len(in.Edges) > 0 {
		changes = append(changes, count(&in.Edges[m.IntN(len(in.Edges))].Count))
	}
	if len(in.Candidates) > 0 {
		changes = append(changes, count(&in.Candidates[m.IntN(len(in.Candidates))].Count))
	}
	if len(in.Demands) > 0 {
		changes = append(changes, count(&in.Demands[m.IntN(len(in.Demands))].R))
	}
	if len(changes) > 0 {
		Pick(m.Rand, changes...)()
	}
}

// Price changes one cost, if the instance has any.
func (m Mutator) Price(in *model.Instance) {
	if costs := Costs(in); len(costs) > 0 {
		at := Pick(m.Rand, costs...)
		*at = m.Cost(*at)
	}
}

// Costs points at the costs that bear on an instance's problem.
func Costs(in *model.Instance) (costs []*float64) {
	switch {
	case problem.UsesNodeCosts(in):
		for v := range in.Nodes {
			costs = append(costs, &in.Nodes[v].Cost)
		}
	case problem.UsesCandidates(in):
		for i := range in.Candidates {
			costs = append(costs, &in.Candidates[i].Cost)
		}
	}
	return costs
}

// Link adds, removes, turns round or moves one link of an instance that has a node.
func (m Mutator) Link(in *model.Instance) {
	from, to := m.IntN(len(in.Nodes)), m.IntN(len(in.Nodes))
	if from == to && !m.Loops {
		return
	}
	switch kind := m.IntN(3); {
	case kind == 1 && problem.UsesCandidates(in):
		fresh := model.Candidate{From: from, To: to, Count: 1, Cost: m.Cost(1)}
		if len(in.Candidates) > 0 && m.IntN(4) > 0 { // so that a star stays one
			fresh.From = Pick(m.Rand, in.Candidates...).From
		}
		in.Candidates = changeLink(m, in.Candidates, fresh, candidateEnds)
	case kind == 2 && in.Problem == model.Augmentation:
		in.Demands = changeLink(m, in.Demands, model.Demand{From: from, To: to, R: max(1, m.Number(1))}, demandEnds)
	default:
		in.Edges = changeLink(m, in.Edges, model.Edge{From: from, To: to, Count: 1}, edgeEnds)
	}
}

func edgeEnds(e *model.Edge) (from, to *int)           { return &e.From, &e.To }
func candidateEnds(c *model.Candidate) (from, to *int) { return &c.From, &c.To }
func demandEnds(d *model.Demand) (from, to *int)       { return &d.From, &d.To }

// changeLink adds a fresh link to a list, or changes one that is there, perhaps by giving it an end of the fresh one.
func changeLink[L any](m Mutator, links []L, fresh L, ends func(*L) (from, to *int)) []L {
	way := m.IntN(7)
	if len(links) == 0 || way < 2 {
		return append(links, fresh)
	}
	i := m.IntN(len(links))
	from, to := ends(&links[i])
	newFrom, newTo := ends(&fresh)
	switch way {
	case 2:
		*from, *to = *to, *from
	case 3:
		*from = *newFrom
	case 4:
		*to = *newTo
	}
	if way > 4 || *from == *to && !m.Loops {
		return slices.Delete(links, i, i+1)
	}
	return links
}

// Twin adds a copy of a node, with copies of its links. That raises the degrees of its neighbours.
func Twin(in *model.Instance, v int) {
	twin := len(in.Nodes)
	in.Nodes = append(in.Nodes, in.Nodes[v])
	in.Nodes[twin].ID = problem.NodeID(twin)
	in.Edges, in.Candidates, in.Demands = twinLinks(in.Edges, v, twin, edgeEnds), twinLinks(in.Candidates, v, twin, candidateEnds), twinLinks(in.Demands, v, twin, demandEnds)
}

func twinLinks[L any](links []L, v, twin int, ends func(*L) (from, to *int)) []L {
	for _, link := range links {
		switch from, to := ends(&link); v {
		case *from:
			*from = twin
		case *to:
			*to = twin
		default:
			continue
		}
		links = append(links, link)
	}
	return links
}

// Numbers points at every count, demand and finite limit of an instance.
func Numbers(in *model.Instance) (all []*int) {
	for v := range in.Nodes {
		all = append(all, &in.Nodes[v].D, &in.Nodes[v].Q, &in.Nodes[v].P)
	}
	for i := range in.Edges {
		all = append(all, &in.Edges[i].Count)
	}
	for i := range in.Candidates {
		all = append(all, &in.Candidates[i].Count)
	}
	for i := range in.Demands {
		all = append(all, &in.Demands[i].R)
	}
	return slices.DeleteFunc(all, func(n *int) bool { return *n == model.Inf })
}
