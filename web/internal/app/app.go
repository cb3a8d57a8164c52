// Package app joins the features of the page. Each feature is a package that
// owns its state and its actions, and knows the others only by the interfaces
// that it declares. Only what concerns several of them at once is here.
//
// Data flows one way. An event calls an action, which changes the state. Sync
// then asks the worker for whatever the new state needs, and the views and the
// canvases are drawn from the state. All of it happens on one goroutine.
package app

import (
	"wellspring/core/model"
	"wellspring/internal/reduction/sketch"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/explore"
	"wellspring/web/internal/job"
	"wellspring/web/internal/lesson"
	"wellspring/web/internal/library"
	"wellspring/web/internal/planning"
	"wellspring/web/internal/player"
	"wellspring/web/internal/proving"
	"wellspring/web/internal/reduce"
	"wellspring/web/internal/sharing"
	"wellspring/web/internal/sheet"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/sketching"
	"wellspring/web/internal/solving"
	"wellspring/web/internal/store"
	"wellspring/web/internal/why"
	"wellspring/web/internal/whynot"
	"wellspring/web/internal/worsen"
)

// App is the page without the browser. Views read the features' fields; only their methods change them.
type App struct {
	Shell    *shell.Shell
	Library  library.Library
	Gallery  library.Gallery
	Editor   editor.Editor
	Sheet    sheet.Sheet
	Planner  planning.Planner
	Solver   solving.Solver
	Explorer explore.Explorer
	Player   player.Player
	Why      why.Inquiry
	WhyNot   whynot.Contrast
	Prover   proving.Prover
	Reducer  reduce.Reducer
	Sketcher sketching.Sketcher
	Boards   [sketch.Parts]editor.Editor // on which the sketcher's gadget is drawn
	Climb    worsen.Climb
	Lesson   lesson.Lesson
	Sharer   sharing.Sharer
}

// New returns an app with an empty drawing; see Library.Begin. Drawings are
// kept in stored, and which of them this tab shows in perTab.
func New(host shell.Host, env shell.Environment, stored *store.Store, perTab store.Backend) *App {
	a := &App{Shell: shell.New(host, env, stored)}
	sh, canvas := a.Shell, &a.Editor.Canvas
	listeners := editor.Listeners{Edited: a.edited, ProblemChanged: a.problemChanged}
	a.Library.Init(sh, stored, perTab, a, &a.Editor, a.Sharer.ExportDocument)
	a.Gallery.Init(&a.Library)
	a.Editor.Init(sh, &a.Player, &a.Explorer, &a.Prover.Reader, listeners, &a.Player, &a.Why, &a.WhyNot, &a.Reducer.Pane, &a.Prover, &a.Planner, a)
	a.Sheet.Init(sh, &a.Editor, canvas.Fit)
	a.Solver.Init(sh, &a.Player, a.Library.SaveIfStored)
	a.Planner.Init(sh, &a.Editor)
	a.Explorer.Init(sh, &a.Editor)
	a.Player.Init(sh, &a.Editor, &a.Solver, &a.Explorer)
	a.Why.Init(sh, &a.Editor)
	a.WhyNot.Init(sh, &a.Editor)
	a.Prover.Init(sh, &a.Solver)
	a.Reducer.Init(sh, &a.Editor, canvas, &a.Player, &a.Why, &a.Library)
	a.Lesson.Init(sh, a, &a.Editor, a.Library.SaveSoon)
	a.Sharer.Init(sh, a, canvas, &a.Reducer.Pane)
	a.Climb.Init(sh, a.Library.OpenState)
	var boards [sketch.Parts]sketching.Board
	for part := range sketch.Parts {
		a.Boards[part].InitBoard(sh, sketching.CanvasIDs[part], sketching.Layer{Sketcher: &a.Sketcher, Of: part})
		boards[part] = &a.Boards[part]
	}
	a.Sketcher.Init(sh, &a.Reducer, boards)
	a.linkCameras()
	a.watchWorker()
	return a
}

