package app

import (
	"math"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
)

// Difference is a − b for two sums of costs, without the noise of their rounding errors.
func Difference(a, b float64) float64 {
	const digits = 12
	unit := math.Pow(10, math.Ceil(math.Log10(max(a, b)))-digits)
	if unit == 0 {
		return 0
	}
	return math.Round((a-b)/unit) * unit
}

// KindName is the word for a kind of thing.
func KindName(kind scene.Kind) string {
	return map[scene.Kind]string{
		scene.Node: "node", scene.Edge: "edge", scene.Candidate: "candidate", scene.Demand: "demand", scene.Added: "added edge",
	}[kind]
}

// NodeName names a node; an index from an earlier drawing may name none.
func NodeName(in *model.Instance, v int) string {
	if v < 0 || v >= len(in.Nodes) {
		return "?"
	}
	return words.Apart(in.Nodes[v].Name())
}

// LinkName names a link by its ends.
func LinkName(in *model.Instance, from, to int) string {
	return NodeName(in, from) + Joiner(in) + NodeName(in, to)
}

// Joiner is what stands between the ends of a link.
func Joiner(in *model.Instance) string {
	if in.Directed {
		return " → "
	}
	return " – "
}

// ItemName names a thing that can be bought.
func ItemName(in *model.Instance, item problem.Item) string {
	if item.Node != problem.None {
		return NodeName(in, item.Node)
	}
	return LinkName(in, item.From, item.To)
}

// DemandTarget is the thing in the drawing that has the demand with an index.
func DemandTarget(in *model.Instance, demand int) scene.Target {
	if in.Problem == model.SourceLocation {
		return scene.Target{Kind: scene.Node, Index: demand}
	}
	return scene.Target{Kind: scene.Demand, Index: demand}
}

// Name names a thing in the drawing.
func (a *App) Name(t scene.Target) string {
	in := a.Drawing()
	if item, ok := a.itemAt(t); ok {
		return ItemName(in, item)
	}
	switch {
	case t.Index >= edit.Size(in, t.Kind):
		return "?"
	case t.Kind == scene.Node:
		return NodeName(in, t.Index)
	case t.Kind == scene.Demand:
		return words.DemandName(in, t.Index)
	}
	from, to := edit.Ends(in, t)
	return LinkName(in, from, to)
}

// describe says all that the drawing shows of a thing, for those who cannot see it.
func (a *App) describe(t scene.Target) string {
	in := a.Drawing()
	facts := []string{KindName(t.Kind) + " " + a.Name(t)}
	for _, f := range edit.Columns(t.Kind) {
		if f.Number && f.Matters(in) {
			facts = append(facts, f.Title+" "+f.Get(in, t.Index))
		}
	}
	if item, ok := a.itemAt(t); ok && a.copiesHeld(item) > 0 {
		facts = append(facts, "chosen")
	}
	if frame := a.Player.frame; frame != nil && DemandTarget(in, t.Index) == t && t.Index < len(frame.Received) {
		facts = append(facts, "receives "+strconv.Itoa(frame.Received[t.Index]))
	}
	if a.Selection.Has(t) {
		facts = append(facts, "selected")
	}
	return strings.Join(facts, ", ")
}
