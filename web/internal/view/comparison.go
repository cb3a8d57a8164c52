package view

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/web/internal/job"
	"wellspring/web/internal/solving"
)

func comparison(sv *solving.Solver, watch func(algorithm string)) g.Node {
	outcomes := sv.Comparison.Value
	if outcomes == nil {
		return nil
	}
	var rows, absent g.Group
	for _, o := range outcomes.Outcomes {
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
