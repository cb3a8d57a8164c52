package engine

import (
	"context"
	"errors"
	"fmt"
	"time"

	"wellspring/core/model"
	"wellspring/core/verify/proof"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/prove"
)

// ErrNoProof is what the error of Prove wraps. The rest of its text says why there is none.
var ErrNoProof = errors.New("there is no proof")

// Prove makes a proof that no answer costs less than a true bound, and checks it. Held is a good
// answer. If time runs out or ctx ends first, the proof is of the lower bound that it returns.
func Prove(ctx context.Context, in *model.Instance, held []problem.Buy, bound float64, limit time.Duration) (*proof.Proof, float64, error) {
	in = in.InPairs()
	p, shown, err := prove.Bound(withDeadline{ctx, time.Now().Add(limit)}, in, held, bound)
	if err != nil {
		return nil, 0, fmt.Errorf("%w: %w", ErrNoProof, err)
	}
	shown = min(shown, bound)
	if err := proof.Check(ctx, in, p, shown); err != nil {
		return nil, 0, fmt.Errorf("%w: the one that was made failed its check: %w", ErrNoProof, err)
	}
	return p, shown, nil
}

// Prove returns a checked proof of the solution's lower bound, and takes at most about as long
// again as the time limit, or a second. Unless the solution is optimal, its lower bound falls to
// what could be proven in that time.
func (r *Result) Prove(ctx context.Context, in *model.Instance, limit time.Duration) (*proof.Proof, error) {
	s := r.Solution
	if s.Status == model.Infeasible {
		return nil, fmt.Errorf("%w: the instance is infeasible, which the solution's own cuts show", ErrNoProof)
	}
	began, limit := time.Now(), max(limit, time.Second)
	p, shown, err := Prove(ctx, in, r.Held, s.LowerBound, limit)
	switch {
	case err != nil:
		return nil, err
	case s.Status == model.Optimal && shown < s.LowerBound && time.Since(began) < limit && ctx.Err() == nil:
		return nil, fmt.Errorf("%w: cuts and cases showed only a bound of %s, as happens when the costs have more than ten digits", ErrNoProof, words.Bound(shown))
	case s.Status == model.Optimal && shown < s.LowerBound:
		return nil, fmt.Errorf("%w: within %v, cuts and cases showed only a bound of %s", ErrNoProof, limit, words.Bound(shown))
	}
	s.LowerBound = shown
	return p, nil
}

// withDeadline is a context that also ends at a deadline. Unlike context.WithDeadline it needs no
// timer and always asks its parent, which is how a browser's worker gets to take its messages.
type withDeadline struct {
	context.Context //nolint:containedctx // it is a context itself
	deadline        time.Time
}

func (c withDeadline) Err() error {
	if err := c.Context.Err(); err != nil || time.Now().Before(c.deadline) {
		return err
	}
	return context.DeadlineExceeded
}
