// Package proving shows why no answer can cost less. The Prover has the worker make and check a
// proof, and its Reader is the place in that proof which the panel and the canvas show.
package proving

import (
	"time"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
)

// The ids of the button that opens the proof, and of the proof's heading.
const (
	OpenID    = "open-proof"
	HeadingID = "proof-heading"
)

// A proof is made unasked only for so small a drawing, solved so quickly, and is given so long.
const (
	smallNodes = 1000
	quickSolve = time.Second
	quickProof = 2 * time.Second
)

// Solver has the answer that is to be proven.
type Solver interface {
	Proposed() *job.Answer
	Final() bool
	TimeLimit() time.Duration
}

// Prover keeps a proof in step with the answer.
type Prover struct {
	Proof  job.Query[job.Proof]
	Reader Reader

	asked bool        // a person wants a proof of this answer
	place *share.View // where to open the proof once there is one
	back  shell.Tab   // the one that the proof took the place of

	shell  *shell.Shell
	solver Solver
}

// Init starts with no proof.
func (p *Prover) Init(sh *shell.Shell, solver Solver) {
	*p = Prover{Reader: Reader{shell: sh}, shell: sh, solver: solver}
}

// Shown reports whether the panel and the canvas show the proof.
func (p *Prover) Shown() bool { return p.shell.Tab == shell.ProofTab }

// Checked reports whether a proof that the solver's answer is optimal has passed its check.
func (p *Prover) Checked() bool {
	proof, answer := p.Proof.Current(), p.solver.Proposed()
	return proof != nil && answer != nil && proof.Complete() && answer.Cost <= proof.Bound
}

// Open shows the proof from its start. Unless it is complete, the worker gets the full time for it.
func (p *Prover) Open() {
	if !p.Shown() {
		p.back = p.shell.Tab
	}
	p.asked = p.asked || !p.Checked()
	p.shell.ShowTab(shell.ProofTab)
	p.Reader.GoTo(nil)
}

// Capture puts the place in the proof into a view, if the proof is shown.
func (p *Prover) Capture(v *share.View) {
	switch {
	case p.place != nil:
		v.Mode, v.Case, v.Claim = share.Proving, p.place.Case, p.place.Claim
	case p.Shown():
		v.Mode, v.Case, v.Claim = share.Proving, p.Reader.Path, p.Reader.picked
	}
}

// Restore has the proof open at a view's place, as soon as there is an answer.
func (p *Prover) Restore(v share.View) {
	p.place = nil
	if v.Mode == share.Proving {
		p.place = &v
	}
}

// Close goes back to the tab that was shown before.
func (p *Prover) Close() {
	p.shell.Tab, p.place = p.back, nil
	p.shell.Host.Focus(OpenID)
}

// Sync asks for the proof that the answer calls for, once the player has its picture. One that a
// person asked for is given up if they leave before it is made.
func (p *Prover) Sync(in *model.Instance, playerBusy bool) {
	answer := p.solver.Proposed()
	if answer == nil || p.asked && p.Proof.Busy() && !p.Shown() {
		p.drop()
	}
	if p.place != nil && answer != nil && !p.asked {
		p.back, p.asked, p.shell.Tab = p.shell.Tab, true, shell.ProofTab
	}
	switch {
	case answer == nil:
	case p.asked:
		p.want(in, answer, p.solver.TimeLimit())
	case !playerBusy && answer.Status == model.Optimal && len(in.Nodes) <= smallNodes && answer.Seconds <= quickSolve.Seconds():
		p.want(in, answer, quickProof)
	}
	if proof := p.Proof.Current(); proof != p.Reader.proof {
		p.Reader = Reader{shell: p.shell, proof: proof, met: problem.Required(in)}
	}
	if p.place != nil && p.asked && p.Proof.Fresh {
		p.Reader.resume(p.place.Case, p.place.Claim)
		p.place = nil
	}
}

func (p *Prover) drop() {
	if p.asked && p.solver.Proposed() != nil || p.solver.Final() {
		p.place = nil // the reader has left, or there is nothing to prove
	}
	p.Proof.Drop()
	p.asked = false
	if p.Shown() {
		p.shell.Tab = p.back
	}
}

func (p *Prover) want(in *model.Instance, answer *job.Answer, limit time.Duration) {
	known := job.Known{Held: answer.Held, Cost: answer.Cost, LowerBound: answer.LowerBound, Optimal: answer.Status == model.Optimal}
	job.Want(p.shell.Jobs, &p.Proof, job.Prove, in, job.ProveRequest{Known: known, Search: !known.Optimal && !answer.Searches(), TimeLimit: limit})
}

// Decorate puts the case at hand on the canvas, in place of the run.
func (p *Prover) Decorate(in *scene.Input) {
	if p.Shown() && p.Reader.proof != nil {
		in.Frame, in.Time = p.Reader.Frame(), 1
	}
}
