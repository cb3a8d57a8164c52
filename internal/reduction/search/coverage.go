package search

import (
	"fmt"

	"wellspring/core/model"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/gadget"
)

// coverage is the branches of a chain's texts that have been taken, each with an instance that takes it.
type coverage struct {
	chain    chain.Chain
	probes   []gadget.Probe
	places   map[stepBranch]*witness
	branches []*witness      // in the order found
	current  *model.Instance // the one that the probes are watching
	touched  []*witness      // by that one
}

type stepBranch struct {
	step int
	gadget.Branch
}

type witness struct {
	in    *model.Instance
	last  *model.Instance // the latest to take the branch
	takes int
	shows bool // in has a solution, and so can show a difference
}

func newCoverage(c chain.Chain) *coverage {
	cover := &coverage{chain: c, places: map[stepBranch]*witness{}}
	for step := range c {
		cover.probes = append(cover.probes, func(b gadget.Branch) { cover.take(stepBranch{step, b}) })
	}
	return cover
}

// watch returns the probes for one application of the chain.
func (c *coverage) watch(in *model.Instance) []gadget.Probe {
	c.current, c.touched = in, c.touched[:0]
	return c.probes
}

func (c *coverage) take(b stepBranch) {
	w := c.places[b]
	if w == nil {
		w = &witness{in: c.current}
		c.places[b], c.branches = w, append(c.branches, w)
	}
	if w.last != c.current {
		w.last, w.takes, c.touched = c.current, w.takes+1, append(c.touched, w)
	}
}

// solvable follows watch if the instance has a solution. It becomes the witness of its branches, unless one has a smaller.
func (c *coverage) solvable() {
	for _, w := range c.touched {
		if !w.shows || len(c.current.Nodes) <= len(w.in.Nodes) {
			w.in, w.shows = c.current, true
		}
	}
}

// rare returns the witness of a branch that has seldom been taken, or nil if there is no branch.
func (c *coverage) rare(d *dice) *model.Instance {
	if len(c.branches) == 0 {
		return nil
	}
	rarest := pick(d, c.branches...)
	for range d.IntN(6) {
		if w := pick(d, c.branches...); w.takes < rarest.takes {
			rarest = w
		}
	}
	return rarest.in
}

// unrun is a sentence about the lines that have not been obeyed, with a space before it, or "" if there are none.
func (c *coverage) unrun() string {
	var lines []chain.Line
	for step, s := range c.chain {
		for _, number := range s.Lines {
			if c.places[stepBranch{step, gadget.Branch{Position: gadget.Position{Line: number}}}] == nil {
				lines = append(lines, chain.Line{Step: step, Number: number})
			}
		}
	}
	if len(lines) == 0 {
		return ""
	}
	return fmt.Sprintf(" Never run, and so not tested: %s.", chain.NameLines(lines, len(c.chain) > 1))
}
