package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/internal/problem/words"
	"wellspring/internal/solver/alternative"
	"wellspring/web/internal/input"
	"wellspring/web/internal/vdom"
	"wellspring/web/internal/whynot"
)

// contrast tells of the cheapest answer that decides the other way on the thing selected.
func contrast(c *whynot.Contrast) g.Node {
	if c.Question == nil {
		return nil
	}
	title, search := "Why not?", "Find the cheapest answer with it"
	if c.Question.Chosen() {
		title, search = "Without it", "Find the cheapest answer without it"
	}
	var show, body g.Node
	switch found, again := c.Finding.Current(), button("Try for longer", c.Search); {
	case c.Finding.Busy():
		body = note("Looking for the other answer…")
	case c.Finding.Err != nil:
		body = g.Group{note("No other answer was found: " + c.Finding.Err.Error() + "."), actions(again)}
	case found == nil:
		body = actions(button(search, c.Search))
	case found.Other == nil:
		body = h.P(g.Text(found.Text))
	default:
		point := func(p input.Pointer) { c.Point(!p.Touch && p.Phase != input.Leave && p.Phase != input.Cancel) }
		show = button("Show it", c.TogglePin, h.ID("show-other"), h.Title("Show that answer on the drawing"), pressed(c.Pinned), vdom.OnPointer(point))
		body = g.Group{h.P(g.Text(found.Text)), g.If(!found.Other.Proven(), actions(again))}
	}
	return section("why-not", title, h.Div(h.Aria("live", "polite"), body), show)
}

// contrastSentence says what the canvas shows while that is the other answer, and is otherwise "".
func contrastSentence(c *whynot.Contrast) string {
	other := c.Shown()
	if other == nil {
		return ""
	}
	return "The drawing shows " + alternative.Title(c.Finding.About, *c.Question, other) + ", at a cost of " + words.Number(other.Cost) + "."
}
