package cover

import (
	"slices"

	"wellspring/internal/solver/work"
)

// LocalSearch looks for feasible points cheaper than a given one until the budget is spent, and
// returns the cheapest that it found.
//
// It is a row-weighting local search (after Gao, Yao, Weise and Li, 2015). It moves among points
// that cost less than the incumbent: it buys a column for a violated row, then gives back the
// columns whose loss is least. A row's penalty grows while it stays violated, which drives the
// search out of local optima. A move takes time linear in the terms of the rows that it changes.
func LocalSearch(p *Program, answer []int, budget *work.Budget) []int {
	w := newLocalSearch(p, answer, budget)
	best, ceiling := slices.Clone(answer), w.cost
	for bought := int32(-1); !budget.Spent(); {
		w.step++
		for w.cost >= ceiling {
			j := w.leastMissed(bought)
			if j < 0 {
				return best
			}
			w.change(j, -1)
		}
		if len(w.short.members) == 0 {
			budget.Work += len(w.x)
			w.cost = p.Objective(w.x)
			if w.cost < ceiling { // summed anew, free of rounding that has piled up
				best, ceiling = append(best[:0], w.x...), w.cost
			}
			continue
		}
		for _, i := range w.short.members {
			w.weigh(i, 0, w.lack[i], 1)
			w.penalty[i]++
		}
		bought = w.mostWanted(w.short.members[w.draw(len(w.short.members))])
		w.change(bought, 1)
	}
	return best
}

type localSearch struct {
	*Program
	columns [][]Term
	budget  *work.Budget

	x           []int
	cost        float64
	held, short sparseSet // the bought columns of positive cost, and the violated rows

	lack, penalty []int // by row
	gain, loss    []int // by column: the penalised violation that one more copy removes, and that one less adds
	changed       []int // by column: the step of its last change
	step          int
	draws         uint64
}

func newLocalSearch(p *Program, start []int, budget *work.Budget) *localSearch {
	n, m := len(p.Cost), len(p.Rows)
	w := &localSearch{
		Program: p, columns: Transpose(p.Rows, n), budget: budget, x: slices.Clone(start), cost: p.Objective(start),
		held: sparseSet{place: make([]int32, n)}, short: sparseSet{place: make([]int32, m)},
		lack: make([]int, m), penalty: make([]int, m), gain: make([]int, n), loss: make([]int, n), changed: make([]int, n),
		draws: uint64(budget.Limit - budget.Work), // so that a longer search takes another course
	}
	for j, copies := range start {
		w.held.set(int32(j), copies > 0 && p.Cost[j] > 0)
	}
	for i, row := range p.Rows {
		w.lack[i], w.penalty[i] = row.Need-row.Activity(start), 1
		w.weigh(int32(i), 0, w.lack[i], 1)
	}
	return w
}

func (w *localSearch) draw(below int) int {
	w.draws++
	return int(Mix(w.draws) >> 32 * uint64(below) >> 32)
}

// weigh updates the gains and losses of row i's columns. It takes off the share of the row's
// present lack, weighted by less, and adds that of the given lack, weighted by more.
func (w *localSearch) weigh(i int32, less, lack, more int) {
	was := w.lack[i]
	w.budget.Work += 2 * len(w.Rows[i].Terms)
	for _, t := range w.Rows[i].Terms {
		weight := int(t.Weight)
		w.gain[t.Index] += more*min(weight, max(lack, 0)) - less*min(weight, max(was, 0))
		w.loss[t.Index] += more*min(weight, max(lack+weight, 0)) - less*min(weight, max(was+weight, 0))
	}
}

// change buys or gives back one copy.
func (w *localSearch) change(j int32, by int) {
	w.x[j] += by
	w.cost += float64(by) * w.Cost[j]
	w.changed[j] = w.step
	w.held.set(j, w.x[j] > 0 && w.Cost[j] > 0)
	for _, t := range w.columns[j] {
		i := t.Index
		lack := w.lack[i] - by*int(t.Weight)
		w.weigh(i, w.penalty[i], lack, w.penalty[i])
		w.lack[i] = lack
		w.short.set(i, lack > 0)
	}
}

// before reports whether column j comes before column k, if a and b are their
// scores and the lower score per cost wins. Ties go to the one unchanged for longer.
func (w *localSearch) before(j, k int32, a, b int) bool {
	left, right := float64(a)*w.Cost[k], float64(b)*w.Cost[j]
	return left < right || left == right && w.changed[j] < w.changed[k]
}

// leastMissed picks, from a sample of the bought columns, the one with the least loss per cost. It
// picks spared only if there is no other, and returns -1 if nothing is bought.
func (w *localSearch) leastMissed(spared int32) int32 {
	const sample = 64
	held, best := w.held.members, int32(-1)
	for k := range min(len(held), sample) {
		if len(held) > sample {
			k = w.draw(len(held))
		}
		if j := held[k]; best < 0 || best == spared || j != spared && w.before(j, best, w.loss[j], w.loss[best]) {
			best = j
		}
	}
	w.budget.Work += 2 * min(len(held), sample)
	return best
}

// mostWanted picks the column of a violated row with the best gain per cost. Columns that have
// just changed are tabu, unless there is no other.
func (w *localSearch) mostWanted(i int32) int32 {
	recent := func(j int32) bool { return w.changed[j] >= w.step-1 }
	best := int32(-1)
	for _, t := range w.Rows[i].Terms {
		switch j := t.Index; {
		case w.x[j] == w.Upper[j]:
		case best < 0, recent(best) && !recent(j), recent(best) == recent(j) && w.before(j, best, -w.gain[j], -w.gain[best]):
			best = j
		}
	}
	return best
}

// sparseSet is a set of small numbers with constant-time insertion, removal and random choice.
type sparseSet struct {
	members []int32
	place   []int32 // by number: its place in members, from 1; 0 if it is none
}

func (r *sparseSet) set(i int32, member bool) {
	switch at := r.place[i]; {
	case member && at == 0:
		r.members = append(r.members, i)
		r.place[i] = int32(len(r.members))
	case !member && at > 0:
		last := r.members[len(r.members)-1]
		r.members[at-1], r.place[last] = last, at
		r.members, r.place[i] = r.members[:len(r.members)-1], 0
	}
}
