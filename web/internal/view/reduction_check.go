package view

import (
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/check"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/input"
	"wellspring/web/internal/reduce"
	"wellspring/web/internal/solving"
	"wellspring/web/internal/vdom"
)

// verdictOf gives a class and a few words for the state of the check. The last
// verdict stands while the next is computed, and the class "stale" says so.
func verdictOf(r *reduce.Reducer) (class, words string) {
	switch {
	case r.Fault != nil && r.Fault.Refused:
		return "undecided", "Does not apply"
	case r.Fault != nil:
		return "fails", "Cannot be built"
	case r.Check.Err != nil:
		return "undecided", "Cannot be checked"
	case r.Check.Value == nil:
		return "undecided", "Checking…"
	}
	verdict := r.Check.Value.Verdict
	class = string(verdict)
	if !r.Check.Fresh {
		class += " stale"
	}
	return class, map[check.Verdict]string{
		check.Holds: "The claim holds here", check.Fails: "The claim fails", check.Undecided: "Undecided",
	}[verdict]
}

func mark(verdict check.Verdict) g.Node {
	name := map[check.Verdict]string{check.Holds: "check", check.Fails: "close", check.Undecided: "help"}[verdict]
	return h.Span(h.Class("mark "+string(verdict)), h.Role("img"), h.Aria("label", string(verdict)), icon(name))
}

func verdictCard(r *reduce.Reducer) g.Node {
	class, words := verdictOf(r)
	var text string
	var optima g.Node
	switch report := r.Check.Value; {
	case faultOnView(r).Line > 0:
		text = fmt.Sprintf("See line %d.", r.Fault.At.Line) // the message is below, so that the text does not jump
	case r.Fault != nil && len(r.Steps) > 1:
		text = fmt.Sprintf("Reduction %d: %s", r.Fault.Step+1, r.Fault.Text)
	case r.Fault != nil:
		text = r.Fault.Text
	case r.Check.Err != nil:
		text = r.Check.Err.Error()
	case r.Image != nil:
		text = "Claim: " + lowerFirst(r.Image.Claim)
		if report != nil {
			optima = h.Span(h.ID("optima"), g.Textf("optimum %s → %s", report.Optima[chain.Left], report.Optima[chain.Right]))
		}
	}
	return h.Div(h.ID("reduction-verdict"), h.Class("ruling "+class), h.Role("status"),
		h.P(h.Strong(g.Text(words)), optima), g.If(text != "", h.P(g.Text(text))))
}

// mappingSentence says what the two sides show while that is not the solver's run, and else nothing.
func mappingSentence(r *reduce.Reducer) string {
	report, from := r.Check.Value, r.SolutionSide()
	switch {
	case r.OnView() == nil:
		return ""
	case !report.Mapped():
		return "Each side shows a best solution of its own."
	case !report.Optima[from].Solved():
		return "The " + from.String() + " has no solution, so all that it can buy is on view."
	}
	return "One best solution is on view, on both sides. " + report.Mapping(from).Text
}

func lowerFirst(sentence string) string { return strings.ToLower(sentence[:1]) + sentence[1:] }

func checkPart(r *reduce.Reducer, dark bool) g.Node {
	if r.Fault != nil || r.Image == nil {
		return nil
	}
	var findings g.Node
	if report := r.Check.Value; report != nil {
		findings = h.Ul(h.ID("findings"), g.Map(report.Findings, func(f check.Finding) g.Node {
			return h.Li(mark(f.Verdict), h.P(g.Text(f.Text)))
		}))
	}
	forward, back := "Original → image", "Image → original"
	side := r.SolutionSide()
	if !r.Checking() {
		side = -1 // the solver's answer is on view
	}
	return g.Group{
		findings, cause(r),
		g.If(r.Image.Mapped, g.Group{
			h.H3(g.Text("Map the best solution")),
			segmented("Map the best solution", side, r.ShowSolutionOf,
				option[chain.Side]{chain.Left, forward}, option[chain.Side]{chain.Right, back}),
		}),
		g.If(!r.Image.Mapped, note("The gadget has no map lines, so each side shows a solution of its own.")),
		g.Iff(r.Mirror != nil, func() g.Node { return g.Group{demandTable(r), strands(r, dark)} }),
		actions(button("Open the image", r.OpenImage, h.ID("open-image"), h.Title("Open the image as a drawing of its own"))),
	}
}

