package figure

import (
	"wellspring/core/model"
	"wellspring/internal/solver/trace"
)

// Kind says what sort of thing a Target is.
type Kind int

// The kinds of target, with what their Index refers to.
const (
	Nothing   Kind = iota
	Node           // Instance.Nodes
	Edge           // Instance.Edges
	Candidate      // Instance.Candidates, bought or not
	Demand         // Instance.Demands
	Added          // Frame.Held, where any edge may be added
	Offer          // Frame.Gains: an edge that is sketched there, as one that might be added
	Handle         // Instance.Nodes: the knob beside a node from which an edge is dragged
	Note           // Instance.Notes
)

// Target is a thing in the drawing that can be pointed at.
type Target struct {
	Kind  Kind
	Index int
}

// Rect is the rectangle between two opposite corners, in either order.
type Rect struct{ X0, Y0, X1, Y1 float64 }

// Wire is a link that is being drawn from a node to a world point.
type Wire struct {
	From int
	X, Y float64
	Kind Kind // Edge, Candidate or Demand
}

// Input is everything that decides a picture. Instance and Frame are
// recognised by their addresses, so neither may change once it has been drawn.
// Frame and the targets may be stale: what they name out of range is skipped.
type Input struct {
	Instance *model.Instance
	Frame    *trace.Frame // may be nil
	Camera   Camera
	Dark     bool
	Time     float64 // from 0 to 1 through the step's animation; 1 is at rest

	Captions map[Target]string // if not nil, what is written in place of the numbers of nodes and links
	Selected map[Target]bool
	Lit      map[Target]bool // counterparts of what is pointed at in another drawing
	Hover    Target
	Cursor   Target // the keyboard's focus
	Box      *Rect  // the rubber band, in world units
	Wire     *Wire

	Grid     bool // show a faint grid of dots, GridStep apart
	Moving   bool // a gesture or play is under way, so detail may thin out
	Plain    bool // no text and no root, for thumbnails
	Rootless bool // no root, where no sentence has introduced it yet
	ReadOnly bool // no handle beside the hovered or selected node
}
