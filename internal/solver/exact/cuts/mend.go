package cuts

import (
	"cmp"
	"math"
	"slices"

	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/network"
)

// Mend buys the cheapest further path for each demand in turn until all are met,
// and reports whether it got that far. Prices are by item.
func (o *Oracle) Mend(prices []float64) bool {
	for k, rank := range o.open {
		if o.free[rank].Load() {
			continue
		}
		o.mended.Store(rank)
		for o.turnTo(rank); ; {
			if o.meter.Spent() {
				o.open = o.open[k:]
				return false
			}
			if o.meet() {
				break
			}
			row := o.encounter(o.sinkRow())
			shortage := Shortage{Demand: o.demands[rank].Index, Need: o.demands[rank].Need, Through: int(o.flow)}
			if o.Mending != nil {
				shortage.Region, shortage.Outward = o.region(), o.mirrored()
			}
			start, found := o.cheapestPath(prices)
			if !found {
				o.open = o.open[k:]
				return false
			}
			if o.buyPath(start, row); o.Mending != nil && !o.Mending(shortage) {
				o.Mending = nil
			}
		}
	}
	o.open = o.open[:0]
	return true
}

// lack is what the demand at hand is still short of.
func (o *Oracle) lack() int { return o.demands[o.rank].Need - int(o.flow) }

// cheapestPath carries a failed search on over arcs that can be bought, by
// Dijkstra's method, and returns where the cheapest path starts.
func (o *Oracle) cheapestPath(prices []float64) (start int32, found bool) {
	lack, best := int32(o.lack()), math.Inf(1)
	o.paths = o.paths[:0]
	scan := func(x int32, paid float64) {
		o.meter.Work += 2 * int(o.first[x+1]-o.first[x])
		for a := o.first[x]; a < o.first[x+1]; a++ {
			cost := paid
			if o.residual[a] == 0 {
				if o.unit[a] == 0 || o.x[o.owner[a]] == o.items[o.owner[a]].Most {
					continue
				}
				cost += prices[o.owner[a]] / float64(min(o.unit[a], lack))
			}
			if y := o.tail[a]; cost < best && !o.reached(y) {
				if o.marks[y].rank < o.rank {
					best, start, o.marks[y].arc = cost, y, a
				} else {
					o.meter.Work += 10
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

// buyPath buys what the path from start needs to carry all that it can. The row
// is that of the cut which called for it.
func (o *Oracle) buyPath(start int32, row cover.Row) {
	sink, amount := o.demands[o.rank].Sink, o.lack()
	for x := start; x != sink; x = o.head(o.marks[x].arc) {
		a := o.marks[x].arc
		if item := o.owner[a]; o.residual[a] == 0 {
			amount = min(amount, int(o.unit[a])*(o.items[item].Most-o.x[item]))
		} else {
			amount = min(amount, int(o.residual[a]))
		}
	}
	for x := start; x != sink; x = o.head(o.marks[x].arc) {
		if a := o.marks[x].arc; o.residual[a] == 0 {
			o.buy(int(o.owner[a]), cover.Copies(amount, int(o.unit[a])))
			o.witness[o.owner[a]] = row
		}
	}
}

// Prune gives back every copy that is not needed, dearest first. All demands
// must be met, and they stay so.
func (o *Oracle) Prune(prices []float64) {
	o.dearest = o.dearest[:0]
	for item, copies := range o.x {
		if copies > 0 && !o.vouchedFor(item) {
			o.dearest = append(o.dearest, int32(item))
		}
	}
	slices.SortFunc(o.dearest, func(a, b int32) int { return cmp.Or(cmp.Compare(prices[b], prices[a]), int(a-b)) })
	for _, item := range o.dearest {
		if o.meter.Spent() {
			return
		}
		if !o.vouchedFor(int(item)) {
			o.trim(int(item))
		}
	}
}

// vouchedFor reports whether an item's witness shows that every copy is needed.
func (o *Oracle) vouchedFor(item int) bool {
	row := o.witness[item]
	o.meter.Work += len(row.Terms)
	o.x[item]--
	needed := row.Supply(o.x) < row.Need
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
		for o.turnTo(u.rank); o.x[item] < had && !o.meet(); {
			copies := min(had-o.x[item], cover.Copies(o.lack(), o.reach(item)))
			if o.witness[item] = o.encounter(o.sinkRow()); o.lopsided() {
				o.encounter(o.sourceRow())
			}
			o.buy(item, copies)
		}
		if o.meter.Spent() {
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
		if a = o.arc(a); o.reached(o.head(a)) && !o.reached(o.tail[a]) {
			sum += int(o.unit[a])
		}
	}
	return min(max(sum, 1), network.Unlimited)
}
