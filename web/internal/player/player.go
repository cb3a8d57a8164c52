// Package player replays the solver's run over the drawing, a step at a time.
package player

import (
	"time"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
)

// end is the step that stands for the last, however long the run is, as it does in a link.
const end = share.LastStep

// The ids of the controls that have a use for the arrow keys.
const (
	ScrubID = "scrub"
	SpeedID = "speed"
)

// Speeds are the speeds at which a run can be played.
var Speeds = []float64{0.5, 1, 2, 4, 16}

// Editor has the problem that the run is about, and the selection.
type Editor interface {
	Problem() *model.Instance
	HasSelection() bool
	Selected() scene.Target
}

// Solver makes the run.
type Solver interface {
	Run() (number, steps int)
	Final() bool
	Failed() bool
	Searching() bool
	Incumbent() (held []problem.Buy, ok bool)
	Stop()
}

// Explorer may have the drawing shown with damage, or with a choice made by hand.
type Explorer interface{ Moment() job.Moment }

// Player is a position in the run, and the picture of it.
type Player struct {
	Playing bool
	Speed   float64
	Sight   job.Query[job.Sight]
	Shown   *job.Sight // the last sight to arrive, which stands in while the next is computed; nil before the first

	step    int          // or end
	frame   *trace.Frame // on the canvas: that of Shown, or a preview of the answer
	animate bool         // the next sight was reached by one step forth
	since   time.Time    // when the sight began to move; zero if it stands still
	time    float64      // from 0 to 1 through its animation

	shell    *shell.Shell
	editor   Editor
	solver   Solver
	explorer Explorer
}

// Init starts paused at the last step.
func (p *Player) Init(sh *shell.Shell, editor Editor, solver Solver, explorer Explorer) {
	*p = Player{Speed: 1, step: end, shell: sh, editor: editor, solver: solver, explorer: explorer}
}

// Open starts afresh at a step of another drawing's run.
func (p *Player) Open(step int) {
	p.Sight.Drop()
	p.Reset(true)
	p.step, p.Shown, p.since = max(end, step), nil, time.Time{}
}

// Reset pauses at the last step. Unless it is cleared, the frame stands in until the next has come.
func (p *Player) Reset(clearFrame bool) {
	p.step, p.Playing, p.animate = end, false, false
	if clearFrame {
		p.frame = nil
	}
}

// GoToEnd goes to the last step of this run, and of the next.
func (p *Player) GoToEnd() { p.step = end }

// Pause stops playing.
func (p *Player) Pause() { p.Playing = false }

// Abort shows nothing over the drawing, since there is no run.
func (p *Player) Abort() { p.frame, p.Playing = nil, false }

// Preview shows an answer at once, if it is the last step that is being waited for.
func (p *Player) Preview(held []problem.Buy) {
	if p.step == end && !p.explorer.Moment().ByHand && !p.Sight.Fresh {
		p.frame = &trace.Frame{Held: held, Received: problem.Required(p.editor.Problem())}
	}
}

// Frame is what the player shows over the drawing, or nil.
func (p *Player) Frame() *trace.Frame { return p.frame }

// Decorate puts the frame on the canvas.
func (p *Player) Decorate(in *scene.Input) {
	in.Frame, in.Moving = p.frame, in.Moving || p.Playing
	if p.Shown != nil && p.frame == &p.Shown.Frame {
		in.Time = p.time
	}
}

// Position returns the step that is shown, counted from 0, and how many there are.
func (p *Player) Position() (step, steps int) {
	_, steps = p.solver.Run()
	if p.step == end {
		return steps - 1, steps
	}
	return min(p.step, steps-1), steps
}

// Step is the step as a link holds it.
func (p *Player) Step() int {
	if p.solver.Final() && p.AtLastStep() {
		return end
	}
	return p.step
}

// AtLastStep reports whether the step that is shown is the last.
func (p *Player) AtLastStep() bool {
	step, steps := p.Position()
	return step == steps-1
}

// Finished reports whether the player is paused at the last step.
func (p *Player) Finished() bool { return p.AtLastStep() && !p.Playing }

// Seek pauses at a step.
func (p *Player) Seek(step int) {
	if !p.solver.Final() {
		return
	}
	now, steps := p.Position()
	step = max(0, min(step, steps-1))
	p.Playing = false
	if step != now {
		p.goTo(step)
		p.animate = step == now+1
	}
}

