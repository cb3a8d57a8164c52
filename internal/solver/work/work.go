// Package work counts the work that an algorithm does, and says when it must stop.
package work

import "math"

// Budget counts work, in steps of a few nanoseconds each, and says when to stop. A limit on work
// gives the same result on every machine, which a limit on time does not. A Budget is for one
// goroutine.
type Budget struct {
	Work  int
	Limit int // the Work at which the present task ends

	interrupt   func() bool
	nextLook    int
	interrupted bool
}

// NewBudget returns a Budget without a limit, which asks interrupt whether to stop
// well within every millisecond of work.
func NewBudget(interrupt func() bool) *Budget {
	return &Budget{Limit: math.MaxInt, interrupt: interrupt}
}

// Spent reports whether the limit is reached or an interrupt has come.
func (m *Budget) Spent() bool {
	const stride = 50_000
	if m.Work >= m.nextLook && !m.interrupted {
		m.nextLook, m.interrupted = m.Work+stride, m.interrupt()
	}
	return m.interrupted || m.Work >= m.Limit
}

// Within runs a task that may do at most the given work.
func (m *Budget) Within(work int, task func()) {
	limit := m.Limit
	m.Limit = m.Work + min(work, limit-m.Work)
	task()
	m.Limit = limit
}
