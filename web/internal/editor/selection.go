package editor

import (
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/shell"
)

// Selection is the things selected, in the order selected.
type Selection struct {
	Order []scene.Target
	set   map[scene.Target]bool // replaced, never changed: the scene may hold on to it
}

// Has reports whether a thing is selected.
func (s *Selection) Has(t scene.Target) bool { return s.set[t] }

// Indexes lists the selected things of a kind.
func (s *Selection) Indexes(kind scene.Kind) []int {
	var indexes []int
	for _, t := range s.Order {
		if t.Kind == kind {
			indexes = append(indexes, t.Index)
		}
	}
	return indexes
}

func (s *Selection) become(targets ...scene.Target) {
	*s = Selection{set: make(map[scene.Target]bool, len(targets))}
	for _, t := range targets {
		if !s.set[t] {
			s.set[t] = true
			s.Order = append(s.Order, t)
		}
	}
}

func (s *Selection) toggle(t scene.Target) {
	if s.Has(t) {
		s.keep(func(other scene.Target) bool { return other != t })
	} else {
		s.become(append(s.Order, t)...)
	}
}

func (s *Selection) keep(wanted func(scene.Target) bool) {
	s.become(slices.DeleteFunc(slices.Clone(s.Order), func(t scene.Target) bool { return !wanted(t) })...)
}

// HasSelection reports whether anything is selected.
func (e *Editor) HasSelection() bool { return len(e.Selection.Order) > 0 }

// Selected returns the one thing selected, or the zero Target if there are more or none.
func (e *Editor) Selected() scene.Target {
	if len(e.Selection.Order) != 1 {
		return scene.Target{}
	}
	return e.Selection.Order[0]
}

// Deselect selects nothing.
func (e *Editor) Deselect() { e.Selection = Selection{} }

// SelectOnly selects a thing, or nothing if there is no such thing. The panel and the camera stay as they are.
func (e *Editor) SelectOnly(t scene.Target) {
	e.Deselect()
	if e.Things().Has(t) {
		e.Selection.become(t)
	}
}

// Select selects one thing, and brings it into view.
func (e *Editor) Select(t scene.Target) {
	if e.Things().Has(t) {
		e.inspect(t)
		e.Canvas.reveal(t)
	}
}

// Find selects a thing, and comes close enough to read it. The tab stays.
func (e *Editor) Find(t scene.Target) {
	if e.SelectOnly(t); e.HasSelection() {
		e.Canvas.Approach(e.Canvas.Anchor(t))
	}
}

// SelectedNodes lists the nodes that are selected.
func (e *Editor) SelectedNodes() []int { return e.Selection.Indexes(scene.Node) }

// SelectAll selects everything.
func (e *Editor) SelectAll() { e.inspect(edit.Everything(e.Drawing())...) }

// SelectBought selects some sources or edges.
func (e *Editor) SelectBought(buys []problem.Buy) {
	var bought []scene.Target
	things := e.Things()
	for _, b := range buys {
		if t := things.Target(b.Item); things.Has(t) {
			bought = append(bought, t)
		}
	}
	e.inspect(bought...)
}

// inspect selects things because a person asked for it, which ends any typing and shows their values.
func (e *Editor) inspect(targets ...scene.Target) {
	e.Selection.become(targets...)
	e.shell.Draft, e.Renaming = shell.Draft{}, false
	e.history.Seal()
	// In mid-run a selection asks why, which the Run tab answers beside the pseudo-code.
	if (e.shell.Tab == shell.RunTab || e.Canvas.reading()) && e.HasSelection() && e.player.AtLastStep() {
		e.shell.Tab = shell.EditTab
	}
}
