package app

import (
	"slices"

	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/input"
)

const dragMerge = "drag"

// nodeOf takes a node's handle for the node.
func nodeOf(t scene.Target) scene.Target {
	if t.Kind == scene.Handle {
		t.Kind = scene.Node
	}
	return t
}

func (a *App) linking() bool {
	return a.Tool == EdgeTool || a.Tool == CandidateTool || a.Tool == DemandTool
}

func (a *App) tap(t scene.Target, p input.Pointer, double bool) {
	t = nodeOf(t)
	switch {
	case a.Lens() != NoLens && (!p.Shift || t.Kind == scene.Offer):
		a.Poke(t)
	case !a.editable():
		a.tapToSelect(t, false)
	case a.Tool == EraseTool:
		a.tapToSelect(t, false)
		a.Delete()
	case a.linking():
		a.tapToLink(t)
	case t.Kind == scene.Nothing && (a.Tool == NodeTool || double):
		a.addNodeAt(a.Stage.world(p.X, p.Y))
	default:
		a.tapToSelect(t, p.Shift || p.Command)
		if double && a.Tool == SelectTool {
			a.Rename()
		}
	}
}

func (a *App) tapToSelect(t scene.Target, extend bool) {
	switch {
	case t.Kind != scene.Nothing && extend:
		a.Selection.toggle(t)
	case t.Kind != scene.Nothing:
		a.Selection.become(t)
	case !extend:
		a.Selection.clear()
	}
	a.inspect()
}

// tapToLink joins two nodes that are tapped in turn; an edge may be a loop.
func (a *App) tapToLink(t scene.Target) {
	from := a.pointing.from
	a.pointing.from = scene.Target{}
	a.tapToSelect(t, false)
	switch {
	case t.Kind != scene.Node:
	case from.Kind != scene.Node:
		a.pointing.from = t
	case from != t || a.Tool == EdgeTool:
		in, link := edit.Connect(a.Drawing(), a.Tool.Draws(), from.Index, t.Index)
		if a.commit(in) {
			a.tapToSelect(link, false)
		}
	}
}

// beginDrag decides what a press that has begun to move does; nil pans.
func (a *App) beginDrag(g *gesture) *drag {
	t := nodeOf(g.target)
	switch {
	case a.Env.Embedded || a.Lens() != NoLens && t.Kind != scene.Node:
		return nil
	case t.Kind == scene.Node && a.editable() && (g.target.Kind == scene.Handle || a.linking()):
		return a.dragWire(t.Index)
	case t.Kind == scene.Node && a.Tool != EraseTool:
		return a.dragNodes(t, g.start)
	case g.start.Touch && a.Tool != EraseTool:
		return nil
	default:
		return a.dragBox(g.start)
	}
}

func (a *App) dragNodes(held scene.Target, start input.Pointer) *drag {
	others := a.Selection
	if !a.Selection.Has(held) {
		a.Selection.become(held)
	}
	places, grip := a.places(), a.Stage.world(start.X, start.Y)
	// Moving a node is no question about it: the selection stays as it was.
	a.Selection = others
	a.history.Seal()
	return &drag{
		move: func(p input.Pointer) {
			at, from := a.Stage.world(p.X, p.Y), places[held.Index]
			to := a.snapped(edit.Point{X: from.X + at.X - grip.X, Y: from.Y + at.Y - grip.Y})
			a.move(places, edit.Point{X: to.X - from.X, Y: to.Y - from.Y}, dragMerge)
		},
		end: func(input.Pointer) {},
	}
}

// dragWire draws a link. Let go on empty paper, it makes a node there as well.
func (a *App) dragWire(from int) *drag {
	kind := a.Tool.Draws()
	a.pointing.from = scene.Target{}
	return &drag{
		move: func(p input.Pointer) {
			at := a.Stage.world(p.X, p.Y)
			a.pointing.hover = scene.Target{}
			if t := nodeOf(a.hit(p)); t.Kind == scene.Node && t.Index != from {
				n := a.Drawing().Nodes[t.Index]
				a.pointing.hover, at = t, edit.Point{X: n.X, Y: n.Y}
			}
			a.pointing.wire = &scene.Wire{From: from, X: at.X, Y: at.Y, Kind: kind}
		},
		end: func(p input.Pointer) {
			in, to := a.Drawing(), nodeOf(a.hit(p))
			if to.Kind != scene.Node {
				to = scene.Target{Kind: scene.Node, Index: len(in.Nodes)}
				in = edit.AddNode(in, a.snapped(a.Stage.world(p.X, p.Y)))
			}
			if to.Index == from {
				return
			}
			in, link := edit.Connect(in, kind, from, to.Index)
			if a.commit(in) && kind != scene.Edge {
				a.tapToSelect(link, false) // its cost or demand is what comes next
			}
			if p.Touch {
				a.pointing.hover = scene.Target{}
			}
		},
	}
}

// dragBox selects, or with the eraser deletes, the nodes in a rectangle and the links among them.
func (a *App) dragBox(start input.Pointer) *drag {
	var kept []scene.Target
	if start.Shift && a.Tool != EraseTool {
		kept = a.Selection.Order
	}
	corner := a.Stage.world(start.X, start.Y)
	return &drag{
		move: func(p input.Pointer) {
			at := a.Stage.world(p.X, p.Y)
			box := scene.Rect{X0: min(corner.X, at.X), Y0: min(corner.Y, at.Y), X1: max(corner.X, at.X), Y1: max(corner.Y, at.Y)}
			a.pointing.box = &box
			a.Selection.become(slices.Concat(kept, edit.Within(a.Drawing(), box))...)
		},
		end: func(input.Pointer) {
			if a.inspect(); a.Tool == EraseTool {
				a.Delete()
			}
		},
	}
}
