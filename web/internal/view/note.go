package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/vdom"
)

func noteField(ed *editor.Editor, id string, i int, leave func()) g.Node {
	return h.Textarea(h.ID(id), h.Class("note-text"), h.Value(ed.Drawing().Notes[i].Text), h.Rows("3"), h.Placeholder("Write a note"), h.Aria("label", "Text of the note"),
		vdom.OnInput(func(typed string) { ed.TypeNote(i, typed) }), vdom.OnBlur(leave))
}

// noteInspector edits the selected note, and relates it to any nodes that are selected with it.
func noteInspector(ed *editor.Editor) g.Node {
	i, nodes := ed.SelectedNote(), len(ed.Selection.Indexes(scene.Node))
	if i == problem.None {
		return nil
	}
	n := ed.Drawing().Notes[i]
	outline := func(boundary bool) func() { return func() { ed.OutlineNodes(boundary) } }
	return g.Group{
		noteField(ed, "note-text", i, ed.Leave),
		actions(
			g.If(nodes == 1, button("Tie it to this node", ed.TieNote)),
			g.If(nodes == 0 && n.Node != "", button("Untie", ed.TieNote)),
			g.If(nodes > 0, button("Outline the nodes", outline(false))),
			g.If(nodes > 0 && len(n.Inner) > 0, button("Make them its boundary", outline(true))),
			g.If(nodes == 0 && len(n.Inner) > 0, button("Remove the outline", outline(false))),
		),
		g.If(nodes == 0, note("Shift-click nodes to tie the note to one, to outline several, or to give its outline a boundary.")),
	}
}
