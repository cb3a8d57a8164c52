package check

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/reduction/classic"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/explain"
)

// side is the original or the image, with what it takes to solve it and to try a solution on it.
type side struct {
	in        *model.Instance
	classic   classic.Problem // empty if it is the instance's own problem
	explainer *explain.Explainer
}

// solve returns what it learns of the optimum, and the best solution or, if there is none, all that can be bought.
func (side side) solve(ctx context.Context, opt engine.Options) (Optimum, []problem.Buy, error) {
	in := side.in
	if side.classic != "" {
		return side.solveClassic(ctx, cmp.Or(opt.TimeLimit, engine.DefaultTimeLimit))
	}
	result, err := engine.Solve(ctx, in, opt)
	switch {
	case ctx.Err() != nil:
		return Optimum{}, nil, ctx.Err()
	case errors.Is(err, engine.ErrTimeLimit):
		return Optimum{}, nil, nil
	case err != nil:
		return Optimum{}, nil, err
	case result.Solution.Status == model.Infeasible:
		return Optimum{Status: model.Infeasible}, problem.Merge(problem.Forced(in), problem.Offers(in)), nil
	}
	s := result.Solution
	if s.Status == model.Optimal {
		s.LowerBound = s.Cost
	}
	return Optimum{s.Status, s.Cost, s.LowerBound}, result.Held, nil
}

func (side side) solveClassic(ctx context.Context, limit time.Duration) (Optimum, []problem.Buy, error) {
	held, feasible, err := side.classic.Solve(ctx, side.in, time.Now().Add(limit))
	switch {
	case errors.Is(err, classic.ErrTimeLimit):
		return Optimum{}, nil, nil
	case err != nil:
		return Optimum{}, nil, err
	case !feasible:
		return Optimum{Status: model.Infeasible}, problem.Everything(side.in), nil
	}
	cost := problem.Cost(side.in, held)
	return Optimum{model.Optimal, cost, cost}, held, nil
}

// evaluate prices what is held and finds what it achieves.
func (side side) evaluate(ctx context.Context, held []problem.Buy) (Purchase, error) {
	p := Purchase{Held: held, Barred: slices.ContainsFunc(held, func(b problem.Buy) bool { return !problem.Buyable(side.in, b.Item) })}
	if !p.Barred {
		p.Cost = problem.Cost(side.in, held)
	}
	if side.classic != "" {
		p.Lacks, _ = side.classic.Lacks(side.in, held)
		return p, nil
	}
	served, err := side.explainer.Served(ctx, held, problem.Damage{})
	if err != nil {
		return Purchase{}, fmt.Errorf("trying a solution: %w", err)
	}
	p.Received, p.Short = served.Received, served.Short
	return p, nil
}
