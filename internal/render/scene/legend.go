package scene

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/figure"
)

// Symbol is a kind of mark in a picture, with what it means.
type Symbol struct{ Name, Meaning string }

// Legend lists the kinds of mark that the picture of an input has, those of the moment first.
func (b *Builder) Legend(input Input) []Symbol {
	b.update(input)
	f := &b.figure
	in, frame, locating := f.Instance, f.Frame, !f.Augmenting()
	has := func(test func(figure.Status) bool) bool { return slices.ContainsFunc(f.Status, test) }
	var legend []Symbol
	add := func(shown bool, name, meaning string) {
		if shown {
			legend = append(legend, Symbol{name, meaning})
		}
	}
	add(len(frame.Gains) > 0, "gain", "gain / cost")
	add(len(frame.Flows) > 0, "flow", "new path")
	add(len(frame.Paths) > 0, "path", "one path")
	add(len(frame.Cuts) > 0, "cut", "smallest cut")
	add(len(frame.Regions) > 0, "region", "region")
	add(slices.ContainsFunc(frame.Regions, func(r problem.Biset) bool { return len(r.Boundary) > 0 }), "boundary", "its boundary")
	add(len(frame.Charges) > 0, "charge", "cost counted on")
	add(len(frame.Barred) > 0, "barred", "ruled out")
	add(frame.Damage.Any(), "hit", "knocked out")
	add(len(frame.Short) > 0, "short", "short of paths")
	add(len(frame.Focus) > 0, "glow", "this step")
	add(has(func(s figure.Status) bool { return s.Source }), "source", "source")
	add(has(func(s figure.Status) bool { return s.Paid }), "paid", "paid for")
	add(locating && in.MaxDemand() > 0 && f.Radius >= f.RingedFrom, "ring", "paths met, of d")
	add(f.RootShown, "root", "root: feeds the sources")
	add(!locating && len(frame.Held) > 0, "bought", "bought")
	add(len(frame.Assumed) > 0, "assumed", "assumed for now")
	add(problem.UsesCandidates(in) && len(in.Candidates) > 0, "candidate", "on offer")
	add(!locating && len(in.Demands) > 0, "demand", "paths it has / needs")
	add(figure.Framed(in), "group", "demand on all pairs")
	if f.Radius >= figure.NumbersRadius {
		own := in.Connectivity == model.PQ
		add(problem.UsesNodeCosts(in) && len(in.Nodes) > 0, "c", "cost")
		add(own && slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.Q != model.Inf }), "q", "capacity")
		add(own && locating && slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.P != model.Inf }), "p", "supply")
		add(locating && in.MaxDemand() > 0, "d", "demand")
	}
	return legend
}
