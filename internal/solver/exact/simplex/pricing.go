package simplex

// suspects lists variables, among them all that are out of bounds.
type suspects struct {
	list   []int32
	listed []bool // by variable
	cursor int    // where in list the next search starts
}

// excess is how far a variable lies above its upper bound or, if negative, below its lower one.
func (lp *LP) excess(v int32) float64 {
	switch x := lp.value[v]; {
	case x < lp.lower[v]-feasibilityTolerance:
		return x - lp.lower[v]
	case x > lp.upper[v]+feasibilityTolerance:
		return x - lp.upper[v]
	}
	return 0
}

func (lp *LP) suspect(v int32) {
	if s := &lp.suspects; !s.listed[v] && lp.excess(v) != 0 {
		s.listed[v], s.list = true, append(s.list, v)
	}
}

// suspectAll makes the list anew.
func (lp *LP) suspectAll() {
	clear(lp.suspects.listed)
	lp.suspects.list = lp.suspects.list[:0]
	for v, basic := range lp.basic {
		if basic {
			lp.suspect(int32(v))
		}
	}
}

// chooseLeaving is dual steepest-edge pricing: it returns the variable whose excess is largest for
// the length of its row of the basis inverse. Of very many it looks only at the next few.
func (lp *LP) chooseLeaving() int32 {
	const sample = 256
	s, best, score := &lp.suspects, int32(none), 0.0
	for seen := 0; seen < min(sample, len(s.list)); {
		if s.cursor >= len(s.list) {
			s.cursor = 0
		}
		lp.budget.Work += 2
		v := s.list[s.cursor]
		excess := lp.excess(v)
		if excess == 0 {
			last := len(s.list) - 1
			s.list[s.cursor], s.listed[v] = s.list[last], false
			s.list = s.list[:last]
			continue
		}
		if lp.weight[v] == 0 {
			lp.findRho(v)
		}
		if excess*excess > score*lp.weight[v] || best == none {
			best, score = v, excess*excess/lp.weight[v]
		}
		s.cursor++
		seen++
	}
	return best
}

// updateWeights brings the weights up to date with a pivot whose direction and tau are set.
func (lp *LP) updateWeights(entering, leaving int32, rate float64) {
	const leastForColumn, leastForRow = 1e-12, 0.99
	pivotal := lp.weight[leaving]
	d, tau := &lp.direction, &lp.tau
	reweigh(lp.weight, &d.columns, tau.columns.at, 1/rate, pivotal, leastForColumn)
	reweigh(lp.weight[len(lp.cost):], &d.rows, tau.rows.at, 1/rate, pivotal, leastForRow)
	lp.budget.Work += len(d.columns.indexes) + len(d.rows.indexes)/2
	lp.weight[entering] = pivotal / (rate * rate)
}

// reweigh updates the known weights of the variables that move in a direction.
func reweigh(weights []float64, direction *vector, tau []float64, scale, pivotal, least float64) {
	for _, k := range direction.indexes {
		if weights[k] == 0 {
			continue
		}
		factor := direction.at[k] * scale
		weight := weights[k] + factor*(factor*pivotal-2*tau[k])
		if !(weight >= least) {
			weight = 0 // rounding has spoilt it
		}
		weights[k] = weight
	}
}
