package explain

import (
	"context"
	"errors"
	"slices"

	"wellspring/internal/problem"
)

// Loss is what happens without one item.
type Loss struct {
	Short    []int `json:",omitempty"` // the demands that lose a path that they need
	Received []int `json:",omitempty"` // by demand index, without the item
	Text     string
}

// Without tells who goes short without a source or one copy of a bought edge.
// In augmentation a node stands for all bought edges that touch it. It is an
// error if held has no such item. Assumed edges count as they do in Why.
func (e *Explainer) Without(ctx context.Context, held []problem.Buy, damage problem.Damage, item problem.Item, assumed ...problem.Buy) (Loss, error) {
	with := e.state(held, damage, assumed)
	rest := remove(with.held, item)
	if slices.Equal(rest, with.held) {
		return Loss{}, errors.New("that source or edge is not part of the answer")
	}
	before, err := e.received(ctx, with)
	if err != nil {
		return Loss{}, err
	}
	after, err := e.received(ctx, e.state(rest, damage, assumed))
	if err != nil {
		return Loss{}, err
	}
	loss := Loss{Short: below(after, before), Received: after}
	loss.Text = e.lossText(item, counts(with.held)[item], loss)
	return loss, nil
}

// remove returns held less one copy of each item, and less all edges at those that are nodes.
func remove(held []problem.Buy, items ...problem.Item) []problem.Buy {
	var rest []problem.Buy
	for _, b := range held {
		for _, item := range items {
			if item == b.Item {
				b.Count--
			} else if v := item.Node; v != problem.None && (v == b.From || v == b.To) {
				b.Count = 0
			}
		}
		if b.Count > 0 {
			rest = append(rest, b)
		}
	}
	return rest
}
