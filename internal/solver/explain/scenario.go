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

// world is the network of a state, with room for one flow.
type world struct {
	state
	in   *model.Instance
	net  *network.Network
	flow *flow.Flow
	pace pacer
}

// newWorld takes time linear in the size of the instance.
func newWorld(in *model.Instance, s state) *world {
	net := network.Holding(in, slices.Concat(s.held, s.assumed))
	w := &world{state: s, in: in, net: net, flow: flow.New(net)}
	if len(s.assumed) > 0 {
		w.applyAssumed()
	}
	if damaged(s.damage) {
		w.applyDamage()
	}
	return w
}

// applyAssumed makes the assumed edges run one way. The copies of one that are
// also held count among those assumed.
func (w *world) applyAssumed() {
	held := counts(w.held)
	for a, origin := range w.net.Origin {
		if origin.Kind != network.Given || int(origin.Index) < len(w.held) {
			continue
		}
		edge, copies := w.net.Given[origin.Index], 0
		if w.net.Tail[a] == network.Out(edge.From) {
			copies = max(edge.Count-held[w.listed(edge.Item)], 0)
		}
		w.flow.SetCapacity(int32(a), copies)
	}
}

// listed turns an edge the way round that the instance offers it.
func (w *world) listed(edge problem.Item) problem.Item {
	switch {
	case w.in.Directed || edge.Node != problem.None:
		return edge
	case within(edge.Candidate, w.in.Candidates):
		c := w.in.Candidates[edge.Candidate]
		return problem.EdgeItem(edge.Candidate, c.From, c.To)
	default:
		return problem.EdgeItem(edge.Candidate, min(edge.From, edge.To), max(edge.From, edge.To))
	}
}

func counts(buys []problem.Buy) map[problem.Item]int {
	copies := make(map[problem.Item]int, len(buys))
	for _, b := range buys {
		copies[b.Item] += b.Count
	}
	return copies
}

// demand returns a demand of the instance, which may be 0, as the network sees it.
func (w *world) demand(index int) network.Demand {
	d := network.Demand{Source: w.net.Root(), Sink: network.In(index), Need: need(w.in, index), Index: index}
	if w.in.Problem == model.Augmentation {
		d.Source, d.Sink = network.Out(w.in.Demands[index].From), network.In(w.in.Demands[index].To)
	}
	return d
}

// raise finds a largest flow of at most limit for a demand, and returns its value.
func (w *world) raise(ctx context.Context, d network.Demand, limit int) (int, error) {
	got := w.flow.Run(d.Source, d.Sink, 0)
	for goal := 0; got == goal && goal < limit; {
		if err := w.pace.check(ctx, w.flow.Work()); err != nil {
			return 0, err
		}
		goal = min(goal+1+goal/16, limit) // in strides, since one search may find thousands of parallel paths
		got = w.flow.More(goal)
	}
	return got, nil
}

// cut describes the minimum cut nearest a demand, after raise has ended below
// its limit. It leaves out the edges of which no copy is left.
func (w *world) cut(demand, value int) trace.Cut {
	cut := trace.Cut{Demand: demand, Value: value}
	for _, x := range w.flow.SinkSide() {
		if v := w.net.Node(x); x == network.In(v) {
			cut.Inside = append(cut.Inside, v)
		}
	}
	for _, a := range slices.Sorted(w.flow.Crossing()) {
		origin, head := w.net.Origin[a], w.net.Head(a)
		switch v, left := w.net.Node(head), w.flow.Capacity(a); {
		case origin.Kind == network.Through:
			cut.Nodes = append(cut.Nodes, v)
		case w.net.Tail[a] == w.net.Root():
			if head == network.In(v) {
				cut.Supplies = append(cut.Supplies, v)
			}
		case left == 0:
		case origin.Kind == network.Edge:
			cut.Edges = append(cut.Edges, int(origin.Index))
		default:
			edge := w.net.Given[origin.Index].Item
			if int(origin.Index) >= len(w.held) {
				edge = w.listed(edge)
			}
			cut.Bought = append(cut.Bought, problem.Buy{Item: edge, Count: left})
		}
	}
	if len(w.assumed) > 0 {
		cut.Bought = problem.Merge(cut.Bought)
	}
	slices.Sort(cut.Inside)
	slices.Sort(cut.Edges)
	return cut
}
