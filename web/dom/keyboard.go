//go:build js && wasm

package dom

import (
	"syscall/js"

	"wellspring/web/internal/input"
	"wellspring/web/internal/vdom"
)

// focus is what the page knows of who has the keyboard.
type focus struct {
	wanted    string // the id of the element to get it once the view is drawn
	leave     func() // the Blur handler of the element that has it
	byPointer bool   // a pointer put it where it is
}

// Focus gives the keyboard to an element, or to the first field in it.
func (p *page) Focus(id string) { p.focus.wanted = id }

func (p *page) moveFocus() {
	if p.focus.wanted == "" {
		return
	}
	element := p.document.Call("getElementById", p.focus.wanted)
	p.focus.wanted = ""
	if !element.Truthy() {
		return
	}
	if field := element.Call("querySelector", "input, select, textarea"); field.Truthy() {
		element = field
	}
	element.Call("focus")
}

func (p *page) listenToFocus() {
	listen(p.document, "pointerdown", func(js.Value) { p.setByPointer(true) })
	p.on("focusin", func(n *vdom.Node) bool { return n.On.Blur != nil }, func(_ js.Value, n *vdom.Node, element js.Value) {
		// Noted now, because an element may lose the keyboard in mid-patch, when it cannot be looked up.
		p.focus.leave = n.On.Blur
		if n.Tag == "input" {
			element.Call("select")
		}
	})
	listen(p.mount.root, "focusout", func(js.Value) {
		if leave := p.focus.leave; leave != nil {
			p.focus.leave = nil
			p.change(leave)
		}
	})
}

// setByPointer also tells the styles, which ring the canvas only for those who tab to it.
func (p *page) setByPointer(on bool) {
	p.focus.byPointer = on
	p.document.Get("documentElement").Call("toggleAttribute", "data-keys", !on)
}

// focusKind counts a button that was clicked as the page, so that Space plays and does not click it again.
func (p *page) focusKind(element js.Value) input.Focus {
	switch element.Get("tagName").String() {
	case "TEXTAREA":
		return input.OnText
	case "INPUT":
		if element.Get("type").String() == "range" {
			return input.OnControl
		}
		return input.OnText
	case "BODY", "CANVAS":
		return input.OnPage
	case "BUTTON":
		if p.focus.byPointer {
			return input.OnPage
		}
	}
	return input.OnControl
}

// composing reports whether a key belongs to an input method. The Enter that confirms its text may come
// after the composition has ended, and then has only the key code to show for it.
func composing(e js.Value) bool {
	const inputMethod = 229
	return e.Get("isComposing").Truthy() || e.Get("keyCode").Equal(js.ValueOf(inputMethod))
}

func (p *page) listenToKeys() {
	key := func(e js.Value) {
		target, name := e.Get("target"), e.Get("key")
		if name.Type() != js.TypeString || composing(e) {
			return
		}
		k := input.Key{Modifiers: modifiers(e), Name: input.KeyName(name.String(), e.Get("code").String()), Released: e.Get("type").String() == "keyup"}
		if k.Name == "Enter" && e.Get("repeat").Truthy() && target.Call("matches", "dialog button").Bool() {
			e.Call("preventDefault") // a held Enter would press whatever gets the keyboard next
			return
		}
		if k.Name == "Tab" {
			p.setByPointer(false)
		}
		k.Focus, k.On = p.focusKind(target), target.Get("id").String()
		// Space also plays from the slider, which has no use for it, and from a list that was clicked.
		if k.Name == " " && (target.Call("matches", "[type=range]").Bool() || p.focus.byPointer && target.Call("matches", "select").Bool()) {
			k.Focus = input.OnPage
		}
		if k.Name == "Enter" && !k.Released {
			if n, _ := p.mount.nearest(target, func(n *vdom.Node) bool { return n.On.Enter != nil }); n != nil {
				e.Call("preventDefault")
				p.change(n.On.Enter)
				return
			}
		}
		p.event(func() {
			used := p.app.Key(k)
			if used {
				e.Call("preventDefault")
				p.app.Shell.Changed()
			}
		})
	}
	listen(p.document, "keydown", key)
	listen(p.document, "keyup", key)
}
