package reduce

import (
	"cmp"
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/input"
	"wellspring/web/internal/thing"
)

// Strand is one of the paths that a side shows, or its cut. The zero value is none.
type Strand struct {
	Side chain.Side
	Path int // counted from 1
	Cut  bool
}

// Pin keeps a strand lit, or lets it go.
func (p *Pane) Pin(s Strand) {
	if p.Pinned == s {
		s = Strand{}
	}
	p.Pinned = s
}

// PointAt lights a strand while a pointer is over its entry in the panel.
func (p *Pane) PointAt(s Strand, e input.Pointer) {
	if e.Touch || e.Phase == input.Leave {
		s = Strand{}
	}
	if p.pointed != s {
		p.pointed = s
		p.shell.Repaint()
	}
}

// counterparts returns what a thing of one side is on the other. A link that
// nothing was made for, such as an added edge, stands for its ends.
func (p *Pane) counterparts(side chain.Side, t scene.Target) []scene.Target {
	var found []scene.Target
	if kind := slices.Index(thing.Kinds, t.Kind); kind > 0 {
		found = targetsOf(p.reducer.Image.Counterparts(side, gadget.Element{Kind: gadget.Kind(kind), Index: t.Index}))
	}
	if len(found) > 0 || t.Kind == scene.Node {
		return found
	}
	for _, v := range endsOf(p.things(side), t) {
		found = append(found, p.counterparts(side, scene.Target{Kind: scene.Node, Index: v})...)
	}
	return slices.DeleteFunc(found, func(t scene.Target) bool { return t.Kind != scene.Node })
}

// things is what there is to point at on a side.
func (p *Pane) things(side chain.Side) thing.Catalog {
	things := thing.Catalog{Instance: p.reducer.On(side), Frame: p.frameOn(side)}
	if side == chain.Left { // an image has no demand on all pairs
		things.Pairs = p.editor.Problem().Demands
	}
	return things
}

func endsOf(things thing.Catalog, t scene.Target) []int {
	if held := things.Held(); t.Kind == scene.Added && t.Index < len(held) {
		return []int{held[t.Index].From, held[t.Index].To}
	}
	if t.Kind == scene.Note || t.Index >= edit.Size(things.Instance, t.Kind) {
		return nil
	}
	from, to := edit.Ends(things.Instance, t)
	return []int{from, to}
}

// Lit is what glows on a side: the counterparts of the thing under the pointer, or else what the line
// that is pointed at made, or else a strand that the panel points at or has pinned, or else the counterparts of the thing at the cursor or selected.
func (p *Pane) Lit(side chain.Side) map[scene.Target]bool {
	hover, cursor := p.canvas.Pointed()
	var things [2][]scene.Target
	for _, at := range []struct {
		side chain.Side
		scene.Target
	}{
		{chain.Left, hover}, {chain.Right, p.hover}, {chain.Left, cursor}, {chain.Right, p.cursor},
	} {
		if at.Kind == scene.Nothing {
			continue
		}
		if s := strandAt(at.side, p.frameOn(at.side), at.Target); s != (Strand{}) {
			things = p.strandTargets(s)
		} else {
			things[at.side.Other()] = p.counterparts(at.side, at.Target)
		}
		break
	}
	pointing := hover.Kind != scene.Nothing || p.hover.Kind != scene.Nothing
	switch s := cmp.Or(p.pointed, p.Pinned); {
	case pointing:
	case p.line.Number > 0 && p.reducer.Fault == nil:
		things = [2][]scene.Target{chain.Right: targetsOf(p.reducer.Image.MadeBy(p.line))}
	case s != Strand{}:
		things = p.strandTargets(s)
	case len(things[0])+len(things[1]) == 0 && p.picked().Kind == scene.Nothing:
		things[chain.Right] = p.counterparts(chain.Left, p.editor.Selected())
	}
	set := make(map[scene.Target]bool, len(things[side]))
	for _, t := range things[side] {
		set[t] = true
	}
	return set
}

// strandAt returns the cut that a thing is in, or else the path that a link is on.
func strandAt(side chain.Side, frame *trace.Frame, t scene.Target) Strand {
	switch {
	case frame == nil:
	case t.Kind != scene.Node && slices.Contains(cutTargets(frame), t),
		t.Kind == scene.Node && len(frame.Cuts) > 0 && slices.Contains(frame.Cuts[0].Nodes, t.Index):
		return Strand{Side: side, Cut: true}
	case t.Kind != scene.Node:
		for i := range frame.Paths {
			if slices.Contains(pathTargets(frame, i), t) {
				return Strand{Side: side, Path: i + 1}
			}
		}
	}
	return Strand{}
}

