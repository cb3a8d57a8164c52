//go:build js && wasm

package dom

import (
	"syscall/js"

	"wellspring/web/internal/input"
)

// Copy puts text on the clipboard, which a page on plain HTTP has no access to.
func (p *page) Copy(text string, then func(ok bool)) {
	clipboard := js.Global().Get("navigator").Get("clipboard")
	if !clipboard.Truthy() {
		p.change(func() { then(false) })
		return
	}
	await(clipboard.Call("writeText", text), func(_ js.Value, ok bool) { p.change(func() { then(ok) }) })
}

func (p *page) listenToClipboard() {
	for name, take := range map[string]func() string{"copy": p.app.Editor.Copy, "cut": p.app.Editor.Cut} {
		listen(p.document, name, func(e js.Value) {
			marked := p.document.Call("getSelection").Call("toString").String() != ""
			if marked || p.focusKind(p.document.Get("activeElement")) == input.OnText {
				return
			}
			p.change(func() {
				text := take()
				if text != "" {
					e.Get("clipboardData").Call("setData", "text/plain", text)
					e.Call("preventDefault")
				}
			})
		})
	}
	listen(p.document, "paste", func(e js.Value) {
		active, text := p.document.Get("activeElement"), e.Get("clipboardData").Call("getData", "text/plain").String()
		p.change(func() {
			used := p.app.Paste(text, p.focusKind(active), active.Call("closest", "table").Truthy())
			if used {
				e.Call("preventDefault")
			}
		})
	})
}
