// Package worsen searches from the drawing for an instance on which an algorithm does worse, and shows the ratio climbing.
package worsen

import (
	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/worst"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
)

// Climb is the search, and the ratios that it has reached.
type Climb struct {
	Algorithm string      // or worst.Fractional; "" before the first search
	Steps     []job.Worse // each worse than the one before
	End       *job.Worse
	Err       error

	about *model.Instance
	runs  uint64 // the seed of the next
	lane  job.Lane

	shell *shell.Shell
	open  func(share.State)
}

// Init has what is found opened by a function.
func (c *Climb) Init(sh *shell.Shell, open func(share.State)) { *c = Climb{shell: sh, open: open} }

// Busy reports whether the search is under way.
func (c *Climb) Busy() bool { return c.lane.Busy() }

// Sync forgets a search that began from another problem.
func (c *Climb) Sync(in *model.Instance) {
	if in != c.about {
		c.lane.Cancel()
		*c = Climb{about: in, shell: c.shell, open: c.open}
	}
}

// Start searches on behalf of an algorithm. The first search from a drawing has the seed 0, the next 1, and so on.
func (c *Climb) Start(algorithm string) {
	c.Algorithm, c.Steps, c.End, c.Err = algorithm, nil, nil, nil
	job.Ask(c.shell.Jobs, &c.lane, job.Worsen, c.shell.Jobs.Pack(c.about), job.WorstRequest{Algorithm: algorithm, Seed: c.runs}, func(r job.Reply[job.Worse]) {
		if c.Err = r.Err; r.Err == nil {
			c.Steps = append(c.Steps, r.Value)
		}
		if r.Err == nil && !r.Partial {
			c.End = &r.Value
		}
	})
	c.runs++
}

// Stop ends the search with the worst so far.
func (c *Climb) Stop() { c.lane.Stop() }

// Open opens what was found as a drawing of its own, under the algorithm.
func (c *Climb) Open() {
	state := share.State{Instance: c.End.Drawing.Value, Drawn: true, Algorithm: c.Algorithm, Step: share.LastStep, View: share.View{Mode: share.Watching}}
	if state.Instance.Name = "A bad case for the " + c.Algorithm + " algorithm"; c.Algorithm == worst.Fractional {
		state.Instance.Name, state.Algorithm = "A large integrality gap", engine.Auto
	}
	c.open(state)
}
