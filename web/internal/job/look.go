package job

import (
	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/explain"
	"wellspring/internal/solver/trace"
)

// Moment is what is being looked at: a step of the kept run or, if Run is 0, a choice.
type Moment struct {
	Run, Step int
	ByHand    bool
	Picks     []problem.Buy // when Run is 0
	WhatIf    bool
	Damage    problem.Damage // when WhatIf
}

// Sight is a moment, ready to draw.
type Sight struct {
	Frame trace.Frame
	Kind  trace.Kind
	Line  int
	Text  string
}

// Look computes a moment's picture.
var Look = defineAbout("look", func(t *Task, m Moment, _ func(Sight)) (Sight, error) {
	if m.ByHand {
		return lookAtPicks(t, t.explainer(), m.Picks)
	}
	if m.Run == 0 {
		frame, err := t.explainer().Served(t, m.Picks, m.Damage)
		return Sight{Frame: frame}, err
	}
	run, err := t.run(m.Run)
	if err != nil {
		return Sight{}, err
	}
	step := run.Steps[m.Step]
	sight := Sight{Kind: step.Kind, Line: step.Line, Text: step.Text}
	if m.WhatIf {
		sight.Frame, err = t.explainer().Served(t, run.Held(m.Step), m.Damage)
	} else {
		sight.Frame, err = t.explainer().Step(t, run, m.Step)
	}
	if err == nil && !m.WhatIf && step.Kind == trace.Done && t.kept().answer.Impossible > 0 {
		// The sentence and the cuts are about the network with everything bought, and so must be what each demand receives.
		var capped *model.Instance
		capped, _, err = engine.CapDemands(t, t.instance)
		if err == nil {
			sight.Frame.Received = problem.Required(capped)
		}
	}
	return sight, err
})

func lookAtPicks(t *Task, e *explain.Explainer, picks []problem.Buy) (Sight, error) {
	frame, err := e.Served(t, picks, problem.Damage{})
	if err != nil {
		return Sight{}, err
	}
	frame.Short = nil // at first every demand is short, and a flag on each would hide the drawing
	frame.Gains, err = e.Gains(t, picks)
	return Sight{Frame: frame}, err
}

// Question asks about a demand, about an item that is held, or both.
type Question struct {
	Held       []problem.Buy
	Assumed    []problem.Buy
	Damage     problem.Damage
	Demand     int  // or problem.None
	Impossible bool // ask about Demand with everything bought
	Item       *problem.Item
}

// Reason answers a Question.
type Reason struct {
	Why  *explain.Why
	Loss *explain.Loss
}

// Explain finds a demand's paths and cut, and who needs an item.
var Explain = defineAbout("explain", func(t *Task, q Question, _ func(Reason)) (Reason, error) {
	var reason Reason
	e := t.explainer()
	if q.Item != nil {
		loss, err := e.Without(t, q.Held, q.Damage, *q.Item, q.Assumed...)
		if err != nil {
			return Reason{}, err
		}
		reason.Loss = &loss
	}
	if q.Demand == problem.None {
		return reason, nil
	}
	var why explain.Why
	var err error
	if q.Impossible {
		why, err = e.Impossible(t, q.Demand)
	} else {
		why, err = e.Why(t, q.Held, q.Damage, q.Demand, q.Assumed...)
	}
	reason.Why = &why
	return reason, err
})
