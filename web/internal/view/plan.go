package view

import (
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/problem/offer"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/weak"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/job"
	"wellspring/web/internal/planning"
	"wellspring/web/internal/thing"
	"wellspring/web/internal/vdom"
)

func planTab(ed *editor.Editor, p *planning.Planner, reason g.Node) g.Node {
	var body g.Node
	switch p.Part {
	case planning.AskPart:
		body = g.Group{planForm(ed, p), curve(ed.Drawing(), p)}
	case planning.WeakPart:
		body = weakPoints(ed, p)
	case planning.AnswerPart:
		body = g.Group{answerTable(ed, &p.Tables), reason}
	}
	return g.Group{
		h.Section(h.ID("plan-parts"), segmented("Part of the plan", p.Part, p.Show, option[planning.Part]{planning.AskPart, "Ask"},
			option[planning.Part]{planning.WeakPart, "Weak points"}, option[planning.Part]{planning.AnswerPart, "Answer"})),
		body,
	}
}

func planForm(ed *editor.Editor, p *planning.Planner) g.Node {
	const mostFailures = 6
	in, f := ed.Drawing(), p.Form
	some, how := p.Some()
	var counts []option[string]
	for n := range max(mostFailures, min(f.Failures, 100)) + 1 {
		counts = append(counts, option[string]{strconv.Itoa(n), "any " + words.Count(n, "failure")})
	}
	counts[0].text = "no failure: just connect"
	priced := "priced by length"
	if offer.Kilometres(in) {
		priced = "priced by the km"
	}
	offers := []option[string]{{"nearest", "to each node’s nearest"}, {"within", "up to a length"}, {"all", "between all nodes"}, {"", "only those on offer now"}}
	_, err := f.Rule()
	amount := textField("plan-amount", f.Amount, g.Attr("inputmode", "decimal"), g.If(err != nil, h.Aria("invalid", "true")), vdom.OnEnter(p.Ask),
		vdom.OnInput(func(typed string) { p.Edit(func(f *planning.Form) { f.Amount = typed }) }))
	return h.Section(h.ID("ask"), h.Aria("label", "The question"),
		row("plan-failures", "Survive", "", dropdown("plan-failures", strconv.Itoa(f.Failures), func(text string) {
			p.Edit(func(f *planning.Form) { f.Failures, _ = strconv.Atoi(text) }) // each option is a number
		}, counts)),
		segmented("What may fail", f.Nodes, func(on bool) { p.Edit(func(f *planning.Form) { f.Nodes = on }) }, option[bool]{false, "of links"}, option[bool]{true, "of links and nodes"}),
		g.If(some != nil, segmented("For whom", f.Some, func(on bool) { p.Edit(func(f *planning.Form) { f.Some = on }) },
			option[bool]{false, "for all nodes"}, option[bool]{true, fmt.Sprintf("for the %d %s", len(some), how)})),
		row("plan-offer", "New links", "", dropdown("plan-offer", f.Offer, func(rule string) { p.Edit(func(f *planning.Form) { f.Offer = rule }) }, offers)),
		g.If(f.Offer == "nearest", row("plan-amount", "How many", priced, amount)),
		g.If(f.Offer == "within", row("plan-amount", "Longest", priced, amount)),
		g.If(err != nil, h.P(h.Class("fault"), g.Text("Type a number above 0, and a whole one for how many."))),
		actions(button("Make the plan", p.Ask, h.Class("primary"), disabledIf(err != nil || len(in.Nodes) < 2)),
			g.If(in.AllPairs > 0, button("Drop the demand", func() { p.Survive(-1) }))),
		g.If(f.Offer != "" && len(in.Candidates) > 0, note("This replaces the candidates that are not forced.")),
		g.If(some == nil && in.AllPairs == 0, note("Select some nodes first to plan for those alone.")),
	)
}

