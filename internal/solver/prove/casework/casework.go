// Package casework finds the prices and the cases of a proof. It runs the exact solver's branch and
// cut on the rows that the checker derives, and writes the search's log down in exact numbers.
package casework

import (
	"context"
	"slices"

	"wellspring/core/verify/proof"
	"wellspring/internal/solver/work"
)

// Task is a bound to be shown. Points are by variable of the System.
type Task struct {
	System *proof.System
	Rows   []proof.Row // to start from; none is a Rounding

	// Separate returns the reasons of rows that a point may violate. If the point is integral and
	// no answer, it violates at least one of them.
	Separate func(x []float64) []proof.Row
	// Priority, if set, ranks the variables for splitting: the highest first.
	Priority []int
	// Answer, if set, is a good answer to a task whose rows tend to fall into independent parts.
	Answer []int
	// Readable asks for few rows and simple prices, at some cost in time.
	Readable bool

	Bound  float64 // to be shown for the variables, so without what is forced in
	Budget *work.Budget
}

// Result is the body of a proof, with no row that it does not use.
type Result struct {
	Rows  []proof.Row
	Parts []proof.Part
	Bound float64 // that the parts show together; less than the task's if the budget was spent
}

// prover works on one task. Its costs and bounds are in whole units.
type prover struct {
	Task
	units
	rows *store
	goal float64
}

// Prove shows a task's bound, or as much of it as the budget allows.
func Prove(ctx context.Context, t Task) (Result, error) {
	p := &prover{Task: t, rows: newStore(ctx, t.System)}
	p.units, p.goal = inUnits(t.System.Variables, t.Bound)
	for _, reason := range t.Rows {
		p.rows.add(reason)
	}
	var parts []*part
	if t.Answer != nil && !t.Readable {
		parts = p.inParts()
	}
	if shown(parts) < p.goal && (parts == nil || !t.Budget.Spent()) {
		if whole := p.inOnePart(); whole.bound > shown(parts) {
			parts = []*part{whole}
		}
	}
	if p.rows.err != nil {
		return Result{}, p.rows.err
	}
	return p.write(slices.DeleteFunc(parts, func(part *part) bool { return part.bound <= 0 }))
}

// shown is the sum of some parts' bounds.
func shown(parts []*part) (sum float64) {
	for _, part := range parts {
		sum += part.bound
	}
	return sum
}

// inOnePart searches one tree over all variables. For a reader it first tries cases alone, which
// are easier to follow than rounded sums and narrowed variables.
func (p *prover) inOnePart() *part {
	const plainWork, mostLeaves = 2_000_000, 8
	var all []int
	for j, v := range p.System.Variables {
		if v.Upper > 0 {
			all = append(all, j)
		}
	}
	if p.Readable {
		plain := p.newPart(all, p.rows.all())
		plain.log.Plain = true
		p.Budget.Within(plainWork, func() { plain.search(p.goal, p.Separate) })
		if plain.bound >= p.goal && leaves(&plain.log.Root) <= mostLeaves || p.Budget.Spent() {
			return plain
		}
	}
	whole := p.newPart(all, p.rows.all())
	whole.search(p.goal, p.Separate)
	return whole
}
