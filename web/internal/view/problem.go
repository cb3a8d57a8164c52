package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/web/internal/editor"
)

var connectivities = map[model.Connectivity]struct{ title, help string }{
	model.PQ:         {"Paths by capacity and supply (p, q)", "Paths share no edge, and each node has its own capacity q and supply p."},
	model.Lambda:     {"Edge-disjoint paths (λ)", "Paths share no edge. They may share nodes, and come from one source."},
	model.KappaHat:   {"Node-disjoint, distinct sources (κ̂)", "Paths share no node, so each comes from another source. A source meets its own demand."},
	model.KappaPrime: {"Node-disjoint, one per source (κ′)", "Paths share no node, and a source counts as only one path for itself."},
	model.Kappa:      {"Node-disjoint, shared sources (κ)", "Paths share no node on the way, but may start at the same source."},
}

// pathRule says what the paths of one demand may share.
func pathRule(in *model.Instance) string {
	switch {
	case in.Problem != model.Augmentation:
		return connectivities[in.Connectivity].help
	case in.Connectivity == model.PQ:
		return "Paths share no edge, and each node has its own capacity q."
	case in.Connectivity == model.Lambda:
		return "Paths share no edge. They may share nodes."
	default:
		return "Paths share no node but their ends."
	}
}

func problemTab(ed *editor.Editor) g.Node {
	in := ed.Drawing()
	var paths []option[string]
	for _, c := range model.Connectivities() {
		paths = append(paths, option[string]{string(c), connectivities[c].title})
	}
	return section("problem", "Problem",
		segmented("Problem", in.Problem, func(p model.Problem) { ed.Change(func(out *model.Instance) { out.Problem = p }) },
			option[model.Problem]{model.SourceLocation, "Choose sources"}, option[model.Problem]{model.Augmentation, "Add edges"}),
		segmented("Edges", in.Directed, func(on bool) { ed.Change(func(out *model.Instance) { out.Directed = on }) },
			option[bool]{false, "Undirected"}, option[bool]{true, "Directed"}),
		g.If(in.Problem == model.Augmentation, offerChoice(ed)),
		dropdown("connectivity", string(in.Connectivity), func(c string) {
			ed.Change(func(out *model.Instance) { out.Connectivity = model.Connectivity(c) })
		}, paths, h.Aria("label", "Connectivity")),
		note(pathRule(in)),
	)
}

func offerChoice(ed *editor.Editor) g.Node {
	const anyEdge = "any"
	in := ed.Drawing()
	current := string(in.Costs)
	if in.AnyEdge {
		current = anyEdge
	}
	choose := func(chosen string) {
		ed.Change(func(out *model.Instance) {
			out.AnyEdge = chosen == anyEdge
			if !out.AnyEdge {
				out.Costs = model.Costs(chosen)
			}
		})
	}
	return dropdown("offer", current, choose, []option[string]{
		{string(model.EdgeCosts), "Buy candidates, pay for each edge"}, {string(model.NodeCosts), "Buy candidates, pay for each node"}, {anyEdge, "Any edge may be added, at cost 1"},
	}, h.Aria("label", "Edges on offer"))
}
