package view

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/argument"
	"wellspring/web/internal/edit"
)

// legend explains the terms and the marks that a reader of one case meets.
func legend(in *model.Instance, c *argument.Case) g.Node {
	var entries g.Group
	entry := func(term, meaning string) { entries = append(entries, h.Dt(g.Text(term)), h.Dd(g.Text(meaning))) }
	if in.Problem == model.SourceLocation {
		entry("Source", "a node that is paid for, so that paths may start at it, its own among them")
	} else {
		entry("Dotted arc", "two nodes that need paths between them")
		entry("Plain edge", "one that is there already")
		entry("Dashed edge", "one that may be bought, with any cost of its own, and ×2 if two are on offer")
	}
	if problem.PaysForNodes(in) {
		entry("Paid for", "a node’s cost is due once, if any bought edge touches it")
	}
	for _, f := range edit.Numbers(in, scene.Node) {
		entry(f.Title, f.Help)
	}
	entry("Outline", "a region: the nodes of the claim with the same number")
	if slices.ContainsFunc(c.Frame().Regions, func(b problem.Biset) bool { return len(b.Boundary) > 0 }) {
		entry("Dashed outline", "nodes just outside a region, which let only so many paths through to it")
	}
	entry("“3 of 4”", "the proof counts on 3 of a cost of 4; solid when on all of it, orange when on more")
	if len(c.Barred) > 0 {
		entry("Minus sign", "ruled out in this case")
	}
	return g.Group{note(pathRule(in)), h.Dl(h.Class("legend"), entries)}
}
