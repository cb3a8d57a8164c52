package explain

import (
	"context"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/trace"
)

// Hits is the number of hits that take node v out: its capacity q, or 1 where
// that is 0 or unlimited. Under kappa it is 1, for a source too.
//
// Each hit before the last takes one of the paths that may pass through the
// node, and leaves its own demands alone. A node that is out passes nothing on,
// supplies no one, and receives nothing, even as its own source.
func Hits(in *model.Instance, v int) int {
	if !within(v, in.Nodes) || in.Capacity(v) == model.Inf {
		return 1
	}
	return max(in.Capacity(v), 1)
}

// Served returns the frame that shows who is served by held after some damage.
// It sets Held, Received, Short and Damage.
func (e *Explainer) Served(ctx context.Context, held []problem.Buy, damage problem.Damage) (trace.Frame, error) {
	s := e.state(held, damage, nil)
	received, err := e.received(ctx, s)
	if err != nil {
		return trace.Frame{}, err
	}
	return trace.Frame{Held: s.held, Received: received, Short: below(received, e.required), Damage: s.damage}, nil
}

// state keeps of held and damage what fits the instance, and no more hits than a thing can take.
func (e *Explainer) state(held []problem.Buy, damage problem.Damage, assumed []problem.Buy) state {
	s := state{held: fit(e.in, held), assumed: fitAssumed(e.in, assumed)}
	s.damage.Nodes = fitHits(damage.Nodes, len(e.in.Nodes), func(v int) int { return Hits(e.in, v) })
	s.damage.Edges = fitHits(damage.Edges, len(e.in.Edges), func(i int) int { return e.in.Edges[i].Count })
	if len(damage.Bought) > 0 && e.in.Problem == model.Augmentation {
		copies := counts(s.held)
		for _, b := range problem.Merge(damage.Bought) {
			b.Count = min(b.Count, copies[b.Item])
			if b.Count > 0 {
				s.damage.Bought = append(s.damage.Bought, b)
			}
		}
	}
	return s
}

// fitHits keeps the hits on indexes below size, and at most most(i) of them on index i.
func fitHits(hits map[int]int, size int, most func(int) int) map[int]int {
	var kept map[int]int
	for i, count := range hits {
		if i < 0 || i >= size || count <= 0 {
			continue
		}
		if kept == nil {
			kept = map[int]int{}
		}
		kept[i] = min(count, most(i))
	}
	return kept
}

// applyDamage lowers the capacities of the arcs that were hit.
func (sc *scenario) applyDamage() {
	bought := counts(sc.damage.Bought)
	for i, origin := range sc.net.Origin {
		a, index, hits := int32(i), int(origin.Index), 0
		switch {
		case origin.Kind == network.Back:
		case origin.Kind == network.Edge:
			hits = sc.damage.Edges[index]
		case origin.Kind == network.Given && sc.net.Tail[a] != sc.net.Root():
			if index < len(sc.held) {
				hits = bought[sc.held[index].Item]
			}
		default: // a node's capacity or, under kappa, the supply that bypasses it
			if v := sc.net.Node(sc.net.Head(a)); sc.net.Head(a) == network.Out(v) && sc.out(v) {
				hits = network.Unlimited
			} else if origin.Kind == network.Through {
				hits = sc.damage.Nodes[v]
			}
		}
		if hits > 0 {
			sc.flow.SetCapacity(a, max(sc.flow.Capacity(a)-hits, 0))
		}
	}
}

// out reports whether a node has been taken out.
func (sc *scenario) out(v int) bool { return sc.damage.Nodes[v] >= Hits(sc.in, v) }

// lostEnd returns an end of a demand that has been taken out, or problem.None.
func (sc *scenario) lostEnd(d network.Demand) int {
	ends := []int{sc.net.Node(d.Sink), sc.net.Node(d.Source)}
	if i := slices.IndexFunc(ends, sc.out); i >= 0 {
		return ends[i]
	}
	return problem.None
}
