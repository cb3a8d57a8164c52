package app

import (
	"slices"
	"strings"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/input"
	"wellspring/web/internal/job"
)

// Copy returns the selection as text for the clipboard, or "" if there is none.
// It is an instance in JSON, so any tab, and any editor, can take it.
func (a *App) Copy() string {
	part := edit.Extract(a.Drawing(), a.Selection.Order)
	var text strings.Builder
	if len(part.Nodes) == 0 || a.Dialog != NoDialog {
		return ""
	}
	if _, err := format.Write(&text, part, format.JSON); err != nil {
		a.warn("The selection could not be copied.", err.Error())
		return ""
	}
	a.Announced = "Copied " + words.Count(len(part.Nodes), "node") + "."
	return text.String()
}

// Cut is Copy, and deletes the selection.
func (a *App) Cut() string {
	text := a.Copy()
	if text != "" && !a.Env.Embedded {
		a.Delete()
	}
	return text
}

// Paste takes text from the clipboard, and reports whether it had a use for
// it: rows for the table, a link to open, or any format to add to the drawing.
// inTable says that the keyboard is in a cell, which keeps a single value for itself.
func (a *App) Paste(text string, focus input.Focus, inTable bool) bool {
	trimmed := strings.TrimSpace(text)
	rows := a.Tab == DataTab && !a.Data.AsText && !strings.HasPrefix(trimmed, "{")
	switch {
	case trimmed == "" || a.Env.Embedded || a.Dialog != NoDialog:
		return false
	case focus == input.OnText && (!inTable || !strings.ContainsAny(trimmed, "\t\n")):
		return false
	case share.Looks(trimmed):
		a.OpenLink(trimmed)
	case rows:
		a.pasteRows(text)
	default:
		work(a, "Pasting", job.Import, []byte(text), struct{}{}, func(d job.Drawing) { a.insert(d.Instance.Value) })
	}
	return true
}

// Duplicate adds a copy of the selection beside it.
func (a *App) Duplicate() { a.insert(edit.Extract(a.Drawing(), a.Selection.Order)) }

// insert adds part where it was, if that is in view, or else in the middle of the view, and never right on top of a node.
func (a *App) insert(part *model.Instance) {
	if len(part.Nodes) == 0 {
		return
	}
	in, camera, first := a.Drawing(), a.Stage.Camera, part.Nodes[0]
	var shift edit.Point
	if x, y := camera.ToScreen(first.X, first.Y); x < 0 || y < 0 || x > camera.Width || y > camera.Height {
		shift = a.snapped(edit.Point{X: camera.X - first.X, Y: camera.Y - first.Y})
	}
	for slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.X == first.X+shift.X && n.Y == first.Y+shift.Y }) {
		shift.X, shift.Y = shift.X+2*scene.GridStep, shift.Y+2*scene.GridStep
	}
	next := edit.Paste(in, part, shift)
	if len(in.Nodes) == 0 {
		next = edit.With(part, func(out *model.Instance) { out.Name = in.Name }) // an empty drawing takes its problem too
	}
	if !a.commit(next) {
		return
	}
	a.Selection.become(edit.All(next, scene.Node)[len(in.Nodes):]...)
	a.inspect()
	if len(in.Nodes) == 0 {
		a.Fit()
	}
}
