package explain

import (
	"context"
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/trace"
)

const (
	gainWork     = 5_000_000 // vertices searched, after which no further item is weighed
	anyEdgeGains = 12        // gains listed where any edge may be added
)

// Gains tells what one more copy of each item on offer would add to
// Σ min(demand, flow). It lists those that gain, in the greedy's order: by gain
// per cost, then as in the instance.
//
// Under node costs the items are the candidates, each at the cost of its ends
// that held has not paid for. Where any edge may be added, they are the best few
// edges between the nodes that lack most. Every gain listed is exact, but on a
// large instance only the most promising items are weighed.
func (e *Explainer) Gains(ctx context.Context, held []problem.Buy) ([]trace.Gain, error) {
	held = fit(e.in, held)
	received, err := e.received(ctx, state{held: held})
	if err != nil || len(short(e.in, received)) == 0 {
		return nil, err
	}
	offers := onOffer(e.in, held, received)
	s := newScales(network.New(market(e.in, held, offers)))
	if err := s.findCuts(ctx); err != nil {
		return nil, err
	}
	bids, err := s.weigh(ctx, offers)
	if err != nil {
		return nil, err
	}
	var gains []trace.Gain
	for bids.Init(); len(bids) > 0; {
		b := bids.Pop()
		gains = append(gains, trace.Gain{Item: offers[b.Item].Item, Gain: b.Gain, Cost: b.Cost})
	}
	if problem.AnyEdge(e.in) {
		gains = gains[:min(len(gains), anyEdgeGains)]
	}
	return gains, nil
}

// scales weigh the items of a network. An item can raise a demand only if it
// crosses that demand's minimum cut, so it is tried on those demands alone.
type scales struct {
	net     *network.Network
	flow    *flow.Flow
	survey  *flow.Survey
	cuts    []shortfall // by a Reading's number, less 1
	crosses [][]int     // by item: indexes in cuts
	pace    pacer
	looks   int // demands measured
}

// shortfall is the demands that one cut holds back.
type shortfall struct {
	demands []network.Demand
	flow    int // what each of them gets
	missing int // what they lack together
}

func newScales(net *network.Network) *scales {
	f := flow.New(net)
	return &scales{net: net, flow: f, survey: flow.NewSurvey(f), crosses: make([][]int, len(net.Items))}
}

func (s *scales) work() int { return s.flow.Work() + s.looks }

func (s *scales) measure(ctx context.Context, d network.Demand) (flow.Reading, error) {
	s.looks++
	return s.survey.Rough(d), s.pace.check(ctx, s.work())
}

func (s *scales) findCuts(ctx context.Context) error {
	for _, i := range flow.Order(s.net.Demands) {
		d := s.net.Demands[i]
		r, err := s.measure(ctx, d)
		if err != nil {
			return err
		}
		if r.Fresh {
			for a := range s.flow.Crossing() {
				if item := s.net.Owner[a]; item != problem.None {
					s.crosses[item] = append(s.crosses[item], len(s.cuts))
				}
			}
			s.cuts = append(s.cuts, shortfall{flow: r.Flow})
		}
		if r.Flow < d.Need {
			cut := &s.cuts[r.Cut-1]
			cut.demands, cut.missing = append(cut.demands, d), cut.missing+d.Need-r.Flow
		}
	}
	for item, cuts := range s.crosses {
		s.crosses[item] = slices.Compact(cuts) // an item may have two arcs in a cut
	}
	return nil
}

// weigh returns the bids of the items that gain, as far as gainWork allows.
func (s *scales) weigh(ctx context.Context, offers []offer) (algo.Bids, error) {
	var hopes, bids algo.Bids
	for item, cuts := range s.crosses {
		hope := algo.Bid{Item: item, Cost: offers[item].cost}
		for _, c := range cuts {
			hope.Gain += min(s.cuts[c].missing, len(s.cuts[c].demands)*offers[item].reach+1)
		}
		hopes = append(hopes, hope)
	}
	hopes.Init()
	for limit := s.work() + gainWork; len(hopes) > 0 && hopes[0].Gain > 0 && s.work() < limit; {
		bid := hopes.Pop()
		var err error
		s.survey.Try(bid.Item, 1, func() { bid.Gain, err = s.rise(ctx, s.crosses[bid.Item]) })
		if err != nil {
			return nil, err
		}
		if bid.Gain > 0 {
			bids = append(bids, bid)
		}
	}
	return bids, nil
}

// rise is how much more the demands behind some cuts get now.
func (s *scales) rise(ctx context.Context, cuts []int) (int, error) {
	total := 0
	for _, c := range cuts {
		for _, d := range s.cuts[c].demands {
			r, err := s.measure(ctx, d)
			if err != nil {
				return 0, err
			}
			total += r.Flow - s.cuts[c].flow
		}
	}
	return total, nil
}
