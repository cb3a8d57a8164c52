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
	// Cut is a minimum cut, which proves that there is no further path. It is
	// nil where the count stopped before a maximum flow was reached.
	Cut  *trace.Cut `json:",omitempty"`
	Text string
}

// Why explains what a demand receives from held after some damage. The demand may
// be 0. The edges that a frame assumes count too, each only the way it points.
func (e *Explainer) Why(ctx context.Context, held []problem.Buy, damage problem.Damage, demand int, assumed ...problem.Buy) (Why, error) {
	if err := e.checkDemand(demand); err != nil {
		return Why{}, err
	}
	return e.newScenario(e.state(held, damage, assumed)).why(ctx, demand, "")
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
	return e.newScenario(state{held: problem.Everything(e.in)}).why(ctx, demand, lead)
}

func (e *Explainer) checkDemand(demand int) error {
	if count := len(e.required); demand < 0 || demand >= count {
		return fmt.Errorf("there is no demand %d: the instance has %d", demand+1, count)
	}
	return nil
}

// why finds the paths and the cut of a demand, and starts its text with lead.
func (sc *scenario) why(ctx context.Context, demand int, lead string) (Why, error) {
	d := sc.demand(demand)
	if v := sc.lostEnd(d); v != problem.None {
		cut := &trace.Cut{Demand: demand, Inside: []int{sc.net.Node(d.Sink)}}
		return Why{Cut: cut, Text: sc.lostText(demand, v)}, nil
	}
	var why Why
	unlimited := sc.in.Problem == model.SourceLocation && sc.in.Supply(demand) == model.Inf &&
		slices.Contains(sc.held, problem.Buy{Item: problem.NodeItem(demand), Count: 1})
	limit := max(d.Need, MaxPaths) + 1
	if unlimited {
		limit = max(d.Need, 1)
	}
	got, err := sc.maxFlow(ctx, d, limit)
	if err != nil {
		return Why{}, err
	}
	why.Flow, why.Paths = got, sc.paths(d, min(got, MaxPaths))
	if unlimited {
		why.Flow = model.Inf
	} else if got < limit {
		why.Cut = new(sc.cut(demand, got))
	}
	why.Text = lead + sc.whyText(demand, why)
	return why, nil
}
