package view

import (
	"cmp"
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/argument"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/input"
	"wellspring/web/internal/job"
	"wellspring/web/internal/proving"
	"wellspring/web/internal/thing"
	"wellspring/web/internal/vdom"
)

// proofQuestion is what the proof answers, and so the name of its button and its heading.
func proofQuestion(answer *job.Answer) string {
	if answer.Status == model.Optimal {
		return "Why optimal?"
	}
	return "How low can it go?"
}

// checkMark stands beside the status of an answer that a checked proof shows to be optimal.
// Beside "feasible", it has to say what was checked.
func checkMark(answer *job.Answer) g.Node {
	text := "cheapest"
	if answer.Status == model.Optimal {
		text = "checked"
	}
	return h.Span(h.ID("checked"), h.Class("checked"), h.Title("A proof that nothing is cheaper has been checked"), icon("check"), g.Text(text))
}

// proofTab is the proof, in place of a tab's content.
func proofTab(in *model.Instance, answer *job.Answer, pr *proving.Prover, save func(file []byte)) g.Node {
	head := h.Div(h.Class("proof-head"),
		iconButton("back", "Close the proof", pr.Close, h.Aria("keyshortcuts", "Escape")),
		h.H2(h.ID(proving.HeadingID), h.TabIndex("-1"), g.Text(proofQuestion(answer))),
	)
	proof := pr.Proof.Current()
	switch {
	case pr.Proof.Err != nil:
		return h.Section(h.ID("proof"), head, fault(pr.Proof.Err))
	case proof == nil:
		return h.Section(h.ID("proof"), head, note("Looking for a proof, and checking it…"), h.Progress(h.Aria("label", "Looking for a proof")))
	}
	return h.Section(h.ID("proof"), head,
		g.If(len(pr.Reader.Path) == 0, h.P(h.ID("finding"), g.Text(finding(in, answer, proof)))),
		g.If(proof.Missing != "", h.P(h.Class("warning"), g.Text(proof.Missing+"."))),
		g.Iff(proof.Argument != nil, func() g.Node { return proofCase(in, &pr.Reader, proof) }),
		g.If(proof.File != nil, h.Div(h.ID("proof-file"),
			namedButton("save", "Download the proof", func() { save(proof.File) }),
			h.P(h.Class("note"), g.Text("A separate checker has worked out each step again from the drawing. Anyone can repeat that, with "),
				h.Code(g.Text("wellspring verify --proof")), g.Text(".")),
		)),
	)
}

// finding says what is known of the optimum, and how much of that the proof shows.
func finding(in *model.Instance, answer *job.Answer, proof *job.Proof) string {
	text, cost := "", words.Number(proof.Cost)
	switch {
	case proof.Cost < answer.Cost && proof.Optimal:
		text = fmt.Sprintf("The optimum is %s, not %s: %s. ", cost, words.Number(answer.Cost), words.Buys(in, proof.Held))
	case proof.Cost < answer.Cost:
		text = fmt.Sprintf("An answer that costs %s was found: %s. ", cost, words.Buys(in, proof.Held))
	case proof.Optimal && answer.Status != model.Optimal:
		text = fmt.Sprintf("No lower: %s is the optimum. ", cost)
	}
	switch {
	case proof.File == nil:
		return text
	case proof.Complete():
		return text + "Every answer must pay at least " + cost + ", and this is why."
	default:
		return text + fmt.Sprintf("The proof reaches only part of the way to %s: every answer must pay at least %s.", cost, words.Bound(proof.Bound))
	}
}

// proofCase is the case at hand. Its id changes with its place, so that no fold or focus carries over to another.
func proofCase(in *model.Instance, r *proving.Reader, proof *job.Proof) g.Node {
	c := r.Case()
	return h.Div(h.ID(fmt.Sprintf("case-%x", fmt.Sprint(r.Path))), h.Class("proof-case"),
		trail(r),
		h.Details(g.If(len(r.Path) == 0, g.Attr("open")), h.Summary(g.Text("How the proof works")), note(proof.Argument.Method)),
		h.Details(h.Summary(g.Text("How to read the drawing")), legend(in, c)),
		g.If(len(c.Claims) > 0, h.Div(sumBar(c, r.Lit(), proof), claims(r))),
		h.P(h.ID("conclusion"), h.Class("card"), g.Text(c.Conclusion)),
		ways(r),
		g.If(len(r.Path) == 0, button("Show the answer that costs "+words.Number(proof.Cost), r.ToggleAnswer, h.ID("show-answer"), pressed(r.ShowsAnswer()))),
		g.If(len(c.Charges) > 0, h.Details(h.Summary(g.Text("What each is charged")), charges(in, c.Charges))),
	)
}

// trail leads back up from the case at hand, through all that it supposes.
func trail(r *proving.Reader) g.Node {
	var steps g.Group
	for depth, c := range r.Trail() {
		title := cmp.Or(c.Title, "The whole proof")
		if depth == len(r.Path) {
			steps = append(steps, h.Li(h.Aria("current", "step"), g.Text(title)))
		} else {
			steps = append(steps, h.Li(button(title, func() { r.GoTo(r.Path[:depth]) }, h.Class("link"))))
		}
	}
	return g.If(len(steps) > 1, h.Nav(h.Aria("label", "Cases that lead here"), h.Ol(h.Class("trail"), steps)))
}

