package app

import (
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/solver/engine"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/store"
)

// openKey names, in the tab's own storage, the drawing that the tab shows.
const openKey = "wellspring.open"

// Library keeps the drawing saved in the browser. Whatever is opened, from a
// link, a file or the gallery, becomes a drawing of its own: nothing stored is overwritten.
type Library struct {
	Entries  []store.Entry // while the list is shown
	Deleting string        // the id whose deletion awaits a second click

	store   *store.Store
	perTab  store.Backend
	ref     store.Ref
	dirty   bool // there are changes to save
	editing lull
}

// OpenID is the id of the stored drawing that is open, if it is stored.
func (l *Library) OpenID() string { return l.ref.ID }

// AtRisk reports whether closing the page would lose a drawing.
func (l *Library) AtRisk() bool { return l.store.AtRisk() }

// Saved reports whether the drawing is stored as it stands.
func (l *Library) Saved() bool { return l.ref.ID != "" && !l.dirty && !l.AtRisk() }

// touch has the drawing saved once it has rested.
func (l *Library) touch(a *App) {
	const rest = 300 * time.Millisecond
	if a.Env.Embedded {
		return
	}
	l.dirty = true
	l.editing.await(a.host, rest, a.Save)
}

// Save stores any changes now.
func (a *App) Save() {
	const refused = "The browser would not store this drawing, so it lasts only while this page is open."
	l := &a.Library
	if !l.dirty {
		return
	}
	l.dirty = false
	a.Changed()
	if l.store.Changed(l.ref) {
		a.notify(Notice{Text: "This drawing was also changed in another tab.", Details: []string{"Both versions are kept: this one is now a drawing of its own."}})
	}
	state := a.state()
	state.Step = end
	wasAtRisk := l.AtRisk()
	ref, err := l.store.Save(l.ref, state, a.host.Now())
	l.ref = ref
	if err != nil {
		if !wasAtRisk {
			a.notify(Notice{Text: refused, Details: []string{err.Error()}, Trouble: true, Offer: "Save as a file", Accept: a.SaveFile})
		}
		return
	}
	a.Dismiss(refused)
	_ = l.perTab.Set(openKey, ref.ID) // without it, a reload opens the newest drawing
	a.host.SetFragment("")
}

// state is what a link or a stored drawing holds.
func (a *App) state() share.State {
	state := share.State{Instance: a.Drawing(), Drawn: true, Algorithm: a.Solver.Algorithm, Step: end, Reductions: a.reductionChain()}
	if step, steps := a.Position(); step < steps-1 {
		state.Step = step
	}
	return state
}

// open replaces the drawing, having saved the one before.
func (a *App) open(state share.State, ref store.Ref) {
	a.Save()
	a.CancelWork()
	a.Notices = slices.DeleteFunc(a.Notices, func(n Notice) bool { return n.ofDrawing })
	a.history, a.problem = edit.NewHistory(state.Instance), state.Instance
	a.Library.ref = ref
	a.Solver.Algorithm, a.Solver.Answer = engine.Auto, job.Answer{}
	if state.Algorithm != "" {
		a.Solver.Algorithm = state.Algorithm
	}
	a.Solver.solved, a.Solver.timeLimit = nil, 0
	drop(a, &a.Player.Sight)
	a.Player = Player{Step: max(end, state.Step), Speed: a.Player.Speed}
	a.Selection.clear()
	a.pointing.forget()
	a.Explore.reset(state.Instance)
	a.Data.rows, a.Data.Page = nil, 0
	a.Dialog, a.Draft, a.Renaming, a.Lesson, a.Tool = NoDialog, Draft{}, false, "", SelectTool
	if a.Tab == ExploreTab || a.Tab == ReduceTab {
		a.Tab = EditTab
	}
	a.Fit()
	a.openReduction(state.Reductions)
	a.Changed()
}

// Begin opens what the page starts with: the link in its address, the drawing
// that this tab showed, the newest drawing, or the first example.
func (a *App) Begin(fragment string) {
	if !a.Env.Embedded {
		a.resume()
	}
	a.OpenLink(fragment)
}

func (a *App) resume() {
	l := &a.Library
	if id, found := l.perTab.Get(openKey); found {
		if _, stored := l.store.Raw(id); stored && a.load(id) {
			return
		}
	}
	for _, e := range l.store.List() {
		if a.load(e.ID) {
			return
		}
	}
	a.openDemo(Demos()[0])
}

func (a *App) load(id string) bool {
	a.Save()
	state, ref, err := a.Library.store.Load(id)
	if err != nil {
		a.warn("A stored drawing could not be opened. It is left as it is, under “My drawings”.", err.Error())
		return false
	}
	a.open(state, ref)
	_ = a.Library.perTab.Set(openKey, id) // without it, a reload opens the newest drawing
	return true
}

// OpenStored opens a stored drawing.
func (a *App) OpenStored(id string) {
	a.CloseDialog()
	if a.load(id) {
		a.host.SetFragment("")
	}
}

// openNew opens a drawing that is not stored yet.
func (a *App) openNew(state share.State) {
	a.open(state, store.Ref{})
	a.host.SetFragment("")
}

// NewDrawing opens an empty drawing.
func (a *App) NewDrawing() {
	a.openNew(share.State{Instance: model.New(), Step: end})
	a.Tab = EditTab
	a.FocusDrawing()
}

// CopyDrawing goes on with a copy of the drawing.
func (a *App) CopyDrawing() {
	state := a.state()
	state.Instance = edit.With(state.Instance, func(in *model.Instance) { in.Name = a.Title() + " (copy)" })
	a.openNew(state)
	a.Library.touch(a)
}

func (a *App) listDrawings() {
	a.Save()
	a.Library.Entries, a.Library.Deleting = a.Library.store.List(), ""
}

// DeleteStored deletes a stored drawing when it is called for the second time in a row.
func (a *App) DeleteStored(id string) {
	l := &a.Library
	if l.Deleting != id {
		l.Deleting = id
		return
	}
	l.store.Delete(id)
	if l.ref.ID == id {
		l.ref = store.Ref{}
	}
	a.listDrawings()
}

// RescueStored downloads a stored drawing's entry as it is, for one that cannot be opened.
func (a *App) RescueStored(id string) {
	raw, _ := a.Library.store.Raw(id)
	a.host.Download("wellspring-"+id+".txt", "text/plain", []byte(raw))
}
