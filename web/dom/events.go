//go:build js && wasm

package dom

import (
	"strconv"
	"syscall/js"

	"wellspring/web/internal/input"
	"wellspring/web/internal/vdom"
)

func modifiers(e js.Value) input.Modifiers {
	return input.Modifiers{
		Shift: e.Get("shiftKey").Truthy(), Alt: e.Get("altKey").Truthy(),
		Command: e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy(),
	}
}

// on gives an event to the nearest element that handles it.
func (p *page) on(name string, handles func(*vdom.Node) bool, f func(e js.Value, node *vdom.Node, element js.Value)) {
	listen(p.mount.root, name, func(e js.Value) {
		if node, element := p.mount.nearest(e.Get("target"), handles); node != nil {
			f(e, node, element)
		}
	})
}

func (p *page) listenToView() {
	p.listenToClicks()
	takesInput := func(n *vdom.Node) bool { return n.On.Input != nil }
	p.on("input", takesInput, func(_ js.Value, n *vdom.Node, field js.Value) {
		p.change(func() { n.On.Input(field.Get("value").String()) })
		// A refused choice changes nothing in the view, so no patch takes it back.
		if now, _ := p.mount.nearest(field, takesInput); now != nil {
			restoreValues(field, now)
		}
	})
	p.listenToFocus()
	p.listenToLines()
}

// listenToLines looks through a field to the numbered lines that lie behind it.
func (p *page) listenToLines() {
	for _, name := range []string{"pointermove", "pointerdown", "pointerleave"} {
		p.on(name, func(n *vdom.Node) bool { return n.On.Line != nil }, func(e js.Value, n *vdom.Node, _ js.Value) {
			if name == "pointerleave" && e.Get("pointerType").String() == "touch" {
				return // a tapped line stays lit
			}
			number, under := 0, p.document.Call("elementsFromPoint", e.Get("clientX"), e.Get("clientY"))
			for i := 0; i < under.Length() && number == 0 && name != "pointerleave"; i++ {
				number, _ = strconv.Atoi(under.Index(i).Get("dataset").Get("line").String()) // 0 for another element
			}
			p.event(func() { n.On.Line(number) })
		})
	}
}

func (p *page) listenToPointers() {
	second := false
	listen(p.document, "mousedown", func(e js.Value) { second = e.Get("detail").Int() == 2 }) // pointer events carry no count
	points := func(n *vdom.Node) bool { return n.On.Pointer != nil }
	for name, phase := range map[string]input.Phase{
		"pointerdown": input.Down, "pointermove": input.Move, "pointerup": input.Up,
		"pointercancel": input.Cancel, "pointerleave": input.Leave,
	} {
		p.on(name, points, func(e js.Value, n *vdom.Node, element js.Value) {
			if phase == input.Leave && !element.Equal(e.Get("target")) {
				return
			}
			pointer := readPointer(e, phase)
			pointer.X, pointer.Y = p.canvases.offset(e, element)
			pointer.Second = second && phase == input.Up && !pointer.Touch
			if phase == input.Down {
				element.Call("focus", object{"preventScroll": true})              // now, so that a field is left before the press acts
				_ = try(func() { element.Call("setPointerCapture", pointer.ID) }) // refused for a pointer that is already gone
			}
			p.event(func() { n.On.Pointer(pointer) })
		})
	}
	// The browser's own answers to these would take the keyboard from a field that the press has just opened.
	for _, name := range []string{"contextmenu", "mousedown"} {
		p.on(name, func(n *vdom.Node) bool { return n.Tag == "canvas" }, func(e js.Value, _ *vdom.Node, _ js.Value) { e.Call("preventDefault") })
	}
	p.on("wheel", func(n *vdom.Node) bool { return n.On.Wheel != nil }, func(e js.Value, n *vdom.Node, element js.Value) {
		wheel := readWheel(e)
		wheel.X, wheel.Y = p.canvases.offset(e, element)
		if p.app.Shell.Env.Embedded && !wheel.Command {
			return // the page around it scrolls
		}
		e.Call("preventDefault")
		p.event(func() { n.On.Wheel(wheel) })
	})
}

func readPointer(e js.Value, phase input.Phase) input.Pointer {
	return input.Pointer{
		Modifiers: modifiers(e), Phase: phase, ID: e.Get("pointerId").Int(),
		Button: input.Button(max(0, min(e.Get("button").Int(), int(input.Secondary)))),
		Touch:  e.Get("pointerType").String() == "touch",
	}
}

func readWheel(e js.Value) input.Wheel {
	pixels := [...]float64{1, 16, 400}[e.Get("deltaMode").Int()] // for a pixel, a line and a page
	return input.Wheel{Modifiers: modifiers(e), DX: e.Get("deltaX").Float() * pixels, DY: e.Get("deltaY").Float() * pixels}
}
