package view

import (
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/job"
	"wellspring/web/internal/player"
	"wellspring/web/internal/solving"
	"wellspring/web/internal/thing"
)

func runTab(ed *editor.Editor, sv *solving.Solver, pl *player.Player, reason g.Node, watch func(algorithm string)) g.Node {
	answer := &sv.Answer
	var weighed g.Node
	if sight := pl.Shown; sight != nil && len(sight.Frame.Gains) > 0 {
		weighed = section("gains", "Gain per cost", gains(ed, sight.Frame.Gains, func(item problem.Item) { ed.Select(ed.Things().Target(item)) }))
	}
	return g.Group{
		code(sv, pl), reason, weighed, comparison(sv, watch),
		g.If(answer.Case.Name != "", section("case", "This case", h.P(g.Text(answer.Case.Name+".")), note(answer.Case.Known))),
	}
}

func code(sv *solving.Solver, pl *player.Player) g.Node {
	answer, sight := &sv.Answer, pl.Shown
	var lines g.Group
	for i, line := range answer.Code {
		text := strings.TrimLeft(line, " ")
		lines = append(lines, h.Li(h.Data("indent", strconv.Itoa((len(line)-len(text)+1)/2)),
			g.If(sight != nil && sight.Line == i, h.Aria("current", "step")), h.Span(g.Text(text))))
	}
	return g.If(len(lines) > 0, section("code", answer.Title, h.Ol(h.Class("code"), lines)))
}

func perCost(gain trace.Gain) float64 {
	if gain.Gain == 0 {
		return 0
	}
	return float64(gain.Gain) / gain.Cost
}

// gains lists the best few items, each with a bar as long as its gain per cost.
func gains(ed *editor.Editor, all []trace.Gain, click func(problem.Item)) g.Node {
	const most = 6
	best := perCost(all[0])
	return table("gains", []string{"Item", "Gain", "Cost", "Per cost"}, g.Map(all[:min(most, len(all))], func(gain trace.Gain) g.Node {
		ratio, length := perCost(gain), 1.0
		if ratio != best {
			length = ratio / best
		}
		return h.Tr(
			h.Th(h.Scope("row"), button(thing.ItemName(ed.Drawing(), gain.Item), func() { click(gain.Item) }, h.Class("link"))),
			cell(strconv.Itoa(gain.Gain)), cell(words.Number(gain.Cost)),
			h.Td(h.Span(h.Class("bar-and-number"),
				h.Progress(h.Value(strconv.FormatFloat(min(length, 1), 'f', 2, 64)), h.Max("1"), h.Aria("hidden", "true")), h.Span(g.Text(words.Quotient(ratio))))),
		)
	}))
}

func comparison(sv *solving.Solver, watch func(algorithm string)) g.Node {
	outcomes := sv.Comparison.Value
	if outcomes == nil {
		return nil
	}
	var rows, absent g.Group
	for _, o := range *outcomes {
		switch {
		case o.WhyNot != "":
			absent = append(absent, note(o.Title+" does not apply. "+o.WhyNot))
		case o.Failure != "":
			absent = append(absent, note(o.Title+" gave no answer: "+o.Failure+"."))
		default:
			rows = append(rows, outcome(sv, o, *outcomes, watch))
		}
	}
	optimum := "The optimum is " + words.Number(outcomes.Bound()) + "."
	if !outcomes.Proven() {
		optimum = "The optimum is not proven yet; it is at least " + words.Bound(outcomes.Bound()) + "."
	}
	return section(solving.ComparisonID, "Algorithms compared", h.TabIndex("-1"),
		table("comparison", []string{"Play", "Cost", "Ratio", "Bound", "Time"}, rows),
		note(optimum+" Ratio is cost over optimum, and bound is the ratio that was guaranteed."), absent,
	)
}

func outcome(sv *solving.Solver, o job.Outcome, all job.Comparison, watch func(algorithm string)) g.Node {
	name := h.Th(h.Scope("row"), button(o.Title, func() { watch(o.Name) }, h.Class("link"), pressed(o.Name == sv.Algorithm)))
	if !o.Done {
		return h.Tr(name, cell("…"), h.Td(), h.Td(), h.Td())
	}
	guarantee := "none"
	if o.Guarantee != nil {
		guarantee = words.Ratio(*o.Guarantee)
	}
	return h.Tr(name, cell(words.Number(o.Cost)), cell(trueRatio(o.Cost, o.Status, all)), cell(guarantee), cell(duration(o.Seconds)))
}

// trueRatio is a cost over the optimum, or over the best bound where that is not known.
func trueRatio(cost float64, status model.Status, all job.Comparison) string {
	switch {
	case status == model.Optimal || cost == 0:
		return "1"
	case all.Bound() == 0:
		return "–"
	case all.Proven():
		return words.Ratio(cost / all.Bound())
	default:
		return "≤ " + words.Ratio(cost/all.Bound())
	}
}

func duration(seconds float64) string {
	switch {
	case seconds < 0.001:
		return "<1 ms"
	case seconds < 1:
		return fmt.Sprintf("%.0f ms", seconds*1000)
	default:
		return fmt.Sprintf("%.1f s", seconds)
	}
}
