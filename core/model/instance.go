// Package model holds the problems that Wellspring solves and their answers.
//
// The names follow Nutov's "A unified approach to source location via rooted
// network augmentation": a node has a cost c, a capacity q, a supply p and a
// demand d, and k is the largest demand.
package model

import (
	"math"
	"slices"
)

// Inf is the unlimited capacity or supply. An unlimited cost is math.Inf(1).
const Inf = math.MaxInt32

// Problem says what is bought: sources or edges.
type Problem string

// The problems.
const (
	SourceLocation Problem = "source-location"
	Augmentation   Problem = "augmentation"
)

// Connectivity says which paths count as independent.
type Connectivity string

// The connectivities. All but PQ override every node's P and Q.
const (
	PQ         Connectivity = "pq"          // p and q per node
	Lambda     Connectivity = "lambda"      // edge-disjoint paths
	KappaHat   Connectivity = "kappa-hat"   // node-disjoint paths from different sources
	KappaPrime Connectivity = "kappa-prime" // as KappaHat, and a source counts once for itself
	Kappa      Connectivity = "kappa"       // node-disjoint paths, which may share a source
)

// Connectivities lists every connectivity.
func Connectivities() []Connectivity {
	return []Connectivity{PQ, Lambda, KappaHat, KappaPrime, Kappa}
}

// Costs says what an augmentation pays for.
type Costs string

// The ways to pay.
const (
	EdgeCosts Costs = "edge" // each copy of a candidate that is bought
	NodeCosts Costs = "node" // each node that a bought edge touches, once
)

// Force overrules the solver on one source or candidate.
type Force string

// The ways to overrule.
const (
	Free     Force = ""    // the solver decides
	ForceIn  Force = "in"  // the node is a source; at least one copy of the candidate is bought
	ForceOut Force = "out" // never chosen
)

// Node is a place in the network. NewNode gives one with the usual defaults.
type Node struct {
	ID    string
	Label string  // shown in place of ID when set
	Cost  float64 // math.Inf(1): cannot be chosen
	Q     int     // how many paths may pass through, or Inf
	P     int     // how many paths it starts as a source, or Inf
	D     int     // how many paths it must receive; source location only
	Force Force   // source location only

	X, Y   float64 // position in the drawing; y grows downwards
	Placed bool    // whether X and Y are set

	Lon, Lat float64 // place on the globe, in degrees; moving the node in the drawing does not change it
	Located  bool    // whether Lon and Lat are set
	InGroup  bool    // see Instance.AllPairs
}

// NewNode returns a node of cost 1 with unlimited capacity and supply and no demand.
func NewNode(id string) Node {
	return Node{ID: id, Cost: 1, Q: Inf, P: Inf}
}

// Name is the node's label, or its id when it has none.
func (n Node) Name() string {
	if n.Label != "" {
		return n.Label
	}
	return n.ID
}

// Edge is Count parallel edges, each of which carries one path.
// From and To index Instance.Nodes, here and in Candidate and Demand.
type Edge struct {
	From, To int
	Count    int
}

// Candidate is an edge on offer, in up to Count copies.
type Candidate struct {
	From, To int
	Count    int
	Cost     float64 // of one copy, under EdgeCosts; math.Inf(1): cannot be bought
	Force    Force
}

// Demand asks for R paths between two different nodes.
type Demand struct {
	From, To int
	R        int
}

// Instance is one problem to solve. New gives an empty one with the usual
// defaults. The fields that its Problem does not use are kept and ignored.
type Instance struct {
	Name         string
	Problem      Problem
	Directed     bool
	Connectivity Connectivity
	Nodes        []Node
	Edges        []Edge
	Notes        []Note

	// The rest is for augmentation.
	Costs      Costs
	Centre     string // id of the centre of the star of candidates; optional
	Candidates []Candidate
	AnyEdge    bool // any edge may be added at cost 1, in place of Candidates and Costs
	Demands    []Demand
	AllPairs   int // how many paths every two nodes of the Group ask for, besides Demands
}

// New returns an empty undirected source-location instance.
func New() *Instance {
	return &Instance{Problem: SourceLocation, Connectivity: PQ, Costs: EdgeCosts}
}

// Clone returns a copy that shares no memory with in.
func (in *Instance) Clone() *Instance {
	out := *in
	out.Nodes = slices.Clone(in.Nodes)
	out.Edges = slices.Clone(in.Edges)
	out.Candidates = slices.Clone(in.Candidates)
	out.Demands = slices.Clone(in.Demands)
	out.Notes = slices.Clone(in.Notes)
	for i, n := range out.Notes {
		out.Notes[i] = n.clone()
	}
	return &out
}

// Index maps each node's id to its place in Nodes.
func (in *Instance) Index() map[string]int {
	at := make(map[string]int, len(in.Nodes))
	for i := range in.Nodes {
		at[in.Nodes[i].ID] = i
	}
	return at
}

// Capacity is the q of node v under the instance's connectivity. Under Kappa
// it is the capacity of a node that is no source.
func (in *Instance) Capacity(v int) int {
	switch in.Connectivity {
	case Lambda:
		return Inf
	case KappaHat, KappaPrime, Kappa:
		return 1
	default:
		return in.Nodes[v].Q
	}
}

// Supply is the p of node v under the instance's connectivity.
func (in *Instance) Supply(v int) int {
	switch in.Connectivity {
	case Lambda, KappaHat, Kappa:
		return Inf
	case KappaPrime:
		return 1
	default:
		return in.Nodes[v].P
	}
}

// MaxDemand is k, the largest demand of the instance's problem.
func (in *Instance) MaxDemand() int {
	k := 0
	if in.Problem == Augmentation {
		if in.AllPairs > 0 && len(in.Group()) > 1 {
			k = in.AllPairs
		}
		for _, d := range in.Demands {
			k = max(k, d.R)
		}
		return k
	}
	for i := range in.Nodes {
		k = max(k, in.Nodes[i].D)
	}
	return k
}

func infinite(cost float64) bool { return math.IsInf(cost, 1) }
