package explain

import (
	"cmp"
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/trace"
)

// edgeFlow is the flow along one direction of an edge.
type edgeFlow struct {
	from, amount int
	hop          trace.Hop // Copy is the next one that no path has
}

// graphFlow is a flow on the instance's own nodes and edges.
type graphFlow struct {
	entering map[int][]*edgeFlow // by node
	supplied map[int]int         // by node: the paths that start there
}

// paths takes count simple paths, shortest first, from the flow that maxFlow last
// found, whose value is at least that. The method is flow decomposition, after
// cycles are cancelled: so no copy of an edge carries two paths, and no two nodes
// send each other flow. Its time depends on the size of the flow, not of the network.
func (sc *scenario) paths(d network.Demand, count int) []trace.Path {
	r, sink := sc.graphFlow(), sc.net.Node(d.Sink)
	if from := sc.net.Node(d.Source); from != problem.None {
		r.supplied[from] = count
	}
	r.cancelCycles(sink)
	paths := make([]trace.Path, count)
	for i := range paths {
		paths[i] = r.take(sink)
		paths[i].Demand = d.Index
	}
	slices.SortStableFunc(paths, func(a, b trace.Path) int { return cmp.Compare(len(a.Hops), len(b.Hops)) })
	return paths
}

// graphFlow translates the last flow from the split network back to the instance.
func (sc *scenario) graphFlow() graphFlow {
	r := graphFlow{map[int][]*edgeFlow{}, map[int]int{}}
	for _, a := range sc.flow.Used() {
		origin, from, to := sc.net.Origin[a], sc.net.Node(sc.net.Tail[a]), sc.net.Node(sc.net.Head(a))
		switch {
		case origin.Kind == network.Through:
		case from == problem.None:
			r.supplied[to] += sc.flow.On(a)
		default:
			r.entering[to] = append(r.entering[to], &edgeFlow{from, sc.flow.On(a), sc.firstHop(a)})
		}
	}
	return r
}

// firstHop is the first copy of the edge that an arc stands for. The assumed
// copies of an edge come after those that are held.
func (sc *scenario) firstHop(a int32) trace.Hop {
	origin := sc.net.Origin[a]
	if origin.Kind == network.Edge {
		return trace.Hop{Edge: int(origin.Index)}
	}
	edge := sc.net.Given[origin.Index]
	if int(origin.Index) < len(sc.held) {
		return trace.Hop{Edge: problem.None, Item: edge.Item}
	}
	return trace.Hop{Edge: problem.None, Item: problem.Listed(sc.in, edge.Item), Copy: edge.Count - sc.flow.Capacity(a)}
}

// cancelCycles removes all flow that goes round in circles upstream of the
// sink, opposite flow on an edge included, by one depth-first search against the flow.
func (r graphFlow) cancelCycles(sink int) {
	next := map[int]int{} // by node: its entering flows before this one are empty or lead to no cycle
	trail, depth := []int{sink}, map[int]int{sink: 0}
	current := func(v int) *edgeFlow { return r.entering[v][next[v]] }
	back := func(size int) {
		for _, v := range trail[size:] {
			delete(depth, v)
		}
		trail = trail[:size]
	}
	for len(trail) > 0 {
		v := trail[len(trail)-1]
		if next[v] == len(r.entering[v]) {
			back(len(trail) - 1)
			continue
		}
		s := current(v)
		switch start, closed := depth[s.from]; {
		case s.amount == 0 || next[s.from] == len(r.entering[s.from]):
			next[v]++
		case closed:
			least := s.amount
			for _, u := range trail[start:] {
				least = min(least, current(u).amount)
			}
			for _, u := range trail[start:] {
				current(u).amount -= least
			}
			back(start + 1)
		default:
			depth[s.from] = len(trail)
			trail = append(trail, s.from)
		}
	}
}

// take removes one path to the sink from a flow without cycles.
func (r graphFlow) take(sink int) trace.Path {
	v, path := sink, trace.Path{Nodes: []int{sink}}
	for r.supplied[v] == 0 {
		s := r.entering[v][0]
		if s.amount == 0 {
			r.entering[v] = r.entering[v][1:]
			continue
		}
		path.Nodes, path.Hops = append(path.Nodes, s.from), append(path.Hops, s.hop)
		s.amount--
		s.hop.Copy++
		v = s.from
	}
	r.supplied[v]--
	slices.Reverse(path.Nodes)
	slices.Reverse(path.Hops)
	return path
}
