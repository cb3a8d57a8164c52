// Package trace holds the steps that solvers emit and the player replays.
//
// A step records only what the solver decided. What follows from it (flows,
// paths, cuts) is a Frame, which package explain computes when someone looks.
// Everything here names nodes, edges and demands by their index in the
// instance, and survives encoding/json.
//
// A demand's index is its node's in source location, and its place in
// Instance.Demands in augmentation.
package trace

import "wellspring/core/model"

// None stands for an index that does not apply.
const None = -1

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

// Item is a thing to buy: a source (or, under node costs, a node) or an edge.
type Item struct {
	Node      int // None for an edge
	Candidate int // index in Instance.Candidates; None for a node, and where any edge may be added
	From, To  int // the ends of an edge; None for a node
}

// NodeItem is node v as an item.
func NodeItem(v int) Item { return Item{Node: v, Candidate: None, From: None, To: None} }

// EdgeItem is an edge as an item.
func EdgeItem(candidate, from, to int) Item {
	return Item{Node: None, Candidate: candidate, From: from, To: to}
}

// Buy is some copies of an item. What is held is always sources in source
// location and edges in augmentation, under node costs too.
type Buy struct {
	Item
	Count int // negative in a step that gives copies back
}

// Kind says what a step shows.
type Kind string

// The kinds of step.
const (
	Start   Kind = "start"   // the instance, before anything is decided
	Phase   Kind = "phase"   // a new pass, round or stage begins
	Weigh   Kind = "weigh"   // items are compared; see Step.Gains
	Pick    Kind = "pick"    // Step.Buys are bought
	Flow    Kind = "flow"    // the last pick's new paths fill demands
	Regions Kind = "regions" // tight bisets or violated cuts; see Step.Regions
	Keep    Kind = "keep"    // Step.Focus was tried for deletion and is needed
	Drop    Kind = "drop"    // Step.Buys are given back
	Bound   Kind = "bound"   // the lower bound rose
	Better  Kind = "better"  // Step.Buys turn the answer into a cheaper one
	Done    Kind = "done"    // the final answer, or the proof that there is none
)

// Gain is what one more copy of an item would add to the demands met.
type Gain struct {
	Item
	Gain int
	Cost float64
}

// Region is a biset: an inner part, and the boundary that with it makes the outer part.
type Region struct {
	Inner    []int
	Boundary []int `json:",omitempty"`
}

// Step is one moment of a run.
type Step struct {
	Kind    Kind
	Line    int      // index in Run.Code
	Text    string   // a plain sentence with the step's numbers
	Cost    float64  // of what is held after the step
	Buys    []Buy    `json:",omitempty"` // the change to what is held
	Focus   []Item   `json:",omitempty"` // what the step is about
	Gains   []Gain   `json:",omitempty"` // best first; the best few on a large instance
	Regions []Region `json:",omitempty"`
	Assumed []Buy    `json:",omitempty"` // edges that a pass treats as present, from a step that Resets until the next
	Resets  bool     `json:",omitempty"` // Assumed replaces what was assumed before
}

// Run is what one algorithm did on one instance.
type Run struct {
	Title string   // such as "Greedy (Theorems 1 and 2)"
	Code  []string // pseudo-code, indented by leading spaces
	Steps []Step   // the first is Start and the last is Done
}

// Held returns what is held after the step with the given index, in the order first bought.
func (r *Run) Held(step int) []Buy {
	var held []Buy
	at := map[Item]int{}
	for _, s := range r.Steps[:step+1] {
		for _, b := range s.Buys {
			if i, seen := at[b.Item]; seen {
				held[i].Count += b.Count
				continue
			}
			at[b.Item] = len(held)
			held = append(held, b)
		}
	}
	kept := held[:0]
	for _, b := range held {
		if b.Count > 0 {
			kept = append(kept, b)
		}
	}
	return kept
}
