package cuts

import (
	"cmp"
	"math/bits"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/network"
)

// renumbered is a network with its nodes renumbered so that neighbours lie close in
// memory, which is what a search on a large graph mostly waits for. Items keep
// their numbers. It does not change once built.
type renumbered struct {
	// By vertex and by arc, as in network.Network.
	first, tail, twin []int32
	base, owner, unit []int32 // base is the capacity with nothing bought

	original     *network.Network
	shift        []int32          // by original vertex: how far the arcs into it have moved
	nodes        []int32          // by node here: half the original number of its In
	nodeCapacity []int32          // by node here: its capacity q
	demands      []network.Demand // by rank
	feedsOut     bool             // a source has an unlimited arc into its Out, as under kappa
}

func renumber(net *network.Network) *renumbered {
	l := &renumbered{original: net, nodes: net.BreadthFirst(), first: make([]int32, len(net.First)), shift: make([]int32, net.Vertices())}
	l.nodeCapacity = make([]int32, len(l.nodes))
	now := make([]int32, net.Vertices()) // by original vertex: its number here
	for k := range int32(len(now)) {
		x := k
		if l.isNodeHalf(k) {
			x = 2*l.nodes[k/2] + k%2
			l.nodeCapacity[k/2] = int32(min(net.Instance.Capacity(net.Node(x)), network.Unlimited))
		}
		now[x], l.shift[x] = k, l.first[k]-net.First[x]
		l.first[k+1] = net.First[x+1] + l.shift[x]
	}
	n := len(net.Tail)
	block := make([]int32, 5*n)
	l.tail, l.twin, l.base, l.owner, l.unit = block[:n], block[n:2*n], block[2*n:3*n], block[3*n:4*n], block[4*n:]
	for x, shift := range l.shift {
		for a := net.First[x]; a < net.First[x+1]; a++ {
			b, y := a+shift, net.Tail[a]
			l.tail[b], l.twin[b] = now[y], net.Twin[a]+l.shift[y]
			l.base[b], l.owner[b], l.unit[b] = net.Capacity[a], net.Owner[a], net.Unit[a]
		}
	}
	l.demands = ranked(net, now)
	l.feedsOut = net.Instance.Problem == model.SourceLocation && net.Instance.Connectivity == model.Kappa
	return l
}

// arc is the number here of an arc of the original.
func (l *renumbered) arc(original int32) int32 { return original + l.shift[l.original.Head(original)] }

func (l *renumbered) head(arc int32) int32 { return l.tail[l.twin[arc]] }

// local reports whether the items are sources, or the edges of a star.
func (l *renumbered) local() bool {
	return l.original.Instance.Problem == model.SourceLocation || l.original.Centre != problem.None
}

// fullCapacity is an arc's capacity with everything bought.
func (l *renumbered) fullCapacity(arc int32) int32 {
	if l.unit[arc] == 0 {
		return l.base[arc]
	}
	return int32(min(int64(l.unit[arc])*int64(l.original.Items[l.owner[arc]].Upper), network.Unlimited))
}

// isNodeHalf reports whether a vertex is one of the two halves of a node.
func (l *renumbered) isNodeHalf(vertex int32) bool { return int(vertex/2) < len(l.nodes) }

// ranked returns the demands in the order of their ranks, with their vertices renumbered: source
// by source, and largest first. It drops those that repeat the ends of a larger one. Equal demands
// are ordered in several sweeps through the network, each a random sample eight times as dense as
// the last. So every sink has stand-ins on all sides, and memory is still read in order.
func ranked(net *network.Network, now []int32) []network.Demand {
	type key struct{ class, place uint64 }
	all := net.Demands
	keys := make([]key, len(all))
	for i, d := range all {
		sweep := (64 - bits.LeadingZeros64(cover.Mix(uint64(d.Sink))) + 1) / 3
		keys[i] = key{uint64(now[d.Source])<<32 | uint64(net.K-d.Need)<<8 | uint64(sweep), uint64(now[d.Sink])<<32 | uint64(i)}
	}
	slices.SortFunc(keys, func(a, b key) int {
		if a.class != b.class {
			return cmp.Compare(a.class, b.class)
		}
		return cmp.Compare(a.place, b.place)
	})
	demands, asker := make([]network.Demand, 0, len(keys)), make([]int32, net.Vertices())
	for _, k := range keys {
		d := all[uint32(k.place)]
		d.Source, d.Sink = int32(k.class>>32), int32(k.place>>32)
		if asker[d.Sink] != d.Source+1 {
			asker[d.Sink] = d.Source + 1
			demands = append(demands, d)
		}
	}
	return demands
}
