//go:build js && wasm

package dom

import (
	"syscall/js"

	"wellspring/web/dom/internal/canvas"
	"wellspring/web/internal/editor"
)

// canvases paints the app's scenes on the canvas elements of the view, which it knows by id.
type canvases struct {
	page     *page
	observer js.Value
	shown    map[string]*surface
}

type surface struct {
	element js.Value
	painter *canvas.Canvas
	sized   bool
	shape   string // of the pointer over it
}

func newCanvases(p *page) *canvases {
	c := &canvases{page: p}
	c.observer = js.Global().Get("ResizeObserver").New(callback(c.resized))
	return c
}

// find looks up the canvas elements again, after the view has added or removed one.
func (c *canvases) find() {
	before, elements := c.shown, c.page.mount.root.Call("querySelectorAll", "canvas")
	c.shown = map[string]*surface{}
	c.observer.Call("disconnect")
	for i := range elements.Length() {
		element := elements.Index(i)
		id := element.Get("id").String()
		c.shown[id] = before[id]
		if before[id] == nil || !before[id].element.Equal(element) {
			c.shown[id] = &surface{element: element, painter: canvas.New(element)}
		}
		c.observer.Call("observe", element)
	}
}

// resized paints at once, because the browser would otherwise show the old picture stretched.
func (c *canvases) resized(entries js.Value) {
	c.page.change(func() {
		for i := range entries.Length() {
			id, box := entries.Index(i).Get("target").Get("id").String(), entries.Index(i).Get("contentRect")
			width, height := box.Get("width").Float(), box.Get("height").Float()
			if s := c.shown[id]; s != nil {
				s.sized = width >= 1 && height >= 1
				if s.sized {
					c.page.app.Resize(id, width, height)
				}
			}
		}
	})
	c.page.paint()
}

func (c *canvases) paint() {
	for id, s := range c.shown {
		if !s.sized {
			continue
		}
		if picture := c.page.app.Scene(id); picture != nil {
			s.painter.Paint(picture)
		}
		if shape := c.page.app.Editor.Canvas.PointerShape(); id == editor.CanvasID && shape != s.shape {
			s.shape = shape
			s.element.Get("style").Set("cursor", shape)
		}
	}
}
