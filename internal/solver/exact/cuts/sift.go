package cuts

import (
	"sync"
	"sync/atomic"

	"wellspring/internal/solver/exact/cover"
)

// Sift starts goroutines that look for the demands which are met with nothing
// bought, from the last rank to the first, so that Mend can pass over them. Such
// a demand never calls for a purchase or yields a row, so how far they get changes
// the time taken and nothing else. The returned function ends them.
func (o *Oracle) Sift(goroutines int) (end func()) {
	const batch, worthOne, most = 64, 2000, 8 // each needs memory for a flow of its own
	var (
		all   sync.WaitGroup
		ended atomic.Bool
		next  atomic.Int32
	)
	next.Store(int32(len(o.demands)))
	for range min(goroutines, len(o.demands)/worthOne, most) {
		all.Go(func() {
			p := newProber(o.layout, cover.NewMeter(ended.Load))
			for !ended.Load() {
				from := next.Add(-batch)
				if from < o.mended.Load() {
					return
				}
				for rank := from; rank < from+batch && !p.meter.Spent(); rank++ {
					p.turnTo(rank)
					o.free[rank].Store(p.raise(int32(p.demands[rank].Need)))
				}
			}
		})
	}
	return func() {
		ended.Store(true)
		all.Wait()
	}
}
