package greedy

import (
	"slices"

	"wellspring/internal/flow"
	"wellspring/internal/network"
)

// cover is the state of one pass, in which every useful arc of every item leaves
// one vertex. Each demand that is short belongs to one live region.
type cover struct {
	net    *network.Network
	flow   *flow.Flow
	survey *flow.Survey
	pace   func(work int) error

	demands []demand // in the order that suits the survey
	items   []item
	missing int // paths, over all demands

	entries int   // in all live regions
	scratch []int // by item; all 0 between uses
}

type demand struct {
	network.Demand
	got    int
	ways   int     // how many paths can arrive over the edges that are there
	region *region // nil once it is met
}

type item struct {
	left    int   // copies
	head    int32 // the In vertex of its source or leaf
	supply  int   // what one copy adds there
	through int   // how much of that can go on to other nodes
	own     []int // the demands whose sink is head

	regions []*region // that it enters; some may be dead
	shares  int       // its shares in the live ones: a bound on its gain
	upper   int       // another bound, from an earlier round
	exact   bool      // upper is its gain now
}

// most bounds what one more copy of an item gives a demand.
func (it *item) most(d *demand) int {
	if d.Sink == it.head {
		return min(d.Need-d.got, it.supply)
	}
	return min(d.room(), it.through)
}

// room is how many more paths could come to a demand from other nodes.
func (d *demand) room() int { return max(0, min(d.Need, d.ways)-d.got) }

// bound is the most that one more copy of the item can gain.
func (it *item) bound() int {
	if it.left == 0 {
		return 0
	}
	return min(it.upper, it.shares)
}

func newCover(net *network.Network, pace func(work int) error) (*cover, error) {
	c := &cover{net: net, flow: flow.New(net), pace: pace, scratch: make([]int, len(net.Items))}
	c.survey = flow.NewSurvey(c.flow)
	c.demands = make([]demand, len(net.Demands))
	all, own := make([]int, len(net.Demands)), make([][]int, len(net.Instance.Nodes))
	for i, at := range flow.Order(net.Demands) {
		d := net.Demands[at]
		c.demands[i], all[i] = demand{Demand: d}, i
		c.missing += d.Need
		own[net.Node(d.Sink)] = append(own[net.Node(d.Sink)], i)
	}
	c.items = make([]item, len(net.Items))
	for i := range c.items {
		c.items[i] = c.describe(i)
		c.items[i].own = own[net.Node(c.items[i].head)]
	}
	return c, c.regroup(all)
}

// describe works out how much an item can supply and pass on.
func (c *cover) describe(i int) item {
	net, arcs := c.net, c.net.Items[i].Arcs
	v := net.Node(net.Head(arcs[0]))
	it := item{left: net.Items[i].Most, head: network.In(v), upper: c.missing}
	direct := 0 // what bypasses the node's capacity
	for _, a := range arcs {
		if net.Head(a) == it.head {
			it.supply = min(it.supply+int(net.Unit[a]), net.K)
		} else {
			direct = net.K
		}
	}
	leaving := 0
	for a := net.First[network.Out(v)]; a < net.First[network.Out(v)+1]; a++ {
		leaving += int(net.Capacity[net.Twin[a]])
	}
	it.through = min(max(min(it.supply, net.Instance.Capacity(v)), direct), leaving)
	return it
}

// buy takes one copy of an item, and returns the demands that get more by it.
func (c *cover) buy(i int) (filled []int, err error) {
	affected := c.affected(i)
	before := make([]int, len(affected))
	for j, d := range affected {
		before[j] = c.demands[d].got
	}
	for _, r := range c.items[i].regions {
		c.dissolve(r)
	}
	c.items[i].left--
	c.survey.Add(i, 1)
	if err := c.regroup(affected); err != nil {
		return nil, err
	}
	for j, d := range affected {
		if c.demands[d].got > before[j] {
			filled = append(filled, d)
		}
	}
	return filled, nil
}

// affected lists, in order, the demands of the regions that an item enters. No other gains by it.
func (c *cover) affected(i int) []int {
	var demands []int
	for _, r := range c.items[i].regions {
		demands = append(demands, r.demands...)
	}
	slices.Sort(demands)
	return demands
}
