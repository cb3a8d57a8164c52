package app

import (
	"fmt"

	"wellspring/internal/problem/words"
	"wellspring/web/internal/job"
)

// Search is the search for a counterexample to the chain as it stands.
type Search struct {
	Tried int
	Text  string // how it ended
	Err   error

	lane job.Lane
	runs uint64 // the seed of the next, so that each tries other instances
}

// Busy reports whether it is under way.
func (s *Search) Busy() bool { return s.lane.Busy() }

// FindCounterexample starts a search, and opens what it finds.
func (a *App) FindCounterexample() {
	r := &a.Reduction
	req := job.SearchRequest{Chain: r.chain, Seed: r.Search.runs}
	r.Search.Tried, r.Search.Text, r.Search.Err = 0, "", nil
	r.Search.runs++
	job.Ask(a.jobs, &r.Search.lane, job.Search, nil, req, func(reply job.Reply[job.Finding]) {
		if found := reply.Value.Counterexample.Value; found != nil {
			a.visitDrawing(found, req.Chain)
			r.Search.runs = req.Seed + 1
			// What fails on it is for the check to say.
			reply.Value.Text = fmt.Sprintf("This counterexample was found on try %d, and shrunk to %s.", reply.Value.Tried, words.Count(len(found.Nodes), "node"))
		}
		r.Search.Tried, r.Search.Text, r.Search.Err = reply.Value.Tried, reply.Value.Text, reply.Err
	})
}

// StopSearch gives the search up.
func (a *App) StopSearch() {
	s := &a.Reduction.Search
	a.jobs.Cancel(&s.lane)
	s.Text = fmt.Sprintf("Stopped after %s. That is no proof.", words.Count(s.Tried, "instance"))
}
