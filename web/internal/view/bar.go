package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/web/internal/editor"
	"wellspring/web/internal/library"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/thing"
	"wellspring/web/internal/vdom"
)

func bar(sh *shell.Shell, lib *library.Library, ed *editor.Editor, share func()) g.Node {
	return h.Header(h.Class("bar"),
		iconButton("menu", "Menu", sh.Opens(shell.MenuDialog), h.Aria("haspopup", "dialog")),
		h.H1(icon("logo"), h.Span(g.Text("Wellspring"))),
		textField("name", ed.Drawing().Name, h.Placeholder(thing.Title("")), h.Aria("label", "Name of the drawing"),
			vdom.OnInput(ed.SetName), vdom.OnBlur(ed.Leave), vdom.OnEnter(ed.Canvas.Focus)),
		saveState(lib),
		iconButton("undo", "Undo", ed.Undo, disabledIf(!ed.History().CanUndo())),
		iconButton("redo", "Redo", ed.Redo, disabledIf(!ed.History().CanRedo())),
		namedButton("gallery", "Examples", sh.Opens(shell.GalleryDialog), h.Class("wide-only")),
		h.Span(h.Class("wide-only"), iconButton("help", "Help", sh.Opens(shell.HelpDialog))),
		namedButton("share", "Share", share, h.Class("primary")),
	)
}

func saveState(lib *library.Library) g.Node {
	class, text := "saved", ""
	switch {
	case lib.Refused():
		class, text = "saved trouble", "Not saved"
	case lib.Saved():
		text = "Saved in this browser"
	}
	return h.Span(h.ID("saved"), h.Class(class), g.Text(text))
}

// viewerBar is the head of a page without a panel, with the way out to the editor.
func viewerBar(sh *shell.Shell, title string, verdict, turner g.Node, editorLink string, present func()) g.Node {
	out := g.Group{
		iconButton("fit", "Full screen", present, h.Data("wide-only", "")),
		button("Experiment", func() { sh.SetPresenting(false) }, h.Title("Show the tools and the panel (Esc)")),
	}
	if sh.Env.Embedded {
		out = g.Group{h.A(h.Class("button"), h.Href(editorLink), h.Target("_blank"), h.Rel("noopener"), h.Aria("label", "Open in Wellspring"),
			icon("out"), g.If(turner == nil, h.Span(h.Class("wide-only"), g.Text("Open in Wellspring"))))}
	}
	return h.Header(h.Class("bar"), h.H1(g.If(turner == nil, icon("logo")), h.Span(g.Text(title))), verdict, turner, out)
}
