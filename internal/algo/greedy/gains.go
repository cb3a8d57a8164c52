package greedy

import (
	"errors"

	"wellspring/internal/algo"
	"wellspring/internal/flow"
	"wellspring/internal/network"
)

var errStalled = errors.New("no item gains anything, yet a demand is short")

// bids returns a heap with a bound on every item's gain, at its cost or, if flat, at cost 1.
func (c *cover) bids(flat bool) algo.Bids {
	bids := make(algo.Bids, len(c.items))
	for i := range bids {
		bids[i] = algo.Bid{Item: i, Gain: c.items[i].bound(), Cost: c.net.Items[i].Cost}
		if flat {
			bids[i].Cost = 1
		}
	}
	bids.Init()
	return bids
}

// largestGain is the gain of the item that gains most, whatever it costs.
func (c *cover) largestGain() (int, error) {
	bids := c.bids(true)
	best, err := c.best(&bids, 1)
	if err != nil {
		return 0, err
	}
	return best[0].Gain, nil
}

// best returns up to count of the best bids, best first, with their true gains.
// They stay in the heap.
func (c *cover) best(bids *algo.Bids, count int) ([]algo.Bid, error) {
	var best []algo.Bid
	for len(*bids) > 0 && len(best) < count {
		if err := c.settle(*bids); err != nil {
			return nil, err
		}
		if b := bids.Pop(); c.items[b.Item].left > 0 {
			best = append(best, b)
		}
	}
	for _, b := range best {
		bids.Push(b)
	}
	if len(best) == 0 || best[0].Gain == 0 {
		return nil, errStalled
	}
	return best, nil
}

// settle tightens bounds, the best first, until the best bid is a true gain.
// The other bids are bounds, so it then truly beats them all.
func (c *cover) settle(bids algo.Bids) error {
	leader := algo.Bid{Item: len(c.items)} // the best true gain so far
	for {
		top := bids[0]
		it := &c.items[top.Item]
		switch {
		case it.bound() < top.Gain:
			bids.Lower(it.bound())
		case it.exact || top.Gain == 0:
			return nil
		default:
			if err := c.weigh(top, &leader, bids); err != nil {
				return err
			}
		}
	}
}

// weigh finds an item's gain, or a bound on it that does not beat the leader.
func (c *cover) weigh(bid algo.Bid, leader *algo.Bid, rivals algo.Bids) (err error) {
	it, affected := &c.items[bid.Item], c.affected(bid.Item)
	c.survey.Try(bid.Item, 1, func() {
		bid.Gain, it.exact, err = c.gain(bid, affected, *leader)
		it.upper = min(it.upper, bid.Gain)
		if err != nil || !it.exact || !bid.Beats(*leader) {
			return
		}
		*leader = bid
		if len(affected) >= flow.SharedFrom && c.net.Rooted() {
			err = c.dominate(bid, rivals)
		}
	})
	return err
}

// gain measures the affected demands with an item added. It starts from a bound
// and takes off what each demand, and each large cut, shows to be out of reach.
func (c *cover) gain(bid algo.Bid, affected []int, leader algo.Bid) (gain int, exact bool, err error) {
	it := &c.items[bid.Item]
	hopes := make([]int, len(affected))
	bid.Gain = 0
	for j, i := range affected {
		hopes[j] = it.most(&c.demands[i])
		bid.Gain += hopes[j]
	}
	hoped := func(j int) network.Demand {
		d := c.demands[affected[j]]
		d.Need = d.got + hopes[j]
		return d.Demand
	}
	lower := func(j, flow int) {
		lost := hoped(j).Need - flow
		hopes[j], bid.Gain = hopes[j]-lost, bid.Gain-lost
	}
	for j := range affected {
		if err := c.pace(c.flow.Work()); err != nil || !bid.Beats(leader) {
			return bid.Gain, false, err
		}
		if hopes[j] == 0 {
			continue
		}
		r := c.survey.Measure(hoped(j))
		lower(j, r.Flow)
		if r.Fresh && len(c.flow.SinkSide()) > max(flow.SharedFrom, len(affected)/4) {
			for later := j + 1; later < len(affected); later++ {
				lower(later, c.survey.Ceiling(hoped(later)))
			}
		}
	}
	return bid.Gain, true, nil
}

// dominate caps the gains of the leader's rivals while the leader is added.
// In the first rounds most items in a well-connected part gain the same, and this
// spares measuring each. If the leader sends a rival's node as many paths as
// any demand could have with the rival, then every cut that the rival enters
// lets that many in already, so the rival gives no other node more.
func (c *cover) dominate(leader algo.Bid, rivals algo.Bids) error {
	need, got := 0, 0
	for i := range c.demands {
		if d := &c.demands[i]; d.got < d.Need {
			need, got = max(need, d.Need), max(got, d.got)
		}
	}
	for _, rival := range rivals {
		it := &c.items[rival.Item]
		rival.Gain = it.bound()
		if it.exact || rival.Gain <= leader.Gain || !rival.Beats(leader) {
			continue
		}
		if err := c.pace(c.flow.Work()); err != nil {
			return err
		}
		level := min(need, got+it.through)
		if !c.reaches(rival.Item, level) {
			continue
		}
		gain := leader.Gain
		for _, i := range it.own {
			gain += max(0, c.demands[i].got+it.most(&c.demands[i])-level)
		}
		it.upper = min(it.upper, gain)
	}
	return nil
}

// reaches reports whether the head of each of an item's arcs receives some number of paths.
func (c *cover) reaches(item, paths int) bool {
	for _, a := range c.net.Items[item].Arcs {
		d := network.Demand{Source: c.demands[0].Source, Sink: c.net.Head(a), Need: paths}
		if c.survey.Ceiling(d) < paths || c.survey.Measure(d).Flow < paths {
			return false
		}
	}
	return true
}
