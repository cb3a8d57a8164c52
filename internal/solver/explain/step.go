package explain

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/trace"
)

// The bounds on what one frame shows.
const (
	maxFlows   = 120     // new paths
	maxCuts    = 8       // cuts of impossible demands
	sampleWork = 500_000 // vertices searched for either
)

// Step returns the frame of one step of a run on the instance. It shares memory
// with the run.
//
// Received counts the assumed edges, each from its From to its To only. The rest
// depends on the kind of step:
//
//   - A Pick that a Flow step follows shows the demands as before the pick.
//   - That Flow step, or a Pick without one, sets Before, and puts in Flows the
//     paths that the demands gain, or an even sample of them.
//   - At a Keep, Short lists who would go short without Focus.
//   - At the Done of an infeasible instance, Short lists the impossible demands,
//     and Cuts holds the cuts of the first few with everything bought.
func (e *Explainer) Step(ctx context.Context, run *trace.Run, step int) (trace.Frame, error) {
	if run == nil || !within(step, run.Steps) {
		return trace.Frame{}, fmt.Errorf("the run has no step %d", step+1)
	}
	at, now := run.Steps[step], e.after(run, step)
	frame := trace.Frame{
		Held: now.held, Assumed: now.assumed,
		Fresh: at.Buys, Focus: at.Focus, Gains: at.Gains, Regions: at.Regions,
		Keys: at.Keys, Charges: at.Charges, Barred: at.Barred,
	}
	var err error
	switch {
	case awaitsFlow(run, step):
		frame.Received, err = e.received(ctx, e.beforeBuys(run, step))
	case at.Kind == trace.Flow && awaitsFlow(run, step-1):
		err = e.addNewPaths(ctx, &frame, e.beforeBuys(run, step-1), now)
	case at.Kind == trace.Flow || at.Kind == trace.Pick:
		err = e.addNewPaths(ctx, &frame, e.beforeBuys(run, step), now)
	default:
		frame.Received, err = e.received(ctx, now)
		if err == nil {
			err = e.addShort(ctx, &frame, at.Kind, now)
		}
	}
	if err != nil {
		return trace.Frame{}, err
	}
	return frame, nil
}

// awaitsFlow reports whether a step is a Pick whose paths the next step shows.
func awaitsFlow(run *trace.Run, step int) bool {
	return step >= 0 && step+1 < len(run.Steps) && run.Steps[step].Kind == trace.Pick && run.Steps[step+1].Kind == trace.Flow
}

// after is the state once a step is over.
func (e *Explainer) after(run *trace.Run, step int) state {
	return state{held: fit(e.in, run.Held(step)), assumed: e.assumed(run, step)}
}

// beforeBuys is the state during a step, up to its buys.
func (e *Explainer) beforeBuys(run *trace.Run, step int) state {
	return state{held: fit(e.in, run.Held(step-1)), assumed: e.assumed(run, step)}
}

// assumed returns the edges that the current pass of the run takes to be there.
func (e *Explainer) assumed(run *trace.Run, step int) []problem.Buy {
	for _, s := range slices.Backward(run.Steps[:step+1]) {
		if s.Resets {
			return fitAssumed(e.in, s.Assumed)
		}
	}
	return nil
}

// addNewPaths adds to a frame what the demands receive in two states, and the paths that they gain between them.
func (e *Explainer) addNewPaths(ctx context.Context, frame *trace.Frame, before, now state) (err error) {
	frame.Before, err = e.received(ctx, before)
	if err != nil {
		return err
	}
	frame.Received, err = e.received(ctx, now)
	if err != nil {
		return err
	}
	filling := below(frame.Before, frame.Received)
	if len(filling) == 0 {
		return nil
	}
	slices.SortFunc(filling, func(a, b int) int { return cmp.Compare(flow.Scatter(a), flow.Scatter(b)) })
	sc, had := e.newScenario(now), counts(before.held)
	for _, index := range filling {
		room := maxFlows - len(frame.Flows)
		if room == 0 || sc.flow.Work() > sampleWork {
			break
		}
		d := sc.demand(index)
		got, err := sc.maxFlow(ctx, d, frame.Received[index])
		if err != nil {
			return err
		}
		// Paths that use something new are shown first. The others were possible before,
		// so the new ones are at least as many as the demand has gained.
		var fresh, old []trace.Path
		for _, p := range sc.paths(d, min(got, MaxPaths)) {
			if sc.usesNew(p, had) {
				fresh = append(fresh, p)
			} else {
				old = append(old, p)
			}
		}
		frame.Flows = append(frame.Flows, append(fresh, old...)[:min(got-frame.Before[index], room)]...)
	}
	slices.SortStableFunc(frame.Flows, func(a, b trace.Path) int { return cmp.Compare(a.Demand, b.Demand) })
	return nil
}

// usesNew reports whether a path uses a source or a copy that is held now but is not in had.
func (sc *scenario) usesNew(p trace.Path, had map[problem.Item]int) bool {
	if sc.in.Problem == model.SourceLocation {
		return had[problem.NodeItem(p.Nodes[0])] == 0
	}
	return slices.ContainsFunc(p.Hops, func(h trace.Hop) bool {
		return h.Edge == problem.None && h.Copy >= had[h.Item] &&
			slices.ContainsFunc(sc.held, func(b problem.Buy) bool { return b.Item == h.Item && h.Copy < b.Count })
	})
}

// addShort adds to the frame of a Keep or a Done step the demands that go short.
func (e *Explainer) addShort(ctx context.Context, frame *trace.Frame, kind trace.Kind, now state) error {
	switch {
	case kind == trace.Keep:
		now.held = remove(now.held, frame.Focus...)
		without, err := e.received(ctx, now)
		frame.Short = below(without, frame.Received)
		return err
	case kind != trace.Done, len(below(frame.Received, e.required)) == 0, problem.AnyEdge(e.in):
		return nil
	}
	all := state{held: problem.Everything(e.in)}
	most, err := e.received(ctx, all)
	if err != nil {
		return err
	}
	frame.Short = below(most, e.required)
	sc := e.newScenario(all)
	for _, index := range frame.Short {
		if len(frame.Cuts) == maxCuts || sc.flow.Work() > sampleWork {
			break
		}
		got, err := sc.maxFlow(ctx, sc.demand(index), e.required[index])
		if err != nil {
			return err
		}
		frame.Cuts = append(frame.Cuts, sc.cut(index, got))
	}
	return nil
}
