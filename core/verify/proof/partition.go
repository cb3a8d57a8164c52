package proof

import (
	"errors"
	"fmt"
	"slices"

	"wellspring/core/model"
)

// partition is the rule for groups. At most c paths pass through removed nodes of total capacity
// c, so the other nodes must meet their demands, lowered by c, with new edges between the groups.
func (s *System) partition(p *Partition) (q Inequality, err error) {
	if !s.buysEdges() {
		return q, errors.New("a partition needs an augmentation with edge costs")
	}
	nodes, _, err := s.set(slices.Concat(p.Removed, slices.Concat(p.Groups...)))
	if err != nil {
		return q, err
	}
	group, capacity := make([]int, len(s.in.Nodes)), 0 // group 0 is the rest
	for _, v := range nodes[:len(p.Removed)] {
		group[v], capacity = none, min(capacity+min(s.in.Capacity(v), model.MaxCount), model.MaxCount)
	}
	for g, ids := range p.Groups {
		for _, id := range ids {
			group[s.at[id]] = g + 1
		}
	}
	apart := func(u, v int) bool { return group[u] != group[v] && group[u] != none && group[v] != none }
	for v, links := range s.into {
		s.work += 1 + len(links)
		for _, l := range links {
			switch {
			case !apart(l.from, v):
			case l.variable == none:
				return q, fmt.Errorf("the edge from %.60q to %.60q joins two groups", s.in.Nodes[l.from].ID, s.in.Nodes[v].ID)
			case s.in.Directed || l.from < v:
				s.count(&q, l.variable, 1)
			}
		}
	}
	// The demands between the groups keep their places, with R = 0 for all others.
	demands, clusters := make([]model.Demand, len(s.in.Demands)), newForest(len(p.Groups)+1)
	s.work += 5 * (len(demands) + len(clusters))
	for i, d := range s.in.Demands {
		if apart(d.From, d.To) && d.R > capacity {
			demands[i] = model.Demand{From: group[d.From], To: group[d.To], R: d.R - capacity}
			clusters.union(group[d.From], group[d.To])
		}
	}
	if s.in.Directed {
		q.Need, err = directedNeed(p, demands, clusters)
	} else {
		q.Need = undirectedNeed(demands, clusters)
	}
	return q, err
}

// undirectedNeed counts edges by their ends. Let r be a group's largest demand. A group with r = 1
// takes an edge of its own, and each other group takes r ends. A cluster of groups in which every r
// is 1 takes one edge less, as a tree does.
func undirectedNeed(demands []model.Demand, clusters forest) int64 {
	largest, overall := make([]int, len(clusters)), make([]int, len(clusters))
	for _, d := range demands {
		cluster := clusters.find(d.From)
		largest[d.From], largest[d.To], overall[cluster] = max(largest[d.From], d.R), max(largest[d.To], d.R), max(overall[cluster], d.R)
	}
	ends := 0
	for g, r := range largest {
		if r > 1 {
			ends += r
		} else if r == 1 && overall[g] != 1 {
			ends += 2
		}
	}
	return int64(ends+1) / 2
}

// directedNeed counts one edge for each path of a chosen demand, and one for each other group of a
// cluster with a chosen demand. It adds one if some chosen demands form a chain: a path that no
// other chosen demand touches, in a cluster that has another.
func directedNeed(p *Partition, demands []model.Demand, clusters forest) (need int64, err error) {
	n := len(clusters)
	entered, leaving, inCluster := make([]bool, n), make([][]int, n), make([]int, n)
	for _, i := range p.Chosen {
		if i < 0 || i >= len(demands) || demands[i].R == 0 {
			return 0, fmt.Errorf("demand %d is not one between two groups", i)
		}
		d := demands[i]
		if p.Reversed {
			d.From, d.To = d.To, d.From
		}
		if entered[d.To] {
			return 0, fmt.Errorf("demand %d shares its group with another chosen one", i)
		}
		entered[d.To], leaving[d.From] = true, append(leaving[d.From], d.To)
		inCluster[clusters.find(d.To)]++
		need += int64(d.R)
	}
	chain := int64(0)
	for g := range n {
		chosen := inCluster[clusters.find(g)]
		if entered[g] || chosen == 0 {
			continue
		}
		end, length := g, 0
		for len(leaving[end]) == 1 {
			end, length = leaving[end][0], length+1
		}
		switch {
		case len(leaving[end]) > 0:
		case length == 0:
			need++
		case length < chosen:
			chain = 1
		}
	}
	return need + chain, nil
}
