// Package figure holds what every part of drawing starts from: the input, the
// camera, what the frame says about each node, and each node's disc on the screen.
//
// Lengths are CSS pixels unless they are said to be world units, the
// coordinates of the instance's nodes. In both, y grows downwards.
package figure

import (
	"cmp"
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
	"wellspring/internal/solver/trace"
)

// Figure is a State laid out on the screen: where each node is, and how large.
// The zero value is ready for Update.
type Figure struct {
	State
	Palette paint.Palette
	View    geom.Box // the whole screen
	Chosen  Target   // the selection, if it is a single thing

	Discs      []geom.Disc // by node
	Extent     geom.Box    // of the nodes' centres
	Radius     float64     // of a node that is no more crowded than most
	RingedFrom float64     // the least radius of a node that is more than a dot
	RootDisc   geom.Disc   // the root s of source location, if RootShown
	RootShown  bool

	Cards []Card // by note

	given   *trace.Frame // the input's frame, before the notes' outlines were added
	spacing spacing
}

// Changes says what differs from the last input, and so what must be worked out again.
type Changes struct {
	Instance bool
	Links    bool // the frame, or the instance beyond its nodes' own values
	Discs    bool // where the nodes are on the screen, or how large
}

var (
	noInstance = model.New()
	noFrame    = &trace.Frame{}
)

// Update brings the figure up to date with an input, and redoes only what has changed.
func (f *Figure) Update(in Input) Changes {
	in.Instance, in.Frame = cmp.Or(in.Instance, noInstance), cmp.Or(in.Frame, noFrame)
	in.Time, in.Camera = bounded(in.Time, 0, 1, 1), in.Camera.clamped()
	old, given := f.Input, in.Frame
	if in.Instance != old.Instance {
		f.Cards = cardsOf(in.Instance)
	}
	if in.Frame = old.Frame; in.Instance != old.Instance || given != f.given {
		in.Frame, f.given = outlined(given, f.Cards), given
	}
	f.Input, f.Palette, f.Chosen = in, paint.Theme(in.Dark), only(in.Selected)
	f.View = geom.Box{Max: geom.Pt(in.Camera.Width, in.Camera.Height)}

	edited := in.Instance != old.Instance
	rewired := edited && (old.Instance == nil || !sameLinks(in.Instance, old.Instance))
	changed := Changes{Instance: edited, Links: rewired || in.Frame != old.Frame}
	if changed.Links {
		f.readStatus()
	}
	// A large drawing keeps its nodes' sizes for the length of a drag.
	f.spacing.stale = f.spacing.stale || edited
	remeasured := f.spacing.stale && (rewired || !in.Moving || len(in.Instance.Nodes) <= LargeDrawing)
	if remeasured {
		f.spacing.measure(in.Instance.Nodes)
	}
	changed.Discs = edited || changed.Links || remeasured || in.Camera != old.Camera || in.Plain != old.Plain || in.Rootless != old.Rootless
	if changed.Discs {
		f.placeNodes()
		f.placeRoot()
	}
	return changed
}

// sameLinks reports whether two instances differ in nothing but their nodes' own values.
func sameLinks(a, b *model.Instance) bool {
	return len(a.Nodes) == len(b.Nodes) && a.Problem == b.Problem && a.Directed == b.Directed &&
		a.AnyEdge == b.AnyEdge && a.Costs == b.Costs &&
		slices.Equal(a.Edges, b.Edges) && slices.Equal(a.Candidates, b.Candidates) && slices.Equal(a.Demands, b.Demands)
}

// placeNodes puts the nodes on the screen. They grow and shrink more slowly
// than the zoom, and shrink further where they would crowd out their edges.
func (f *Figure) placeNodes() {
	const share, mostShare = 0.36, 0.42 // of the distance to the nearest node: for most, and for the crowded
	camera, nodes := f.Camera, f.Instance.Nodes
	zoom := camera.Scale()
	f.Radius = geom.Clamp(min(NodeRadius*math.Pow(zoom, 0.6), share*f.spacing.upperQuartile*zoom), MinRadius, maxRadius)
	f.RingedFrom, f.Extent = RingRadius, geom.Bounds()
	if len(nodes) > 4*LargeDrawing { // enough to fill the view with rings, which are slow to paint
		f.RingedFrom = NumbersRadius
	} else if len(nodes) > LargeDrawing {
		f.RingedFrom = GapRadius
	}
	least, sourceDot := max(MinRadius, f.Radius*0.55), min(f.Radius*0.7+1.2, f.RingedFrom-1, 7)
	f.Discs = slices.Grow(f.Discs[:0], len(nodes))[:len(nodes)]
	for v := range nodes {
		s := geom.Disc{At: camera.Project(nodes[v].X, nodes[v].Y), R: geom.Clamp(mostShare*f.spacing.nearest[v]*zoom, least, f.Radius)}
		switch {
		case s.R >= f.RingedFrom:
		case f.Status[v].Source:
			s.R = sourceDot
		default:
			s.R = geom.Clamp(s.R*0.62, MinRadius, maxRadius)
		}
		f.Discs[v], f.Extent = s, f.Extent.With(s.At)
	}
}

// In source location, the root s of the reduction stands above a drawing of a few nodes.
const (
	rootRise      = 84 // from the top node up to the root
	rootRadius    = 14
	rootMinHeight = 260 // of a view that has room for it
)

func hasRoot(in *model.Instance) bool {
	return in.Problem != model.Augmentation && len(in.Nodes) <= FewNodes
}

func (f *Figure) placeRoot() {
	in, frame := &f.Input, f.Frame
	running := hasRoot(in.Instance) && len(frame.Received) > 0 && len(frame.Short) == 0 && in.Instance.MaxDemand() > 0
	f.RootShown = hasRoot(in.Instance) && !in.Plain && !in.Rootless && in.Camera.Height >= rootMinHeight && f.Radius >= f.RingedFrom &&
		len(f.Discs) > 0 && (len(frame.Held)+len(frame.Gains)+len(frame.Fresh) > 0 || running)
	if f.RootShown { // it moves closer to the nodes rather than leave the view
		y := geom.Clamp(24, f.Extent.Min.Y-rootRise, f.Extent.Min.Y-rootRise*0.65)
		f.RootDisc = geom.Disc{At: geom.Pt(f.Extent.Centre().X, y), R: rootRadius}
	}
}

// KeyColour is the colour of the regions with a key, which is faint while others are lit.
func (f *Figure) KeyColour(key int) paint.Colour {
	if lit := f.Frame.Lit; lit != 0 && lit != key {
		return f.Palette.KeyColour(key).Mix(f.Palette.Paper, 0.75)
	}
	return f.Palette.KeyColour(key)
}

// Visible reports whether any of a node, or of the marks round it, may be in view.
func (f *Figure) Visible(v int) bool {
	const margin = 50
	p := f.Discs[v].At
	return p.X > -margin && p.Y > -margin && p.X < f.View.Max.X+margin && p.Y < f.View.Max.Y+margin
}
