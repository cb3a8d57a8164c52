package view

import (
	"cmp"
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/codec/share"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/explore"
	"wellspring/web/internal/job"
	"wellspring/web/internal/lesson"
	"wellspring/web/internal/player"
	"wellspring/web/internal/vdom"
)

// slideStrip is where slides are chosen, written and put in order. A drawing without slides has none.
func slideStrip(l *lesson.Lesson) g.Node {
	if len(l.Slides) == 0 {
		return nil
	}
	stops := []option[int]{{0, "Drawing"}}
	for i := range l.Slides {
		stops = append(stops, option[int]{i + 1, strconv.Itoa(i + 1)})
	}
	strayed := l.Strayed()
	return h.Section(h.ID("slides"), h.Class("slide"), h.Aria("label", "Slides"),
		h.Div(h.Class("slide-row"),
			segmented("Slide", l.Number, l.Go, stops...), iconButton("plus", "Add slide", l.Add),
			g.If(strayed, g.Group{button("Update slide", l.Update), backToSlide(l)}),
			namedButton("play", "Present", l.Present, h.Class("push")),
		),
		g.Iff(l.Number > 0, func() g.Node { return slideFields(l) }),
	)
}

func backToSlide(l *lesson.Lesson) g.Node {
	return button("Back to the slide", func() { l.Go(l.Number) })
}

func slideFields(l *lesson.Lesson) g.Node {
	slide := l.Slide()
	return g.Group{
		h.Div(h.Class("slide-row"),
			h.Input(h.ID(lesson.TitleID), h.Type("text"), h.Value(slide.Title), h.Placeholder("Title"), h.AutoComplete("off"), h.Aria("label", "Title of the slide"),
				vdom.OnInput(func(typed string) { l.Change(func(s *share.Slide) { s.Title = typed }) })),
			button("Exercise", l.ToggleExercise, pressed(slide.Exercise), h.Title("Hide the answer, and let the student pick")),
			iconButton("back", "Move the slide earlier", func() { l.Move(-1) }, disabledIf(l.Number == 1)),
			iconButton("forth", "Move the slide later", func() { l.Move(1) }, disabledIf(l.Number == len(l.Slides))),
			iconButton("delete", "Delete the slide", l.Delete),
		),
		h.Textarea(h.ID(lesson.TextID), h.Value(slide.Text), h.Rows("2"), h.Placeholder("A few lines about it"), h.Aria("label", "Text of the slide"),
			vdom.OnInput(func(typed string) { l.Change(func(s *share.Slide) { s.Text = typed }) })),
	}
}

func slideTitle(l *lesson.Lesson) string {
	return cmp.Or(words.Clip(l.Slide().Title), fmt.Sprintf("Slide %d", l.Number))
}

// slideTurner goes through the slides.
func slideTurner(l *lesson.Lesson) g.Node {
	return g.Group{
		iconButton("back", "Previous slide", func() { l.Turn(-1) }, disabledIf(l.Number == 1)),
		h.Span(h.ID("slide-number"), g.Textf("%d / %d", l.Number, len(l.Slides))),
		iconButton("forth", "Next slide", func() { l.Turn(1) }, disabledIf(l.Number == len(l.Slides))),
	}
}

// slideWords is a slide's text, as an audience sees it.
func slideWords(l *lesson.Lesson) g.Node {
	const longest = 5000
	text := []rune(l.Slide().Text)
	return h.Section(h.Class("slide"), h.Aria("label", "Slide"),
		h.P(h.ID("slide-words"), h.Aria("live", "polite"), h.TabIndex("0"), keyed(string(text[:min(len(text), longest)]))))
}

// standing says how an exercise or some knock-outs stand, where there is no panel to say it.
func standing(l *lesson.Lesson, ed *editor.Editor, ex *explore.Explorer, pl *player.Player, scores *job.Comparison, hint string) g.Node {
	tally, done := served(ed, pl)
	cost := problem.Cost(ed.Drawing(), ex.Picks)
	return h.Section(h.ID("outcome"), h.Class("timeline"), h.Aria("label", "How it stands"),
		g.If(ex.ByHand() && len(ex.Picks) > 0, h.P(h.ID("your-cost"), g.Textf("Your choice costs %s.", words.Number(cost)))),
		g.If(ex.ByHand() && len(ex.Picks) == 0 || ex.WhatIf() && !ex.Damage.Any(), h.P(g.Text(hint))),
		tally,
		g.If(l.Exercising(), compareButton(l)),
		g.If(l.Compared && ex.ByHand(), h.P(h.ID("compared"), h.Role("status"), g.Text(compared(cost, done, scores)))),
		g.If(l.Compared, button("Show the answer", pl.ShowAnswer)),
	)
}

func compareButton(l *lesson.Lesson) g.Node { return button("Compare with the optimum", l.Compare) }

// compared sets a choice beside the best answer.
func compared(cost float64, done bool, scores *job.Comparison) string {
	switch {
	case scores == nil:
		return "There is no answer to compare with yet."
	case !scores.Proven():
		return "No answer costs less than " + words.Bound(scores.Bound()) + "."
	case !done:
		return "The optimum costs " + words.Number(scores.Bound()) + "."
	case problem.Difference(cost, scores.Bound()) == 0:
		return "You found an optimum."
	}
	return "The optimum costs " + words.Number(scores.Bound()) + ", which is " + words.Number(problem.Difference(cost, scores.Bound())) + " less."
}
