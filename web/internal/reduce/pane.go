package reduce

import (
	"time"

	"wellspring/core/model"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/placement"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/input"
	"wellspring/web/internal/stage"
)

// ImageID is the id of the canvas that shows the image.
const ImageID = "image"

// Pane is the canvas that shows the image. It can be looked at and pointed at, but not edited.
type Pane struct {
	stage.Stage
	Pinned Strand // the path or cut that stays lit

	pointed       Strand     // in the panel
	line          chain.Line // likewise
	hover, cursor scene.Target
	selected      scene.Target // it counts for as long as the drawing's selection is selectedWith
	selectedWith  scene.Target
	press         *input.Pointer // the pointer that is down, until it is a tap or a pan
	announced     scene.Target   // the drawing's cursor, when its counterparts were last named

	began time.Time // of the construction; zero once it is over
	built float64   // from 0 to 1 through it

	followed struct{ drawing, image, result *model.Instance } // the last result of followedImage, with what it was made from

	reducer *Reducer
	neighbours
}

func (p *Pane) image() *model.Instance { return p.reducer.On(chain.Right) }

// forget lets go of everything that names a thing in the image.
func (p *Pane) forget() {
	p.hover, p.cursor, p.selected = scene.Target{}, scene.Target{}, scene.Target{}
	p.Pinned, p.pointed, p.line = Strand{}, Strand{}, chain.Line{}
}

// Construct plays the construction of the image.
func (p *Pane) Construct() {
	if !p.shell.Env.ReducedMotion {
		p.began, p.built = p.shell.Host.Now(), 0
	}
}

// Tick advances the construction to the present, and reports whether it goes on.
func (p *Pane) Tick() bool {
	const lasts = 1800 * time.Millisecond
	if p.began.IsZero() {
		return false
	}
	p.built = float64(p.shell.Host.Now().Sub(p.began)) / float64(lasts)
	if p.built >= 1 {
		p.began = time.Time{}
	}
	p.shell.Repaint()
	return !p.began.IsZero()
}

// Input is all that the canvas shows.
func (p *Pane) Input() scene.Input {
	r := p.reducer
	in := scene.Input{Camera: p.Camera, Dark: p.shell.Dark(), Time: 1, ReadOnly: true, Moving: p.shell.Moving()}
	switch {
	case r.Image == nil:
	case !p.began.IsZero():
		in.Instance, in.Moving = placement.Unfold(&r.Image.Correspondence, r.original, p.image(), r.Image.Stretch, p.built), true
	default:
		in.Instance, in.Frame, in.Lit = p.followedImage(), p.frameOn(chain.Right), p.Lit(chain.Right)
		in.Hover, in.Cursor, in.Selected = p.hover, p.cursor, map[scene.Target]bool{p.picked(): true}
	}
	return in
}

// followedImage is the image with its gadgets at the present places of the drawing's nodes, so that they follow a drag at once.
func (p *Pane) followedImage() *model.Instance {
	r := p.reducer
	image, f := p.image(), &p.followed
	if r.imaged != p.editor.Problem() || r.original == p.editor.Drawing() {
		return image
	}
	if f.drawing != p.editor.Drawing() || f.image != image {
		f.drawing, f.image, f.result = p.editor.Drawing(), image, placement.Follow(&r.Image.Correspondence, r.original, p.editor.Drawing(), image, r.Image.Stretch)
	}
	return f.result
}

// frameOn is what is drawn over a side.
func (p *Pane) frameOn(side chain.Side) *trace.Frame {
	r := p.reducer
	switch {
	case r.Mirror != nil && (side == chain.Right || (r.Checking() || r.Classic()) && r.mirrored == p.editor.Problem()):
		return &r.Mirror.Frames[side]
	case side == chain.Left:
		return p.overlay.Frame()
	}
	return nil
}

// Decorate gives the drawing's canvas the left side's solution, and lights the counterparts there.
func (p *Pane) Decorate(in *scene.Input) {
	if p.reducer.Image == nil {
		return
	}
	if frame := p.frameOn(chain.Left); frame != in.Frame {
		in.Frame, in.Time = frame, 1
	}
	in.Lit = p.Lit(chain.Left)
}

// Resize takes note of the canvas's layout.
func (p *Pane) Resize(w stage.Window) {
	image := model.New()
	if p.reducer.Image != nil {
		image = p.image()
	}
	p.SetWindow(image, w)
}

// Fit shows the whole image.
func (p *Pane) Fit() {
	if p.reducer.Image != nil {
		p.Frame(p.image(), nil)
	}
}

// Wheel pans or zooms the image.
func (p *Pane) Wheel(w input.Wheel) {
	p.Scroll(w)
	p.shell.Move()
}

// Pointer takes an event of a mouse, pen or finger on the image: a tap picks, and a drag pans.
func (p *Pane) Pointer(e input.Pointer) {
	taken := p.Navigate(e)
	if taken {
		p.press = nil
		p.shell.Move()
		return
	}
	hover := scene.Target{}
	switch {
	case e.Phase == input.Down:
		p.press, p.cursor, p.began = &e, scene.Target{}, time.Time{}
		p.shell.Repaint()
		return
	case e.Phase == input.Move && p.press != nil:
		if !p.press.Near(e) {
			p.BeginPan(*p.press, e)
			p.shell.Move()
		}
		return
	case e.Phase == input.Up && p.press != nil:
		p.pick(p.Hit(p.Input(), *p.press))
		p.shell.Changed()
	case e.Phase == input.Move && !e.Touch && p.began.IsZero():
		hover = p.Hit(p.Input(), e)
	}
	p.press = nil
	if hover != p.hover {
		p.hover = hover
		p.shell.Pointed()
	}
}

// Enter does at the cursor what a click does.
func (p *Pane) Enter() { p.pick(p.cursor) }

// Escape lets go of whatever is lit or selected.
func (p *Pane) Escape() {
	p.forget()
	p.editor.Deselect()
}

// Walk moves the cursor through the image's nodes and then its links.
func (p *Pane) Walk(by int) {
	if p.reducer.Image == nil {
		return
	}
	image := p.image()
	all := edit.Everything(image)
	if len(all) == 0 {
		return
	}
	p.cursor, p.began = stage.Next(all, p.cursor, by), time.Time{}
	p.canvas.HideCursor()
	p.shell.Announced = nameIn(image, p.cursor) + p.counterpartWords(chain.Right, p.cursor)
	p.Reveal(p.Builder.Anchor(p.Input(), p.cursor))
}
