package greedy

// barrier is a cut that holds some demands back while a yardstick is added.
type barrier struct {
	entries     []entry
	inner       []bool // by entry: whether its node lies inside, and not on the boundary
	value, size int    // its capacity, and the vertices inside
	lack        int    // the paths that those demands miss
}

// compare bounds the gains of many items by way of one, the yardstick. In the
// first rounds most items in a well-connected part gain nearly the same, and
// this spares measuring the whole network for each.
//
// With the yardstick added, each demand asks for as much more as the yardstick
// can pass on. An item that passes on no more can outdo it only for a demand that
// then falls short, only by that much, and only if it enters that demand's cut.
func (c *cover) compare(yardstick int) (err error) {
	began, through := c.work(), c.items[yardstick].through
	var barriers []barrier
	c.survey.Try(yardstick, 1, func() { barriers, err = c.barriers(through) })
	if err != nil {
		return err
	}
	gained := make([]amount, len(c.demands))
	for i, d := range c.demands {
		gained[i].paths = d.hope
	}
	total := newTally(gained)
	alike, beyond := make([]int, len(c.items)), make([]int, len(c.items))
	for i := range c.items {
		alike[i] = total.capped(0, c.items[i].through)
	}
	for _, b := range barriers {
		for j, e := range b.entries {
			beyond[e.item] += b.lack
			// In an undirected graph as few paths can leave a cut as enter it.
			if it := &c.items[e.item]; !c.net.Instance.Directed && b.inner[j] && b.value < it.through {
				alike[e.item] = min(alike[e.item], total.capped(0, b.value)+b.size*it.through)
			}
		}
	}
	for i := range c.items {
		if it := &c.items[i]; it.through <= through {
			it.upper = min(it.upper, alike[i]+beyond[i]+c.ownExcess(it, through))
		}
	}
	c.looks += len(c.demands) + len(c.items)
	c.patience = c.work() - began
	return nil
}

// barriers asks some more paths for each demand, and sets its hope to what it gains.
func (c *cover) barriers(more int) ([]barrier, error) {
	var found []barrier
	first := 0 // the number of the first cut
	for i := range c.demands {
		if err := c.pace(c.work()); err != nil {
			return nil, err
		}
		d := &c.demands[i]
		if d.hope = min(d.room(), more); d.hope == 0 {
			continue
		}
		r := c.survey.Rough(d.hoped())
		if r.Fresh {
			b := barrier{entries: c.entering(), value: r.Flow, size: len(c.flow.SinkSide())}
			for _, e := range b.entries {
				b.inner = append(b.inner, c.flow.Reached(c.items[e.item].head))
			}
			found, first = append(found, b), r.Cut-len(found)
		}
		if lack := d.got + d.hope - r.Flow; lack > 0 {
			found[r.Cut-first].lack += lack
			d.hope -= lack
		}
	}
	return found, nil
}

// ownExcess corrects what compare has counted for the demands at an item's own
// node, which draw on its supply and not on what it can pass on.
func (c *cover) ownExcess(it *item, asked int) int {
	excess := 0
	for _, i := range it.own {
		d := &c.demands[i]
		excess += it.most(d) - min(d.hope, it.through)
		if it.joins(d) && it.left > 0 { // then it enters the demand's cut
			excess -= min(d.room(), asked) - d.hope
		}
	}
	return excess
}
