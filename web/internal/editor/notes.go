package editor

import (
	"strings"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
)

// noteMerge is the merge key that makes adding a note and typing its text one step of history.
const noteMerge = "note"

// AddNote starts a note: tied to the selected node, outlining several, or else in the middle of the view.
func (e *Editor) AddNote() {
	e.addNoteAt(geom.Pt(e.Canvas.Camera.X, e.Canvas.Camera.Y), e.Selection.Indexes(scene.Node))
}

func (e *Editor) addNoteAt(at geom.Point, nodes []int) {
	const rise = 4 * scene.GridStep
	in, i := e.Drawing(), len(e.Drawing().Notes)
	if len(nodes) > 0 {
		around := geom.Bounds()
		for _, v := range nodes {
			around = around.With(edit.Place(in, v))
		}
		at = geom.Pt(around.Centre().X, around.Min.Y-rise)
	}
	in = edit.AddNote(in, e.snapped(at))
	if len(nodes) == 1 {
		in = edit.Tie(in, i, nodes[0])
	} else {
		in = edit.Outline(in, i, problem.Biset{Inner: nodes})
	}
	e.history.Seal()
	if err := e.Apply(in, noteMerge); err != nil {
		e.shell.Notices.Warn("That change was not made.", err.Error())
		return
	}
	e.Selection.become(scene.Target{Kind: scene.Note, Index: i})
	e.Canvas.Tool = SelectTool
	e.Rename()
}

// TypeNote takes the text of a note as it is typed.
func (e *Editor) TypeNote(i int, text string) {
	_ = e.Apply(edit.WithNote(e.Drawing(), i, func(n *model.Note) { n.Text = text }), noteMerge) // any text is valid
}

// dropEmptyNote removes the selected note if it was left with no text and no outline.
func (e *Editor) dropEmptyNote() {
	t := e.Selected()
	if t.Kind != scene.Note {
		return
	}
	if n := e.Drawing().Notes[t.Index]; strings.TrimSpace(n.Text) == "" && len(n.Inner) == 0 {
		_ = e.Apply(edit.Delete(e.Drawing(), e.Selection.set), noteMerge) // what is left of a valid drawing is valid
	}
}

// SelectedNote returns the note that is selected, alone or with nodes, or problem.None.
func (e *Editor) SelectedNote() int {
	if notes := e.Selection.Indexes(scene.Note); len(notes) == 1 {
		return notes[0]
	}
	return problem.None
}

// TieNote ties the selected note to the selected node, or frees it if there is none.
func (e *Editor) TieNote() {
	e.Commit(edit.Tie(e.Drawing(), e.SelectedNote(), append(e.Selection.Indexes(scene.Node), problem.None)[0]))
}

// OutlineNodes makes the selected nodes the inner part, or else the boundary, of what the selected note outlines.
func (e *Editor) OutlineNodes(boundary bool) {
	in, i := e.Drawing(), e.SelectedNote()
	biset := problem.Biset{Inner: e.Selection.Indexes(scene.Node)}
	if boundary {
		biset = problem.Biset{Inner: problem.PlaceNotes(in)[i].Outline.Inner, Boundary: biset.Inner}
	}
	e.Commit(edit.Outline(in, i, biset))
}
