package job

import (
	"encoding/json"
	"errors"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/argument"
	"wellspring/internal/solver/engine"
)

// Known is an answer, with what the solver claims of the optimum.
type Known struct {
	Held             []problem.Buy
	Cost, LowerBound float64
	Optimal          bool
}

// ProveRequest asks for a proof of a lower bound.
type ProveRequest struct {
	Known
	Search    bool          // look for the optimum first, and prove that
	TimeLimit time.Duration // for the search, and again for the proof
}

// Proof is a checked proof that no answer costs less than Bound, or the reason why there is none.
type Proof struct {
	Known
	Bound    float64
	Parts    int
	File     []byte         // the proof as JSON; nil if there is none
	Argument *argument.Case // nil if there is no proof, or it is too long to read
	Missing  string         // why there is no Argument
}

// Complete reports whether the proof shows that the answer is optimal.
func (p *Proof) Complete() bool { return p.File != nil && p.Bound >= p.Cost }

// Prove makes a proof, checks it and words it.
var Prove = defineAbout("prove", func(t *Task, req ProveRequest, _ func(Proof)) (Proof, error) {
	out := Proof{Known: req.Known}
	if req.Search {
		result, err := engine.Solve(t, t.instance, engine.Options{Algorithm: engine.Auto, TimeLimit: req.TimeLimit})
		if err != nil {
			return out, err
		}
		s := result.Solution
		out.LowerBound, out.Optimal = max(out.LowerBound, s.LowerBound), s.Status == model.Optimal
		if s.Cost < out.Cost {
			out.Held, out.Cost = result.Held, s.Cost
		}
	}
	err := out.prove(t, req.TimeLimit)
	if errors.Is(err, engine.ErrNoProof) || errors.Is(err, argument.ErrTooLong) {
		out.Missing, err = err.Error(), nil
	}
	return out, err
})

func (p *Proof) prove(t *Task, limit time.Duration) error {
	made, shown, err := engine.Prove(t, t.instance, p.Held, p.LowerBound, limit)
	if err != nil {
		return err
	}
	p.Bound, p.Parts = shown, len(made.Parts)
	p.File, err = json.Marshal(made)
	if err != nil {
		return err
	}
	p.Argument, err = argument.New(t, t.instance, made)
	return err
}
