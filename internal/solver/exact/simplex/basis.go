package simplex

import "slices"

// Basis is the rows and the basis that an LP once had, from which it can go on again.
type Basis struct {
	rows    []*row
	basic   []int32
	weights []float32 // of the basic variables
}

// Save returns the present basis, which takes 16 bytes for each row.
func (lp *LP) Save() *Basis {
	m := len(lp.rows)
	b := &Basis{lp.rows[:m:m], make([]int32, 0, m), make([]float32, 0, m)}
	for v, basic := range lp.basic {
		if basic {
			b.basic, b.weights = append(b.basic, int32(v)), append(b.weights, float32(lp.weight[v]))
		}
	}
	lp.budget.Work += len(lp.basic)
	return b
}

// Load goes back to a saved basis. The rows that have come since go into the pool.
func (lp *LP) Load(b *Basis) {
	if !slices.Equal(lp.rows, b.rows) {
		lp.setRows(b.rows)
	}
	clear(lp.basic)
	clear(lp.reduced)
	for k, v := range b.basic {
		lp.basic[v], lp.weight[v] = true, float64(b.weights[k])
	}
	clear(lp.value[len(lp.cost):])
	lp.stale = true
}

// Probe is a trial of other bounds on a column, for strong branching. It takes at most the given
// pivots from an optimal basis, calls look with how they ended, and then undoes them. Objective, Bound
// and their multipliers are all that look may use.
func (lp *LP) Probe(column, lower, upper int, ceiling float64, pivots int, look func(Status)) {
	if lp.stale || lp.worn() {
		lp.refresh()
	}
	if lp.stale {
		look(Unfinished)
		return
	}
	lp.settle()
	lp.saved.setState(&lp.state)
	oldLower, oldUpper, updates, updateWork := lp.lower[column], lp.upper[column], lp.inverse.updates(), lp.inverse.updateWork
	lp.Restrict(column, lower, upper)
	look(lp.iterate(ceiling, pivots, false))
	lp.lower[column], lp.upper[column], lp.stale = oldLower, oldUpper, false
	lp.moved.clear()
	lp.inverse.undo(updates)
	lp.inverse.updateWork = (updateWork + lp.inverse.updateWork) / 2
	lp.setState(&lp.saved)
	lp.suspectAll()
	lp.budget.Work += 2 * len(lp.value)
}

func (s *state) setState(from *state) {
	s.value, s.reduced = append(s.value[:0], from.value...), append(s.reduced[:0], from.reduced...)
	s.weight, s.basic = append(s.weight[:0], from.weight...), append(s.basic[:0], from.basic...)
	s.objective = from.objective
}