// curve is the cost against the number of failures survived, as bars that open their plans.
func curve(in *model.Instance, p *planning.Planner) g.Node {
	if p.Curve.Value == nil {
		return nil
	}
	most, unproven := 0.0, false
	for _, o := range *p.Curve.Value {
		most, unproven = max(most, o.Cost), unproven || o.Status == model.Feasible
	}
	var bars g.Group
	for failures, o := range *p.Curve.Value {
		text, share := costOrWhyNot(o), 0.0
		if most > 0 {
			share = o.Cost / most
		}
		bars = append(bars, h.Button(h.Type("button"), pressed(in.AllPairs == failures+1), vdom.OnClick(func() { p.Survive(failures) }),
			h.Span(g.Text(words.Count(failures, "failure"))), h.Progress(h.Max("1"), h.Value(strconv.FormatFloat(share, 'f', 3, 64)), h.Aria("hidden", "true")), h.Span(g.Text(text))))
	}
	return section("curve", "Cost by failures survived", h.Div(h.Class("bars"), bars), g.If(unproven, note(fmt.Sprintf("≤ marks the best found in %g seconds.", job.CurveTime.Seconds()))))
}

func costOrWhyNot(o job.Outcome) string {
	switch {
	case o.Failure != "":
		return "unknown"
	case o.Status == model.Infeasible:
		return "impossible"
	case o.Status == model.Feasible:
		return "≤ " + words.Number(o.Cost)
	}
	return words.Number(o.Cost)
}

// weakSentence says what the canvas shows of the weak points, or nothing if it shows none.
func weakSentence(ed *editor.Editor, p *planning.Planner) string {
	report := p.Weak.Current()
	switch {
	case !p.Marking():
		return ""
	case p.Picked > 0 && p.Picked <= len(report.Points):
		point := report.Points[p.Picked-1]
		return weakName(ed, point) + " cuts off " + words.Nodes(ed.Drawing(), point.CutOff) + "."
	}
	return fmt.Sprintf("As it stands, the network has %s and %s: links and nodes whose failure alone splits it.",
		words.Count(len(report.Bridges), "bridge"), words.Count(len(report.CutNodes), "cut node"))
}

func weakName(ed *editor.Editor, point weak.Point) string {
	switch {
	case len(point.Nodes) > 0:
		return "Node " + thing.NodeName(ed.Drawing(), point.Nodes[0])
	case len(point.Edges) == 0:
		return "The lack of any link"
	}
	return "Losing " + words.List(len(point.Edges), func(i int) string { return ed.Things().Name(scene.Target{Kind: scene.Edge, Index: point.Edges[i]}) })
}

func weakPoints(ed *editor.Editor, p *planning.Planner) g.Node {
	report := p.Weak.Current()
	if report == nil {
		return g.Group{fault(p.Weak.Err), g.If(p.Weak.Err == nil, note("Looking for the weak points…"))}
	}
	var rows g.Group
	for i, point := range report.Points {
		rows = append(rows, h.Tr(h.Th(h.Scope("row"), button(weakName(ed, point), func() { p.Pick(i + 1) }, h.Class("link"), pressed(p.Picked == i+1))),
			h.Td(h.Class("long"), g.Text(fewOf(len(point.CutOff), func(i int) string { return thing.NodeName(ed.Drawing(), point.CutOff[i]) })))))
	}
	return h.Section(h.ID("weak"), h.Aria("label", "Weak points"),
		g.If(len(rows) == 0, h.P(g.Textf("No single node splits the network, and nor do %s.", words.Count(p.Form.CutLinks(), "link")))),
		g.If(len(rows) > 0, table("ledger", []string{"Failure", "Cuts off"}, rows)),
		note(fmt.Sprintf("Before anything is bought, and whatever way the edges point. Single failures come first, then cuts of up to %d links; at most 100 of each.", p.Form.CutLinks())),
	)
}

// fewOf names the first two of some things, and counts the rest.
func fewOf(n int, name func(i int) string) string {
	if n > 3 {
		return fmt.Sprintf("%s, %s and %d more", name(0), name(1), n-2)
	}
	return words.List(n, name)
}
