//go:build !js

package e2e_test

import (
	"testing"

	"wellspring/internal/tools/browser"
)

// TestTheTutorial follows docs/tutorial.md. Its screenshots are that page's pictures.
func TestTheTutorial(t *testing.T) {
	p := browser.Serve(t).Open("", browser.Viewport(960, 600, 1), browser.ReducedMotion)
	blank(p)
	box := p.Box(drawing)
	a, b, c, d, e := box.At(0.13, 0.62), box.At(0.35, 0.44), box.At(0.35, 0.8), box.At(0.57, 0.62), box.At(0.85, 0.62)
	for _, at := range []browser.Point{a, b, c, d, e} {
		p.DoubleClickAt(at)
	}
	p.Click("#tool-edge")
	for _, ends := range [][2]browser.Point{{a, b}, {a, c}, {b, d}, {c, d}, {d, e}} {
		p.Drag(ends[0], ends[1])
	}
	p.Press("1", "Escape")
	picture := func(name string) {
		p.MoveTo(box.At(0.9, 0.9))
		p.WaitText("#saved", "Saved")
		inspect(t, p, "tutorial-"+name)
	}
	expectAnswer(p, "1", "optimal")
	picture("drawn")

	p.Fill("#node-d", "2")
	expectAnswer(p, "2", "optimal")
	p.ClickAt(a)
	p.Fill("#node-cost", "3")
	p.ClickAt(e)
	p.Fill("#node-cost", "5")
	expectAnswer(p, "6", "optimal")
	p.ClickAt(a)
	picture("why")

	p.Press("Escape")
	p.Choose("#algorithm", "Greedy")
	tab(p, "Run")
	expectAnswer(p, "6", "feasible")
	p.Run(`document.querySelector("#drawing").focus()`)
	p.Press("Home", ".")
	p.WaitText("#sentence", "would add 9 at a cost of 1")
	p.Run(`document.activeElement.blur()`)
	picture("greedy")

	p.Choose("#algorithm", "Automatic")
	tab(p, "Edit")
	p.ClickAt(e)
	p.ClickText("#tab-edit button", "Force out")
	expectAnswer(p, "none", "infeasible")
	picture("cut")
	p.Click("#tool-edge")
	p.Drag(c, e)
	expectAnswer(p, "1", "optimal")
}

// TestTheReadmesPicture takes docs/page.png.
func TestTheReadmesPicture(t *testing.T) {
	p := browser.Serve(t).Open("", browser.Viewport(1280, 800, 1.5), browser.ReducedMotion)
	inspect(t, p, "first-visit")
	p.Choose("#algorithm", "Greedy")
	tab(p, "Run")
	expectAnswer(p, "11", "feasible")
	p.Run(`document.querySelector("#drawing").focus()`)
	p.Press("Home", ".", ".", ".", ".")
	p.WaitText("#sentence", "Round 2")
	p.Run(`document.activeElement.blur()`)
	inspect(t, p, "page")
}
