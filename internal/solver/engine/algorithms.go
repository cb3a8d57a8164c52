package engine

import (
	"context"
	"fmt"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/biset"
	"wellspring/internal/solver/deletion"
	"wellspring/internal/solver/exact"
	"wellspring/internal/solver/greedy"
)

// The names of the algorithms.
const (
	Auto     = "auto"
	Greedy   = "greedy"
	Biset    = "biset"
	Deletion = "deletion"
	Exact    = "exact"
)

// Algorithm is a way to solve an instance.
type Algorithm struct {
	Name, Title string
	WhyNot      string // a sentence on why it does not apply; "" if it does
}

// NotApplicableError says why the algorithm asked for cannot solve an instance.
type NotApplicableError struct{ Algorithm, Why string }

func (e *NotApplicableError) Error() string {
	return fmt.Sprintf("the %s algorithm does not apply to this instance. %s", e.Algorithm, e.Why)
}

// method is a line in the table of algorithms.
type method struct {
	name, title string
	whyNot      func(*model.Instance) string
	solve       func(context.Context, *algo.Job) (algo.Answer, error)
}

func methods() []method {
	return []method{
		{Auto, "Automatic", always, exact.Solve},
		{Greedy, "Greedy", greedy.WhyNot, greedy.Solve},
		{Biset, "Biset", biset.WhyNot, biset.Solve},
		{Deletion, "Reverse deletion", deletion.WhyNot, deletion.Solve},
		{Exact, "Exact", always, exact.Solve},
	}
}

func always(*model.Instance) string { return "" }

// Algorithms lists every algorithm, and says of each whether it applies to a valid instance.
func Algorithms(in *model.Instance) []Algorithm {
	in = in.InPairs()
	var all []Algorithm
	for _, m := range methods() {
		all = append(all, Algorithm{Name: m.name, Title: m.title, WhyNot: m.whyNot(in)})
	}
	return all
}

func find(in *model.Instance, name string) (method, error) {
	var names []string
	for _, m := range methods() {
		if m.name != name {
			names = append(names, m.name)
			continue
		}
		if why := m.whyNot(in); why != "" {
			return method{}, &NotApplicableError{Algorithm: name, Why: why}
		}
		return m, nil
	}
	return method{}, fmt.Errorf("there is no algorithm %q; use one of %s", name, strings.Join(names, ", "))
}

// run returns an answer and the name of the algorithm that found it. Auto is
// the exact solver, but first tries reverse deletion where that is optimal, for
// as long as it stays near-linear.
func (m method) run(ctx context.Context, job *algo.Job) (algo.Answer, string, error) {
	if m.name != Auto {
		answer, err := m.solve(ctx, job)
		return answer, m.name, err
	}
	if in := job.Net.Instance; deletion.WhyNot(in) == "" {
		answer := deletion.SolveWithinBudget(ctx, job)
		if answer.Proven || ctx.Err() != nil {
			return answer, Deletion, nil //nolint:nilerr // a stop leaves an answer
		}
		if job.Tracer != nil {
			job.Tracer = algo.NewTracer(in)
		}
	}
	answer, err := m.solve(ctx, job)
	return answer, Exact, err
}
