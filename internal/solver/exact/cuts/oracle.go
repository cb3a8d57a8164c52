// Package cuts finds the cuts that a purchase violates, as rows of a covering
// program, and turns any purchase into an answer.
//
// The demands from one source are ranked, largest first. A cut that holds the
// sink of an earlier demand is that demand's business, so each demand need only
// get its flow from the source and the earlier sinks together, its stand-ins.
// All demands are met exactly when all these flows exist. Ranks are spread out,
// so a stand-in is near, and a pass over n demands takes about n log n steps
// however few sources there are. No two demands find the same cut.
//
// These flows do not depend on one another, and each uses few items. After a
// change only those that used what was given back are looked for again.
package cuts

import (
	"slices"
	"sync/atomic"

	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/network"
)

// Oracle holds a purchase, and knows which demands it has been shown to meet.
// Its methods stop early when the meter is spent.
type Oracle struct {
	// Mending, if set, is told of each path that Mend has bought, until it returns false.
	Mending func(Shortage) (more bool)

	prober
	items []network.Item
	x     network.Purchase

	open    []int32 // the ranks of the demands that have no flow
	version []int32 // by rank: counts the flows found and lost
	users   [][]use // by item: the flows that use it, and some that did

	free   []atomic.Bool // by rank: Sift has found the demand met with nothing bought
	mended atomic.Int32  // the rank that Mend has come to

	witness []cover.Row // by item: a cut that needed it once
	dearest []int32     // the items that Prune is to try
	paths   algo.Bids
	met     []cover.Row
}

// Shortage is a cut that lets too few paths through to a demand.
type Shortage struct {
	Demand        int // as package trace counts them
	Need, Through int // paths
	Region        problem.Biset
	Outward       bool // the paths must leave the region, not enter it
}

type use struct{ rank, version int32 }

// New returns an Oracle that holds nothing. It is fastest on a gathered network.
func New(net *network.Network, meter *cover.Meter) *Oracle {
	o := &Oracle{
		prober: newProber(newLayout(net), meter), items: net.Items, x: net.Nothing(),
		users: make([][]use, len(net.Items)), witness: make([]cover.Row, len(net.Items)),
	}
	o.open, o.version = make([]int32, len(o.demands)), make([]int32, len(o.demands))
	o.free = make([]atomic.Bool, len(o.demands))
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
	o.meter.Work += len(x)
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

// meet raises the flow of the demand at hand and, if that suffices, notes the items that it uses.
func (o *Oracle) meet() bool {
	if !o.raise(int32(o.demands[o.rank].Need)) {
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

// Verdict is what Check finds.
type Verdict struct {
	Met     bool            // every demand is met
	Rows    []cover.Row     // violated ones; at least one unless Met or stopped
	Regions []problem.Biset // those of the first few rows
	Outward bool            // paths must leave the first region, not enter it
}

// Check looks for violated cuts, and gives at most the given number of them as regions too.
func (o *Oracle) Check(regions int) Verdict {
	var v Verdict
	o.open = slices.DeleteFunc(o.open, func(rank int32) bool {
		if o.meter.Spent() {
			return false
		}
		if o.turnTo(rank); o.meet() {
			return true
		}
		v.Rows = append(v.Rows, kept(o.sinkRow()))
		if len(v.Regions) < regions {
			v.Regions = append(v.Regions, o.region())
			v.Outward = v.Outward || len(v.Regions) == 1 && o.mirrored()
		}
		if o.lopsided() {
			o.encounter(o.sourceRow())
		}
		return false
	})
	v.Met = len(o.open) == 0
	return v
}

// Singles returns the rows of the cuts around each sink alone, and each source alone.
func (o *Oracle) Singles() []cover.Row {
	var rows []cover.Row
	keep := func(row cover.Row) {
		if row.Need > 0 {
			rows = append(rows, kept(row))
		}
	}
	for rank, d := range o.demands {
		if o.meter.Spent() {
			break
		}
		o.rank, o.queue = int32(rank), o.begin(d.Sink)
		keep(o.sinkRow())
		if o.halves(d.Source) && (rank == 0 || d.Source != o.demands[rank-1].Source) {
			o.queue = o.begin(d.Source)
			keep(o.leavingRow())
		}
	}
	return rows
}

// Encountered returns the short rows of the cuts that Check, Mend and Prune have
// run into since the last call.
func (o *Oracle) Encountered() []cover.Row {
	rows := o.met
	o.met = nil
	return rows
}

// encounter keeps a row and returns it, if it is short. A long one says little,
// and would tie independent parts together: for it, an empty row is returned.
func (o *Oracle) encounter(row cover.Row) cover.Row {
	const short = 64 // terms
	if len(row.Terms) > short {
		return cover.Row{}
	}
	row = kept(row)
	o.met = append(o.met, row)
	return row
}

// lopsided reports whether a failed search has reached so much of the network
// that the cut nearest the source may say more, and costs little more to find.
func (o *Oracle) lopsided() bool { return 4*len(o.queue) > len(o.marks) }
