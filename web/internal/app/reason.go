package app

import (
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/job"
)

// itemAt returns what buying a thing in the drawing means, if it can be bought.
func (a *App) itemAt(t scene.Target) (problem.Item, bool) {
	in, frame := a.Drawing(), a.Player.frame
	switch {
	case t.Kind == scene.Node && in.Problem == model.SourceLocation:
		return problem.NodeItem(t.Index), true
	case t.Kind == scene.Candidate && t.Index < len(in.Candidates):
		c := in.Candidates[t.Index]
		return problem.EdgeItem(t.Index, c.From, c.To), true
	case t.Kind == scene.Added && frame != nil && t.Index < len(frame.Held):
		return frame.Held[t.Index].Item, true
	case t.Kind == scene.Offer && frame != nil && t.Index < len(frame.Gains) && a.Lens() == ByHand:
		return frame.Gains[t.Index].Item, true
	}
	return problem.Item{}, false
}

// TargetOf returns the thing in the drawing that stands for an item.
func (a *App) TargetOf(item problem.Item) scene.Target { return targetIn(a.Player.frame, item) }

func targetIn(frame *trace.Frame, item problem.Item) scene.Target {
	switch {
	case item.Node != problem.None:
		return scene.Target{Kind: scene.Node, Index: item.Node}
	case item.Candidate != problem.None:
		return scene.Target{Kind: scene.Candidate, Index: item.Candidate}
	case frame != nil:
		if i := slices.IndexFunc(frame.Held, func(b problem.Buy) bool { return b.Item == item }); i >= 0 {
			return scene.Target{Kind: scene.Added, Index: i}
		}
	}
	return scene.Target{}
}

func (a *App) copiesHeld(item problem.Item) int {
	if a.Player.frame == nil {
		return 0
	}
	return copiesIn(a.Player.frame.Held, item)
}

// settleReason asks why the one thing selected is as it is, at the moment shown.
func (a *App) settleReason() {
	t, sight := a.Selection.Only(), a.Player.Sight.Current()
	if sight == nil && a.Player.Sight.Busy() && a.Reason.about == a.problem && a.overlay.about == t {
		return // the last reason stands until the next step has arrived
	}
	if a.overlay.about != t || sight == nil {
		drop(a, &a.Reason)
	}
	if a.overlay.about = t; sight == nil || t.Kind == scene.Nothing {
		return
	}
	frame := &sight.Frame
	q := job.Question{Held: frame.Held, Assumed: frame.Assumed, Damage: frame.Damage}
	if q.Demand = demandAt(a.problem, frame, t); q.Demand != problem.None {
		q.Impossible = sight.Kind == trace.Done && !a.Solver.Answer.Answered && a.Lens() == NoLens
	}
	if item, ok := a.itemAt(t); ok && a.copiesHeld(item) > 0 && !q.Impossible {
		q.Item = &item
		if q.Demand != problem.None && a.problem.Nodes[q.Demand].D == 0 {
			q.Demand = problem.None // paths that it does not need would only hide who needs it
		}
	}
	if a.problem.Problem == model.Augmentation && t.Kind == scene.Node &&
		slices.ContainsFunc(frame.Held, func(b problem.Buy) bool { return b.From == t.Index || b.To == t.Index }) {
		q.Item = new(problem.NodeItem(t.Index)) // it stands for the edges bought there
	}
	if q.Demand == problem.None && q.Item == nil {
		drop(a, &a.Reason)
		return
	}
	want(a, &a.Reason, job.Explain, a.problem, q)
}

// demandAt returns the demand that selecting a thing asks about, or problem.None.
// In augmentation a node asks about whichever of its pairs lacks the most.
func demandAt(in *model.Instance, frame *trace.Frame, t scene.Target) int {
	if DemandTarget(in, t.Index) == t {
		return t.Index
	}
	found, most := problem.None, math.MinInt
	if in.Problem == model.Augmentation && t.Kind == scene.Node {
		for i, d := range in.Demands {
			if lacks := d.R - entry(frame.Received, i); (d.From == t.Index || d.To == t.Index) && lacks > most {
				found, most = i, lacks
			}
		}
	}
	return found
}

// overlay is the player's frame with the reason drawn in, kept because the scene knows frames by their address.
type overlay struct {
	about  scene.Target
	base   *trace.Frame
	reason *job.Reason
	result *trace.Frame
}

// frame is what is drawn over the drawing.
func (a *App) frame() *trace.Frame {
	base, reason, o := a.Player.frame, a.Reason.Current(), &a.overlay
	if base == nil || reason == nil {
		return base
	}
	if o.base == base && o.reason == reason {
		return o.result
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
	o.base, o.reason, o.result = base, reason, &frame
	return o.result
}
