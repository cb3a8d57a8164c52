package app

import (
	"slices"

	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
)

// Selection is the things selected, in the order selected.
type Selection struct {
	Order []scene.Target
	set   map[scene.Target]bool // replaced, never changed: the scene may hold on to it
}

// Empty reports whether nothing is selected.
func (s *Selection) Empty() bool { return len(s.Order) == 0 }

// Has reports whether a thing is selected.
func (s *Selection) Has(t scene.Target) bool { return s.set[t] }

// Only returns the one thing selected, or the zero Target.
func (s *Selection) Only() scene.Target {
	if len(s.Order) != 1 {
		return scene.Target{}
	}
	return s.Order[0]
}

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

func (s *Selection) clear() { *s = Selection{} }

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

// Select selects one thing, and brings it into view.
func (a *App) Select(t scene.Target) {
	if a.exists(t) {
		a.Selection.become(t)
		a.inspect()
		a.reveal(t)
	}
}

// SelectAll selects everything.
func (a *App) SelectAll() {
	in := a.Drawing()
	a.Selection.become(edit.All(in, edit.Kinds(in)...)...)
	a.inspect()
}

// SelectHeld selects the answer's sources or edges.
func (a *App) SelectHeld() {
	var held []scene.Target
	for _, b := range a.Solver.Answer.Held {
		if t := a.TargetOf(b.Item); a.exists(t) {
			held = append(held, t)
		}
	}
	a.Selection.become(held...)
	a.inspect()
}

// inspect follows a change of selection that a person made.
func (a *App) inspect() {
	a.Draft, a.Renaming = Draft{}, false
	a.history.Seal()
	// In mid-run a selection asks why, which the Run tab answers beside the pseudo-code.
	if step, steps := a.Position(); a.Tab == RunTab && !a.Selection.Empty() && step == steps-1 {
		a.Tab = EditTab
	}
}

func (a *App) exists(t scene.Target) bool {
	in := a.Drawing()
	if t.Kind == scene.Added || t.Kind == scene.Offer {
		_, ok := a.itemAt(t)
		return ok
	}
	return slices.Contains(edit.Kinds(in), t.Kind) && t.Index >= 0 && t.Index < edit.Size(in, t.Kind)
}
