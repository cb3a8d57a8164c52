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
	gainWork     = 5_000_000 // vertices searched, after which no further item is evaluated
	anyEdgeGains = 12        // gains listed where any edge may be added
)

// Gains tells the marginal gain of each item on offer: what one more copy would
// add to Σ min(demand, flow). It lists those that gain, in the greedy's order: by
// gain per cost, then as in the instance.
//
// Under node costs the items are the candidates, each at the cost of its ends
// that held has not paid for. Where any edge may be added, they are the best few
// edges between the nodes that lack most. Every gain listed is exact, but on a
// large instance only the most promising items are evaluated.
func (e *Explainer) Gains(ctx context.Context, held []problem.Buy) ([]trace.Gain, error) {
	held = fit(e.in, held)
	received, err := e.received(ctx, state{held: held})
	if err != nil || len(below(received, e.required)) == 0 {
		return nil, err
	}
	offers := onOffer(e.in, held, e.required, received)
	g := newGainFinder(network.New(residualInstance(e.in, held, offers)))
	err = g.findCuts(ctx)
	if err != nil {
		return nil, err
	}
	bids, err := g.evaluate(ctx, offers)
	if err != nil {
		return nil, err
	}
	var gains []trace.Gain
	bids.Init()
	for len(bids) > 0 {
		b := bids.Pop()
		gains = append(gains, trace.Gain{Item: offers[b.Item].Item, Gain: b.Gain, Cost: b.Cost})
	}
	if problem.AnyEdge(e.in) {
		gains = gains[:min(len(gains), anyEdgeGains)]
	}
	return gains, nil
}

// gainFinder finds the marginal gains of a network's items. An item can raise a demand's
// flow only if it crosses that demand's minimum cut, so it is tried on those demands alone.
type gainFinder struct {
	net     *network.Network
	flow    *flow.Flow
	survey  *flow.Survey
	cuts    []shortfall // the cut that flow.Reading numbers i is at i − 1
	crosses [][]int     // by item: indexes in cuts
	poller
	measured int // how many demands, which counts as work
}

// shortfall is the demands that one cut holds back.
type shortfall struct {
	demands []network.Demand
	flow    int // what each of them gets
	missing int // what they lack together
}

func newGainFinder(net *network.Network) *gainFinder {
	f := flow.New(net)
	return &gainFinder{net: net, flow: f, survey: flow.NewSurvey(f), crosses: make([][]int, len(net.Items))}
}

func (g *gainFinder) work() int { return g.flow.Work() + g.measured }

func (g *gainFinder) measure(ctx context.Context, d network.Demand) (flow.Reading, error) {
	g.measured++
	return g.survey.MeasureLoosely(d), g.poll(ctx, g.work())
}

// findCuts groups the short demands by their minimum cuts, and notes which items cross each.
func (g *gainFinder) findCuts(ctx context.Context) error {
	for _, i := range flow.Order(g.net.Demands) {
		d := g.net.Demands[i]
		r, err := g.measure(ctx, d)
		if err != nil {
			return err
		}
		if r.Fresh {
			for a := range g.flow.Crossing() {
				if item := g.net.Owner[a]; item != problem.None {
					g.crosses[item] = append(g.crosses[item], len(g.cuts))
				}
			}
			g.cuts = append(g.cuts, shortfall{flow: r.Flow})
		}
		if r.Flow < d.Need {
			cut := &g.cuts[r.Cut-1]
			cut.demands, cut.missing = append(cut.demands, d), cut.missing+d.Need-r.Flow
		}
	}
	for item, cuts := range g.crosses {
		g.crosses[item] = slices.Compact(cuts) // an item may have two arcs in a cut
	}
	return nil
}

// evaluate returns the items that gain, each with its exact gain. It takes them in the
// order of an upper bound on their gain per cost, until gainWork is used up.
func (g *gainFinder) evaluate(ctx context.Context, offers []offer) (algo.Bids, error) {
	var upperBounds, bids algo.Bids
	for item, cuts := range g.crosses {
		bound := algo.Bid{Item: item, Cost: offers[item].cost}
		for _, c := range cuts {
			bound.Gain += min(g.cuts[c].missing, len(g.cuts[c].demands)*offers[item].reach+1)
		}
		upperBounds = append(upperBounds, bound)
	}
	upperBounds.Init()
	for limit := g.work() + gainWork; len(upperBounds) > 0 && upperBounds[0].Gain > 0 && g.work() < limit; {
		bid := upperBounds.Pop()
		var err error
		g.survey.Try(bid.Item, 1, func() { bid.Gain, err = g.rise(ctx, g.crosses[bid.Item]) })
		if err != nil {
			return nil, err
		}
		if bid.Gain > 0 {
			bids = append(bids, bid)
		}
	}
	return bids, nil
}

// rise is how much more the demands behind some cuts get with the item that is being tried.
func (g *gainFinder) rise(ctx context.Context, cuts []int) (int, error) {
	total := 0
	for _, c := range cuts {
		for _, d := range g.cuts[c].demands {
			r, err := g.measure(ctx, d)
			if err != nil {
				return 0, err
			}
			total += r.Flow - g.cuts[c].flow
		}
	}
	return total, nil
}
