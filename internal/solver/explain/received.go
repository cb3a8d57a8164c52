package explain

import (
	"context"
	"slices"
	"sync"

	"wellspring/internal/problem"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
)

// received returns what each demand gets in a state, at most what it asks. It
// measures only the demands that earlier readings leave in doubt.
func (e *Explainer) received(ctx context.Context, s state) ([]int, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	least, most := make([]int, demandCount(e.in)), make([]int, demandCount(e.in))
	for d := range most {
		most[d] = need(e.in, d)
	}
	now := reading{held: counts(s.held), assumed: counts(s.assumed)}
	if known := e.memory.narrow(now, damaged(s.damage), least, most); known {
		return least, nil
	}
	if doubtful := below(least, most); len(doubtful) > 0 {
		if err := newWorld(e.in, s).measure(ctx, doubtful, most, least); err != nil {
			return nil, err
		}
	}
	if !damaged(s.damage) {
		now.received = slices.Clone(least)
		e.memory.keep(now)
	}
	return least, nil
}

// measure sets received for some demands, none of which can get more than most says.
func (w *world) measure(ctx context.Context, indexes, most, received []int) error {
	demands := make([]network.Demand, 0, len(indexes))
	for _, index := range indexes {
		d := w.demand(index)
		if d.Need = most[index]; w.lostEnd(d) == problem.None {
			demands = append(demands, d)
		}
	}
	survey := flow.NewSurvey(w.flow)
	for _, i := range flow.Order(demands) {
		if err := w.pace.check(ctx, w.flow.Work()); err != nil {
			return err
		}
		received[demands[i].Index] = survey.Rough(demands[i]).Flow
	}
	return nil
}

// reading is what the demands receive in a state without damage.
type reading struct {
	held, assumed map[problem.Item]int
	received      []int
}

// hasAll reports whether all that is there in other is there in r.
func (r reading) hasAll(other reading) bool {
	return includes(r.held, other.held) && includes(r.assumed, other.assumed)
}

func includes(whole, part map[problem.Item]int) bool {
	if len(part) > len(whole) {
		return false
	}
	for item, copies := range part {
		if whole[item] < copies {
			return false
		}
	}
	return true
}

// memory holds the last few readings.
type memory struct {
	lock     sync.Mutex
	readings []reading // the newest last
}

// narrow tightens the bounds on what each demand receives: no less than with a
// part of what is there now, and no more than with all of it and more. Damage
// voids the first. It reports whether this very reading is remembered.
func (m *memory) narrow(now reading, damaged bool, least, most []int) bool {
	m.lock.Lock()
	defer m.lock.Unlock()
	for _, old := range slices.Backward(m.readings) {
		floor, ceiling := !damaged && now.hasAll(old), old.hasAll(now)
		for d, got := range old.received {
			if floor {
				least[d] = max(least[d], got)
			}
			if ceiling {
				most[d] = min(most[d], got)
			}
		}
		if floor && ceiling {
			return true
		}
	}
	return false
}

func (m *memory) keep(r reading) {
	const remembered = 8
	m.lock.Lock()
	defer m.lock.Unlock()
	if len(m.readings) == remembered {
		m.readings = slices.Delete(m.readings, 0, 1)
	}
	m.readings = append(m.readings, r)
}
