//go:build js && wasm

package canvas

import (
	"math"
	"syscall/js"
	"unsafe"

	"wellspring/internal/render/paint"
)

// shapesPerPath weighs the calls into JavaScript, a few for each path, against
// the rasteriser's time, which grows faster than the length of one path.
const shapesPerPath = 64

// Canvas paints on one canvas element.
type Canvas struct {
	// Scale is the number of device pixels for a CSS pixel. When it is 0, the
	// screen's devicePixelRatio is used.
	Scale float64

	element js.Value
	size    [3]float64 // the width, the height and the scale that the backing store suits
	context context
	path2D  js.Value
	data    []byte
}

// New returns a painter for a canvas element, whose size on the page is left to CSS.
func New(element js.Value) *Canvas {
	return &Canvas{element: element, context: newContext(element), path2D: js.Global().Get("Path2D")}
}

// Paint replaces the picture, and sizes the backing store to suit it.
func (c *Canvas) Paint(s *paint.Scene) {
	scale := c.Scale
	if scale == 0 {
		scale = js.Global().Get("devicePixelRatio").Float()
	}
	if size := [3]float64{s.Width, s.Height, scale}; size != c.size {
		c.size = size
		box := c.element.Call("getBoundingClientRect")
		c.element.Set("width", pixels(box.Get("left").Float(), s.Width, scale))
		c.element.Set("height", pixels(box.Get("top").Float(), s.Height, scale))
	}
	c.context.begin(scale)
	c.context.setFill(s.Paper)
	c.context.fillRect.Invoke(0, 0, s.Width+1, s.Height+1)
	for _, b := range s.Batches {
		c.paintBatch(b)
	}
	c.paintLabels(s)
}

// pixels counts the device pixels of a length whose ends the browser snaps to
// them. A backing store that is off by one is resampled, and looks blurred.
func pixels(start, length, scale float64) int {
	return int(math.Round((start+length)*scale) - math.Round(start*scale))
}

// paintBatch hands the shapes over as SVG path data: one string in place of a call for each line.
func (c *Canvas) paintBatch(b *paint.Batch) {
	ctx := &c.context
	if b.Fill != 0 {
		ctx.setFill(b.Fill)
	}
	if b.Stroke != 0 {
		ctx.setStroke(b.Style)
	}
	for _, part := range b.Parts(shapesPerPath) {
		c.data = part.AppendSVG(c.data[:0])
		path := c.path2D.New(unsafe.String(&c.data[0], len(c.data))) //nolint:gosec // JavaScript copies the text before data changes
		if b.Fill != 0 {
			ctx.fill.Invoke(path)
		}
		if b.Stroke != 0 {
			ctx.stroke.Invoke(path)
		}
	}
}

// paintLabels squeezes a text that a wide font makes longer than its room.
func (c *Canvas) paintLabels(s *paint.Scene) {
	ctx := &c.context
	ctx.setStroke(paint.Style{Stroke: s.Paper, Width: paint.HaloWidth})
	for i := range s.Labels {
		l := &s.Labels[i]
		ctx.setText(l)
		text := ctx.text(l.Text)
		if l.Halo {
			ctx.strokeText.Invoke(text, l.X, l.Y, l.Width)
		}
		ctx.fillText.Invoke(text, l.X, l.Y, l.Width)
	}
}
