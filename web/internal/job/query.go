package job

import (
	"reflect"

	"wellspring/core/model"
)

// Query is something that the worker derives from the page's state. Its owner says after
// each event, with Want, what it should be, and the worker is asked only when that has changed.
type Query[Res any] struct {
	Lane
	About *model.Instance
	Value *Res // the latest reply; until Fresh, it is one to an earlier question
	Err   error
	Fresh bool

	asked reflect.Value
}

// Want makes a query stand for a call about an instance, which may be nil. The request must not be changed afterwards.
func Want[Req, Res any](c *Client, q *Query[Res], call Call[Req, Res], about *model.Instance, req Req) {
	if q.asked.IsValid() && q.About == about && reflect.DeepEqual(q.asked.Interface(), req) {
		return
	}
	q.About, q.asked, q.Fresh, q.Err = about, reflect.ValueOf(req), false, nil
	var blob []byte
	if about != nil {
		blob = c.Pack(about)
	}
	Ask(c, &q.Lane, call, blob, req, func(r Reply[Res]) {
		q.Value, q.Err, q.Fresh = &r.Value, r.Err, true
		if r.Err != nil {
			q.Value = nil
		}
	})
}

// Current returns the reply to the present question, or nil.
func (q *Query[Res]) Current() *Res {
	if !q.Fresh {
		return nil
	}
	return q.Value
}

// Suspend cancels the query. Its last value stands in until it is wanted again.
func (q *Query[Res]) Suspend() {
	q.Cancel()
	q.asked, q.Fresh, q.Err = reflect.Value{}, false, nil
}

// Drop cancels the query and forgets its value.
func (q *Query[Res]) Drop() {
	q.Cancel()
	*q = Query[Res]{}
}
