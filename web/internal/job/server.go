package job

import (
	"bytes"
	"context"
	"fmt"
	"sync"
	"time"

	"wellspring/core/model"
	"wellspring/internal/codec/pack"
	"wellspring/internal/explain"
	"wellspring/internal/trace"
)

// slice is how long a task runs before it lets messages in.
const slice = 8 * time.Millisecond

// Server runs calls, each in a goroutine of its own.
type Server struct {
	post  func(Message)
	yield func()

	mu       sync.Mutex // guards what follows, and is never held across a yield
	running  map[int]context.CancelFunc
	blob     []byte
	instance *model.Instance // blob, unpacked
	runID    int
	run      *trace.Run // of the newest solve

	explaining sync.Mutex // guards what follows, for a whole explanation
	explained  *model.Instance
	explainer  *explain.Explainer
}

// NewServer returns a server that answers through post, and posts that it is
// ready. WebAssembly has one thread and no preemption, so a task calls yield
// every few milliseconds, which must let waiting messages in.
func NewServer(post func(Message), yield func()) *Server {
	post(Message{Kind: kindReady})
	return &Server{post: post, yield: yield, running: map[int]context.CancelFunc{}}
}

// Receive takes a message from the page. It does not wait for the call to end.
func (s *Server) Receive(m Message) {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch m.Kind {
	case kindPing:
		s.post(Message{Kind: kindReady})
	case kindCancel:
		if cancel, running := s.running[m.ID]; running {
			cancel()
		}
	default:
		ctx, cancel := context.WithCancel(context.Background())
		s.running[m.ID] = cancel
		go s.serve(&yielding{Context: ctx, yield: s.yield}, m)
	}
}

func (s *Server) serve(ctx context.Context, m Message) {
	reply := Message{ID: m.ID, Kind: kindDone}
	var err error
	if reply.Body, err = s.call(ctx, m); err != nil {
		reply.Kind, reply.Body = kindFailed, []byte(err.Error())
	}
	s.mu.Lock()
	s.running[m.ID]()
	delete(s.running, m.ID)
	s.mu.Unlock()
	s.post(reply)
}

func (s *Server) call(ctx context.Context, m Message) (body []byte, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal error in %s: %v", m.Kind, fault)
		}
	}()
	// The first look at ctx yields, so a call that is already stale ends here.
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return handlers[m.Kind](&Task{Context: ctx, server: s, blob: m.Blob}, m.Body, func(body []byte) {
		s.post(Message{ID: m.ID, Kind: kindPartial, Body: body})
	})
}

// yielding is a context whose Err lets other work run once a slice.
type yielding struct {
	context.Context //nolint:containedctx // it wraps one
	yield           func()

	mu   sync.Mutex
	next time.Time
}

func (y *yielding) Err() error {
	y.mu.Lock()
	due := time.Now().After(y.next)
	y.mu.Unlock()
	if due {
		y.yield()
		y.mu.Lock()
		y.next = time.Now().Add(slice)
		y.mu.Unlock()
	}
	return y.Context.Err()
}

// Instance returns the instance that the call was asked about. Tasks share it and must not change it.
func (t *Task) Instance() (*model.Instance, error) {
	s := t.server
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.instance == nil || !bytes.Equal(s.blob, t.blob) {
		in, err := pack.Decode(t.blob)
		if err != nil {
			return nil, err
		}
		s.blob, s.instance = t.blob, in
	}
	return s.instance, nil
}

// explain lends the instance's explainer, whose caches outlive the task, to one task at a time.
func (t *Task) explain(use func(*model.Instance, *explain.Explainer) error) error {
	in, err := t.Instance()
	if err != nil {
		return err
	}
	s := t.server
	s.explaining.Lock()
	defer s.explaining.Unlock()
	if err := t.Err(); err != nil {
		return err
	}
	if s.explained != in {
		s.explained, s.explainer = in, explain.New(in)
	}
	return use(in, s.explainer)
}

// throttle returns a function that passes its value on at most a few times a second, the first at once.
func throttle[T any](pass func(T)) func(T) {
	const gap = 150 * time.Millisecond
	var last time.Time
	return func(value T) {
		if time.Since(last) >= gap {
			pass(value)
			last = time.Now()
		}
	}
}
