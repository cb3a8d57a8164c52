package job

import (
	"sync"
	"time"
)

// quick is how long a run may take and still report nothing but its end.
const quick = 12 * time.Millisecond

// herald decides when the page hears of a run's progress. A quick run reports nothing, so that the
// page does not flicker. A slower one sends its first answer as soon as it is no longer quick, even
// if the solver has no news then, and the rest a few times a second.
type herald struct {
	send, throttled func(Answer)
	timer           *time.Timer

	mu                 sync.Mutex // guards what follows
	latest             *Answer    // nil if there is nothing to send
	slow, shown, ended bool
}

func newHerald(send func(Answer)) *herald {
	h := &herald{send: send, throttled: throttle(send)}
	h.timer = time.AfterFunc(quick, func() {
		h.mu.Lock()
		defer h.mu.Unlock()
		h.slow = true
		h.flush()
	})
	return h
}

// tell takes the run's latest state.
func (h *herald) tell(a Answer) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.latest = &a
	h.flush()
}

func (h *herald) flush() {
	switch {
	case !h.slow || h.ended || h.latest == nil:
	case h.latest.Answered && !h.shown:
		h.shown = true
		h.send(*h.latest)
	default:
		h.throttled(*h.latest)
	}
}

// end makes sure that nothing more is sent.
func (h *herald) end() {
	h.timer.Stop()
	h.mu.Lock()
	defer h.mu.Unlock()
	h.ended = true
}
