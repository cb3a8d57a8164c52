package edit

import (
	"slices"
	"unsafe"

	"wellspring/core/model"
)

// The history forgets its oldest steps past either bound.
const (
	MaxSteps = 500
	maxBytes = 24 << 20
)

// History holds the drawing and the ways back and forth from it.
type History struct {
	now          *model.Instance
	past, future []*model.Instance
	open         string // the merge key of the newest step, while it can still grow
}

// NewHistory starts a history at in.
func NewHistory(in *model.Instance) *History { return &History{now: in} }

// Now is the drawing as it stands.
func (h *History) Now() *model.Instance { return h.now }

// Record makes next the drawing. Edits in a row with the same non-empty merge
// key, such as the moves of one drag, are one step.
func (h *History) Record(next *model.Instance, merge string) {
	if merge == "" || merge != h.open {
		h.past = append(h.past, h.now)
		h.trim(next)
	}
	h.now, h.future, h.open = next, nil, merge
}

// Seal ends the current step: the next edit starts a new one, whatever its key.
func (h *History) Seal() { h.open = "" }

// Abandon takes back the step that is growing under a merge key, if one is, leaving nothing to redo.
func (h *History) Abandon(merge string) {
	if h.open == merge {
		h.Undo()
		h.future = nil
	}
}

// CanUndo reports whether there is a step to undo.
func (h *History) CanUndo() bool { return len(h.past) > 0 }

// CanRedo reports whether there is a step to redo.
func (h *History) CanRedo() bool { return len(h.future) > 0 }

// Undo goes one step back, if there is one.
func (h *History) Undo() { h.shift(&h.past, &h.future) }

// Redo goes one step forth, if there is one.
func (h *History) Redo() { h.shift(&h.future, &h.past) }

func (h *History) shift(from, to *[]*model.Instance) {
	h.Seal()
	if last := len(*from) - 1; last >= 0 {
		*to = append(*to, h.now)
		h.now = (*from)[last]
		*from = slices.Delete(*from, last, last+1)
	}
}

// trim drops the oldest steps until the rest fit the bounds. It keeps a few whatever their size.
func (h *History) trim(next *model.Instance) {
	const always = 3
	bytes, kept := 0, 0
	for _, in := range slices.Backward(h.past) {
		bytes += ownBytes(in.Nodes, next.Nodes) + ownBytes(in.Edges, next.Edges) +
			ownBytes(in.Candidates, next.Candidates) + ownBytes(in.Demands, next.Demands)
		if kept == MaxSteps || kept >= always && bytes > maxBytes {
			break
		}
		kept, next = kept+1, in
	}
	h.past = slices.Delete(h.past, 0, len(h.past)-kept)
}

// ownBytes is the memory of a list, unless it is shared with the other.
func ownBytes[T any](list, other []T) int {
	if len(list) == 0 || len(other) > 0 && &list[0] == &other[0] {
		return 0
	}
	return len(list) * int(unsafe.Sizeof(list[0]))
}
