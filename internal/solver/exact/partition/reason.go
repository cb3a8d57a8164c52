package partition

import (
	"slices"

	"wellspring/core/model"
)

// Reason is the partition behind a row.
type Reason struct {
	Removed  []int
	Groups   [][]int // all other nodes
	Chosen   []int   // in a directed graph: the demands that are counted, by their places
	Reversed bool    // they leave different groups, where otherwise they enter different ones
}

// Reasons is Separate, but returns the partitions in place of their rows.
func (s *Separator) Reasons(x []float64) []Reason {
	var reasons []Reason
	s.search(x, func(q quotient, _ int) {
		r, labels := Reason{}, make([]int32, q.groups)
		r.Groups = make([][]int, number(s.absorb(q), labels))
		for v, group := range q.group {
			if group == gone {
				r.Removed = append(r.Removed, v)
			} else {
				r.Groups[labels[group]] = append(r.Groups[labels[group]], v)
			}
		}
		if q.directed {
			r.Chosen, r.Reversed = q.chosen(s.in)
		}
		reasons = append(reasons, r)
	})
	return reasons
}

// chosen returns the demands by which need counts the edges of a directed graph.
func (q *quotient) chosen(in *model.Instance) (places []int, reversed bool) {
	clusters, demands := q.clusters(), q.demands
	if back := q.reversed(); directedNeed(back, clusters) > directedNeed(demands, clusters) {
		demands, reversed = back, true
	}
	starts, best := newChoice(demands, clusters).starts(), slices.Repeat([]int{nobody}, q.groups)
	for i, d := range in.Demands {
		from, to := q.group[d.From], q.group[d.To]
		if reversed {
			from, to = to, from
		}
		if from != gone && to != gone && starts[to] == from && (best[to] == nobody || d.R > in.Demands[best[to]].R) {
			best[to] = i
		}
	}
	return slices.DeleteFunc(best, func(i int) bool { return i == nobody }), reversed
}

// starts returns, by group, where the chosen demand into it starts, or nobody. The chain keeps only
// the demands that it needs, and no other chosen demand touches it.
func (c *choice) starts() []int32 {
	roots := c.pickRoots()
	t := c.territories(roots)
	chain := c.chainRoot(roots, t)
	starts := slices.Repeat([]int32{nobody}, len(c.busy))
	for from := range int32(len(starts)) {
		for _, to := range c.next[from] {
			switch {
			case c.cyclic[to]:
				if c.cyclic[from] {
					starts[to] = from
				}
			case t.owner[from] == nobody:
			case t.owner[from] != chain:
				starts[to] = from
			case t.owner[to] == chain && (t.leads[to] || c.largest[to] > 1):
				starts[to] = t.parent[to]
			}
		}
	}
	return starts
}
