package view

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/player"
	"wellspring/web/internal/solving"
	"wellspring/web/internal/thing"
)

func runTab(ed *editor.Editor, sv *solving.Solver, pl *player.Player, reason, worsening g.Node, watch func(algorithm string)) g.Node {
	answer := &sv.Answer
	var weighed g.Node
	if sight := pl.Shown; sight != nil && len(sight.Frame.Gains) > 0 {
		weighed = section("gains", "Gain per cost", gains(ed, sight.Frame.Gains, func(item problem.Item) { ed.Select(ed.Things().Target(item)) }))
	}
	return g.Group{
		code(sv, pl), reason, weighed, comparison(sv, watch), fractionalOptimum(sv), worsening,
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
