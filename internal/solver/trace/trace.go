// Package trace holds the steps that solvers emit and the player replays.
//
// A step records only what the solver decided. What follows from it (flows,
// paths, cuts) is a Frame, which package explain computes when someone looks.
// Everything here names nodes, edges and demands as package problem
// does, and survives encoding/json.
package trace

import "wellspring/internal/problem"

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
	problem.Item
	Gain int
	Cost float64
}

// Step is one moment of a run.
type Step struct {
	Kind    Kind
	Line    int             // index in Run.Code
	Text    string          // a plain sentence with the step's numbers
	Cost    float64         // of what is held after the step
	Buys    []problem.Buy   `json:",omitempty"` // the change to what is held
	Focus   []problem.Item  `json:",omitempty"` // what the step is about
	Gains   []Gain          `json:",omitempty"` // best first; the best few on a large instance
	Regions []problem.Biset `json:",omitempty"`
	Keys    []int           `json:",omitempty"` // as in Frame; Text names a key by its Mark
	Charges []Charge        `json:",omitempty"`
	Barred  []problem.Item  `json:",omitempty"` // what a case of a proof rules out
	Assumed []problem.Buy   `json:",omitempty"` // edges that a pass treats as present, from a step that Resets until the next
	Resets  bool            `json:",omitempty"` // Assumed replaces what was assumed before
}

// Run is what one algorithm did on one instance.
type Run struct {
	Title string   // such as "Greedy (Theorems 1 and 2)"
	Code  []string // pseudo-code, indented by leading spaces
	Steps []Step   // the first is Start and the last is Done
}

// Held returns what is held after the step with the given index, in the order first bought.
func (r *Run) Held(step int) []problem.Buy {
	changes := make([][]problem.Buy, step+1)
	for i := range changes {
		changes[i] = r.Steps[i].Buys
	}
	return problem.Merge(changes...)
}