// Sync ends an event: it starts the work that the state calls for, and returns what to draw again.
// Each feature comes after those whose state it reads, so one pass is enough.
func (a *App) Sync() shell.Stale {
	if a.Shell.Stale.View {
		// The library may replace the drawing, which all the others read.
		a.Library.Sync()
		// The solver makes a run of the drawing, the player picks a step of that run, and the question why is about that step.
		a.Solver.Sync(a.Editor.Problem(), a.Library.Placing())
		a.Player.Sync()
		a.Why.Sync(&a.Player.Sight, a.Solver.Answer.Answered)
		// These wait for the solver, and the reducer also maps the player's step. They are slow, so the worker hears of them after the step.
		a.Solver.SyncComparisons(a.Editor.Problem(), a.Explorer.ByHand())
		a.WhyNot.Sync(&a.Solver.Answer, a.Solver.Final() && a.Player.Finished())
		a.Prover.Sync(a.Editor.Problem(), a.Player.Sight.Busy())
		a.Planner.Sync(&a.Solver.Answer, a.Solver.Final(), a.Player.Sight.Busy() || a.Prover.Proof.Busy())
		a.Sketcher.Sync()
		a.Reducer.Sync(a.Solver.Busy())
		a.Climb.Sync(a.Editor.Problem())
		// These read nothing but the drawing and the shell.
		a.Sheet.Sync()
		a.Gallery.Sync()
		a.Shell.Host.SetHead(a.Editor.Title()+" · Wellspring", a.Shell.Dark())
	}
	stale := a.Shell.Stale
	a.Shell.Stale = shell.Stale{}
	return stale
}

// Tick advances the animations to the present, and reports whether they go on.
func (a *App) Tick() bool {
	playing, building := a.Player.Tick(), a.Reducer.Pane.Tick()
	return playing || building
}

// NewDrawing opens an empty drawing, ready to be drawn on.
func (a *App) NewDrawing() {
	a.Library.OpenNew(model.New())
	a.Shell.Tab = shell.EditTab
	a.Editor.Canvas.Focus()
}

// ChooseTab brings up a tab that a person chose. Exploring starts from a still picture with nothing selected.
func (a *App) ChooseTab(tab shell.Tab) {
	a.Shell.ShowTab(tab)
	if tab == shell.ExploreTab {
		a.Editor.Canvas.SetTool(editor.SelectTool)
		a.Editor.Deselect()
		a.Player.Pause()
	}
}

// WhatIf has clicks knock things out.
func (a *App) WhatIf() {
	a.ChooseTab(shell.ExploreTab)
	a.Explorer.SetByHand(false)
}

// ShowProof opens the proof over a still picture of the answer, with nothing selected.
func (a *App) ShowProof() {
	a.Editor.Canvas.SetTool(editor.SelectTool)
	a.Editor.Deselect()
	a.Player.Reset(false)
	a.Prover.Open()
}

// Watch plays an algorithm's run from its start.
func (a *App) Watch(algorithm string) {
	a.Solver.SetAlgorithm(algorithm)
	a.Editor.Deselect()
	a.Player.PlayFromStart()
}

// Question is what the timeline asks, in place of the first step's sentence, while an example waits to be played.
func (a *App) Question() string {
	if example := a.Library.Example; example != nil && a.atRest() && !a.Player.AtLastStep() {
		return example.Question
	}
	return ""
}

// SlideAlone reports whether a presented slide has no use for the timeline.
func (a *App) SlideAlone() bool { return a.Shell.Viewing() && a.Lesson.Number > 0 && a.atRest() }

// atRest reports whether nobody is following the run or asking about it.
func (a *App) atRest() bool {
	return (a.Shell.Tab == shell.EditTab || a.Shell.Tab == shell.ReduceTab) && a.Why.Reason.Value == nil && !a.Player.Playing && (a.Player.Step() == 0 || a.Player.AtLastStep())
}

// Decorate leaves the root out where the sentence that introduces it is not shown.
func (a *App) Decorate(in *scene.Input) {
	in.Rootless = a.Question() != "" || a.SlideAlone() || a.Reducer.Classic() || a.Planner.Marking()
}

// Receive takes a message from the worker.
func (a *App) Receive(m job.Message) {
	heard := a.Shell.Jobs.Receive(m)
	if heard {
		a.Shell.Changed()
	}
}

// WorkerDied replaces the worker, and with it the run that it kept.
func (a *App) WorkerDied() {
	a.Shell.Jobs.Died()
	a.Shell.Notices.Warn("The solver stopped unexpectedly and has been restarted. Your drawing is intact.")
	a.Solver.RunLost()
}

func (a *App) watchWorker() {
	a.Shell.Host.After(job.CheckEvery, func() {
		alive := a.Shell.Jobs.Responds()
		if !alive {
			a.WorkerDied()
		}
		a.watchWorker()
	})
}
