package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/app"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/vdom"
)

func drawingPane(a *app.App) g.Node {
	in := a.Drawing()
	label := "Drawing with " + words.Count(len(in.Nodes), "node") + " and " + words.Count(len(in.Edges), "edge") +
		". J and K go through them, Enter selects, N adds a node, and ? lists all keys."
	return h.Div(h.ID("drawing-pane"), h.Class("stage"),
		g.Iff(!a.Env.Embedded, func() g.Node { return h.Div(h.Class("floating"), toolbar(a), h.P(h.Class("hint"), g.Text(hint(a)))) }),
		h.Canvas(h.ID(app.DrawingID), h.TabIndex("0"), h.Role("application"), h.Aria("label", label), vdom.OnPointer(a.Pointer), vdom.OnWheel(a.Wheel)),
		g.Iff(len(in.Nodes) == 0 && !a.Env.Embedded && !a.Work.Busy(), func() g.Node { return welcome(a) }),
		renameField(a),
		zoomControls(a.Zoom, a.Fit),
	)
}

func toolbar(a *app.App) g.Node {
	looks := map[app.Tool]struct{ icon, label string }{
		app.SelectTool: {"select", "Select"}, app.NodeTool: {"node", "Add nodes"}, app.EdgeTool: {"edge", "Draw edges"},
		app.CandidateTool: {"candidate", "Draw candidate edges"}, app.DemandTool: {"demand", "Draw demands"},
		app.EraseTool: {"erase", "Erase"}, app.PanTool: {"pan", "Pan"},
	}
	var buttons g.Group
	for i, tool := range a.Tools() {
		key := strconv.Itoa(i + 1)
		buttons = append(buttons, iconButton(looks[tool].icon, looks[tool].label, func() { a.SetTool(tool) },
			h.ID("tool-"+looks[tool].icon), pressed(a.Tool == tool), h.Aria("keyshortcuts", key), h.Data("key", key)))
	}
	return h.Div(h.Class("toolbar island"), h.Role("group"), h.Aria("label", "Tools"), buttons)
}

// hint says in a line what a pointer does now.
func hint(a *app.App) string {
	click, twice := "Click", "Double-click"
	if a.Env.Touch {
		click, twice = "Tap", "Double-tap"
	}
	switch in := a.Drawing(); {
	case a.Tool == app.PanTool:
		return "Drag to move the view."
	case a.Lens() == app.WhatIf:
		return click + " nodes and edges to knock them out."
	case a.Lens() == app.ByHand && in.Problem == model.SourceLocation:
		return click + " nodes to make them sources."
	case a.Lens() == app.ByHand && in.AnyEdge:
		return click + " a dashed edge, or any two nodes, to add an edge."
	case a.Lens() == app.ByHand:
		return click + " candidate edges to buy them."
	case a.Tool == app.NodeTool:
		return click + " the paper to add a node."
	case a.Tool == app.EraseTool:
		return click + " a thing to erase it, or drag a box around several."
	case a.Tool != app.SelectTool:
		return "Drag from one node to another to draw " + map[scene.Kind]string{
			scene.Edge: "an edge. Again for a parallel one.", scene.Candidate: "an edge that may be bought.", scene.Demand: "a demand for paths between them.",
		}[a.Tool.Draws()]
	case in.Problem == model.Augmentation && len(in.Demands) == 0 && len(in.Nodes) > 1:
		return "Next, draw a demand between two nodes with the curved arrow."
	default:
		return twice + " adds a node. Drag its + to connect."
	}
}

func welcome(a *app.App) g.Node {
	return h.Div(h.Class("welcome"),
		h.P(g.Text("Draw a network here, drop a file on it, or start from something.")),
		actions(
			namedButton("gallery", "Examples", opens(a, app.GalleryDialog)),
			namedButton("open", "Open a file", a.OpenFile),
			namedButton("generate", "Generate", opens(a, app.GenerateDialog)),
		),
	)
}

// renameField lies over the selected node. SVG places it by attributes, where HTML would need an inline style.
func renameField(a *app.App) g.Node {
	const width, height = 160, 40
	t := a.Selection.Only()
	if !a.Renaming || t.Kind != scene.Node {
		return nil
	}
	x, y := a.Anchor(t)
	node := a.Drawing().Nodes[t.Index]
	text, _ := a.Typed(app.RenameID, node.Label)
	number := func(name string, v float64) g.Node { return g.Attr(name, strconv.Itoa(int(v))) }
	return h.SVG(h.Class("over"), g.El("foreignObject", number("x", x-width/2), number("y", y-height/2), number("width", width), number("height", height),
		textField(app.RenameID, text, h.Placeholder(node.ID), h.Aria("label", "Name of the node"),
			vdom.OnInput(func(typed string) { a.Type(app.RenameID, edit.NodeLabel, []int{t.Index}, typed) }),
			vdom.OnEnter(a.FocusDrawing), vdom.OnBlur(a.EndRename)),
	))
}

func zoomControls(zoom func(factor float64), fit func()) g.Node {
	return h.Div(h.Class("zoom island"), h.Role("group"), h.Aria("label", "Zoom"),
		iconButton("minus", "Zoom out", func() { zoom(1 / app.ZoomStep) }),
		iconButton("plus", "Zoom in", func() { zoom(app.ZoomStep) }),
		iconButton("fit", "Fit the drawing", fit),
	)
}
