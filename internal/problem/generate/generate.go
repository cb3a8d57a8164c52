// Package generate makes seeded source-location instances.
//
// The same Spec gives the same instance on every platform: all choices are made
// in whole numbers, from one PCG stream.
//
// The graphs are not made by gonum's graphs/gen. It has no plain grid, random tree or
// geometric graph, its G(n, m) need not be connected, and its preferential
// attachment takes time quadratic in the nodes.
package generate

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"wellspring/core/model"
)

// Spec says what to generate.
type Spec struct {
	Kind  string // one of Kinds
	Nodes int    // from 1 to model.MaxNodes
	Seed  uint64
	// Directed sends a ring's edges one way round and a tree's away from its root.
	// In the other kinds half of the links go both ways, and the rest either way.
	Directed bool
	// MaxDemand bounds the demands, which are drawn evenly from 0 up to it.
	MaxDemand int
	// Plain gives every node cost 1, unlimited q and p, and the demand MaxDemand.
	Plain bool
}

type kind struct {
	name   string
	build  func(*maker)
	oneWay bool // its edges have a natural direction
}

func kinds() []kind {
	return []kind{
		{"grid", (*maker).grid, false},
		{"ring", (*maker).ring, true},
		{"tree", (*maker).tree, true},
		{"random", (*maker).random, false},
		{"geometric", (*maker).geometric, false},
		{"scale-free", (*maker).scaleFree, false},
	}
}

// Kinds lists the kinds of graph.
func Kinds() []string {
	var names []string
	for _, k := range kinds() {
		names = append(names, k.name)
	}
	return names
}

// New returns a valid, feasible instance without loops or parallel edges, in
// time linear in its size. Unless it is Plain, costs run from 1 to 20, q is 1,
// 2 or unlimited, and p is 1, 2, 3 or unlimited.
//
// Grids, rings, geometric graphs and small trees are placed, in whole world
// units. The others have no natural picture, and are left to package layout.
func New(spec Spec) (*model.Instance, error) {
	i := slices.Index(Kinds(), spec.Kind)
	switch {
	case i < 0:
		return nil, fmt.Errorf("the kind of graph is %q; use one of %s", spec.Kind, strings.Join(Kinds(), ", "))
	case spec.Nodes < 1 || spec.Nodes > model.MaxNodes:
		return nil, fmt.Errorf("the number of nodes is %d; use a whole number from 1 to %d", spec.Nodes, model.MaxNodes)
	case spec.MaxDemand < 0 || spec.MaxDemand > model.MaxCount:
		return nil, fmt.Errorf("the largest demand is %d; use a whole number from 0 to %d", spec.MaxDemand, model.MaxCount)
	}
	const stream = 0x5eed
	m := &maker{Rand: rand.New(rand.NewPCG(spec.Seed, stream)), in: model.New(), n: spec.Nodes}
	m.in.Name, m.in.Directed = fmt.Sprintf("%s-%d", spec.Kind, spec.Nodes), spec.Directed
	m.in.Nodes = make([]model.Node, spec.Nodes)
	for v := range m.in.Nodes {
		m.in.Nodes[v] = model.NewNode(strconv.Itoa(v + 1))
		m.in.Nodes[v].D = spec.MaxDemand
	}
	k := kinds()[i]
	k.build(m)
	if spec.Directed && !k.oneWay {
		m.orient()
	}
	if !spec.Plain {
		m.vary(spec.MaxDemand)
	}
	return m.in, nil
}

// maker is an instance of n nodes while it is built, with its random numbers.
type maker struct {
	*rand.Rand
	in *model.Instance
	n  int
}

func (m *maker) join(u, v int) { m.in.Edges = append(m.in.Edges, model.Edge{From: u, To: v, Count: 1}) }

func (m *maker) place(v, x, y int) {
	node := &m.in.Nodes[v]
	node.X, node.Y, node.Placed = float64(x), float64(y), true
}

// orient directs the edges: half of them both ways, and a quarter each way.
func (m *maker) orient() {
	links := m.in.Edges
	m.in.Edges = make([]model.Edge, 0, 2*len(links))
	for _, e := range links {
		way := m.IntN(4)
		if way != 0 {
			m.join(e.From, e.To)
		}
		if way != 1 {
			m.join(e.To, e.From)
		}
	}
}

// vary draws the nodes' costs, capacities, supplies and demands. No node asks for more
// than its own supply and one path along each edge that enters it, which it gets
// when every node is a source. So the instance is feasible.
func (m *maker) vary(maxDemand int) {
	const maxCost = 20
	capacities, supplies := []int{1, 2, 2, model.Inf}, []int{1, 2, 3, model.Inf}
	entering := make([]int, m.n)
	for _, e := range m.in.Edges {
		entering[e.To]++
		if !m.in.Directed {
			entering[e.From]++
		}
	}
	for v := range m.in.Nodes {
		node := &m.in.Nodes[v]
		node.Cost = float64(1 + m.IntN(maxCost))
		node.Q, node.P = capacities[m.IntN(len(capacities))], supplies[m.IntN(len(supplies))]
		node.D = min(m.IntN(maxDemand+1), min(node.P, maxDemand)+entering[v])
	}
}
