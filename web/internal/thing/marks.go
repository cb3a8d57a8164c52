package thing

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/problem"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
)

// Kinds gives the kind of thing for each kind of element of a gadget.
var Kinds = []scene.Kind{
	gadget.Global: scene.Nothing, gadget.Node: scene.Node, gadget.Edge: scene.Edge, gadget.Candidate: scene.Candidate, gadget.Demand: scene.Demand,
}

// marked lists the kinds of thing in the order of share.Kinds.
var marked = []scene.Kind{scene.Node, scene.Edge, scene.Candidate, scene.Demand, scene.Note, scene.Added}

// pair is the kind of mark for an edge between any two nodes.
const pair = "pair"

// Mark names a thing as a link does.
func Mark(t scene.Target, count int) share.Mark {
	return share.Mark{Kind: share.Kinds()[slices.Index(marked, t.Kind)], Index: t.Index, Count: count}
}

// Marked returns the thing that a mark names, or the zero Target. An added edge may be yet to come.
func Marked(in *model.Instance, m share.Mark) scene.Target {
	i := slices.Index(share.Kinds(), m.Kind)
	if i < 0 || i >= len(marked) || m.Index < 0 {
		return scene.Target{}
	}
	if t := (scene.Target{Kind: marked[i], Index: m.Index}); t.Kind == scene.Added && problem.AnyEdge(in) || (Catalog{Instance: in}).Has(t) {
		return t
	}
	return scene.Target{}
}

// MarkBuy names some copies of an item as a link does.
func MarkBuy(b problem.Buy) share.Mark {
	if t := (Catalog{}).Target(b.Item); t.Kind != scene.Nothing {
		return Mark(t, b.Count)
	}
	return share.Mark{Kind: pair, Index: b.From, To: b.To, Count: b.Count}
}

// MarkedBuy returns the copies of an item that a mark names, if it names one.
func MarkedBuy(in *model.Instance, m share.Mark) (problem.Buy, bool) {
	item, ok := Catalog{Instance: in}.Item(Marked(in, m))
	if m.Kind == pair && problem.AnyEdge(in) && min(m.Index, m.To) >= 0 && max(m.Index, m.To) < edit.Size(in, scene.Node) && m.Index != m.To {
		item, ok = problem.EdgeItem(problem.None, m.Index, m.To), true
	}
	return problem.Buy{Item: item, Count: min(max(m.Count, 1), model.MaxCount)}, ok
}
