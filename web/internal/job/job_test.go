package job

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var (
	echo = define("test-echo", func(_ *Task, text string, partial func(string)) (string, error) {
		partial("soon")
		return text, nil
	})
	endless = define("test-endless", func(t *Task, _ struct{}, partial func(string)) (string, error) {
		partial("begun")
		<-t.Done()
		return "the best so far", nil
	})
	broken = define("test-broken", func(*Task, struct{}, func(string)) (string, error) { panic("oops") })
)

// rig is a Client with a Server for its worker.
type rig struct {
	*Client
	server  *Server
	replies chan Message
	starts  int
	heard   []Reply[string]
	lane    Lane
}

func newRig() *rig {
	r := &rig{}
	r.Client = NewClient(r)
	return r
}

func (r *rig) Start() {
	replies := make(chan Message, 100)
	r.starts++
	r.replies, r.server = replies, NewServer(func(m Message) { replies <- m }, func() {})
}

func (r *rig) Send(m Message)           { r.server.Receive(m) }
func (r *rig) note(reply Reply[string]) { r.heard = append(r.heard, reply) }

func (r *rig) hear(replies int) {
	for len(r.heard) < replies {
		r.Receive(<-r.replies)
	}
}

func TestANewCallCancelsTheOneOnItsLane(t *testing.T) {
	r := newRig()
	Ask(r.Client, &r.lane, endless, nil, struct{}{}, r.note)
	r.hear(1)
	Ask(r.Client, &r.lane, echo, nil, "new", r.note)
	r.hear(3)
	assert.Equal(t, []Reply[string]{{Value: "begun", Partial: true}, {Value: "soon", Partial: true}, {Value: "new"}}, r.heard)
	assert.False(t, r.Busy())
}

func TestAStoppedCallStillReplies(t *testing.T) {
	r := newRig()
	Ask(r.Client, &r.lane, endless, nil, struct{}{}, r.note)
	r.hear(1)
	r.lane.Stop()
	r.hear(2)
	assert.Equal(t, Reply[string]{Value: "the best so far"}, r.heard[1])
}

func TestAPanicFailsOnlyItsCall(t *testing.T) {
	r := newRig()
	Ask(r.Client, &r.lane, broken, nil, struct{}{}, r.note)
	r.hear(1)
	assert.Equal(t, errors.New("internal error in test-broken: oops"), r.heard[0].Err)
	assert.Equal(t, 1, r.starts)
}

func TestACallOutlivesOneWorkerButNotTwo(t *testing.T) {
	r := newRig()
	Ask(r.Client, &r.lane, echo, nil, "again", r.note)
	r.Died()
	r.hear(2)
	require.Equal(t, "again", r.heard[1].Value)

	Ask(r.Client, &r.lane, echo, nil, "deadly", r.note)
	r.Died()
	r.Died()
	require.Len(t, r.heard, 3)
	assert.ErrorContains(t, r.heard[2].Err, "stopped twice")
	assert.Equal(t, 3, r.starts, "no worker is started until there is something to ask")
}

func TestASilentWorkerIsNoticed(t *testing.T) {
	r := newRig()
	Ask(r.Client, &r.lane, endless, nil, struct{}{}, r.note)
	r.hear(1)
	for range 20 {
		require.True(t, r.Responds())
		r.Receive(<-r.replies)
	}
	checks := 0
	for r.Responds() && checks < 100 {
		checks++
	}
	assert.Equal(t, 5, checks)
	r.lane.Cancel()
}
