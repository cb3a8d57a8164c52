package app

import (
	"wellspring/internal/codec/share"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/thing"
)

// Document gathers what a link holds, with the history of its instance.
func (a *App) Document() (share.State, *edit.History) { return a.Lesson.Document() }

// Open takes a document that the library opens. The history ends at its instance.
func (a *App) Open(doc share.State, history *edit.History) {
	a.Shell.Notices.LeaveDrawing()
	a.Show(doc, history)
	a.Lesson.Open(doc)
}

// Screen gathers what is on screen, which is the drawing or one of its slides.
func (a *App) Screen() share.State {
	state := share.State{Instance: a.Editor.Drawing(), Drawn: true, Algorithm: a.Solver.Algorithm, Step: a.Player.Step(), Reductions: a.Reducer.Chain()}
	view := &state.View
	view.Camera = a.Editor.Canvas.Framing()
	for _, t := range a.Editor.Selection.Order {
		view.Selected = append(view.Selected, thing.Mark(t, 0))
	}
	if a.Shell.Tab == shell.RunTab {
		view.Mode = share.Watching
	}
	a.Reducer.Capture(view)
	a.Explorer.Capture(view)
	a.Prover.Capture(view)
	return state
}

// Show gives each feature its part of a state.
func (a *App) Show(state share.State, history *edit.History) {
	sh, view := a.Shell, state.View
	sh.Notices.CancelWork()
	sh.Notices.Outdate()
	sh.Dialog, sh.Draft = shell.NoDialog, shell.Draft{}
	if sh.Tab != shell.DataTab && (sh.Tab != shell.RunTab || len(a.Lesson.Slides) > 0) {
		sh.Tab = shell.EditTab
	}
	a.Editor.Open(history, view)
	a.Sheet.Open()
	a.Planner.Open()
	a.Solver.Open(state.Algorithm)
	a.Player.Open(state.Step)
	a.Reducer.Open(state.Reductions, view.Mode)
	if view.Mode == share.Watching {
		sh.Tab = shell.RunTab
	}
	a.Explorer.Restore(view)
	a.Prover.Restore(view)
	sh.Changed()
}

// edited saves an edit. One on a slide is an experiment, and no reason to store a link or an example.
func (a *App) edited() {
	if a.Lesson.Number > 0 {
		a.Library.SaveIfStored()
	} else {
		a.Library.SaveSoon()
	}
}

func (a *App) problemChanged(renumbered bool) {
	a.Shell.Notices.Outdate()
	a.Player.Reset(renumbered)
	a.Explorer.Reset()
}
