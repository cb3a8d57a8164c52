package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/web/internal/notice"
)

func notices(board *notice.Board) g.Node {
	return h.Div(h.ID("notices"), h.Aria("live", "polite"),
		g.Map(board.Shown, func(n notice.Notice) g.Node { return noticeCard(board, n) }),
		g.If(board.Working(), h.Div(h.Class("working notice island"),
			h.Div(h.P(g.Text(board.Doing+"…")), h.Progress(h.Aria("label", board.Doing))),
			iconButton("close", "Cancel", board.CancelWork),
		)),
	)
}

func noticeCard(board *notice.Board, n notice.Notice) g.Node {
	class := "notice island"
	if n.Trouble {
		class += " trouble"
	}
	dismiss := func() { board.Dismiss(n.Key) }
	return h.Div(h.Class(class),
		h.Div(
			h.P(g.Text(n.Text)),
			g.Map(n.Details, note),
			g.If(len(n.Folded) > 0, h.Details(h.Summary(g.Text(n.Fold)), g.Map(n.Folded, note))),
			g.If(len(n.Offers) > 0, actions(g.Map(n.Offers, func(o notice.Offer) g.Node { return button(o.Label, func() { dismiss(); o.Accept() }) }))),
		),
		iconButton("close", "Dismiss", dismiss),
	)
}
