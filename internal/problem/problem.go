// Package problem says what an instance means: which of its fields count, what
// can be bought and at what price, and where its star has its centre. Solvers,
// formats, pictures and the page all ask here. Only core/verify works these
// facts out again, so that a mistake here cannot pass its own check.
//
// Nodes, edges and candidates are named by their index in the instance. A
// demand's index is its node's in source location, and its place in
// Instance.Demands in augmentation.
package problem

import (
	"strconv"

	"wellspring/core/model"
)

// None stands for an index that does not apply.
const None = -1

// AnyEdge reports whether any edge may be added. Source location ignores the instance's field.
func AnyEdge(in *model.Instance) bool { return in.Problem == model.Augmentation && in.AnyEdge }

// UsesCandidates reports whether the edges to buy are those in Instance.Candidates.
func UsesCandidates(in *model.Instance) bool { return in.Problem == model.Augmentation && !in.AnyEdge }

// PaysForNodes reports whether an augmentation pays for the nodes that bought edges touch.
func PaysForNodes(in *model.Instance) bool { return UsesCandidates(in) && in.Costs == model.NodeCosts }

// UsesNodeCosts reports whether the costs of the nodes count, as sources or as the ends of bought edges.
func UsesNodeCosts(in *model.Instance) bool {
	return in.Problem == model.SourceLocation || PaysForNodes(in)
}

// Required is how many paths each demand asks for, by demand index.
func Required(in *model.Instance) []int {
	var paths []int
	if in.Problem == model.Augmentation {
		for _, d := range in.Demands {
			paths = append(paths, d.R)
		}
		return paths
	}
	for _, n := range in.Nodes {
		paths = append(paths, n.D)
	}
	return paths
}

// Biset is a pair of nested sets of nodes (Definition 2): an inner part, and
// the boundary that with it makes the outer part.
type Biset struct {
	Inner    []int
	Boundary []int `json:",omitempty"`
}

// Damage is what has been knocked out. Each hit takes one unit of a node's
// capacity or one copy of an edge. A node with no capacity left starts no path
// for others either; one of unlimited capacity is taken out whole by one hit.
type Damage struct {
	Nodes  map[int]int `json:",omitempty"` // hits by node
	Edges  map[int]int `json:",omitempty"` // hits by index in Instance.Edges
	Bought []Buy       `json:",omitempty"` // hits on bought edges
}

// Any reports whether anything has been hit.
func (d Damage) Any() bool { return len(d.Nodes)+len(d.Edges)+len(d.Bought) > 0 }

// NodeID is the id that the v-th made-up node gets: a to z, and then a1, b1 and so on.
func NodeID(v int) string {
	const letters = "abcdefghijklmnopqrstuvwxyz"
	id := letters[v%len(letters):][:1]
	if v >= len(letters) {
		id += strconv.Itoa(v / len(letters))
	}
	return id
}

// AskAllPairs makes an instance an augmentation in which every two of some nodes, or with none of all, ask for some paths.
func AskAllPairs(in *model.Instance, paths int, group []int) {
	in.Problem, in.AllPairs = model.Augmentation, paths
	for v := range in.Nodes {
		in.Nodes[v].InGroup = false
	}
	for _, v := range group {
		in.Nodes[v].InGroup = true
	}
}
