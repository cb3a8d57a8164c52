//go:build !js

package browser

import (
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
	"github.com/stretchr/testify/require"
)

// dragSteps is how many moves make a drag or a pinch.
const dragSteps = 8

func between(from, to Point, step int) Point {
	t := float64(step) / dragSteps
	return from.Add(t*(to.X-from.X), t*(to.Y-from.Y))
}

// mouse sends an event at the pointer, with the keys that are held.
func (p *Page) mouse(event input.DispatchMouseEventParams) {
	p.tb.Helper()
	event.X, event.Y, event.Modifiers = p.pointer.X, p.pointer.Y, p.modifiers.Int64()
	if p.pressed {
		event.Button, event.Buttons = input.MouseButtonLeft, 1
	}
	Call(p, input.DispatchMouseEvent, event)
}

// MoveTo moves the mouse in one step.
func (p *Page) MoveTo(at Point) {
	p.tb.Helper()
	p.pointer = at
	p.mouse(input.DispatchMouseEventParams{Type: input.DispatchMouseEventTypeMouseMoved})
}

// button presses or releases the left button, as the given click of a series.
func (p *Page) button(down bool, click int64) {
	p.tb.Helper()
	event := input.DispatchMouseEventParams{Type: input.DispatchMouseEventTypeMouseReleased, Button: input.MouseButtonLeft, ClickCount: click}
	p.pressed = down
	if down {
		event.Type = input.DispatchMouseEventTypeMousePressed
	}
	p.mouse(event)
}

// MouseDown moves the mouse and presses its left button.
func (p *Page) MouseDown(at Point) {
	p.tb.Helper()
	p.MoveTo(at)
	p.button(true, 1)
}

// MouseUp releases the left button.
func (p *Page) MouseUp() {
	p.tb.Helper()
	p.button(false, 1)
}

// ClickAt clicks a point.
func (p *Page) ClickAt(at Point) {
	p.tb.Helper()
	p.MouseDown(at)
	p.MouseUp()
}

// DoubleClickAt clicks a point twice.
func (p *Page) DoubleClickAt(at Point) {
	p.tb.Helper()
	p.ClickAt(at)
	p.button(true, 2)
	p.button(false, 2)
}

// Click clicks the first match, once it is displayed, enabled and not covered.
func (p *Page) Click(selector string) {
	p.tb.Helper()
	p.ClickText(selector, "")
}

// ClickText is Click for the match whose text or aria-label is text, or else contains it.
func (p *Page) ClickText(selector, text string) {
	p.tb.Helper()
	p.pressOn(selector, text, p.MouseDown, p.MouseUp)
}

// guardNextPress is JavaScript that keeps the next press from the page, with all that follows from it,
// unless it lands on the element last reached. The promise "landed" says whether it did.
const guardNextPress = `{
	const {promise, resolve} = Promise.withResolvers(), first = !globalThis.landed;
	Object.assign(globalThis, {landed: promise, judge: resolve});
	if (first) {
		let missed = false;
		addEventListener("pointerdown", e => {
			missed = Boolean(judge) && !reached.isHit(e.target);
			judge?.(!missed);
			judge = null;
		}, true);
		for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"])
			addEventListener(type, e => { if (missed) { e.stopImmediatePropagation(); e.preventDefault(); } }, true);
	}
}`

// pressOn presses a match and lets go. The page may move between the look and the press; then it looks again, as a person would.
func (p *Page) pressOn(selector, text string, down func(Point), up func()) {
	p.tb.Helper()
	for deadline, landed := time.Now().Add(patience), false; !landed; {
		require.True(p.tb, time.Now().Before(deadline), "%s %q does not keep still", selector, text)
		at := p.reach(selector, text)
		p.Run(guardNextPress)
		down(at)
		landed = Eval[bool](p, "landed")
		up()
	}
}

// Drag drags the mouse along a straight line.
func (p *Page) Drag(from, to Point) {
	p.tb.Helper()
	p.MouseDown(from)
	for step := 1; step <= dragSteps; step++ {
		p.MoveTo(between(from, to, step))
	}
	p.MouseUp()
}

// Wheel turns the wheel over a point.
func (p *Page) Wheel(at Point, dx, dy float64) {
	p.tb.Helper()
	p.MoveTo(at)
	// The browser wants both deltas, and input.DispatchMouseEventParams leaves out a zero.
	type wheel struct {
		Type      string  `json:"type"`
		X         float64 `json:"x"`
		Y         float64 `json:"y"`
		DeltaX    float64 `json:"deltaX"`
		DeltaY    float64 `json:"deltaY"`
		Modifiers int64   `json:"modifiers"`
	}
	Call(p, cdp.Command[wheel, cdp.Empty]{Method: input.DispatchMouseEvent.Method}, wheel{"mouseWheel", at.X, at.Y, dx, dy, p.modifiers.Int64()})
}

func (p *Page) touch(kind input.DispatchTouchEventType, fingers ...Point) {
	p.tb.Helper()
	points := make([]*input.TouchPoint, len(fingers))
	for i, at := range fingers {
		points[i] = &input.TouchPoint{X: at.X, Y: at.Y, ID: new(float64(i))}
	}
	Call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: points})
}

// TapAt taps a point with one finger.
func (p *Page) TapAt(at Point) {
	p.tb.Helper()
	p.fingerDown(at)
	p.fingersUp()
}

func (p *Page) fingerDown(at Point) {
	p.tb.Helper()
	p.touch(input.DispatchTouchEventTypeTouchStart, at)
}

func (p *Page) fingersUp() {
	p.tb.Helper()
	p.touch(input.DispatchTouchEventTypeTouchEnd)
}

// Tap is Click with a finger.
func (p *Page) Tap(selector string) {
	p.tb.Helper()
	p.TapText(selector, "")
}

// TapText is ClickText with a finger.
func (p *Page) TapText(selector, text string) {
	p.tb.Helper()
	p.pressOn(selector, text, p.fingerDown, p.fingersUp)
}

// Swipe drags one finger along a straight line.
func (p *Page) Swipe(from, to Point) {
	p.tb.Helper()
	p.gesture(func(step int) []Point { return []Point{between(from, to, step)} })
}

// Pinch moves two fingers, level with centre, from one distance apart to another.
func (p *Page) Pinch(centre Point, from, to float64) {
	p.tb.Helper()
	p.gesture(func(step int) []Point {
		return []Point{
			between(centre.Add(-from/2, 0), centre.Add(-to/2, 0), step),
			between(centre.Add(from/2, 0), centre.Add(to/2, 0), step),
		}
	})
}

func (p *Page) gesture(fingers func(step int) []Point) {
	p.tb.Helper()
	p.touch(input.DispatchTouchEventTypeTouchStart, fingers(0)...)
	for step := 1; step <= dragSteps; step++ {
		p.touch(input.DispatchTouchEventTypeTouchMove, fingers(step)...)
	}
	time.Sleep(200 * time.Millisecond) // fingers that lift while moving start a fling, which swallows the next tap
	p.fingersUp()
}
