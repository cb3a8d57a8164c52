// Package library opens drawings and keeps them saved in the browser. Whatever is opened,
// from a link, a file or the gallery, becomes a drawing of its own: nothing stored is overwritten.
package library

import (
	"time"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/web/internal/demo"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/notice"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/store"
)

// openKey names, in the tab's own storage, the drawing that the tab shows.
const openKey = "wellspring.open"

// Page is all that a link or a stored drawing holds.
type Page interface {
	State() share.State
	Open(share.State, *edit.History)
}

// Editor has the drawing that is open.
type Editor interface {
	History() *edit.History
	Title() string
	SetField(f *edit.Field, indexes []int, text string)
}

// Library is the stored drawings, and where the one that is open came from.
type Library struct {
	Entries  []store.Entry // while the list is shown
	Deleting string        // the id whose deletion awaits a second click
	Lesson   string        // of the example that is open

	ref      store.Ref
	dirty    bool // there are changes to save
	autosave shell.Debounce
	link     string // the fragment of the last link that was opened
	placing  bool   // a blank drawing stands in for a link's, whose nodes are being placed

	shell    *shell.Shell
	store    *store.Store
	perTab   store.Backend
	page     Page
	editor   Editor
	saveFile func()
}

// Init keeps drawings in a store, and which of them this tab shows in perTab. It offers saveFile when the store is full.
func (l *Library) Init(sh *shell.Shell, stored *store.Store, perTab store.Backend, page Page, editor Editor, saveFile func()) {
	*l = Library{shell: sh, store: stored, perTab: perTab, page: page, editor: editor, saveFile: saveFile}
}

// OpenID is the id of the stored drawing that is open, if it is stored.
func (l *Library) OpenID() string { return l.ref.ID }

// AtRisk reports whether closing the page would lose a drawing.
func (l *Library) AtRisk() bool { return l.store.AtRisk() }

// Saved reports whether the drawing is stored as it stands.
func (l *Library) Saved() bool { return l.ref.ID != "" && !l.dirty && !l.AtRisk() }

// SaveSoon has the drawing saved at the next pause in the editing.
func (l *Library) SaveSoon() {
	if !l.shell.Env.Embedded {
		l.dirty = true
		l.autosave.Trigger(l.shell.Host, 300*time.Millisecond, l.Save)
	}
}

// SaveIfStored is SaveSoon for a change that is no reason to store an example or a link.
func (l *Library) SaveIfStored() {
	if l.ref.ID != "" {
		l.SaveSoon()
	}
}

// Save stores any changes at once.
func (l *Library) Save() {
	const refused = "The browser would not store this drawing, so it lasts only while this page is open."
	if !l.dirty {
		return
	}
	l.dirty = false
	l.shell.Changed()
	if l.store.Changed(l.ref) {
		l.shell.Notices.Tell("This drawing was also changed in another tab.", "Both versions are kept: this one is now a drawing of its own.")
	}
	state, wasAtRisk := l.page.State(), l.AtRisk()
	state.Step = demo.LastStep
	ref, err := l.store.Save(l.ref, state, l.shell.Host.Now())
	l.ref = ref
	switch {
	case err == nil:
		l.shell.Notices.Dismiss(refused)
		l.remember()
		l.shell.Host.SetFragment("")
	case !wasAtRisk:
		l.shell.Notices.Post(notice.Notice{Text: refused, Details: []string{err.Error()}, Trouble: true, Offer: "Save as a file", Accept: l.saveFile})
	}
}

// remember has a reload open the same drawing. If the browser refuses, it opens the newest.
func (l *Library) remember() { _ = l.perTab.Set(openKey, l.ref.ID) }

// open replaces the drawing, having saved the one before.
func (l *Library) open(state share.State, ref store.Ref) {
	l.reopen(state, ref, edit.NewHistory(state.Instance))
}

func (l *Library) reopen(state share.State, ref store.Ref, history *edit.History) {
	l.Save()
	l.ref, l.Lesson, l.placing = ref, "", false
	l.page.Open(state, history)
}

// Bookmark returns the action that comes back to the drawing and its history, and whether the drawing is stored.
func (l *Library) Bookmark() (back func(), stored bool) {
	l.Save()
	state, ref, history := l.page.State(), l.ref, l.editor.History()
	return func() {
		l.reopen(state, ref, history)
		l.SaveIfStored() // so that this is what a reload opens
	}, ref.ID != ""
}

// resume opens the drawing that this tab showed, or else the newest, or else the first example.
func (l *Library) resume() {
	var ids []string
	id, _ := l.perTab.Get(openKey)
	if _, stored := l.store.Raw(id); stored {
		ids = append(ids, id)
	}
	for _, e := range l.store.List() {
		ids = append(ids, e.ID)
	}
	for _, id := range ids {
		loaded := l.load(id)
		if loaded {
			return
		}
	}
	l.openDemo(demo.All()[0])
}

func (l *Library) load(id string) bool {
	l.Save()
	state, ref, err := l.store.Load(id)
	if err != nil {
		l.shell.Notices.Warn("A stored drawing could not be opened. It is left as it is, under “My drawings”.", err.Error())
		return false
	}
	l.open(state, ref)
	l.remember()
	return true
}

// OpenStored opens a stored drawing.
func (l *Library) OpenStored(id string) {
	l.shell.CloseDialog()
	loaded := l.load(id)
	if loaded {
		l.shell.Host.SetFragment("")
	}
}

// OpenNew opens a drawing that is not stored yet, under any reductions.
func (l *Library) OpenNew(in *model.Instance, chain ...share.Reduction) {
	l.open(share.State{Instance: in, Step: demo.LastStep, Reductions: chain}, store.Ref{})
	l.shell.Host.SetFragment("")
}

// CopyDrawing goes on with a copy of the drawing.
func (l *Library) CopyDrawing() {
	state := l.page.State()
	state.Instance = edit.With(state.Instance, func(in *model.Instance) { in.Name = l.editor.Title() + " (copy)" })
	l.open(state, store.Ref{})
	l.shell.Host.SetFragment("")
	l.SaveSoon()
}

// ForgetLesson takes down the lesson, which no longer fits what is shown.
func (l *Library) ForgetLesson() { l.Lesson = "" }

// ShowDrawings opens the list of stored drawings, or brings it up to date.
func (l *Library) ShowDrawings() {
	l.shell.Opens(shell.DrawingsDialog)()
	l.Save()
	l.Entries, l.Deleting = l.store.List(), ""
}

// DeleteStored deletes a stored drawing when it is called for the second time in a row.
func (l *Library) DeleteStored(id string) {
	if l.Deleting != id {
		l.Deleting = id
		return
	}
	l.store.Delete(id)
	if l.ref.ID == id {
		l.ref = store.Ref{}
	}
	l.ShowDrawings()
}

// RescueStored downloads a stored drawing's entry as it is, for one that cannot be opened.
func (l *Library) RescueStored(id string) {
	raw, _ := l.store.Raw(id)
	l.shell.Host.Download("wellspring-"+id+".txt", "text/plain", []byte(raw))
}
