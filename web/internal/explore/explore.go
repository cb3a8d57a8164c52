// Package explore lets a person try things on the drawing without changing it:
// knock nodes and edges out, or pick the sources or edges by hand.
package explore

import (
	"maps"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/explain"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/thing"
)

// Editor has the things to click on.
type Editor interface {
	Things() thing.Catalog
	Selected() scene.Target
	SelectOnly(scene.Target)
	Deselect()
}

// Explorer is what has been tried. Damage and Picks are replaced, never changed, since requests to the worker hold them.
type Explorer struct {
	Damage problem.Damage
	Picks  []problem.Buy

	byHand bool
	shell  *shell.Shell
	editor Editor
}

// Init starts with nothing tried.
func (e *Explorer) Init(sh *shell.Shell, editor Editor) { *e = Explorer{shell: sh, editor: editor} }

// WhatIf reports whether clicks knock things out.
func (e *Explorer) WhatIf() bool { return e.shell.Tab == shell.ExploreTab && !e.byHand }

// ByHand reports whether clicks pick sources or edges.
func (e *Explorer) ByHand() bool { return e.shell.Tab == shell.ExploreTab && e.byHand }

// SetByHand chooses between the two.
func (e *Explorer) SetByHand(on bool) {
	e.byHand = on
	e.editor.Deselect()
}

// Moment is the part that exploring has in what is looked at.
func (e *Explorer) Moment() job.Moment {
	switch {
	case e.WhatIf():
		return job.Moment{WhatIf: true, Damage: e.Damage}
	case e.ByHand():
		return job.Moment{ByHand: true, Picks: e.Picks}
	}
	return job.Moment{}
}

// Repair takes back every hit.
func (e *Explorer) Repair() { e.Damage = problem.Damage{} }

// StartOver takes back every pick but those that every answer must hold.
func (e *Explorer) StartOver() { e.Picks = problem.Forced(e.editor.Things().Instance) }

// Reset takes back both.
func (e *Explorer) Reset() {
	e.Repair()
	e.StartOver()
}

// Poke takes a click on a thing. Where any edge may be added, clicks on two nodes pick the edge between them.
func (e *Explorer) Poke(t scene.Target) {
	things, first := e.editor.Things(), e.editor.Selected()
	item, isItem := things.Item(t)
	isEnd := t.Kind == scene.Node && problem.AnyEdge(things.Instance)
	e.editor.Deselect()
	switch {
	case !things.Has(t):
	case t.Kind == scene.Demand:
		e.editor.SelectOnly(t)
	case e.WhatIf():
		e.knock(things, t)
	case isItem && t.Kind == scene.Added:
		e.Picks = withCopies(e.Picks, item, problem.Copies(e.Picks, item)-1)
	case isItem:
		e.Pick(item)
	case isEnd && first.Kind != scene.Node:
		e.editor.SelectOnly(t)
	case isEnd && first != t:
		e.Pick(problem.EdgeItem(problem.None, first.Index, t.Index))
	}
}

// knock hits a thing once more, or repairs it when nothing of it is left.
func (e *Explorer) knock(things thing.Catalog, t scene.Target) {
	in, d := things.Instance, &e.Damage
	hit := func(hits map[int]int, most int) map[int]int {
		next := map[int]int{}
		maps.Copy(next, hits)
		next[t.Index]++
		if next[t.Index] > most {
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
		held := things.Bought(t)
		d.Bought = withCopies(d.Bought, held.Item, (problem.Copies(d.Bought, held.Item)+1)%(held.Count+1))
	}
}

// Pick takes one more copy of an item by hand, or gives all back when there is no more.
func (e *Explorer) Pick(item problem.Item) {
	in := e.editor.Things().Instance
	switch {
	case item.Node >= len(in.Nodes) || item.Candidate >= len(in.Candidates) || max(item.From, item.To) >= len(in.Nodes):
		return // it is an item of an earlier drawing
	case !problem.Buyable(in, item):
		e.shell.Notices.Tell(thing.ItemName(in, item) + " cannot be chosen: it is forced out, or its cost is ∞.")
		return
	case problem.AnyEdge(in) && !in.Directed:
		item.From, item.To = min(item.From, item.To), max(item.From, item.To)
	}
	least := problem.Copies(problem.Forced(in), item)
	e.Picks = withCopies(e.Picks, item, max(least, (problem.Copies(e.Picks, item)+1)%(mostCopies(in, item)+1)))
}

func mostCopies(in *model.Instance, item problem.Item) int {
	switch {
	case item.Node != problem.None:
		return 1
	case item.Candidate != problem.None:
		return in.Candidates[item.Candidate].Count
	default:
		return model.MaxCount
	}
}

func withCopies(buys []problem.Buy, item problem.Item, copies int) []problem.Buy {
	buys = slices.DeleteFunc(slices.Clone(buys), func(b problem.Buy) bool { return b.Item == item })
	if copies > 0 {
		buys = append(buys, problem.Buy{Item: item, Count: copies})
	}
	return buys
}
