// Package scene turns an instance and a moment of a run into a picture. It joins
// the packages that do the work: figure puts the nodes on the screen, route gives
// the links their curves, draw and label add shapes and text to paint's display
// list, and hit finds what is under the pointer.
package scene

import (
	"wellspring/core/model"
	"wellspring/internal/render/draw"
	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/hit"
	"wellspring/internal/render/label"
	"wellspring/internal/render/paint"
	"wellspring/internal/render/route"
	"wellspring/internal/solver/trace"
)

// These aliases let a caller import this package alone.
//
//nolint:revive // each type is documented where it is defined
type (
	Input  = figure.Input
	Camera = figure.Camera
	Target = figure.Target
	Kind   = figure.Kind
	Rect   = figure.Rect
	Wire   = figure.Wire
	Scene  = paint.Scene
)

// The kinds of Target, and sizes in world units.
const (
	Nothing    = figure.Nothing
	Node       = figure.Node
	Edge       = figure.Edge
	Candidate  = figure.Candidate
	Demand     = figure.Demand
	Added      = figure.Added
	Offer      = figure.Offer
	Handle     = figure.Handle
	Note       = figure.Note
	NodeRadius = figure.NodeRadius
	GridStep   = figure.GridStep
)

// Fit returns the camera that shows a whole instance; see [figure.Fit].
func Fit(in *model.Instance, frame *trace.Frame, width, height float64, covers ...geom.Box) Camera {
	return figure.Fit(in, frame, width, height, covers...)
}

// Shows reports whether a camera has all of an instance in view; see [figure.Shows].
func Shows(c Camera, in *model.Instance, covers ...geom.Box) bool {
	return figure.Shows(c, in, covers...)
}

// PathColour is the colour of Frame.Paths[i], as "#rrggbb".
func PathColour(i int, dark bool) string {
	p := paint.Theme(dark)
	return p.PathColour(i).Hex()
}

// Builder draws scenes and finds things in them. It keeps what it learns of an
// instance and a frame, and all its buffers, from one call to the next, so that
// drawing the next picture of a gesture allocates nothing. The zero value is
// ready to use. It is not safe for concurrent use.
type Builder struct {
	figure figure.Figure
	routes route.Router
	labels label.Labeller
	sheet  paint.Sheet

	context    draw.Context
	regions    draw.Regions
	root       draw.Root
	highlights draw.Highlights
	flows      draw.Flows
}

func (b *Builder) update(in Input) {
	changed := b.figure.Update(in)
	b.routes.Update(&b.figure, changed)
	b.labels.Update(&b.figure, &b.routes, changed)
}

// Build draws the input, in time linear in the size of the instance and the
// frame. The scene is valid until the next call of Build.
func (b *Builder) Build(in Input) *Scene {
	b.update(in)
	b.sheet.Reset(b.figure.View.Max, b.figure.Palette.Paper)
	b.labels.Begin(&b.sheet)
	b.context = draw.Context{Figure: &b.figure, Sheet: &b.sheet, Routes: &b.routes, Space: &b.labels.Space}
	c := &b.context

	// Layers decide what is painted over what. This order decides who gets free
	// space first: a stub avoids links and nodes, and text avoids all shapes.
	draw.Grid(c)
	b.regions.Draw(c)
	draw.Group(c)
	draw.Links(c)
	draw.Nodes(c)
	b.root.Draw(c)
	draw.Paths(c)
	draw.Cuts(c)
	b.highlights.Draw(c)
	draw.Tools(c)
	if !in.Plain {
		draw.Notes(c)
		b.regions.Number(&b.labels)
		b.labels.Captions()
		b.root.DrawEdges(&b.labels)
		b.labels.Finish()
	}
	b.flows.Draw(c, &b.root) // last, because flow also runs along the root's edges
	return b.sheet.Finish()
}

// Hit returns what is at a point of the screen, or within slop of it.
func (b *Builder) Hit(in Input, x, y, slop float64) Target {
	b.update(in)
	return hit.Tester{Figure: &b.figure, Routes: &b.routes}.At(geom.Pt(figure.Finite(x), figure.Finite(y)), slop)
}

// Anchor returns the point of the screen that stands for a target: the centre
// of a node or a handle, or the middle of a link. For a target that is not in
// the drawing it returns the centre of the view.
func (b *Builder) Anchor(in Input, t Target) (x, y float64) {
	b.update(in)
	s, ok := b.routes.Locate(t)
	if !ok {
		s.At = b.figure.View.Centre()
	}
	return s.At.X, s.At.Y
}

// KeyAt returns the key of the region at a point of the scene that was built last, or 0: that whose
// dot is there, or else whose outline is nearest and within slop, or else the smallest round the point.
func (b *Builder) KeyAt(x, y, slop float64) int { return b.regions.KeyAt(geom.Pt(x, y), slop) }
