package app

import "wellspring/web/internal/editor"

// DrawingID is editor.CanvasID.
const DrawingID = editor.CanvasID

// PointerShape is that of Editor.Canvas.
func (a *App) PointerShape() string { return a.Editor.Canvas.PointerShape() }
