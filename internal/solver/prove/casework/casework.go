// Package casework finds the prices and the cases of a proof, by branch and cut on the rows that
// the checker derives.
package casework

import (
	"context"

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

	Answer []int   // a good answer, as a hint; it need not satisfy the rows of an orientation
	Bound  float64 // to be shown for the variables, so without what is forced in
	Budget *work.Budget
}

// Result is the body of a proof, with no row that it does not use.
type Result struct {
	Rows  []proof.Row
	Parts []proof.Part
	Bound float64 // that the parts show together; less than the task's if the budget was spent
}

// Prove shows a task's bound, or as much of it as the budget allows.
func Prove(ctx context.Context, t Task) (Result, error) {
	return Result{}, ctx.Err()
}
