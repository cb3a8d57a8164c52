package editor

import (
	"slices"
	"strings"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
)

// Copy returns the selection as text for the clipboard, or "" if there is none.
// It is an instance in JSON, so any tab, and any editor, can take it.
func (e *Editor) Copy() string {
	part := edit.Extract(e.Drawing(), e.Selection.Order)
	var text strings.Builder
	if len(part.Nodes)+len(part.Notes) == 0 || e.shell.Dialog != shell.NoDialog {
		return ""
	}
	_, err := format.Write(&text, part, format.JSON)
	if err != nil {
		e.shell.Notices.Warn("The selection could not be copied.", err.Error())
		return ""
	}
	e.shell.Announced = "Copied " + words.Count(len(e.Selection.Order), "item") + "."
	return text.String()
}

// Cut is Copy, and deletes the selection.
func (e *Editor) Cut() string {
	text := e.Copy()
	if text != "" && !e.shell.Viewing() {
		e.Delete()
	}
	return text
}

// Paste adds an instance in any format to the drawing.
func (e *Editor) Paste(text string) {
	e.shell.Read("Pasting", "the pasted text", []anyfile.File{{Data: []byte(text)}}, anyfile.Choices{}, func(d job.Imported) { e.insert(d.Document.Value.Instance) })
}

// Duplicate adds a copy of the selection beside it.
func (e *Editor) Duplicate() { e.insert(edit.Extract(e.Drawing(), e.Selection.Order)) }

// insert adds part where it was, if that is in view, or else in the middle of the view, and never right on top of a node.
func (e *Editor) insert(part *model.Instance) {
	in, camera := e.Drawing(), e.Canvas.Camera
	var first, shift geom.Point
	switch {
	case len(part.Nodes) > 0:
		first = edit.Place(part, 0)
	case len(part.Notes) > 0:
		first, shift = edit.NotePlace(part, 0), geom.Pt(2*scene.GridStep, 2*scene.GridStep)
	default:
		return
	}
	if x, y := camera.ToScreen(first.X, first.Y); x < 0 || y < 0 || x > camera.Width || y > camera.Height {
		shift = e.snapped(geom.Pt(camera.X-first.X, camera.Y-first.Y))
	}
	for slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.X == first.X+shift.X && n.Y == first.Y+shift.Y }) {
		shift.X, shift.Y = shift.X+2*scene.GridStep, shift.Y+2*scene.GridStep
	}
	next := edit.Paste(in, part, shift)
	if len(in.Nodes)+len(in.Notes) == 0 {
		next = edit.With(part, func(out *model.Instance) { out.Name = in.Name }) // an empty drawing takes its problem too
	}
	done := e.Commit(next)
	if !done {
		return
	}
	e.inspect(slices.Concat(edit.All(next, scene.Node)[len(in.Nodes):], edit.All(next, scene.Note)[len(in.Notes):])...)
	if len(in.Nodes) == 0 {
		e.Canvas.Fit()
	}
}
