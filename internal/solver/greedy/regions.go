package greedy

import (
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/solver/flow"
)

// region is a minimum cut, usually the nearest: the demands that it holds back, and the
// items that enter it. Until one of those is bought it stays as it is, so a
// round costs time only where the pick changes something. A dead one is empty.
type region struct {
	demands []int
	entries []entry
}

// entry bounds what an item gains among the demands of a region.
type entry struct{ item, share int }

// entriesPerItem keeps memory linear. Past it, new regions are lumped into one,
// which bounds the gains as well as before but is searched again more often.
const entriesPerItem, entriesAtLeast = 32, 1 << 18

// nearestSearches is how many times over regroup searches the network for large
// nearest cuts, before it makes do with wider ones, whose bounds are looser.
const nearestSearches = 24

// regroup measures some demands that are in no region, and files those that are short.
func (c *cover) regroup(demands []int) error {
	var (
		found []*region // by cut, from the cut numbered first
		first int
		size  int
		lump  region
	)
	measure, allowed := c.survey.Nearest, nearestSearches*c.net.Vertices()
	for _, i := range demands {
		if err := c.pace(c.work()); err != nil {
			return err
		}
		d := &c.demands[i]
		r := measure(d.Demand)
		c.missing -= r.Flow - d.got
		d.got, d.region = r.Flow, nil
		if r.Flow == d.Need {
			continue
		}
		if r.Fresh {
			if side := len(c.flow.SinkSide()); side >= flow.SharedFrom {
				if allowed -= side; allowed < 0 {
					measure = c.survey.Rough
				}
			}
			found = append(found, &region{entries: c.entering()})
			first, size = r.Cut-len(found)+1, size+len(found[len(found)-1].entries)
		}
		d.region, d.ways = found[r.Cut-first], c.flow.Entering(d.Sink, d.Need)
		d.region.demands = append(d.region.demands, i)
		if size > c.lumpFrom && c.entries+size > c.allowance {
			c.lump(&lump, found)
			c.survey.ForgetCuts()
			found, size = found[:0], 0
		}
	}
	for _, r := range found {
		c.apportion(r)
		c.file(r)
	}
	c.file(&lump)
	return nil
}

// entering lists the items that can still add to the cut just found.
func (c *cover) entering() []entry {
	var entries []entry
	for a := range c.flow.Crossing() {
		if i := c.net.Owner[a]; i != problem.None && c.items[i].left > 0 && c.scratch[i] == 0 {
			c.scratch[i] = 1
			entries = append(entries, entry{item: int(i)})
		}
	}
	for _, e := range entries {
		c.scratch[e.item] = 0
	}
	return entries
}

// apportion sets each entry's share to the sum of item.most over the region's demands.
func (c *cover) apportion(r *region) {
	// Each demand with room takes one path from any item, and more only from one in its block.
	var beyond []amount
	open := 0
	for _, i := range r.demands {
		d := &c.demands[i]
		if d.room() > 1 {
			beyond = append(beyond, amount{d.block, d.room() - 1})
		}
		open += min(d.room(), 1)
	}
	more := newTally(beyond)
	for j := range r.entries {
		it, share := &c.items[r.entries[j].item], 0
		if it.through > 0 {
			share = open + more.capped(it.block, it.through-1)
		}
		for _, i := range it.own {
			if d := &c.demands[i]; d.region == r {
				share += it.most(d) - min(d.room(), it.through)
			}
		}
		r.entries[j].share = share
	}
}

// lump adds regions to one that stands for them all.
func (c *cover) lump(lump *region, regions []*region) {
	entries := lump.entries
	for _, e := range entries {
		c.scratch[e.item] = e.share
	}
	for _, r := range regions {
		c.apportion(r)
		lump.demands = append(lump.demands, r.demands...)
		for _, e := range r.entries {
			if c.scratch[e.item] == 0 && e.share > 0 {
				entries = append(entries, e)
			}
			c.scratch[e.item] += e.share
		}
	}
	for j, e := range entries {
		entries[j].share, c.scratch[e.item] = c.scratch[e.item], 0
	}
	lump.entries = entries
}

// file brings a region to life.
func (c *cover) file(r *region) {
	c.entries += len(r.entries)
	for _, e := range r.entries {
		it := &c.items[e.item]
		if len(it.regions) == cap(it.regions) {
			it.regions = slices.DeleteFunc(it.regions, func(r *region) bool { return r.demands == nil })
			it.regions = slices.Grow(it.regions, len(it.regions)+1)
		}
		it.regions = append(it.regions, r)
		it.shares += e.share
	}
}

// dissolve ends a region. Gains only fall, so those of its items become bounds.
func (c *cover) dissolve(r *region) {
	c.entries -= len(r.entries)
	for _, e := range r.entries {
		it := &c.items[e.item]
		it.shares, it.exact = it.shares-e.share, false
	}
	*r = region{}
}