// cause lists the lines behind a failure. Pointing at one lights what it made, and a click opens the text.
func cause(r *reduce.Reducer) g.Node {
	c := r.Cause()
	if c == nil {
		return nil
	}
	return h.Div(h.ID("cause"), h.H3(g.Text("In the image, "+c.What+" from")), h.Ul(h.Class("strands"), g.Map(c.Lines, func(line chain.Line) g.Node {
		point := func(p input.Pointer) {
			if p.Touch || p.Phase == input.Leave {
				r.Pane.PointAtLine(chain.Line{})
			} else {
				r.Pane.PointAtLine(line)
			}
		}
		return h.Li(h.Button(h.Type("button"), vdom.OnClick(func() { r.ShowGadget(line.Step) }), vdom.OnPointer(point),
			h.Small(g.Text(chain.NameLines([]chain.Line{line}, len(r.Steps) > 1))), h.Code(g.Text(r.LineText(line)))))
	})))
}

// checkedAnswer is the head of the panel while the drawing shows one of the check's solutions, and not the solver's.
func checkedAnswer(ed *editor.Editor, sv *solving.Solver, r *reduce.Reducer) g.Node {
	const most = 6
	shown := r.OnView()
	cost, badge := words.Number(shown.Cost), "the best"
	switch {
	case r.Image.Mapped && r.SolutionSide() == chain.Right:
		badge = "mapped back"
	case !r.Check.Value.Optima[chain.Left].Solved():
		badge = "everything"
	}
	if shown.Barred {
		cost = "∞"
	}
	return h.Section(h.Class("answer"), h.Aria("label", "Answer"),
		h.Div(h.Class("answer-head"),
			h.P(h.ID("on-view"), h.Class("verdict"), h.Span(h.Class("caption"), g.Text("Cost")), h.Strong(g.Text(cost)), h.Span(h.Class("badge"), g.Text(badge))),
			h.Div(h.Class("unseen"), h.Aria("hidden", "true"), verdict(sv))),
		h.Div(h.Class("answer-body"), h.Div(h.ID("held"), bought(ed, shown.Held, most)),
			note("This is the check’s solution. The solver’s own is under the other tabs.")),
	)
}

func demandTable(r *reduce.Reducer) g.Node {
	const most = 12
	rows, shown := r.DemandRows(), r.Mirror.Demand
	if len(rows) == 0 {
		return nil
	}
	listed := rows[:min(most, len(rows))]
	if at := slices.IndexFunc(rows, func(row reduce.DemandRow) bool { return shown != nil && row.Pair == *shown }); at >= most {
		listed[most-1] = rows[at]
	}
	return h.Div(h.ID("demands"),
		table("pairs", []string{"Demand", "Original", "Image"}, g.Map(listed, func(row reduce.DemandRow) g.Node {
			return h.Tr(
				h.Th(h.Scope("row"), button(r.PairName(row.Pair), func() { r.Pane.Compare(row.Pair) }, h.Class("link"), pressed(shown != nil && row.Pair == *shown))),
				received(row, chain.Left), received(row, chain.Right))
		})),
		g.If(len(rows) > most, note(fmt.Sprintf("And %d more; any that differ come first. Select one on either side to compare it.", len(rows)-most))),
	)
}

func received(row reduce.DemandRow, side chain.Side) g.Node {
	if row.Pair[side] == problem.None {
		return cell("none")
	}
	return h.Td(g.If(row.Short(side), h.Class("short")), g.Textf("%d of %d", row.Received[side], row.Wanted[side]))
}

// strands lists, for each side, the paths and the cut of the demand that is compared.
func strands(r *reduce.Reducer, dark bool) g.Node {
	const most = 6
	m := r.Mirror
	if m.Demand == nil {
		return g.If(len(r.Image.Demands) > 0, note("Select a demand, here or on either side, to see its paths and its cut on both."))
	}
	var sides g.Group
	for side, frame := range m.Frames {
		side := chain.Side(side)
		strand := func(s reduce.Strand, children ...g.Node) g.Node {
			return h.Li(h.Button(h.Type("button"), pressed(r.Pane.Pinned == s), g.Group(children),
				vdom.OnClick(func() { r.Pane.Pin(s) }), vdom.OnPointer(func(p input.Pointer) { r.Pane.PointAt(s, p) })))
		}
		var items g.Group
		for i, p := range frame.Paths[:min(most, len(frame.Paths))] {
			text := "no room for this path"
			if len(p.Nodes) > 0 {
				text = route(r.On(side), p.Nodes)
			}
			items = append(items, strand(reduce.Strand{Side: side, Path: i + 1}, swatch(i, dark), h.Span(g.Text(text))))
		}
		for _, cut := range frame.Cuts {
			items = append(items, strand(reduce.Strand{Side: side, Cut: true}, icon("cut"), h.Span(g.Textf("the cut of size %d", cut.Value))))
		}
		if m.Texts[side] != "" {
			sides = append(sides, h.H3(g.Text("In the "+side.String())), h.P(g.Text(m.Texts[side])), h.Ul(h.Class("strands "+side.String()), items))
		}
	}
	return h.Div(h.ID("strands"), sides)
}
