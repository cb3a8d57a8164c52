package view

import (
	"strconv"
	"strings"
	"unicode"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/gadget"
	"wellspring/web/internal/reduce"
	"wellspring/web/internal/vdom"
)

func gadgetPart(r *reduce.Reducer) g.Node {
	step, at := r.Steps[r.Current], faultOnView(r)
	point := func(number int) { r.Pane.PointAtLine(chain.Line{Step: r.Current, Number: number}) }
	return g.Group{
		h.Div(h.ID("gadget-editor"), vdom.OnLine(point),
			backdrop(step.Text, at, lineMarks(r)),
			h.Textarea(h.ID(reduce.GadgetID), h.Class("source"), h.Value(step.Text), verbatim(), h.Aria("label", "The gadget as text"),
				g.If(at.Line > 0, g.Group{h.Aria("invalid", "true"), h.Aria("describedby", "gadget-fault")}), vdom.OnInput(r.TypeGadget)),
		),
		g.Iff(at.Line > 0, func() g.Node {
			return h.P(h.ID("gadget-fault"), h.Class("fault"), h.Role("status"), g.Text(r.Fault.Text))
		}),
		note("Point at a line to light what it made, or at a node or an edge to light its lines. An orange number marks a line behind a failure."),
		g.If(step.Edited, actions(button("Start over", func() { r.SetStep(r.Current, step.Name) }))),
		language(),
	}
}

// faultOnView is the place of a fault in the text that is shown, or zero.
func faultOnView(r *reduce.Reducer) gadget.Position {
	if r.Part == reduce.TextPart && r.Fault != nil && r.Fault.Step == r.Current {
		return r.Fault.At
	}
	return gadget.Position{}
}

// lineMarks gives the classes of the current step's lines that stand out, by number.
func lineMarks(r *reduce.Reducer) map[int]string {
	marks := map[int]string{}
	mark := func(lines []chain.Line, class string) {
		for _, line := range lines {
			if line.Step == r.Current {
				marks[line.Number] += " " + class
			}
		}
	}
	mark(r.Pane.LitLines(), "lit")
	if c := r.Cause(); c != nil {
		mark(c.Lines, "blamed")
	}
	return marks
}

// backdrop lies behind the field with the same text, unseen. It wraps as the field
// does, and so can give that its height, number its lines and mark a place.
func backdrop(text string, marked gadget.Position, classes map[int]string) g.Node {
	var lines g.Group
	for i, line := range strings.Split(strings.ReplaceAll(text, "\r", ""), "\n") {
		number := h.Data("line", strconv.Itoa(i+1))
		if i+1 != marked.Line {
			lines = append(lines, h.Div(number, g.If(classes[i+1] != "", h.Class(classes[i+1])), g.Text(line)))
			continue
		}
		chars := []rune(line + " ")
		from := min(marked.Column, len(chars)) - 1
		to := from + 1
		for unicode.IsLetter(chars[from]) && (unicode.IsLetter(chars[to]) || chars[to] == '.') {
			to++
		}
		lines = append(lines, h.Div(number, h.Data("marked", ""), g.Text(string(chars[:from])), h.Mark(g.Text(string(chars[from:to]))), g.Text(string(chars[to:]))))
	}
	return h.Div(h.Class("backdrop"), h.Aria("hidden", "true"), lines)
}

func language() g.Node {
	lines := [][2]string{
		{"needs kappa and directed", "which drawings it is for"},
		{"makes augmentation, lambda", "how the image’s kind differs"},
		{"claims same", "or 2 * opt + m, or within 2, or between 1/k and 2"},
		{"from vertex-cover", "reads the drawing as that; also dominating-set and steiner-tree"},
		{"for each node v", "repeats the indented lines; also edge e: u -> v, candidate, demand, neighbour w of v, pair u, v, and i from 1 to k"},
		{"node v.in cost = 1, q = inf, p = inf, d = 0", "makes a node for v; any other name, such as s, is global"},
		{"edge u.out -> v.in count = 1", "also candidate, with a cost, and demand, with r"},
		{"copy v", "makes a node or link like the original’s"},
		{"map v <=> v.out", "choosing the one means choosing the other"},
		{"c(v) q(v) p(v) d(v) count(e) r(e) degree(v) k n m inf", "values, with + - * /, min, max, and if … then … else"},
		{"… if d(v) > 0 and not directed", "a line may end in a condition"},
	}
	return h.Details(h.ID("language"), h.Summary(g.Text("The language in short")),
		h.Dl(g.Map(lines, func(line [2]string) g.Node { return g.Group{h.Dt(h.Code(g.Text(line[0]))), h.Dd(g.Text(line[1]))} })))
}
