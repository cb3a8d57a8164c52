package explore

import (
	"maps"
	"slices"

	"wellspring/internal/codec/share"
	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/explain"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/thing"
)

// Capture puts what is being tried into a view.
func (e *Explorer) Capture(v *share.View) {
	switch {
	case e.ByHand():
		v.Mode = share.ByHand
		for _, b := range e.Picks {
			v.Picks = append(v.Picks, thing.MarkBuy(b))
		}
	case e.WhatIf():
		v.Mode = share.WhatIf
		for i, hits := range []map[int]int{e.Damage.Nodes, e.Damage.Edges} {
			for _, index := range slices.Sorted(maps.Keys(hits)) {
				v.Hits = append(v.Hits, thing.Mark(scene.Target{Kind: [...]scene.Kind{scene.Node, scene.Edge}[i], Index: index}, hits[index]))
			}
		}
		for _, b := range e.Damage.Bought {
			v.Hits = append(v.Hits, thing.MarkBuy(b))
		}
	}
}

// Restore tries what a view holds, as far as the drawing allows it.
func (e *Explorer) Restore(v share.View) {
	e.Reset()
	if v.Mode != share.ByHand && v.Mode != share.WhatIf {
		return
	}
	e.shell.Tab, e.byHand = shell.ExploreTab, v.Mode == share.ByHand
	in := e.editor.Things().Instance
	for _, m := range v.Picks {
		if b, ok := thing.MarkedBuy(in, m); ok && problem.Buyable(in, b.Item) {
			e.Picks = withCopies(e.Picks, b.Item, min(b.Count, mostCopies(in, b.Item)))
		}
	}
	e.Damage = problem.Damage{Nodes: map[int]int{}, Edges: map[int]int{}}
	for _, m := range v.Hits {
		switch t, hits := thing.Marked(in, m), max(m.Count, 1); t.Kind {
		case scene.Node:
			e.Damage.Nodes[t.Index] = min(hits, explain.Hits(in, t.Index))
		case scene.Edge:
			e.Damage.Edges[t.Index] = min(hits, in.Edges[t.Index].Count)
		default:
			if b, ok := thing.MarkedBuy(in, m); ok {
				e.Damage.Bought = withCopies(e.Damage.Bought, b.Item, b.Count)
			}
		}
	}
}
