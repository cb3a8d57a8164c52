//go:build !js

package browser

import (
	"encoding/json"
	"fmt"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/require"
)

// Eval returns the value of a JavaScript expression, decoded from JSON. It awaits a promise.
func Eval[T any](p *Page, expression string) T {
	p.tb.Helper()
	value, err := try(p, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	require.NoError(p.tb, err, "evaluating %.200s", expression)
	return value
}

// Run runs JavaScript for its effect. It awaits a promise.
func (p *Page) Run(script string) {
	p.tb.Helper()
	Eval[chromedp.Void](p, script)
}

// Quote returns text as a JavaScript string.
func Quote(text string) string {
	quoted, _ := json.Marshal(text) //nolint:errchkjson // a string always encodes
	return string(quoted)
}

// TestID is the selector of the element with the given data-testid.
func TestID(id string) string { return "[data-testid=" + Quote(id) + "]" }

// visible is JavaScript for the list of displayed elements that match a CSS selector.
func visible(selector string) string {
	return "[...document.querySelectorAll(" + Quote(selector) + ")].filter(e => e.checkVisibility({visibilityProperty: true}))"
}

// textOf is a JavaScript function from an element to its text, or a field to its value.
const textOf = `(e => e.matches("input, textarea, select") ? e.value : (e.innerText ?? e.textContent).trim())`

// Wait waits until a JavaScript expression, or the promise that it gives, is truthy.
func (p *Page) Wait(expression string) {
	p.tb.Helper()
	p.wait(expression, func() string { return expression })
}

// wait polls the expression, and ignores errors, since a page that is loading may throw or not answer.
// It gives up early on a fault, after which the page may never change.
func (p *Page) wait(expression string, describe func() string) {
	p.tb.Helper()
	ask := chromedp.Evaluate[bool]("(async () => Boolean(await ("+expression+")))()", chromedp.EvalAwaitPromise)
	for deadline := time.Now().Add(patience); ; time.Sleep(15 * time.Millisecond) {
		done, err := try(p, ask)
		switch {
		case done:
			return
		case len(p.log.unexpected()) > 0:
			p.tb.Fatalf("the page had a fault while waiting for %s", describe())
		case time.Now().After(deadline):
			shown, _ := try(p, chromedp.Evaluate[string]("document.body.innerText"))
			p.tb.Fatalf("gave up waiting for %s (last error: %v); the page says:\n%.2000s", describe(), err, shown)
		}
	}
}

// WaitFor waits until an element that matches the CSS selector is displayed.
func (p *Page) WaitFor(selector string) {
	p.tb.Helper()
	p.wait(visible(selector)+".length", func() string { return selector })
}

// WaitGone waits until no element that matches the selector is displayed.
func (p *Page) WaitGone(selector string) {
	p.tb.Helper()
	p.wait("!"+visible(selector)+".length", func() string { return selector + " to go" })
}

// WaitText waits until the text of a displayed match, or a field's value, contains text.
func (p *Page) WaitText(selector, text string) {
	p.tb.Helper()
	p.waitText(selector, text, "t.includes("+Quote(text)+")")
}

// WaitExact is WaitText for the whole text.
func (p *Page) WaitExact(selector, text string) {
	p.tb.Helper()
	p.waitText(selector, text, "t === "+Quote(text))
}

func (p *Page) waitText(selector, text, test string) {
	p.tb.Helper()
	p.wait(visible(selector)+".map"+textOf+".some(t => "+test+")", func() string {
		return fmt.Sprintf("%q in %s, which holds %.300q", text, selector, p.Texts(selector))
	})
}

// Text waits for a displayed match, and returns the first one's text or value.
func (p *Page) Text(selector string) string {
	p.tb.Helper()
	p.WaitFor(selector)
	return Eval[string](p, textOf+"("+visible(selector)+"[0])")
}

// Texts returns the text or value of each match that is displayed now.
func (p *Page) Texts(selector string) []string {
	p.tb.Helper()
	return Eval[[]string](p, visible(selector)+".map"+textOf)
}

// Point is a place in the viewport, in CSS pixels.
type Point struct{ X, Y float64 }

// Add returns the point moved by dx and dy.
func (at Point) Add(dx, dy float64) Point { return Point{at.X + dx, at.Y + dy} }

// Rect is an element's place in the viewport.
type Rect struct{ X, Y, Width, Height float64 }

// At returns the point at the given fractions of the width and height.
func (r Rect) At(x, y float64) Point { return Point{r.X + x*r.Width, r.Y + y*r.Height} }

// Box waits for a displayed match, and returns the first one's place.
func (p *Page) Box(selector string) Rect {
	p.tb.Helper()
	p.WaitFor(selector)
	return Eval[Rect](p, visible(selector)+"[0].getBoundingClientRect().toJSON()")
}

// reach waits until a user could press the first displayed match whose text or
// label contains text, and returns where. It scrolls there if it must.
func (p *Page) reach(selector, text string) Point {
	p.tb.Helper()
	find := `(() => {
		const named = e => [` + textOf + `(e), e.ariaLabel ?? ""];
		const all = ` + visible(selector) + `.filter(e => !e.disabled), text = ` + Quote(text) + `;
		const e = text && all.find(e => named(e).includes(text)) || all.find(e => named(e).some(t => t.includes(text)));
		if (!e) return null;
		e.scrollIntoView({block: "nearest", inline: "nearest", behavior: "instant"});
		const r = e.getBoundingClientRect(), x = r.x + r.width / 2, y = r.y + r.height / 2;
		const isHit = hit => e.contains(hit) || hit?.closest("label")?.control === e;
		return isHit(document.elementFromPoint(x, y)) ? globalThis.reached = {x, y, isHit} : null;
	})()`
	p.wait(find, func() string { return fmt.Sprintf("%s %q to be displayed, enabled and not covered", selector, text) })
	return Eval[Point](p, "reached")
}

// Frames waits until the page has drawn n more frames.
func (p *Page) Frames(n int) {
	p.tb.Helper()
	p.Run(fmt.Sprintf("(async () => { for (let i = 0; i < %d; i++) await new Promise(requestAnimationFrame) })()", n))
}
