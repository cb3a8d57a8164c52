package biset

import (
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
)

// hypergraph has the inner parts of the minimal tight bisets as its sets.
type hypergraph struct {
	bisets  []problem.Biset
	at      map[int][]int // by node: the bisets whose inner part holds it
	degree  int           // the longest of those lists
	busiest int           // the first node that has it

	hit   []bool // by biset
	unhit int
}

func newHypergraph(bisets []problem.Biset) *hypergraph {
	h := &hypergraph{bisets: bisets, at: map[int][]int{}, hit: make([]bool, len(bisets)), unhit: len(bisets)}
	for i, x := range bisets {
		for _, v := range x.Inner {
			h.at[v] = append(h.at[v], i)
			if degree := len(h.at[v]); degree > h.degree || degree == h.degree && v < h.busiest {
				h.degree, h.busiest = degree, v
			}
		}
	}
	return h
}

// gamma is the number of nodes on the largest boundary.
func (h *hypergraph) gamma() int {
	gamma := 0
	for _, x := range h.bisets {
		gamma = max(gamma, len(x.Boundary))
	}
	return gamma
}

// transversal hits the sets greedily, with the nodes that have a price, at no
// more than H(degree) times the best fractional cost. Each bid's Item is a node.
// It calls tell before each pick, with the heap whose best bid that is.
func (h *hypergraph) transversal(price func(v int) (float64, bool), tell func(*hypergraph, algo.Bids)) []algo.Bid {
	var bids, picks algo.Bids
	for v, sets := range h.at { // Beats is a total order, so the map's order does not show
		if cost, ok := price(v); ok {
			bids = append(bids, algo.Bid{Item: v, Gain: len(sets), Cost: cost})
		}
	}
	bids.Init()
	for h.unhit > 0 && len(bids) > 0 && bids[0].Gain > 0 {
		if gain := h.hits(bids[0].Item); gain < bids[0].Gain {
			bids.Lower(gain)
			continue
		}
		tell(h, bids)
		pick := bids.Pop()
		for _, i := range h.at[pick.Item] {
			h.hit[i] = true
		}
		h.unhit, picks = h.unhit-pick.Gain, append(picks, pick)
	}
	return picks
}

// hits counts the sets that hold a node and are not hit yet.
func (h *hypergraph) hits(v int) int {
	count := 0
	for _, i := range h.at[v] {
		if !h.hit[i] {
			count++
		}
	}
	return count
}

// openKeys numbers, from 1, the bisets that are not hit yet and have a node in their inner part. With None it numbers all that are not hit.
func (h *hypergraph) openKeys(node int) []int {
	var open []int
	for i, x := range h.bisets {
		if !h.hit[i] && (node == problem.None || slices.Contains(x.Inner, node)) {
			open = append(open, i+1)
		}
	}
	return open
}
