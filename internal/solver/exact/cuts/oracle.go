// Package cuts is the separation oracle of the exact solver: it finds the cuts that a purchase
// violates, as rows of a covering program. Its repair heuristic turns any purchase into an answer.
//
// The demands from one source are ranked, largest first. As in Hao and Orlin's minimum-cut
// algorithm, the sink of each demand then joins the source for all later ones: a cut that holds an
// earlier sink is found for that demand instead. These earlier sinks are called stand-ins. All
// demands are met exactly when each gets its flow from the source and its stand-ins together, and
// no two demands find the same cut. Ranks are spread over the network, so a stand-in is usually
// near, and a pass over n demands takes about n log n steps however few sources there are.
//
// These flows do not depend on one another, and each uses few items. When an item is given back,
// only the flows that used it are computed again.
package cuts

import (
	"slices"
	"sync/atomic"

	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/work"
)

// Oracle holds a purchase, and knows which demands it has been shown to meet.
// Its methods stop early when the budget is spent.
type Oracle struct {
	// OnPath, if set, is told of each path that Repair has bought.
	OnPath func(Shortage)

	maxFlow
	items []network.Item
	x     network.Purchase

	open    []int32 // the ranks of the demands that have no flow
	version []int32 // by rank: counts the flows found and lost
	users   [][]use // by item: the flows that use it, and some that did

	screened []atomic.Bool // by rank: Screen has found the demand met with nothing bought
	repaired atomic.Int32  // the rank that Repair has come to

	witness []cover.Row // by item: the cut for which it was bought, which may show that it is still needed
	dearest []int32     // the items that Prune is to try
	paths   algo.Bids
	pool    []cover.Row
}

// Shortage is a cut that lets too few paths through to a demand.
type Shortage struct {
	Demand        int // as package problem counts them
	Need, Through int // paths
	Region        problem.Biset
	Outward       bool // the paths must leave the region, not enter it
}

type use struct{ rank, version int32 }

// New returns an Oracle that holds nothing. It is fastest on a gathered network.
func New(net *network.Network, budget *work.Budget) *Oracle {
	o := &Oracle{
		maxFlow: newMaxFlow(renumber(net), budget), items: net.Items, x: net.Nothing(),
		users: make([][]use, len(net.Items)), witness: make([]cover.Row, len(net.Items)),
	}
	o.open, o.version = make([]int32, len(o.demands)), make([]int32, len(o.demands))
	o.screened = make([]atomic.Bool, len(o.demands))
	for rank := range o.open {
		o.open[rank] = int32(rank)
	}
	return o
}

// Purchase returns a copy of what is held.
func (o *Oracle) Purchase() network.Purchase { return slices.Clone(o.x) }

// Hold replaces the purchase.
func (o *Oracle) Hold(x network.Purchase) {
	o.clear()
	o.budget.Work += len(x)
	for item, copies := range x {
		if copies < o.x[item] {
			for _, u := range o.users[item] {
				if o.current(u) {
					o.version[u.rank]++
					o.open = append(o.open, u.rank)
				}
			}
			o.users[item] = o.users[item][:0]
		}
		if copies != o.x[item] {
			o.buy(item, copies-o.x[item])
		}
	}
	slices.Sort(o.open)
}

// buy adds copies of an item. There must be no flow if they are negative.
func (o *Oracle) buy(item, copies int) {
	o.x[item] += copies
	for _, a := range o.items[item].Arcs {
		a = o.arc(a)
		more := o.unit[a] * int32(copies)
		o.capacity[a] += more
		o.residual[a] += more
	}
}

func (o *Oracle) current(u use) bool { return u.version == o.version[u.rank] }

// meet augments the flow of the current demand, and reports whether it is met. If so, it records
// the items that the flow uses.
func (o *Oracle) meet() bool {
	met := o.augment(int32(o.demands[o.rank].Need))
	if !met {
		return false
	}
	o.version[o.rank]++
	for _, a := range o.changed {
		item := o.owner[a]
		if item == problem.None || o.residual[a] >= o.capacity[a] {
			continue
		}
		users := o.users[item]
		if len(users) == cap(users) {
			users = slices.DeleteFunc(users, func(u use) bool { return !o.current(u) })
			users = slices.Grow(users, max(len(users), 4))
		}
		o.users[item] = append(users, use{o.rank, o.version[o.rank]})
	}
	return true
}

// Separation is what Separate finds.
type Separation struct {
	Met     bool            // every demand is met
	Rows    []cover.Row     // violated ones; at least one unless Met or stopped
	Regions []problem.Biset // those of the first few rows
}

// Separate finds a violated cut for each demand that the purchase leaves short, by maximum flow.
// It describes at most the given number of them as bisets too.
func (o *Oracle) Separate(regions int) Separation {
	var v Separation
	o.open = slices.DeleteFunc(o.open, func(rank int32) bool {
		if o.budget.Spent() {
			return false
		}
		o.turnTo(rank)
		met := o.meet()
		if met {
			return true
		}
		v.Rows = append(v.Rows, o.sinkRows(func(item int32) float64 { return float64(o.x[item]) })...)
		if len(v.Regions) < regions {
			v.Regions = append(v.Regions, o.region())
		}
		if o.lopsided() {
			o.addToPool(o.sourceRow())
		}
		return false
	})
	v.Met = len(o.open) == 0
	return v
}

// SingletonCuts returns the rows of the cuts around each sink alone, and each source alone.
func (o *Oracle) SingletonCuts() []cover.Row {
	var rows []cover.Row
	keep := func(row cover.Row) {
		if row.Need > 0 {
			rows = append(rows, o.keep(row))
		}
	}
	for rank, d := range o.demands {
		if o.budget.Spent() {
			break
		}
		o.rank, o.queue = int32(rank), o.begin(d.Sink)
		keep(o.sinkRow())
		if o.isNodeHalf(d.Source) && (rank == 0 || d.Source != o.demands[rank-1].Source) {
			o.queue = o.begin(d.Source)
			keep(o.leavingRow())
		}
	}
	return rows
}

// DrainPool empties the cut pool and returns it. The pool holds the sparse rows that Separate,
// Repair and Prune have come across.
func (o *Oracle) DrainPool() []cover.Row {
	rows := o.pool
	o.pool = nil
	return rows
}

// addToPool copies a sparse row into the cut pool and returns the copy. A dense row is weak, and
// would tie independent components together, so for one it returns an empty row.
func (o *Oracle) addToPool(row cover.Row) cover.Row {
	const short = 64 // terms
	if len(row.Terms) > short {
		return cover.Row{}
	}
	row = o.keep(row)
	o.pool = append(o.pool, row)
	return row
}

// lopsided reports whether the sink's side of the cut just found holds much of the network. The
// cut nearest the source may then be the stronger, and costs little more to find.
func (o *Oracle) lopsided() bool { return 4*len(o.queue) > len(o.marks) }
