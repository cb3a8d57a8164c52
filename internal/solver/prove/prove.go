// Package prove makes proofs of lower bounds, in the form that core/verify/proof checks.
package prove

import (
	"context"
	"errors"

	"wellspring/core/model"
	"wellspring/core/verify/proof"
	"wellspring/internal/problem"
)

// Bound returns a proof that no answer to a feasible instance costs less than bound, which must be
// true, and the bound that the proof shows. That is less if ctx ends first. Held is a good answer,
// which guides the search. The error says why there is no proof. The proof is not checked here.
func Bound(ctx context.Context, in *model.Instance, held []problem.Buy, bound float64) (p *proof.Proof, shown float64, err error) {
	return nil, 0, errors.New("not yet")
}
