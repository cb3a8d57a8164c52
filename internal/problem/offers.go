package problem

import (
	"iter"
	"math"

	"wellspring/core/model"
)

// Force is how the user has overruled the solver on an item. Only sources and
// candidates can be forced: augmentation ignores the mark on a node.
func Force(in *model.Instance, item Item) model.Force {
	switch {
	case item.Candidate != None:
		return in.Candidates[item.Candidate].Force
	case item.Node != None && in.Problem == model.SourceLocation:
		return in.Nodes[item.Node].Force
	default:
		return model.Free
	}
}

// Buyable reports whether an answer may hold an item: it is not forced out, and
// all that must be paid for it has a finite cost.
func Buyable(in *model.Instance, item Item) bool {
	cost := Price(in, item)
	if item.Node == None && PaysForNodes(in) {
		cost = in.Nodes[item.From].Cost + in.Nodes[item.To].Cost
	}
	return !math.IsInf(cost, 1) && Force(in, item) != model.ForceOut
}

// Stock lists every source or edge that the instance speaks of, with all its
// copies, whether it can be bought or not. Where any edge may be added, that is
// k copies between every two nodes.
func Stock(in *model.Instance) iter.Seq[Buy] {
	return func(yield func(Buy) bool) {
		switch {
		case in.Problem == model.SourceLocation:
			for v := range in.Nodes {
				if !yield(Buy{NodeItem(v), 1}) {
					return
				}
			}
		case in.AnyEdge:
			k := in.MaxDemand()
			for u := range in.Nodes {
				for v := range in.Nodes {
					if (u < v || in.Directed && u > v) && !yield(Buy{EdgeItem(None, u, v), k}) {
						return
					}
				}
			}
		default:
			for i := range in.Candidates {
				if !yield(Buy{CandidateItem(in, i), in.Candidates[i].Count}) {
					return
				}
			}
		}
	}
}

// Forced lists the sources that are forced in, or one copy of each such candidate.
func Forced(in *model.Instance) []Buy {
	if AnyEdge(in) {
		return nil
	}
	var forced []Buy
	for b := range Stock(in) {
		if Force(in, b.Item) == model.ForceIn {
			forced = append(forced, Buy{b.Item, 1})
		}
	}
	return forced
}

// Offers lists what can be bought on top of Forced. It leaves out loops, and
// copies of an edge past the largest demand, which are of no use.
func Offers(in *model.Instance) []Buy {
	size, k := len(in.Nodes), in.MaxDemand()
	if UsesCandidates(in) {
		size = len(in.Candidates)
	}
	offers := make([]Buy, 0, size)
	for b := range Stock(in) {
		if Force(in, b.Item) == model.ForceIn {
			b.Count--
		}
		if b.Node == None {
			b.Count = min(b.Count, k)
		}
		if b.Count > 0 && (b.Node != None || b.From != b.To) && Buyable(in, b.Item) {
			offers = append(offers, b)
		}
	}
	return offers
}
