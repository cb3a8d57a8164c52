package view

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/job"
	"wellspring/web/internal/thing"
)

// reason explains the one thing selected: its paths and cut, and who needs it.
func reason(in *model.Instance, found *job.Reason, dark bool) g.Node {
	if found == nil {
		return nil
	}
	var parts g.Group
	if w := found.Why; w != nil {
		parts = append(parts, h.P(g.Text(w.Text)), paths(in, w.Paths, dark))
	}
	if loss := found.Loss; loss != nil {
		parts = append(parts, h.P(h.Class("loss"), g.Text(loss.Text)))
	}
	return section("why", "Why?", h.Aria("live", "polite"), parts)
}

func paths(in *model.Instance, all []trace.Path, dark bool) g.Node {
	const most = 8
	var items g.Group
	for i, p := range all[:min(most, len(all))] {
		items = append(items, h.Li(swatch(i, dark), h.Span(g.Text(route(in, p.Nodes)))))
	}
	return g.If(len(items) > 0, h.Ul(h.Class("paths"), items))
}

// swatch shows the colour of the path with an index.
func swatch(i int, dark bool) g.Node {
	return h.SVG(h.Class("swatch"), g.Attr("viewBox", "0 0 20 20"), h.Aria("hidden", "true"),
		g.El("path", g.Attr("d", "M3 10h14"), g.Attr("stroke", scene.PathColour(i, dark))))
}

// route names a path's nodes, and of a long one only those near its ends.
func route(in *model.Instance, nodes []int) string {
	const ends = 4
	if len(nodes) == 1 {
		return thing.NodeName(in, nodes[0]) + ", from its own supply"
	}
	var names []string
	for i, v := range nodes {
		if i < ends || i >= len(nodes)-ends {
			names = append(names, thing.NodeName(in, v))
		} else if i == ends {
			names = append(names, "…")
		}
	}
	return strings.Join(names, " → ")
}
