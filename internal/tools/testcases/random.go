// Package testcases gives tests small random instances of every kind, and
// solves them by exhaustive search. It shares no code with the solvers.
package testcases

import (
	"fmt"
	"iter"
	"math"
	"math/rand/v2"

	"wellspring/core/model"
)

// Kind is a family of instances. Each has directed and undirected members.
type Kind string

// The kinds. Stars and General come with edge costs and with node costs.
const (
	Location   Kind = "location"     // source location under any connectivity
	RootedStar Kind = "rooted-star"  // candidates and demands all start at the centre
	OneWayStar Kind = "one-way-star" // candidates all leave, or all enter, the centre
	Star       Kind = "star"         // candidates meet at the centre
	General    Kind = "general"      // candidates anywhere
	AnyEdge    Kind = "any-edge"     // connectivity augmentation
)

// Kinds lists every kind.
func Kinds() []Kind { return []Kind{Location, RootedStar, OneWayStar, Star, General, AnyEdge} }

// Each yields count instances of each of the given kinds, or of every kind, with
// names that say how to get them from Random.
func Each(count int, kinds ...Kind) iter.Seq2[string, *model.Instance] {
	if len(kinds) == 0 {
		kinds = Kinds()
	}
	return func(yield func(string, *model.Instance) bool) {
		for _, kind := range kinds {
			for seed := range uint64(count) {
				if in := Random(kind, seed); !yield(in.Name, in) {
					return
				}
			}
		}
	}
}

// Feasible is Each, with every impossible demand lowered to what it can get.
func Feasible(count int, kinds ...Kind) iter.Seq2[string, *model.Instance] {
	return func(yield func(string, *model.Instance) bool) {
		for name, in := range Each(count, kinds...) {
			for d, got := range Received(in, Everything(in)) {
				if in.Problem == model.SourceLocation {
					in.Nodes[d].D = got
				} else {
					in.Demands[d].R = got
				}
			}
			if !yield(name, in) {
				return
			}
		}
	}
}

// Random returns a valid instance, small enough for Optimum. Those of odd seeds
// are awkward: they have zero, decimal and infinite costs, p = 0, q = 0, forcing,
// loops, parallel candidates, and sometimes next to no nodes.
func Random(kind Kind, seed uint64) *model.Instance {
	g := maker{Rand: rand.New(rand.NewPCG(seed, uint64(len(kind)))), in: model.New(), awkward: seed%2 == 1}
	g.in.Name = fmt.Sprintf("%s-%d", kind, seed)
	g.in.Directed = g.chance(2)
	if kind == Location || g.chance(4) {
		g.in.Connectivity = oneOf(g, append(model.Connectivities(), model.PQ)...)
	}
	n := 3 + g.IntN(5)
	if kind == AnyEdge {
		n = 3 + g.IntN(2)
	}
	if g.awkward && g.chance(10) {
		n = g.IntN(3)
	}
	g.graph(n)
	if kind == Location {
		g.location()
	} else {
		g.augmentation(kind)
	}
	return g.in
}

type maker struct {
	*rand.Rand
	in      *model.Instance
	awkward bool
}

func oneOf[T any](g maker, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g maker) chance(oneIn int) bool { return g.IntN(oneIn) == 0 }

func (g maker) node() int { return g.IntN(len(g.in.Nodes)) }

func (g maker) cost() float64 {
	if g.awkward && g.chance(3) {
		return oneOf(g, 0, 0, 0.1, 0.3, 2.5, 7.25, math.Inf(1))
	}
	return float64(1 + g.IntN(9))
}

func (g maker) limit() int {
	if g.awkward && g.chance(8) {
		return 0
	}
	return oneOf(g, 1, 1, 2, 3, model.Inf, model.Inf)
}

// force never forces in what has no finite price.
func (g maker) force(price float64) model.Force {
	switch {
	case !g.awkward || !g.chance(6):
		return model.Free
	case g.chance(2) || math.IsInf(price, 1):
		return model.ForceOut
	default:
		return model.ForceIn
	}
}

func (g maker) graph(n int) {
	for v := range n {
		node := model.NewNode(fmt.Sprintf("v%d", v))
		node.Cost, node.P, node.Q = g.cost(), g.limit(), g.limit()
		g.in.Nodes = append(g.in.Nodes, node)
	}
	for range g.IntN(5*n/2 + 1) {
		if e := (model.Edge{From: g.node(), To: g.node(), Count: oneOf(g, 1, 1, 1, 2)}); e.From != e.To || g.awkward {
			g.in.Edges = append(g.in.Edges, e)
		}
	}
}

func (g maker) location() {
	k, uniform := 1+g.IntN(3), g.chance(4)
	for v := range g.in.Nodes {
		node := &g.in.Nodes[v]
		node.D, node.Force = g.IntN(k+1), g.force(node.Cost)
		if uniform {
			node.D = k
		}
	}
}

func (g maker) augmentation(kind Kind) {
	in := g.in
	in.Problem, in.AnyEdge = model.Augmentation, kind == AnyEdge
	in.Costs = oneOf(g, model.EdgeCosts, model.NodeCosts)
	if len(in.Nodes) < 2 {
		return
	}
	centre, k := g.node(), 1+g.IntN(3)
	for range 1 + g.IntN(4) {
		d := model.Demand{From: g.node(), To: g.node(), R: oneOf(g, k, 1+g.IntN(k), g.IntN(k+1))}
		if kind == RootedStar {
			d.From = centre
		}
		if d.From != d.To {
			in.Demands = append(in.Demands, d)
		}
	}
	if kind == AnyEdge {
		return
	}
	if kind != General && g.chance(2) {
		in.Centre = in.Nodes[centre].ID
	}
	entering := kind == OneWayStar && g.chance(2)
	for i := range len(in.Nodes) + g.IntN(2) {
		c := model.Candidate{From: centre, To: i % len(in.Nodes), Count: oneOf(g, 1, 2, 2, 3), Cost: g.cost()}
		if kind == General {
			c.From = g.node()
		}
		if entering || kind == Star && g.chance(2) {
			c.From, c.To = c.To, c.From
		}
		c.Force = g.force(c.Cost + in.Nodes[c.From].Cost + in.Nodes[c.To].Cost)
		if c.From != c.To || g.awkward {
			in.Candidates = append(in.Candidates, c)
		}
	}
}
