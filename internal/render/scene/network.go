package scene

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/trace"
)

// link is what is drawn for one entry between two nodes: an edge, a candidate,
// an added edge or a demand. It takes neighbouring lanes of its bundle: first
// solid ones, for copies that are there, then open ones, for those that are not.
type link struct {
	Target       // of Kind Nothing for an edge that is not on a list, held or weighed
	from, to int // in an undirected instance, in either order

	have    int // copies that exist or are held
	fresh   int // of those, just bought; negative when copies were just given back
	hits    int // of those, knocked out
	spare   int // further copies on offer
	assumed int // further copies treated as present
	used    int // copies that paths reach

	bundle, lane int
	solid, open  int
	flows        [2]uint16 // the lanes with new flow: along the link, and against it
}

// network is the links of an instance under a frame. Those of Edges,
// Candidates and Demands come first, in that order.
type network struct {
	links      []link
	bundles    []bundle
	loops      bool
	edges      int // how many links are of each kind
	candidates int
	demands    int

	nodes    int
	directed bool
	unlisted map[[2]int]int // the links that have no entry, by their ends

	head, next, seen []int
}

// connect takes time linear in the instance and the frame.
func (n *network) connect(in *model.Instance, f *trace.Frame) {
	n.nodes, n.directed = len(in.Nodes), in.Directed
	n.links, n.edges, n.candidates, n.demands = slices.Grow(n.links[:0], len(in.Edges)), len(in.Edges), 0, 0
	clear(n.unlisted)
	for i, e := range in.Edges {
		n.links = append(n.links, link{Target: Target{Edge, i}, from: e.From, to: e.To, have: e.Count})
	}
	if in.Problem == model.Augmentation {
		n.addOffers(in)
		n.addPurchases(f)
	}
	for i, hits := range f.Damage.Edges {
		if within(i, n.edges) {
			n.links[i].hits = hits
		}
	}
	n.eachHop(f.Paths, func(l *link, copyOf int, _ bool) { l.used = max(l.used, copyOf+1) })
	n.assignLanes()
	n.eachHop(f.Flows, func(l *link, copyOf int, against bool) {
		if against {
			l.flows[1] |= 1 << l.laneOf(copyOf)
		} else {
			l.flows[0] |= 1 << l.laneOf(copyOf)
		}
	})
}

func (n *network) addOffers(in *model.Instance) {
	if !in.AnyEdge {
		n.candidates = len(in.Candidates)
		for i, c := range in.Candidates {
			n.links = append(n.links, link{Target: Target{Candidate, i}, from: c.From, to: c.To, spare: c.Count})
		}
	}
	n.demands = len(in.Demands)
	for i, d := range in.Demands {
		n.links = append(n.links, link{Target: Target{Demand, i}, from: d.From, to: d.To})
	}
}

func (n *network) addPurchases(f *trace.Frame) {
	const weighed = 8 // how many of the edges that might be added are sketched
	for i, buy := range f.Held {
		if l := n.need(buy.Item); l != nil && buy.Count > 0 {
			l.have, l.spare = l.have+buy.Count, max(l.spare-buy.Count, 0)
			if l.Kind == Nothing {
				l.Target = Target{Added, i}
			}
		}
	}
	for _, buy := range f.Assumed {
		if l := n.need(buy.Item); l != nil {
			l.assumed = max(l.assumed, buy.Count)
		}
	}
	for _, buy := range f.Fresh {
		if l := n.need(buy.Item); l != nil {
			l.fresh += buy.Count
		}
	}
	for _, item := range f.Focus {
		n.need(item)
	}
	for i, g := range f.Gains[:min(len(f.Gains), weighed)] {
		if l := n.need(g.Item); l != nil && l.Kind == Nothing {
			l.Target = Target{Offer, i}
		}
	}
	for _, hit := range f.Damage.Bought {
		if l := n.ofItem(hit.Item); l != nil {
			l.hits += hit.Count
		}
	}
}

// need is ofItem, but makes the link of an edge that has no candidate.
func (n *network) need(item problem.Item) *link {
	if l := n.ofItem(item); l != nil || item.Candidate != problem.None || !within(item.From, n.nodes) || !within(item.To, n.nodes) {
		return l
	}
	if n.unlisted == nil {
		n.unlisted = map[[2]int]int{}
	}
	n.unlisted[n.ends(item.From, item.To)] = len(n.links)
	n.links = append(n.links, link{from: item.From, to: item.To})
	return &n.links[len(n.links)-1]
}

func (n *network) ends(from, to int) [2]int {
	if n.directed {
		return [2]int{from, to}
	}
	return [2]int{min(from, to), max(from, to)}
}

// ofItem returns the link of an edge to buy, or nil.
func (n *network) ofItem(item problem.Item) *link {
	if item.Node != problem.None {
		return nil
	}
	if item.Candidate != problem.None {
		if l := n.listed(Target{Candidate, item.Candidate}); l != nil && l.joins(item.From, item.To) {
			return l
		}
	} else if i, ok := n.unlisted[n.ends(item.From, item.To)]; ok {
		return &n.links[i]
	}
	return nil
}

// listed returns the link of an entry in one of the instance's lists, or nil.
func (n *network) listed(t Target) *link {
	switch {
	case t.Kind == Edge && within(t.Index, n.edges):
		return &n.links[t.Index]
	case t.Kind == Candidate && within(t.Index, n.candidates):
		return &n.links[n.edges+t.Index]
	case t.Kind == Demand && within(t.Index, n.demands):
		return &n.links[n.edges+n.candidates+t.Index]
	default:
		return nil
	}
}

// ofHop returns the link of a path's i-th hop, or nil if the path is stale.
func (n *network) ofHop(p trace.Path, i int) *link {
	l := n.listed(Target{Edge, p.Hops[i].Edge})
	if p.Hops[i].Edge == problem.None {
		l = n.ofItem(p.Hops[i].Item)
	}
	if l == nil || i+1 >= len(p.Nodes) || !l.joins(p.Nodes[i], p.Nodes[i+1]) {
		return nil
	}
	return l
}

func (n *network) eachHop(paths []trace.Path, visit func(l *link, copyOf int, against bool)) {
	for _, p := range paths {
		for i, hop := range p.Hops {
			if l := n.ofHop(p, i); l != nil {
				visit(l, hop.Copy, l.from != p.Nodes[i])
			}
		}
	}
}
