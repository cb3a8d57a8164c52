// Package notice holds the messages beside the canvas, and the work whose progress is shown beside them.
package notice

import (
	"cmp"
	"slices"
	"time"

	"wellspring/web/internal/job"
)

// Notice is a message. One of trouble, or with details or an offer, stays until it is dismissed or
// the problem changes.
type Notice struct {
	Key      string // tells it from others, if its text cannot
	Text     string
	Details  []string
	Folded   []string // details that show on request
	Fold     string   // what that request is called
	Trouble  bool
	Offers   []Offer
	Outlasts bool // it offers the way back to some work, and stays until another drawing opens
	OfPage   bool // it is not about the open drawing, and outlasts that
}

// Offer is a button of a notice, which it dismisses.
type Offer struct {
	Label  string
	Accept func()
}

// Board is the notices on show, and the one thing that the worker does because a person asked for it.
type Board struct {
	Shown []Notice
	Doing string // what that work is, as in "Reading x.gml"

	work    job.Lane
	jobs    *job.Client
	after   func(time.Duration, func())
	changed func()
}

// NewBoard returns a board that sets its timers with after, and calls changed when a notice comes or goes.
func NewBoard(jobs *job.Client, after func(time.Duration, func()), changed func()) *Board {
	return &Board{jobs: jobs, after: after, changed: changed}
}

// Post shows a notice, in place of any with the same key.
func (b *Board) Post(n Notice) {
	const most, shownFor = 3, 4 * time.Second
	n.Key = cmp.Or(n.Key, n.Text)
	b.Dismiss(n.Key)
	b.Shown = append(b.Shown[max(0, len(b.Shown)-most+1):], n)
	if !n.Trouble && len(n.Offers) == 0 && len(n.Details) == 0 {
		b.after(shownFor, func() { b.Dismiss(n.Key) })
	}
}

// Tell posts a notice of something that went as it should.
func (b *Board) Tell(text string, details ...string) { b.Post(Notice{Text: text, Details: details}) }

// Warn posts a notice of trouble.
func (b *Board) Warn(text string, details ...string) {
	b.Post(Notice{Text: text, Details: details, Trouble: true})
}

// OfferBack posts a notice whose button brings back some work.
func (b *Board) OfferBack(text, label string, accept func()) {
	b.Post(Notice{Text: text, Offers: []Offer{{label, accept}}, Outlasts: true})
}

// Fail says that some work came to nothing, and why.
func (b *Board) Fail(doing, why string) { b.Warn(doing+" failed. Your drawing is as it was.", why) }

// Shows reports whether the notice with a key is on show.
func (b *Board) Shows(key string) bool {
	return slices.ContainsFunc(b.Shown, func(n Notice) bool { return n.Key == key })
}

// Dismiss removes the notice with a key, which is its text unless it was given another.
func (b *Board) Dismiss(key string) {
	b.Shown = slices.DeleteFunc(b.Shown, func(n Notice) bool { return n.Key == key })
	b.changed()
}

// DismissAll removes every notice.
func (b *Board) DismissAll() { b.Shown = nil }

// Outdate drops the notices about the problem as it was before a change.
func (b *Board) Outdate() {
	b.Shown = slices.DeleteFunc(b.Shown, func(n Notice) bool { return !n.OfPage && !n.Outlasts })
}

// LeaveDrawing drops the work and the notices that belong to the drawing that was open.
func (b *Board) LeaveDrawing() {
	b.CancelWork()
	b.Shown = slices.DeleteFunc(b.Shown, func(n Notice) bool { return !n.OfPage })
}

// Working reports whether the work has yet to end.
func (b *Board) Working() bool { return b.work.Busy() }

// CancelWork gives it up.
func (b *Board) CancelWork() { b.work.Cancel() }

// Work runs a call in place of any work before. It passes a result to then, and posts a failure.
func Work[Req, Res any](b *Board, doing string, call job.Call[Req, Res], blob []byte, req Req, then func(Res)) {
	b.Doing = doing
	job.Ask(b.jobs, &b.work, call, blob, req, func(r job.Reply[Res]) {
		if r.Err != nil {
			b.Fail(doing, r.Err.Error())
			return
		}
		then(r.Value)
	})
}
