package explain

import (
	"context"
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/trace"
)

// MaxPaths is the most paths that a Why lists. Past this many and past the
// demand, it stops counting.
const MaxPaths = 200

// Why is how many paths a demand can receive, with the proof.
type Why struct {
	// Flow is the number of disjoint paths, which may exceed the demand. It is
	// model.Inf for a source of unlimited supply. Otherwise, where Cut is nil,
	// there may be more.
	Flow int
	// Paths are those paths, shortest first and at most MaxPaths. A source of
	// unlimited supply has as many as it asks, and at least one.
	Paths []trace.Path `json:",omitempty"`
	// Cut stops one more path. It is nil where nothing was found to.
	Cut  *trace.Cut `json:",omitempty"`
	Text string
}

// Why explains what a demand receives from held after some damage. The demand may
// be 0. The edges that a frame assumes count too, each only the way it points.
func (e *Explainer) Why(ctx context.Context, held []problem.Buy, damage problem.Damage, demand int, assumed ...problem.Buy) (Why, error) {
	if err := e.checkDemand(demand); err != nil {
		return Why{}, err
	}
	return newWorld(e.in, e.state(held, damage, assumed)).why(ctx, demand, "")
}

// Impossible is Why with everything bought that can be: all sources, or all
// copies of all candidates. The demand is impossible if Flow is below it.
// Where any edge may be added nothing is, and Flow is model.Inf.
func (e *Explainer) Impossible(ctx context.Context, demand int) (Why, error) {
	if err := e.checkDemand(demand); err != nil {
		return Why{}, err
	}
	lead := "With every possible source chosen, "
	if e.in.Problem == model.Augmentation {
		if e.in.AnyEdge {
			return Why{Flow: model.Inf, Text: "Any edge may be added, so every demand can be met."}, nil
		}
		lead = "With every candidate bought, "
	}
	return newWorld(e.in, state{held: everything(e.in)}).why(ctx, demand, lead)
}

func (e *Explainer) checkDemand(demand int) error {
	if count := demandCount(e.in); demand < 0 || demand >= count {
		return fmt.Errorf("there is no demand %d: the instance has %d", demand+1, count)
	}
	return nil
}

// everything lists all that can be held, unless any edge may be added.
func everything(in *model.Instance) []problem.Buy {
	// Offers leaves out the copies past the largest demand, so it is shown the largest there can be.
	eager := *in
	eager.Demands = []model.Demand{{R: model.MaxCount}}
	return problem.Merge(problem.Forced(in), problem.Offers(&eager))
}

// why starts its text with lead.
func (w *world) why(ctx context.Context, demand int, lead string) (Why, error) {
	d := w.demand(demand)
	if v := w.lostEnd(d); v != problem.None {
		cut := &trace.Cut{Demand: demand, Inside: []int{w.net.Node(d.Sink)}}
		return Why{Cut: cut, Text: w.lostText(demand, v)}, nil
	}
	var why Why
	boundless := w.in.Problem == model.SourceLocation && w.in.Supply(demand) == model.Inf &&
		slices.Contains(w.held, problem.Buy{Item: problem.NodeItem(demand), Count: 1})
	limit := max(d.Need, MaxPaths) + 1
	if boundless {
		limit = max(d.Need, 1)
	}
	got, err := w.raise(ctx, d, limit)
	if err != nil {
		return Why{}, err
	}
	why.Flow, why.Paths = got, w.paths(d, min(got, MaxPaths))
	if boundless {
		why.Flow = model.Inf
	} else if got < limit {
		why.Cut = new(w.cut(demand, got))
	}
	why.Text = lead + w.whyText(demand, why)
	return why, nil
}
