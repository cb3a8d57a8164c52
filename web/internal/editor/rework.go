package editor

import (
	"time"

	"wellspring/internal/problem/words"
	"wellspring/web/internal/job"
	"wellspring/web/internal/notice"
)

// rework has the worker change the drawing. The result is dropped if the drawing has changed meanwhile.
func rework[Req any](e *Editor, doing string, call job.Call[Req, job.Drawing], req Req, then func(job.Drawing)) {
	before := e.Drawing()
	notice.Work(e.shell.Notices, doing, call, e.shell.Jobs.Pack(before), req, func(d job.Drawing) {
		if e.Drawing() != before {
			e.shell.Notices.Tell(doing + " was given up, because the drawing changed meanwhile.")
			return
		}
		done := e.Commit(d.Instance.Value)
		if done {
			then(d)
		}
	})
}

// Arrange lays the drawing out automatically.
func (e *Editor) Arrange() {
	e.shell.CloseDialog()
	rework(e, "Laying out", job.Arrange, struct{}{}, func(job.Drawing) { e.Canvas.Fit() })
}

// LowerDemands lowers the impossible demands to what can be met, within a time limit.
func (e *Editor) LowerDemands(limit time.Duration) {
	rework(e, "Lowering the demands", job.CapDemands, limit, func(d job.Drawing) {
		e.shell.Notices.Tell("Lowered " + words.Count(d.Lowered, "demand") + " to what can be met.")
	})
}

// Plan puts a planner's question into the drawing.
func (e *Editor) Plan(req job.PlanRequest) {
	rework(e, "Planning", job.Plan, req, func(d job.Drawing) {
		e.Deselect()
		if req.Offer == nil {
			return
		}
		n := notice.Notice{Text: d.Offered.Done, Details: d.Offered.Assumed, Fold: "Which nodes?"}
		if d.Offered.Guessed != "" {
			n.Folded = []string{d.Offered.Guessed}
		}
		e.shell.Notices.Post(n)
	})
}
