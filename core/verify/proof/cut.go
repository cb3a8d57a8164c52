package proof

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"wellspring/core/model"
)

// way is a way into a cut, to one half of a node: 2i is where paths arrive at the cut's i-th node,
// and 2i+1 is where they leave it. A boundary node has only its second half in the cut.
type way struct {
	half, variable, paths int
}

// cut is the rule for a biset. Each path of the demand is counted where it enters for the last
// time. From there it stays within the cut, so no more count at one place than can flow on.
func (s *System) cut(ctx context.Context, c *Cut) (q Inequality, err error) {
	nodes, place, errNodes := s.set(slices.Concat(c.Inside, c.Boundary))
	_, payers, errPayers := s.set(c.Payers)
	from, to, paths, errDemand := s.demand(c.From, c.To)
	_, holdsFrom := place[from]
	last, holdsTo := place[to]
	switch {
	case errNodes != nil || errPayers != nil || errDemand != nil:
		return q, cmp.Or(errNodes, errPayers, errDemand)
	case holdsFrom || !holdsTo || last >= len(c.Inside):
		return q, errors.New("the demand's end must be inside, and its start neither inside nor on the boundary")
	}
	within, ways := newFlow(2*len(nodes), 2*last), []way(nil)
	for i, v := range nodes {
		inside := i < len(c.Inside)
		if inside {
			within.add(2*i, 2*i+1, s.in.Capacity(v))
		} else {
			ways = append(ways, way{2*i + 1, none, s.in.Capacity(v)})
		}
		_, pays := payers[v]
		s.work += 10 * len(s.into[v])
		for _, l := range s.into[v] {
			switch j, held := place[l.from]; {
			case l.from == none && s.in.Connectivity == model.Kappa && v != to: // a source's own capacity does not bind
				ways = append(ways, way{2*i + 1, l.variable, l.count})
			case !inside:
			case held:
				within.add(2*j+1, 2*i, l.count)
			case l.variable != none && s.buysEdges():
				ways = append(ways, way{2 * i, l.variable, 1})
			case l.variable != none && pays:
				ways = append(ways, way{2 * i, v, l.count})
			default:
				ways = append(ways, way{2 * i, l.variable, l.count})
			}
		}
	}
	return s.weigh(ctx, ways, within, paths)
}

// weigh adds up the ways into a cut. What is there already lowers the need, and the rest are terms.
func (s *System) weigh(ctx context.Context, ways []way, within *flow, paths int) (Inequality, error) {
	slices.SortFunc(ways, func(a, b way) int { return cmp.Or(a.half-b.half, a.variable-b.variable) })
	merged := ways[:0]
	for _, w := range ways {
		if last := len(merged) - 1; last >= 0 && merged[last].half == w.half && merged[last].variable == w.variable {
			merged[last].paths = min(merged[last].paths+w.paths, paths)
		} else {
			merged = append(merged, way{w.half, w.variable, min(w.paths, paths)})
		}
	}
	q, reaches := Inequality{Need: int64(paths)}, slices.Clone(within.search(none))
	for len(merged) > 0 {
		half, end, there, most := merged[0].half, 0, 0, 0
		for ; end < len(merged) && merged[end].half == half; end++ {
			if merged[end].variable == none {
				there = merged[end].paths
			} else {
				most = max(most, merged[end].paths)
			}
		}
		room := min(there+most, paths) // more would change nothing
		if reaches[half] == none {
			room = 0
		} else if room > 1 && half != within.sink {
			var err error
			room, err = within.from(half, room, func(work int) error { return s.spend(ctx, work) })
			if err != nil {
				return q, err
			}
		}
		there = min(there, room)
		q.Need = max(0, q.Need-int64(there))
		for _, w := range merged[:end] {
			if w.variable != none {
				s.count(&q, w.variable, min(w.paths, room-there))
			}
		}
		merged = merged[end:]
	}
	return q, nil
}
