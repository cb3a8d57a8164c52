package job

import (
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/fractional"
)

// Outcome is how one algorithm did.
type Outcome struct {
	engine.Algorithm
	Done             bool
	Failure          string
	Status           model.Status
	Cost, LowerBound float64
	Guarantee        *float64
	Seconds          float64
}

// Answered reports whether the algorithm has ended without a failure.
func (o *Outcome) Answered() bool { return o.Done && o.Failure == "" }

// Comparison is the outcome of each algorithm on one instance, and the fractional optimum.
type Comparison struct {
	Outcomes     []Outcome
	Fractional   *fractional.Optimum // nil until it is known
	NoFractional string              // why it will not be, as a sentence
}

// compareTime is what each algorithm of a comparison is given, and the fractional optimum too.
const compareTime = 5 * time.Second

// Bound returns the best proven lower bound.
func (c Comparison) Bound() (bound float64) {
	for _, o := range c.Outcomes {
		if o.Status == model.Optimal {
			return o.Cost
		}
		bound = max(bound, o.LowerBound)
	}
	return bound
}

// Proven reports whether Bound is the optimum.
func (c Comparison) Proven() bool {
	return slices.ContainsFunc(c.Outcomes, func(o Outcome) bool { return o.Status == model.Optimal })
}

// Compare runs every algorithm that applies, reports after each, and then finds the fractional optimum.
var Compare = defineAbout("compare", func(t *Task, _ struct{}, partial func(Comparison)) (Comparison, error) {
	c := Comparison{NoFractional: fractional.WhyNot(t.instance)}
	for _, a := range engine.Algorithms(t.instance) {
		c.Outcomes = append(c.Outcomes, Outcome{Algorithm: a})
	}
	for i := range c.Outcomes {
		if c.Outcomes[i].WhyNot == "" && t.Err() == nil {
			partial(c)
			c.Outcomes[i].measure(t, t.instance, compareTime)
		}
	}
	if c.NoFractional == "" && t.Err() == nil {
		partial(c)
		c.relax(t)
	}
	return c, t.Err()
})

func (c *Comparison) relax(t *Task) {
	found, err := fractional.Solve(t, t.instance, compareTime)
	if err != nil {
		c.NoFractional = "Its search failed: " + err.Error() + "."
		return
	}
	c.Fractional = &found
}

// Best solves an instance with the automatic algorithm, and keeps no run.
var Best = defineAbout("best", func(t *Task, _ struct{}, _ func(Outcome)) (Outcome, error) {
	o := Outcome{Algorithm: engine.Algorithm{Name: engine.Auto}}
	o.measure(t, t.instance, compareTime)
	return o, nil
})

func (o *Outcome) measure(t *Task, in *model.Instance, limit time.Duration) {
	result, err := engine.Solve(t, in, engine.Options{Algorithm: o.Name, TimeLimit: limit})
	o.Done = true
	if err != nil {
		o.Failure = err.Error()
		return
	}
	s := result.Solution
	o.Status, o.Cost, o.LowerBound, o.Guarantee, o.Seconds = s.Status, s.Cost, s.LowerBound, s.Guarantee, s.Seconds
}
