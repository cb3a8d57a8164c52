package proof

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
)

// Inequality says that the terms add up to at least Need, in every answer.
type Inequality struct {
	Terms []Term // by rising variable, none of them twice
	Need  int64
}

// Term is a variable with a weight that is not 0.
type Term struct {
	Variable int
	Weight   int64
}

// Derive returns the inequality for which a row is the reason. Only a Rounding looks at the earlier ones.
func (s *System) Derive(ctx context.Context, row Row, earlier []Inequality) (Inequality, error) {
	var rules []func() (Inequality, error)
	if row.Cut != nil {
		rules = append(rules, func() (Inequality, error) { return s.cut(ctx, row.Cut) })
	}
	if row.Entry != nil {
		rules = append(rules, func() (Inequality, error) { return s.entry(row.Entry) })
	}
	if row.Limit != nil {
		rules = append(rules, func() (Inequality, error) { return s.limit(*row.Limit) })
	}
	if row.Partition != nil {
		rules = append(rules, func() (Inequality, error) { return s.partition(row.Partition) })
	}
	if row.Rounding != nil {
		rules = append(rules, func() (Inequality, error) { return s.rounding(ctx, row.Rounding, earlier) })
	}
	if len(rules) != 1 {
		return Inequality{}, errors.New("it must have exactly one of cut, entry, limit, partition and rounding")
	}
	q, err := rules[0]()
	if err != nil {
		return Inequality{}, err
	}
	q.merge()
	q.clip()
	return q, s.spend(ctx, 20*len(q.Terms))
}

// merge adds up the terms of each variable.
func (q *Inequality) merge() {
	slices.SortFunc(q.Terms, func(a, b Term) int { return cmp.Compare(a.Variable, b.Variable) })
	merged := q.Terms[:0]
	for _, t := range q.Terms {
		if last := len(merged) - 1; last >= 0 && merged[last].Variable == t.Variable {
			merged[last].Weight += t.Weight
		} else {
			merged = append(merged, t)
		}
	}
	q.Terms = slices.DeleteFunc(merged, func(t Term) bool { return t.Weight == 0 })
}

// clip lowers weights to the need, if none is negative: one unit of such a variable is enough either way.
func (q *Inequality) clip() {
	if q.Need > 0 && !slices.ContainsFunc(q.Terms, func(t Term) bool { return t.Weight < 0 }) {
		for i := range q.Terms {
			q.Terms[i].Weight = min(q.Terms[i].Weight, q.Need)
		}
	}
}

// count adds a term for an item. An oriented edge counts in both of its directions.
func (s *System) count(q *Inequality, variable, weight int) {
	q.Terms = append(q.Terms, Term{variable, int64(weight)})
	if len(s.roots) > 0 {
		q.Terms = append(q.Terms, Term{variable ^ 1, int64(weight)})
	}
}

// set numbers some nodes from 0, in their order.
func (s *System) set(ids []string) (nodes []int, place map[int]int, err error) {
	nodes, err = s.nodes(ids)
	place = make(map[int]int, len(nodes))
	for i, v := range nodes {
		if _, seen := place[v]; seen {
			return nil, nil, fmt.Errorf("%.60q is listed twice", ids[i])
		}
		place[v] = i
	}
	s.work += 20 * len(nodes)
	return nodes, place, err
}

// demand finds the ends of a demand and its size. Its start is none if no id is given.
func (s *System) demand(from, to string) (start, end, paths int, err error) {
	ends, err := s.nodes([]string{cmp.Or(from, to), to})
	if err != nil {
		return 0, 0, 0, err
	}
	if from == "" {
		ends[0] = none
	}
	return ends[0], ends[1], s.demands[[2]int(ends)], nil
}

// entry is the rule for directed edges into a set. An answer can be oriented so that a demand of r
// has ⌊r/2⌋ paths each way, and so that the first root in each component reaches all of it.
func (s *System) entry(e *Entry) (q Inequality, err error) {
	nodes, inside, errInside := s.set(e.Inside)
	from, to, paths, errDemand := s.demand(e.From, e.To)
	_, holdsFrom := inside[from]
	_, holdsTo := inside[to]
	switch {
	case errInside != nil || errDemand != nil:
		return q, cmp.Or(errInside, errDemand)
	case e.Root < 0 || e.Root >= len(s.roots):
		return q, fmt.Errorf("there is no root %d", e.Root)
	case holdsFrom || !holdsTo:
		return q, errors.New("its set must hold the paths' end, and not their start")
	case from != none:
		q.Need = int64(paths / 2)
	case s.tied.find(to) != s.tied.find(s.roots[e.Root]):
		return q, fmt.Errorf("no demands or edges tie %.60q to root %d", e.To, e.Root)
	default:
		q.Need = 1
		for k, leader := range s.roots[:e.Root+1] {
			if _, held := inside[leader]; held {
				q.Terms = append(q.Terms, Term{s.leads(k, e.Root), 1})
			}
		}
	}
	for _, v := range nodes {
		s.work += len(s.into[v])
		for _, l := range s.into[v] {
			switch _, within := inside[l.from]; {
			case within:
			case l.variable == none:
				q.Need = max(0, q.Need-int64(l.count))
			default:
				q.Terms = append(q.Terms, Term{l.variable, 1})
			}
		}
	}
	return q, nil
}

// limit is the rule for what an orientation cannot do: use more copies of an edge than there are,
// give a root two leaders, or let a root lead that is itself led by another.
func (s *System) limit(variable int) (q Inequality, err error) {
	if len(s.roots) == 0 || variable < 0 || variable >= len(s.Variables) {
		return q, fmt.Errorf("%d is no variable of an orientation", variable)
	}
	if variable < s.items {
		s.count(&q, variable, -1)
		q.Need = -int64(s.Variables[variable].Upper)
		return q, nil
	}
	l := 0
	for s.leads(l, l) < variable {
		l++
	}
	if k := variable - s.leads(0, l); k < l {
		return Inequality{Terms: []Term{{s.leads(k, k), 1}, {variable, -1}}}, nil
	}
	for k := range l + 1 {
		q.Terms = append(q.Terms, Term{s.leads(k, l), -1})
	}
	q.Need = -1
	return q, nil
}
