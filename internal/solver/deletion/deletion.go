// Package deletion is reverse deletion: start with everything, and drop each
// item in turn if it is not needed. It runs only where that is proven optimal.
//
// With uniform demands, the sets of items that can be dropped together form a
// matroid, so the dearest go first. With uniform costs under undirected lambda,
// the nodes of smallest demand go first: each one that stays then has a set of
// its own that needs a source, and those sets are disjoint.
//
// In all these cases a cut that an item's loss breaks holds the item's own node,
// and breaks that node's demand. So each item takes one flow, to its own node,
// and n items take O(nkm) time at worst on m arcs. The papers are named in cases.go.
package deletion

import (
	"cmp"
	"context"
	"math"
	"math/bits"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
)

// scatterFrom is the number of items from which ties are taken in scattered
// sweeps, so that the sources thin out evenly and searches stay short. Below it
// the last listed goes first.
const scatterFrom = 200

// Solve runs reverse deletion on an instance to which it applies. If it is
// stopped, it returns what it has not dropped yet, which meets every demand.
func Solve(ctx context.Context, job *algo.Job) (algo.Answer, error) {
	return run(ctx, job, math.MaxInt), nil
}

// SolveWithinBudget is Solve, but also stops once it has done the work of a few hundred searches
// of the whole network. Most runs take a hundred or fewer. A run that drops neighbours one after
// another, as on a ring whose costs rise, takes one for each item.
func SolveWithinBudget(ctx context.Context, job *algo.Job) algo.Answer {
	const searches, workAtLeast = 250, 1 << 20
	return run(ctx, job, max(workAtLeast, searches*job.Net.Vertices()))
}

func run(ctx context.Context, job *algo.Job, work int) algo.Answer {
	net := job.Net.Gathered()
	r, _ := choose(net.Instance)
	own := ownDemands(net)
	x, f, pace := net.Everything(), flow.New(net), job.Pace(ctx)
	f.Hold(x)
	tell := story{job.Tracer, net}
	tell.begin(r)
	for _, i := range order(net, r, own) {
		if f.Work() > work || pace(f.Work()) != nil {
			return algo.Answer{Held: net.Held(x), LowerBound: net.Sunk}
		}
		f.Add(i, -x[i])
		got := own[i].Need
		if got > 0 {
			got = f.Meet(own[i])
		}
		x[i] = min(x[i], own[i].Need-got)
		f.Add(i, x[i])
		tell.decide(i, x[i], own[i], got)
	}
	return algo.Answer{Held: net.Held(x), LowerBound: net.Cost(x), Guarantee: 1, Proven: true}
}

// ownDemands gives each item the largest demand of its node, which may be none.
func ownDemands(net *network.Network) []network.Demand {
	byNode := make([]network.Demand, len(net.Instance.Nodes))
	for _, d := range net.Demands {
		v := net.Node(d.Sink)
		if v == net.Centre {
			v = net.Node(d.Source)
		}
		if d.Need > byNode[v].Need {
			byNode[v] = d
		}
	}
	own := make([]network.Demand, len(net.Items))
	for i, item := range net.Items {
		if net.Instance.Problem == model.SourceLocation {
			own[i] = byNode[item.Node]
		} else {
			own[i] = byNode[problem.Leaf(item.Item, net.Centre)]
		}
	}
	return own
}

func order(net *network.Network, r rule, own []network.Demand) []int {
	type turn struct {
		first float64
		tie   uint64
		item  int
	}
	turns, tie := make([]turn, len(net.Items)), ties(net, own)
	for i, item := range net.Items {
		turns[i] = (turn{-item.Cost, tie(i), i})
		if r.byDemand {
			turns[i].first = float64(own[i].Need)
		}
	}
	slices.SortFunc(turns, func(a, b turn) int {
		if a.first != b.first {
			return cmp.Compare(a.first, b.first)
		}
		return cmp.Or(cmp.Compare(a.tie, b.tie), b.item-a.item)
	})
	items := make([]int, len(turns))
	for k, t := range turns {
		items[k] = t.item
	}
	return items
}

// ties returns the key by which equal items are ordered. They go in several sweeps. Each takes a
// random three quarters of the items left, in breadth-first order, so that one search leaves in
// the cache what the next needs.
func ties(net *network.Network, own []network.Demand) func(item int) uint64 {
	if len(net.Items) < scatterFrom {
		return func(int) uint64 { return 0 }
	}
	place := make([]uint64, net.Root()/2)
	for k, v := range net.BreadthFirst() {
		place[v] = uint64(k)
	}
	return func(item int) uint64 {
		sweep := bits.LeadingZeros32(flow.Scatter(item)) / 2
		return uint64(sweep)<<32 | place[own[item].Sink/2]
	}
}
