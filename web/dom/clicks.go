//go:build js && wasm

package dom

import (
	"math"
	"syscall/js"

	"wellspring/web/internal/vdom"
)

// press is where a pointer last went down.
type press struct {
	target js.Value
	button js.Value // the one around the target, or null
	label  js.Value // its text at the time
	x, y   float64
}

func readPress(e js.Value) press {
	target := e.Get("target")
	down := press{target: target, button: target.Call("closest", "button, summary"), x: e.Get("clientX").Float(), y: e.Get("clientY").Float()}
	if down.button.Truthy() {
		down.label = down.button.Get("textContent")
	}
	return down
}

// slipped reports whether a click missed the pressed button only because the page moved that from under the pointer,
// as it does when a reply of the worker adds a line above it. A pointer that has left on purpose has moved itself.
func (down press) slipped(click js.Value) bool {
	const tremor = 4                                                // pixels
	return down.button.Truthy() && click.Get("detail").Int() > 0 && // a click without a pointer has no count
		!down.button.Call("contains", click.Get("target")).Bool() && down.button.Get("textContent").Equal(down.label) &&
		math.Hypot(click.Get("clientX").Float()-down.x, click.Get("clientY").Float()-down.y) <= tremor
}

func (p *page) listenToClicks() {
	var down press
	var clicked js.Value // the element that the last click went to
	listen(p.document, "pointerdown", func(e js.Value) { down = readPress(e) })
	listen(p.document, "click", func(e js.Value) {
		if down.slipped(e) {
			e.Call("stopPropagation")
			e.Call("preventDefault")
			down.button.Call("click")
		}
		down.button = js.Null()
	})

	dismisses := func(n *vdom.Node) bool { return n.On.Dismiss != nil }
	p.on("click", func(n *vdom.Node) bool { return n.On.Click != nil || dismisses(n) }, func(e js.Value, n *vdom.Node, element js.Value) {
		strayed := e.Get("detail").Int() > 1 && !element.Equal(clicked) && element.Call("closest", "dialog").Truthy()
		if !strayed {
			clicked = element
		}
		switch {
		case strayed: // the first click of a double click has put something else under the pointer
		case n.On.Click != nil:
			p.change(n.On.Click)
		case element.Equal(e.Get("target")) && element.Equal(down.target):
			p.change(n.On.Dismiss) // only a dialog's backdrop is not covered by its contents
		}
	})
	p.on("close", dismisses, func(_ js.Value, n *vdom.Node, _ js.Value) { p.change(n.On.Dismiss) })
	p.on("cancel", dismisses, func(e js.Value, n *vdom.Node, _ js.Value) {
		e.Call("preventDefault")
		p.change(n.On.Dismiss)
	})
}
