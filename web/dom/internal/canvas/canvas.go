//go:build js && wasm

package canvas

import (
	"math"
	"strconv"
	"syscall/js"

	"wellspring/internal/scene"
)

// Canvas paints on one canvas element.
type Canvas struct {
	// Scale is the number of device pixels for a CSS pixel. When it is 0, the
	// screen's devicePixelRatio is used.
	Scale float64

	element, context, path2D js.Value
	width, height            int
	data                     []byte
}

// New returns a painter for a canvas element, whose size on the page is left to CSS.
func New(element js.Value) *Canvas {
	return &Canvas{element: element, context: element.Call("getContext", "2d"), path2D: js.Global().Get("Path2D")}
}

// Paint replaces the picture, and sizes the backing store to suit it.
func (c *Canvas) Paint(s *scene.Scene) {
	scale := c.Scale
	if scale == 0 {
		scale = js.Global().Get("devicePixelRatio").Float()
	}
	if w, h := int(math.Round(s.Width*scale)), int(math.Round(s.Height*scale)); w != c.width || h != c.height {
		c.width, c.height = w, h
		c.element.Set("width", w)
		c.element.Set("height", h)
	}
	c.context.Call("setTransform", scale, 0, 0, scale, 0, 0)
	c.context.Set("fillStyle", s.Paper.CSS())
	c.context.Call("fillRect", 0, 0, s.Width+1, s.Height+1)
	c.context.Set("lineJoin", "round")
	for _, b := range s.Batches {
		c.data = b.AppendSVG(c.data[:0])
		path := c.path2D.New(string(c.data))
		if b.Fill != 0 {
			c.context.Set("fillStyle", b.Fill.CSS())
			c.context.Call("fill", path)
		}
		if b.Stroke != 0 {
			c.context.Set("strokeStyle", b.Stroke.CSS())
			c.context.Set("lineWidth", b.Width)
			c.context.Set("lineCap", map[bool]string{true: "round", false: "butt"}[b.Round])
			c.context.Call("setLineDash", []any{b.Dash, b.Gap})
			c.context.Call("stroke", path)
		}
	}
	c.context.Call("setLineDash", []any{})
	c.context.Set("strokeStyle", s.Paper.CSS())
	c.context.Set("lineWidth", scene.HaloWidth)
	for _, l := range s.Labels {
		c.context.Set("font", map[bool]string{true: "600 "}[l.Bold]+strconv.FormatFloat(l.Size, 'f', 1, 64)+"px "+scene.Font)
		c.context.Set("textAlign", [...]string{"center", "left", "right"}[l.Align])
		c.context.Set("fillStyle", l.Colour.CSS())
		if l.Halo {
			c.context.Call("strokeText", l.Text, l.X, l.Y, l.Width)
		}
		c.context.Call("fillText", l.Text, l.X, l.Y, l.Width)
	}
}
