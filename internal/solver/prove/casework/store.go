package casework

import (
	"context"
	"slices"

	"wellspring/core/verify/proof"
	"wellspring/internal/solver/exact/cover"
)

// row is an inequality, by variable of the system, with its reason.
type row struct {
	cover.Row
	reason   proof.Row
	summands []*row // of a rounding, in the order of its Sum, whose places are filled in when it is written
}

// store holds each inequality that has been derived, once.
type store struct {
	derive func(proof.Row) (proof.Inequality, error)
	system *proof.System
	rows   []*row
	byHash map[uint64]*row
	err    error // of a reason from which nothing could be derived
}

func newStore(ctx context.Context, system *proof.System) *store {
	// A row that a search has found is worth finishing, even if the time is up.
	ctx = context.WithoutCancel(ctx)
	derive := func(reason proof.Row) (proof.Inequality, error) { return system.Derive(ctx, reason, nil) }
	return &store{derive: derive, system: system, byHash: map[uint64]*row{}}
}

// add returns the row for a reason, or nil if every point satisfies it. Of two reasons for one
// inequality it keeps the one that names fewer nodes.
func (s *store) add(reason proof.Row) *row {
	q, err := s.derive(reason)
	if err != nil {
		s.err = err
		return nil
	}
	r := &row{Row: cover.Row{Need: int(q.Need), Terms: make([]cover.Term, 0, len(q.Terms))}, reason: reason}
	for _, t := range q.Terms {
		if s.system.Variables[t.Variable].Upper > 0 {
			r.Terms = append(r.Terms, cover.Term{Index: int32(t.Variable), Weight: int32(t.Weight)})
		}
	}
	if r.Need <= 0 && r.Covering() {
		return nil
	}
	key := r.Hash()
	if known := s.byHash[key]; known != nil {
		if named(reason) < named(known.reason) {
			known.reason = reason
		}
		return known
	}
	s.byHash[key], s.rows = r, append(s.rows, r)
	return r
}

// violated adds the rows for some reasons, and returns those that x violates.
func (s *store) violated(reasons []proof.Row, x []float64) []*row {
	var found []*row
	seen := map[*row]bool{}
	for _, reason := range reasons {
		r := s.add(reason)
		if r != nil && !seen[r] && r.violatedBy(x) {
			seen[r], found = true, append(found, r)
		}
	}
	return found
}

func (s *store) all() []*row { return slices.Clone(s.rows) }

func (r *row) violatedBy(x []float64) bool { return r.Violation(x) > 1e-4 }

// named is how many nodes the region of a reason has.
func named(reason proof.Row) int {
	switch {
	case reason.Cut != nil:
		return len(reason.Cut.Inside) + len(reason.Cut.Boundary)
	case reason.Entry != nil:
		return len(reason.Entry.Inside)
	}
	return 0
}
