package greedy

import (
	"errors"
	"math"

	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/flow"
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

// largestGain is the gain of the item that gains most, whatever it costs. Only the guarantee needs
// it, so on a huge network where many items come close it returns an upper bound rather than
// measure them all.
func (c *cover) largestGain() (int, error) {
	const searches, workAtLeast = 20, 1 << 22
	bids := c.bids(true)
	if len(bids) == 0 {
		return 0, errStalled
	}
	err := c.refineBest(bids, c.work()+max(workAtLeast, searches*c.net.Vertices()))
	return bids[0].Gain, err
}

// work counts the vertices searched and the demands looked at.
func (c *cover) work() int { return c.flow.Work() + c.looks }

// best returns up to count of the best bids, best first, with their true gains.
// They stay in the heap.
func (c *cover) best(bids *algo.Bids, count int) ([]algo.Bid, error) {
	var best []algo.Bid
	for len(*bids) > 0 && len(best) < count {
		if err := c.refineBest(*bids, math.MaxInt); err != nil {
			return nil, err
		}
		b := bids.Pop()
		if c.items[b.Item].left > 0 {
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

// refineBest is lazy evaluation: it tightens the upper bound of the best bid until that bid is a
// true gain. The other bids are upper bounds, so it then beats them all. It gives up once the work
// done passes a limit.
func (c *cover) refineBest(bids algo.Bids, work int) error {
	leader := algo.Bid{Item: len(c.items)} // the best true gain so far
	for since := c.work(); ; {
		top := bids[0]
		var err error
		switch it := &c.items[top.Item]; {
		case it.bound() < top.Gain:
			bids.Lower(it.bound())
		case it.exact || top.Gain == 0 || c.work() > work:
			return nil
		case c.work()-since > c.patience:
			err = c.compare(top.Item)
			since = c.work()
		default:
			err = c.weigh(top, &leader)
		}
		if err != nil {
			return err
		}
	}
}

// weigh finds an item's gain, or a bound on it that does not beat the leader.
func (c *cover) weigh(bid algo.Bid, leader *algo.Bid) (err error) {
	it, affected := &c.items[bid.Item], c.affected(bid.Item)
	c.survey.Try(bid.Item, 1, func() { bid.Gain, it.exact, err = c.gain(bid, affected, *leader) })
	it.upper = min(it.upper, bid.Gain)
	if it.exact && bid.Beats(*leader) {
		*leader = bid
	}
	return err
}

// gain measures an item that has been added. It starts from an upper bound, and lowers that as
// each affected demand is measured. It stops early, with exact false, once the bound no longer
// beats the leader.
func (c *cover) gain(bid algo.Bid, affected []int, leader algo.Bid) (gain int, exact bool, err error) {
	it := &c.items[bid.Item]
	bid.Gain, c.looks = 0, c.looks+len(affected)
	for _, i := range affected {
		d := &c.demands[i]
		d.possible = it.most(d)
		bid.Gain += d.possible
	}
	lower := func(d *demand, flow int) {
		bid.Gain -= d.got + d.possible - flow
		d.possible = flow - d.got
	}
	for j, i := range affected {
		if err := c.pace(c.work()); err != nil || !bid.Beats(leader) {
			return bid.Gain, false, err
		}
		d := &c.demands[i]
		if d.possible == 0 || it.joins(d) {
			continue
		}
		r := c.survey.MeasureLoosely(d.possibleDemand())
		lower(d, r.Flow)
		if r.Fresh && len(c.flow.SinkSide()) > max(flow.SharedFrom, len(affected)/4) {
			for _, later := range affected[j+1:] {
				lower(&c.demands[later], c.survey.UpperBound(c.demands[later].possibleDemand()))
			}
		}
	}
	return bid.Gain, true, nil
}
