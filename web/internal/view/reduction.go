package view

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/search"
	"wellspring/web/internal/reduce"
	"wellspring/web/internal/vdom"
)

func reduceTab(r *reduce.Reducer, dark bool, leaveText func(), drawn g.Node) g.Node {
	back := g.If(r.Visited() != "", h.Div(h.ID("way-back"), namedButton("back", "Back to “"+r.Visited()+"”", r.GoBack)))
	if len(r.Steps) == 0 {
		return g.Group{back, reductionList(r)}
	}
	var numbers []option[int]
	for i := range r.Steps {
		numbers = append(numbers, option[int]{i, "Step " + strconv.Itoa(i+1)})
	}
	return g.Group{
		back, steps(r, leaveText),
		h.Section(h.ID("claim"), h.Aria("label", "The claim"), verdictCard(r), searchSection(r)),
		h.Section(h.ID("reduction-parts"), h.Aria("label", "Details"),
			segmented("Details", r.Part, r.ShowPart,
				option[reduce.Part]{reduce.CheckPart, "Check"}, option[reduce.Part]{reduce.DrawnPart, "Draw"}, option[reduce.Part]{reduce.TextPart, "Gadget"}),
			g.If(len(numbers) > 1 && r.Part != reduce.CheckPart, h.Div(h.ID("gadget-steps"), segmented("Step", r.Current, r.ShowStep, numbers...))),
			drawn, g.Iff(r.Part == reduce.TextPart, func() g.Node { return gadgetPart(r) }), g.Iff(r.Part == reduce.CheckPart, func() g.Node { return checkPart(r, dark) })),
	}
}

func reductionList(r *reduce.Reducer) g.Node {
	entry := func(name, title string) g.Node {
		return h.Button(h.Type("button"), h.Class("entry"), h.Data("reduction", name), vdom.OnClick(func() { r.SetStep(0, name) }), g.Text(title))
	}
	var suited, others g.Group
	suits := r.Suits.Value
	for i, step := range chain.Builtins() {
		switch {
		case suits == nil:
		case (*suits)[i]:
			suited = append(suited, entry(step.Name, step.Title))
		default:
			others = append(others, entry(step.Name, step.Title))
		}
	}
	return h.Section(h.ID(reduce.ChainID), h.TabIndex("-1"), h.Aria("label", "Reductions"),
		note("A reduction turns the drawing into another problem. See the two side by side, and check that their answers agree."),
		h.H2(g.Text("For this drawing")),
		h.Div(h.ID("suited"), h.Class("reductions"), suited,
			h.Button(h.Type("button"), h.Class("entry"), vdom.OnClick(r.DrawOwn), g.Text("Draw your own")), entry(reduce.OwnReduction, "Write your own")),
		g.If(len(others) > 0, g.Group{h.H2(g.Text("For other kinds of drawing")), h.Div(h.ID("unsuited"), h.Class("reductions"), others)}),
	)
}

// chain has a list for each step, and one that adds a step.
func steps(r *reduce.Reducer, leaveText func()) g.Node {
	var all []option[string]
	for _, step := range chain.Builtins() {
		all = append(all, option[string]{step.Name, step.Title})
	}
	all = append(all, option[string]{reduce.OwnReduction, "Your own"})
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
			dropdown(reduce.StepID(i), step.Name, func(name string) { r.SetStep(i, name) }, options, h.Aria("label", fmt.Sprintf("Reduction %d", i+1))),
			iconButton("close", "Remove "+step.Title, func() { r.RemoveStep(i) }),
		))
	}
	return h.Section(h.ID(reduce.ChainID), h.Aria("label", "Reductions"),
		h.Ol(h.Class("steps"), steps),
		g.If(r.Part == reduce.CheckPart, note(r.About())),
		g.Iff(r.Image != nil && r.Part == reduce.CheckPart, func() g.Node { return g.Map(r.Image.Notes, note) }),
		g.Iff(r.TakesSets(), func() g.Node { return sets(r, leaveText) }),
		g.If(len(r.Steps) < chain.MaxSteps && r.Part == reduce.CheckPart,
			dropdown("add-step", "", func(name string) { r.SetStep(len(r.Steps), name) },
				append([]option[string]{{"", "Then reduce the image…"}}, all...), h.Aria("label", "Add a reduction to the chain"))),
	)
}

func stepTitle(step reduce.Step) string {
	if step.Edited && step.Name != reduce.OwnReduction {
		return step.Title + " (edited)"
	}
	return step.Title
}

func sets(r *reduce.Reducer, leaveText func()) g.Node {
	text, err := r.Sets()
	return g.Group{
		h.Label(h.For(reduce.SetsID), h.Class("caption"), g.Text("The sets, one a line")),
		h.Textarea(h.ID(reduce.SetsID), h.Class("source"), h.Value(text), h.Rows("5"), h.Placeholder("A: 1 2 3\nB: 3 4"), verbatim(),
			g.If(err != nil, h.Aria("invalid", "true")), vdom.OnInput(r.TypeSets), vdom.OnBlur(leaveText)),
		fault(err),
	}
}

// searchSection keeps one button for starting and stopping, so that it keeps the keyboard.
func searchSection(r *reduce.Reducer) g.Node {
	s := &r.Search
	cannot := disabledIf(r.Fault != nil && !r.Fault.Refused || s.Busy())
	start := button("Find a counterexample", r.FindCounterexample, h.ID("search"), cannot)
	if s.Busy() {
		start = button("Stop searching", r.StopSearch, h.ID("search"))
	}
	sizes := []option[string]{{"", "Try all…"}}
	for n := 2; n <= search.MostExhausted; n++ {
		sizes = append(sizes, option[string]{strconv.Itoa(n), fmt.Sprintf("up to %d nodes", n)})
	}
	exhaust := func(size string) {
		if n, err := strconv.Atoi(size); err == nil {
			r.Exhaust(n)
		}
	}
	text, ranges, _ := strings.Cut(s.Text, "\n")
	return g.Group{
		actions(start, dropdown("exhaust", "", exhaust, sizes, h.Aria("label", "Try every small instance"), cannot)),
		g.If(s.Busy(), h.Progress(h.Max("1"), h.Value(strconv.FormatFloat(s.Done, 'f', 3, 64)), h.Aria("label", "Instances tried"))),
		h.P(h.ID("search-result"), h.Class("note"), h.Role("status"), g.If(text != "", g.Text(text))),
		g.If(ranges != "", h.Details(h.ID("ranges"), h.Summary(g.Text("The ranges")), g.Map(strings.Split(ranges, "\n"), note))),
		fault(s.Err),
	}
}
