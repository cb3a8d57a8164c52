package chain

import (
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/reduction/classic"
	"wellspring/internal/reduction/gadget"
)

// Image is what a chain made of an instance, and how the two correspond.
// It is not safe for concurrent use.
type Image struct {
	Original, Instance *model.Instance
	Stages             []Stage
	Stretch            float64 // how much farther apart the gadgets stand than the original's nodes
	Correspondence
}

// Side is one of the two instances.
type Side int

// The sides.
const (
	Left  Side = iota // the original
	Right             // the image
)

// Other is the opposite side.
func (s Side) Other() Side { return 1 - s }

func (s Side) String() string { return [...]string{"original", "image"}[s] }

// On returns the instance of a side.
func (im *Image) On(s Side) *model.Instance {
	if s == Left {
		return im.Original
	}
	return im.Instance
}

// From is the classic problem that the original is read as, or "" for its own.
func (im *Image) From() classic.Problem { return im.Stages[0].From }

// Notes says which reductions were added to the chain, and why.
func (im *Image) Notes() []string {
	var notes []string
	for _, s := range im.Stages {
		if s.Because != "" {
			notes = append(notes, fmt.Sprintf("%s So the reduction “%s” is applied.", s.Because, s.Title))
		}
	}
	return notes
}

// DemandElement is the node or the demand that a demand index stands for.
func DemandElement(in *model.Instance, demand int) gadget.Element {
	if in.Problem == model.Augmentation {
		return gadget.Element{Kind: gadget.Demand, Index: demand}
	}
	return gadget.Element{Kind: gadget.Node, Index: demand}
}

// Pair is a demand of the original and one of the image that stands for it, by Side.
// Where a demand has no counterpart, the other is problem.None.
type Pair [2]int

// Demands pairs the demands that ask for something, in the original's order.
func (im *Image) Demands() []Pair {
	madeFor := map[gadget.Element][]int{}
	right := problem.Required(im.Instance)
	for j, paths := range right {
		if paths > 0 {
			origin := im.Origin(DemandElement(im.Instance, j))
			madeFor[origin] = append(madeFor[origin], j)
		}
	}
	var pairs []Pair
	paired := make([]bool, len(right))
	for i, paths := range problem.Required(im.Original) {
		if paths == 0 || im.From() != "" {
			continue
		}
		twins := im.twins(i, madeFor)
		for _, j := range twins {
			pairs, paired[j] = append(pairs, Pair{i, j}), true
		}
		if len(twins) == 0 {
			pairs = append(pairs, Pair{i, problem.None})
		}
	}
	for j, paths := range right {
		if paths > 0 && !paired[j] {
			pairs = append(pairs, Pair{problem.None, j})
		}
	}
	return pairs
}

// twins returns the image's demands that were made for a demand, or else for its far end.
func (im *Image) twins(demand int, madeFor map[gadget.Element][]int) []int {
	twins := madeFor[DemandElement(im.Original, demand)]
	if len(twins) > 0 || im.Original.Problem != model.Augmentation {
		return twins
	}
	d := im.Original.Demands[demand]
	twins = madeFor[gadget.Element{Kind: gadget.Node, Index: d.To}]
	if len(twins) > 0 || im.Original.Directed {
		return twins
	}
	return madeFor[gadget.Element{Kind: gadget.Node, Index: d.From}]
}

// Mapped says whether every stage says how solutions map.
func (im *Image) Mapped() bool {
	return !slices.ContainsFunc(im.Stages, func(s Stage) bool { return !s.Maps })
}

// Carry maps a solution of one side to the other, and adds what is forced in there.
func (im *Image) Carry(from Side, held []problem.Buy) []problem.Buy {
	return im.mapThrough(from, held, withForced)
}

// CarryPart maps a part of a solution to the other side, and adds nothing.
func (im *Image) CarryPart(from Side, part []problem.Buy) []problem.Buy {
	return im.mapThrough(from, part, func(_ *model.Instance, mapped []problem.Buy) []problem.Buy { return mapped })
}

// mapThrough maps what is held through each stage in turn, and calls complete on the result of each.
func (im *Image) mapThrough(from Side, held []problem.Buy, complete func(*model.Instance, []problem.Buy) []problem.Buy) []problem.Buy {
	if from == Left {
		for _, s := range im.Stages {
			held = complete(s.Instance, s.Forward(held))
		}
		return held
	}
	for _, s := range slices.Backward(im.Stages) {
		held = complete(s.Original, s.Back(held))
	}
	return held
}

// withForced adds a copy of each forced item that is not held.
func withForced(in *model.Instance, held []problem.Buy) []problem.Buy {
	has := make(map[problem.Item]bool, len(held))
	for _, b := range held {
		has[b.Item] = true
	}
	return append(held, slices.DeleteFunc(problem.Forced(in), func(b problem.Buy) bool { return has[b.Item] })...)
}
