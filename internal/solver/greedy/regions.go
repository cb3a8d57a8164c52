package greedy

import (
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/solver/flow"
)

// region is a minimum cut, usually the nearest one, with the demands that it keeps short and the
// items that enter it. Only those items can help those demands (Lemma 3). The cut stays valid
// until one of them is bought, so a round takes time only where the pick changes something. A
// region that is no longer valid is emptied, and called dead.
type region struct {
	demands []int
	entries []entry
}

// entry bounds what an item gains among the demands of a region.
type entry struct{ item, share int }

// entriesPerItem keeps memory linear. Past it, new regions are lumped into one. That bounds the
// gains just as well, but any pick in it means measuring all of its demands again.
const entriesPerItem, entriesAtLeast = 32, 1 << 18

// nearestSearches limits the work that regroup spends on large nearest cuts, in searches of the
// whole network. After that it takes farther cuts, which give looser bounds.
const nearestSearches = 24

// regroup measures demands that are in no region, and puts those that are short into new regions.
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
				allowed -= side
				if allowed < 0 {
					measure = c.survey.MeasureLoosely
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
	// Each demand with room takes one path from any item, and more only from one in its component.
	var beyond []amount
	open := 0
	for _, i := range r.demands {
		d := &c.demands[i]
		if d.room() > 1 {
			beyond = append(beyond, amount{d.component, d.room() - 1})
		}
		open += min(d.room(), 1)
	}
	more := newTally(beyond)
	for j := range r.entries {
		it, share := &c.items[r.entries[j].item], 0
		if it.through > 0 {
			share = open + more.capped(it.component, it.through-1)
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

// file registers a new region with the items that enter it.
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

// dissolve makes a region dead. By submodularity gains only fall, so the measured gains of its
// items become upper bounds.
func (c *cover) dissolve(r *region) {
	c.entries -= len(r.entries)
	for _, e := range r.entries {
		it := &c.items[e.item]
		it.shares, it.exact = it.shares-e.share, false
	}
	*r = region{}
}
