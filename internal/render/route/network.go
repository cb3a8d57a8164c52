// Package route does edge routing. It gathers the links between two nodes into a
// bundle, gives each copy a lane of it, and bends bundles round the nodes in their way.
package route

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/figure"
	"wellspring/internal/solver/trace"
)

// Link is what is drawn for one entry between two nodes: an edge, a candidate,
// an added edge or a demand. It takes neighbouring lanes of its bundle: first
// solid ones, for copies that are there, then open ones, for those that are not.
type Link struct {
	figure.Target     // of Kind Nothing for an added edge that cannot be pointed at
	From, To      int // in an undirected instance, in either order

	Have     int  // copies that exist or are held
	Fresh    int  // of those, just bought; negative when copies were just given back
	Hits     int  // of those, knocked out
	spare    int  // further copies on offer
	Assumed  int  // further copies treated as present
	used     int  // copies that paths reach
	RuledOut bool // by a case of a proof

	crowdedOut bool // its bundle is full, so it is not drawn

	bundle, Lane int       // Lane is the first of its lanes in the bundle
	Solid, open  int       // how many lanes it has of each sort
	Flows        [2]uint16 // bit sets of the lanes with new flow: along the link, and against it
}

// Network is the links of an instance under a frame. Those of the instance's
// edges, candidates and demands come first, in that order.
type Network struct {
	Links                      []Link
	Bundles                    []Bundle
	loops                      bool
	edges, Candidates, Demands int // how many links are of each kind

	nodes    int
	directed bool
	unlisted map[[2]int]int // the links that have no entry in the instance, by their ends

	head, next, seen []int // buffers of assignLanes
}

// connect builds the network, in time linear in the instance and the frame.
func (n *Network) connect(in *model.Instance, f *trace.Frame) {
	n.nodes, n.directed = len(in.Nodes), in.Directed
	n.Links, n.edges, n.Candidates, n.Demands = slices.Grow(n.Links[:0], len(in.Edges)+len(in.Candidates)+len(in.Demands)), len(in.Edges), 0, 0
	clear(n.unlisted)
	for i, e := range in.Edges {
		n.Links = append(n.Links, Link{Target: figure.Target{Kind: figure.Edge, Index: i}, From: e.From, To: e.To, Have: e.Count})
	}
	if in.Problem == model.Augmentation {
		n.addOffers(in)
		n.addPurchases(f)
	}
	for i, hits := range f.Damage.Edges {
		if within(i, n.edges) {
			n.Links[i].Hits = hits
		}
	}
	n.eachHop(f.Paths, func(l *Link, copyOf int, _ bool) { l.used = max(l.used, copyOf+1) })
	n.assignLanes()
	n.eachHop(f.Flows, func(l *Link, copyOf int, against bool) {
		if against {
			l.Flows[1] |= 1 << l.laneOf(copyOf)
		} else {
			l.Flows[0] |= 1 << l.laneOf(copyOf)
		}
	})
}

func (n *Network) addOffers(in *model.Instance) {
	if problem.UsesCandidates(in) {
		n.Candidates = len(in.Candidates)
		for i, c := range in.Candidates {
			n.Links = append(n.Links, Link{Target: figure.Target{Kind: figure.Candidate, Index: i}, From: c.From, To: c.To, spare: c.Count})
		}
	}
	n.Demands = len(in.Demands)
	for i, d := range in.Demands {
		n.Links = append(n.Links, Link{Target: figure.Target{Kind: figure.Demand, Index: i}, From: d.From, To: d.To})
	}
}

