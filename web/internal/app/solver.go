package app

import (
	"fmt"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
)

// Solver keeps the answer in step with the drawing.
type Solver struct {
	Algorithm  string     // the one chosen, which may not apply
	Answer     job.Answer // until Fresh, that of an earlier drawing
	Fresh      bool
	Err        error
	Comparison Query[job.Comparison]
	Unforced   Query[job.Outcome] // the best answer with nothing forced

	lane      job.Lane
	run       int
	long      int // the last run that took long enough for questions about its best so far, which slow it
	solved    *model.Instance
	solvedBy  string
	timeLimit time.Duration // 0 for the default
	unforced  *model.Instance
}

// Busy reports whether the solver is at work.
func (s *Solver) Busy() bool { return s.lane.Busy() }

// Final reports whether Answer is the last word on the drawing.
func (s *Solver) Final() bool { return s.Fresh && !s.Busy() && s.Err == nil }

// Searching reports whether Answer is the best so far, with the solver still at work.
func (s *Solver) Searching() bool { return s.Fresh && s.Busy() && s.Answer.Answered }

// SetAlgorithm chooses the algorithm.
func (a *App) SetAlgorithm(name string) {
	a.Solver.Algorithm, a.Player.Step = name, end
	if a.Library.ref.ID != "" { // looking at an example or a link is no reason to store it
		a.Library.touch(a)
	}
}

// Watch plays an algorithm's run from its start.
func (a *App) Watch(name string) {
	a.SetAlgorithm(name)
	a.Selection.clear()
	a.seek(0)
	a.Player.Playing = true
}

// ComparisonID is the id of the part of the panel that compares the algorithms.
const ComparisonID = "comparison"

// ShowComparison brings that part up.
func (a *App) ShowComparison() {
	a.ShowTab(RunTab)
	a.host.Focus(ComparisonID)
}

// StopSolving settles for the best answer so far.
func (a *App) StopSolving() { a.jobs.Stop(&a.Solver.lane) }

// SolveLonger solves the drawing again with more time. The answer so far stands until it is beaten.
func (a *App) SolveLonger() {
	s := &a.Solver
	if s.Answer.Seconds >= s.timeLimit.Seconds() || s.Err != nil { // the last try was not stopped early
		s.timeLimit = max(2*time.Minute, 4*s.timeLimit)
	}
	s.solved, a.Player.Step, a.Player.Playing = nil, end, false
}

func (a *App) settleSolver() {
	s := &a.Solver
	if a.awaitsLink() { // no other drawing's answer may pass for the link's
		a.jobs.Cancel(&s.lane)
		s.Fresh = false
		return
	}
	if s.solved == a.problem && s.solvedBy == s.Algorithm {
		return
	}
	if s.solved != nil {
		s.timeLimit = 0
	}
	s.run++
	s.solved, s.solvedBy, s.Fresh, s.Err = a.problem, s.Algorithm, false, nil
	req := job.SolveRequest{Run: s.run, Algorithm: s.Algorithm, TimeLimit: s.timeLimit, Again: s.timeLimit > 0}
	job.Ask(a.jobs, &s.lane, job.Solve, a.jobs.Pack(a.problem), req, a.answered)
	a.host.After(time.Second, func() {
		if s.run == req.Run && s.Busy() {
			s.long = s.run
			a.Changed()
		}
	})
}

func (a *App) answered(r job.Reply[job.Answer]) {
	s := &a.Solver
	if s.Err = r.Err; r.Err != nil {
		a.Player.frame, a.Player.Playing = nil, false
		return
	}
	s.Answer, s.Fresh = r.Value, true
	if s.Answer.Answered && a.Player.Step == end && a.Lens() != ByHand && !a.Player.Sight.Fresh {
		a.Player.frame = &trace.Frame{Held: s.Answer.Held, Received: problem.Required(a.problem)}
	}
	switch {
	case r.Partial:
	case s.Answer.Answered:
		a.Announced = fmt.Sprintf("Cost %s, %s.", words.Number(s.Answer.Cost), s.Answer.Status)
	default:
		a.Announced = fmt.Sprintf("Infeasible: %s cannot be met.", words.Count(s.Answer.Impossible, "demand"))
	}
}

// settleComparison keeps the slower questions for when the answer is in and someone is looking.
func (a *App) settleComparison() {
	s := &a.Solver
	if s.Comparison.about != a.problem {
		drop(a, &s.Comparison)
		if s.Final() && s.Answer.Answered && (a.Tab == RunTab || a.Lens() == ByHand) {
			want(a, &s.Comparison, job.Compare, a.problem, struct{}{})
		}
	}
	if s.unforced != a.problem {
		drop(a, &s.Unforced)
		if s.Final() && edit.Forced(a.problem) {
			s.unforced = a.problem
			want(a, &s.Unforced, job.Best, edit.Unforce(a.problem), struct{}{})
		}
	}
}

// LowerDemands lowers the impossible demands to what can be met.
func (a *App) LowerDemands() {
	a.rework("Lowering the demands", job.CapDemands, func(d job.Drawing) {
		a.tell(fmt.Sprintf("Lowered %s to what can be met.", words.Count(d.Lowered, "demand")))
	})
}
