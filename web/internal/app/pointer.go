package app

import (
	"math"
	"slices"
	"time"

	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/input"
)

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

// Tools lists the tools that the drawing's problem has a use for.
func (a *App) Tools() []Tool {
	all := []Tool{SelectTool, NodeTool, EdgeTool, CandidateTool, DemandTool, EraseTool, PanTool}
	return slices.DeleteFunc(all, func(t Tool) bool { return !slices.Contains(edit.Kinds(a.Drawing()), t.Draws()) })
}

// SetTool picks up a tool.
func (a *App) SetTool(t Tool) {
	a.Tool, a.pointing.from = t, scene.Target{}
	if a.Tab == ExploreTab && t != SelectTool && t != PanTool {
		a.Tab = EditTab
	}
}

// pointing is what the pointer and the keyboard's cursor are doing on the canvas.
type pointing struct {
	hover, cursor scene.Target
	box           *scene.Rect
	wire          *scene.Wire
	from          scene.Target // the node tapped first, where two taps make a link

	gesture  *gesture
	lastTap  input.Pointer
	tappedAt time.Time

	spaceHeld, spaceUsed bool // Space pans while it is held, and plays if it did not

	motion lull // waiting while the picture moves
}

// forget lets go of everything that names a thing in the drawing.
func (p *pointing) forget() {
	p.hover, p.cursor, p.from = scene.Target{}, scene.Target{}, scene.Target{}
	p.box, p.wire, p.gesture = nil, nil, nil
}

// gesture is one press of a pointer: a tap until it has moved far enough, and then a drag.
type gesture struct {
	start  input.Pointer
	target scene.Target
	drag   *drag
}

// drag is what a moving pointer does.
type drag struct{ move, end func(input.Pointer) }

// Pointer takes an event of a mouse, pen or finger on the drawing.
func (a *App) Pointer(p input.Pointer) {
	pt := &a.pointing
	if a.Stage.navigate(p) {
		a.abandonGesture()
		a.stir()
		return
	}
	g := pt.gesture
	switch {
	case p.Phase == input.Down:
		a.press(p)
	case p.Phase == input.Cancel:
		a.abandonGesture()
	case g == nil && p.Phase == input.Leave:
		a.setHover(scene.Target{})
	case g == nil && !p.Touch:
		a.setHover(a.hit(p))
	case g == nil:
	case p.Phase == input.Move:
		a.dragTo(g, p)
	case p.Phase == input.Up:
		a.release(g, p)
	}
}

func (a *App) setHover(t scene.Target) {
	if t != a.pointing.hover {
		a.pointing.hover = t
		a.repaint()
	}
}

// PointerShape is the CSS cursor for the drawing.
func (a *App) PointerShape() string {
	hover := a.pointing.hover.Kind
	switch {
	case a.Stage.panning:
		return "grabbing"
	case a.Tool == PanTool || a.pointing.spaceHeld:
		return "grab"
	case a.Tool != SelectTool && a.Tool != EraseTool || hover == scene.Handle && a.editable():
		return "crosshair"
	case hover != scene.Nothing:
		return "pointer"
	default:
		return "default"
	}
}

// editable reports whether the pointer edits the drawing, and does not explore it.
func (a *App) editable() bool { return !a.Env.Embedded && a.Lens() == NoLens }

func (a *App) press(p input.Pointer) {
	pt := &a.pointing
	a.abandonGesture()
	if p.Button != input.Primary || a.Tool == PanTool || pt.spaceHeld {
		a.Stage.panning, pt.spaceUsed = true, true
		a.repaint()
		return
	}
	pt.cursor = scene.Target{}
	pt.gesture = &gesture{start: p, target: a.hit(p)}
}

func (a *App) dragTo(g *gesture, p input.Pointer) {
	if g.drag == nil {
		if near(g.start, p) {
			return
		}
		if g.drag = a.beginDrag(g); g.drag == nil {
			a.pointing.gesture, a.Stage.panning = nil, true
			a.Stage.look(a.Stage.Camera.Pan(p.X-g.start.X, p.Y-g.start.Y))
			a.stir()
			return
		}
		a.Changed()
	}
	g.drag.move(p)
	a.stir()
}

func (a *App) release(g *gesture, p input.Pointer) {
	const doubleTap = 400 * time.Millisecond
	pt := &a.pointing
	a.Changed()
	pt.gesture, pt.box, pt.wire = nil, nil, nil
	if g.drag != nil {
		g.drag.end(p)
		a.history.Seal()
		return
	}
	now := a.host.Now()
	double := (p.Second || p.Touch && now.Sub(pt.tappedAt) < doubleTap) && near(pt.lastTap, p)
	if pt.lastTap, pt.tappedAt = p, now; double {
		pt.tappedAt = time.Time{}
	}
	a.tap(g.target, p, double)
}

// abandonGesture ends a gesture as if it had not been.
func (a *App) abandonGesture() {
	pt := &a.pointing
	if pt.gesture != nil {
		a.travel(func() { a.history.Abandon(dragMerge) })
		pt.box, pt.wire = nil, nil
		a.Changed()
	}
}

// near reports whether a pointer has moved no more than a hand shakes.
func near(p, q input.Pointer) bool {
	reach := 4.0
	if p.Touch {
		reach = 12
	}
	return math.Hypot(p.X-q.X, p.Y-q.Y) <= reach
}
