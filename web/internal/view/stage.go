package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/explore"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/stage"
	"wellspring/web/internal/vdom"
)

func drawingPane(sh *shell.Shell, ed *editor.Editor, ex *explore.Explorer, openFile, fit func()) g.Node {
	in := ed.Drawing()
	label := "Drawing with " + words.Count(len(in.Nodes), "node") + " and " + words.Count(len(in.Edges), "edge") +
		". J and K go through them, Enter selects, N adds a node, and ? lists all keys."
	return h.Div(h.ID("drawing-pane"), h.Class("stage"),
		g.Iff(!sh.Viewing(), func() g.Node {
			return h.Div(h.Class("floating"), toolbar(&ed.Canvas, "tool-", ed.Canvas.SetTool), h.P(h.Class("hint"), g.Text(hint(sh, ed, ex))))
		}),
		h.Canvas(h.ID(editor.CanvasID), h.TabIndex("0"), h.Role("application"), h.Aria("label", label), vdom.OnPointer(ed.Canvas.Pointer), vdom.OnWheel(ed.Canvas.Wheel)),
		g.Iff(len(in.Nodes)+len(in.Notes) == 0 && !sh.Viewing() && !sh.Notices.Working(), func() g.Node { return welcome(sh, openFile) }),
		renameField(ed),
		zoomControls(ed.Canvas.Zoom, fit),
	)
}

func toolbar(c *editor.Canvas, idPrefix string, choose func(editor.Tool)) g.Node {
	looks := map[editor.Tool]struct{ icon, label string }{
		editor.SelectTool: {"select", "Select"}, editor.NodeTool: {"node", "Add nodes"}, editor.EdgeTool: {"edge", "Draw edges"},
		editor.CandidateTool: {"candidate", "Draw candidate edges"}, editor.DemandTool: {"demand", "Draw demands"},
		editor.EraseTool: {"erase", "Erase"}, editor.PanTool: {"pan", "Pan"}, editor.NoteTool: {"note", "Write notes"},
	}
	var buttons g.Group
	for i, tool := range c.Tools() {
		key := strconv.Itoa(i + 1)
		buttons = append(buttons, iconButton(looks[tool].icon, looks[tool].label, func() { choose(tool) },
			h.ID(idPrefix+looks[tool].icon), pressed(c.Tool == tool), h.Aria("keyshortcuts", key), h.Data("key", key)))
	}
	return h.Div(h.Class("toolbar island"), h.Role("group"), h.Aria("label", "Tools"), buttons)
}

// hint says in a line what a pointer does now.
func hint(sh *shell.Shell, ed *editor.Editor, ex *explore.Explorer) string {
	click, twice := "Click", "Double-click"
	if sh.Env.Touch {
		click, twice = "Tap", "Double-tap"
	}
	switch in := ed.Drawing(); {
	case ed.Canvas.Tool == editor.PanTool:
		return "Drag to move the view."
	case ex.WhatIf():
		return click + " nodes and edges to knock them out."
	case ex.ByHand() && in.Problem == model.SourceLocation:
		return click + " nodes to make them sources."
	case ex.ByHand() && problem.AnyEdge(in):
		return click + " a dashed edge, or any two nodes, to add an edge."
	case ex.ByHand():
		return click + " candidate edges to buy them."
	case ed.Canvas.Tool == editor.NodeTool:
		return click + " the paper to add a node."
	case ed.Canvas.Tool == editor.NoteTool:
		return click + " the paper to write a note, or a node to tie one to it."
	case ed.Canvas.Tool == editor.EraseTool:
		return click + " a thing to erase it, or drag a box around several."
	case ed.Canvas.Tool != editor.SelectTool:
		return "Drag from one node to another to draw " + map[scene.Kind]string{
			scene.Edge: "an edge. Again for a parallel one.", scene.Candidate: "an edge that may be bought.", scene.Demand: "a demand for paths between them.",
		}[ed.Canvas.Tool.Draws()]
	case in.Problem == model.Augmentation && in.MaxDemand() == 0 && len(in.Nodes) > 1:
		return "Next, draw a demand between two nodes with the curved arrow, or ask in Plan."
	default:
		return twice + " adds a node. Drag its + to connect."
	}
}

func welcome(sh *shell.Shell, openFile func()) g.Node {
	return h.Div(h.Class("welcome"),
		h.P(g.Text("Draw a network here, drop a file on it, or start from something.")),
		actions(
			namedButton("gallery", "Examples", sh.Opens(shell.GalleryDialog)),
			namedButton("open", "Open a file", openFile),
			namedButton("generate", "Generate", sh.Opens(shell.GenerateDialog)),
		),
	)
}

// renameField lies over the selected node or note. SVG places it by attributes, where HTML would need an inline style.
func renameField(ed *editor.Editor) g.Node {
	t := ed.Selected()
	if !ed.Renaming || t.Kind != scene.Node && t.Kind != scene.Note {
		return nil
	}
	x, y := ed.Canvas.Anchor(t)
	over := func(width, height float64, field g.Node) g.Node {
		number := func(name string, v float64) g.Node { return g.Attr(name, strconv.Itoa(int(v))) }
		left := max(0, min(x-width/2, ed.Canvas.Camera.Width-width))
		return h.SVG(h.Class("over"), g.El("foreignObject", number("x", left), number("y", y-height/2), number("width", width), number("height", height), field))
	}
	if t.Kind == scene.Note {
		return over(290, 96, noteField(ed, editor.RenameID, t.Index, ed.EndRename))
	}
	node := ed.Drawing().Nodes[t.Index]
	text, _ := ed.Draft().Shown(editor.RenameID, node.Label)
	return over(160, 40, textField(editor.RenameID, text, h.Placeholder(words.Clip(node.ID)), h.Aria("label", "Name of the node"),
		vdom.OnInput(func(typed string) { ed.Type(editor.RenameID, edit.NodeLabel, []int{t.Index}, typed) }),
		vdom.OnEnter(ed.Canvas.Focus), vdom.OnBlur(ed.EndRename)))
}

func zoomControls(zoom func(factor float64), fit func()) g.Node {
	return h.Div(h.Class("zoom island"), h.Role("group"), h.Aria("label", "Zoom"),
		iconButton("minus", "Zoom out", func() { zoom(1 / stage.ZoomStep) }),
		iconButton("plus", "Zoom in", func() { zoom(stage.ZoomStep) }),
		iconButton("fit", "Fit the drawing", fit),
	)
}
