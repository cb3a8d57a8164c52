// Package lp writes an instance as a mixed-integer program in the CPLEX LP
// format: the compact model, with one flow for each demand.
//
// The model is built straight from the instance, not from the solvers' network,
// so an outside solver's optimum is an independent check on Wellspring's.
package lp

import (
	"fmt"
	"math"

	"wellspring/core/model"
)

// MaxFlows is the limit on the number of flow variables. A file of that size
// has some 200 MB.
const MaxFlows = 4_000_000

// root is the start of every demand in source location.
const root = -1

// item is an integer variable: a source s, the copies x of a candidate, or a
// node y that is touched.
type item struct {
	name, meaning string
	cost          float64
	least, most   int
}

// link is an edge, or a candidate with the variable that buys it.
type link struct {
	model.Edge
	bought string
}

// program is the part of the model that all demands share.
type program struct {
	in      *model.Instance
	items   []item
	links   []link
	sources []string // by node: its variable, or "" if it cannot be chosen
	demands []model.Demand
}

func build(in *model.Instance) (*program, error) {
	p := &program{in: in, sources: make([]string, len(in.Nodes))}
	p.findDemands()
	offers := int64(len(in.Candidates))
	if n := int64(len(in.Nodes)); in.Problem == model.SourceLocation {
		offers = n / 2
	} else if in.AnyEdge {
		offers = n * n / 2
	}
	each := int64(len(in.Edges)) + offers
	if !in.Directed || in.AnyEdge {
		each *= 2
	}
	if flows := int64(len(p.demands)) * max(each, int64(len(in.Nodes))); flows > MaxFlows {
		return nil, fmt.Errorf("the LP file would have about %d variables, one for each of %d demands on each edge, and the limit is %d; "+
			"lower the number of demands, or solve the instance with Wellspring", flows, len(p.demands), MaxFlows)
	}
	for _, e := range in.Edges {
		p.links = append(p.links, link{Edge: e})
	}
	if in.Problem == model.SourceLocation {
		p.addSources()
	} else {
		p.addCandidates()
	}
	return p, nil
}

func (p *program) findDemands() {
	if p.in.Problem == model.Augmentation {
		for _, d := range p.in.Demands {
			if d.R > 0 {
				p.demands = append(p.demands, d)
			}
		}
		return
	}
	for v, n := range p.in.Nodes {
		if n.D > 0 {
			p.demands = append(p.demands, model.Demand{From: root, To: v, R: n.D})
		}
	}
}

func (p *program) addSources() {
	for v, n := range p.in.Nodes {
		if n.Force != model.ForceOut && !math.IsInf(n.Cost, 1) {
			p.sources[v] = fmt.Sprint("s", v+1)
			p.items = append(p.items, item{p.sources[v], "node " + p.show(v) + " is a source", n.Cost, least(n.Force), 1})
		}
	}
}

func (p *program) addCandidates() {
	touched := make([]bool, len(p.in.Nodes))
	for i, c := range p.candidates() {
		if p.paysForNodes() {
			if c.Cost = 0; math.IsInf(p.in.Nodes[c.From].Cost+p.in.Nodes[c.To].Cost, 1) {
				continue
			}
		}
		if c.Force == model.ForceOut || math.IsInf(c.Cost, 1) {
			continue
		}
		name := fmt.Sprint("x", i+1)
		meaning := "copies bought from " + p.show(c.From) + " to " + p.show(c.To)
		p.items = append(p.items, item{name, meaning, c.Cost, least(c.Force), c.Count})
		p.links = append(p.links, link{model.Edge{From: c.From, To: c.To, Count: c.Count}, name})
		touched[c.From], touched[c.To] = true, true
	}
	for v, n := range p.in.Nodes {
		if touched[v] && p.paysForNodes() {
			p.items = append(p.items, item{touch(v), "node " + p.show(v) + " is touched", n.Cost, 0, 1})
		}
	}
}

// candidates lists what is on offer, with "any" spelled out.
func (p *program) candidates() []model.Candidate {
	if !p.in.AnyEdge {
		return p.in.Candidates
	}
	var all []model.Candidate
	k := p.in.MaxDemand()
	for u := range p.in.Nodes {
		for v := range p.in.Nodes {
			if k > 0 && (u < v || u > v && p.in.Directed) {
				all = append(all, model.Candidate{From: u, To: v, Count: k, Cost: 1})
			}
		}
	}
	return all
}

func (p *program) paysForNodes() bool {
	return p.in.Problem == model.Augmentation && p.in.Costs == model.NodeCosts && !p.in.AnyEdge
}

// show names a node in a comment: in ASCII, on one line, and briefly, since
// some solvers read lines into a small buffer.
func (p *program) show(v int) string { return fmt.Sprintf("%+.20q", p.in.Nodes[v].ID) }

func touch(v int) string { return fmt.Sprint("y", v+1) }

func least(force model.Force) int {
	if force == model.ForceIn {
		return 1
	}
	return 0
}
