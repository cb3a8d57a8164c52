package orient

import (
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
)

// Entry is a set of nodes that directed edges must enter on their way to To. They come from From
// or, if that is problem.None, from the root that leads the given group.
type Entry struct {
	From, To, Group int
	Inside          []int
}

// Roots lists the root of each group.
func (f *Formulation) Roots() []int {
	roots := make([]int, len(f.groups))
	for l, g := range f.groups {
		roots[l] = g[0]
	}
	return roots
}

// KeepReasons prepares for Entries.
func (f *Formulation) KeepReasons() { f.separator.KeepReasons() }

// Entries returns the directed cuts that y violates, as sets of nodes.
func (f *Formulation) Entries(y []float64) []Entry {
	var entries []Entry
	for _, row := range f.separator.Separate(y) {
		entries = append(entries, f.entry(row))
	}
	return entries
}

func (f *Formulation) entry(row cover.Row) Entry {
	n, reason := len(f.net.Instance.Nodes), f.separator.Reason(row)
	from, to, side := reason.Entered(f.instance)
	e := Entry{From: from, To: to, Inside: slices.DeleteFunc(side.Inner, func(v int) bool { return v >= n })}
	if reason.Demand < f.rooted {
		e.From, e.Group = problem.None, max(from-n, 0)
	}
	return e
}
