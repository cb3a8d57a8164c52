// Package view is the page's markup, as a function of the app's state. Every
// text of a user's goes through gomponents' escaping, and nothing is styled
// inline, which the Content-Security-Policy forbids.
package view

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/web/internal/app"
)

// Page is the whole view. Its data-busy attribute says that the worker has yet to answer something.
func Page(a *app.App) g.Node {
	busy := g.If(!a.Idle(), h.Data("busy", ""))
	announced := h.P(h.ID("announced"), h.Class("unseen"), h.Role("status"), g.Text(a.Announced))
	if a.Env.Embedded {
		return h.Main(h.Class("app embedded"), busy, embedBar(a), stages(a), timeline(a), announced)
	}
	class := "app on-" + strings.ToLower(string(a.Tab))
	if a.Solver.Busy() && !a.Solver.Fresh {
		class += " outdated"
	}
	if a.PanelOpen {
		class += " panel-open"
	}
	return g.Group{
		h.Div(h.Class(class), busy, bar(a), h.Main(h.Class("work"), stages(a), timeline(a), announced), panel(a)),
		dialog(a),
	}
}

func stages(a *app.App) g.Node {
	return h.Div(h.Class("stages"), drawingPane(a), imagePane(a), notices(a))
}

func panel(a *app.App) g.Node {
	tabs := map[app.Tab]func(*app.App) g.Node{
		app.EditTab: editTab, app.RunTab: runTab, app.ExploreTab: exploreTab, app.ReduceTab: reduceTab, app.DataTab: dataTab,
	}
	return h.Aside(h.Class("panel"), h.Aria("label", "Answer and settings"),
		answer(a),
		h.Nav(h.Class("tabs"), h.Aria("label", "Panel"),
			g.Map([]app.Tab{app.EditTab, app.RunTab, app.ExploreTab, app.ReduceTab, app.DataTab}, func(tab app.Tab) g.Node {
				return button(string(tab), func() { a.ShowTab(tab) }, pressed(a.Tab == tab))
			}),
			iconButton("fold", "Show or hide the panel", a.TogglePanel, h.Aria("expanded", boolText(a.PanelOpen)), h.ID("fold")),
		),
		h.Div(h.ID("tab-"+strings.ToLower(string(a.Tab))), h.Class("tab"), h.TabIndex("-1"), tabs[a.Tab](a)),
	)
}
