package view

import (
	"fmt"
	"strconv"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/app"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
)

// answer is the head of the panel: the final answer, whatever step is shown.
func answer(a *app.App) g.Node {
	s := &a.Solver
	class := "answer"
	if s.Busy() {
		class += " solving"
	}
	var details g.Node
	switch {
	case s.Err != nil:
		details = g.Group{fault(s.Err), actions(button("Try for longer", a.SolveLonger))}
	case s.Answer.Answered && a.Lens() == app.ByHand:
		details = note("The solver’s choice is hidden while you make your own.")
	case s.Answer.Answered:
		details = g.Group{held(a), quality(a), forcing(a)}
	case s.Answer.Status == model.Infeasible:
		details = impossible(a)
	case s.Fresh:
		details = progress(a)
	}
	return h.Section(h.Class(class), h.Aria("label", "Answer"),
		h.Div(h.Class("answer-head"), verdict(a), algorithms(a)),
		h.Div(h.Class("answer-body"), fallback(a), details),
	)
}

// verdict is the cost and the status. They carry their test ids only when they are final.
func verdict(a *app.App) g.Node {
	s := &a.Solver
	cost, status := "…", string(s.Answer.Status)
	switch {
	case s.Err != nil:
		cost, status = "none", "unsolved"
	case s.Answer.Answered:
		cost = words.Number(s.Answer.Cost)
	case s.Answer.Status == model.Infeasible:
		cost = "none"
	}
	if status == "" {
		status = "solving"
	}
	return h.P(h.Class("verdict"),
		h.Span(h.Class("caption"), g.Text("Cost")),
		h.Strong(g.If(cost == "none", h.Class("none")), g.If(s.Final(), h.Data("testid", "result-cost")), g.Text(cost)),
		h.Span(h.Class("badge "+status), g.If(s.Final(), h.Data("testid", "result-status")), g.Text(status)),
	)
}

func algorithms(a *app.App) g.Node {
	var options []option[string]
	for _, known := range a.Solver.Answer.Algorithms {
		if known.WhyNot != "" && known.Name != a.Solver.Algorithm {
			known.Title += " (n/a)"
		}
		options = append(options, option[string]{known.Name, known.Title})
	}
	return g.If(len(options) > 0, dropdown("algorithm", a.Solver.Algorithm, a.SetAlgorithm, options, h.Aria("label", "Algorithm")))
}

// fallback says why the algorithm that was chosen is not the one that ran.
func fallback(a *app.App) g.Node {
	for _, known := range a.Solver.Answer.Algorithms {
		if known.Name == a.Solver.Algorithm && known.WhyNot != "" {
			return h.P(h.Class("warning"), g.Textf("%s does not apply, so this is the automatic answer. %s", known.Title, known.WhyNot))
		}
	}
	return nil
}

// thing is a chip that selects a thing in the drawing.
func thing(a *app.App, t scene.Target, text string) g.Node {
	return button(text, func() { a.Select(t) }, pressed(a.Selection.Has(t)))
}

func bought(a *app.App, buys []problem.Buy, most int) g.Node {
	return chips(len(buys), most, func(i int) g.Node {
		text := app.ItemName(a.Drawing(), buys[i].Item)
		if buys[i].Count > 1 {
			text += " ×" + strconv.Itoa(buys[i].Count)
		}
		return thing(a, a.TargetOf(buys[i].Item), text)
	})
}

func held(a *app.App) g.Node {
	const room = 42 // letters, for two rows
	in, buys := a.Drawing(), a.Solver.Answer.Held
	switch {
	case in.MaxDemand() == 0 && len(buys) == 0:
		return note("Nothing is demanded yet, so nothing is bought.")
	case len(buys) == 0:
		return note("Every demand is met without buying anything.")
	}
	what, copies, most, letters := "source", 0, 0, 0
	if in.Problem == model.Augmentation {
		what = "new edge"
	}
	for _, b := range buys {
		copies += b.Count
		if letters += utf8.RuneCountInString(app.ItemName(in, b.Item)) + 4; letters <= room || most == 0 {
			most++
		}
	}
	all := button(words.Count(copies, what), a.SelectHeld, h.Class("link"), h.Title("Select them all"))
	return h.Div(h.ID("held"), all, bought(a, buys, most))
}

func gap(answer *job.Answer) string {
	return fmt.Sprintf("The optimum is at least %s: a gap of %s%%.",
		words.Bound(answer.LowerBound), words.Ratio(100*(answer.Cost-answer.LowerBound)/answer.Cost))
}

// quality says how far from the optimum the answer can be.
func quality(a *app.App) g.Node {
	answer := &a.Solver.Answer
	switch {
	case answer.Status == "":
		return progress(a)
	case len(answer.Held) == 0:
		return nil
	case answer.Status == model.Optimal:
		return note("Proven: nothing cheaper meets every demand.")
	case answer.Searches():
		return h.Div(h.Class("progress"), note("Not proven. "+gap(answer)), button("Keep trying", a.SolveLonger))
	}
	text := "No guarantee holds here. "
	if answer.Guarantee != nil {
		text = "Guaranteed within " + words.Ratio(*answer.Guarantee) + " × optimum. "
	}
	return h.P(h.Class("note"), g.Text(text), button("Compare", a.ShowComparison, h.Class("link")))
}

func progress(a *app.App) g.Node {
	answer := &a.Solver.Answer
	text := answer.Note
	if answer.Answered && answer.Cost > 0 {
		text = gap(answer)
	}
	return h.Div(h.Class("progress"), note(text), g.If(answer.Answered, button("Stop", a.StopSolving)))
}

// forcing says what it costs to overrule the solver.
func forcing(a *app.App) g.Node {
	if !edit.Forced(a.Drawing()) {
		return nil
	}
	text, answer := "Some choices are forced. ", &a.Solver.Answer
	if free := a.Solver.Unforced.Current(); free != nil && free.Failure == "" && free.Status != model.Infeasible {
		best := "the best found"
		if free.Status == model.Optimal {
			best = "the optimum"
		}
		text = fmt.Sprintf("With nothing forced %s is %s", best, words.Number(free.Cost))
		if answer.Status == model.Optimal && free.Status == model.Optimal {
			text += ", so forcing costs " + words.Number(app.Difference(answer.Cost, free.Cost))
		}
		text += ". "
	}
	return h.P(h.ID("forcing"), h.Class("note"), g.Text(text), button("Free all", a.Unforce, h.Class("link")))
}

func impossible(a *app.App) g.Node {
	in, answer := a.Drawing(), &a.Solver.Answer
	return g.Group{
		note(words.Count(answer.Impossible, "demand") + " cannot be met at any price."),
		h.Div(h.ID("unmet"), button("Lower the demands", a.LowerDemands, h.Class("primary")), chips(answer.Impossible, len(answer.Unmet), func(i int) g.Node {
			t := app.DemandTarget(in, answer.Unmet[i].Demand)
			return thing(a, t, fmt.Sprintf("%s: %d of %d", a.Name(t), answer.Unmet[i].Flow, answer.Unmet[i].Wanted))
		})),
		forcing(a),
	}
}
