package problem

import (
	"math"
	"slices"

	"wellspring/core/model"
)

// Item is a thing to buy: a source (or, under node costs, a node) or an edge.
type Item struct {
	Node      int // None for an edge
	Candidate int // index in Instance.Candidates; None for a node, and where any edge may be added
	From, To  int // the ends of an edge; None for a node
}

// NodeItem is node v as an item.
func NodeItem(v int) Item { return Item{Node: v, Candidate: None, From: None, To: None} }

// EdgeItem is an edge as an item.
func EdgeItem(candidate, from, to int) Item {
	return Item{Node: None, Candidate: candidate, From: from, To: to}
}

// CandidateItem is the instance's i-th candidate as an item.
func CandidateItem(in *model.Instance, i int) Item {
	return EdgeItem(i, in.Candidates[i].From, in.Candidates[i].To)
}

// Buy is some copies of an item. What is held is always sources in source
// location and edges in augmentation, under node costs too.
type Buy struct {
	Item
	Count int // negative where copies are given back
}

// Copies is how many copies of an item there are among some buys.
func Copies(buys []Buy, item Item) int {
	if i := slices.IndexFunc(buys, func(b Buy) bool { return b.Item == item }); i >= 0 {
		return buys[i].Count
	}
	return 0
}

// Merge is what is held after some lists of buys: their Sum, less what is only given back.
func Merge(lists ...[]Buy) []Buy {
	return slices.DeleteFunc(Sum(lists...), func(b Buy) bool { return b.Count < 0 })
}

// Sum adds up lists of buys, in the order first bought, and drops what comes to nothing.
func Sum(lists ...[]Buy) []Buy {
	var held []Buy
	at := map[Item]int{}
	for _, list := range lists {
		for _, b := range list {
			if i, seen := at[b.Item]; seen {
				held[i].Count += b.Count
				continue
			}
			at[b.Item] = len(held)
			held = append(held, b)
		}
	}
	return slices.DeleteFunc(held, func(b Buy) bool { return b.Count == 0 })
}

// Price is the cost of a node, or of one copy of an edge under edge costs.
func Price(in *model.Instance, item Item) float64 {
	switch {
	case item.Node != None:
		return in.Nodes[item.Node].Cost
	case item.Candidate != None:
		return in.Candidates[item.Candidate].Cost
	default:
		return 1
	}
}

// Cost is what holding some sources or edges costs.
func Cost(in *model.Instance, held []Buy) float64 {
	total := 0.0
	if PaysForNodes(in) {
		for v, paid := range Touched(in, held) {
			if paid {
				total += in.Nodes[v].Cost
			}
		}
		return total
	}
	for _, b := range held {
		if b.Count > 0 {
			total += float64(float64(b.Count) * Price(in, b.Item)) // rounded first, so all processors agree
		}
	}
	return total
}

// Touched marks the ends of some edges, by node.
func Touched(in *model.Instance, edges []Buy) []bool {
	ends := make([]bool, len(in.Nodes))
	for _, e := range edges {
		if e.Count > 0 {
			ends[e.From], ends[e.To] = true, true
		}
	}
	return ends
}

// Difference is a − b for two sums of costs, without the noise of their rounding errors.
func Difference(a, b float64) float64 {
	const digits = 12
	unit := math.Pow(10, math.Ceil(math.Log10(max(a, b)))-digits)
	if unit == 0 {
		return 0
	}
	return math.Round((a-b)/unit) * unit
}
