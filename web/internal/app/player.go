package app

import (
	"time"

	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/job"
)

// end is the step that stands for the last, however long the run is.
const end = -1

// Speeds are the speeds at which a run can be played.
var Speeds = []float64{0.5, 1, 2, 4, 16}

// Player replays the solver's run.
type Player struct {
	Step    int // or end
	Playing bool
	Speed   float64
	Sight   Query[job.Sight]

	frame   *trace.Frame // on the canvas; it stands in while the next is computed
	shown   *job.Sight   // the sight that frame came from
	animate bool         // the next sight was reached by one step forth
	since   time.Time    // when the sight began to move; zero if it stands still
	time    float64      // from 0 to 1 through its animation
}

// Shown returns the moment on the canvas, which stands in while the next is computed; nil before the first.
func (p *Player) Shown() *job.Sight { return p.shown }

// Position returns the step that is shown, counted from 0, and how many there are.
func (a *App) Position() (step, steps int) {
	steps = max(1, a.Solver.Answer.Steps)
	if a.Player.Step == end {
		return steps - 1, steps
	}
	return min(a.Player.Step, steps-1), steps
}

// Seek pauses at a step.
func (a *App) Seek(step int) {
	if !a.Solver.Final() {
		return
	}
	now, steps := a.Position()
	step = max(0, min(step, steps-1))
	a.Player.Playing = false
	if step != now {
		a.seek(step)
		a.Player.animate = step == now+1
	}
}

func (a *App) seek(step int) {
	a.Player.Step, a.Player.animate = step, false
	if a.Lens() == ByHand {
		a.Tab = RunTab
	}
}

// StepBy pauses some steps further on, or back.
func (a *App) StepBy(steps int) {
	step, _ := a.Position()
	a.Seek(step + steps)
}

// TogglePlay pauses, or plays: from the start, if at the end. A search is stopped for it.
func (a *App) TogglePlay() {
	p := &a.Player
	if p.Playing || a.Solver.Err != nil {
		p.Playing = false
		return
	}
	if a.Tab == ExploreTab || a.Tab == EditTab && a.Selection.Empty() {
		a.Tab = RunTab
	}
	if a.Solver.Searching() {
		a.StopSolving()
	}
	if step, steps := a.Position(); step == steps-1 || !a.Solver.Final() {
		a.seek(0)
		p.since = a.host.Now()
	} else {
		a.advance()
	}
	p.Playing = true
}

// SetSpeed sets how fast the run plays.
func (a *App) SetSpeed(speed float64) { a.Player.Speed = speed }

func (a *App) advance() {
	step, _ := a.Position()
	a.Player.Step, a.Player.animate = step+1, true
	a.Changed()
}

// moment is what to look at, unless that has to wait for the solver.
func (a *App) moment() (m job.Moment, known bool) {
	s := &a.Solver
	if a.Lens() == WhatIf {
		m.WhatIf, m.Damage = true, a.Explore.Damage
	}
	switch {
	case a.Lens() == ByHand:
		m.ByHand, m.Picks = true, a.Explore.Picks
	case s.Final():
		m.Run = s.run
		m.Step, _ = a.Position()
	case s.Searching() && s.long == s.run && (m.WhatIf || a.Selection.Only().Kind != scene.Nothing):
		m.Picks = s.Answer.Held
	default:
		return m, false
	}
	return m, true
}

func (a *App) settlePlayer() {
	p := &a.Player
	m, known := a.moment()
	if !known {
		drop(a, &p.Sight)
		return
	}
	want(a, &p.Sight, job.Look, a.problem, m)
	if p.Sight.Err != nil {
		p.Playing = false
	}
	if sight := p.Sight.Current(); sight != nil && sight != p.shown {
		p.shown, p.frame, p.since, p.time = sight, &sight.Frame, time.Time{}, 1
		if a.Solver.Final() && (p.animate || p.Playing) {
			p.since = a.host.Now()
			p.time = a.stepTime(0)
		}
		p.animate = false
	}
}

// pace returns how long a step moves, and how long it is shown, at speed 1: long enough to read.
func pace(sight *job.Sight) (moves, lasts time.Duration) {
	const perLetter = 16 * time.Millisecond
	moves = 700 * time.Millisecond
	if len(sight.Frame.Flows) > 0 {
		moves = 1800 * time.Millisecond
	}
	return moves, max(moves+400*time.Millisecond, time.Duration(min(len(sight.Text), 200))*perLetter)
}

// stepTime is how far the shown step's animation has come after a while at speed 1.
func (a *App) stepTime(elapsed time.Duration) float64 {
	if a.Env.ReducedMotion {
		return 1
	}
	moves, _ := pace(a.Player.shown)
	return min(1, float64(elapsed)/float64(moves))
}

func (a *App) tickPlayer() bool {
	p := &a.Player
	if p.since.IsZero() || p.Sight.Current() == nil || !a.Solver.Final() {
		return false
	}
	elapsed := time.Duration(float64(a.host.Now().Sub(p.since)) * p.Speed)
	if t := a.stepTime(elapsed); t != p.time {
		p.time = t
		a.repaint()
	}
	if !p.Playing || p.time < 1 {
		return p.time < 1
	}
	if step, steps := a.Position(); step == steps-1 {
		p.Playing, p.Step = false, end
		a.Changed()
	} else if _, lasts := pace(p.shown); elapsed >= lasts {
		a.advance()
	}
	return p.Playing
}
