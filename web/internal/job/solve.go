package job

import (
	"context"
	"errors"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/trace"
)

// SolveRequest asks for an answer. The worker keeps its run for later calls, under the number Run.
type SolveRequest struct {
	Run       int // higher than any before
	Algorithm string
	TimeLimit time.Duration
	Again     bool // the run before was on the same question, and its answer stands until it is beaten
}

// Answer is the result of Solve, or how far it has come.
type Answer struct {
	Case       engine.Case
	Algorithms []engine.Algorithm
	Algorithm  string // the one asked for, or auto where that does not apply
	Note       string // what the solver is doing

	Answered         bool // Held meets every demand
	Held             []problem.Buy
	Cost, LowerBound float64

	// The rest is set in the last result only.
	Status     model.Status
	Guarantee  *float64
	Tolerance  float64
	Seconds    float64
	Impossible int     // how many demands cannot be met
	Unmet      []Unmet // the first few of them
	Title      string
	Code       []string
	Steps      int
}

// Unmet is a demand, by its index, that gets only Flow of the paths that it wants.
type Unmet struct{ Demand, Wanted, Flow int }

// Searches reports whether more time could improve on the answer or prove it.
func (a *Answer) Searches() bool { return a.Algorithm == engine.Auto || a.Algorithm == engine.Exact }

// Solve solves an instance and traces the run.
var Solve = defineAbout("solve", solve)

func solve(t *Task, req SolveRequest, partial func(Answer)) (Answer, error) {
	in := t.instance
	a := Answer{Case: engine.Classify(in), Algorithms: engine.Algorithms(in), Algorithm: engine.Auto}
	for _, known := range a.Algorithms {
		if known.Name == req.Algorithm && known.WhyNot == "" {
			a.Algorithm = known.Name
		}
	}
	before := t.kept()
	again := req.Again && before.id == req.Run-1 && before.answer.Answered
	if again {
		a.Answered, a.Held, a.Cost, a.LowerBound = true, before.answer.Held, before.answer.Cost, before.answer.LowerBound
		partial(a)
	}
	start, news := time.Now(), newHerald(partial)
	defer news.end()
	result, err := engine.Solve(t, in, engine.Options{
		Algorithm: a.Algorithm, TimeLimit: req.TimeLimit, Trace: true,
		Progress: func(p engine.Progress) {
			a.Note, a.LowerBound = p.Note, max(a.LowerBound, p.LowerBound)
			if p.Answered && (!again || p.Cost < a.Cost) {
				a.Answered, a.Held, a.Cost = true, p.Held, p.Cost
			}
			news.tell(a)
		},
	})
	if again && (errors.Is(err, context.Canceled) || err == nil && !beats(result.Solution, &before.answer)) {
		before.id, before.answer.Seconds = req.Run, time.Since(start).Seconds()
		t.keep(before)
		return before.answer, nil
	}
	if err != nil {
		return Answer{}, err
	}
	a.finish(in, result)
	t.keep(solved{req.Run, result.Run, a})
	return a, nil
}

func beats(s *model.Solution, a *Answer) bool {
	return s.Status == model.Optimal || s.Cost < a.Cost || s.Cost == a.Cost && s.LowerBound >= a.LowerBound
}

func (a *Answer) finish(in *model.Instance, result *engine.Result) {
	const listed = 3
	s := result.Solution
	a.Status, a.Guarantee, a.Tolerance, a.Seconds, a.Note = s.Status, s.Guarantee, s.Tolerance, s.Seconds, ""
	a.Answered, a.Held, a.Cost, a.LowerBound = s.Status != model.Infeasible, result.Held, s.Cost, s.LowerBound
	a.Title, a.Code, a.Steps = result.Run.Title, result.Run.Code, len(result.Run.Steps)
	a.Impossible = result.Impossible
	for _, u := range s.Unmet[:min(listed, len(s.Unmet))] {
		a.Unmet = append(a.Unmet, Unmet{Demand: demandIndex(in, u), Wanted: u.Demand, Flow: u.Flow})
	}
}

func demandIndex(in *model.Instance, u model.Unmet) int {
	if in.Problem == model.SourceLocation {
		return slices.IndexFunc(in.Nodes, func(n model.Node) bool { return n.ID == u.To })
	}
	return slices.IndexFunc(in.Demands, func(d model.Demand) bool {
		return d.R == u.Demand && in.Nodes[d.From].ID == u.From && in.Nodes[d.To].ID == u.To
	})
}

// solved is a run under its number, with its answer.
type solved struct {
	id     int
	run    *trace.Run
	answer Answer
}

func (t *Task) keep(newer solved) {
	s := t.server
	s.mu.Lock()
	defer s.mu.Unlock()
	if newer.id >= s.kept.id {
		s.kept = newer
	}
}

func (t *Task) kept() solved {
	t.server.mu.Lock()
	defer t.server.mu.Unlock()
	return t.server.kept
}

func (t *Task) run(id int) (*trace.Run, error) {
	if kept := t.kept(); kept.run != nil && kept.id == id {
		return kept.run, nil
	}
	return nil, errors.New("the run has been replaced by a newer one")
}
