//go:build js && wasm

// Package dom joins the app to the browser. It is the only part of the app
// that touches syscall/js: it mounts and patches the view, paints the canvases,
// turns events into actions, and carries messages to and from the worker.
//
// It is not part of the library, and its API carries no promise.
package dom

import (
	"fmt"
	"slices"
	"syscall/js"

	"wellspring/web/internal/app"
	"wellspring/web/internal/store"
	"wellspring/web/internal/view"
)

// page runs the app in a document. It is the shell's Host.
type page struct {
	app      *app.App
	document js.Value
	mount    *mount
	canvases *canvases
	remote   remote
	focus    focus
	picker   js.Value // the hidden field that asks for a file
	head     [2]string

	queue   []func() // events that came during another
	running bool
	begun   bool // the first drawing is open

	onFrame             js.Func
	frameDue, unpainted bool
}

// StartPage shows the app in the element with the id "app".
func StartPage() {
	p := &page{document: js.Global().Get("document")}
	p.mount = newMount(p.document.Call("getElementById", "app"))
	p.canvases = newCanvases(p)
	p.remote = newRemote(p)
	p.onFrame = callback(func(js.Value) { p.frame() })
	if embedded() { // a player stores nothing
		p.start(nil, nil)
	} else {
		p.openDatabase(p.start)
	}
}

// start takes the database or, if there is none, the reason. The loading screen stays until a drawing is open.
func (p *page) start(db store.Database, trouble error) {
	stored := store.New(openStorage("localStorage"), db)
	stored.Trouble = trouble
	p.app = app.New(p, p.watchEnvironment(), stored, openStorage("sessionStorage"))
	p.change(func() {
		p.app.Library.Begin(fragment, func() {
			p.listenToView()
			p.listenToPointers()
			p.listenToKeys()
			p.listenToClipboard()
			p.listenToFiles()
			p.listenToWindow()
			p.begun = true
			p.app.Shell.Changed()
			p.document.Call("getElementById", "loading").Call("remove")
		})
	})
}

// event runs an action and then draws what it made stale. Drawing can cause
// events, such as a field losing the keyboard; those wait their turn.
func (p *page) event(action func()) {
	p.queue = append(p.queue, action)
	if p.running {
		return
	}
	p.running = true
	for len(p.queue) > 0 {
		next := p.queue[0]
		p.queue = slices.Delete(p.queue, 0, 1)
		p.guard(next)
		drawn := p.guard(p.draw)
		if !drawn {
			p.mount.reset()
			p.guard(p.draw)
		}
	}
	p.running = false
}

// change is event for an action that may change anything.
func (p *page) change(action func()) {
	p.event(func() {
		p.app.Shell.Changed()
		action()
	})
}

// guard turns a panic into a notice, and reports whether there was none.
func (p *page) guard(f func()) (ok bool) {
	defer func() {
		if fault := recover(); fault != nil {
			js.Global().Get("console").Call("error", fmt.Sprint("panic: ", fault))
			p.app.Shell.Notices.Warn("Something went wrong in Wellspring. Your drawing is intact.", fmt.Sprint(fault))
		}
	}()
	f()
	return true
}

// draw patches the view at once, and leaves the canvases to the next frame.
func (p *page) draw() {
	if !p.begun {
		return
	}
	stale := p.app.Sync()
	if stale.View {
		otherCanvases := p.mount.show(view.Page(p.app))
		if otherCanvases {
			p.canvases.find()
		}
		p.moveFocus()
	}
	if stale.Canvas {
		p.unpainted = true
		p.wantFrame()
	}
}

func (p *page) wantFrame() {
	if !p.frameDue {
		p.frameDue = true
		js.Global().Call("requestAnimationFrame", p.onFrame)
	}
}

func (p *page) frame() {
	moving := false
	p.event(func() { moving = p.app.Tick() })
	p.frameDue = false
	if p.unpainted {
		p.paint()
	}
	if moving {
		p.wantFrame()
	}
}

func (p *page) paint() {
	p.unpainted = false
	painted := p.guard(p.canvases.paint)
	if !painted {
		p.guard(func() { p.mount.show(view.Page(p.app)) }) // the notice, with no new frame to fail again
	}
}
