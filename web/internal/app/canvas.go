package app

import (
	"time"

	"wellspring/internal/render/scene"
	"wellspring/web/internal/input"
)

// DrawingID is the id of the canvas that shows the drawing.
const DrawingID = "drawing"

// Scene draws the canvas with an id. The scene is valid until the next call.
func (a *App) Scene(id string) *scene.Scene {
	if id != DrawingID {
		return a.reductionScene()
	}
	return a.Stage.builder.Build(a.sceneInput())
}

func (a *App) sceneInput() scene.Input {
	p := &a.pointing
	in := scene.Input{
		Instance: a.Drawing(), Frame: a.frame(), Camera: a.Stage.Camera, Dark: a.Dark(), Time: a.Player.time,
		Selected: a.Selection.set, Hover: p.hover, Cursor: p.cursor, Box: p.box, Wire: p.wire, Grid: a.Settings.Snap,
		Moving: p.motion.waiting || a.Player.Playing, ReadOnly: !a.editable() || a.Tool != SelectTool,
	}
	if in.Frame != a.Player.frame || a.Player.shown == nil || in.Frame != &a.Player.shown.Frame {
		in.Time = 1
	}
	a.decorateForReduction(&in)
	return in
}

// Resize takes note of the size of the canvas with an id.
func (a *App) Resize(id string, width, height float64) {
	if id != DrawingID {
		a.resizeReduction(width, height)
		return
	}
	if a.Stage.resize(a.Drawing(), width, height) {
		a.Fit()
	}
}

// Fit shows the whole drawing.
func (a *App) Fit() {
	toolbar := 72.0
	if a.Env.Embedded {
		toolbar = 0
	}
	a.Stage.fit(a.Drawing(), toolbar)
}

// Zoom zooms about the middle of the canvas.
func (a *App) Zoom(factor float64) { a.Stage.zoom(factor) }

// Wheel pans or zooms the drawing.
func (a *App) Wheel(w input.Wheel) {
	a.Stage.wheel(w)
	a.stir()
}

// stir notes that the picture is in motion, in which it may show less, and
// draws the view and the full picture once the motion has ended.
func (a *App) stir() {
	const rest = 120 * time.Millisecond
	a.repaint()
	a.pointing.motion.await(a.host, rest, a.Changed)
}

// Anchor returns where a thing is on the canvas.
func (a *App) Anchor(t scene.Target) (x, y float64) { return a.Stage.builder.Anchor(a.sceneInput(), t) }

// reveal pans to a thing that is out of view.
func (a *App) reveal(t scene.Target) { a.Stage.reveal(a.Anchor(t)) }

// slop is by how many pixels a pointer may miss.
func slop(p input.Pointer) float64 {
	if p.Touch {
		return 14
	}
	return 5
}

func (a *App) hit(p input.Pointer) scene.Target {
	t := a.Stage.builder.Hit(a.sceneInput(), p.X, p.Y, slop(p))
	if t.Kind != scene.Handle && !a.exists(t) {
		return scene.Target{}
	}
	return t
}
