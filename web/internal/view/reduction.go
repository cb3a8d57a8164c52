package view

import (
	"fmt"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/reduction"
	"wellspring/web/internal/app"
	"wellspring/web/internal/vdom"
)

func reduceTab(a *app.App) g.Node {
	r := &a.Reduction
	back := g.If(r.Visited() != "", h.Div(h.ID("way-back"), namedButton("back", "Back to “"+r.Visited()+"”", a.GoBack)))
	if len(r.Steps) == 0 {
		return g.Group{back, reductionList(a)}
	}
	part := checkPart
	if r.Editing {
		part = gadgetPart
	}
	show := func(editing bool) {
		if editing {
			a.ShowGadget(r.Current)
		} else {
			a.ShowCheck()
		}
	}
	return g.Group{
		back, chain(a),
		h.Section(h.ID("claim"), h.Aria("label", "The claim"), verdictCard(a), search(a)),
		h.Section(h.ID("reduction-parts"), h.Aria("label", "Details"),
			segmented("Details", r.Editing, show, option[bool]{false, "Check"}, option[bool]{true, "Gadget"}), part(a)),
	}
}

func reductionList(a *app.App) g.Node {
	entry := func(name, title string) g.Node {
		return h.Button(h.Type("button"), h.Class("entry"), h.Data("reduction", name), vdom.OnClick(func() { a.SetReduction(0, name) }), g.Text(title))
	}
	var suited, others g.Group
	suits := a.Reduction.Suits.Value
	for i, step := range reduction.Builtins() {
		switch {
		case suits == nil:
		case (*suits)[i]:
			suited = append(suited, entry(step.Name, step.Title))
		default:
			others = append(others, entry(step.Name, step.Title))
		}
	}
	return h.Section(h.ID(app.ChainID), h.TabIndex("-1"), h.Aria("label", "Reductions"),
		note("A reduction turns the drawing into another problem. See the two side by side, and check that their answers agree."),
		h.H2(g.Text("For this drawing")),
		h.Div(h.ID("suited"), h.Class("reductions"), suited, entry(app.OwnReduction, "Write your own")),
		g.If(len(others) > 0, g.Group{h.H2(g.Text("For other kinds of drawing")), h.Div(h.ID("unsuited"), h.Class("reductions"), others)}),
	)
}

// chain has a list for each step, and one that adds a step.
func chain(a *app.App) g.Node {
	r := &a.Reduction
	var all []option[string]
	for _, step := range reduction.Builtins() {
		all = append(all, option[string]{step.Name, step.Title})
	}
	all = append(all, option[string]{app.OwnReduction, "Your own"})
	var steps g.Group
	for i, step := range r.Steps {
		options := slices.Clone(all)
		shown := option[string]{step.Name, stepTitle(step)}
		if at := slices.IndexFunc(all, func(o option[string]) bool { return o.value == step.Name }); at >= 0 {
			options[at] = shown
		} else {
			options = append(options, shown)
		}
		steps = append(steps, h.Li(
			dropdown(app.StepID(i), step.Name, func(name string) { a.SetReduction(i, name) }, options, h.Aria("label", fmt.Sprintf("Reduction %d", i+1))),
			iconButton("close", "Remove "+step.Title, func() { a.RemoveReduction(i) }),
		))
	}
	return h.Section(h.ID(app.ChainID), h.Aria("label", "Reductions"),
		h.Ol(h.Class("steps"), steps),
		g.If(!r.Editing, note(a.AboutReduction())),
		g.Iff(r.Image != nil && !r.Editing, func() g.Node { return g.Map(r.Image.Notes, note) }),
		g.Iff(r.TakesSets(), func() g.Node { return sets(a) }),
		g.If(len(r.Steps) < reduction.MaxSteps && !r.Editing,
			dropdown("add-step", "", func(name string) { a.SetReduction(len(r.Steps), name) },
				append([]option[string]{{"", "Then reduce the image…"}}, all...), h.Aria("label", "Add a reduction to the chain"))),
	)
}

func stepTitle(step app.ReductionStep) string {
	if step.Edited && step.Name != app.OwnReduction {
		return step.Title + " (edited)"
	}
	return step.Title
}

func sets(a *app.App) g.Node {
	text, err := a.Sets()
	return g.Group{
		h.Label(h.For(app.SetsID), h.Class("caption"), g.Text("The sets, one a line")),
		h.Textarea(h.ID(app.SetsID), h.Class("source"), h.Value(text), h.Rows("5"), h.Placeholder("A: 1 2 3\nB: 3 4"), verbatim(),
			g.If(err != nil, h.Aria("invalid", "true")), vdom.OnInput(a.TypeSets), vdom.OnBlur(a.LeaveText)),
		fault(err),
	}
}

// search keeps one button for starting and stopping, so that it keeps the keyboard.
func search(a *app.App) g.Node {
	r := &a.Reduction
	s := &r.Search
	start := button("Find a counterexample", a.FindCounterexample, h.ID("search"), disabledIf(r.Fault != nil && !r.Fault.Refused))
	if s.Busy() {
		start = button("Stop searching", a.StopSearch, h.ID("search"))
	}
	return g.Group{
		actions(start, button("Open the image", a.OpenImage, h.ID("open-image"), h.Title("Open the image as a drawing of its own"), disabledIf(r.Image == nil || r.Fault != nil))),
		g.If(s.Busy(), h.Progress(h.Max(strconv.Itoa(reduction.DefaultTries)), h.Value(strconv.Itoa(s.Tried)), h.Aria("label", "Instances tried"))),
		h.P(h.ID("search-result"), h.Class("note"), h.Role("status"), g.If(s.Text != "", g.Text(s.Text))),
		fault(s.Err),
	}
}
