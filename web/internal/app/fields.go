package app

import (
	"strings"

	"wellspring/core/model"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
)

// Draft is what is being typed in one field. Each valid state of it is applied
// at once; the text stays as typed until the field is left.
type Draft struct {
	ID   string // of the field
	Text string
	Err  error

	void bool // Text is no value, so leaving takes back those that it passed through
}

// Typed returns what a field shows: its draft, or else its value.
func (a *App) Typed(id, value string) (string, error) {
	if a.Draft.ID == id {
		return a.Draft.Text, a.Draft.Err
	}
	return value, nil
}

// Type takes the text of the field with an id, which edits f for the things at some indexes.
func (a *App) Type(id string, f *edit.Field, indexes []int, text string) {
	a.Draft = Draft{ID: id, Text: text, void: true}
	if strings.TrimSpace(text) == "" && f != edit.NodeLabel {
		return
	}
	next, err := f.Set(a.Drawing(), indexes, text)
	if err == nil {
		selected, renaming := a.Selection, a.Renaming
		err = a.apply(next, id)
		// A new id or end leaves every index as it was.
		a.Selection, a.Renaming = selected, renaming
		a.Selection.keep(a.exists)
	}
	a.Draft.Err, a.Draft.void = err, err != nil
}

// SetField gives f a value at once, as a button does.
func (a *App) SetField(f *edit.Field, indexes []int, text string) {
	a.Type(f.Key, f, indexes, text)
	a.Leave()
}

// Leave ends the typing in a field.
func (a *App) Leave() {
	d := a.Draft
	if d.Err != nil {
		a.notify(Notice{Text: "“" + d.Text + "” was not taken.", Details: []string{d.Err.Error()}, Trouble: true, ofDrawing: true})
	}
	if d.void {
		a.travel(func() { a.history.Abandon(d.ID) })
	}
	a.Draft = Draft{}
	a.history.Seal()
}

// SetName names the drawing.
func (a *App) SetName(name string) {
	// A name cannot make a drawing invalid.
	_ = a.apply(edit.With(a.Drawing(), func(in *model.Instance) { in.Name = name }), "name")
}

// RenameID is the id of the field in which a node is renamed on the canvas.
const RenameID = "rename"

// Rename starts typing the selected node's name on the canvas.
func (a *App) Rename() {
	if t := a.Selection.Only(); t.Kind == scene.Node {
		a.reveal(t)
		a.Renaming = true
		a.host.Focus(RenameID)
	}
}

// EndRename ends it.
func (a *App) EndRename() {
	a.Renaming = false
	a.Leave()
}

// FocusDrawing gives the keyboard to the canvas.
func (a *App) FocusDrawing() { a.host.Focus(DrawingID) }
