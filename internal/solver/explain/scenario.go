package explain

import (
	"context"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/trace"
)

// state is what a question takes to be there, besides the instance's own edges.
type state struct {
	held    []problem.Buy // as fit returns it
	assumed []problem.Buy // edges that run one way only, also in an undirected instance
	damage  problem.Damage
}

// scenario is the network of a state, on which one flow at a time is computed.
type scenario struct {
	state
	in       *model.Instance
	required []int // as in Explainer
	net      *network.Network
	flow     *flow.Flow
	poller
}

// newScenario builds the network of a state, in time linear in the size of the instance.
func (e *Explainer) newScenario(s state) *scenario {
	net := network.Holding(e.in, slices.Concat(s.held, s.assumed))
	sc := &scenario{state: s, in: e.in, required: e.required, net: net, flow: flow.New(net)}
	if len(s.assumed) > 0 {
		sc.applyAssumed()
	}
	if s.damage.Any() {
		sc.applyDamage()
	}
	return sc
}

// applyAssumed makes the assumed edges run one way. The copies of one that are
// also held count among those assumed.
func (sc *scenario) applyAssumed() {
	held := counts(sc.held)
	for a, origin := range sc.net.Origin {
		if origin.Kind != network.Given || int(origin.Index) < len(sc.held) {
			continue
		}
		edge, copies := sc.net.Given[origin.Index], 0
		if sc.net.Tail[a] == network.Out(edge.From) {
			copies = max(edge.Count-held[problem.Listed(sc.in, edge.Item)], 0)
		}
		sc.flow.SetCapacity(int32(a), copies)
	}
}

// counts gives the number of copies of each item.
func counts(buys []problem.Buy) map[problem.Item]int {
	copies := make(map[problem.Item]int, len(buys))
	for _, b := range buys {
		copies[b.Item] += b.Count
	}
	return copies
}

// demand returns a demand of the instance, which may be 0, as the network sees it.
func (sc *scenario) demand(index int) network.Demand {
	d := network.Demand{Source: sc.net.Root(), Sink: network.In(index), Need: sc.required[index], Index: index}
	if sc.in.Problem == model.Augmentation {
		d.Source, d.Sink = network.Out(sc.in.Demands[index].From), network.In(sc.in.Demands[index].To)
	}
	return d
}

// maxFlow finds a maximum flow of at most limit for a demand, by augmenting paths, and
// returns its value. It takes O(limit × m) time on m edges.
func (sc *scenario) maxFlow(ctx context.Context, d network.Demand, limit int) (int, error) {
	got := sc.flow.Run(d.Source, d.Sink, 0)
	for goal := 0; got == goal && goal < limit; {
		if err := sc.poll(ctx, sc.flow.Work()); err != nil {
			return 0, err
		}
		goal = min(goal+1+goal/16, limit) // in strides, since one search may find thousands of parallel paths
		got = sc.flow.More(goal)
	}
	return got, nil
}

// cut describes the minimum cut nearest a demand, after maxFlow has ended below
// its limit. It leaves out the edges of which no copy is left.
func (sc *scenario) cut(demand, value int) trace.Cut {
	cut := trace.Cut{Demand: demand, Value: value}
	for _, x := range sc.flow.SinkSide() {
		if v := sc.net.Node(x); x == network.In(v) {
			cut.Inside = append(cut.Inside, v)
		}
	}
	for _, a := range slices.Sorted(sc.flow.Crossing()) {
		origin, head := sc.net.Origin[a], sc.net.Head(a)
		switch v, left := sc.net.Node(head), sc.flow.Capacity(a); {
		case origin.Kind == network.Through:
			cut.Nodes = append(cut.Nodes, v)
		case sc.net.Tail[a] == sc.net.Root():
			if head == network.In(v) {
				cut.Supplies = append(cut.Supplies, v)
			}
		case left == 0:
		case origin.Kind == network.Edge:
			cut.Edges = append(cut.Edges, int(origin.Index))
		default:
			edge := sc.net.Given[origin.Index].Item
			if int(origin.Index) >= len(sc.held) {
				edge = problem.Listed(sc.in, edge)
			}
			cut.Bought = append(cut.Bought, problem.Buy{Item: edge, Count: left})
		}
	}
	if len(sc.assumed) > 0 {
		cut.Bought = problem.Merge(cut.Bought)
	}
	slices.Sort(cut.Inside)
	slices.Sort(cut.Edges)
	return cut
}
