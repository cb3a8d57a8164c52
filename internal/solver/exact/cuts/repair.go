package cuts

import (
	"cmp"
	"math"
	"slices"

	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/network"
)

// Repair is the repair heuristic: for each short demand in turn it buys the cheapest augmenting
// path, until all are met. It reports whether it got that far. Prices are by item. Each path takes
// one run of Dijkstra's algorithm over the part of the network that is nearer than the path's
// start.
func (o *Oracle) Repair(prices []float64) bool {
	o.buyForced()
	for k, rank := range o.open {
		if o.screened[rank].Load() {
			continue
		}
		o.repaired.Store(rank)
		o.turnTo(rank)
		for {
			if o.budget.Spent() {
				o.open = o.open[k:]
				return false
			}
			met := o.meet()
			if met {
				break
			}
			row := o.addToPool(o.sinkRow())
			shortage := Shortage{Demand: o.demands[rank].Index, Need: o.demands[rank].Need, Through: int(o.flow)}
			if o.OnPath != nil {
				shortage.Region, shortage.Outward = o.region(), o.mirrored()
			}
			start, found := o.cheapestPath(prices)
			if !found {
				o.open = o.open[k:]
				return false
			}
			o.buyPath(start, row)
			if o.OnPath != nil {
				o.OnPath(shortage)
			}
		}
	}
	o.open = o.open[:0]
	return true
}

// buyForced buys each item that is the only one to enter a sink whose other arcs carry too little.
// Every answer holds these. Where there are many demands, having them from the start keeps the
// first searches short, which otherwise cross the whole network.
func (o *Oracle) buyForced() {
	const many = 64
	if len(o.open) < many {
		return
	}
	o.clear()
	for _, rank := range o.open {
		d := o.demands[rank]
		only, lack := o.onlyOfferInto(d)
		if only < 0 || o.budget.Spent() {
			continue
		}
		item := o.owner[only]
		copies := min(cover.CeilDiv(lack, int(o.unit[only])), o.items[item].Upper) - o.x[item]
		if copies <= 0 {
			continue
		}
		through := d.Need - lack + int(o.capacity[only])
		o.rank, o.queue = rank, o.begin(d.Sink)
		o.witness[item] = o.addToPool(o.sinkRow())
		o.buy(int(item), copies)
		if o.OnPath != nil {
			o.OnPath(Shortage{Demand: d.Index, Need: d.Need, Through: through, Region: o.region(), Outward: o.mirrored()})
		}
	}
}

// onlyOfferInto returns the one arc on offer into a demand's sink, and how many paths the other
// arcs leave to it. The arc is -1 if there are more or none, or if nothing is left to it.
func (o *Oracle) onlyOfferInto(d network.Demand) (arc int32, lack int) {
	arc, lack = -1, d.Need
	for a := o.first[d.Sink]; a < o.first[d.Sink+1]; a++ {
		lack -= int(o.base[a])
		if lack <= 0 || o.unit[a] > 0 && arc >= 0 {
			return -1, 0
		}
		if o.unit[a] > 0 {
			arc = a
		}
	}
	return arc, lack
}

// lack is what the demand at hand is still short of.
func (o *Oracle) lack() int { return o.demands[o.rank].Need - int(o.flow) }

// cheapestPath extends a failed search over the arcs that can be bought, by Dijkstra's algorithm,
// and returns where the cheapest augmenting path starts. An arc's length is its price for each
// unit of flow that it would add.
func (o *Oracle) cheapestPath(prices []float64) (start int32, found bool) {
	lack, best := int32(o.lack()), math.Inf(1)
	o.paths = o.paths[:0]
	scan := func(x int32, paid float64) {
		o.budget.Work += 2 * int(o.first[x+1]-o.first[x])
		for a := o.first[x]; a < o.first[x+1]; a++ {
			cost := paid
			if o.residual[a] == 0 {
				if o.unit[a] == 0 || o.x[o.owner[a]] == o.items[o.owner[a]].Upper {
					continue
				}
				cost += prices[o.owner[a]] / float64(min(o.unit[a], lack))
			}
			if y := o.tail[a]; cost < best && !o.reached(y) {
				if o.marks[y].rank < o.rank {
					best, start, o.marks[y].arc = cost, y, a
				} else {
					o.budget.Work += 10
					o.paths.Push(algo.Bid{Item: int(a), Gain: 1, Cost: cost})
				}
			}
		}
	}
	for _, x := range o.queue {
		scan(x, 0)
	}
	for len(o.paths) > 0 && o.paths[0].Cost < best {
		next := o.paths.Pop()
		if y := o.tail[next.Item]; !o.reached(y) {
			o.marks[y].stamp, o.marks[y].arc = o.stamp, int32(next.Item)
			scan(y, next.Cost)
		}
	}
	return start, !math.IsInf(best, 1)
}

