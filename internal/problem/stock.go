package problem

import (
	"slices"

	"wellspring/core/model"
)

// Everything is the most that an answer may hold: all copies of each item of Stock that is Buyable.
func Everything(in *model.Instance) []Buy {
	return slices.DeleteFunc(slices.Collect(Stock(in)), func(b Buy) bool { return !Buyable(in, b.Item) })
}

// Listed turns an undirected edge the way round that Stock lists it, so that its
// two spellings compare equal. Any other item comes back as it is.
func Listed(in *model.Instance, item Item) Item {
	switch {
	case in.Directed || item.Node != None:
		return item
	case 0 <= item.Candidate && item.Candidate < len(in.Candidates):
		return CandidateItem(in, item.Candidate)
	default:
		return EdgeItem(item.Candidate, min(item.From, item.To), max(item.From, item.To))
	}
}
