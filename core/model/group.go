package model

import (
	"fmt"
	"slices"
)

// Group lists the nodes that AllPairs is about: those that are InGroup or, if none is, all.
func (in *Instance) Group() []int {
	var marked, all []int
	for v := range in.Nodes {
		all = append(all, v)
		if in.Nodes[v].InGroup {
			marked = append(marked, v)
		}
	}
	if marked == nil {
		return all
	}
	return marked
}

// hubsFirst returns the group with its hubs at the front, and their number. The hubs are the fewest
// members whose capacities add up to the demand, or else all members.
func (in *Instance) hubsFirst() (group []int, hubs int) {
	group = in.Group()
	slices.SortStableFunc(group, func(u, v int) int { return min(in.Capacity(v), in.AllPairs) - min(in.Capacity(u), in.AllPairs) })
	for total := 0; total < in.AllPairs && hubs < len(group); hubs++ {
		total += min(in.Capacity(group[hubs]), in.AllPairs)
	}
	return group, hubs
}

// InPairs returns an instance with the same answers, whose AllPairs is 0: this one, or a copy with more Demands
// after its own. They join a few hubs to every other member of the group. That is enough, since a cut smaller than
// the demand cannot hold all hubs, and so parts one of them from a member. The copy shares its other lists with in.
func (in *Instance) InPairs() *Instance {
	if in.AllPairs == 0 || in.Problem != Augmentation {
		return in
	}
	out := *in
	out.AllPairs, out.Demands = 0, slices.Clip(in.Demands)
	group, hubs := in.hubsFirst()
	for i, hub := range group[:hubs] {
		for _, v := range group[i+1:] {
			out.Demands = append(out.Demands, Demand{hub, v, in.AllPairs})
			if in.Directed {
				out.Demands = append(out.Demands, Demand{v, hub, in.AllPairs})
			}
		}
	}
	return &out
}

func (in *Instance) checkGroup() error {
	if err := checkCount("all_pairs", in.AllPairs, 0); err != nil || in.AllPairs == 0 {
		return err
	}
	group, hubs := in.hubsFirst()
	pairs := int64(hubs) * int64(2*len(group)-hubs-1)
	if !in.Directed {
		pairs /= 2
	}
	if pairs+int64(len(in.Demands)) > MaxEdges {
		return fmt.Errorf("all_pairs takes %d demands to express here, more than the limit of %d", pairs, MaxEdges)
	}
	return nil
}
