package gadget

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// Kind is a kind of element of an instance.
type Kind int

// The kinds. Global is the origin of what stands for no single element.
const (
	Global Kind = iota
	Node
	Edge
	Candidate
	Demand
)

var kindNames = []string{"global", "node", "edge", "candidate", "demand"}

func (k Kind) String() string { return kindNames[k] }

func kindNamed(word string) Kind { return Kind(max(0, slices.Index(kindNames, word))) }

// Element is an entry of an instance's Nodes, Edges, Candidates or Demands.
type Element struct {
	Kind  Kind
	Index int
}

// Image is what a gadget made of an instance.
type Image struct {
	Original *model.Instance
	Instance *model.Instance // valid; its nodes are not placed
	Claim    Claim
	Origins  [Demand + 1][]Element // by kind and index in Instance: the element of Original that it was made for
	Lines    [Demand + 1][]int     // likewise: the number of the line that made it

	forward, back []mapEntry
}

// mapEntry says that buying one item means buying another on the other side. Both are item numbers.
type mapEntry struct{ from, to int32 }

// Forward maps what is held in the original to the image, in time linear in
// the map. A share of a candidate's copies becomes the same share, rounded up,
// and shares that map to one item add up.
func (im *Image) Forward(held []problem.Buy) []problem.Buy {
	return carry(held, im.Original, im.Instance, im.forward, func(a, b int) int { return a + b })
}

// Back maps what is held in the image to the original. Of the shares that
// map to one item, the largest counts.
func (im *Image) Back(held []problem.Buy) []problem.Buy {
	return carry(held, im.Instance, im.Original, im.back, func(a, b int) int { return max(a, b) })
}

// carry maps what is held along the entries. Where several lead to one item, meet combines their counts.
func carry(held []problem.Buy, from, to *model.Instance, entries []mapEntry, meet func(a, b int) int) []problem.Buy {
	have, want := make([]int, itemCount(from)), make([]int, itemCount(to))
	for _, b := range held {
		have[numberOf(from, b.Item)] += b.Count
	}
	fromK, toK := from.MaxDemand(), to.MaxDemand()
	for _, t := range entries {
		if count := have[t.from]; count > 0 {
			whole, most := copies(from, int(t.from), fromK), copies(to, int(t.to), toK)
			want[t.to] = min(most, meet(want[t.to], (min(count, whole)*most+whole-1)/whole))
		}
	}
	var mapped []problem.Buy
	for number, count := range want {
		if count > 0 {
			mapped = append(mapped, problem.Buy{Item: itemOf(to, number), Count: count})
		}
	}
	return mapped
}

// itemCount is how many item numbers there are. An item's number is the index of
// its source or its candidate, or from × n + to where any edge may be added.
func itemCount(in *model.Instance) int {
	switch {
	case in.Problem == model.SourceLocation:
		return len(in.Nodes)
	case in.AnyEdge:
		return len(in.Nodes) * len(in.Nodes)
	}
	return len(in.Candidates)
}

func numberOf(in *model.Instance, item problem.Item) int {
	switch {
	case in.Problem == model.SourceLocation:
		return item.Node
	case in.AnyEdge:
		item = problem.Listed(in, item)
		return item.From*len(in.Nodes) + item.To
	}
	return item.Candidate
}

func itemOf(in *model.Instance, number int) problem.Item {
	switch {
	case in.Problem == model.SourceLocation:
		return problem.NodeItem(number)
	case in.AnyEdge:
		return problem.EdgeItem(problem.None, number/len(in.Nodes), number%len(in.Nodes))
	}
	return problem.CandidateItem(in, number)
}

// copies is how many copies of an item can be of use, and at least 1.
func copies(in *model.Instance, number, k int) int {
	switch {
	case in.Problem == model.SourceLocation:
		return 1
	case in.AnyEdge:
		return max(1, k)
	}
	return in.Candidates[number].Count
}
