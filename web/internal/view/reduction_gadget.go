package view

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/gadget"
	"wellspring/web/internal/app"
	"wellspring/web/internal/vdom"
)

// gadgetPart is the text of the current step. The field is as tall as its lines, so that their numbers need not scroll with it.
func gadgetPart(a *app.App) g.Node {
	r := &a.Reduction
	step := r.Steps[r.Current]
	lines := strings.Split(step.Text, "\n")
	var at gadget.Position
	if r.Fault != nil && r.Fault.Step == r.Current && r.Fault.At.Line <= len(lines) {
		at = r.Fault.At
	}
	var steps []option[int]
	for i := range r.Steps {
		steps = append(steps, option[int]{i, "Step " + strconv.Itoa(i+1)})
	}
	return g.Group{
		g.If(len(steps) > 1, h.Div(h.ID("gadget-steps"), segmented("Step", r.Current, a.ShowGadget, steps...))),
		h.Div(h.ID("gadget-editor"),
			lineNumbers(len(lines), at.Line),
			h.Textarea(h.ID(app.GadgetID), h.Class("source"), h.Value(step.Text), h.Rows(strconv.Itoa(len(lines)+1)), g.Attr("wrap", "off"), verbatim(),
				h.Aria("label", "The gadget as text"), h.Aria("describedby", "reduction-verdict"), g.If(at.Line > 0, h.Aria("invalid", "true")), vdom.OnInput(a.TypeGadget)),
		),
		g.Iff(at.Line > 0, func() g.Node {
			return h.Div(h.ID("gadget-fault"), h.Class("fault"), excerpt(lines[at.Line-1], at.Column), h.P(g.Text(r.Fault.Text)))
		}),
		g.If(step.Edited, actions(button("Start over", func() { a.SetReduction(r.Current, step.Name) }))),
		language(),
	}
}

// lineNumbers marks one of them, unless that is 0.
func lineNumbers(count, marked int) g.Node {
	numbers := func(from, to int) g.Node {
		var text strings.Builder
		for n := from; n <= to; n++ {
			fmt.Fprintln(&text, n)
		}
		return h.Span(g.Text(text.String()))
	}
	return h.Div(h.Class("gutter"), h.Aria("hidden", "true"),
		numbers(1, marked-1), g.If(marked > 0, h.Strong(numbers(marked, marked))), numbers(marked+1, count))
}

// excerpt shows the part of a line around a column, with the word there marked.
func excerpt(line string, column int) g.Node {
	const around = 22
	chars := []rune(strings.TrimRight(line, "\r") + " ")
	from := min(column, len(chars)) - 1
	to := from + 1
	for to < min(len(chars), from+around) && unicode.IsLetter(chars[from]) && (unicode.IsLetter(chars[to]) || chars[to] == '.') {
		to++
	}
	return h.Code(g.Text(string(chars[max(0, from-around):from])), h.Mark(g.Text(string(chars[from:to]))), g.Text(string(chars[to:min(len(chars), to+around)])))
}

func language() g.Node {
	lines := [][2]string{
		{"needs kappa and directed", "which drawings it is for"},
		{"makes augmentation, lambda", "how the image’s kind differs"},
		{"claims same", "or within 2, or between 1/k and 2"},
		{"for each node v", "repeats the indented lines; also edge e: u -> v, candidate, demand, and i from 1 to k"},
		{"node v.in cost = 1, q = inf, p = inf, d = 0", "makes a node for v; any other name, such as s, is global"},
		{"edge u.out -> v.in count = 1", "also candidate, with a cost, and demand, with r"},
		{"copy v", "makes a node or link like the original’s"},
		{"map v <=> v.out", "choosing the one means choosing the other"},
		{"c(v) q(v) p(v) d(v) count(e) r(e) k n inf", "values, with + - * /, min, max, and if … then … else"},
		{"… if d(v) > 0 and not directed", "a line may end in a condition"},
	}
	return h.Details(h.ID("language"), h.Summary(g.Text("The language in short")),
		h.Dl(g.Map(lines, func(line [2]string) g.Node { return g.Group{h.Dt(h.Code(g.Text(line[0]))), h.Dd(g.Text(line[1]))} })))
}
