package app

import (
	"slices"

	"wellspring/internal/render/scene"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/reduce"
	"wellspring/web/internal/sketching"
	"wellspring/web/internal/stage"
)

// editorOf returns the editor of the canvas with an id, or nil for the image's.
func (a *App) editorOf(id string) *editor.Editor {
	if part := slices.Index(sketching.CanvasIDs[:], id); part >= 0 {
		return &a.Boards[part]
	}
	if id == reduce.ImageID {
		return nil
	}
	return &a.Editor
}

// Scene draws the canvas with an id. The scene is valid until the next call.
func (a *App) Scene(id string) *scene.Scene {
	if e := a.editorOf(id); e != nil {
		return e.Canvas.Builder.Build(e.Canvas.Input())
	}
	return a.Reducer.Pane.Builder.Build(a.Reducer.Pane.Input())
}

// PointerShape is the CSS cursor for the canvas with an id.
func (a *App) PointerShape(id string) string {
	if e := a.editorOf(id); e != nil {
		return e.Canvas.PointerShape()
	}
	return ""
}

// Resize takes note of the layout of the canvas with an id.
func (a *App) Resize(id string, w stage.Window) {
	if e := a.editorOf(id); e != nil {
		e.Canvas.Resize(w)
	} else {
		a.Reducer.Pane.Resize(w)
	}
}

// Fit shows the whole drawing, and the whole of any image beside it.
func (a *App) Fit() {
	a.Editor.Canvas.Fit()
	a.Reducer.Pane.Fit()
}

// linkCameras has the drawing and its image pan and zoom together.
func (a *App) linkCameras() {
	left, right := &a.Editor.Canvas, &a.Reducer.Pane
	left.Moved = func(before, after scene.Camera) {
		if image := a.Reducer.Image; image != nil {
			right.Accompany(before, after, image.Stretch)
		}
	}
	right.Moved = func(before, after scene.Camera) {
		if image := a.Reducer.Image; image != nil {
			left.Accompany(before, after, 1/image.Stretch)
		}
	}
}
