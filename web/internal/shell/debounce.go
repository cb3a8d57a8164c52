package shell

import "time"

// Debounce waits for a pause in a series of events, with one timer for them all.
type Debounce struct {
	waiting bool
	last    time.Time
}

// Trigger notes an event, and calls then once none has come for the length of rest.
func (d *Debounce) Trigger(host Host, rest time.Duration, then func()) {
	d.last = host.Now()
	if d.waiting {
		return
	}
	d.waiting = true
	var check func()
	check = func() {
		if left := rest - host.Now().Sub(d.last); left > 0 {
			host.After(left, check)
			return
		}
		d.waiting = false
		then()
	}
	host.After(rest, check)
}
