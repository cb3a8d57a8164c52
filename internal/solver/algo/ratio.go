package algo

import (
	"cmp"
	"math"
)

// Harmonic is H(n) = 1 + 1/2 + … + 1/n. For large n it errs upwards, by less than 10⁻¹⁰.
func Harmonic(n int) float64 {
	const euler = 0.5772156649015329
	if x := float64(n); n > 100 {
		return math.Log(x) + euler + 1/(2*x) - 1/(12*x*x) + 1/(100*x*x*x*x)
	}
	sum := 0.0
	for i := n; i > 0; i-- {
		sum += 1 / float64(i)
	}
	return sum
}

// Bid is what an item gains, or at most gains, for its cost.
type Bid struct {
	Item int
	Gain int
	Cost float64
}

// Beats reports whether b has the better gain per cost, compared exactly. A gain
// for free beats any price, no gain loses to any gain, and ties go to the first item.
func (b Bid) Beats(other Bid) bool {
	var order int
	switch {
	case b.Gain == 0 || other.Gain == 0 || b.Cost == other.Cost && b.Cost > 0:
		order = cmp.Compare(b.Gain, other.Gain)
	default:
		mine, theirs := float64(float64(b.Gain)*other.Cost), float64(float64(other.Gain)*b.Cost)
		order = cmp.Compare(mine, theirs)
		if order == 0 { // what the products lost to rounding decides
			order = cmp.Compare(math.FMA(float64(b.Gain), other.Cost, -mine), math.FMA(float64(other.Gain), b.Cost, -theirs))
		}
	}
	return order > 0 || order == 0 && b.Item < other.Item
}

// Bids is a heap: no bid beats the one at (i-1)/2, so the best is first.
type Bids []Bid

// Init orders any list of bids into a heap.
func (h Bids) Init() {
	for i := len(h)/2 - 1; i >= 0; i-- {
		h.sink(i)
	}
}

// Lower gives the best bid a smaller gain.
func (h Bids) Lower(gain int) {
	h[0].Gain = gain
	h.sink(0)
}

// Pop removes the best bid and returns it.
func (h *Bids) Pop() Bid {
	best, last := (*h)[0], len(*h)-1
	(*h)[0] = (*h)[last]
	*h = (*h)[:last]
	h.sink(0)
	return best
}

// Push adds a bid.
func (h *Bids) Push(b Bid) {
	*h = append(*h, b)
	bids := *h
	for i := len(bids) - 1; i > 0 && bids[i].Beats(bids[(i-1)/2]); i = (i - 1) / 2 {
		bids[i], bids[(i-1)/2] = bids[(i-1)/2], bids[i]
	}
}

func (h Bids) sink(i int) {
	for {
		child := 2*i + 1
		if child+1 < len(h) && h[child+1].Beats(h[child]) {
			child++
		}
		if child >= len(h) || !h[child].Beats(h[i]) {
			return
		}
		h[i], h[child], i = h[child], h[i], child
	}
}
