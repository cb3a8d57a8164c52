package app

import (
	"reflect"

	"wellspring/core/model"
	"wellspring/web/internal/job"
)

// Receive takes a message from the worker.
func (a *App) Receive(m job.Message) {
	if a.jobs.Receive(m) {
		a.Changed()
	}
}

// WorkerDied replaces the worker, and with it the run that it kept.
func (a *App) WorkerDied() {
	a.jobs.Died()
	a.warn("The solver stopped unexpectedly and has been restarted. Your drawing is intact.")
	if a.Solver.Final() {
		a.Solver.solved = nil
	}
	a.Changed()
}

func (a *App) watchWorker() {
	a.host.After(job.CheckEvery, func() {
		if !a.jobs.Responds() {
			a.WorkerDied()
		}
		a.watchWorker()
	})
}

// Idle reports whether the worker has answered everything that it was asked.
func (a *App) Idle() bool { return !a.jobs.Busy() }

// Query is something that the worker derives from the state. Settle says with
// want what it should be now, and the worker is asked only when that has changed.
type Query[Res any] struct {
	Value *Res // the latest reply; until Fresh, it is one to an earlier question
	Err   error
	Fresh bool

	lane  job.Lane
	about *model.Instance
	asked reflect.Value
}

// Busy reports whether the worker is still at it.
func (q *Query[Res]) Busy() bool { return q.lane.Busy() }

// Current returns the reply to the present question, or nil.
func (q *Query[Res]) Current() *Res {
	if !q.Fresh {
		return nil
	}
	return q.Value
}

// want makes a query stand for a call about an instance, which may be nil. The request must not be changed afterwards.
func want[Req, Res any](a *App, q *Query[Res], call job.Call[Req, Res], about *model.Instance, req Req) {
	if q.asked.IsValid() && q.about == about && reflect.DeepEqual(q.asked.Interface(), req) {
		return
	}
	q.about, q.asked, q.Fresh, q.Err = about, reflect.ValueOf(req), false, nil
	var blob []byte
	if about != nil {
		blob = a.jobs.Pack(about)
	}
	job.Ask(a.jobs, &q.lane, call, blob, req, func(r job.Reply[Res]) {
		q.Value, q.Err, q.Fresh = &r.Value, r.Err, true
		if r.Err != nil {
			q.Value = nil
		}
	})
}

// drop cancels a query and forgets its value.
func drop[Res any](a *App, q *Query[Res]) {
	a.jobs.Cancel(&q.lane)
	*q = Query[Res]{}
}

// Work is the one thing that the worker does because a person asked for it, such as reading a file.
type Work struct {
	Doing string
	lane  job.Lane
}

// Busy reports whether there is such work.
func (w *Work) Busy() bool { return w.lane.Busy() }

// CancelWork gives it up.
func (a *App) CancelWork() { a.jobs.Cancel(&a.Work.lane) }

// work runs a call. doing says what it is, as in "Reading x.gml".
func work[Req, Res any](a *App, doing string, call job.Call[Req, Res], blob []byte, req Req, then func(Res)) {
	a.Work.Doing = doing
	job.Ask(a.jobs, &a.Work.lane, call, blob, req, func(r job.Reply[Res]) {
		if r.Err != nil {
			a.warn(doing+" failed. Your drawing is as it was.", r.Err.Error())
			return
		}
		then(r.Value)
	})
}
