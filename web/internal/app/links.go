package app

import (
	"html"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/web/internal/job"
	"wellspring/web/internal/store"
)

// Sharing is the links to the drawing, as it was when the share dialog opened.
type Sharing struct {
	Link, Embed string
	Copied      string // whichever of the two is on the clipboard
	Refused     bool   // the browser gave no access to the clipboard

	opened  string          // the fragment of the last link that was opened
	standIn *model.Instance // the blank drawing that is shown while its nodes are placed
}

// Navigate follows the browser to a fragment. Back from a link, that is none, and one's own drawing returns.
func (a *App) Navigate(fragment string) {
	if fragment == "" && a.Library.ref.ID == "" && !a.Env.Embedded {
		a.resume()
	}
	a.OpenLink(fragment)
}

// settleLink leaves no blank drawing behind a link whose opening was given up.
func (a *App) settleLink() {
	if a.Drawing() == a.Sharing.standIn && !a.awaitsLink() && !a.CanRedo() && !a.Env.Embedded {
		a.host.SetFragment("")
		a.resume()
	}
}

// OpenLink opens the link with a fragment, as a drawing that is stored only once it is edited.
func (a *App) OpenLink(fragment string) {
	if a.Sharing.opened = strings.TrimPrefix(fragment, "#"); a.Sharing.opened == "" {
		return
	}
	state, err := share.Decode(fragment)
	if err != nil {
		a.warn("This link could not be opened. Your own drawings are untouched.", err.Error())
		return
	}
	a.Save() // which empties the address
	a.host.SetFragment(fragment[strings.IndexByte(fragment, '#')+1:])
	if state.Drawn && !slices.ContainsFunc(state.Instance.Nodes, unplaced) {
		a.open(state, store.Ref{})
		a.Lesson = lessonOf(state.Instance)
		return
	}
	a.Sharing.standIn = model.New()
	a.open(share.State{Instance: a.Sharing.standIn, Step: end}, store.Ref{})
	work(a, openingLink, job.Place, a.jobs.Pack(state.Instance), struct{}{}, func(d job.Drawing) {
		state.Instance = d.Instance.Value
		a.open(state, store.Ref{})
	})
}

const openingLink = "Opening the link"

// awaitsLink reports whether a blank drawing stands in for a link's, whose nodes are being placed.
func (a *App) awaitsLink() bool { return a.Work.Busy() && a.Work.Doing == openingLink }

func unplaced(n model.Node) bool { return !n.Placed }

// EditorLink returns the link that opens an embedded player's drawing in the editor.
func (a *App) EditorLink() string { return a.host.Address() + "#" + a.Sharing.opened }

// Share copies the link, and shows it with the code that embeds the player.
func (a *App) Share() {
	link := a.host.Address() + "#" + share.Encode(a.state())
	embed := strings.Replace(link, "#", "?embed#", 1)
	s := &a.Sharing
	s.Link, s.Copied, s.Refused = link, "", false
	s.Embed = `<iframe src="` + html.EscapeString(embed) + `" title="` + html.EscapeString(a.Title()) +
		`" width="800" height="520" style="border:0;max-width:100%"></iframe>`
	a.Dialog = ShareDialog
	a.CopyShared(link)
}

// CopyShared puts one of the links on the clipboard.
func (a *App) CopyShared(text string) {
	a.host.Copy(text, func(ok bool) {
		a.Sharing.Copied, a.Sharing.Refused = "", !ok
		if ok {
			a.Sharing.Copied = text
		}
	})
}
