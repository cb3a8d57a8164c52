//go:build js && wasm

package canvas

import (
	"syscall/js"

	"wellspring/internal/render/paint"
)

// context is a 2D context that spares calls into JavaScript: it sets only what
// has changed, binds its methods once, and keeps the strings that it has sent.
type context struct {
	js.Value
	fill, stroke, fillRect, fillText, strokeText, setLineDash js.Value

	now     state
	dashes  js.Value
	colours memo[paint.Colour]
	fonts   memo[font]
	texts   memo[string]
}

// state is what was last set since begin.
type state struct {
	fill  paint.Colour
	line  paint.Style
	font  font
	align paint.Align
}

type font struct {
	size float64
	bold bool
}

func (f font) css() string {
	text := []byte("400 ")
	if f.bold {
		text[0] = '6'
	}
	return string(paint.AppendNumber(text, f.size)) + "px " + paint.Font
}

// memo keeps strings on the JavaScript side, and forgets them all when they get many.
type memo[K comparable] map[K]js.Value

func (m memo[K]) get(key K, spell func(K) string) js.Value {
	const mostKept = 2048
	value, known := m[key]
	if !known {
		if len(m) >= mostKept {
			clear(m)
		}
		value = js.ValueOf(spell(key))
		m[key] = value
	}
	return value
}

func newContext(element js.Value) context {
	value := element.Call("getContext", "2d")
	method := func(name string) js.Value { return value.Get(name).Call("bind", value) }
	return context{
		Value: value,
		fill:  method("fill"), stroke: method("stroke"), fillRect: method("fillRect"),
		fillText: method("fillText"), strokeText: method("strokeText"), setLineDash: method("setLineDash"),
		dashes:  js.Global().Get("Array").New(),
		colours: memo[paint.Colour]{}, fonts: memo[font]{}, texts: memo[string]{},
	}
}

// begin puts the context into the zero state. It does so for every picture, because
// the browser resets a context whose canvas is resized or lost.
func (c *context) begin(scale float64) {
	c.Call("setTransform", scale, 0, 0, scale, 0, 0)
	c.Set("lineJoin", c.text("round"))
	c.Set("lineCap", c.text("butt"))
	c.Set("textAlign", c.text("center"))
	c.setDashes(0, 0)
	c.now = state{}
}

func (c *context) text(s string) js.Value { return c.texts.get(s, func(s string) string { return s }) }

func (c *context) setFill(colour paint.Colour) {
	if colour != c.now.fill {
		c.now.fill = colour
		c.Set("fillStyle", c.colours.get(colour, paint.Colour.CSS))
	}
}

func (c *context) setStroke(s paint.Style) {
	was := c.now.line
	c.now.line = s
	if s.Stroke != was.Stroke {
		c.Set("strokeStyle", c.colours.get(s.Stroke, paint.Colour.CSS))
	}
	if s.Width != was.Width {
		c.Set("lineWidth", s.Width)
	}
	if s.Dash != was.Dash || s.Gap != was.Gap {
		c.setDashes(s.Dash, s.Gap)
	}
	if s.Round && !was.Round {
		c.Set("lineCap", c.text("round"))
	} else if was.Round && !s.Round {
		c.Set("lineCap", c.text("butt"))
	}
}

func (c *context) setDashes(dash, gap float64) {
	if gap == 0 {
		c.dashes.Set("length", 0)
	} else {
		c.dashes.SetIndex(0, dash)
		c.dashes.SetIndex(1, gap)
	}
	c.setLineDash.Invoke(c.dashes)
}

func (c *context) setText(l *paint.Label) {
	c.setFill(l.Colour)
	if f := (font{l.Size, l.Bold}); f != c.now.font {
		c.now.font = f
		c.Set("font", c.fonts.get(f, font.css))
	}
	if l.Align != c.now.align {
		c.now.align = l.Align
		c.Set("textAlign", c.text([...]string{paint.Middle: "center", paint.Start: "left", paint.End: "right"}[l.Align]))
	}
}
