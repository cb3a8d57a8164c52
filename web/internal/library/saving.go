package library

import (
	"time"

	"wellspring/core/format"
	"wellspring/internal/codec/share"
	"wellspring/web/internal/notice"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/store"
	"wellspring/web/internal/thing"
)

// saving is the state of the library's autosave.
type saving struct {
	dirty    bool // there are changes to save
	autosave shell.Debounce
	warned   map[string]string // the names of the refused drawings that have had their notice, by id
	retrying bool
	asked    bool // the browser has been asked to keep the storage
}

// AtRisk reports whether closing the page would lose a drawing.
func (l *Library) AtRisk() bool { return l.store.AtRisk() }

// Saved reports whether the open drawing is stored as it stands.
func (l *Library) Saved() bool { return l.stored() && !l.dirty && l.store.Safe(l.ref.ID) }

// Refused reports whether the browser has refused the open drawing.
func (l *Library) Refused() bool {
	e, _ := l.store.Entry(l.ref.ID)
	return e.Refusal != nil
}

func (l *Library) stored() bool { return l.store.Has(l.ref.ID) }

// SaveSoon has the drawing saved at the next pause in the editing.
func (l *Library) SaveSoon() {
	if !l.shell.Env.Embedded {
		l.dirty = true
		l.autosave.Trigger(l.shell.Host, 300*time.Millisecond, l.Save)
	}
}

// SaveIfStored is SaveSoon for a change that is no reason to store an example or a link.
func (l *Library) SaveIfStored() {
	if l.stored() {
		l.SaveSoon()
	}
}

// Save stores any changes at once.
func (l *Library) Save() {
	if !l.dirty {
		return
	}
	l.dirty = false
	l.shell.Changed()
	state, _ := l.page.Document()
	state.Step, state.View, state.Slide = share.LastStep, share.View{}, 0
	l.store.Save(l.ref, state, l.shell.Host.Now())
	l.remember()
	l.shell.Host.SetFragment("")
	if !l.asked {
		l.asked = true
		l.shell.Host.AskToKeepStorage()
	}
}

// remember has a reload open the same drawing. If the browser refuses, it opens the newest.
func (l *Library) remember() { _ = l.perTab.Set(openKey, l.ref.ID) }

// copied says that a drawing has become a copy, because another tab has changed it too.
func (l *Library) copied(ref *store.Ref, oldName, name string) {
	l.shell.Notices.Post(notice.Notice{
		Text:    "This drawing was also changed in another tab.",
		Details: []string{"Both versions are kept: the one from this tab is now “" + thing.Title(name) + "”."},
		OfPage:  ref != l.ref,
	})
	if ref == l.ref {
		l.remember()
		if name != oldName && l.editor.History().Now().Name == oldName {
			l.editor.SetName(name)
		}
	}
}

// settled keeps one notice for each drawing that the browser has refused, and tries those again from
// time to time, since room may be made anywhere.
func (l *Library) settled() {
	l.shell.Changed()
	refused := l.store.Refused()
	for id := range l.warned {
		if l.store.Safe(id) || !l.store.Has(id) {
			l.shell.Notices.Dismiss(id)
			delete(l.warned, id)
		}
	}
	for _, e := range refused {
		if before, warned := l.warned[e.ID]; !warned || before != e.Name && l.shell.Notices.Shows(e.ID) {
			l.warned[e.ID] = e.Name
			l.warn(e)
		}
	}
	if len(refused) > 0 && !l.retrying {
		l.retrying = true
		l.shell.Host.After(5*time.Second, func() {
			l.retrying = false
			l.store.Retry()
		})
	}
}

func (l *Library) warn(e store.Entry) {
	details := []string{e.Refusal.Error()}
	if _, deleted := l.store.List(); len(deleted) > 0 {
		details = append(details, "Emptying “Recently deleted”, under My drawings, makes room.")
	}
	l.shell.Notices.Post(notice.Notice{
		Key: e.ID, Text: "The browser would not store “" + thing.Title(e.Name) + "”, so it lasts only while this page is open.",
		Details: details, Trouble: true, OfPage: true, Offers: []notice.Offer{{Label: "Save as a file", Accept: func() { l.saveAsFile(e.ID) }}},
	})
}

// saveAsFile downloads a stored drawing as JSON, whether it is open or not.
func (l *Library) saveAsFile(id string) {
	l.Save()
	state, _, err := l.store.Load(id)
	if err != nil {
		l.DownloadStored(id)
		return
	}
	l.export(state, format.JSON)
}
