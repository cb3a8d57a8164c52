//go:build js && wasm

package dom

import (
	"strings"
	"syscall/js"
	"time"

	"wellspring/web/internal/notice"
	"wellspring/web/internal/shell"
)

func location() js.Value { return js.Global().Get("location") }

func fragment() string { return location().Get("hash").String() }

func embedded() bool {
	return js.Global().Get("URLSearchParams").New(location().Get("search")).Call("has", "embed").Bool()
}

// Now is the time.
func (*page) Now() time.Time { return time.Now() }

// After runs a function as an event of its own.
func (p *page) After(d time.Duration, then func()) {
	var timer js.Func
	timer = callback(func(js.Value) {
		timer.Release()
		p.event(then)
	})
	js.Global().Call("setTimeout", timer, d.Milliseconds())
}

// Address is the page's, without query and fragment.
func (*page) Address() string {
	return location().Get("origin").String() + location().Get("pathname").String()
}

// SetFragment changes the address in place.
func (p *page) SetFragment(next string) {
	if next == strings.TrimPrefix(fragment(), "#") {
		return
	}
	address := strings.TrimSuffix(p.Address()+location().Get("search").String()+"#"+next, "#")
	// A browser may refuse a long address, which then stays as it is.
	_ = try(func() { js.Global().Get("history").Call("replaceState", nil, "", address) })
}

// SetHead sets the window's title and the theme that the styles follow.
func (p *page) SetHead(title string, dark bool) {
	theme := "light"
	if dark {
		theme = "dark"
	}
	if head := [2]string{title, theme}; head != p.head {
		p.head = head
		p.document.Set("title", title)
		p.document.Get("documentElement").Call("setAttribute", "data-theme", theme)
	}
}

// FullScreen asks for the whole screen, or gives it back. If the browser refuses, the window serves.
func (p *page) FullScreen(on bool) {
	ignore := func(js.Value, bool) {}
	_ = try(func() {
		if on {
			await(p.document.Get("documentElement").Call("requestFullscreen"), ignore)
		} else if p.document.Get("fullscreenElement").Truthy() {
			await(p.document.Call("exitFullscreen"), ignore)
		}
	})
}

// watchEnvironment returns the system's settings, and tells the app when they change.
func (p *page) watchEnvironment() shell.Environment {
	dark := js.Global().Call("matchMedia", "(prefers-color-scheme: dark)")
	still := js.Global().Call("matchMedia", "(prefers-reduced-motion: reduce)")
	coarse := js.Global().Call("matchMedia", "(pointer: coarse)")
	read := func() shell.Environment {
		return shell.Environment{
			Dark: dark.Get("matches").Bool(), ReducedMotion: still.Get("matches").Bool(),
			Touch: coarse.Get("matches").Bool(), Embedded: embedded(),
		}
	}
	for _, query := range []js.Value{dark, still, coarse} {
		listen(query, "change", func(js.Value) { p.change(func() { p.app.Shell.Env = read() }) })
	}
	return read()
}

func (p *page) listenToWindow() {
	window := js.Global()
	// Unlike hashchange, this comes before any script can see the old answer under the new address.
	listen(window, "popstate", func(js.Value) { p.change(func() { p.app.Library.Navigate(fragment()) }) })
	listen(window, "wellspring-update", func(js.Value) {
		p.change(func() {
			reload := notice.Offer{Label: "Reload", Accept: func() { location().Call("reload") }}
			p.app.Shell.Notices.Post(notice.Notice{Text: "A new version of Wellspring is ready.", OfPage: true, Offers: []notice.Offer{reload}})
		})
	})
	listen(window, "blur", func(e js.Value) {
		if e.Get("target").Equal(window) {
			p.event(p.app.Editor.Canvas.LetGo)
		}
	})
	listen(p.document, "fullscreenchange", func(js.Value) {
		if !p.document.Get("fullscreenElement").Truthy() {
			p.change(func() { p.app.Shell.SetPresenting(false) })
		}
	})
	listen(window, "pagehide", func(js.Value) { p.event(p.app.Library.Save) })
	listen(p.document, "visibilitychange", func(js.Value) { p.event(p.app.Library.Save) })
	listen(window, "beforeunload", func(e js.Value) {
		p.event(p.app.Library.Save)
		if p.app.Library.AtRisk() {
			e.Call("preventDefault")
		}
	})
}
