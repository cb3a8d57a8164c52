package editor

import (
	"strings"

	"wellspring/core/model"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/shell"
)

// The ids of the editor's elements.
const (
	CanvasID    = "drawing"
	InspectorID = "inspector" // the part of the panel that edits the selection
	RenameID    = "rename"    // the field in which a node's name or a note is typed on the canvas
)

// Draft is what is being typed.
func (e *Editor) Draft() shell.Draft { return e.shell.Draft }

// Type takes the text of the field with an id, which edits f for the things at
// some indexes. Each valid text is applied at once, and all of them are one step of history.
func (e *Editor) Type(id string, f *edit.Field, indexes []int, text string) {
	draft := &e.shell.Draft
	*draft = shell.Draft{ID: id, Text: text, Void: true}
	if strings.TrimSpace(text) == "" && f != edit.NodeLabel {
		return
	}
	next, err := f.Set(e.Drawing(), indexes, text)
	if err == nil {
		selected, renaming := e.Selection, e.Renaming
		err = e.Apply(next, id)
		// A new id or end looks like a renumbering, but leaves every index as it was.
		e.Selection, e.Renaming = selected, renaming
		e.Selection.keep(e.Things().Has)
	}
	draft.Err, draft.Void = err, err != nil
}

// SetField gives f a value at once, as a button does.
func (e *Editor) SetField(f *edit.Field, indexes []int, text string) {
	e.Type(f.Key, f, indexes, text)
	e.Leave()
}

// Leave ends the typing in a field.
func (e *Editor) Leave() {
	d := e.shell.Draft
	if d.Void {
		e.travel(func() { e.history.Abandon(d.ID) })
	}
	if d.Err != nil {
		e.shell.Notices.Warn("“"+d.Text+"” was not taken.", d.Err.Error())
	}
	e.shell.Draft = shell.Draft{}
	e.history.Seal()
}

// LeaveText ends the typing in a field of many lines, unless that would lose text with a fault.
func (e *Editor) LeaveText() {
	if e.shell.Draft.Err == nil {
		e.Leave()
	}
}

// SetName names the drawing.
func (e *Editor) SetName(name string) {
	// A name cannot make a drawing invalid.
	_ = e.Apply(edit.With(e.Drawing(), func(in *model.Instance) { in.Name = name }), "name")
}

// Rename starts typing the selected node's name, or note's text, on the canvas.
func (e *Editor) Rename() {
	if t := e.Selected(); movable(t) {
		e.Canvas.reveal(t)
		e.Renaming = true
		e.shell.Host.Focus(RenameID)
	}
}

// EndRename ends it.
func (e *Editor) EndRename() {
	e.Renaming = false
	e.dropEmptyNote()
	e.Leave()
}

// FocusInspector gives the keyboard to the values of the selection.
func (e *Editor) FocusInspector() {
	e.shell.ShowTab(shell.EditTab)
	e.shell.Host.Focus(InspectorID)
}
