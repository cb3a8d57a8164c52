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
	"wellspring/web/internal/edit"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/job"
	"wellspring/web/internal/planning"
	"wellspring/web/internal/proving"
	"wellspring/web/internal/solving"
	"wellspring/web/internal/thing"
)

// answer is the head of the panel: the final answer, whatever step is shown.
func answer(ed *editor.Editor, sv *solving.Solver, pr *proving.Prover, plan *planning.Planner, byHand bool, showProof func()) g.Node {
	class := "answer"
	if sv.Busy() {
		class += " solving"
	}
	var details g.Node
	switch {
	case sv.Err != nil:
		details = g.Group{fault(sv.Err), actions(button("Try for longer", sv.SolveLonger))}
	case sv.Answer.Answered && byHand:
		details = note("The solver’s choice is hidden while you make your own.")
	case sv.Answer.Answered:
		details = g.Group{held(ed, sv, plan), quality(sv, pr), forcing(ed, sv)}
	case sv.Answer.Status == model.Infeasible:
		details = impossible(ed, sv, plan)
	case sv.Fresh:
		details = progress(sv)
	}
	ask := g.If(sv.Proposed() != nil, button(proofQuestion(&sv.Answer), showProof, h.ID(proving.OpenID), h.Class("link")))
	return h.Section(h.Class(class), h.Aria("label", "Answer"),
		h.Div(h.Class("answer-head"), verdictWith(sv, g.If(pr.Checked(), checkMark(&sv.Answer)), ask), algorithms(sv)),
		h.Div(h.Class("answer-body"), fallback(sv), details),
	)
}

// verdict is the cost and the status. They carry their test ids only when they are final.
func verdict(sv *solving.Solver) g.Node { return verdictWith(sv, nil, nil) }

// verdictWith also has a mark beside the status, and a button below it.
func verdictWith(sv *solving.Solver, mark, below g.Node) g.Node {
	cost, status := "…", string(sv.Answer.Status)
	switch {
	case sv.Err != nil:
		cost, status = "none", "unsolved"
	case sv.Answer.Answered:
		cost = words.Number(sv.Answer.Cost)
	case sv.Answer.Status == model.Infeasible:
		cost = "none"
	}
	if status == "" {
		status = "solving"
	}
	class := "verdict"
	if cost != "none" && utf8.RuneCountInString(cost) > 2 {
		class += " wide"
	}
	return h.P(h.Class(class),
		h.Span(h.Class("caption"), g.Text("Cost")),
		h.Strong(g.If(cost == "none", h.Class("none")), g.If(sv.Final(), h.Data("testid", "result-cost")), g.Text(cost)),
		h.Span(h.Class("standing"),
			h.Span(h.Class("marks"), h.Span(h.Class("badge "+status), g.If(sv.Final(), h.Data("testid", "result-status")), g.Text(status)), mark),
			below,
		),
	)
}

func algorithms(sv *solving.Solver) g.Node {
	var options []option[string]
	for _, known := range sv.Answer.Algorithms {
		if known.WhyNot != "" && known.Name != sv.Algorithm {
			known.Title += " (n/a)"
		}
		options = append(options, option[string]{known.Name, known.Title})
	}
	return g.If(len(options) > 0, dropdown("algorithm", sv.Algorithm, sv.SetAlgorithm, options, h.Aria("label", "Algorithm")))
}

// fallback says why the algorithm that was chosen is not the one that ran.
func fallback(sv *solving.Solver) g.Node {
	for _, known := range sv.Answer.Algorithms {
		if known.Name == sv.Algorithm && known.WhyNot != "" {
			return h.P(h.Class("warning"), g.Textf("%s does not apply, so this is the automatic answer. %s", known.Title, known.WhyNot))
		}
	}
	return nil
}

// chip is a button that selects a thing in the drawing.
func chip(ed *editor.Editor, t scene.Target, text string) g.Node {
	return button(text, func() { ed.Select(t) }, pressed(ed.Selection.Has(t)))
}

func unmetChip(ed *editor.Editor, u job.Unmet) g.Node {
	t := ed.Things().Demand(u.Demand)
	return chip(ed, t, fmt.Sprintf("%s: %d of %d", ed.Things().Name(t), u.Flow, u.Wanted))
}

// buyChip gives the chip of each purchase.
func buyChip(ed *editor.Editor, buys []problem.Buy) func(i int) g.Node {
	return func(i int) g.Node { return chip(ed, ed.Things().Target(buys[i].Item), buyName(ed.Drawing(), buys[i])) }
}

func bought(ed *editor.Editor, buys []problem.Buy, most int) g.Node {
	return chips(len(buys), most, buyChip(ed, buys))
}

func buyName(in *model.Instance, b problem.Buy) string {
	if b.Count > 1 {
		return thing.ItemName(in, b.Item) + " ×" + strconv.Itoa(b.Count)
	}
	return thing.ItemName(in, b.Item)
}

