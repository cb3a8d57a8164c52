// Package prove makes proofs of lower bounds, in the form that core/verify/proof checks.
//
// The exact solver's separators find the rows, and this package states the reason for each.
// Package casework then finds the prices and the cases.
package prove

import (
	"context"
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/core/verify/proof"
	"wellspring/internal/problem"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/prove/casework"
	"wellspring/internal/solver/work"
)

const (
	// readable is the most nodes of an instance whose proof is made with a reader in mind.
	readable = 36
	// briefly is the work, a few milliseconds', that plain rows get before the edges are oriented.
	briefly = 1_000_000
	// mostNodes limits the instances in which any edge may be added, since each pair is a variable.
	mostNodes = 700
)

// Bound returns a proof that no answer to a feasible instance costs less than bound, which must be
// true, and the bound that the proof shows. That is less if ctx ends first. Held is a good answer,
// which guides the search. The error says why there is no proof. The proof is not checked here.
func Bound(ctx context.Context, in *model.Instance, held []problem.Buy, bound float64) (p *proof.Proof, shown float64, err error) {
	sunk := problem.Cost(in, problem.Forced(in))
	if problem.AnyEdge(in) && len(in.Nodes) > mostNodes {
		return nil, 0, fmt.Errorf("any edge may be added, and above %d nodes there are too many pairs of them for a proof", mostNodes)
	}
	p = &proof.Proof{Version: proof.Version, Rows: []proof.Row{}, Parts: []proof.Part{}}
	if bound <= sunk {
		return p, bound, nil
	}
	result, roots, err := search(ctx, in, held, bound-sunk)
	if err != nil {
		return nil, 0, err
	}
	p.Roots, p.Rows, p.Parts = roots, append(p.Rows, result.Rows...), append(p.Parts, result.Parts...)
	if reaches(result, bound-sunk) {
		return p, bound, nil
	}
	return p, sunk + result.Bound, nil
}

// search shows a bound on what is bought. It gives the edges directions where that helps, but in a
// readable instance only if plain rows do not reach the bound without cases.
func search(ctx context.Context, in *model.Instance, held []problem.Buy, bound float64) (result casework.Result, roots []string, err error) {
	budget := work.NewBudget(func() bool { return ctx.Err() != nil })
	system, err := proof.NewSystem(in, nil)
	if err != nil {
		return result, nil, err
	}
	plain := newPlainRows(network.New(in), system, budget)
	task := plain.task(held, bound)
	oriented := newOrientedRows(plain)
	if oriented == nil {
		result, err = casework.Prove(ctx, task)
		return result, nil, err
	}
	if len(in.Nodes) <= readable {
		budget.Within(briefly, func() { result, err = casework.Prove(ctx, task) })
		if err != nil || reaches(result, bound) && !slices.ContainsFunc(result.Parts, splits) {
			return result, nil, err
		}
	}
	task, err = oriented.task(task)
	if err != nil {
		return result, nil, err
	}
	second, err := casework.Prove(ctx, task)
	if second.Bound < result.Bound {
		return result, nil, nil
	}
	return second, oriented.roots, err
}

// reaches reports whether a result shows a bound, but for the rounding of a sum of costs.
func reaches(result casework.Result, bound float64) bool { return result.Bound >= bound*(1-1e-13) }

// splits reports whether a part has cases.
func splits(p proof.Part) bool {
	c := &p.Case
	for c.Then != nil {
		c = c.Then
	}
	return c.Split != nil
}

// ids names some nodes, in the instance's order.
func ids(in *model.Instance, nodes []int) []string {
	var names []string
	for _, v := range slices.Sorted(slices.Values(nodes)) {
		names = append(names, in.Nodes[v].ID)
	}
	return names
}

// id names a node, or is empty for problem.None.
func id(in *model.Instance, v int) string {
	if v == problem.None {
		return ""
	}
	return in.Nodes[v].ID
}
