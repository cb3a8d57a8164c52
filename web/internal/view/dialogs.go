package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/web/internal/app"
	"wellspring/web/internal/vdom"
)

func dialog(a *app.App) g.Node {
	d, open := map[app.Dialog]struct {
		id, title string
		body      func(*app.App) g.Node
	}{
		app.MenuDialog:     {"menu", "Menu", menu},
		app.GalleryDialog:  {"gallery", "Examples", gallery},
		app.DrawingsDialog: {"drawings", "My drawings", drawings},
		app.GenerateDialog: {"generate", "Generate a network", generator},
		app.ExportDialog:   {"export", "Export", export},
		app.ShareDialog:    {"share", "Share", sharing},
		app.HelpDialog:     {"help", "Help", help},
	}[a.Dialog]
	if !open {
		return nil
	}
	return h.Dialog(h.ID(d.id), h.Aria("label", d.title), vdom.OnDismiss(a.CloseDialog),
		g.If(a.Dialog != app.MenuDialog, h.Div(h.Class("dialog-head"), h.H2(g.Text(d.title)), iconButton("close", "Close", a.CloseDialog))),
		h.Div(h.Class("dialog-body"), d.body(a)),
	)
}

func menu(a *app.App) g.Node {
	item := func(name, text, key string, click func(), more ...g.Node) g.Node {
		return namedButton(name, text, click, g.If(key != "", h.Kbd(h.Aria("hidden", "true"), g.Text(key))), g.Group(more))
	}
	return g.Group{
		item("new", "New drawing", "", a.NewDrawing),
		item("drawings", "My drawings", "", opens(a, app.DrawingsDialog)),
		item("gallery", "Examples", "", opens(a, app.GalleryDialog)),
		item("generate", "Generate", "", opens(a, app.GenerateDialog)),
		h.Hr(),
		item("open", "Open a file", "Ctrl O", a.OpenFile),
		item("save", "Save as JSON", "Ctrl S", a.SaveFile),
		item("picture", "Export", "", opens(a, app.ExportDialog)),
		item("copy", "Make a copy", "", a.CopyDrawing),
		h.Hr(),
		item("arrange", "Lay out automatically", "L", a.Arrange),
		item("snap", "Snap to grid", "G", a.ToggleSnap, pressed(a.Settings.Snap)),
		item("help", "Help", "?", opens(a, app.HelpDialog)),
		h.Hr(),
		segmented("Theme", a.Settings.Theme, a.SetTheme, option[string]{"", "System"}, option[string]{"light", "Light"}, option[string]{"dark", "Dark"}),
	}
}
