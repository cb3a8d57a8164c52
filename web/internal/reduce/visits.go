package reduce

import (
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/reduction/chain"
	"wellspring/web/internal/demo"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/thing"
)

// Search is the search for a counterexample to the chain as it stands.
type Search struct {
	Tried int
	Done  float64 // from 0 to 1
	Text  string  // how it ended
	Err   error

	lane job.Lane
	runs uint64 // the seed of the next, so that each tries other instances
}

// Busy reports whether it is under way.
func (s *Search) Busy() bool { return s.lane.Busy() }

// FindCounterexample starts a random search, and opens what it finds.
func (r *Reducer) FindCounterexample() { r.Exhaust(0) }

// Exhaust is FindCounterexample among all instances of up to some nodes.
func (r *Reducer) Exhaust(nodes int) {
	req := job.SearchRequest{Chain: r.chain, Nodes: nodes, Seed: r.Search.runs}
	r.Search.lane.Cancel()
	r.Search = Search{runs: req.Seed + 1}
	job.Ask(r.shell.Jobs, &r.Search.lane, job.Search, nil, req, func(reply job.Reply[job.Finding]) {
		if found := reply.Value.Counterexample.Value; found != nil {
			r.visitDrawing(found, req.Chain)
			r.Search.runs = req.Seed + 1
			// What fails on it is for the check to say.
			reply.Value.Text = fmt.Sprintf("This counterexample was found on try %d, and shrunk to %s.", reply.Value.Tried, words.Count(len(found.Nodes), "node"))
		}
		r.Search.Tried, r.Search.Done, r.Search.Text, r.Search.Err = reply.Value.Tried, reply.Value.Done, reply.Value.Text, reply.Err
	})
}

// StopSearch gives the search up.
func (r *Reducer) StopSearch() {
	s := &r.Search
	s.lane.Cancel()
	s.Text = fmt.Sprintf("Stopped after %s. That is no proof.", words.Count(s.Tried, "instance"))
}

// visit is the way back from a drawing that the reducer opened: a counterexample, an image, an example or typed sets.
type visit struct {
	title   string // of the drawing that was left
	reopen  func()
	carried bool // the chain came along, and goes back as it then is
	before  *visit
}

// visitDrawing opens a drawing under a chain, and keeps the way back to the present one.
func (r *Reducer) visitDrawing(in *model.Instance, steps job.Chain) {
	reopen, stored := r.library.Bookmark()
	back := &visit{title: thing.Title(r.editor.Drawing().Name), reopen: reopen, carried: len(steps) > 0, before: r.visit}
	// One way back is enough for a row of counterexamples that nobody touched.
	if r.visit != nil && r.visit.carried && back.carried && !stored {
		back = r.visit
	}
	current, part := r.Current, r.Part
	r.library.OpenNew(in, steps...)
	r.visit, r.shell.Tab = back, shell.ReduceTab
	if back.carried {
		r.Current, r.Part = current, part
	}
}

// Visited names the drawing that GoBack returns to, or is "" if there is none.
func (r *Reducer) Visited() string {
	if r.visit == nil {
		return ""
	}
	return r.visit.title
}

// GoBack returns to the drawing from which this one was opened.
func (r *Reducer) GoBack() {
	back, steps := r.visit, r.chain
	if back == nil {
		return
	}
	back.reopen()
	r.visit, r.shell.Tab = back.before, shell.ReduceTab
	if back.carried && len(steps) > 0 && !slices.Equal(steps, r.chain) {
		r.setChain(steps, 0)
	}
	r.shell.Host.Focus(ChainID)
}

// OpenImage opens the image as a drawing of its own.
func (r *Reducer) OpenImage() {
	if r.Image != nil {
		r.visitDrawing(edit.With(r.On(chain.Right), func(in *model.Instance) { in.Name = "Image of " + thing.Title(r.editor.Drawing().Name) }), nil)
		r.canvas.Focus()
	}
}

// Example returns a drawing that the chain's first reduction applies to, if the gallery has one.
func (r *Reducer) Example() *model.Instance {
	for _, d := range demo.All() {
		if steps := d.State.Reductions; len(steps) > 0 && len(r.chain) > 0 && steps[0].Name == r.chain[0].Name {
			return d.State.Instance
		}
	}
	return nil
}

// OpenExample opens it under the chain.
func (r *Reducer) OpenExample() {
	if in := r.Example(); in != nil {
		r.visitDrawing(in, r.chain)
		r.shell.Host.Focus(ChainID)
	}
}