func held(ed *editor.Editor, sv *solving.Solver, plan *planning.Planner) g.Node {
	const room = 42 // letters, for two rows
	in, buys := ed.Drawing(), sv.Answer.Held
	switch {
	case in.MaxDemand() == 0 && len(buys) == 0:
		return h.P(h.Class("note"), g.Text("Nothing is demanded yet, so nothing is bought. "),
			g.If(len(in.Edges) > 0, button("Plan for failures", func() { plan.Show(planning.AskPart) }, h.Class("link"))))
	case len(buys) == 0:
		return note("Every demand is met without buying anything.")
	}
	what, copies, most, letters := "source", 0, 0, 0
	if in.Problem == model.Augmentation {
		what = "new edge"
	}
	for _, b := range buys {
		copies += b.Count
		letters += utf8.RuneCountInString(thing.ItemName(in, b.Item)) + 4
		if letters <= room || most == 0 {
			most++
		}
	}
	all := button(words.Count(copies, what), func() { ed.SelectBought(buys) }, h.Class("link"), h.Title("Select them all"))
	return h.Div(h.ID("held"), all, chipsBefore(plan.ShowAnswer, len(buys), most, buyChip(ed, buys)))
}

func gap(answer *job.Answer) string {
	return fmt.Sprintf("The optimum is at least %s: a gap of %s%%.",
		words.Bound(answer.LowerBound), words.Ratio(100*(answer.Cost-answer.LowerBound)/answer.Cost))
}

// quality says how far from the optimum the answer can be.
func quality(sv *solving.Solver, pr *proving.Prover) g.Node {
	answer := &sv.Answer
	switch {
	case answer.Status == "":
		return progress(sv)
	case len(answer.Held) == 0:
		return nil
	case answer.Status == model.Optimal || pr.Checked():
		return h.P(h.ID("proven"), h.Class("note"), g.Text(proven(answer, pr)))
	case answer.Searches():
		return h.Div(h.Class("progress"), note("Not proven. "+gap(answer)), button("Keep trying", sv.SolveLonger))
	}
	text := "No guarantee holds here. "
	if answer.Guarantee != nil {
		text = "Guaranteed within " + words.Ratio(*answer.Guarantee) + " × optimum. "
	}
	return h.P(h.Class("note"), g.Text(text), button("Compare", sv.ShowComparison, h.Class("link")))
}

// proven says whether a proof bears out the solver's claim of an optimum, and if not, why.
func proven(answer *job.Answer, pr *proving.Prover) string {
	claim := "The solver finds nothing cheaper"
	if answer.Tolerance > 0 {
		claim += " by more than " + words.Share(answer.Tolerance)
	}
	switch proof := pr.Proof.Current(); {
	case pr.Checked() || answer.Cost == 0:
		return "Proven: nothing cheaper meets every demand."
	case pr.Proof.Busy():
		return claim + ". Proving it…"
	case pr.Proof.Err != nil:
		return claim + ", but the proof failed: " + pr.Proof.Err.Error() + "."
	case proof == nil:
		return claim + ". No proof yet."
	case proof.File == nil:
		return claim + ", but " + proof.Missing + "."
	case answer.Tolerance > 0:
		return claim + ". The costs have no common unit, so the checked proof shows only " + words.Bound(proof.Bound) + "."
	default:
		return claim + ". In the time that it had, the checked proof reached only " + words.Bound(proof.Bound) + "."
	}
}

func progress(sv *solving.Solver) g.Node {
	answer := &sv.Answer
	text := answer.Note
	if answer.Answered && answer.Cost > 0 {
		text = gap(answer)
	}
	return h.Div(h.Class("progress"), note(text), g.If(answer.Answered, button("Stop", sv.Stop)))
}

// forcing says what it costs to overrule the solver.
func forcing(ed *editor.Editor, sv *solving.Solver) g.Node {
	if !edit.Forced(ed.Drawing()) {
		return nil
	}
	text, answer := "Some choices are forced. ", &sv.Answer
	if free := sv.Unforced.Current(); free != nil && free.Failure == "" && free.Status != model.Infeasible {
		best := "the best found"
		if free.Status == model.Optimal {
			best = "the optimum"
		}
		text = fmt.Sprintf("With nothing forced %s is %s", best, words.Number(free.Cost))
		if answer.Status == model.Optimal && free.Status == model.Optimal {
			text += ", so forcing costs " + words.Number(problem.Difference(answer.Cost, free.Cost))
		}
		text += ". "
	}
	return h.P(h.ID("forcing"), h.Class("note"), g.Text(text), button("Free all", func() { ed.Commit(edit.Unforce(ed.Drawing())) }, h.Class("link")))
}

func impossible(ed *editor.Editor, sv *solving.Solver, plan *planning.Planner) g.Node {
	answer := &sv.Answer
	return g.Group{
		note(words.Count(answer.Impossible, "demand") + " cannot be met at any price."),
		h.Div(h.ID("unmet"), button("Lower the demands", func() { ed.LowerDemands(sv.TimeLimit()) }, h.Class("primary")),
			g.If(problem.UsesCandidates(ed.Drawing()), button("Offer more links", plan.OfferMore)),
			chipsBefore(plan.ShowAnswer, answer.Impossible, len(answer.Unmet), func(i int) g.Node { return unmetChip(ed, answer.Unmet[i]) })),
		forcing(ed, sv),
	}
}