// strandTargets lists, by side, what a strand is made of and what that is on the other.
func (p *Pane) strandTargets(s Strand) (things [2][]scene.Target) {
	frame, to := p.frameOn(s.Side), s.Side.Other()
	if frame == nil {
		return things
	}
	if s.Cut {
		things[s.Side] = cutTargets(frame)
	} else {
		things[s.Side] = pathTargets(frame, s.Path-1)
		if m := p.reducer.Mirror; m != nil && m.Carried {
			things[to] = pathTargets(&m.Frames[to], s.Path-1)
		}
	}
	if len(things[to]) == 0 {
		for _, t := range things[s.Side] {
			things[to] = append(things[to], p.counterparts(s.Side, t)...)
		}
	}
	return things
}

func pathTargets(frame *trace.Frame, i int) []scene.Target {
	if i >= len(frame.Paths) {
		return nil
	}
	things := targets(scene.Node, frame.Paths[i].Nodes)
	for _, hop := range frame.Paths[i].Hops {
		if hop.Edge != problem.None {
			things = append(things, scene.Target{Kind: scene.Edge, Index: hop.Edge})
		} else {
			things = append(things, thing.Catalog{Frame: frame}.Target(hop.Item))
		}
	}
	return things
}

func cutTargets(frame *trace.Frame) []scene.Target {
	if len(frame.Cuts) == 0 {
		return nil
	}
	cut := frame.Cuts[0]
	things := slices.Concat(targets(scene.Node, cut.Nodes), targets(scene.Node, cut.Supplies), targets(scene.Edge, cut.Edges))
	for _, b := range cut.Bought {
		things = append(things, thing.Catalog{Frame: frame}.Target(b.Item))
	}
	return things
}

func targets(kind scene.Kind, indexes []int) []scene.Target {
	things := make([]scene.Target, len(indexes))
	for i, index := range indexes {
		things[i] = scene.Target{Kind: kind, Index: index}
	}
	return things
}

// pick selects a thing of the image, and in the drawing what it was made for.
func (p *Pane) pick(t scene.Target) {
	if p.reducer.Image == nil {
		return
	}
	p.editor.Deselect()
	if origin := p.counterparts(chain.Right, t); len(origin) == 1 {
		p.editor.SelectOnly(origin[0])
	}
	p.selected, p.selectedWith = t, p.editor.Selected()
}

// picked is the thing that is selected in the image, unless the drawing's selection has changed since.
func (p *Pane) picked() scene.Target {
	if p.selectedWith != p.editor.Selected() {
		return scene.Target{}
	}
	return p.selected
}

// Compare shows the paths and the cut of a demand on both sides, or stops showing them.
func (p *Pane) Compare(pair chain.Pair) {
	asked := p.askedDemand()
	p.selected = scene.Target{}
	if asked != nil && *asked == pair {
		p.editor.Deselect()
		return
	}
	p.editor.SelectOnly(p.things(chain.Left).Demand(pair[chain.Left]))
	if pair[chain.Right] != problem.None {
		p.selected, p.selectedWith = p.things(chain.Right).Demand(pair[chain.Right]), p.editor.Selected()
	}
}

// askedDemand is the demand that is picked in the image, or else selected in the drawing.
func (p *Pane) askedDemand() *chain.Pair {
	chosen := [2]scene.Target{p.editor.Selected(), p.picked()}
	for _, side := range []chain.Side{chain.Right, chain.Left} {
		for _, pair := range p.reducer.Image.Demands {
			if p.things(side).Demand(pair[side]) == chosen[side] {
				return &pair
			}
		}
	}
	return nil
}

// announceCounterparts adds to what is said of the thing that the drawing's cursor has just reached.
func (p *Pane) announceCounterparts() {
	_, cursor := p.canvas.Pointed()
	if cursor != p.announced && cursor.Kind != scene.Nothing {
		p.cursor = scene.Target{}
		p.shell.Announced += p.counterpartWords(chain.Left, cursor)
	}
	p.announced = cursor
}

func (p *Pane) counterpartWords(side chain.Side, t scene.Target) string {
	others := p.counterparts(side, t)
	return fmt.Sprintf(". In the %s: %s.", side.Other(),
		words.List(len(others), func(i int) string { return nameIn(p.reducer.On(side.Other()), others[i]) }))
}

// nameIn names a thing of an instance with its kind.
func nameIn(in *model.Instance, t scene.Target) string {
	switch {
	case t.Index >= edit.Size(in, t.Kind):
		return "?"
	case t.Kind == scene.Node:
		return "node " + thing.NodeName(in, t.Index)
	}
	from, to := edit.Ends(in, t)
	return thing.KindName(t.Kind) + " " + thing.LinkName(in, from, to)
}
