package gonumgraph

import (
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"

	"wellspring/core/model"
)

// Node is the type of every node in the graphs that Directed and Undirected return.
type Node struct {
	Index  int  // in the instance's Nodes
	Source bool // the answer chose it as a source
}

// ID is the node's Index. So the IDs run from 0 without gaps, as some of gonum's algorithms require.
func (n Node) ID() int64 { return int64(n.Index) }

// Line is the type of every line in the graphs that Directed and Undirected
// return. It is one copy of an edge, and its weight is 1.
type Line struct {
	multi.WeightedLine
	Bought bool // the answer added it
}

// ReversedLine returns the Line with its ends swapped.
func (l Line) ReversedLine() graph.Line {
	l.F, l.T = l.T, l.F
	return l
}

// Directed returns the network of an instance, with the sources and edges that
// an answer buys, as a directed multigraph. A nil answer buys nothing. Each
// edge of an undirected instance, except a loop, runs in both directions.
//
// Each copy of an edge is a Line. Gonum adds up the weights of parallel lines,
// so the weight from one node to another is the number of paths that can pass
// there. Capacities, supplies and costs stay in the instance. Loops are kept;
// remove them before calling network.MaxFlowDinic, which panics on one.
//
// It is an error if the instance is not valid, if the answer names a node that
// the instance lacks, or if the edges have more than model.MaxEdges copies in
// all. Whether the answer is right is for package verify to say. The time is
// linear in the number of nodes and lines.
func Directed(in *model.Instance, answer *model.Solution) (*multi.WeightedDirectedGraph, error) {
	g := multi.NewWeightedDirectedGraph()
	if err := fill(g, in, answer, in != nil && !in.Directed); err != nil {
		return nil, err
	}
	return g, nil
}

// Undirected is like Directed, but returns an undirected multigraph. It refuses a directed instance.
func Undirected(in *model.Instance, answer *model.Solution) (*multi.WeightedUndirectedGraph, error) {
	if in != nil && in.Directed {
		return nil, errors.New("the instance is directed; use Directed")
	}
	g := multi.NewWeightedUndirectedGraph()
	if err := fill(g, in, answer, false); err != nil {
		return nil, err
	}
	return g, nil
}

// fill adds the nodes and lines to g, and with bothWays the reverse of each line too.
func fill(g graph.WeightedMultigraphBuilder, in *model.Instance, answer *model.Solution, bothWays bool) error {
	if in == nil {
		return errors.New("the instance is nil")
	}
	if err := in.Validate(); err != nil {
		return fmt.Errorf("the instance is not valid: %w", err)
	}
	sources, bought, err := resolve(in, answer)
	if err != nil {
		return err
	}
	edges, copies := slices.Concat(in.Edges, bought), 0
	for _, e := range edges {
		if e.Count > model.MaxEdges-copies {
			return fmt.Errorf("the edges have more copies in all than the limit of %d", model.MaxEdges)
		}
		copies += e.Count
	}

	node := func(v int) Node { return Node{Index: v, Source: sources[v]} }
	for v := range in.Nodes {
		g.AddNode(node(v))
	}
	var id int64
	add := func(from, to int, bought bool) {
		g.SetWeightedLine(Line{multi.WeightedLine{F: node(from), T: node(to), W: 1, UID: id}, bought})
		id++
	}
	for i, e := range edges {
		for range e.Count {
			add(e.From, e.To, i >= len(in.Edges))
			if bothWays && e.From != e.To {
				add(e.To, e.From, i >= len(in.Edges))
			}
		}
	}
	return nil
}

// resolve turns the ids in an answer into indexes: it marks the sources by node, and lists the edges bought.
func resolve(in *model.Instance, answer *model.Solution) (sources []bool, bought []model.Edge, err error) {
	sources = make([]bool, len(in.Nodes))
	if answer == nil {
		return sources, nil, nil
	}
	index := in.Index()
	for _, id := range answer.Sources {
		v, known := index[id]
		if !known {
			return nil, nil, fmt.Errorf("the answer's source %q is not a node", id)
		}
		sources[v] = true
	}
	for _, l := range answer.Added {
		from, fromKnown := index[l.From]
		to, toKnown := index[l.To]
		switch {
		case !fromKnown || !toKnown:
			return nil, nil, fmt.Errorf("the answer's edge from %q to %q has an end that is not a node", l.From, l.To)
		case l.Count < 1:
			return nil, nil, fmt.Errorf("the answer's edge from %q to %q has a count of %d; it must be at least 1", l.From, l.To, l.Count)
		}
		bought = append(bought, model.Edge{From: from, To: to, Count: l.Count})
	}
	return sources, bought, nil
}
