package view

import (
	"cmp"
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/problem/words"
	"wellspring/web/internal/explore"
	"wellspring/web/internal/job"
	"wellspring/web/internal/player"
	"wellspring/web/internal/solving"
	"wellspring/web/internal/vdom"
)

// timeline is the player's controls, under a sentence about what the canvas shows.
func timeline(pl *player.Player, sentence string) g.Node {
	step, steps := pl.Position()
	play, playLabel := "play", "Play"
	if pl.Playing {
		play, playLabel = "pause", "Pause"
	}
	scrub := func(text string) {
		if to, err := strconv.Atoi(text); err == nil {
			pl.Seek(to)
		}
	}
	return h.Section(h.Class("timeline"), h.Aria("label", "Steps of the run"),
		h.P(h.ID("sentence"), h.Aria("live", "polite"), h.TabIndex("0"), keyed(sentence)),
		h.Div(h.Class("transport"),
			iconButton("first", "First step", func() { pl.Seek(0) }, h.ID("first")),
			iconButton("back", "Step back", func() { pl.StepBy(-1) }),
			iconButton(play, playLabel, pl.TogglePlay, h.ID("play")),
			iconButton("forth", "Step forward", func() { pl.StepBy(1) }),
			iconButton("last", "Last step", func() { pl.Seek(steps) }, h.ID("last")),
			h.Input(h.ID(player.ScrubID), h.Type("range"), h.Min("0"), h.Max(strconv.Itoa(steps-1)), h.Value(strconv.Itoa(step)),
				h.Aria("label", "Step"), h.Aria("valuetext", fmt.Sprintf("step %d of %d", step+1, steps)), vdom.OnInput(scrub)),
			h.Span(h.ID("position"), g.Textf("%d / %d", step+1, steps)),
			speeds(pl),
		),
	)
}

// sentence says what the canvas shows. It gives any reason that has no panel to stand in, and any mapping in place of the step.
func sentence(sv *solving.Solver, ex *explore.Explorer, sight *job.Sight, reason *job.Reason, mapping string) string {
	switch {
	case sv.Err != nil:
		return "There is no run to show."
	case ex.ByHand():
		return "The drawing shows your own choice. Press play to see the solver’s."
	case ex.WhatIf() && sight != nil && ex.Damage.Any():
		return "The drawing shows who is still served after the hits, with nothing more bought."
	case reason != nil && reason.Why != nil:
		return reason.Why.Text
	case reason != nil && reason.Loss != nil:
		return reason.Loss.Text
	case sv.Searching():
		return "Looking for a better answer, or a proof. The run can be played once this ends or is stopped."
	case sight == nil || sight.Text == "":
		return "Solving…"
	default:
		return cmp.Or(mapping, sight.Text)
	}
}

func speeds(pl *player.Player) g.Node {
	var options []option[string]
	for _, speed := range player.Speeds {
		options = append(options, option[string]{words.Number(speed), words.Number(speed) + "×"})
	}
	return dropdown(player.SpeedID, words.Number(pl.Speed), func(text string) {
		if speed, err := strconv.ParseFloat(text, 64); err == nil {
			pl.SetSpeed(speed)
		}
	}, options, h.Aria("label", "Speed"))
}
