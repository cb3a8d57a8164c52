package greedy

import (
	"slices"

	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
)

// cover is the submodular cover problem of one pass, in which every useful arc of every item
// leaves one vertex. Each demand that is short belongs to one live region.
type cover struct {
	net    *network.Network
	flow   *flow.Flow
	survey *flow.Survey
	pace   func(work int) error

	demands []demand // in the order that suits the survey
	items   []item
	missing int // paths, over all demands

	looks    int // at demands, while weighing
	patience int // the work that a round spends on single items before it compares them all

	entries             int   // in all live regions
	allowance, lumpFrom int   // new regions are lumped once all entries pass allowance and theirs pass lumpFrom
	scratch             []int // by item; all 0 between uses
}

type demand struct {
	network.Demand
	got       int
	ways      int     // how many of its paths can arrive over the edges that are there
	component int     // of its sink
	possible  int     // the most that the item being weighed adds to got
	region    *region // nil once it is met
}

type item struct {
	left      int   // copies
	tail      int32 // the root or the centre
	head      int32 // the In vertex of its source or leaf
	component int   // of that node
	supply    int   // what one copy adds there
	through   int   // how much of that can go on to other nodes
	own       []int // the demands whose sink is head

	regions []*region // that it enters; some may be dead
	shares  int       // its shares in the live ones: a bound on its gain
	upper   int       // another bound, from an earlier round
	exact   bool      // upper is its gain now
}

// most bounds what one more copy of an item gives a demand.
func (it *item) most(d *demand) int {
	switch {
	case d.Sink == it.head:
		return min(d.Need-d.got, it.supply)
	case d.component == it.component:
		return min(d.room(), it.through)
	default:
		return min(d.room(), it.through, 1)
	}
}

// joins reports whether an item runs straight from a demand's source to its
// sink. It then crosses every cut, and gives the demand exactly its most.
func (it *item) joins(d *demand) bool { return it.tail == d.Source && it.head == d.Sink }

// possibleDemand asks for all the paths that the demand could have with the item being weighed.
func (d *demand) possibleDemand() network.Demand {
	return network.Demand{Source: d.Source, Sink: d.Sink, Need: d.got + d.possible}
}

// room is how many more paths could come to a demand from other nodes.
func (d *demand) room() int { return max(0, d.ways-d.got) }

// bound is the most that one more copy of the item can gain.
func (it *item) bound() int {
	if it.left == 0 {
		return 0
	}
	return min(it.upper, it.shares)
}

func newCover(net *network.Network, pace func(work int) error) (*cover, error) {
	c := &cover{net: net, flow: flow.New(net), pace: pace, scratch: make([]int, len(net.Items))}
	c.survey, c.patience = flow.NewSurvey(c.flow), 8*net.Vertices()
	c.allowance, c.lumpFrom = entriesPerItem*len(net.Items), entriesAtLeast
	c.demands = make([]demand, len(net.Demands))
	all, own := make([]int, len(net.Demands)), make([][]int, len(net.Instance.Nodes))
	component := bridgeComponents(net)
	for i, at := range flow.Order(net.Demands) {
		d := net.Demands[at]
		c.demands[i], all[i] = demand{Demand: d, component: component[net.Node(d.Sink)]}, i
		c.missing += d.Need
		own[net.Node(d.Sink)] = append(own[net.Node(d.Sink)], i)
	}
	c.items = make([]item, len(net.Items))
	for i := range c.items {
		c.items[i] = c.describe(i)
		v := net.Node(c.items[i].head)
		c.items[i].own, c.items[i].component = own[v], component[v]
	}
	return c, c.regroup(all)
}

// describe works out how much an item can supply and pass on.
func (c *cover) describe(i int) item {
	net, arcs := c.net, c.net.Items[i].Arcs
	v := net.Node(net.Head(arcs[0]))
	it := item{left: net.Items[i].Upper, tail: net.Tail[arcs[0]], head: network.In(v), upper: c.missing}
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
	it := &c.items[i]
	for _, r := range it.regions {
		c.dissolve(r)
	}
	it.left--
	c.survey.Add(i, 1)
	for _, own := range it.own {
		if d := &c.demands[own]; it.joins(d) && d.got+it.supply >= d.Need {
			c.survey.AssumeMet(d.Demand)
		}
	}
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