// buyPath buys enough along the path from start for it to carry as much of the shortfall as it
// can. The row of the violated cut becomes the witness of what is bought.
func (o *Oracle) buyPath(start int32, row cover.Row) {
	sink, amount := o.demands[o.rank].Sink, o.lack()
	for x := start; x != sink; x = o.head(o.marks[x].arc) {
		a := o.marks[x].arc
		if item := o.owner[a]; o.residual[a] == 0 {
			amount = min(amount, int(o.unit[a])*(o.items[item].Upper-o.x[item]))
		} else {
			amount = min(amount, int(o.residual[a]))
		}
	}
	for x := start; x != sink; x = o.head(o.marks[x].arc) {
		if a := o.marks[x].arc; o.residual[a] == 0 {
			o.buy(int(o.owner[a]), cover.CeilDiv(amount, int(o.unit[a])))
			o.witness[o.owner[a]] = row
		}
	}
}

// Prune is reverse deletion: it gives back every copy that is not needed, dearest first. All
// demands must be met, and they stay so. An item takes at most one flow for each demand that uses
// it.
func (o *Oracle) Prune(prices []float64) {
	o.dearest = o.dearest[:0]
	for item, copies := range o.x {
		if copies > 0 && !o.witnessed(item) {
			o.dearest = append(o.dearest, int32(item))
		}
	}
	slices.SortFunc(o.dearest, func(a, b int32) int { return cmp.Or(cmp.Compare(prices[b], prices[a]), int(a-b)) })
	for _, item := range o.dearest {
		if o.budget.Spent() {
			return
		}
		if !o.witnessed(int(item)) {
			o.trim(int(item))
		}
	}
}

// witnessed reports whether an item's witness shows that every copy is needed.
func (o *Oracle) witnessed(item int) bool {
	row := o.witness[item]
	o.budget.Work += len(row.Terms)
	o.x[item]--
	needed := row.Activity(o.x) < row.Need
	o.x[item]++
	return needed
}

// trim gives an item back, then buys again as many copies as its users cannot do without.
func (o *Oracle) trim(item int) {
	had, users := o.x[item], o.users[item]
	o.users[item] = nil
	o.clear()
	o.buy(item, -had)
	for k, u := range users {
		if !o.current(u) {
			continue
		}
		o.turnTo(u.rank)
		for o.x[item] < had {
			met := o.meet()
			if met {
				break
			}
			copies := min(had-o.x[item], cover.CeilDiv(o.lack(), o.reach(item)))
			o.witness[item] = o.addToPool(o.sinkRow())
			if o.lopsided() {
				o.addToPool(o.sourceRow())
			}
			o.buy(item, copies)
		}
		if o.budget.Spent() {
			o.buy(item, had-o.x[item])
		}
		if o.x[item] == had { // the flows of the other users stand
			o.users[item] = append(users[k:], o.users[item]...)
			return
		}
	}
}

// reach is the most that one copy of an item adds to the cut of a failed search; at least 1.
func (o *Oracle) reach(item int) int {
	sum := 0
	for _, a := range o.items[item].Arcs {
		a = o.arc(a)
		if o.reached(o.head(a)) && !o.reached(o.tail[a]) {
			sum += int(o.unit[a])
		}
	}
	return min(max(sum, 1), network.Unlimited)
}
