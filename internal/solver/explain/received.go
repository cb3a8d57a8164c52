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
// computes a flow only for the demands that the cache leaves in doubt.
func (e *Explainer) received(ctx context.Context, s state) ([]int, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	least, most := make([]int, len(e.required)), make([]int, len(e.required))
	copy(most, e.required)
	now := measurement{held: counts(s.held), assumed: counts(s.assumed)}
	known := e.cache.narrow(now, s.damage.Any(), least, most)
	if known {
		return least, nil
	}
	if doubtful := below(least, most); len(doubtful) > 0 {
		err := e.newScenario(s).measure(ctx, doubtful, most, least)
		if err != nil {
			return nil, err
		}
	}
	if !s.damage.Any() {
		now.received = slices.Clone(least)
		e.cache.keep(now)
	}
	return least, nil
}

// measure sets received for some demands, none of which can get more than most says.
func (sc *scenario) measure(ctx context.Context, indexes, most, received []int) error {
	demands := make([]network.Demand, 0, len(indexes))
	for _, index := range indexes {
		d := sc.demand(index)
		d.Need = most[index]
		if sc.lostEnd(d) == problem.None {
			demands = append(demands, d)
		}
	}
	survey := flow.NewSurvey(sc.flow)
	for _, i := range flow.Order(demands) {
		if err := sc.poll(ctx, sc.flow.Work()); err != nil {
			return err
		}
		received[demands[i].Index] = survey.MeasureLoosely(demands[i]).Flow
	}
	return nil
}

// measurement is what the demands receive in a state without damage.
type measurement struct {
	held, assumed map[problem.Item]int
	received      []int
}

// hasAll reports whether all that is there in other is there in r.
func (r measurement) hasAll(other measurement) bool {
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

// cache holds the last few measurements.
type cache struct {
	lock         sync.Mutex
	measurements []measurement // the newest last
}

// narrow tightens the bounds least and most on what each demand receives. Flow is
// monotone in what is bought, so an earlier measurement is an upper bound if it had
// all that is there now, and a lower bound if it had only a part and nothing is
// damaged. It reports whether one is both, which leaves the answer in least.
func (m *cache) narrow(now measurement, damaged bool, least, most []int) bool {
	m.lock.Lock()
	defer m.lock.Unlock()
	for _, old := range slices.Backward(m.measurements) {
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

func (m *cache) keep(r measurement) {
	const remembered = 8
	m.lock.Lock()
	defer m.lock.Unlock()
	if len(m.measurements) == remembered {
		m.measurements = slices.Delete(m.measurements, 0, 1)
	}
	m.measurements = append(m.measurements, r)
}
