// Package paint is the display list: shapes batched by style, and lines of text.
// The screen and every export paint the same Scene, and know nothing of networks.
// Lengths are CSS pixels, and y grows downwards.
package paint

import "iter"

// Font is the CSS font family of all text.
const Font = "system-ui, sans-serif"

// HaloWidth is the width of the paper-coloured stroke behind a Label with Halo.
const HaloWidth = 3.5

// Scene is a picture: paper, then Batches in order, then Labels.
type Scene struct {
	Width, Height float64
	Paper         Colour
	Batches       []*Batch
	Labels        []Label
}

// Style says how shapes are painted: filled by the non-zero rule, then
// stroked with round joins. The zero Colour paints nothing.
type Style struct {
	Fill, Stroke Colour
	Width        float64
	Dash, Gap    float64 // the stroke is solid when Gap is 0
	Round        bool    // strokes and dashes end in half discs, not squarely
}

// Op is one instruction of an outline.
type Op uint8

// The instructions, with their arguments.
const (
	Move   Op = iota // x y: begin a shape
	Line             // x y
	Cubic            // x1 y1 x2 y2 x y: a Bézier curve
	Close            // back to the shape's beginning
	Circle           // x y r: a whole shape
)

// Arity is how many arguments the instruction takes.
func (op Op) Arity() int { return arities[op] }

var arities = [...]int{Move: 2, Line: 2, Cubic: 6, Close: 0, Circle: 3}

// Outline is a list of shapes. Each of Ops takes its arguments from Args in turn.
type Outline struct {
	Ops  []Op
	Args []float64
}

// Batch is all the shapes of one style at one depth.
type Batch struct {
	Style
	Outline
	Layer Layer
}

// Align says which point of a Label's baseline is given.
type Align uint8

// The alignments.
const (
	Middle Align = iota
	Start
	End
)

// Label is one line of text, free of control characters.
type Label struct {
	Text   string
	X, Y   float64 // on the baseline
	Align  Align
	Size   float64
	Width  float64 // the room that it has; a painter may squeeze it to fit
	Colour Colour
	Bold   bool
	Halo   bool // a stroke of paper behind it keeps it legible over lines
}

// Parts divides the outline into runs of about the given number of shapes, for
// painters that are slow on one long path. Painted one after another, they
// differ from the whole only where translucent shapes overlap, so a batch with
// a translucent fill, which may also have holes, stays whole.
func (b *Batch) Parts(shapes int) iter.Seq2[int, Outline] {
	return func(yield func(int, Outline) bool) {
		if b.Fill != 0 && b.Fill.Opacity() < 1 {
			yield(0, b.Outline)
			return
		}
		rest := b.Outline
		for i := 0; len(rest.Ops) > 0; i++ {
			ops, args := rest.measure(shapes)
			if !yield(i, Outline{rest.Ops[:ops], rest.Args[:args]}) {
				return
			}
			rest = Outline{rest.Ops[ops:], rest.Args[args:]}
		}
	}
}

// measure counts the instructions and arguments of the first few shapes.
func (o Outline) measure(shapes int) (ops, args int) {
	for _, op := range o.Ops {
		if op == Move || op == Circle {
			shapes--
			if shapes < 0 {
				break
			}
		}
		ops, args = ops+1, args+op.Arity()
	}
	return ops, args
}
