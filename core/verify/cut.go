package verify

import (
	"cmp"
	"errors"
	"fmt"

	"wellspring/core/model"
)

// infeasible checks that, with everything bought, each listed demand receives
// the flow given: no more, by its cut, and no less.
func (c checker) infeasible(s *model.Solution) error {
	switch {
	case len(s.Unmet) == 0:
		return errors.New("the status is infeasible, but no demand is listed as impossible")
	case s.Cost != 0 || len(s.Sources) > 0 || len(s.Added) > 0:
		return errors.New("the status is infeasible, yet something is bought or paid for")
	case !c.locating() && c.in.AnyEdge:
		return errors.New("the status is infeasible, but every demand can be met when any edge may be added")
	}
	p := c.newProver()
	flows := make([]model.Demand, len(s.Unmet))
	for i, u := range s.Unmet {
		d, err := p.demand(u)
		if err != nil {
			return fmt.Errorf("impossible demand %d: %w", i+1, err)
		}
		if err := p.prove(d, u); err != nil {
			return fmt.Errorf("the cut of %s: %w", c.describe(d), err)
		}
		flows[i] = model.Demand{From: d.From, To: d.To, R: u.Flow}
	}
	if short := c.findShort(p.all, flows); short != nil {
		return fmt.Errorf("%s is said to receive %s at best, but receives only %d", c.describe(short.Demand), paths(short.R), short.got)
	}
	return nil
}

// prover checks cuts, each in time proportional to the edges at its inside.
type prover struct {
	checker
	all   purchase
	into  [][]model.Edge // by node: what enters it, with everything bought
	asked map[model.Demand]bool
}

func (c checker) newProver() prover {
	p := prover{checker: c, all: c.everything(), into: make([][]model.Edge, len(c.in.Nodes)), asked: map[model.Demand]bool{}}
	c.eachArc(p.all, func(from, to, count int) {
		p.into[to] = append(p.into[to], model.Edge{From: from, To: to, Count: count})
	})
	for _, d := range c.demands() {
		p.asked[d] = true
	}
	return p
}

// demand finds the demand of the instance that u is about.
func (p prover) demand(u model.Unmet) (model.Demand, error) {
	from, errFrom := root, error(nil)
	if !p.locating() || u.From != "" {
		from, errFrom = p.node(u.From)
	}
	to, errTo := p.node(u.To)
	d := model.Demand{From: from, To: to, R: u.Demand}
	switch err := cmp.Or(errFrom, errTo); {
	case err != nil:
		return d, err
	case !p.asked[d]:
		return d, fmt.Errorf("the instance does not say that %s needs %s", p.describe(d), paths(d.R))
	case u.Flow >= u.Demand:
		return d, fmt.Errorf("%s needs %s and is said to receive %d, which is enough", p.describe(d), paths(d.R), u.Flow)
	}
	return d, nil
}

// side is where a cut puts a node.
type side int

const (
	outside side = iota
	boundary
	inside
)

// prove checks that u's cut separates d and lets exactly u.Flow paths in.
func (p prover) prove(d model.Demand, u model.Unmet) error {
	sides := map[int]side{}
	inner, errInner := p.place(u.Cut.Inside, inside, sides)
	boundaryNodes, errRim := p.place(u.Cut.Nodes, boundary, sides)
	switch err := cmp.Or(errInner, errRim); {
	case err != nil:
		return err
	case sides[d.To] != inside:
		return fmt.Errorf("%q must be inside", u.To)
	case sides[d.From] != outside:
		return fmt.Errorf("%q must be outside", u.From)
	}
	edges, errEdges := p.crossing(inner, sides, u.Cut.Edges)
	supplies, errSupplies := p.supplied(inner, sides, u.Cut.Supplies)
	if err := cmp.Or(errEdges, errSupplies); err != nil {
		return err
	}
	total := edges + supplies
	for _, v := range boundaryNodes {
		total += int64(p.capacity(p.all, v))
	}
	if total >= model.Inf {
		return errors.New("it holds an unlimited capacity or supply")
	}
	if total != int64(u.Flow) {
		return fmt.Errorf("its capacities add up to %d, not to the flow of %d", total, u.Flow)
	}
	return nil
}

// place puts the nodes with the given ids on a side, and returns them.
func (p prover) place(ids []string, on side, sides map[int]side) ([]int, error) {
	nodes := make([]int, len(ids))
	for i, id := range ids {
		v, err := p.node(id)
		if err != nil {
			return nil, err
		}
		if sides[v] != outside {
			return nil, fmt.Errorf("%q is listed twice", id)
		}
		nodes[i], sides[v] = v, on
	}
	return nodes, nil
}

// crossing counts the edges from outside to inner, and checks that they are the ones listed.
func (p prover) crossing(inner []int, sides map[int]side, links []model.Link) (int64, error) {
	listed, err := p.edges(links)
	if err != nil {
		return 0, err
	}
	unlisted := map[pair]int{}
	for _, e := range listed {
		unlisted[p.pair(e.From, e.To)] -= e.Count
	}
	var total int64
	var crossing []model.Edge
	for _, v := range inner {
		for _, e := range p.into[v] {
			if sides[e.From] == outside {
				total += int64(e.Count)
				unlisted[p.pair(e.From, e.To)] += e.Count
				crossing = append(crossing, e)
			}
		}
	}
	for _, e := range append(crossing, listed...) {
		switch n := unlisted[p.pair(e.From, e.To)]; {
		case n > 0:
			return 0, fmt.Errorf("it leaves out %d of the edges %s", n, p.between(pair{e.From, e.To}))
		case n < 0:
			return 0, fmt.Errorf("it lists %d more edges %s than cross it", -n, p.between(pair{e.From, e.To}))
		}
	}
	return total, nil
}

// supplied sums the supplies of the sources in inner, and checks that they are the ones listed.
func (p prover) supplied(inner []int, sides map[int]side, ids []string) (int64, error) {
	isListed := map[int]side{}
	listed, err := p.place(ids, inside, isListed)
	if err != nil {
		return 0, err
	}
	var total int64
	for _, v := range listed {
		if sides[v] != inside || !p.all.source[v] {
			return 0, fmt.Errorf("it lists the supply of %q, which is not a possible source inside it", p.in.Nodes[v].ID)
		}
		total += int64(p.in.Supply(v))
	}
	for _, v := range inner {
		if p.all.source[v] && p.in.Supply(v) > 0 && isListed[v] == outside {
			return 0, fmt.Errorf("it leaves out the supply of %q", p.in.Nodes[v].ID)
		}
	}
	return total, nil
}
