// Package gonumgraph converts between instances and the graphs of
// gonum.org/v1/gonum/graph.
//
// Instance makes an instance of a gonum graph or multigraph. Directed and
// Undirected make a gonum multigraph of an instance and its answer, for gonum's
// algorithms to run on. In both directions a node is known by its index in the
// instance's Nodes.
package gonumgraph

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/graph"

	"wellspring/core/model"
)

// Graph is what a graph.Graph and a graph.Multigraph have in common. Either will do.
type Graph interface {
	Nodes() graph.Nodes
	From(id int64) graph.Nodes
}

// Instance returns a source-location instance on the nodes and edges of g, with
// the defaults of model.New and model.NewNode. It has no demands yet.
//
// The nodes come in the order of their gonum IDs, and each has that ID in
// decimal as its id. The node of g that became in.Nodes[i] is nodes[i].
//
// The instance is undirected if g is a graph.Undirected or a
// graph.UndirectedMultigraph, and is not directed too. The parallel lines of a
// multigraph become one edge with their number as its Count. Loops are kept,
// weights are ignored, and the edges are sorted by their ends.
//
// It is an error if g is nil, has an edge to a node that it does not list, or
// is past the limits of package model. With n nodes and m lines, Instance takes
// O((n + m) log n) time.
func Instance(g Graph) (in *model.Instance, nodes []graph.Node, err error) {
	if v := reflect.ValueOf(g); g == nil || v.Kind() == reflect.Pointer && v.IsNil() {
		return nil, nil, errors.New("the graph is nil")
	}
	nodes, err = sorted(g.Nodes())
	if err != nil {
		return nil, nil, err
	}
	in = model.New()
	in.Directed = isDirected(g)
	for _, n := range nodes {
		in.Nodes = append(in.Nodes, model.NewNode(strconv.FormatInt(n.ID(), 10)))
	}
	for from := range nodes {
		if err := addEdges(in, g, nodes, from); err != nil {
			return nil, nil, err
		}
	}
	if err := in.Validate(); err != nil {
		return nil, nil, err
	}
	return in, nodes, nil
}

// isDirected takes a graph that does not say which it is for directed, since
// its From then says all that is known about its edges.
func isDirected(g Graph) bool {
	switch g.(type) {
	case graph.Directed, graph.DirectedMultigraph:
		return true
	case graph.Undirected, graph.UndirectedMultigraph:
		return false
	}
	return true
}

// addEdges adds the edges that leave nodes[from]. An undirected edge is added at its earlier end.
func addEdges(in *model.Instance, g Graph, nodes []graph.Node, from int) error {
	u := nodes[from]
	neighbours, err := sorted(g.From(u.ID()))
	if err != nil {
		return err
	}
	for _, v := range neighbours {
		to, listed := slices.BinarySearchFunc(nodes, v, byID)
		switch {
		case !listed:
			return fmt.Errorf("the graph has an edge from %d to %d, but no node %[2]d", u.ID(), v.ID())
		case !in.Directed && to < from:
			continue
		case len(in.Edges) == model.MaxEdges:
			return fmt.Errorf("the graph has more edges than the limit of %d", model.MaxEdges)
		}
		count := 1
		if lined, ok := g.(graph.Multigraph); ok {
			count = len(graph.LinesOf(lined.Lines(u.ID(), v.ID())))
		}
		in.Edges = append(in.Edges, model.Edge{From: from, To: to, Count: count})
	}
	return nil
}

// sorted lists the nodes of an iterator by ID, once each. Gonum yields them in random order.
func sorted(it graph.Nodes) ([]graph.Node, error) {
	var nodes []graph.Node
	for it != nil && it.Next() {
		if len(nodes) == model.MaxNodes {
			return nil, fmt.Errorf("the graph has more nodes than the limit of %d", model.MaxNodes)
		}
		nodes = append(nodes, it.Node())
	}
	slices.SortFunc(nodes, byID)
	return slices.CompactFunc(nodes, func(a, b graph.Node) bool { return a.ID() == b.ID() }), nil
}

func byID(a, b graph.Node) int { return cmp.Compare(a.ID(), b.ID()) }
