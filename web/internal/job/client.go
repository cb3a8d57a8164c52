package job

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/codec/pack"
)

// Worker is the far end of a Client.
type Worker interface {
	// Start ends the worker, if there is one, and starts another.
	Start()
	// Send posts a message to it.
	Send(Message)
}

// Reply is a call's result, a partial one, or its failure.
type Reply[Res any] struct {
	Value   Res
	Partial bool
	Err     error
}

// Lane holds at most one call: asking on it cancels the call before.
type Lane struct {
	client *Client
	id     int // 0 if it holds none
}

// Busy reports whether the lane's call has yet to end.
func (l *Lane) Busy() bool { return l.id != 0 }

// Stop asks the lane's call to end at once with what it has.
func (l *Lane) Stop() {
	if l.Busy() {
		l.client.send(Message{ID: l.id, Kind: kindCancel})
	}
}

// Cancel ends the lane's call, whose replies no longer arrive.
func (l *Lane) Cancel() {
	if l.Busy() {
		l.Stop()
		delete(l.client.pending, l.id)
		l.id = 0
	}
}

// pending is a call that has yet to end.
type pending struct {
	message Message
	lane    *Lane
	reply   func(Message)
	resent  bool
}

// Client asks the worker, and replaces it when it dies.
type Client struct {
	worker       Worker
	alive, ready bool
	lastID       int
	pending      map[int]*pending
	silent       int // checks since the worker last spoke

	packedFrom *model.Instance
	packed     []byte
}

// NewClient starts a worker.
func NewClient(worker Worker) *Client {
	c := &Client{worker: worker, pending: map[int]*pending{}}
	c.start()
	return c
}

func (c *Client) start() {
	c.alive, c.ready, c.silent = true, false, 0
	c.worker.Start()
}

// Pack returns an instance as a call's blob.
func (c *Client) Pack(in *model.Instance) []byte {
	if c.packedFrom != in {
		c.packedFrom, c.packed = in, pack.Encode(in)
	}
	return c.packed
}

// Ask starts a call on a lane. Unless it is cancelled, reply gets any partial results and then the last.
func Ask[Req, Res any](c *Client, lane *Lane, call Call[Req, Res], blob []byte, req Req, reply func(Reply[Res])) {
	lane.Cancel()
	body, err := json.Marshal(req)
	if err != nil {
		reply(Reply[Res]{Err: err})
		return
	}
	c.lastID++
	lane.client, lane.id = c, c.lastID
	p := &pending{message: Message{ID: lane.id, Kind: call.name, Body: body, Blob: blob}, lane: lane}
	p.reply = func(m Message) {
		r := Reply[Res]{Partial: m.Kind == kindPartial}
		if m.Kind == kindFailed {
			r.Err = errors.New(string(m.Body))
		} else {
			r.Err = json.Unmarshal(m.Body, &r.Value)
		}
		reply(r)
	}
	c.pending[lane.id] = p
	if !c.alive {
		c.start()
	}
	c.send(p.message)
}

// send drops a message that the worker is not ready for; Receive sends all pending calls when it is.
func (c *Client) send(m Message) {
	if c.ready {
		c.worker.Send(m)
	}
}

// Busy reports whether any call has yet to end.
func (c *Client) Busy() bool { return len(c.pending) > 0 }

// Receive takes a message from the worker. It reports whether a call heard of it.
func (c *Client) Receive(m Message) bool {
	c.silent = 0
	if m.Kind == kindReady && !c.ready {
		c.ready = true
		for _, id := range slices.Sorted(maps.Keys(c.pending)) {
			c.send(c.pending[id].message)
		}
	}
	p, wanted := c.pending[m.ID]
	if !wanted {
		return false
	}
	if m.Kind != kindPartial {
		delete(c.pending, m.ID)
		p.lane.id = 0
	}
	p.reply(m)
	return true
}

// Died replaces the worker. Each pending call gets one more try, so that a
// call that kills workers does not do so for ever.
func (c *Client) Died() {
	c.alive, c.ready = false, false
	for _, id := range slices.Sorted(maps.Keys(c.pending)) {
		if p := c.pending[id]; p != nil && p.resent {
			c.Receive(Message{ID: id, Kind: kindFailed, Body: []byte("the solver stopped twice on this, perhaps for lack of memory")})
		} else if p != nil {
			p.resent = true
		}
	}
	if c.Busy() && !c.alive {
		c.start()
	}
}

// CheckEvery is how often Responds is to be called.
const CheckEvery = time.Second

// Responds pings a busy worker, and reports false once it has been silent for
// too long: a browser may end a worker without a word. The patience grows with
// the input, as reading a large file cannot be interrupted.
func (c *Client) Responds() bool {
	const checks, bytesPerCheck, startChecks = 5, 50_000, 30
	if !c.Busy() {
		c.silent = 0
		return true
	}
	patience := checks
	if !c.ready {
		patience = startChecks
	}
	for _, p := range c.pending {
		patience += (len(p.message.Blob) + len(p.message.Body)) / bytesPerCheck
	}
	c.silent++
	c.send(Message{Kind: kindPing})
	return c.silent <= patience
}
