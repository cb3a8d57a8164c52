package greedy

// limitingCut is a cut that keeps some demands short while the reference item is added.
type limitingCut struct {
	entries     []entry
	inner       []bool // by entry: whether its node lies inside, and not on the boundary
	value, size int    // its capacity, and the vertices inside
	lack        int    // the paths that those demands miss
}

// compare bounds the gains of many items by measuring one, the reference. In the first rounds most
// items in a well-connected part gain nearly the same, and this saves measuring the whole network
// for each.
//
// Let t be the number of paths that the reference can pass on to other nodes. With the reference
// added, each demand asks for t more paths than it has. Another item that passes on at most t can
// gain more only at a demand that then falls short, by no more than that shortfall, and only if
// the item enters that demand's cut.
func (c *cover) compare(reference int) (err error) {
	began, through := c.work(), c.items[reference].through
	var limitingCuts []limitingCut
	c.survey.Try(reference, 1, func() { limitingCuts, err = c.limitingCuts(through) })
	if err != nil {
		return err
	}
	gained := make([]amount, len(c.demands))
	for i, d := range c.demands {
		gained[i].paths = d.possible
	}
	total := newTally(gained)
	alike, beyond := make([]int, len(c.items)), make([]int, len(c.items))
	for i := range c.items {
		alike[i] = total.capped(0, c.items[i].through)
	}
	for _, b := range limitingCuts {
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

// limitingCuts asks more paths for each demand, records in possible how many it gains, and returns
// the cuts that stop the rest.
func (c *cover) limitingCuts(more int) ([]limitingCut, error) {
	var found []limitingCut
	first := 0 // the number of the first cut
	for i := range c.demands {
		if err := c.pace(c.work()); err != nil {
			return nil, err
		}
		d := &c.demands[i]
		d.possible = min(d.room(), more)
		if d.possible == 0 {
			continue
		}
		r := c.survey.MeasureLoosely(d.possibleDemand())
		if r.Fresh {
			b := limitingCut{entries: c.entering(), value: r.Flow, size: len(c.flow.SinkSide())}
			for _, e := range b.entries {
				b.inner = append(b.inner, c.flow.Reached(c.items[e.item].head))
			}
			found, first = append(found, b), r.Cut-len(found)
		}
		if lack := d.got + d.possible - r.Flow; lack > 0 {
			found[r.Cut-first].lack += lack
			d.possible -= lack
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
		excess += it.most(d) - min(d.possible, it.through)
		if it.joins(d) && it.left > 0 { // then it enters the demand's cut
			excess -= min(d.room(), asked) - d.possible
		}
	}
	return excess
}
