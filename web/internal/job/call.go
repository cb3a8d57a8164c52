// Package job is the work that the page hands to its worker, and the messages
// between the two. A Call is defined once, with its types and what it does;
// the Client in the page asks, and the Server in the worker answers.
package job

import (
	"context"
	"encoding/base64"
	"encoding/json"
	"fmt"

	"wellspring/core/model"
	"wellspring/internal/codec/pack"
)

// Message passes between the page and the worker.
type Message struct {
	ID   int
	Kind string // a call's name, or one of the kinds below
	Body []byte // JSON, or the text of a failure
	Blob []byte // what a call works on: a packed instance, or a file
}

const (
	kindCancel  = "cancel"
	kindPing    = "ping"
	kindReady   = "ready" // the worker's first message, and its answer to a ping
	kindPartial = "partial"
	kindDone    = "done"
	kindFailed  = "failed"
)

// Call is a kind of job that takes a Req and gives a Res.
type Call[Req, Res any] struct{ name string }

// Task is a running call.
type Task struct {
	context.Context //nolint:containedctx // a Task is its call's context

	server  *Server
	blob    []byte
	subject // set in a call that is about an instance
}

type handler func(t *Task, body []byte, partial func([]byte)) ([]byte, error)

var handlers = map[string]handler{}

// define makes a call. While it runs, it may report partial results.
func define[Req, Res any](name string, run func(t *Task, req Req, partial func(Res)) (Res, error)) Call[Req, Res] {
	handlers[name] = func(t *Task, body []byte, partial func([]byte)) ([]byte, error) {
		var req Req
		err := json.Unmarshal(body, &req)
		if err != nil {
			return nil, fmt.Errorf("reading the request: %w", err)
		}
		res, err := run(t, req, func(res Res) {
			if body, err := json.Marshal(res); err == nil {
				partial(body)
			}
		})
		if err != nil {
			return nil, err
		}
		return json.Marshal(res)
	}
	return Call[Req, Res]{name: name}
}

// defineAbout makes a call whose blob is a packed instance, which its task is given unpacked.
func defineAbout[Req, Res any](name string, run func(t *Task, req Req, partial func(Res)) (Res, error)) Call[Req, Res] {
	return define(name, func(t *Task, req Req, partial func(Res)) (res Res, err error) {
		t.subject, err = t.server.unpack(t.blob)
		if err != nil {
			return res, err
		}
		return run(t, req, partial)
	})
}

// Instance is an instance inside a request or a result.
type Instance struct{ Value *model.Instance }

// MarshalText packs the instance.
func (i Instance) MarshalText() ([]byte, error) {
	if i.Value == nil {
		return nil, nil
	}
	return base64.StdEncoding.AppendEncode(nil, pack.Encode(i.Value)), nil
}

// UnmarshalText unpacks the instance.
func (i *Instance) UnmarshalText(text []byte) error {
	packed, err := base64.StdEncoding.AppendDecode(nil, text)
	if err == nil && len(packed) > 0 {
		i.Value, err = pack.Decode(packed)
	}
	return err
}
