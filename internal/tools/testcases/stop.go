package testcases

import (
	"context"
	"sync/atomic"
)

// StopAfter returns a context whose Err is nil for some number of calls, and then context.Canceled.
func StopAfter(calls int) context.Context {
	c := &countdown{Context: context.Background()}
	c.left.Store(int64(calls))
	return c
}

type countdown struct {
	context.Context //nolint:containedctx // it is a context itself
	left            atomic.Int64
}

func (c *countdown) Err() error {
	if c.left.Add(-1) < 0 {
		return context.Canceled
	}
	return nil
}
