package app

import (
	"errors"
	"strconv"
	"strings"
	"sync"

	"wellspring/assets/examples"
	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/problem/generate"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/store"
)

// Demo is an entry of the gallery.
type Demo struct {
	Title, Lesson string
	State         share.State
}

// Demos lists the examples of the algorithms, and then those of the reductions.
var Demos = sync.OnceValue(func() []Demo {
	var demos []Demo
	for _, e := range examples.All() {
		in := e.Instance()
		in.Name = e.Title
		demos = append(demos, Demo{Title: e.Title, Lesson: e.Lesson, State: share.State{Instance: in, Drawn: true, Algorithm: e.Algorithm, Step: end}})
	}
	return append(demos, reductionDemos()...)
})

// lessonOf returns the lesson of the demo that an instance is, if it is one.
func lessonOf(in *model.Instance) string {
	for _, d := range Demos() {
		if d.Title == in.Name && edit.SameProblem(d.State.Instance, in) {
			return d.Lesson
		}
	}
	return ""
}

// Gallery is the ways to start from something.
type Gallery struct {
	Thumbnails Query[[]string] // of Demos, as data URLs
	Spec       generate.Spec
}

func defaultSpec() generate.Spec {
	return generate.Spec{Kind: generate.Kinds()[0], Nodes: 24, Seed: 1, MaxDemand: 3}
}

func (a *App) settleGallery() {
	if a.Dialog != GalleryDialog {
		return
	}
	var wanted []job.Thumbnail
	for _, d := range Demos() {
		wanted = append(wanted, job.Thumbnail{Instance: job.Instance{Value: d.State.Instance}, Algorithm: d.State.Algorithm, Chain: d.State.Reductions, Dark: a.Dark()})
	}
	want(a, &a.Gallery.Thumbnails, job.Thumbnails, nil, wanted)
}

// OpenDemo opens a demo as its link would, and puts that link in the address.
func (a *App) OpenDemo(d Demo) {
	a.openDemo(d)
	a.host.SetFragment(share.Encode(d.State))
}

func (a *App) openDemo(d Demo) {
	a.Tab = EditTab
	a.open(d.State, store.Ref{})
	a.Lesson = d.Lesson
}

// SetSpec changes what Generate makes.
func (a *App) SetSpec(change func(*generate.Spec)) { change(&a.Gallery.Spec) }

// TypeSpec takes the text of the field with an id, which sets a number of the spec.
func (a *App) TypeSpec(id, typed string, set func(*generate.Spec, uint64)) {
	a.Draft = Draft{ID: id, Text: typed}
	if n, err := strconv.ParseUint(strings.TrimSpace(typed), 10, 53); err != nil {
		a.Draft.Err = errors.New("type a whole number of at most 15 digits")
	} else {
		set(&a.Gallery.Spec, n)
	}
}

// Generate opens a seeded random instance as a new drawing.
func (a *App) Generate() {
	if a.Draft.Err != nil {
		return
	}
	a.CloseDialog()
	work(a, "Generating", job.Generate, nil, a.Gallery.Spec, func(d job.Drawing) {
		a.openNew(share.State{Instance: d.Instance.Value, Step: end})
		a.Library.touch(a)
	})
}
