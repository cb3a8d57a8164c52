package view

import (
	"cmp"
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/problem/words"
	"wellspring/web/internal/app"
	"wellspring/web/internal/vdom"
)

func timeline(a *app.App) g.Node {
	step, steps := a.Position()
	play, playLabel := "play", "Play"
	if a.Player.Playing {
		play, playLabel = "pause", "Pause"
	}
	scrub := func(text string) {
		if to, err := strconv.Atoi(text); err == nil {
			a.Seek(to)
		}
	}
	return h.Section(h.Class("timeline"), h.Aria("label", "Steps of the run"),
		h.P(h.ID("sentence"), h.Aria("live", "polite"), h.TabIndex("0"), g.Text(sentence(a))),
		h.Div(h.Class("transport"),
			iconButton("first", "First step", func() { a.Seek(0) }, h.ID("first")),
			iconButton("back", "Step back", func() { a.StepBy(-1) }),
			iconButton(play, playLabel, a.TogglePlay, h.ID("play")),
			iconButton("forth", "Step forward", func() { a.StepBy(1) }),
			iconButton("last", "Last step", func() { a.Seek(steps) }, h.ID("last")),
			h.Input(h.ID("scrub"), h.Type("range"), h.Min("0"), h.Max(strconv.Itoa(steps-1)), h.Value(strconv.Itoa(step)),
				h.Aria("label", "Step"), h.Aria("valuetext", fmt.Sprintf("step %d of %d", step+1, steps)), vdom.OnInput(scrub)),
			h.Span(h.ID("position"), g.Textf("%d / %d", step+1, steps)),
			speeds(a),
		),
	)
}

func sentence(a *app.App) string {
	sight := a.Player.Shown()
	switch reason := a.Reason.Value; {
	case a.Solver.Err != nil:
		return "There is no run to show."
	case a.Lens() == app.ByHand:
		return "The drawing shows your own choice. Press play to see the solver’s."
	case a.Lens() == app.WhatIf && sight != nil && a.Explore.Damaged():
		return "The drawing shows who is still served after the hits, with nothing more bought."
	case a.Env.Embedded && reason != nil && reason.Why != nil:
		return reason.Why.Text
	case a.Env.Embedded && reason != nil && reason.Loss != nil:
		return reason.Loss.Text
	case a.Solver.Searching():
		return "Looking for a better answer, or a proof. The run can be played once this ends or is stopped."
	case sight == nil || sight.Text == "":
		return "Solving…"
	default:
		return cmp.Or(mappingSentence(a), sight.Text)
	}
}

func speeds(a *app.App) g.Node {
	var options []option[string]
	for _, speed := range app.Speeds {
		options = append(options, option[string]{words.Number(speed), words.Number(speed) + "×"})
	}
	return dropdown("speed", words.Number(a.Player.Speed), func(text string) {
		if speed, err := strconv.ParseFloat(text, 64); err == nil {
			a.SetSpeed(speed)
		}
	}, options, h.Aria("label", "Speed"))
}
