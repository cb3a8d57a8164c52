package editor

import (
	"slices"
	"time"

	"wellspring/internal/problem"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/input"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/stage"
)

// Layer adds what a feature shows over the drawing.
type Layer interface{ Decorate(*scene.Input) }

// Canvas shows the drawing, and follows the pointer and the keyboard's cursor on it.
type Canvas struct {
	stage.Stage
	ID   string // of its element
	Tool Tool

	board bool // it shows a part of a gadget

	marks
	lastTap              input.Pointer
	tappedAt             time.Time
	spaceHeld, spaceUsed bool // Space pans while it is held, and plays if it did not

	editor *Editor
	shell  *shell.Shell
	layers []Layer
}

// marks is the part of a canvas that names things by their index.
type marks struct {
	hover, cursor scene.Target
	from          scene.Target // the node tapped first, where two taps make a link
	box           *scene.Rect
	wire          *scene.Wire
	gesture       *gesture
}

// Tool is what a pointer does on the canvas.
type Tool int

// The tools.
const (
	SelectTool Tool = iota
	NodeTool
	EdgeTool
	CandidateTool
	DemandTool
	EraseTool
	PanTool
	NoteTool
)

// Draws is the kind of link that dragging from a node makes with the tool.
func (t Tool) Draws() scene.Kind {
	switch t {
	case CandidateTool:
		return scene.Candidate
	case DemandTool:
		return scene.Demand
	default:
		return scene.Edge
	}
}

func (t Tool) links() bool { return t == EdgeTool || t == CandidateTool || t == DemandTool }

// Tools lists the tools that the drawing's problem has a use for.
func (c *Canvas) Tools() []Tool {
	all := []Tool{SelectTool, NodeTool, EdgeTool, CandidateTool, DemandTool, EraseTool, PanTool, NoteTool}
	return slices.DeleteFunc(all, func(t Tool) bool {
		return !slices.Contains(edit.Kinds(c.editor.Drawing()), t.Draws()) || c.board && t > EraseTool
	})
}

// SetTool picks up a tool. One that edits ends the exploring, or the reading of a proof.
func (c *Canvas) SetTool(t Tool) {
	c.Tool, c.from = t, scene.Target{}
	if (c.exploring() || c.reading()) && t != SelectTool && t != PanTool {
		c.shell.Tab = shell.EditTab
	}
}

func (c *Canvas) exploring() bool { return c.shell.Tab == shell.ExploreTab }

func (c *Canvas) reading() bool { return c.shell.Tab == shell.ProofTab }

func (c *Canvas) editable() bool { return !c.shell.Viewing() && !c.exploring() && !c.reading() }

// regionAt returns the key of the region at a point of the screen, or 0.
func (c *Canvas) regionAt(x, y float64) int { return c.Builder.KeyAt(x, y, 5) }

// Input is all that the canvas shows.
func (c *Canvas) Input() scene.Input {
	in := scene.Input{
		Instance: c.editor.Drawing(), Camera: c.Camera, Dark: c.shell.Dark(), Time: 1, Grid: c.shell.Settings.Snap,
		Selected: c.editor.Selection.set, Hover: c.hover, Cursor: c.cursor, Box: c.box, Wire: c.wire,
		Moving: c.shell.Moving(), ReadOnly: !c.editable() || c.Tool != SelectTool,
	}
	for _, layer := range c.layers {
		layer.Decorate(&in)
	}
	return in
}

// Resize takes note of the canvas's layout.
func (c *Canvas) Resize(w stage.Window) { c.SetWindow(c.editor.Drawing(), w) }

// Fit shows the whole drawing.
func (c *Canvas) Fit() { c.Frame(c.editor.Drawing(), nil) }

// Wheel pans or zooms.
func (c *Canvas) Wheel(w input.Wheel) {
	c.Scroll(w)
	c.shell.Move()
}

// Anchor returns where a thing is on the canvas.
func (c *Canvas) Anchor(t scene.Target) (x, y float64) { return c.Builder.Anchor(c.Input(), t) }

func (c *Canvas) reveal(t scene.Target) { c.Reveal(c.Anchor(t)) }

// Focus gives the keyboard to the canvas.
func (c *Canvas) Focus() { c.shell.Host.Focus(c.ID) }

// Pointed returns the things under the pointer and at the keyboard's cursor.
func (c *Canvas) Pointed() (hover, cursor scene.Target) { return nodeOf(c.hover), c.cursor }

// HideCursor takes the keyboard's cursor off the canvas.
func (c *Canvas) HideCursor() { c.cursor = scene.Target{} }

// Walk moves the cursor through the nodes and then the links, with any that the answer adds.
func (c *Canvas) Walk(by int) {
	e := c.editor
	all := edit.Everything(e.Drawing())
	for i, b := range e.Things().Held() {
		if b.Node == problem.None && b.Candidate == problem.None {
			all = append(all, scene.Target{Kind: scene.Added, Index: i})
		}
	}
	if len(all) == 0 {
		return
	}
	if !slices.Contains(all, c.cursor) {
		c.cursor = e.Selected()
	}
	c.cursor = stage.Next(all, c.cursor, by)
	c.shell.Announced = e.describe(c.cursor)
	c.reveal(c.cursor)
	c.Focus()
}

// Enter does at the cursor what a click does.
func (c *Canvas) Enter(shift bool) {
	switch t := c.cursor; {
	case !c.editor.Things().Has(t):
	case c.reading():
		c.editor.reader.Pick(c.regionAt(c.Anchor(t)))
	case c.exploring() && !shift:
		c.editor.explorer.Poke(t)
	default:
		c.tapToSelect(t, shift)
		c.shell.Announced = c.editor.describe(t)
	}
}

// Nudge moves the selected nodes and notes, or else the view, in the direction of an arrow key.
func (c *Canvas) Nudge(dx, dy float64, fine bool) {
	selected := c.editor.Selection.Order
	if !slices.ContainsFunc(selected, movable) || c.shell.Viewing() {
		c.Step(dx, dy)
		return
	}
	step := float64(scene.GridStep)
	if fine {
		step = 1
	}
	c.editor.move(c.editor.Drawing(), selected, geom.Pt(dx*step, dy*step), "nudge")
}

// Escape gives up the gesture, or else the selection, or else the tool and the notices.
func (c *Canvas) Escape() {
	switch {
	case c.gesture != nil:
		c.abandonGesture()
	case c.editor.HasSelection():
		c.editor.Selection, c.from = Selection{}, scene.Target{}
	default:
		c.SetTool(SelectTool)
		c.HideCursor()
		c.shell.Notices.DismissAll()
	}
}

// Space takes the space bar going down or up. It calls tapped if the key is released without having panned.
func (c *Canvas) Space(released bool, tapped func()) {
	switch {
	case released && c.spaceHeld && !c.spaceUsed:
		tapped()
	case !released && !c.spaceHeld:
		c.spaceUsed = false
	}
	c.spaceHeld = !released
}

// SpaceHeld reports whether the space bar is down.
func (c *Canvas) SpaceHeld() bool { return c.spaceHeld }

// LetGo forgets the keys that are held, whose release the page will not hear of.
func (c *Canvas) LetGo() { c.spaceHeld = false }
