// Package lp writes an instance as a mixed-integer program in the CPLEX LP
// format: the compact multicommodity flow formulation, with one flow for each demand.
//
// The model is built straight from the instance, not from the solvers' network,
// so an outside solver's optimum checks that network and the algorithms on it.
package lp

import (
	"fmt"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// MaxFlows is the limit on the number of flow variables. A file of that size
// has some 200 MB.
const MaxFlows = 4_000_000

// root is the start of every demand in source location.
const root = -1

// item is an integer variable: whether a node is a source (s), how many copies of a candidate are
// bought (x), or whether a bought edge touches a node (y).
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
	p.addItems()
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

// addItems makes a variable for each source or candidate that can be bought,
// and under node costs for each node that such a candidate touches.
func (p *program) addItems() {
	touched, byNode := make([]bool, len(p.in.Nodes)), problem.PaysForNodes(p.in)
	number := 0 // from 1, counting what cannot be bought too
	for b := range problem.Stock(p.in) {
		number++
		if b.Count == 0 || !problem.Buyable(p.in, b.Item) {
			continue
		}
		it := item{cost: problem.Price(p.in, b.Item), most: b.Count}
		if problem.Force(p.in, b.Item) == model.ForceIn {
			it.least = 1
		}
		if b.Node != problem.None {
			it.name, it.meaning = fmt.Sprint("s", number), "node "+p.show(b.Node)+" is a source"
			p.sources[b.Node] = it.name
		} else {
			it.name, it.meaning = fmt.Sprint("x", number), "copies bought from "+p.show(b.From)+" to "+p.show(b.To)
			p.links = append(p.links, link{model.Edge{From: b.From, To: b.To, Count: b.Count}, it.name})
		}
		if byNode {
			it.cost, touched[b.From], touched[b.To] = 0, true, true
		}
		p.items = append(p.items, it)
	}
	for v, n := range p.in.Nodes {
		if touched[v] {
			p.items = append(p.items, item{touch(v), "node " + p.show(v) + " is touched", n.Cost, 0, 1})
		}
	}
}

// show names a node in a comment: in ASCII, on one line, and briefly, since
// some solvers read lines into a small buffer.
func (p *program) show(v int) string { return fmt.Sprintf("%+.20q", p.in.Nodes[v].ID) }

func touch(v int) string { return fmt.Sprint("y", v+1) }
