package editor

import (
	"wellspring/core/model"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/shell"
)

// InitBoard is Init for a small drawing on the canvas with an id, which is not solved, stored or explored.
func (e *Editor) InitBoard(sh *shell.Shell, id string, layer Layer) {
	e.Init(sh, idle{}, idle{}, idle{}, Listeners{Edited: func() {}, ProblemChanged: func(bool) {}}, layer)
	e.Canvas.ID, e.Canvas.board = id, true
}

// idle is the player, the explorer and the reader of such a drawing.
type idle struct{}

func (idle) Frame() *trace.Frame { return nil }
func (idle) AtLastStep() bool    { return true }
func (idle) ByHand() bool        { return false }
func (idle) Poke(scene.Target)   {}
func (idle) Point(int)           {}
func (idle) Pick(int)            {}

// Follow goes over to a drawing that was made elsewhere from this one. The tool stays, and so does the selection
// where it can. A link that has just been drawn is selected, since its values come next.
func (e *Editor) Follow(in *model.Instance) {
	for _, kind := range edit.Kinds(in)[1:] {
		if n := edit.Size(in, kind); e.history.CanUndo() && n > edit.Size(e.followed, kind) {
			e.Selection.become(scene.Target{Kind: kind, Index: n - 1})
		}
	}
	e.history, e.followed, e.Canvas.marks = edit.NewHistory(in), in, marks{from: e.Canvas.from}
	e.pose()
	e.Selection.keep(e.Things().Has)
	if c := &e.Canvas; !e.Things().Has(c.from) {
		c.from = scene.Target{}
	}
	e.Canvas.Fit()
}

// Dragging reports whether a pointer is down on the canvas.
func (e *Editor) Dragging() bool { return e.Canvas.gesture != nil }

// WantsName reports, once, that a node is to be renamed. A board has no field of its own for that.
func (e *Editor) WantsName() bool {
	wanted := e.Renaming
	e.Renaming = false
	return wanted
}
