package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/web/internal/app"
)

func notices(a *app.App) g.Node {
	return h.Div(h.ID("notices"), h.Aria("live", "polite"),
		g.Map(a.Notices, func(n app.Notice) g.Node { return notice(a, n) }),
		g.If(a.Work.Busy(), h.Div(h.Class("working notice island"),
			h.Div(h.P(g.Text(a.Work.Doing+"…")), h.Progress(h.Aria("label", a.Work.Doing))),
			iconButton("close", "Cancel", a.CancelWork),
		)),
	)
}

func notice(a *app.App, n app.Notice) g.Node {
	class := "notice island"
	if n.Trouble {
		class += " trouble"
	}
	dismiss := func() { a.Dismiss(n.Text) }
	return h.Div(h.Class(class),
		h.Div(
			h.P(g.Text(n.Text)),
			g.Map(n.Details, note),
			g.If(len(n.Folded) > 0, h.Details(h.Summary(g.Text("What was used and ignored")), g.Map(n.Folded, note))),
			g.If(n.Offer != "", actions(button(n.Offer, func() { dismiss(); n.Accept() }))),
		),
		iconButton("close", "Dismiss", dismiss),
	)
}
