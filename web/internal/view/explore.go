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
	"wellspring/web/internal/editor"
	"wellspring/web/internal/explore"
	"wellspring/web/internal/job"
	"wellspring/web/internal/player"
	"wellspring/web/internal/thing"
)

func exploreTab(ed *editor.Editor, ex *explore.Explorer, pl *player.Player, scores *job.Comparison) g.Node {
	return g.Group{
		h.Section(h.ID("lenses"), segmented("Way to explore", ex.ByHand(), ex.SetByHand,
			option[bool]{false, "What if?"}, option[bool]{true, "Try it yourself"})),
		g.Iff(ex.WhatIf(), func() g.Node { return whatIf(ed, ex, pl) }),
		g.Iff(ex.ByHand(), func() g.Node { return byHand(ed, ex, pl, scores) }),
	}
}

// served says how many demands are met in the frame that is shown, and lists the others.
func served(ed *editor.Editor, pl *player.Player) (view g.Node, all bool) {
	const most = 12
	sight, wanted := pl.Shown, problem.Required(ed.Problem())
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
			return unmetChip(ed, job.Unmet{Demand: short[i], Wanted: wanted[short[i]], Flow: sight.Frame.Received[short[i]]})
		}),
	}, len(short) == 0
}

func whatIf(ed *editor.Editor, ex *explore.Explorer, pl *player.Player) g.Node {
	in, damage := ed.Drawing(), ex.Damage
	var hits g.Group
	hit := func(name string, taken, of int) {
		hits = append(hits, h.Li(g.Textf("%s: %d of %s", name, taken, words.Count(of, "hit"))))
	}
	for _, v := range slices.Sorted(maps.Keys(damage.Nodes)) {
		hit(thing.NodeName(in, v), damage.Nodes[v], explain.Hits(in, v))
	}
	for _, e := range slices.Sorted(maps.Keys(damage.Edges)) {
		hit(ed.Things().Name(scene.Target{Kind: scene.Edge, Index: e}), damage.Edges[e], in.Edges[e].Count)
	}
	for _, b := range damage.Bought {
		hits = append(hits, h.Li(g.Textf("%s: %s", thing.ItemName(in, b.Item), words.Count(b.Count, "hit"))))
	}
	tally, _ := served(ed, pl)
	return g.Group{
		section("what-if", "Who is still served?",
			note("Knock out nodes and edges on the drawing. A node of capacity q takes q hits, and one more click repairs it."), tally),
		g.If(len(hits) > 0, section("damage", "Knocked out", h.Ul(h.Class("plain"), hits), actions(button("Repair all", ex.Repair)))),
	}
}

func byHand(ed *editor.Editor, ex *explore.Explorer, pl *player.Player, scores *job.Comparison) g.Node {
	in, picks := ed.Drawing(), ex.Picks
	cost := problem.Cost(in, picks)
	tally, done := served(ed, pl)
	var offers []trace.Gain
	if sight := pl.Shown; sight != nil {
		offers = sight.Frame.Gains
	}
	return g.Group{
		section("by-hand", "Your choice costs "+words.Number(cost),
			g.If(len(picks) == 0, note("Meet every demand as cheaply as you can. A gain is how many missing paths a pick would add.")),
			g.If(len(picks) > 0, bought(ed, picks, len(picks))), tally,
			g.Iff(done, func() g.Node { return score(cost, scores) }),
			g.If(len(picks) > 0, actions(button("Start over", ex.StartOver)))),
		g.Iff(len(offers) > 0, func() g.Node { return section("offers", "Gain per cost", gains(ed, offers, ex.Pick)) }),
	}
}

// score sets a finished choice beside the greedy's and the optimum.
func score(cost float64, outcomes *job.Comparison) g.Node {
	if outcomes == nil {
		return nil
	}
	line := func(name string, cost float64, status model.Status) g.Node {
		return h.Tr(h.Th(h.Scope("row"), g.Text(name)), cell(words.Number(cost)), cell(trueRatio(cost, status, *outcomes)))
	}
	rows := g.Group{line("You", cost, model.Feasible)}
	for _, o := range outcomes.Outcomes {
		switch {
		case !o.Answered():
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
		g.If(outcomes.Proven() && problem.Difference(cost, outcomes.Bound()) == 0, h.P(h.Class("tally met"), g.Text("You found an optimum."))),
	}
}
