package cuts

import (
	"sync"
	"sync/atomic"

	"wellspring/internal/solver/work"
)

// Screen starts goroutines that look for the demands which are met with nothing bought, from the
// last rank to the first, so that Repair can skip them. Such a demand never causes a purchase or
// yields a row, so their progress changes the running time and nothing else. The returned function
// stops them.
func (o *Oracle) Screen(goroutines int) (end func()) {
	const batch, worthOne, most = 64, 2000, 8 // each needs memory for a flow of its own
	var (
		all   sync.WaitGroup
		ended atomic.Bool
		next  atomic.Int32
	)
	next.Store(int32(len(o.demands)))
	for range min(goroutines, len(o.demands)/worthOne, most) {
		all.Go(func() {
			p := newMaxFlow(o.renumbered, work.NewBudget(ended.Load))
			for !ended.Load() {
				from := next.Add(-batch)
				if from < o.repaired.Load() {
					return
				}
				for rank := from; rank < from+batch && !p.budget.Spent(); rank++ {
					p.turnTo(rank)
					o.screened[rank].Store(p.augment(int32(p.demands[rank].Need)))
				}
			}
		})
	}
	return func() {
		ended.Store(true)
		all.Wait()
	}
}
