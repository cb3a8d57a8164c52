package app

import (
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/reduction"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/input"
)

// ImageID is the id of the canvas that shows the image.
const ImageID = "image"

// Pane is the canvas that shows the image. It can be looked at and pointed at, but not edited.
type Pane struct {
	Stage
	Pinned Strand // the path or cut that stays lit

	pointed       Strand // in the panel
	hover, cursor scene.Target
	picked        scene.Target // it counts while the drawing's selection is pickedWith
	pickedWith    scene.Target
	press         *input.Pointer
	announced     scene.Target // the drawing's cursor, when its counterparts were last named

	began time.Time // of the construction; zero once it is over
	built float64   // from 0 to 1 through it

	followed struct{ drawing, image, result *model.Instance }
}

// forget lets go of everything that names a thing in the image.
func (p *Pane) forget() {
	p.hover, p.cursor, p.picked = scene.Target{}, scene.Target{}, scene.Target{}
	p.Pinned, p.pointed = Strand{}, Strand{}
}

// Construct plays the construction of the image.
func (a *App) Construct() {
	if p := &a.Reduction.Pane; !a.Env.ReducedMotion {
		p.began, p.built = a.host.Now(), 0
	}
}

func (a *App) tickReduction() bool {
	const lasts = 1800 * time.Millisecond
	p := &a.Reduction.Pane
	if p.began.IsZero() {
		return false
	}
	if p.built = float64(a.host.Now().Sub(p.began)) / float64(lasts); p.built >= 1 {
		p.began = time.Time{}
	}
	a.repaint()
	return !p.began.IsZero()
}

func (a *App) reductionScene() *scene.Scene {
	return a.Reduction.Pane.builder.Build(a.imageInput())
}

func (a *App) imageInput() scene.Input {
	r := &a.Reduction
	p := &r.Pane
	in := scene.Input{Camera: p.Camera, Dark: a.Dark(), Time: 1, ReadOnly: true, Moving: a.pointing.motion.waiting}
	switch {
	case r.Image == nil:
	case !p.began.IsZero():
		in.Instance, in.Moving = r.Image.Unfold(r.original, a.On(reduction.Right), r.Image.Stretch, p.built), true
	default:
		in.Instance, in.Frame, in.Lit = a.followedImage(), a.frameOn(reduction.Right), a.lit(reduction.Right)
		in.Hover, in.Cursor, in.Selected = p.hover, p.cursor, map[scene.Target]bool{a.picked(): true}
	}
	return in
}

// followedImage is the image with its gadgets where the drawing's nodes are now, so that they follow a drag at once.
func (a *App) followedImage() *model.Instance {
	r := &a.Reduction
	image, f := a.On(reduction.Right), &r.Pane.followed
	if r.imaged != a.problem || r.original == a.Drawing() {
		return image
	}
	if f.drawing != a.Drawing() || f.image != image {
		f.drawing, f.image, f.result = a.Drawing(), image, r.Image.Follow(r.original, a.Drawing(), image, r.Image.Stretch)
	}
	return f.result
}

// frameOn is what is drawn over a side.
func (a *App) frameOn(side reduction.Side) *trace.Frame {
	r := &a.Reduction
	switch {
	case r.Mirror != nil && (side == reduction.Right || a.Checking() && r.mirrored == a.problem):
		return &r.Mirror.Frames[side]
	case side == reduction.Left:
		return a.frame()
	}
	return nil
}

func (a *App) decorateForReduction(in *scene.Input) {
	if a.Reduction.Image == nil {
		return
	}
	if frame := a.frameOn(reduction.Left); frame != in.Frame {
		in.Frame, in.Time = frame, 1
	}
	in.Lit = a.lit(reduction.Left)
}

func (a *App) resizeReduction(width, height float64) {
	image := model.New()
	if a.Reduction.Image != nil {
		image = a.On(reduction.Right)
	}
	if a.Reduction.Pane.resize(image, width, height) {
		a.FitImage()
	}
}

// FitImage shows the whole image.
func (a *App) FitImage() {
	const head = 56
	if r := &a.Reduction; r.Image != nil {
		r.Pane.fit(a.On(reduction.Right), head)
	}
}

// ZoomImage zooms about the middle of its canvas.
func (a *App) ZoomImage(factor float64) { a.Reduction.Pane.zoom(factor) }

// ImageWheel pans or zooms the image.
func (a *App) ImageWheel(w input.Wheel) {
	a.Reduction.Pane.wheel(w)
	a.stir()
}

// ImagePointer takes an event of a mouse, pen or finger on the image: a tap picks, and a drag pans.
func (a *App) ImagePointer(e input.Pointer) {
	p := &a.Reduction.Pane
	if p.navigate(e) {
		p.press = nil
		a.stir()
		return
	}
	hover := scene.Target{}
	switch {
	case e.Phase == input.Down:
		p.press, p.cursor, p.began = &e, scene.Target{}, time.Time{}
		a.repaint()
		return
	case e.Phase == input.Move && p.press != nil:
		if !near(*p.press, e) {
			p.panning = true
			p.look(p.Camera.Pan(e.X-p.press.X, e.Y-p.press.Y))
			a.stir()
		}
		return
	case e.Phase == input.Up && p.press != nil:
		a.pick(a.hitImage(*p.press))
		a.Changed()
	case e.Phase == input.Move && !e.Touch && p.began.IsZero():
		hover = a.hitImage(e)
	}
	if p.press = nil; hover != p.hover {
		p.hover = hover
		a.repaint()
	}
}

func (a *App) hitImage(e input.Pointer) scene.Target {
	return a.Reduction.Pane.builder.Hit(a.imageInput(), e.X, e.Y, slop(e))
}

// imageKey has the keys that mean something else while the image has the keyboard.
func (a *App) imageKey(name string) func() {
	const pan = 60
	p := &a.Reduction.Pane
	by := func(dx, dy float64) func() { return func() { p.look(p.Camera.Pan(-dx*pan, -dy*pan)) } }
	zoomIn := func() { p.zoom(ZoomStep) }
	return map[string]func(){
		"arrowleft": by(-1, 0), "arrowright": by(1, 0), "arrowup": by(0, -1), "arrowdown": by(0, 1),
		"+": zoomIn, "=": zoomIn, "-": func() { p.zoom(1 / ZoomStep) }, "f": a.FitImage,
		"j": func() { a.walkImage(1) }, "k": func() { a.walkImage(-1) },
		"enter": func() { a.pick(p.cursor) },
		"escape": func() {
			p.forget()
			a.Selection.clear()
		},
		",": func() { a.StepBy(-1) }, ".": func() { a.StepBy(1) }, "?": func() { a.ShowDialog(HelpDialog) },
	}[name]
}

// walkImage moves the cursor through the image's nodes and then its links.
func (a *App) walkImage(by int) {
	p := &a.Reduction.Pane
	if a.Reduction.Image == nil {
		return
	}
	image := a.On(reduction.Right)
	all := edit.All(image, edit.Kinds(image)...)
	if len(all) == 0 {
		return
	}
	p.cursor, p.began = onward(all, slices.Index(all, p.cursor), by), time.Time{}
	a.pointing.cursor = scene.Target{}
	a.Announced = nameIn(image, p.cursor) + a.counterpartWords(reduction.Right, p.cursor)
	p.reveal(p.builder.Anchor(a.imageInput(), p.cursor))
}
