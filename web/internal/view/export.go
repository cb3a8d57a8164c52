package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/format"
	"wellspring/web/internal/app"
	"wellspring/web/internal/vdom"
)

func export(a *app.App) g.Node {
	choice := func(name, use string, click func(), more ...g.Node) g.Node {
		return h.Button(h.Type("button"), h.Class("entry"), vdom.OnClick(click), h.Strong(g.Text(name)), h.Small(g.Text(use)), g.Group(more))
	}
	file := func(f format.Format, name, use string) g.Node { return choice(name, use, func() { a.Export(f) }) }
	return g.Group{
		h.H3(g.Text("A picture, as on screen")),
		h.Div(h.Class("choices"),
			choice("SVG", "this step, for the web", a.ExportSVG),
			choice("PNG", "this step, for anywhere", a.ExportPNG),
			choice("TikZ", "this step, for LaTeX", a.ExportTikZ),
			choice("Animated SVG", "the whole run, for slides", a.ExportFilm, disabledIf(!a.Solver.Final())),
		),
		h.H3(g.Text("The instance")),
		h.Div(h.Class("choices"),
			file(format.JSON, "JSON", "Wellspring’s own"),
			file(format.GraphML, "GraphML", "NetworkX, Gephi, yEd"),
			file(format.GML, "GML", "NetworkX, igraph"),
			file(format.DOT, "DOT", "Graphviz"),
			file(format.CSV, "CSV", "spreadsheets"),
			file(format.LP, "LP", "MIP solvers"),
		),
	}
}

func sharing(a *app.App) g.Node {
	const chatLimit = 2000
	s := &a.Sharing
	line := func(id, title, text string) g.Node {
		label := "Copy"
		if s.Copied == text {
			label = "Copied"
		}
		return g.Group{
			h.H3(h.Label(h.For(id), g.Text(title))),
			h.Div(h.Class("copyable"), textField(id, text, h.ReadOnly(), vdom.OnBlur(a.Leave)),
				namedButton("copy", label, func() { a.CopyShared(text) }, h.ID("copy-"+id), h.Aria("live", "polite"))),
		}
	}
	return g.Group{
		line("link", "Link", s.Link),
		note("The link itself holds the drawing, the algorithm and the step. Nothing is uploaded."),
		g.If(len(s.Link) > chatLimit, h.P(h.Class("warning"), g.Textf("It has %d characters, and some chat programs cut links this long. A file is safer there.", len(s.Link)))),
		line("embed", "The player alone, for your own page", s.Embed),
		g.If(s.Refused, h.P(h.Class("warning"), g.Text("The browser gave no access to the clipboard. Select the text and copy it yourself."))),
	}
}
