package pairing

import (
	"math/rand/v2"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/solver/work"
)

// Shortener looks for answers with ever fewer edges. It drops an edge, and moves the others until
// no demand lacks a path, by the Metropolis algorithm: a move that makes the total lack worse is
// taken with a chance that falls exponentially with the harm. A move takes one maximum flow for each
// demand that is short or used a moved edge. Memory is quadratic in the number of nodes.
type Shortener struct {
	*matrix
	demands []model.Demand
	chance  *rand.Rand
	edges   []edge
	routes  []route // by demand
	short   []int   // the demands that lack paths

	trials []route // by demand: its route after the move at hand
	tried  []int   // the demands that have such a route
}

// NewShortener starts from an answer. The seed decides its random choices.
func NewShortener(in *model.Instance, answer []model.Edge, seed uint64, budget *work.Budget) *Shortener {
	s := &Shortener{
		matrix: newMatrix(in, budget), demands: in.Demands, chance: rand.New(rand.NewPCG(seed, 1)),
		routes: make([]route, len(in.Demands)), trials: make([]route, len(in.Demands)),
	}
	for _, i := range s.chance.Perm(len(answer)) {
		bundle := answer[i]
		e := edge{int32(bundle.From), int32(bundle.To)}
		s.add(e, int32(bundle.Count))
		s.edges = append(s.edges, slices.Repeat([]edge{e}, bundle.Count)...)
	}
	for d := 0; d < len(s.demands) && !budget.Spent(); d++ {
		s.route(s.demands[d], &s.routes[d])
	}
	return s
}

// Shorten returns an answer with fewer edges than the last, or false if the budget is spent first.
func (s *Shortener) Shorten() ([]model.Edge, bool) {
	if len(s.edges) < 2 {
		return nil, false
	}
	s.drop()
	for !s.budget.Spent() {
		if len(s.short) == 0 {
			s.edges = slices.DeleteFunc(s.edges, func(e edge) bool { return e.from == e.to })
			return bundled(s.edges, s.directed), true
		}
		s.move()
	}
	return nil, false
}

// drop takes out an edge whose loss does about the least harm.
func (s *Shortener) drop() {
	for harm := 0; ; harm = 2*harm + 1 {
		for i := range s.edges {
			if s.budget.Spent() {
				return
			}
			if i > 0 && s.edges[i] == s.edges[i-1] {
				continue
			}
			dropped := s.try(s.edges[i:i+1], nil, harm)
			if dropped {
				s.edges = slices.Delete(s.edges, i, i+1)
				return
			}
		}
	}
}

// change replaces up to three edges.
type change struct {
	count         int
	at            [3]int
	before, after [3]edge
}

// move tries one random change. Mostly it is one that widens the cut of a short demand.
func (s *Shortener) move() {
	const temperature, draws, unaimedOneIn = 0.2, 50, 10
	c := change{count: 1 + s.chance.IntN(min(3, len(s.edges)))}
	target := &s.routes[s.short[s.chance.IntN(len(s.short))]]
	aimed := s.chance.IntN(unaimedOneIn) > 0
	for range draws {
		s.budget.Work += 20
		s.propose(&c)
		before, after := c.before[:c.count], c.after[:c.count]
		if aimed && s.crossing(target, after) <= s.crossing(target, before) {
			continue
		}
		taken := s.try(before, after, int(temperature*s.chance.ExpFloat64()))
		if taken {
			for i, e := range after {
				s.edges[c.at[i]] = e
			}
		}
		return
	}
}

// propose draws a change of c.count edges. One edge gets a new head or tail or both, and several
// pass their heads round.
func (s *Shortener) propose(c *change) {
	for i := range c.count {
		c.at[i] = s.chance.IntN(len(s.edges))
		for slices.Contains(c.at[:i], c.at[i]) {
			c.at[i] = s.chance.IntN(len(s.edges))
		}
		c.before[i] = s.edges[c.at[i]]
		if !s.directed && s.chance.IntN(2) == 0 {
			c.before[i] = c.before[i].turned()
		}
	}
	for i := range c.count {
		c.after[i] = edge{c.before[i].from, c.before[(i+1)%c.count].to}
	}
	if c.count > 1 {
		return
	}
	ends, nodes := s.chance.IntN(5), int32(len(s.out))
	if ends <= 2 {
		c.after[0].from = s.chance.Int32N(nodes)
	}
	if ends >= 2 {
		c.after[0].to = s.chance.Int32N(nodes)
	}
}

// try replaces some edges by others, unless the total lack of paths would rise by more than harm
// or the budget is spent. It reports whether it did.
func (s *Shortener) try(before, after []edge, harm int) bool {
	s.replace(before, after)
	s.tried = s.tried[:0]
	reroute := func(d int) {
		if s.budget.Spent() {
			return
		}
		s.route(s.demands[d], &s.trials[d])
		s.tried = append(s.tried, d)
		harm -= s.trials[d].lack - s.routes[d].lack
	}
	for _, d := range s.short { // only these can gain
		reroute(d)
	}
	for d := 0; d < len(s.routes) && harm >= 0; d++ {
		r := &s.routes[d]
		s.budget.Work += 4 * len(before)
		if r.lack == 0 && slices.ContainsFunc(before, func(e edge) bool { return s.uses(r, e) }) {
			reroute(d)
		}
	}
	if harm < 0 || s.budget.Spent() {
		s.replace(after, before)
		return false
	}
	s.short = s.short[:0]
	for _, d := range s.tried {
		s.routes[d], s.trials[d] = s.trials[d], s.routes[d]
		if s.routes[d].lack > 0 {
			s.short = append(s.short, d)
		}
	}
	return true
}

func (s *Shortener) replace(before, after []edge) {
	for _, e := range before {
		s.add(e, -1)
	}
	for _, e := range after {
		s.add(e, 1)
	}
}
