package scene

import (
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/solver/trace"
)

// The sizes of drawing, in nodes, at which detail is given up.
const (
	fewNodes     = 24  // up to here the root is shown, and every node has its caption
	smallDrawing = 60  // up to here links steer round nodes
	largeDrawing = 500 // past here speed comes first
)

// Builder draws scenes and finds things in them. It keeps what it learns of an
// instance and a frame, and all its buffers, from one call to the next, so that
// drawing the next picture of a gesture allocates nothing. The zero value is
// ready to use. It is not safe for concurrent use.
type Builder struct {
	// What is being drawn. Instance and Frame are never nil here.
	in   Input
	pal  Palette
	view box

	// What follows from the instance and the frame, wherever the nodes are.
	network
	status    []status
	varied    numberSet
	wordy     bool // some caption has more than two numbers
	usualName float64

	// What follows from the nodes' positions, and from the camera.
	spacing spacing
	spots   []spot
	extent  box     // of the nodes' centres
	radius  float64 // of a node that is no more crowded than most
	ringed  float64 // the least radius of a node that is more than a dot
	root    root

	// What one Build has drawn so far.
	sheet
	space  space
	chosen Target    // the selection, if it is a single thing
	reach  []float64 // by node: how far the marks round it stand out
	feeds  []feed
	tags   []tag
	lines  int // of text in tags

	// Buffers.
	phrases map[phrase]string
	field   field
	legs    []curve
	pull    []point
	noted   []int
	weighed []*link
	marked  []int
}

// spot is a node on the screen.
type spot struct {
	at point
	r  float64
}

var (
	noInstance = model.New()
	noFrame    = &trace.Frame{}
)

// Build draws the input, in time linear in the size of the instance and the
// frame. The scene is valid until the next call of Build.
func (b *Builder) Build(in Input) *Scene {
	b.prepare(in)
	b.reset(b.in.Camera, b.pal.Paper)
	b.space.reset(b.in.Camera, !in.Plain)
	b.chosen, b.reach = b.onlySelected(), zeroed(b.reach, len(b.spots))
	b.feeds, b.tags, b.lines = b.feeds[:0], b.tags[:0], 0

	b.drawGrid()
	b.drawRegions()
	b.drawLinks()
	b.drawNodes()
	b.drawRoot()
	b.drawPaths()
	b.drawCuts()
	b.drawHighlights()
	b.drawTools()
	if !in.Plain {
		b.drawLabels()
	}
	b.drawFlows()
	return b.finish()
}

// prepare brings all that Build, Hit and Anchor share up to date with the input.
func (b *Builder) prepare(in Input) {
	if in.Instance == nil {
		in.Instance = noInstance
	}
	if in.Frame == nil {
		in.Frame = noFrame
	}
	in.Time, in.Camera = bounded(in.Time, 0, 1, 1), in.Camera.sound()
	old := b.in
	b.in, b.pal = in, Theme(in.Dark)
	b.view = box{hi: point{in.Camera.Width, in.Camera.Height}}

	edited := in.Instance != old.Instance
	rewired := edited && (old.Instance == nil || !sameLinks(in.Instance, old.Instance))
	restated := rewired || in.Frame != old.Frame
	if restated {
		b.connect(in.Instance, in.Frame)
		b.readStatus()
	}
	if edited {
		b.varied, b.usualName = variedNumbers(in.Instance), usualName(in.Instance.Nodes)
		b.wordy = wordy(in.Instance, b.varied)
	}
	// A large drawing keeps its nodes' sizes for the length of a drag.
	b.spacing.stale = b.spacing.stale || edited
	remeasured := b.spacing.stale && (rewired || !in.Moving || len(in.Instance.Nodes) <= largeDrawing)
	if remeasured {
		b.spacing.measure(in.Instance.Nodes)
	}
	if edited || restated || remeasured || in.Camera != old.Camera || in.Plain != old.Plain {
		b.placeNodes()
		b.steer()
		b.placeRoot()
	}
}

// sameLinks reports whether two instances differ in nothing but their nodes' own values.
func sameLinks(a, b *model.Instance) bool {
	return len(a.Nodes) == len(b.Nodes) && a.Problem == b.Problem && a.Directed == b.Directed &&
		a.AnyEdge == b.AnyEdge && a.Costs == b.Costs &&
		slices.Equal(a.Edges, b.Edges) && slices.Equal(a.Candidates, b.Candidates) && slices.Equal(a.Demands, b.Demands)
}

func (b *Builder) augmenting() bool { return b.in.Instance.Problem == model.Augmentation }

func (b *Builder) small() bool { return len(b.spots) <= smallDrawing }

// hurried reports whether a large drawing is in motion.
func (b *Builder) hurried() bool { return b.in.Moving && len(b.spots) > largeDrawing }

// surround notes a mark that reaches some way out from a node, which tags keep clear of.
func (b *Builder) surround(v int, reach float64) { b.reach[v] = max(b.reach[v], reach) }

// outer is the disc that a node's tags stand round. Their usual gap takes in a glow.
func (b *Builder) outer(v int) spot {
	return spot{b.spots[v].at, b.spots[v].r + max(0, b.reach[v]+2-b.glowWidth())}
}

func (b *Builder) isNode(v int) bool { return within(v, len(b.in.Instance.Nodes)) }

// visible reports whether any of a node, or of what hugs it, may be in view.
func (b *Builder) visible(v int) bool {
	const margin = 50
	p := b.spots[v].at
	return p.x > -margin && p.y > -margin && p.x < b.view.hi.x+margin && p.y < b.view.hi.y+margin
}

// weight scales a length that suits nodes of full size, down to a least one.
func (b *Builder) weight(full, least float64) float64 {
	return math.Round(lerp(least, full, clamp((b.radius-minRadius)/(NodeRadius-minRadius), 0, 1.2))*10) / 10
}

func within(i, length int) bool { return i >= 0 && i < length }

// zeroed returns a slice of n zero values, in the memory of s if that has room.
func zeroed[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}
