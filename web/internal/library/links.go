package library

import (
	"errors"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/web/internal/demo"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/notice"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/store"
)

// Begin reads the store and opens what the page starts with: one's own drawing, and over it any link
// that the address has by then. It then calls opened.
func (l *Library) Begin(fragment func() string, opened func()) {
	if l.shell.Env.Embedded {
		l.OpenLink(fragment())
		opened()
		return
	}
	l.store.Refresh(func() {
		l.store.Erase(l.shell.Host.Now().AddDate(0, 0, -store.KeptDays))
		l.resume()
		l.OpenLink(fragment())
		opened()
	})
}

// Navigate follows the browser to a fragment. Back from a link, that is none, and one's own drawing returns.
func (l *Library) Navigate(fragment string) {
	if fragment == "" && l.ref.ID == "" && !l.shell.Env.Embedded {
		l.resume()
	}
	l.OpenLink(fragment)
}

// OpenLink opens the link with a fragment, as a drawing that is stored only once it is edited.
func (l *Library) OpenLink(fragment string) {
	l.link = strings.TrimPrefix(fragment, "#")
	if l.link == "" {
		return
	}
	l.openLink(fragment, share.DecodeUnlessItSwells)
}

func (l *Library) openLink(fragment string, decode func(string) (share.State, error)) {
	state, err := decode(fragment)
	if errors.Is(err, share.ErrSwells) {
		l.shell.Notices.Post(notice.Notice{
			Text:    "This link was not opened, because it is too large: it unpacks to megabytes of edges or text.",
			Details: []string{"Opening it may keep this tab busy for a while. Your own drawings are untouched."},
			Trouble: true, Offers: []notice.Offer{{Label: "Open it anyway", Accept: func() { l.openLink(fragment, share.Decode) }}},
		})
		return
	}
	if err != nil {
		l.shell.Notices.Warn("This link could not be opened. Your own drawings are untouched.", err.Error())
		return
	}
	l.Save() // which empties the address
	l.shell.Host.SetFragment(fragment[strings.IndexByte(fragment, '#')+1:])
	if state.Drawn && edit.Placed(state.Instance) {
		l.open(state, new(store.Ref))
		l.Example = demo.Of(state.Instance)
		return
	}
	l.open(share.State{Instance: model.New(), Step: share.LastStep}, new(store.Ref))
	l.placing = true
	notice.Work(l.shell.Notices, "Opening the link", job.Place, l.shell.Jobs.Pack(state.Instance), struct{}{}, func(d job.Drawing) {
		state.Instance = d.Instance.Value
		l.open(state, new(store.Ref))
	})
}

// Placing reports whether a blank drawing stands in for a link's, whose nodes are being placed.
func (l *Library) Placing() bool { return l.placing }

// Sync leaves no blank drawing behind a link whose opening failed or was given up.
func (l *Library) Sync() {
	if !l.placing || l.shell.Notices.Working() {
		return
	}
	l.placing = false
	if history := l.editor.History(); !history.CanUndo() && !history.CanRedo() && !l.shell.Env.Embedded {
		l.shell.Host.SetFragment("")
		l.resume()
	}
}

// EditorLink returns the link that opens an embedded player's drawing in the editor.
func (l *Library) EditorLink() string { return l.shell.Host.Address() + "#" + l.link }

// OpenDemo opens a demo as its link would, and puts that link in the address.
func (l *Library) OpenDemo(d demo.Demo) {
	l.openDemo(d)
	l.shell.Host.SetFragment(share.Encode(d.State))
}

func (l *Library) openDemo(d demo.Demo) {
	l.shell.Tab = shell.EditTab
	l.open(d.State, new(store.Ref))
	l.Example = &d
}
