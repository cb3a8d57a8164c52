// Package explain computes what follows from a choice of sources or edges: the
// frames of a run, a demand's paths and minimum cut, who goes short after a
// loss or a failure, and what one more item would gain.
//
// Demands are indexed as in package problem. Whatever in a list of held
// items or in a Damage does not fit the instance is ignored, since a page may
// hold on to it across an edit. Every result survives encoding/json.
package explain

import (
	"context"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// Explainer answers questions about one instance. Its methods may overlap in
// time. They call ctx.Err about once a millisecond, and return its error.
type Explainer struct {
	in       *model.Instance
	required []int // by demand index: the paths that it asks for
	cache    cache
}

// New returns an Explainer for a valid instance, which must not change afterwards.
func New(in *model.Instance) *Explainer {
	in = in.InPairs()
	return &Explainer{in: in, required: problem.Required(in)}
}

// Cost is the price of held, which is infinite if it has an item that cannot be chosen.
func Cost(in *model.Instance, held []problem.Buy) float64 { return problem.Cost(in, fit(in, held)) }

// fit returns the part of held that the instance has, each item once.
func fit(in *model.Instance, held []problem.Buy) []problem.Buy {
	held = problem.Merge(held)
	for i := range held {
		held[i].Count = min(held[i].Count, stock(in, held[i].Item))
	}
	return slices.DeleteFunc(held, func(b problem.Buy) bool { return b.Count == 0 })
}

// fitAssumed returns the assumed edges that could be in the instance.
func fitAssumed(in *model.Instance, assumed []problem.Buy) []problem.Buy {
	return slices.DeleteFunc(slices.Clone(assumed), func(b problem.Buy) bool {
		return in.Problem != model.Augmentation || !isEdge(in, b.Item) || b.Count <= 0 || b.Count > 2*model.MaxCount
	})
}

// stock is the number of copies of an item that can be held; 0 if the instance has no such item.
func stock(in *model.Instance, item problem.Item) int {
	switch {
	case in.Problem == model.SourceLocation:
		if within(item.Node, in.Nodes) && item == problem.NodeItem(item.Node) {
			return 1
		}
	case !isEdge(in, item):
	case in.AnyEdge:
		if item.Candidate == problem.None {
			return model.MaxCount
		}
	case within(item.Candidate, in.Candidates):
		if item == problem.CandidateItem(in, item.Candidate) {
			return in.Candidates[item.Candidate].Count
		}
	}
	return 0
}

func isEdge(in *model.Instance, item problem.Item) bool {
	return item.Node == problem.None && within(item.From, in.Nodes) && within(item.To, in.Nodes)
}

func within[T any](i int, list []T) bool { return 0 <= i && i < len(list) }

// below lists the demands whose value is smaller in lower than in higher.
func below(lower, higher []int) []int {
	var demands []int
	for d := range lower {
		if lower[d] < higher[d] {
			demands = append(demands, d)
		}
	}
	return demands
}

// poller looks for the end of a context at even intervals of work.
type poller struct{ next int }

// poll is given the work done so far, as flow.Flow counts it, and returns
// ctx.Err() if that has grown by about a millisecond's worth since it last looked.
func (p *poller) poll(ctx context.Context, work int) error {
	const stride = 20_000
	if work < p.next {
		return nil
	}
	p.next = work + stride
	return ctx.Err()
}
