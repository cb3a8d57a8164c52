package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/format"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/share"
	"wellspring/web/internal/sharing"
	"wellspring/web/internal/solving"
	"wellspring/web/internal/vdom"
)

func export(sv *solving.Solver, shr *sharing.Sharer) g.Node {
	choice := func(name, use string, click func(), more ...g.Node) g.Node {
		return h.Button(h.Type("button"), h.Class("entry"), vdom.OnClick(click), h.Strong(g.Text(name)), h.Small(g.Text(use)), g.Group(more))
	}
	run, _ := sv.Run()
	file := func(f format.Format, name, use string) g.Node { return choice(name, use, func() { shr.Export(f) }) }
	answered := sv.Final() && sv.Answer.Answered
	graph := func(f format.Format, name, use string) g.Node {
		if shr.Showing == "" || !answered {
			return file(f, name, use)
		}
		return choice(name, use, func() { shr.ExportAnswer(f, sv.Answer.Held) })
	}
	return g.Group{
		h.H3(g.Text("A picture, as on screen")),
		h.Div(h.Class("choices"),
			choice("SVG", "this step, for the web", shr.ExportSVG),
			choice("PNG", "this step, for anywhere", shr.ExportPNG),
			choice("TikZ", "this step, for LaTeX", shr.ExportTikZ),
			choice("Animated SVG", "the whole run, for slides", func() { shr.ExportFilm(run) }, disabledIf(!sv.Final())),
			choice("Video", "the whole run, for any player", func() { shr.ExportVideo(run) }, disabledIf(!sv.Final())),
		),
		checkbox("with-drawing", "Put the drawing inside SVG and PNG files", "With its notes, slides and gadgets. Whoever has the picture can open it here.",
			!shr.PictureOnly, shr.TogglePictureOnly),
		h.H3(g.Text("The instance")),
		h.Div(h.Class("choices"),
			file(format.JSON, "JSON", "Wellspring’s own: everything"),
			graph(format.GraphML, "GraphML", "NetworkX, Gephi, yEd"),
			graph(format.GML, "GML", "NetworkX, igraph"),
			graph(format.DOT, "DOT", "Graphviz"),
			file(format.CSV, "CSV", "spreadsheets"),
			file(format.LP, "LP", "MIP solvers"),
		),
		g.If(answered, row("showing", "GraphML, GML and DOT hold", "", dropdown("showing", string(shr.Showing), shr.SetShowing, []option[string]{
			{"", "the instance"}, {string(anyfile.Marked), "it, with the answer marked"}, {string(anyfile.Built), "the network as built"},
		}))),
	}
}

func links(shr *sharing.Sharer, leave func()) g.Node {
	const chatLimit = 2000
	tooLong := "some chat programs cut links this long. A file is safer there."
	if len(shr.Link) > share.LongestOpened {
		tooLong = "Chromium opens no link this long. Share a file instead."
	}
	line := func(id, title, text string) g.Node {
		label := "Copy"
		if shr.Copied == text {
			label = "Copied"
		}
		return g.Group{
			h.H3(h.Label(h.For(id), g.Text(title))),
			h.Div(h.Class("copyable"), wholeField(id, text, h.ReadOnly(), vdom.OnBlur(leave)),
				namedButton("copy", label, func() { shr.Copy(text) }, h.ID("copy-"+id), h.Aria("live", "polite"))),
		}
	}
	return g.Group{
		line("link", "Link", shr.Link),
		note("The link itself holds the drawing, and what is on screen. Nothing is uploaded."),
		g.If(shr.Lesson, checkbox("from-start", "Start at the first slide", "", shr.FromStart, func() { shr.ShareFrom(!shr.FromStart) })),
		g.If(len(shr.Link) > chatLimit, h.P(h.Class("warning"), g.Textf("It has %d characters, and %s", len(shr.Link), tooLong))),
		line("embed", "The player alone, for your own page", shr.Embed),
		g.If(shr.Refused, h.P(h.Class("warning"), g.Text("The browser gave no access to the clipboard. Select the text and copy it yourself."))),
	}
}
