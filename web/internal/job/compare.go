package job

import (
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/solver/engine"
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

// Comparison lists the outcome of each algorithm on one instance.
type Comparison []Outcome

// Bound returns the best proven lower bound.
func (c Comparison) Bound() (bound float64) {
	for _, o := range c {
		if o.Status == model.Optimal {
			return o.Cost
		}
		bound = max(bound, o.LowerBound)
	}
	return bound
}

// Proven reports whether Bound is the optimum.
func (c Comparison) Proven() bool {
	return slices.ContainsFunc(c, func(o Outcome) bool { return o.Status == model.Optimal })
}

// Compare runs every algorithm that applies, and reports after each.
var Compare = defineAbout("compare", func(t *Task, _ struct{}, partial func(Comparison)) (Comparison, error) {
	var rows Comparison
	for _, a := range engine.Algorithms(t.instance) {
		rows = append(rows, Outcome{Algorithm: a})
	}
	for i := range rows {
		if rows[i].WhyNot == "" && t.Err() == nil {
			partial(rows)
			rows[i].measure(t)
		}
	}
	return rows, t.Err()
})

// Best solves an instance with the automatic algorithm, and keeps no run.
var Best = defineAbout("best", func(t *Task, _ struct{}, _ func(Outcome)) (Outcome, error) {
	o := Outcome{Algorithm: engine.Algorithm{Name: engine.Auto}}
	o.measure(t)
	return o, nil
})

func (o *Outcome) measure(t *Task) {
	const limit = 5 * time.Second
	result, err := engine.Solve(t, t.instance, engine.Options{Algorithm: o.Name, TimeLimit: limit})
	o.Done = true
	if err != nil {
		o.Failure = err.Error()
		return
	}
	s := result.Solution
	o.Status, o.Cost, o.LowerBound, o.Guarantee, o.Seconds = s.Status, s.Cost, s.LowerBound, s.Guarantee, s.Seconds
}