// goTo shows a step, and so leaves a choice by hand or a proof, which would hide it.
func (p *Player) goTo(step int) {
	p.step, p.animate = step, false
	if p.explorer.Moment().ByHand || p.shell.Tab == shell.ProofTab {
		p.shell.Tab = shell.RunTab
	}
}

// ShowAnswer leaves a choice by hand for the last step.
func (p *Player) ShowAnswer() { p.goTo(end) }

// StepBy pauses some steps further on, or back.
func (p *Player) StepBy(steps int) {
	step, _ := p.Position()
	p.Seek(step + steps)
}

// PlayFromStart plays the run, or the next one to come, from its first step.
func (p *Player) PlayFromStart() {
	p.goTo(0)
	p.Playing, p.since = true, p.shell.Host.Now()
}

// TogglePlay pauses, or plays: from the start, if at the end. A search is stopped for it.
func (p *Player) TogglePlay() {
	if p.Playing || p.solver.Failed() {
		p.Playing = false
		return
	}
	if tab := p.shell.Tab; tab == shell.ExploreTab || tab == shell.EditTab && !p.editor.HasSelection() {
		p.shell.Tab = shell.RunTab
	}
	if p.solver.Searching() {
		p.solver.Stop()
	}
	if p.AtLastStep() || !p.solver.Final() {
		p.PlayFromStart()
	} else {
		p.advance()
	}
}

// SetSpeed sets how fast the run plays.
func (p *Player) SetSpeed(speed float64) { p.Speed = speed }

func (p *Player) advance() {
	step, _ := p.Position()
	p.step, p.Playing, p.animate = step+1, true, true
	p.shell.Changed()
}

// moment is what to look at, unless that has to wait for the solver.
func (p *Player) moment() (m job.Moment, known bool) {
	m = p.explorer.Moment()
	switch held, searching := p.solver.Incumbent(); {
	case m.ByHand:
	case p.solver.Final():
		m.Run, _ = p.solver.Run()
		m.Step, _ = p.Position()
	case searching && (m.WhatIf || p.editor.Selected().Kind != scene.Nothing):
		m.Picks = held
	default:
		return m, false
	}
	return m, true
}

// Sync asks for the picture of the present moment, and shows it once it has come.
func (p *Player) Sync() {
	m, known := p.moment()
	if !known {
		p.Sight.Drop()
		return
	}
	job.Want(p.shell.Jobs, &p.Sight, job.Look, p.editor.Problem(), m)
	if p.Sight.Err != nil {
		p.Playing = false
	}
	if sight := p.Sight.Current(); sight != nil && sight != p.Shown {
		p.Shown, p.frame, p.since, p.time = sight, &sight.Frame, time.Time{}, 1
		if p.solver.Final() && (p.animate || p.Playing) {
			p.since, p.time = p.shell.Host.Now(), p.progress(0)
		}
		p.animate = false
	}
}

// pace returns how long the shown step moves, and how long it stays, at speed 1: long enough to read.
func (p *Player) pace() (moves, lasts time.Duration) {
	const perLetter = 16 * time.Millisecond
	moves = 700 * time.Millisecond
	if len(p.Shown.Frame.Flows) > 0 {
		moves = 1800 * time.Millisecond
	}
	return moves, max(moves+400*time.Millisecond, time.Duration(min(len(p.Shown.Text), 200))*perLetter)
}

// progress is how far the shown step's animation has come after a while at speed 1.
func (p *Player) progress(elapsed time.Duration) float64 {
	if p.shell.Env.ReducedMotion {
		return 1
	}
	moves, _ := p.pace()
	return min(1, float64(elapsed)/float64(moves))
}

// Tick advances the animation to the present, and reports whether it goes on.
func (p *Player) Tick() bool {
	if p.since.IsZero() || p.Sight.Current() == nil || !p.solver.Final() {
		return false
	}
	elapsed := time.Duration(float64(p.shell.Host.Now().Sub(p.since)) * p.Speed)
	if t := p.progress(elapsed); t != p.time {
		p.time = t
		p.shell.Repaint()
	}
	if !p.Playing || p.time < 1 {
		return p.time < 1
	}
	if p.AtLastStep() {
		p.Playing, p.step = false, end
		p.shell.Changed()
	} else if _, lasts := p.pace(); elapsed >= lasts {
		p.advance()
	}
	return p.Playing
}
