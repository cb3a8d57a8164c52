// Package network brings every problem into one form: a directed network with
// capacities on its arcs only, items that add capacity, and demands for flow.
//
// Node v is split into the vertices In(v) and Out(v), joined by an arc of
// capacity q (Lemma 3). An edge runs from its tail's Out to its head's In, and
// both ways when undirected. Source location gets a root, and a source is an
// item that opens p units from the root (Observation 2).
//
// What is forced in is part of the network from the start, and what cannot be
// bought is no item, so algorithms need not know about either.
package network

import (
	"wellspring/core/model"
	"wellspring/internal/problem"
)

// Unlimited is the capacity of an arc that never fills. Flow added to it stays within an int32.
const Unlimited = 1 << 30

// In is the vertex at which paths arrive at node v.
func In(v int) int32 { return int32(2 * v) }

// Out is the vertex from which paths leave node v.
func Out(v int) int32 { return int32(2*v + 1) }

// Network is an instance in the one form. It does not change once built, so
// goroutines may share it.
//
// Arcs are numbered by their head: those from First[x] up to First[x+1] enter
// vertex x, since searches run backwards from a demand. Every arc has a twin in
// the other direction, which is there to take flow back.
type Network struct {
	Instance *model.Instance

	First    []int32  // by vertex, and one more
	Tail     []int32  // by arc
	Twin     []int32  // by arc
	Capacity []int32  // by arc, with no item bought
	Owner    []int32  // by arc: the item that adds to it, or problem.None
	Unit     []int32  // by arc: what one copy of its owner adds
	Origin   []Origin // by arc

	Items   []Item   // in the instance's order, which breaks ties
	Demands []Demand // those above 0, in the instance's order
	K       int      // the largest demand

	Given  []problem.Buy // held from the start
	Offers []problem.Buy // the sources or edges that can still be bought, at most K copies of each
	Centre int           // the node at which all offered edges meet; problem.None if none, and in source location

	Sunk  float64 // the cost of Given
	Entry float64 // paid once if any item is bought: the centre of a star under node costs

	root     int32
	gathered func() *Network
}

// Item is a thing with a price: a source, a candidate edge or, under node costs, a node.
type Item struct {
	problem.Item
	Cost  float64 // of one copy; finite
	Upper int     // copies on offer
	Arcs  []int32 // the arcs that it owns
}

// Demand asks for Need units of flow between two vertices.
type Demand struct {
	Source, Sink int32
	Need         int
	Index        int // as package problem counts demands
}

// Origin says what an arc stands for in the instance.
type Origin struct {
	Kind  Kind
	Index int32
}

// Kind is the kind of thing that an arc stands for.
type Kind uint8

// The kinds of arc, with what Origin.Index then counts.
const (
	Back    Kind = iota // the twin of a real arc; Index means nothing
	Through             // a node's capacity: Instance.Nodes
	Edge                // one direction of an edge: Instance.Edges
	Given               // a source's supply or an edge that is held: Network.Given
	Offered             // a source's supply or an edge on offer: Network.Offers
)

// Vertices is the number of vertices. Those after Root lie in the middle of
// offered edges that need both of their ends paid for.
func (n *Network) Vertices() int { return len(n.First) - 1 }

// Root is the vertex that feeds the sources. Augmentation leaves it without arcs.
func (n *Network) Root() int32 { return n.root }

// Head is the vertex that an arc enters.
func (n *Network) Head(arc int32) int32 { return n.Tail[n.Twin[arc]] }

// Node is the node that a vertex is half of, or problem.None.
func (n *Network) Node(vertex int32) int {
	switch {
	case vertex >= n.root:
		return problem.None
	case n.Mirrored(vertex):
		return int(vertex/2) - len(n.Instance.Nodes)
	default:
		return int(vertex / 2)
	}
}

// Rooted reports whether all demands start at one vertex.
func (n *Network) Rooted() bool {
	for _, d := range n.Demands {
		if d.Source != n.Demands[0].Source {
			return false
		}
	}
	return true
}

// Link is the node, source or edge that a real arc stands for. An edge of the
// instance has no Candidate.
func (n *Network) Link(arc int32) problem.Item {
	switch o := n.Origin[arc]; o.Kind {
	case Through:
		return problem.NodeItem(int(o.Index))
	case Edge:
		e := n.Instance.Edges[o.Index]
		return problem.EdgeItem(problem.None, e.From, e.To)
	case Given:
		return n.Given[o.Index].Item
	default:
		return n.Offers[o.Index].Item
	}
}
