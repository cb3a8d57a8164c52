package editor

import (
	"slices"
	"time"

	"wellspring/internal/render/geom"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/input"
)

// dragMerge is the merge key that makes the moves of one drag one step of history.
const dragMerge = "drag"

// gesture is one press of a pointer: a tap until it has moved far enough, and then a drag.
type gesture struct {
	start  input.Pointer
	target scene.Target
	drag   *drag
}

// drag is what a moving pointer does.
type drag struct{ move, end func(input.Pointer) }

// Pointer takes an event of a mouse, pen or finger.
func (c *Canvas) Pointer(p input.Pointer) {
	taken := c.Navigate(p)
	switch g := c.gesture; {
	case taken:
		c.abandonGesture()
		c.shell.Move()
	case p.Phase == input.Down:
		c.press(p)
	case p.Phase == input.Cancel:
		c.abandonGesture()
	case g == nil && p.Phase == input.Leave:
		c.setHover(scene.Target{})
		c.editor.reader.Point(0)
	case g == nil && !p.Touch && c.reading():
		c.setHover(c.hit(p))
		c.editor.reader.Point(c.regionAt(p.X, p.Y))
	case g == nil && !p.Touch:
		c.setHover(c.hit(p))
	case g == nil:
	case p.Phase == input.Move:
		c.dragTo(g, p)
	case p.Phase == input.Up:
		c.release(g, p)
	}
}

// PointerShape is the CSS cursor for the canvas.
func (c *Canvas) PointerShape() string {
	switch {
	case c.Panning:
		return "grabbing"
	case c.Tool == PanTool || c.spaceHeld:
		return "grab"
	case c.Tool != SelectTool && c.Tool != EraseTool || c.hover.Kind == scene.Handle && c.editable():
		return "crosshair"
	case c.hover.Kind != scene.Nothing:
		return "pointer"
	default:
		return "default"
	}
}

func (c *Canvas) hit(p input.Pointer) scene.Target {
	t := c.Hit(c.Input(), p)
	if t.Kind != scene.Handle && !c.editor.Things().Has(t) {
		return scene.Target{}
	}
	return t
}

// nodeOf takes a node's handle, the + that starts a link, for the node.
func nodeOf(t scene.Target) scene.Target {
	if t.Kind == scene.Handle {
		t.Kind = scene.Node
	}
	return t
}

func (c *Canvas) setHover(t scene.Target) {
	if t != c.hover {
		c.hover = t
		c.shell.Pointed()
	}
}

func (c *Canvas) press(p input.Pointer) {
	c.abandonGesture()
	if p.Button != input.Primary || c.Tool == PanTool || c.spaceHeld {
		c.Panning, c.spaceUsed = true, true
		c.shell.Repaint()
		return
	}
	c.HideCursor()
	c.gesture = &gesture{start: p, target: c.hit(p)}
}

func (c *Canvas) dragTo(g *gesture, p input.Pointer) {
	if g.drag == nil {
		if g.start.Near(p) {
			return
		}
		g.drag = c.beginDrag(g)
		if g.drag == nil {
			c.gesture = nil
			c.BeginPan(g.start, p)
			c.shell.Move()
			return
		}
		c.shell.Changed()
	}
	g.drag.move(p)
	c.shell.Move()
}

func (c *Canvas) release(g *gesture, p input.Pointer) {
	const doubleTap = 400 * time.Millisecond
	c.shell.Changed()
	c.gesture, c.box, c.wire = nil, nil, nil
	if g.drag != nil {
		g.drag.end(p)
		c.editor.history.Seal()
		return
	}
	now := c.shell.Host.Now()
	double := (p.Second || p.Touch && now.Sub(c.tappedAt) < doubleTap) && c.lastTap.Near(p)
	c.lastTap, c.tappedAt = p, now
	if double {
		c.tappedAt = time.Time{} // a third tap starts another pair
	}
	c.tap(nodeOf(g.target), p, double)
}

// abandonGesture ends a gesture as if it had not been.
func (c *Canvas) abandonGesture() {
	if e := c.editor; c.gesture != nil {
		e.travel(func() { e.history.Abandon(dragMerge) })
		c.box, c.wire = nil, nil
		c.shell.Changed()
	}
}

func (c *Canvas) tap(t scene.Target, p input.Pointer, double bool) {
	switch {
	case c.reading():
		c.editor.reader.Pick(c.regionAt(p.X, p.Y))
	case c.exploring() && (!p.Shift || t.Kind == scene.Offer):
		c.editor.explorer.Poke(t)
	case !c.editable():
		c.tapToSelect(t, false)
	case c.Tool == EraseTool:
		c.tapToSelect(t, false)
		c.editor.Delete()
	case c.Tool.links():
		c.tapToLink(t)
	case c.Tool == NoteTool && t.Kind == scene.Node:
		c.editor.addNoteAt(c.World(p), []int{t.Index})
	case c.Tool == NoteTool && t.Kind != scene.Note:
		c.editor.addNoteAt(c.World(p), nil)
	case t.Kind == scene.Nothing && (c.Tool == NodeTool || double):
		c.editor.addNodeAt(c.World(p))
	default:
		c.tapToSelect(t, p.Shift || p.Command)
		if double && c.Tool == SelectTool || c.Tool == NoteTool {
			c.editor.Rename()
		}
	}
}

