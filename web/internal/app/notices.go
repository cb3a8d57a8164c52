package app

import (
	"slices"
	"time"
)

// Notice is a message over the canvas. One of trouble, or with details or an offer, stays until it is dismissed.
type Notice struct {
	Text    string
	Details []string
	Folded  []string // details that show on request
	Trouble bool
	Offer   string // the label of a button that runs Accept
	Accept  func()

	ofDrawing bool // it goes when another drawing opens
}

func (a *App) notify(n Notice) {
	const most, shownFor = 3, 4 * time.Second
	a.Dismiss(n.Text)
	a.Notices = append(a.Notices[max(0, len(a.Notices)-most+1):], n)
	a.Changed()
	if !n.Trouble && n.Offer == "" && len(n.Details) == 0 {
		a.host.After(shownFor, func() { a.Dismiss(n.Text) })
	}
}

func (a *App) tell(text string) { a.notify(Notice{Text: text}) }

func (a *App) warn(text string, details ...string) {
	a.notify(Notice{Text: text, Details: details, Trouble: true})
}

// Dismiss removes the notice with a text.
func (a *App) Dismiss(text string) {
	a.Notices = slices.DeleteFunc(a.Notices, func(n Notice) bool { return n.Text == text })
	a.Changed()
}

// Fault reports a panic that the host caught in an event.
func (a *App) Fault(detail string) {
	a.warn("Something went wrong in Wellspring. Your drawing is intact.", detail)
}

// Updated says that a new release has been cached.
func (a *App) Updated() {
	a.notify(Notice{Text: "A new version of Wellspring is ready.", Offer: "Reload", Accept: a.host.Reload})
}
