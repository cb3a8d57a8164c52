package share

import (
	"bytes"
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/codec/pack"
)

// LastStep is the step that shows the end of a run, however long that is.
const LastStep = -1

// The limits of a state.
const (
	MaxReductions = 100
	MaxSlides     = 200
)

// State is one document: a drawing as it is on screen, with its slides.
type State struct {
	Instance   *model.Instance
	Drawn      bool // the coordinates are the page's own, and are not to be scaled or laid out
	Algorithm  string
	Step       int // the step on view, counted from 0, or LastStep
	Reductions []Reduction
	View       View
	Slides     []Slide
	Slide      int // the one to open on, counted from 1; 0 for the drawing itself
}

// Reduction is one of a chain of reductions that is on view.
type Reduction struct {
	Name   string `json:"name"`
	Gadget string `json:"gadget,omitempty"` // the user's text, if edited
}

// Slide is a state with some words about it. It has no slides of its own, and a nil instance stands for the document's.
type Slide struct {
	Title, Text string
	Exercise    bool // the answer is hidden, and the viewer picks
	State
}

// OwnInstance returns the slide's instance if it differs from the document's in more than its name, or else nil.
func (s Slide) OwnInstance(document *model.Instance) *model.Instance {
	if s.Instance == nil || s.Instance == document {
		return nil
	}
	own := *s.Instance
	own.Name = document.Name
	if len(own.Nodes) == len(document.Nodes) && bytes.Equal(pack.Encode(&own), pack.Encode(document)) {
		return nil
	}
	return &own
}

// View is how a person is looking at a drawing. The zero value shows all of it, with nothing tried or selected.
type View struct {
	Camera   *Camera `json:"camera,omitempty"`
	Mode     Mode    `json:"mode,omitempty"`
	Selected []Mark  `json:"selected,omitempty"`
	Hits     []Mark  `json:"hits,omitempty"`  // what is knocked out
	Picks    []Mark  `json:"picks,omitempty"` // what is chosen by hand
	Case     []int   `json:"case,omitempty"`  // the way down to the open case of the proof, each step counted from 0
	Claim    int     `json:"claim,omitempty"` // the one that is lit in that case, counted from 1
}

// IsZero reports whether the view is the zero value.
func (v View) IsZero() bool {
	return v.Camera == nil && v.Mode == "" && len(v.Selected)+len(v.Hits)+len(v.Picks)+len(v.Case) == 0 && v.Claim == 0
}

// Camera is a point of the drawing at the middle of a window, whose size is in pixels.
type Camera struct {
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Zoom   float64 `json:"zoom"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// Mode says what the panel is open at.
type Mode string

// The modes, besides "" for editing.
const (
	Watching Mode = "run"
	WhatIf   Mode = "what-if"
	ByHand   Mode = "try"
	Proving  Mode = "proof"
	Forward  Mode = "forward" // the original's best solution, and what a reduction maps it to
	Back     Mode = "back"    // the image's
)

// Mark names something by its place in the list of its kind, counted from 0. The page skips one that names nothing.
type Mark struct {
	Kind  string `json:"kind"` // one of Kinds
	Index int    `json:"index"`
	To    int    `json:"to,omitempty"` // of a pair: the other node
	Count int    `json:"count,omitempty"`
}

// Kinds lists what a mark can name. An edge that is not among the candidates is "added", by its place in the
// answer, or a "pair" of nodes.
func Kinds() []string {
	return []string{"node", "edge", "candidate", "demand", "note", "added", "pair"}
}

// Check refuses a view with a word that it does not know, or with a camera that shows nothing.
func (v View) Check() error {
	if modes := []Mode{Watching, WhatIf, ByHand, Proving, Forward, Back}; v.Mode != "" && !slices.Contains(modes, v.Mode) {
		return fmt.Errorf("the mode is %q; use one of %q", v.Mode, modes)
	}
	if c := v.Camera; c != nil && min(c.Zoom, c.Width, c.Height) <= 0 {
		return fmt.Errorf("the camera's zoom, width and height are %g, %g and %g; each must be above 0", c.Zoom, c.Width, c.Height)
	}
	for _, m := range slices.Concat(v.Selected, v.Hits, v.Picks) {
		if !slices.Contains(Kinds(), m.Kind) {
			return fmt.Errorf("a kind is %q; use one of %q", m.Kind, Kinds())
		}
	}
	return nil
}
