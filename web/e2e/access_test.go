//go:build !js

package e2e_test

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/tools/browser"
)

func TestEveryViewIsAccessible(t *testing.T) {
	for name, options := range map[string][]browser.Option{
		"light": nil, "dark": {browser.Dark}, "phone": {browser.Phone},
	} {
		t.Run(name, func(t *testing.T) {
			p := browser.Serve(t).Open("", options...)
			p.WaitFor(resultCost)
			inspect(t, p, name+"-first-visit")
			p.Click("#held .chips button")
			for _, title := range []string{"Edit", "Run", "Explore", "Data"} {
				tab(p, title)
				inspect(t, p, name+"-"+strings.ToLower(title))
			}
			p.ClickText(".bar button", "Menu")
			inspect(t, p, name+"-menu")
			p.Press("Escape")
			for _, title := range []string{"Examples", "My drawings", "Generate", "Export", "Help"} {
				menu(p, title)
				inspect(t, p, name+"-"+strings.ToLower(strings.ReplaceAll(title, " ", "-")))
				p.Press("Escape")
			}
			p.ClickText(".bar button", "Share")
			inspect(t, p, name+"-share")
		})
	}
}

func TestKeyboardAlone(t *testing.T) {
	p := browser.Serve(t).Open("")
	p.WaitFor(resultCost)
	p.Press("Tab", "Enter")
	p.WaitFor("#menu")
	p.Press("Enter") // New drawing
	expectAnswer(p, "0", "optimal")

	p.Press("n", "n", "n", "Ctrl+a", "e")
	expectAnswer(p, "1", "optimal")
	p.Press("Escape", "j", "j")
	p.WaitText("#announced", "edge b – c")
	p.Press("Enter", "Delete")
	expectAnswer(p, "2", "optimal")

	p.Press("k", "k", "Enter", "r")
	p.Type("Far")
	p.Press("Enter", "ArrowDown", "i", "Tab")
	p.Type("7")
	expectAnswer(p, "8", "optimal")
	p.Press("Escape", "Escape", "Home")
	p.WaitText("#position", "1 /")
	first := p.Text("#sentence[aria-live]")
	p.Press(".")
	p.WaitText("#position", "2 /")
	waitIdle(p)
	assert.NotEqual(t, first, p.Text("#sentence[aria-live]"))
	p.Press("Space")
	p.WaitFor(`#play[aria-label="Pause"]`)
	p.Press("?")
	p.WaitFor("#help")
	p.Press("Escape")
	p.Wait(`document.activeElement.id === "drawing"`)
	assert.Equal(t, "Far", shown(t, p).Nodes[2].Label)
}

func TestTouchAlone(t *testing.T) {
	p := browser.Serve(t).Open("", browser.Phone)
	p.WaitFor(resultCost)
	p.TapText(".bar button", "Menu")
	p.TapText("#menu button", "New drawing")
	expectAnswer(p, "0", "optimal")
	box := p.Box(drawing)
	a, b := box.At(0.25, 0.3), box.At(0.75, 0.8)
	p.Tap("#tool-node")
	p.TapAt(a)
	p.TapAt(b)
	expectAnswer(p, "2", "optimal")
	p.Tap("#tool-edge")
	p.Swipe(a, b)
	expectAnswer(p, "1", "optimal")

	p.Tap("#tool-select")
	p.TapAt(a)
	before, whole := shown(t, p), pixels(p)
	p.Pinch(box.At(0.5, 0.55), 200, 100)
	assert.NotEqual(t, whole, pixels(p))
	p.TapAt(box.At(0.5, 0.55)) // the edge's middle, which the pinch kept in place
	p.TapText(".tabs button", "Edit")
	p.WaitText("#inspector h2", "dge a – b")
	require.Equal(t, before, shown(t, p), "a pinch edits nothing")
	p.TapText("#inspector button", "Delete")
	expectAnswer(p, "2", "optimal")
	p.Tap("#play")
	p.WaitFor(`#play[aria-label="Pause"]`)
	assert.Zero(t, browser.Eval[int](p, `document.documentElement.scrollWidth - innerWidth`))
}

func TestReducedMotionShowsEachStepAtRest(t *testing.T) {
	p := browser.Serve(t).Open(linkTo(t, "greedy", triangle...), browser.ReducedMotion)
	p.WaitFor(resultCost)
	p.Press("Home", ".", ".", ".")
	p.WaitText("#position", "4 /")
	first := pixels(p)
	p.Frames(10)
	assert.Equal(t, first, pixels(p))
}

func TestSpacePlaysFromTheSlider(t *testing.T) {
	p := browser.Serve(t).Open("")
	p.WaitFor(resultCost)
	p.Click("#scrub")
	p.Press("Space")
	p.WaitFor(`#play[aria-label="Pause"]`)
}

func TestKeysOfOtherScriptsAndInputMethods(t *testing.T) {
	p := browser.Serve(t).Open(linkTo(t, "", triangle...))
	press := func(key, code string, keyCode int64, modifiers kb.Modifier) {
		browser.Call(p, input.DispatchKeyEvent, input.DispatchKeyEventParams{
			Type: kb.KeyRawDown, Key: key, Code: code, WindowsVirtualKeyCode: keyCode, Modifiers: modifiers.Int64(),
		})
	}
	press("т", "KeyN", 'N', 0)
	expectAnswer(p, "4", "optimal")
	press("я", "KeyZ", 'Z', kb.ModifierCtrl)
	expectAnswer(p, "3", "optimal")

	p.Click("#name")
	press("Enter", "Enter", 229, 0)
	assert.Equal(t, "name", browser.Eval[string](p, "document.activeElement.id"))
	press("Enter", "Enter", 13, 0)
	assert.Equal(t, "drawing", browser.Eval[string](p, "document.activeElement.id"))
}
