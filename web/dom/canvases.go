//go:build js && wasm

package dom

import (
	"syscall/js"

	"wellspring/internal/render/geom"
	"wellspring/web/dom/internal/canvas"
	"wellspring/web/internal/stage"
)

// canvases paints the app's scenes on the canvas elements of the view, which it knows by id.
type canvases struct {
	page     *page
	observer js.Value
	shown    map[string]*surface
}

type surface struct {
	element   js.Value
	painter   *canvas.Canvas
	sized     bool
	magnified float64 // pixels of the page for one of the scene
	shape     string  // of the pointer over it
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
					s.magnified = c.page.app.Shell.Magnification(width, height)
					c.page.app.Resize(id, s.window(width, height))
				}
			}
		}
	})
	c.page.paint()
}

// window measures the canvas, and what floats over it, in pixels of the scene.
func (s *surface) window(width, height float64) stage.Window {
	w := stage.Window{Width: width / s.magnified, Height: height / s.magnified}
	own, floats := s.element.Call("getBoundingClientRect"), s.element.Get("parentNode").Call("querySelectorAll", ".floating, .zoom")
	for i := range floats.Length() {
		box := floats.Index(i).Call("getBoundingClientRect")
		corner := func(x, y string) geom.Point {
			return geom.Pt(box.Get(x).Float()-own.Get("left").Float(), box.Get(y).Float()-own.Get("top").Float()).Scale(1 / s.magnified)
		}
		if box.Get("height").Float() > 0 {
			w.Covers = append(w.Covers, geom.Box{Min: corner("left", "top"), Max: corner("right", "bottom")})
		}
	}
	return w
}

// offset is the point of a canvas's scene at which an event happened.
func (c *canvases) offset(e, element js.Value) (x, y float64) {
	box, magnified := element.Call("getBoundingClientRect"), 1.0
	if s := c.shown[element.Get("id").String()]; s != nil && s.sized {
		magnified = s.magnified
	}
	return (e.Get("clientX").Float() - box.Get("left").Float()) / magnified, (e.Get("clientY").Float() - box.Get("top").Float()) / magnified
}

func (c *canvases) paint() {
	for id, s := range c.shown {
		if !s.sized {
			continue
		}
		if picture := c.page.app.Scene(id); picture != nil {
			s.painter.Scale = s.magnified * js.Global().Get("devicePixelRatio").Float()
			s.painter.Paint(picture)
		}
		if shape := c.page.app.PointerShape(id); shape != s.shape {
			s.shape = shape
			s.element.Get("style").Set("cursor", shape)
		}
	}
}
