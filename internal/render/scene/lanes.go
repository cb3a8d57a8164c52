package scene

import "slices"

// How many parallel copies are drawn.
const (
	fewCopies = 4 // up to here, each has a lane; more share three and a label
	mostLanes = 8 // unless paths need to be told apart on them
)

// bundle is all the links between two nodes.
type bundle struct {
	lo, hi  int
	lanes   int     // side by side about the middle; demands arch outside them
	demands int     // how many
	bow     float64 // how far the middle is pushed to the left of the way from lo to hi
	arch    float64 // the same for the first demand
	out     point   // for loops: the side of the node that they are on
}

// assignLanes gathers the links into bundles, by bucketing them at their lower end.
func (n *network) assignLanes() {
	// These hold an index plus one, so that zero is none.
	n.head, n.next, n.seen = zeroed(n.head, n.nodes), zeroed(n.next, len(n.links)), zeroed(n.seen, n.nodes)
	for i := len(n.links) - 1; i >= 0; i-- {
		lo := min(n.links[i].from, n.links[i].to)
		n.next[i], n.head[lo] = n.head[lo], i+1
	}
	n.bundles, n.loops = slices.Grow(n.bundles[:0], len(n.links)), false
	for lo, i := range n.head {
		first := len(n.bundles)
		for ; i > 0; i = n.next[i-1] {
			l := &n.links[i-1]
			hi := max(l.from, l.to)
			if n.seen[hi] <= first {
				n.bundles = append(n.bundles, bundle{lo: lo, hi: hi})
				n.seen[hi], n.loops = len(n.bundles), n.loops || lo == hi
			}
			l.bundle = n.seen[hi] - 1
			n.bundles[l.bundle].admit(l)
		}
	}
}

func (b *bundle) admit(l *link) {
	if l.Kind == Demand {
		l.lane, l.open = b.demands, 1
		b.demands++
		return
	}
	l.lane, l.solid = b.lanes, l.have
	if l.have > fewCopies {
		l.solid = min(max(3, l.used), l.have, mostLanes)
	}
	if l.have == 0 || l.spare > 0 || l.assumed > l.have || l.fresh < 0 {
		l.open = min(max(1, l.used-l.have), fewCopies)
	}
	b.lanes += l.lanes()
}

func (l *link) lanes() int { return l.solid + l.open }

func (l *link) joins(u, v int) bool { return l.from == u && l.to == v || l.from == v && l.to == u }

// laneOf says which of the link's lanes shows a copy.
func (l *link) laneOf(copyOf int) int {
	if copyOf = max(copyOf, 0); copyOf < l.have || l.open == 0 {
		return copyOf % l.solid
	}
	return l.solid + (copyOf-l.have)%l.open
}

// alive is how many of the solid lanes show copies that are not knocked out.
func (l *link) alive() int { return max(0, min(l.solid, l.have-l.hits)) }
