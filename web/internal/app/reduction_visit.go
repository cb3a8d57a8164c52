package app

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/reduction"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/store"
)

// visit is the way back from a drawing that the reduction view opened: a
// counterexample, an image, an example or typed sets.
type visit struct {
	state   share.State
	ref     store.Ref
	history *edit.History
	carried bool // the chain came along, and goes back as it then is
	before  *visit
}

// visitDrawing opens a drawing under a chain, and keeps the way back to the present one.
func (a *App) visitDrawing(in *model.Instance, chain job.Chain) {
	a.Save()
	r := &a.Reduction
	back := &visit{a.state(), a.Library.ref, a.history, len(chain) > 0, r.visit}
	// One way back is enough for a row of counterexamples that nobody touched.
	if r.visit != nil && r.visit.carried && back.carried && back.ref.ID == "" {
		back = r.visit
	}
	current, editing := r.Current, r.Editing
	a.openNew(share.State{Instance: in, Step: end, Reductions: chain})
	if r.visit = back; back.carried {
		r.Current, r.Editing = current, editing
	}
	a.Tab = ReduceTab
}

// Visited names the drawing that GoBack returns to, or is "" if there is none.
func (r *Reduction) Visited() string {
	if r.visit == nil {
		return ""
	}
	return NameOr(r.visit.state.Instance.Name)
}

// GoBack returns to the drawing from which this one was opened.
func (a *App) GoBack() {
	r := &a.Reduction
	back, chain := r.visit, r.chain
	if back == nil {
		return
	}
	a.open(back.state, back.ref)
	a.history, a.Tab, r.visit = back.history, ReduceTab, back.before
	if back.carried && len(chain) > 0 && !slices.Equal(chain, r.chain) {
		a.setChain(chain, 0)
	}
	if back.ref.ID != "" {
		a.Library.touch(a) // so that this is what a reload opens
	}
	a.host.Focus(ChainID)
}

// OpenImage opens the image as a drawing of its own.
func (a *App) OpenImage() {
	if a.Reduction.Image != nil {
		a.visitDrawing(edit.With(a.On(reduction.Right), func(in *model.Instance) { in.Name = "Image of " + a.Title() }), nil)
		a.FocusDrawing()
	}
}

// Example returns a drawing that the chain's first reduction applies to, if the gallery has one.
func (r *Reduction) Example() *model.Instance {
	for _, d := range Demos() {
		if chain := d.State.Reductions; len(chain) > 0 && len(r.chain) > 0 && chain[0].Name == r.chain[0].Name {
			return d.State.Instance
		}
	}
	return nil
}

// OpenExample opens it under the chain.
func (a *App) OpenExample() {
	if in := a.Reduction.Example(); in != nil {
		a.visitDrawing(in, a.Reduction.chain)
		a.host.Focus(ChainID)
	}
}
