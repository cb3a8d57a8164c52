package scene

import (
	"wellspring/core/model"
	"wellspring/internal/problem"
)

// status is what the frame says about a node.
type status struct {
	source  bool
	fresh   bool // just made a source
	dropped bool // a source until just now
	paid    bool // touched by a bought edge, under node costs
	short   bool
	focus   bool
	hits    int
}

func (b *Builder) readStatus() {
	in, f := b.in.Instance, b.in.Frame
	b.status = zeroed(b.status, len(in.Nodes))
	var ignored status
	of := func(v int) *status {
		if b.isNode(v) {
			return &b.status[v]
		}
		return &ignored
	}
	for v, hits := range f.Damage.Nodes {
		of(v).hits = hits
	}
	for _, item := range f.Focus {
		of(item.Node).focus = true
	}
	if b.augmenting() {
		if in.Costs == model.NodeCosts && !in.AnyEdge {
			for _, buy := range f.Held {
				of(buy.From).paid, of(buy.To).paid = true, true
			}
		}
		return
	}
	for _, buy := range f.Held {
		of(buy.Node).source = true
	}
	for _, buy := range f.Fresh {
		s := of(buy.Node)
		s.fresh, s.dropped = buy.Count > 0 && s.source, buy.Count < 0 && !s.source
	}
	for _, v := range f.Short {
		of(v).short = true
	}
}

// mostNews is the most things that one step singles out. More are only shown in their new state.
const mostNews = 12

// news reports whether the step singles out a node as a new source.
func (b *Builder) news(v int) bool { return b.status[v].fresh && len(b.in.Frame.Fresh) <= mostNews }

// received is how much of a demand is met at this time; between whole paths while it fills.
func (b *Builder) received(demand int) float64 {
	f := b.in.Frame
	if demand >= len(f.Received) {
		return 0
	}
	now := float64(f.Received[demand])
	if demand >= len(f.Before) || f.Before[demand] == f.Received[demand] {
		return now
	}
	start := 0.0
	if len(f.Flows) > 0 {
		start = 0.55 // the flow has to get there first
	}
	return lerp(float64(f.Before[demand]), now, ease(b.in.Time, start, 1))
}

// arrival is how far what was just bought has come in, and what was given back has gone.
func (b *Builder) arrival() float64 { return ease(b.in.Time, 0, 0.7) }

// knockedOut reports whether damage has taken all of a node's capacity.
func (b *Builder) knockedOut(v int) bool {
	hits := b.status[v].hits
	if hits <= 0 {
		return false
	}
	q := b.in.Instance.Capacity(v)
	return hits >= q || q == model.Inf || b.status[v].source && b.in.Instance.Connectivity == model.Kappa
}

// targetOf returns the node or the link that an item stands for; the other is None or nil.
func (b *Builder) targetOf(item problem.Item) (node int, l *link) {
	if b.isNode(item.Node) {
		return item.Node, nil
	}
	return problem.None, b.ofItem(item)
}
