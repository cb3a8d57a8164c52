//go:build js && wasm

package dom

import (
	"syscall/js"

	"wellspring/web/internal/job"
)

func post(port js.Value, m job.Message) {
	port.Call("postMessage", object{"id": m.ID, "kind": m.Kind, "body": fromBytes(m.Body), "blob": fromBytes(m.Blob)})
}

func readMessage(e js.Value) job.Message {
	data := e.Get("data")
	return job.Message{ID: data.Get("id").Int(), Kind: data.Get("kind").String(), Body: toBytes(data.Get("body")), Blob: toBytes(data.Get("blob"))}
}

// InWorker reports whether the program runs as the solver worker.
func InWorker() bool { return js.Global().Get("document").IsUndefined() }

// StartWorker answers the page's calls.
func StartWorker() {
	self := js.Global()
	server := job.NewServer(func(m job.Message) { post(self, m) }, newYield())
	self.Set("onmessage", callback(func(e js.Value) { server.Receive(readMessage(e)) }))
}

// newYield returns a function that waits for a turn of the event loop. It sends
// itself a message, which unlike a timer is not delayed or throttled.
func newYield() func() {
	channel := js.Global().Get("MessageChannel").New()
	var waiting []chan struct{}
	channel.Get("port1").Set("onmessage", callback(func(js.Value) {
		close(waiting[0])
		waiting = waiting[1:]
	}))
	return func() {
		turn := make(chan struct{})
		waiting = append(waiting, turn)
		channel.Get("port2").Call("postMessage", nil)
		<-turn
	}
}

// remote is the page's end of the worker.
type remote struct {
	worker             js.Value
	onMessage, onError js.Func
}

func newRemote(p *page) remote {
	return remote{
		onMessage: callback(func(e js.Value) { p.event(func() { p.app.Receive(readMessage(e)) }) }),
		onError: callback(func(e js.Value) {
			e.Call("preventDefault")
			p.event(p.app.WorkerDied)
		}),
	}
}

// Start ends the worker, if there is one, and starts another.
func (p *page) Start() {
	r := &p.remote
	if r.worker.Truthy() {
		r.worker.Set("onmessage", nil)
		r.worker.Set("onerror", nil)
		r.worker.Call("terminate")
	}
	r.worker = js.Global().Get("wellspring").Call("startWorker")
	r.worker.Set("onmessage", r.onMessage)
	r.worker.Set("onerror", r.onError)
}

// Send posts a message to the worker.
func (p *page) Send(m job.Message) { post(p.remote.worker, m) }
