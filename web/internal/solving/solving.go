// Package solving keeps the answer in step with the drawing, and asks for the answers that it is compared with.
package solving

import (
	"cmp"
	"fmt"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/engine"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
)

// ComparisonID is the id of the part of the panel that compares the algorithms.
const ComparisonID = "comparison"

// Player shows the solver's run.
type Player interface {
	GoToEnd()
	Reset(clearFrame bool)
	Preview(held []problem.Buy)
	Abort()
}

// Solver is the answer to the drawing, and the search for it.
type Solver struct {
	Algorithm  string     // the one chosen, which may not apply
	Answer     job.Answer // until Fresh, that of an earlier drawing
	Fresh      bool
	Err        error
	Comparison job.Query[job.Comparison]
	Unforced   job.Query[job.Outcome] // the best answer with nothing forced

	lane      job.Lane
	run       int             // the number under which the worker keeps the run
	slowRun   int             // the last run that went on for over a second
	solved    *model.Instance // what the run is about; nil if there is to be another
	solvedBy  string
	timeLimit time.Duration   // 0 for the default
	unforced  *model.Instance // the problem that Unforced is compared with

	shell  *shell.Shell
	player Player
	chosen func()
}

// Init has the solver call chosen whenever a person chooses an algorithm.
func (s *Solver) Init(sh *shell.Shell, player Player, chosen func()) {
	*s = Solver{Algorithm: engine.Auto, shell: sh, player: player, chosen: chosen}
}

// Open forgets the answer, as another drawing opens with an algorithm of its own or with none.
func (s *Solver) Open(algorithm string) {
	s.Algorithm, s.Answer, s.solved, s.timeLimit = cmp.Or(algorithm, engine.Auto), job.Answer{}, nil, 0
}

// Busy reports whether the solver is at work.
func (s *Solver) Busy() bool { return s.lane.Busy() }

// Failed reports whether it ended with an error.
func (s *Solver) Failed() bool { return s.Err != nil }

// Final reports whether Answer is the last word on the drawing.
func (s *Solver) Final() bool { return s.Fresh && !s.Busy() && s.Err == nil }

// Proposed returns the final answer if it has a cost to be justified, or else nil.
func (s *Solver) Proposed() *job.Answer {
	if !s.Final() || !s.Answer.Answered || s.Answer.Cost == 0 {
		return nil
	}
	return &s.Answer
}

// Searching reports whether Answer is the best so far, with the solver still at work.
func (s *Solver) Searching() bool { return s.Fresh && s.Busy() && s.Answer.Answered }

// Run returns the number of the run that the worker keeps, and how many steps that has.
func (s *Solver) Run() (number, steps int) { return s.run, max(1, s.Answer.Steps) }

// Incumbent returns the best answer so far of a long search. A short one is left alone, since questions about it would slow it.
func (s *Solver) Incumbent() (held []problem.Buy, ok bool) {
	return s.Answer.Held, s.Searching() && s.slowRun == s.run
}

// SetAlgorithm chooses the algorithm.
func (s *Solver) SetAlgorithm(name string) {
	s.Algorithm = name
	s.player.GoToEnd()
	s.chosen()
}

// Stop ends the search with the best answer so far.
func (s *Solver) Stop() { s.lane.Stop() }

// TimeLimit is the time that a run on this drawing is given.
func (s *Solver) TimeLimit() time.Duration { return cmp.Or(s.timeLimit, engine.DefaultTimeLimit) }

// SolveLonger solves the drawing again with more time. The answer so far stands until it is beaten.
func (s *Solver) SolveLonger() {
	if s.Answer.Seconds >= s.timeLimit.Seconds() || s.Err != nil { // the last try was not stopped early
		s.timeLimit = max(2*time.Minute, 4*s.timeLimit)
	}
	s.solved = nil
	s.player.Reset(false)
}

// RunLost has a finished run made again, after the worker that kept it has died.
func (s *Solver) RunLost() {
	if s.Final() {
		s.solved = nil
	}
}

// ShowComparison brings up the comparison of the algorithms.
func (s *Solver) ShowComparison() {
	s.shell.ShowTab(shell.RunTab)
	s.shell.Host.Focus(ComparisonID)
}

// Sync starts a run if the problem or the algorithm has changed. A blank drawing
// that stands in for another is not solved, lest its answer pass for the other's.
func (s *Solver) Sync(in *model.Instance, standIn bool) {
	if standIn {
		s.lane.Cancel()
		s.Fresh = false
		return
	}
	if s.solved == in && s.solvedBy == s.Algorithm {
		return
	}
	if s.solved != nil {
		s.timeLimit = 0
	}
	s.run++
	s.solved, s.solvedBy, s.Fresh, s.Err = in, s.Algorithm, false, nil
	req := job.SolveRequest{Run: s.run, Algorithm: s.Algorithm, TimeLimit: s.timeLimit, Again: s.timeLimit > 0}
	job.Ask(s.shell.Jobs, &s.lane, job.Solve, s.shell.Jobs.Pack(in), req, s.answered)
	s.shell.Host.After(time.Second, func() {
		if s.run == req.Run && s.Busy() {
			s.slowRun = s.run
			s.shell.Changed()
		}
	})
}

func (s *Solver) answered(r job.Reply[job.Answer]) {
	s.Err = r.Err
	if r.Err != nil {
		s.player.Abort()
		return
	}
	s.Answer, s.Fresh = r.Value, true
	if s.Answer.Answered {
		s.player.Preview(s.Answer.Held)
	}
	switch {
	case r.Partial || s.shell.Tab == shell.ExploreTab: // someone may be looking for the answer by hand
	case s.Answer.Answered:
		s.shell.Announced = fmt.Sprintf("Cost %s, %s.", words.Number(s.Answer.Cost), s.Answer.Status)
	default:
		s.shell.Announced = fmt.Sprintf("Infeasible: %s cannot be met.", words.Count(s.Answer.Impossible, "demand"))
	}
}

// SyncComparisons asks for the other answers once this one is final. All algorithms
// are run only while someone looks at them, or has a choice by hand to be scored.
func (s *Solver) SyncComparisons(in *model.Instance, byHand bool) {
	if s.Comparison.About != in {
		s.Comparison.Drop()
		if s.Final() && s.Answer.Answered && (s.shell.Tab == shell.RunTab || byHand) {
			job.Want(s.shell.Jobs, &s.Comparison, job.Compare, in, struct{}{})
		}
	}
	if s.unforced != in {
		s.Unforced.Drop()
		if s.Final() && edit.Forced(in) {
			s.unforced = in
			job.Want(s.shell.Jobs, &s.Unforced, job.Best, edit.Unforce(in), struct{}{})
		}
	}
}
