package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/web/internal/library"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/vdom"
)

// dialog is a sheet over the page. The menu has no head.
func dialog(sh *shell.Shell, title string, body g.Node) g.Node {
	return h.Dialog(h.ID(string(sh.Dialog)), h.Aria("label", title), vdom.OnDismiss(sh.CloseDialog),
		g.If(sh.Dialog != shell.MenuDialog, h.Div(h.Class("dialog-head"), h.H2(g.Text(title)), iconButton("close", "Close", sh.CloseDialog))),
		h.Div(h.Class("dialog-body"), body),
	)
}

func menu(sh *shell.Shell, lib *library.Library, newDrawing, saveFile, arrange, addSlide func()) g.Node {
	item := func(name, text, key string, click func(), more ...g.Node) g.Node {
		return namedButton(name, text, click, g.If(key != "", h.Kbd(h.Aria("hidden", "true"), g.Text(key))), g.Group(more))
	}
	return g.Group{
		item("new", "New drawing", "", newDrawing),
		item("drawings", "My drawings", "", lib.ShowDrawings),
		item("gallery", "Examples", "", sh.Opens(shell.GalleryDialog)),
		item("generate", "Generate", "", sh.Opens(shell.GenerateDialog)),
		h.Hr(),
		item("open", "Open a file", "Ctrl O", lib.OpenFile),
		item("save", "Save as JSON", "Ctrl S", saveFile),
		item("picture", "Export", "", sh.Opens(shell.ExportDialog)),
		item("copy", "Make a copy", "", lib.CopyDrawing),
		item("slide", "Add slide", "", addSlide),
		h.Hr(),
		item("find", "Find a node", "/", sh.Find),
		item("arrange", "Lay out automatically", "L", arrange),
		item("snap", "Snap to grid", "G", sh.ToggleSnap, pressed(sh.Settings.Snap)),
		item("help", "Help", "?", sh.Opens(shell.HelpDialog)),
		h.Hr(),
		segmented("Theme", sh.Settings.Theme, sh.SetTheme, option[string]{"", "System"}, option[string]{"light", "Light"}, option[string]{"dark", "Dark"}),
	}
}
