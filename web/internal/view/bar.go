package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/web/internal/app"
	"wellspring/web/internal/vdom"
)

func opens(a *app.App, d app.Dialog) func() { return func() { a.ShowDialog(d) } }

func bar(a *app.App) g.Node {
	return h.Header(h.Class("bar"),
		iconButton("menu", "Menu", opens(a, app.MenuDialog), h.Aria("haspopup", "dialog")),
		h.H1(icon("logo"), h.Span(g.Text("Wellspring"))),
		textField("name", a.Drawing().Name, h.Placeholder(app.NameOr("")), h.Aria("label", "Name of the drawing"),
			vdom.OnInput(a.SetName), vdom.OnBlur(a.Leave), vdom.OnEnter(a.FocusDrawing)),
		saveState(a),
		iconButton("undo", "Undo", a.Undo, disabledIf(!a.CanUndo())),
		iconButton("redo", "Redo", a.Redo, disabledIf(!a.CanRedo())),
		namedButton("gallery", "Examples", opens(a, app.GalleryDialog), h.Class("wide-only")),
		h.Span(h.Class("wide-only"), iconButton("help", "Help", opens(a, app.HelpDialog))),
		namedButton("share", "Share", a.Share, h.Class("primary")),
	)
}

func saveState(a *app.App) g.Node {
	class, text := "saved", ""
	switch {
	case a.Library.AtRisk():
		class, text = "saved trouble", "Not saved"
	case a.Library.Saved():
		text = "Saved in this browser"
	}
	return h.Span(h.ID("saved"), h.Class(class), g.Text(text))
}

// embedBar is all that an embedded player shows of the answer, with the way out to the editor.
func embedBar(a *app.App) g.Node {
	return h.Header(h.Class("bar"),
		h.H1(icon("logo"), h.Span(g.Text(a.Title()))),
		verdict(a),
		h.A(h.Class("button"), h.Href(a.EditorLink()), h.Target("_blank"), h.Rel("noopener"), h.Aria("label", "Open in Wellspring"),
			icon("out"), h.Span(h.Class("wide-only"), g.Text("Open in Wellspring"))),
	)
}
