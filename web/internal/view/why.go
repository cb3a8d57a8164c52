package view

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/app"
)

// why explains the one thing selected: its paths and cut, and who needs it.
func why(a *app.App) g.Node {
	reason := a.Reason.Value
	if reason == nil {
		return nil
	}
	var parts g.Group
	if w := reason.Why; w != nil {
		parts = append(parts, h.P(g.Text(w.Text)), paths(a, w.Paths))
	}
	if loss := reason.Loss; loss != nil {
		parts = append(parts, h.P(h.Class("loss"), g.Text(loss.Text)))
	}
	return section("why", "Why?", h.Aria("live", "polite"), parts)
}

func paths(a *app.App, all []trace.Path) g.Node {
	const most = 8
	var items g.Group
	for i, p := range all[:min(most, len(all))] {
		items = append(items, h.Li(swatch(a, i), h.Span(g.Text(route(a.Drawing(), p.Nodes)))))
	}
	return g.If(len(items) > 0, h.Ul(h.Class("paths"), items))
}

// swatch shows the colour of the path with an index.
func swatch(a *app.App, i int) g.Node {
	return h.SVG(h.Class("swatch"), g.Attr("viewBox", "0 0 20 20"), h.Aria("hidden", "true"),
		g.El("path", g.Attr("d", "M3 10h14"), g.Attr("stroke", scene.PathColour(i, a.Dark()))))
}

// route names a path's nodes, and of a long one only those near its ends.
func route(in *model.Instance, nodes []int) string {
	const ends = 4
	if len(nodes) == 1 {
		return app.NodeName(in, nodes[0]) + ", from its own supply"
	}
	var names []string
	for i, v := range nodes {
		if i < ends || i >= len(nodes)-ends {
			names = append(names, app.NodeName(in, v))
		} else if i == ends {
			names = append(names, "…")
		}
	}
	return strings.Join(names, " → ")
}