func (c *Canvas) tapToSelect(t scene.Target, extend bool) {
	selection := &c.editor.Selection
	if !extend {
		*selection = Selection{}
	}
	if t.Kind != scene.Nothing {
		selection.toggle(t)
	}
	c.editor.inspect(selection.Order...)
}

// tapToLink joins two nodes that are tapped in turn; an edge may be a loop.
func (c *Canvas) tapToLink(t scene.Target) {
	from := c.from
	c.from = scene.Target{}
	c.tapToSelect(t, false)
	switch {
	case t.Kind != scene.Node:
	case from.Kind != scene.Node:
		c.from = t
	case from != t || c.Tool == EdgeTool:
		in, link := edit.Connect(c.editor.Drawing(), c.Tool.Draws(), from.Index, t.Index)
		done := c.editor.Commit(in)
		if done {
			c.editor.inspect(link)
		}
	}
}

// beginDrag decides what a press that has begun to move does; nil pans.
func (c *Canvas) beginDrag(g *gesture) *drag {
	switch t := nodeOf(g.target); {
	case c.shell.Env.Embedded || !c.editable() && !movable(t):
		return nil
	case t.Kind == scene.Node && c.editable() && (g.target.Kind == scene.Handle || c.Tool.links()):
		return c.dragWire(t.Index)
	case movable(t) && c.Tool != EraseTool:
		return c.dragThings(t, g.start)
	case g.start.Touch && c.Tool != EraseTool:
		return nil
	default:
		return c.dragBox(g.start)
	}
}

func movable(t scene.Target) bool { return t.Kind == scene.Node || t.Kind == scene.Note }

// dragThings moves a node or a note, and if that is selected, the others that are. The selection stays as it is.
func (c *Canvas) dragThings(held scene.Target, start input.Pointer) *drag {
	e, things := c.editor, []scene.Target{held}
	if e.Selection.Has(held) {
		things = e.Selection.Order
	}
	before, grip, place := e.Drawing(), c.World(start), edit.Place
	if held.Kind == scene.Note {
		place = edit.NotePlace
	}
	from := place(before, held.Index)
	e.history.Seal()
	return &drag{
		move: func(p input.Pointer) {
			e.move(before, things, e.snapped(from.Add(c.World(p)).Sub(grip)).Sub(from), dragMerge)
		},
		end: func(input.Pointer) {},
	}
}

// dragWire draws a link. Let go on empty paper, it makes a node there as well.
func (c *Canvas) dragWire(from int) *drag {
	e, kind := c.editor, c.Tool.Draws()
	c.from = scene.Target{}
	return &drag{
		move: func(p input.Pointer) {
			at := c.World(p)
			c.hover = scene.Target{}
			if t := nodeOf(c.hit(p)); t.Kind == scene.Node && t.Index != from {
				c.hover, at = t, edit.Place(e.Drawing(), t.Index)
			}
			c.wire = &scene.Wire{From: from, X: at.X, Y: at.Y, Kind: kind}
		},
		end: func(p input.Pointer) {
			in, to := e.Drawing(), nodeOf(c.hit(p))
			if to.Kind != scene.Node {
				to = scene.Target{Kind: scene.Node, Index: len(in.Nodes)}
				in = edit.AddNode(in, e.snapped(c.World(p)))
			}
			if to.Index == from {
				return
			}
			in, link := edit.Connect(in, kind, from, to.Index)
			done := e.Commit(in)
			if done && kind != scene.Edge {
				e.inspect(link) // its cost or demand is what comes next
			}
			if p.Touch {
				c.hover = scene.Target{}
			}
		},
	}
}

// dragBox selects, or with the eraser deletes, the nodes in a rectangle and the links among them.
func (c *Canvas) dragBox(start input.Pointer) *drag {
	e, corner := c.editor, c.World(start)
	var kept []scene.Target
	if start.Shift && c.Tool != EraseTool {
		kept = e.Selection.Order
	}
	return &drag{
		move: func(p input.Pointer) {
			box := geom.Bounds(corner, c.World(p))
			c.box = &scene.Rect{X0: box.Min.X, Y0: box.Min.Y, X1: box.Max.X, Y1: box.Max.Y}
			e.Selection.become(slices.Concat(kept, edit.Within(e.Drawing(), box))...)
		},
		end: func(input.Pointer) {
			e.inspect(e.Selection.Order...)
			if c.Tool == EraseTool {
				e.Delete()
			}
		},
	}
}
