package route

import (
	"slices"

	"wellspring/internal/render/figure"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/internal/scratch"
)

// How many parallel copies are drawn.
const (
	FewCopies = 4 // up to here, each has a lane; more share three lanes and get a label
	mostLanes = 8 // unless paths need to be told apart on them

	mostInBundle = 64 // lanes; the links past them are not drawn, except for as many again that are bought
)

// Bundle is all the links between two nodes.
type Bundle struct {
	Lo, Hi  int        // its ends, the lower index first
	Lanes   int        // how many run side by side
	demands int        // how many arch outside those
	bow     float64    // how far the middle is pushed to the left of the way from Lo to Hi
	arch    float64    // the same for the first demand
	out     geom.Point // for loops: the side of the node that they are on
}

// assignLanes gathers the links into bundles in O(n + m) time, by a bucket sort on their lower ends.
func (n *Network) assignLanes() {
	// These hold an index plus one, so that zero is none.
	n.head, n.next, n.seen = scratch.Zeroed(n.head, n.nodes), scratch.Zeroed(n.next, len(n.Links)), scratch.Zeroed(n.seen, n.nodes)
	for i := len(n.Links) - 1; i >= 0; i-- {
		lo := min(n.Links[i].From, n.Links[i].To)
		n.next[i], n.head[lo] = n.head[lo], i+1
	}
	n.Bundles, n.loops = slices.Grow(n.Bundles[:0], min(len(n.Links), 4*n.nodes)), false
	for lo, i := range n.head {
		first := len(n.Bundles)
		for ; i > 0; i = n.next[i-1] {
			l := &n.Links[i-1]
			hi := max(l.From, l.To)
			if n.seen[hi] <= first {
				n.Bundles = append(n.Bundles, Bundle{Lo: lo, Hi: hi})
				n.seen[hi], n.loops = len(n.Bundles), n.loops || lo == hi
			}
			l.bundle = n.seen[hi] - 1
			n.Bundles[l.bundle].admit(l)
		}
	}
}

// admit gives a link the next lanes of the bundle.
func (b *Bundle) admit(l *Link) {
	if l.Kind == figure.Demand {
		l.Lane, l.open, l.crowdedOut = b.demands, 1, b.demands == mostInBundle
		b.demands = min(b.demands+1, mostInBundle)
		return
	}
	l.Solid = l.Have
	if l.Have > FewCopies {
		l.Solid = min(max(3, l.used), l.Have, mostLanes)
	}
	if l.Have == 0 || l.spare > 0 || l.Assumed > l.Have || l.Fresh < 0 {
		l.open = min(max(1, l.used-l.Have), FewCopies)
	}
	bought := l.Kind != figure.Edge && l.Have > 0
	l.crowdedOut = b.Lanes >= mostInBundle && (!bought || b.Lanes >= 2*mostInBundle)
	if !l.crowdedOut {
		l.Lane = b.Lanes
		b.Lanes += l.Lanes()
	}
}

// Lanes is how many lanes the link takes.
func (l *Link) Lanes() int { return l.Solid + l.open }

func (l *Link) joins(u, v int) bool { return l.From == u && l.To == v || l.From == v && l.To == u }

// laneOf says which of the link's lanes shows a copy.
func (l *Link) laneOf(copyOf int) int {
	copyOf = max(copyOf, 0)
	if copyOf < l.Have || l.open == 0 {
		return copyOf % l.Solid
	}
	return l.Solid + (copyOf-l.Have)%l.open
}

// Alive is how many of the solid lanes show copies that are not knocked out.
func (l *Link) Alive() int { return max(0, min(l.Solid, l.Have-l.Hits)) }
