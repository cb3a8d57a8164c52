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
// Received counts the assumed edges, each from its From to its To only. At a
// Pick that a Flow step follows it is as before the pick. The step at which the
// demands fill has Before, and in Flows the paths that they gain, or an even
// sample of them. At a Keep, Short lists who would go short without Focus. At
// the Done of an infeasible instance it lists the impossible demands, and Cuts
// holds the cuts of the first few with everything bought.
func (e *Explainer) Step(ctx context.Context, run *trace.Run, step int) (trace.Frame, error) {
	if run == nil || !within(step, run.Steps) {
		return trace.Frame{}, fmt.Errorf("the run has no step %d", step+1)
	}
	at, now := run.Steps[step], e.after(run, step)
	frame := trace.Frame{
		Held: now.held, Assumed: now.assumed,
		Fresh: at.Buys, Focus: at.Focus, Gains: at.Gains, Regions: at.Regions,
	}
	var err error
	switch {
	case awaitsFlow(run, step):
		frame.Received, err = e.received(ctx, e.beforeBuys(run, step))
	case at.Kind == trace.Flow && awaitsFlow(run, step-1):
		err = e.fill(ctx, &frame, e.beforeBuys(run, step-1), now)
	case at.Kind == trace.Flow || at.Kind == trace.Pick:
		err = e.fill(ctx, &frame, e.beforeBuys(run, step), now)
	default:
		if frame.Received, err = e.received(ctx, now); err == nil {
			err = e.flag(ctx, &frame, at.Kind, now)
		}
	}
	if err != nil {
		return trace.Frame{}, err
	}
	return frame, nil
}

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

func (e *Explainer) assumed(run *trace.Run, step int) []problem.Buy {
	for _, s := range slices.Backward(run.Steps[:step+1]) {
		if s.Resets {
			return fitAssumed(e.in, s.Assumed)
		}
	}
	return nil
}

// fill shows the demands filling between two states.
func (e *Explainer) fill(ctx context.Context, frame *trace.Frame, before, now state) (err error) {
	if frame.Before, err = e.received(ctx, before); err != nil {
		return err
	}
	if frame.Received, err = e.received(ctx, now); err != nil {
		return err
	}
	filling := below(frame.Before, frame.Received)
	if len(filling) == 0 {
		return nil
	}
	slices.SortFunc(filling, func(a, b int) int { return cmp.Compare(flow.Scatter(a), flow.Scatter(b)) })
	w, had := newWorld(e.in, now), counts(before.held)
	for _, index := range filling {
		room := maxFlows - len(frame.Flows)
		if room == 0 || w.flow.Work() > sampleWork {
			break
		}
		d := w.demand(index)
		got, err := w.raise(ctx, d, frame.Received[index])
		if err != nil {
			return err
		}
		// Without the paths that use something new the flow was possible before, so there are enough of them.
		var fresh, old []trace.Path
		for _, p := range w.paths(d, min(got, MaxPaths)) {
			if w.usesNew(p, had) {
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
func (w *world) usesNew(p trace.Path, had map[problem.Item]int) bool {
	if w.in.Problem == model.SourceLocation {
		return had[problem.NodeItem(p.Nodes[0])] == 0
	}
	return slices.ContainsFunc(p.Hops, func(h trace.Hop) bool {
		return h.Edge == problem.None && h.Copy >= had[h.Item] &&
			slices.ContainsFunc(w.held, func(b problem.Buy) bool { return b.Item == h.Item && h.Copy < b.Count })
	})
}

// flag adds to a frame the demands that its kind of step is about.
func (e *Explainer) flag(ctx context.Context, frame *trace.Frame, kind trace.Kind, now state) error {
	switch {
	case kind == trace.Keep:
		now.held = remove(now.held, frame.Focus...)
		without, err := e.received(ctx, now)
		frame.Short = below(without, frame.Received)
		return err
	case kind != trace.Done, len(short(e.in, frame.Received)) == 0, problem.AnyEdge(e.in):
		return nil
	}
	all := state{held: everything(e.in)}
	most, err := e.received(ctx, all)
	if err != nil {
		return err
	}
	frame.Short = short(e.in, most)
	w := newWorld(e.in, all)
	for _, index := range frame.Short {
		if len(frame.Cuts) == maxCuts || w.flow.Work() > sampleWork {
			break
		}
		got, err := w.raise(ctx, w.demand(index), need(e.in, index))
		if err != nil {
			return err
		}
		frame.Cuts = append(frame.Cuts, w.cut(index, got))
	}
	return nil
}
