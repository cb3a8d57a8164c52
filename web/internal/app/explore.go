package app

import (
	"maps"
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/explain"
)

// Lens is a way to explore the drawing without changing it.
type Lens int

// The lenses.
const (
	NoLens Lens = iota
	WhatIf      // clicks knock things out
	ByHand      // clicks pick sources or edges
)

// Explore is the state of the lenses. Damage and Picks are replaced, never changed.
type Explore struct {
	Damage problem.Damage
	Picks  []problem.Buy
	byHand bool
}

// Lens returns the lens that is on.
func (a *App) Lens() Lens {
	switch {
	case a.Tab != ExploreTab:
		return NoLens
	case a.Explore.byHand:
		return ByHand
	default:
		return WhatIf
	}
}

// SetLens chooses between WhatIf and ByHand.
func (a *App) SetLens(lens Lens) {
	a.Explore.byHand = lens == ByHand
	a.Selection.clear()
}

// Damaged reports whether anything has been hit.
func (e *Explore) Damaged() bool {
	return len(e.Damage.Nodes)+len(e.Damage.Edges)+len(e.Damage.Bought) > 0
}

// Repair takes back every hit.
func (a *App) Repair() { a.Explore.Damage = problem.Damage{} }

// StartOver takes back every pick.
func (a *App) StartOver() { a.Explore.Picks = forcedIn(a.Drawing()) }

func (e *Explore) reset(in *model.Instance) { e.Damage, e.Picks = problem.Damage{}, forcedIn(in) }

func forcedIn(in *model.Instance) []problem.Buy {
	var forced []problem.Buy
	for v := range in.Nodes {
		if in.Problem == model.SourceLocation && in.Nodes[v].Force == model.ForceIn {
			forced = append(forced, problem.Buy{Item: problem.NodeItem(v), Count: 1})
		}
	}
	for i, c := range in.Candidates {
		if in.Problem == model.Augmentation && !in.AnyEdge && c.Force == model.ForceIn {
			forced = append(forced, problem.Buy{Item: problem.EdgeItem(i, c.From, c.To), Count: 1})
		}
	}
	return forced
}

// Poke does what a click on a thing does under the lens.
func (a *App) Poke(t scene.Target) {
	item, isItem := a.itemAt(t)
	first := a.Selection.Only()
	a.Selection.clear()
	switch {
	case !a.exists(t):
	case t.Kind == scene.Demand:
		a.Selection.become(t)
	case a.Lens() == WhatIf:
		a.knock(t)
	case isItem && t.Kind == scene.Added:
		a.Explore.Picks = withCopies(a.Explore.Picks, item, copiesIn(a.Explore.Picks, item)-1)
	case isItem:
		a.Pick(item)
	case t.Kind == scene.Node && a.Drawing().AnyEdge && first.Kind != scene.Node:
		a.Selection.become(t)
	case t.Kind == scene.Node && a.Drawing().AnyEdge && first != t:
		a.Pick(problem.EdgeItem(problem.None, first.Index, t.Index))
	}
}

// knock hits a thing once more, or repairs it when nothing of it is left.
func (a *App) knock(t scene.Target) {
	in, d := a.Drawing(), &a.Explore.Damage
	hit := func(hits map[int]int, most int) map[int]int {
		next := map[int]int{}
		maps.Copy(next, hits)
		if next[t.Index]++; next[t.Index] > most {
			delete(next, t.Index)
		}
		return next
	}
	switch t.Kind {
	case scene.Node:
		d.Nodes = hit(d.Nodes, explain.Hits(in, t.Index))
	case scene.Edge:
		d.Edges = hit(d.Edges, in.Edges[t.Index].Count)
	default:
		if item, ok := a.itemAt(t); ok {
			d.Bought = withCopies(d.Bought, item, (copiesIn(d.Bought, item)+1)%(a.copiesHeld(item)+1))
		}
	}
}

// Pick takes one more copy of an item by hand, or gives all back when there is no more.
func (a *App) Pick(item problem.Item) {
	in := a.Drawing()
	most, force := model.MaxCount, model.Free
	switch {
	case item.Node >= len(in.Nodes) || item.Candidate >= len(in.Candidates) || max(item.From, item.To) >= len(in.Nodes):
		return
	case item.Node != problem.None:
		most, force = 1, in.Nodes[item.Node].Force
	case item.Candidate != problem.None:
		most, force = in.Candidates[item.Candidate].Count, in.Candidates[item.Candidate].Force
	case !in.Directed:
		item.From, item.To = min(item.From, item.To), max(item.From, item.To)
	}
	copies := (copiesIn(a.Explore.Picks, item) + 1) % (most + 1)
	if force == model.ForceIn {
		copies = max(1, copies)
	}
	picks := withCopies(a.Explore.Picks, item, copies)
	if force == model.ForceOut || math.IsInf(explain.Cost(in, picks), 1) {
		a.tell(ItemName(in, item) + " cannot be chosen: it is forced out, or its cost is ∞.")
		return
	}
	a.Explore.Picks = picks
}

func copiesIn(buys []problem.Buy, item problem.Item) int {
	for _, b := range buys {
		if b.Item == item {
			return b.Count
		}
	}
	return 0
}

func withCopies(buys []problem.Buy, item problem.Item, copies int) []problem.Buy {
	buys = slices.DeleteFunc(slices.Clone(buys), func(b problem.Buy) bool { return b.Item == item })
	if copies > 0 {
		buys = append(buys, problem.Buy{Item: item, Count: copies})
	}
	return buys
}
