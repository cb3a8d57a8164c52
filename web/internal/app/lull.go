package app

import "time"

// lull waits for a pause in a series of events, with one timer for them all.
type lull struct {
	waiting bool
	last    time.Time
}

// await notes an event, and has then called once none has come for a while.
func (l *lull) await(host Host, rest time.Duration, then func()) {
	l.last = host.Now()
	if l.waiting {
		return
	}
	l.waiting = true
	var check func()
	check = func() {
		if left := rest - host.Now().Sub(l.last); left > 0 {
			host.After(left, check)
			return
		}
		l.waiting = false
		then()
	}
	host.After(rest, check)
}