func (n *Network) addPurchases(f *trace.Frame) {
	const sketched, charged = 8, 24 // how many of the edges that might be added are drawn, and of those with a charge
	for i, buy := range f.Held {
		l := n.findOrAdd(buy.Item)
		if l != nil && buy.Count > 0 {
			l.Have, l.spare = l.Have+buy.Count, max(l.spare-buy.Count, 0)
			if l.Kind == figure.Nothing {
				l.Target = figure.Target{Kind: figure.Added, Index: i}
			}
		}
	}
	for _, buy := range f.Assumed {
		l := n.findOrAdd(buy.Item)
		if l != nil {
			l.Assumed = max(l.Assumed, buy.Count)
		}
	}
	for _, buy := range f.Fresh {
		l := n.findOrAdd(buy.Item)
		if l != nil {
			l.Fresh += buy.Count
		}
	}
	for _, item := range f.Focus {
		n.findOrAdd(item)
	}
	for i, g := range f.Gains[:min(len(f.Gains), sketched)] {
		l := n.findOrAdd(g.Item)
		if l != nil && l.Kind == figure.Nothing {
			l.Target = figure.Target{Kind: figure.Offer, Index: i}
		}
	}
	for _, c := range f.Charges[:min(len(f.Charges), charged)] {
		n.findOrAdd(c.Item)
	}
	for i, item := range f.Barred {
		if i < sketched {
			n.findOrAdd(item)
		}
		if l := n.OfItem(item); l != nil {
			l.RuledOut = true
		}
	}
	for _, hit := range f.Damage.Bought {
		if l := n.OfItem(hit.Item); l != nil {
			l.Hits += hit.Count
		}
	}
}

// findOrAdd is OfItem, but adds the link of an edge that has no candidate.
func (n *Network) findOrAdd(item problem.Item) *Link {
	if l := n.OfItem(item); l != nil || item.Candidate != problem.None || !within(item.From, n.nodes) || !within(item.To, n.nodes) {
		return l
	}
	if n.unlisted == nil {
		n.unlisted = map[[2]int]int{}
	}
	n.unlisted[n.ends(item.From, item.To)] = len(n.Links)
	n.Links = append(n.Links, Link{From: item.From, To: item.To})
	return &n.Links[len(n.Links)-1]
}

func (n *Network) ends(from, to int) [2]int {
	if n.directed {
		return [2]int{from, to}
	}
	return [2]int{min(from, to), max(from, to)}
}

// OfItem returns the link of an edge to buy, or nil.
func (n *Network) OfItem(item problem.Item) *Link {
	if item.Node != problem.None {
		return nil
	}
	if item.Candidate != problem.None {
		if l := n.Listed(figure.Target{Kind: figure.Candidate, Index: item.Candidate}); l != nil && l.joins(item.From, item.To) {
			return l
		}
	} else if i, ok := n.unlisted[n.ends(item.From, item.To)]; ok {
		return &n.Links[i]
	}
	return nil
}

// Listed returns the link of an entry in one of the instance's lists, or nil.
func (n *Network) Listed(t figure.Target) *Link {
	switch {
	case t.Kind == figure.Edge && within(t.Index, n.edges):
		return &n.Links[t.Index]
	case t.Kind == figure.Candidate && within(t.Index, n.Candidates):
		return &n.Links[n.edges+t.Index]
	case t.Kind == figure.Demand && within(t.Index, n.Demands):
		return &n.Links[n.edges+n.Candidates+t.Index]
	default:
		return nil
	}
}

// ofHop returns the link of a path's i-th hop, or nil if the path is stale.
func (n *Network) ofHop(p trace.Path, i int) *Link {
	l := n.Listed(figure.Target{Kind: figure.Edge, Index: p.Hops[i].Edge})
	if p.Hops[i].Edge == problem.None {
		l = n.OfItem(p.Hops[i].Item)
	}
	if l == nil || i+1 >= len(p.Nodes) || !l.joins(p.Nodes[i], p.Nodes[i+1]) {
		return nil
	}
	return l
}

func (n *Network) eachHop(paths []trace.Path, visit func(l *Link, copyOf int, against bool)) {
	for _, p := range paths {
		for i, hop := range p.Hops {
			if l := n.ofHop(p, i); l != nil {
				visit(l, hop.Copy, l.From != p.Nodes[i])
			}
		}
	}
}

func within(i, length int) bool { return i >= 0 && i < length }
