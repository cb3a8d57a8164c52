// Package why explains the one thing that is selected, at the step that is shown:
// a demand's paths and the cut that limits them, and who would miss an item.
package why

import (
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/thing"
)

// Editor has the things to ask about.
type Editor interface {
	Problem() *model.Instance
	Things() thing.Catalog
	Selected() scene.Target
}

// Inquiry is the question that the selection asks, with its answer.
type Inquiry struct {
	Reason job.Query[job.Reason]

	about scene.Target
	// The scene knows a frame by its address, so the one made of a base and a reason is kept.
	base, overlay *trace.Frame
	drawn         *job.Reason

	shell  *shell.Shell
	editor Editor
}

// Init starts with no question.
func (q *Inquiry) Init(sh *shell.Shell, editor Editor) { *q = Inquiry{shell: sh, editor: editor} }

// Sync asks about the selection in the player's sight. feasible says that the solver met every demand.
func (q *Inquiry) Sync(shown *job.Query[job.Sight], feasible bool) {
	in, t, sight := q.editor.Problem(), q.editor.Selected(), shown.Current()
	if sight == nil && shown.Busy() && q.Reason.About == in && q.about == t {
		return // the last reason stands until the next step has arrived
	}
	if q.about != t || sight == nil {
		q.Reason.Drop()
	}
	q.about = t
	if sight == nil || t.Kind == scene.Nothing {
		return
	}
	frame, things := &sight.Frame, q.editor.Things()
	ask := job.Question{Held: frame.Held, Assumed: frame.Assumed, Damage: frame.Damage, Demand: demandAt(things, frame, t)}
	ask.Impossible = ask.Demand != problem.None && sight.Kind == trace.Done && !feasible && q.shell.Tab != shell.ExploreTab
	if bought := things.Bought(t); bought.Count > 0 && !ask.Impossible {
		ask.Item = &bought.Item
		if ask.Demand != problem.None && in.Nodes[ask.Demand].D == 0 {
			ask.Demand = problem.None // paths that the source does not need would only hide who needs it
		}
	}
	if in.Problem == model.Augmentation && t.Kind == scene.Node &&
		slices.ContainsFunc(frame.Held, func(b problem.Buy) bool { return b.From == t.Index || b.To == t.Index }) {
		ask.Item = new(problem.NodeItem(t.Index)) // it stands for the edges bought there
	}
	if ask.Demand == problem.None && ask.Item == nil {
		q.Reason.Drop()
		return
	}
	job.Want(q.shell.Jobs, &q.Reason, job.Explain, in, ask)
}

// demandAt returns the demand that selecting a thing asks about, or problem.None.
// In augmentation a node asks about whichever of its pairs lacks the most.
func demandAt(things thing.Catalog, frame *trace.Frame, t scene.Target) int {
	if things.IsDemand(t) {
		return t.Index
	}
	found, most := problem.None, math.MinInt
	if t.Kind == scene.Node {
		for i, d := range things.Pairs {
			if lacks := d.R - thing.At(frame.Received, i); (d.From == t.Index || d.To == t.Index) && lacks > most {
				found, most = i, lacks
			}
		}
	}
	return found
}

// Frame is the player's frame, with the reason drawn in if there is one.
func (q *Inquiry) Frame() *trace.Frame {
	base, reason := q.editor.Things().Frame, q.Reason.Current()
	if base == nil || reason == nil {
		return base
	}
	if q.base == base && q.drawn == reason {
		return q.overlay
	}
	frame := *base
	frame.Flows, frame.Gains, frame.Regions, frame.Cuts = nil, nil, nil, nil
	if why := reason.Why; why != nil {
		frame.Paths = why.Paths
		if why.Cut != nil {
			frame.Cuts = []trace.Cut{*why.Cut}
		}
	}
	if reason.Loss != nil {
		frame.Short = reason.Loss.Short
	}
	q.base, q.drawn, q.overlay = base, reason, &frame
	return q.overlay
}

// Decorate puts that frame on the canvas. A reason is not animated.
func (q *Inquiry) Decorate(in *scene.Input) {
	if frame := q.Frame(); frame != in.Frame {
		in.Frame, in.Time = frame, 1
	}
}
