// Package library opens drawings and keeps them saved in the browser. Whatever is opened,
// from a link, a file or the gallery, becomes a drawing of its own: nothing stored is overwritten.
package library

import (
	"wellspring/core/format"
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
	Document() (share.State, *edit.History)
	Open(share.State, *edit.History)
}

// Editor has the drawing that is open.
type Editor interface {
	History() *edit.History
	Title() string
	SetName(name string)
	SetField(f *edit.Field, indexes []int, text string)
}

// Library is the stored drawings, and where the one that is open came from.
type Library struct {
	Shelf   Shelf
	Example *demo.Demo // the one that is open, if any

	saving
	ref     *store.Ref
	link    string // the fragment of the last link that was opened
	placing bool   // a blank drawing stands in for a link's, whose nodes are being placed

	shell  *shell.Shell
	store  *store.Store
	perTab store.Backend
	page   Page
	editor Editor
	export func(share.State, format.Format)
}

// Init keeps drawings in a store, and which of them this tab shows in perTab. It offers to export a
// drawing that the browser refuses.
func (l *Library) Init(sh *shell.Shell, stored *store.Store, perTab store.Backend, page Page, editor Editor, export func(share.State, format.Format)) {
	*l = Library{ref: new(store.Ref), shell: sh, store: stored, perTab: perTab, page: page, editor: editor, export: export}
	l.warned = map[string]string{}
	stored.Settled, stored.Copied = l.settled, l.copied
}

// OpenID is the id of the stored drawing that is open, if it is stored.
func (l *Library) OpenID() string { return l.ref.ID }

// open replaces the drawing, having saved the one before.
func (l *Library) open(state share.State, ref *store.Ref) {
	l.reopen(state, ref, edit.NewHistory(state.Instance))
}

func (l *Library) reopen(state share.State, ref *store.Ref, history *edit.History) {
	l.Save()
	l.ref, l.Example, l.placing = ref, nil, false
	l.page.Open(state, history)
}

// Bookmark returns the action that comes back to the drawing and its history, and whether the drawing is stored.
func (l *Library) Bookmark() (back func(), stored bool) {
	l.Save()
	ref, presenting := l.ref, l.shell.Presenting
	state, history := l.page.Document()
	return func() {
		l.reopen(state, ref, history)
		l.shell.SetPresenting(presenting)
		l.SaveIfStored() // so that this is what a reload opens
	}, ref.ID != ""
}

// resume opens the drawing that this tab showed, or else the newest, or else the first example.
func (l *Library) resume() {
	var ids []string
	id, _ := l.perTab.Get(openKey)
	if l.store.Has(id) {
		ids = append(ids, id)
	}
	kept, _ := l.store.List()
	for _, e := range kept {
		ids = append(ids, e.ID)
	}
	for _, id := range ids {
		loaded := l.load(id)
		if loaded {
			return
		}
	}
	l.openDemo(demo.FirstVisit())
}

func (l *Library) load(id string) bool {
	l.Save()
	state, ref, err := l.store.Load(id)
	if err != nil {
		l.shell.Notices.Post(notice.Notice{
			Text: "A stored drawing could not be opened. It is left as it is, under “My drawings”.", Details: []string{err.Error()}, Trouble: true, OfPage: true,
		})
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
	l.OpenState(share.State{Instance: in, Step: share.LastStep, Reductions: chain})
}

// OpenState is OpenNew for a whole document.
func (l *Library) OpenState(state share.State) {
	l.open(state, new(store.Ref))
	l.shell.Host.SetFragment("")
}

// CopyDrawing goes on with a copy of the drawing.
func (l *Library) CopyDrawing() {
	state, _ := l.page.Document()
	state.Slide = 0
	state.Instance = edit.With(state.Instance, func(in *model.Instance) { in.Name = l.editor.Title() + " (copy)" })
	l.OpenState(state)
	l.SaveSoon()
}

// ForgetExample takes down the example's note, which no longer fits what is shown.
func (l *Library) ForgetExample() { l.Example = nil }
