// Package biset is the algorithm of Theorems 3 to 5 and Proposition 1, for undirected stars and
// undirected source location.
//
// Round ℓ = 1..k raises by one the demands that are short by k − ℓ + 1. Such a demand is held back
// by tight bisets, and an edge from the centre into a biset's inner part covers it. So the round
// buys an edge at each node of a greedy transversal of the minimal ones. No node lies in many of
// them (Theorem 6), which makes the guarantee depend on k alone. A round takes a constant number
// of flows for each demand.
//
// Under node costs a node brings all its edges at once, as a source brings all its supply. That
// costs no more, and Proposition 1's proof still holds.
package biset

import (
	"context"
	"errors"
	"fmt"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
)

var errUncovered = errors.New("no edge on offer covers a tight biset")

// WhyNot says why the algorithm does not apply to an instance, or "" if it does.
func WhyNot(in *model.Instance) string {
	locating := in.Problem == model.SourceLocation
	switch {
	case in.Directed:
		return "It needs an undirected graph, and this one is directed."
	case locating && in.Connectivity == model.Kappa:
		return "Under kappa a source's capacity changes when it is chosen, which bisets cannot express."
	case locating:
		return ""
	case in.AnyEdge:
		return "It needs candidate edges that all meet at one node (a star), and here any edge may be added."
	default:
		return algo.WhyNoStar(in)
	}
}

// Solve runs the algorithm. It has no answer until it ends, and uses one goroutine.
func Solve(ctx context.Context, job *algo.Job) (algo.Answer, error) {
	s, net := newSolver(ctx, job), job.Net
	s.story.begin()
	var bought []problem.Buy
	bound, ratio := 0.0, 0.0
	for l := 1; l <= net.K; l++ {
		r, err := s.round(l)
		if err != nil {
			return algo.Answer{}, err
		}
		// Every answer covers each tight biset k − ℓ + 1 times, so a fraction of it covers them once.
		fraction := min(float64(s.pMax)/float64(net.K-l+1), 1)
		// The proof needs only the true degree, which exceeds that bound only where boundaries hold nodes with q = 0.
		ratio += algo.Harmonic(max(degreeBound(l-1, s.rooted), r.degree)) * fraction
		if r.degree > 0 {
			bound = max(bound, net.Entry+r.cost/algo.Harmonic(r.degree)/fraction)
			bought = append(bought, r.bought...)
		}
	}
	return algo.Answer{
		Held: problem.Merge(net.Given, bought), LowerBound: net.Sunk + bound,
		Guarantee: max(ratio, 1), Basis: fmt.Sprintf("the factor is the sum of Theorem 3 for k = %d", net.K),
	}, nil
}

// degreeBound is Theorem 6: the most minimal tight bisets that one node can lie
// in, when no boundary has more than gamma nodes.
func degreeBound(gamma int, rooted bool) int {
	if rooted {
		return 2*gamma + 1
	}
	return (4*gamma + 1) * (4*gamma + 1)
}

type solver struct {
	net    *network.Network
	flow   *flow.Flow
	survey *flow.Survey
	pace   func(work int) error
	looks  int
	story  story

	centre int32 // the vertex that new arcs leave
	rooted bool  // every demand has an end at the centre
	pMax   int   // the most edges that one purchase brings to a node

	ends  []network.Demand // each demand towards each of its ends but the centre
	got   []int            // by end: its flow when last measured
	left  network.Purchase
	items [][]int // by node: its items, cheapest first
}

// result is what a round did.
type result struct {
	degree int // of the hypergraph; 0 if there was nothing to do
	cost   float64
	bought []problem.Buy
}

func (s *solver) round(l int) (result, error) {
	short, err := s.shortest(s.net.K - l)
	if err != nil {
		return result{}, err
	}
	s.story.phase(l, short)
	if len(short) == 0 {
		return result{}, nil
	}
	bisets, err := s.minimal(short)
	if err != nil {
		return result{}, err
	}
	h := newHypergraph(bisets)
	s.story.bisets(h, s.rooted)
	r := result{degree: h.degree}
	for _, bid := range h.transversal(s.price, s.story.hit) {
		item := s.cheapest(bid.Item)
		s.left[item]--
		s.survey.Add(item, 1)
		r.cost += bid.Cost
		r.bought = append(r.bought, s.net.Brings(item, 1)...)
	}
	if h.unhit > 0 {
		return result{}, errUncovered
	}
	s.story.buy(l, r)
	return r, nil
}

// shortest returns the ends that lack more than slack paths, each asking for just enough to lack slack.
func (s *solver) shortest(slack int) ([]network.Demand, error) {
	var short []network.Demand
	for i, d := range s.ends {
		if err := s.look(); err != nil {
			return nil, err
		}
		if s.got[i] >= d.Need-slack {
			continue
		}
		s.got[i] = s.survey.Measure(d).Flow
		if s.got[i] < d.Need-slack {
			d.Need -= slack
			short = append(short, d)
		}
	}
	return short, nil
}

// look counts a look at a demand, and returns why the job must stop, or nil.
func (s *solver) look() error {
	s.looks++
	return s.pace(s.flow.Work() + s.looks)
}

// cheapest is the cheapest item left at a node, or problem.None.
func (s *solver) cheapest(v int) int {
	for len(s.items[v]) > 0 && s.left[s.items[v][0]] == 0 {
		s.items[v] = s.items[v][1:]
	}
	if len(s.items[v]) == 0 {
		return problem.None
	}
	return s.items[v][0]
}

// price is the cost of one more edge at a node, if it can have one.
func (s *solver) price(v int) (cost float64, ok bool) {
	item := s.cheapest(v)
	if item == problem.None {
		return 0, false
	}
	return s.net.Items[item].Cost, true
}
