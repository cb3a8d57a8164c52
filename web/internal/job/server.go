package job

import (
	"bytes"
	"context"
	"fmt"
	"sync"
	"time"

	"wellspring/core/model"
	"wellspring/internal/codec/pack"
	"wellspring/internal/solver/explain"
)

// timeSlice is how long a task runs before it lets messages in.
const timeSlice = 8 * time.Millisecond

// Server runs calls, each in a goroutine of its own.
type Server struct {
	post  func(Message)
	yield func()

	mu      sync.Mutex // guards what follows, and is never held across a yield
	running map[int]context.CancelFunc
	latest  subject
	kept    solved // the newest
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
	body, err := s.call(ctx, m)
	reply.Body = body
	if err != nil {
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
	err = ctx.Err()
	if err != nil {
		return nil, err
	}
	return handlers[m.Kind](&Task{Context: ctx, server: s, blob: m.Blob}, m.Body, func(body []byte) {
		s.post(Message{ID: m.ID, Kind: kindPartial, Body: body})
	})
}

// yielding is a context whose Err lets other work run once in each time slice.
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
		y.next = time.Now().Add(timeSlice)
		y.mu.Unlock()
	}
	return y.Context.Err()
}

// subject is an instance that calls ask about, with the explainer whose caches they share.
type subject struct {
	packed    []byte
	instance  *model.Instance // tasks share it, and must not change it
	explainer func() *explain.Explainer
}

// unpack returns the subject in a blob. Calls in a row are mostly about the same one, so the latest is kept.
func (s *Server) unpack(blob []byte) (subject, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.latest.instance == nil || !bytes.Equal(s.latest.packed, blob) {
		in, err := pack.Decode(blob)
		if err != nil {
			return subject{}, err
		}
		s.latest = subject{packed: blob, instance: in, explainer: sync.OnceValue(func() *explain.Explainer { return explain.New(in) })}
	}
	return s.latest, nil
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