// ways lead on from a case: down into its own cases, or else to the next that is left.
func ways(r *proving.Reader) g.Node {
	var buttons g.Group
	way := func(text string, path []int) {
		buttons = append(buttons, h.Button(h.Type("button"), vdom.OnClick(func() { r.GoTo(path) }), h.Span(g.Text(text)), icon("forth")))
	}
	for i, below := range r.Case().Cases {
		way(below.Title, r.Below(i))
	}
	switch next := r.Next(); {
	case len(buttons) > 0:
	case next != nil:
		way("Next: "+r.Trail()[len(next)-1].Cases[next[len(next)-1]].Title, next)
	case len(r.Path) > 0:
		way("That was the last case. Back to the start", nil)
	default:
		return nil
	}
	return h.Div(h.Class("ways"), buttons)
}

// claims lists a case's claims, each with its worth and the sum so far.
func claims(r *proving.Reader) g.Node {
	all, sum := r.Case().Claims, 0.0
	var items g.Group
	for i, claim := range all[:r.Listed()] {
		number := i + 1
		sum += claim.Worth
		point := func(p input.Pointer) {
			if p.Phase == input.Leave {
				r.Point(0)
			} else if !p.Touch {
				r.Point(number)
			}
		}
		items = append(items, h.Li(h.Button(h.Type("button"), h.ID(proving.ClaimID(number)), h.Class("claim "+claimClass(claim, number)),
			pressed(r.Lit() == number), vdom.OnClick(func() { r.Pick(number) }), vdom.OnPointer(point),
			claimDot(claim, number),
			h.Span(h.Class("claim-text"), g.Text(claim.Text)),
			h.Span(h.Class("worth"), h.Strong(g.Text(signed(claim.Worth))), h.Small(g.Text("sum "+argument.Amount(sum)))),
		)))
	}
	rest := len(all) - len(items)
	return g.Group{h.Ol(h.Class("claims"), items), g.If(rest > 0, button("Show the other "+words.Count(rest, "claim"), r.ListAll, h.Class("link")))}
}

// claimClass gives a claim the colour of its regions, if it has any.
func claimClass(claim argument.Claim, number int) string {
	if len(claim.Regions) == 0 {
		return "keyless"
	}
	return keyClass(number)
}

func claimDot(claim argument.Claim, number int) g.Node {
	if len(claim.Regions) == 0 {
		return h.Span(h.Class("key-dot"), g.Textf("%d", number))
	}
	return keyDot(number)
}

func signed(worth float64) string {
	if worth < 0 {
		return "−" + argument.Amount(-worth)
	}
	return "+" + argument.Amount(worth)
}

// sumBar lays the claims' worths end to end along the cost. What is taken off runs back over them.
// A part of a proof has a share of the cost only, and so fills only some of the bar.
func sumBar(c *argument.Case, lit int, proof *job.Proof) g.Node {
	const mostParted = 40 // with more pieces, the lines between them would hide them
	sum, length := 0.0, proof.Cost
	for _, claim := range c.Claims {
		sum += claim.Worth
		length = max(length, sum)
	}
	share := func(name string, x float64) g.Node { return g.Attr(name, fmt.Sprintf("%.2f%%", 100*x/length)) }
	var pieces g.Group
	sum = 0
	for i, claim := range c.Claims {
		class, from, to := claimClass(claim, i+1), sum, sum+claim.Worth
		if claim.Worth < 0 {
			class, from, to = "taken-off", to, from
		}
		if lit > 0 && lit != i+1 {
			class += " dim"
		}
		pieces = append(pieces, g.El("rect", h.Class(class), share("x", from), share("width", to-from), h.Height("100%")))
		sum += claim.Worth
	}
	against := " of "
	if c.Total > proof.Cost && argument.Amount(c.Total) != argument.Amount(proof.Cost) {
		against = ", above "
	}
	return h.Div(h.Class("sum"), h.SVG(h.Aria("hidden", "true"), g.If(len(pieces) <= mostParted, h.Class("parted")), pieces),
		h.Span(h.ID("sum"), h.Strong(g.Text(argument.Amount(c.Total))), g.Text(against+words.Number(proof.Cost))))
}

// charges says in a table what the canvas shows at each node or candidate.
func charges(in *model.Instance, all []trace.Charge) g.Node {
	return table("charges", []string{"Item", "Charged", "Cost"}, g.Map(all, func(c trace.Charge) g.Node {
		return h.Tr(h.Th(h.Scope("row"), g.Text(thing.ItemName(in, c.Item))), cell(argument.Amount(c.Used)), cell(words.Number(c.Cost)))
	}))
}

// proofSentence says what the canvas shows of a proof, or nothing if it shows none.
func proofSentence(pr *proving.Prover) string {
	r := &pr.Reader
	switch c := r.Case(); {
	case !pr.Shown() || pr.Proof.Current() == nil:
		return ""
	case r.Trail() == nil:
		return "The drawing shows the best answer known."
	case r.Lit() > 0 && len(c.Claims[r.Lit()-1].Regions) == 0:
		return c.Claims[r.Lit()-1].Text
	case r.Lit() > 0:
		return trace.Mark(r.Lit()) + " " + c.Claims[r.Lit()-1].Text
	case r.ShowsAnswer():
		return "The drawing shows the answer that costs " + words.Number(pr.Proof.Value.Cost) + ", among the proof’s regions."
	case len(r.Path) > 0:
		return "The drawing shows what this case supposes, and any regions that it needs."
	case len(c.Claims) == 0:
		return "The proof begins with a split into cases. Open one to see its regions."
	default:
		return "The drawing shows the proof’s regions, before anything is chosen. A tag says how much of a cost the proof counts on. " +
			"Point at a region to read its claim."
	}
}
