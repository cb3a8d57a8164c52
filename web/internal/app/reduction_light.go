package app

import (
	"cmp"
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/reduction"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/input"
)

// Strand is one of the paths that a side shows, or its cut. The zero value is none.
type Strand struct {
	Side reduction.Side
	Path int // counted from 1
	Cut  bool
}

// Pin keeps a strand lit, or lets it go.
func (a *App) Pin(s Strand) {
	p := &a.Reduction.Pane
	if p.Pinned == s {
		s = Strand{}
	}
	p.Pinned = s
}

// PointAt lights a strand while a pointer is over its entry in the panel.
func (a *App) PointAt(s Strand, e input.Pointer) {
	if e.Touch || e.Phase == input.Leave {
		s = Strand{}
	}
	if p := &a.Reduction.Pane; p.pointed != s {
		p.pointed = s
		a.repaint()
	}
}

// targetKinds gives the kind of target for each kind of element.
var targetKinds = []scene.Kind{
	gadget.Global: scene.Nothing, gadget.Node: scene.Node, gadget.Edge: scene.Edge, gadget.Candidate: scene.Candidate, gadget.Demand: scene.Demand,
}

// counterparts returns what a thing of one side is on the other. A link that
// nothing was made for, such as an added edge, stands for its ends.
func (a *App) counterparts(side reduction.Side, t scene.Target) []scene.Target {
	var found []scene.Target
	if kind := slices.Index(targetKinds, t.Kind); kind > 0 {
		for _, e := range a.Reduction.Image.Counterparts(side, gadget.Element{Kind: gadget.Kind(kind), Index: t.Index}) {
			found = append(found, scene.Target{Kind: targetKinds[e.Kind], Index: e.Index})
		}
	}
	if len(found) > 0 || t.Kind == scene.Node {
		return found
	}
	for _, v := range a.endsOf(side, t) {
		found = append(found, a.counterparts(side, scene.Target{Kind: scene.Node, Index: v})...)
	}
	return slices.DeleteFunc(found, func(t scene.Target) bool { return t.Kind != scene.Node })
}

func (a *App) endsOf(side reduction.Side, t scene.Target) []int {
	if frame := a.frameOn(side); t.Kind == scene.Added && frame != nil && t.Index < len(frame.Held) {
		return []int{frame.Held[t.Index].From, frame.Held[t.Index].To}
	}
	if t.Index >= edit.Size(a.On(side), t.Kind) {
		return nil
	}
	from, to := edit.Ends(a.On(side), t)
	return []int{from, to}
}

// lit is what glows on a side: the counterparts of what is pointed at, or else of what is pinned or selected.
func (a *App) lit(side reduction.Side) map[scene.Target]bool {
	p := &a.Reduction.Pane
	var things [2][]scene.Target
	for _, at := range []struct {
		side reduction.Side
		scene.Target
	}{
		{reduction.Left, nodeOf(a.pointing.hover)}, {reduction.Right, p.hover}, {reduction.Left, a.pointing.cursor}, {reduction.Right, p.cursor},
	} {
		if at.Kind == scene.Nothing {
			continue
		}
		if s := strandAt(at.side, a.frameOn(at.side), at.Target); s != (Strand{}) {
			things = a.strandTargets(s)
		} else {
			things[at.side.Other()] = a.counterparts(at.side, at.Target)
		}
		break
	}
	pointing := a.pointing.hover.Kind != scene.Nothing || p.hover.Kind != scene.Nothing
	switch s := cmp.Or(p.pointed, p.Pinned); {
	case pointing:
	case s != Strand{}:
		things = a.strandTargets(s)
	case len(things[0])+len(things[1]) == 0 && a.picked().Kind == scene.Nothing:
		things[reduction.Right] = a.counterparts(reduction.Left, a.Selection.Only())
	}
	set := make(map[scene.Target]bool, len(things[side]))
	for _, t := range things[side] {
		set[t] = true
	}
	return set
}

// strandAt returns the cut that a thing is in, or else the path that a link is on.
func strandAt(side reduction.Side, frame *trace.Frame, t scene.Target) Strand {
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
func (a *App) strandTargets(s Strand) (things [2][]scene.Target) {
	frame, to := a.frameOn(s.Side), s.Side.Other()
	if frame == nil {
		return things
	}
	if s.Cut {
		things[s.Side] = cutTargets(frame)
	} else {
		things[s.Side] = pathTargets(frame, s.Path-1)
		if m := a.Reduction.Mirror; m != nil && m.Carried {
			things[to] = pathTargets(&m.Frames[to], s.Path-1)
		}
	}
	if len(things[to]) == 0 {
		for _, t := range things[s.Side] {
			things[to] = append(things[to], a.counterparts(s.Side, t)...)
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
			things = append(things, targetIn(frame, hop.Item))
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
		things = append(things, targetIn(frame, b.Item))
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
func (a *App) pick(t scene.Target) {
	if a.Reduction.Image == nil {
		return
	}
	a.Selection.clear()
	if origin := a.counterparts(reduction.Right, t); len(origin) == 1 && a.exists(origin[0]) {
		a.Selection.become(origin[0])
	}
	a.Reduction.Pane.picked, a.Reduction.Pane.pickedWith = t, a.Selection.Only()
}

func (a *App) picked() scene.Target {
	if p := &a.Reduction.Pane; p.pickedWith == a.Selection.Only() {
		return p.picked
	}
	return scene.Target{}
}

// Compare shows the paths and the cut of a demand on both sides, or stops showing them.
func (a *App) Compare(pair reduction.Pair) {
	p, asked := &a.Reduction.Pane, a.askedDemand()
	a.Selection.clear()
	if p.picked = (scene.Target{}); asked != nil && *asked == pair {
		return
	}
	if t := DemandTarget(a.Drawing(), pair[reduction.Left]); a.exists(t) {
		a.Selection.become(t)
	}
	if pair[reduction.Right] != problem.None {
		p.picked, p.pickedWith = DemandTarget(a.On(reduction.Right), pair[reduction.Right]), a.Selection.Only()
	}
}

// askedDemand is the demand that is picked in the image, or else selected in the drawing.
func (a *App) askedDemand() *reduction.Pair {
	chosen := [2]scene.Target{a.Selection.Only(), a.picked()}
	for _, side := range []reduction.Side{reduction.Right, reduction.Left} {
		for _, pair := range a.Reduction.Image.Demands {
			if DemandTarget(a.On(side), pair[side]) == chosen[side] {
				return &pair
			}
		}
	}
	return nil
}

// announceCounterparts adds to what is said of the thing that the drawing's cursor has just reached.
func (a *App) announceCounterparts() {
	p := &a.Reduction.Pane
	if t := a.pointing.cursor; t != p.announced {
		if p.announced = t; t.Kind != scene.Nothing {
			p.cursor = scene.Target{}
			a.Announced += a.counterpartWords(reduction.Left, t)
		}
	}
}

func (a *App) counterpartWords(side reduction.Side, t scene.Target) string {
	others := a.counterparts(side, t)
	return fmt.Sprintf(". In the %s: %s.", side.Other(),
		words.List(len(others), func(i int) string { return nameIn(a.On(side.Other()), others[i]) }))
}

// nameIn names a thing of an instance with its kind.
func nameIn(in *model.Instance, t scene.Target) string {
	switch {
	case t.Index >= edit.Size(in, t.Kind):
		return "?"
	case t.Kind == scene.Node:
		return "node " + NodeName(in, t.Index)
	}
	from, to := edit.Ends(in, t)
	return KindName(t.Kind) + " " + LinkName(in, from, to)
}
