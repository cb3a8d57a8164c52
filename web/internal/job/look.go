package job

import (
	"wellspring/core/model"
	"wellspring/internal/explain"
	"wellspring/internal/trace"
)

// Moment is what is being looked at: a step of the kept run, or a choice made by hand.
type Moment struct {
	Run, Step int
	ByHand    bool
	Picks     []trace.Buy // when ByHand
	WhatIf    bool
	Damage    trace.Damage // when WhatIf
}

// Sight is a moment, ready to draw.
type Sight struct {
	Frame trace.Frame
	Kind  trace.Kind
	Line  int
	Text  string
	Cost  float64
}

// Look computes a moment's picture.
var Look = define("look", func(t *Task, m Moment, _ func(Sight)) (sight Sight, err error) {
	err = t.explain(func(in *model.Instance, e *explain.Explainer) error {
		if m.ByHand {
			sight.Cost = explain.Cost(in, m.Picks)
			if sight.Frame, err = e.Served(t, m.Picks, trace.Damage{}); err != nil {
				return err
			}
			sight.Frame.Gains, err = e.Gains(t, m.Picks)
			sight.Frame.Short = nil // an empty ring says it; flags on every node would only shout
			return err
		}
		run, err := t.run(m.Run)
		if err != nil {
			return err
		}
		step := run.Steps[m.Step]
		sight = Sight{Kind: step.Kind, Line: step.Line, Text: step.Text, Cost: step.Cost}
		if m.WhatIf {
			sight.Frame, err = e.Served(t, run.Held(m.Step), m.Damage)
		} else {
			sight.Frame, err = e.Step(t, run, m.Step)
		}
		return err
	})
	return sight, err
})

// Question asks about a demand, about an item that is held, or both.
type Question struct {
	Held       []trace.Buy
	Damage     trace.Damage
	Demand     int  // or trace.None
	Impossible bool // ask about Demand with everything bought
	Item       *trace.Item
}

// Reason answers a Question.
type Reason struct {
	Why  *explain.Why
	Loss *explain.Loss
}

// Explain finds a demand's paths and cut, and who needs an item.
var Explain = define("explain", func(t *Task, q Question, _ func(Reason)) (reason Reason, err error) {
	err = t.explain(func(_ *model.Instance, e *explain.Explainer) error {
		if q.Item != nil {
			loss, err := e.Without(t, q.Held, q.Damage, *q.Item)
			if err != nil {
				return err
			}
			reason.Loss = &loss
		}
		if q.Demand == trace.None {
			return nil
		}
		var why explain.Why
		if q.Impossible {
			why, err = e.Impossible(t, q.Demand)
		} else {
			why, err = e.Why(t, q.Held, q.Damage, q.Demand)
		}
		reason.Why = &why
		return err
	})
	return reason, err
})
