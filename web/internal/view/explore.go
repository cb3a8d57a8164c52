package view

import (
	"fmt"
	"maps"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/explain"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/app"
)

func exploreTab(a *app.App) g.Node {
	lens := whatIf
	if a.Lens() == app.ByHand {
		lens = byHand
	}
	return g.Group{
		h.Section(h.ID("lenses"), segmented("Way to explore", a.Lens(), a.SetLens,
			option[app.Lens]{app.WhatIf, "What if?"}, option[app.Lens]{app.ByHand, "Try it yourself"})),
		lens(a), why(a),
	}
}

// served says how many demands are met in the frame that is shown, and lists the others.
func served(a *app.App) (view g.Node, all bool) {
	const most = 12
	sight, in := a.Player.Shown(), a.Drawing()
	wanted := problem.Required(in)
	if sight == nil || len(sight.Frame.Received) != len(wanted) {
		return nil, false
	}
	var short []int
	asking := 0
	for i, d := range wanted {
		asking += min(d, 1)
		if sight.Frame.Received[i] < d {
			short = append(short, i)
		}
	}
	class, text := "tally met", "Every demand is met."
	if len(short) > 0 {
		class, text = "tally", fmt.Sprintf("%d of %s met. Short of paths:", asking-len(short), words.Count(asking, "demand"))
	}
	return g.Group{
		h.P(h.ID("tally"), h.Class(class), h.Role("status"), g.Text(text)),
		chips(len(short), most, func(i int) g.Node {
			t := app.DemandTarget(in, short[i])
			return thing(a, t, fmt.Sprintf("%s: %d of %d", a.Name(t), sight.Frame.Received[short[i]], wanted[short[i]]))
		}),
	}, len(short) == 0
}

func whatIf(a *app.App) g.Node {
	in, damage := a.Drawing(), a.Explore.Damage
	var hits g.Group
	hit := func(name string, taken, of int) {
		hits = append(hits, h.Li(g.Textf("%s: %d of %s", name, taken, words.Count(of, "hit"))))
	}
	for _, v := range slices.Sorted(maps.Keys(damage.Nodes)) {
		hit(app.NodeName(in, v), damage.Nodes[v], explain.Hits(in, v))
	}
	for _, e := range slices.Sorted(maps.Keys(damage.Edges)) {
		hit(a.Name(scene.Target{Kind: scene.Edge, Index: e}), damage.Edges[e], in.Edges[e].Count)
	}
	for _, b := range damage.Bought {
		hits = append(hits, h.Li(g.Textf("%s: %s", app.ItemName(in, b.Item), words.Count(b.Count, "hit"))))
	}
	tally, _ := served(a)
	return g.Group{
		section("what-if", "Who is still served?",
			note("Knock out nodes and edges on the drawing. A node of capacity q takes q hits, and one more click repairs it."), tally),
		g.If(len(hits) > 0, section("damage", "Knocked out", h.Ul(h.Class("plain"), hits), actions(button("Repair all", a.Repair)))),
	}
}

func byHand(a *app.App) g.Node {
	in, picks := a.Drawing(), a.Explore.Picks
	cost := explain.Cost(in, picks)
	tally, done := served(a)
	var offers []trace.Gain
	if sight := a.Player.Shown(); sight != nil {
		offers = sight.Frame.Gains
	}
	return g.Group{
		section("by-hand", "Your choice costs "+words.Number(cost),
			g.If(len(picks) == 0, note("Meet every demand as cheaply as you can. A gain is how many missing paths a pick would add.")),
			g.If(len(picks) > 0, bought(a, picks, len(picks))), tally,
			g.Iff(done, func() g.Node { return score(a, cost) }),
			g.If(len(picks) > 0, actions(button("Start over", a.StartOver)))),
		g.Iff(len(offers) > 0, func() g.Node { return section("offers", "Gain per cost", gains(a, offers, a.Pick)) }),
	}
}

// score sets a finished choice beside the greedy's and the optimum.
func score(a *app.App, cost float64) g.Node {
	outcomes := a.Solver.Comparison.Value
	if outcomes == nil {
		return nil
	}
	line := func(name string, cost float64, status model.Status) g.Node {
		return h.Tr(h.Th(h.Scope("row"), g.Text(name)), cell(words.Number(cost)), cell(trueRatio(cost, status, *outcomes)))
	}
	rows := g.Group{line("You", cost, model.Feasible)}
	for _, o := range *outcomes {
		switch {
		case !o.Done || o.Failure != "":
		case o.Name == engine.Greedy:
			rows = append(rows, line("The greedy", o.Cost, o.Status))
		case o.Name == engine.Auto && o.Status == model.Optimal:
			rows = append(rows, line("The optimum", o.Cost, o.Status))
		case o.Name == engine.Auto:
			rows = append(rows, line("The best found", o.Cost, o.Status))
		}
	}
	return g.Group{
		table("score", []string{"Who", "Cost", "Ratio"}, rows),
		g.If(outcomes.Proven() && app.Difference(cost, outcomes.Bound()) == 0, h.P(h.Class("tally met"), g.Text("You found an optimum."))),
	}
}
