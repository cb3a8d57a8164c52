package cover

import "slices"

// Walk looks for answers cheaper than a given one until the meter is spent, and
// returns the cheapest that it met.
//
// It wanders among purchases that cost less than the best answer: it buys for
// some short row, and gives back what is missed least. A row counts for more the
// longer it stays short, which drives the walk out of any corner.
func Walk(p *Program, answer []int, meter *Meter) []int {
	w := newWalk(p, answer, meter)
	best, ceiling := slices.Clone(answer), w.cost
	for bought := int32(-1); !meter.Spent(); {
		w.step++
		for w.cost >= ceiling {
			j := w.leastMissed(bought)
			if j < 0 {
				return best
			}
			w.change(j, -1)
		}
		if len(w.short.members) == 0 {
			meter.Work += len(w.x)
			if w.cost = p.Price(w.x); w.cost < ceiling { // summed anew, free of rounding that has piled up
				best, ceiling = append(best[:0], w.x...), w.cost
			}
			continue
		}
		for _, i := range w.short.members {
			w.weigh(i, 0, w.lack[i], 1)
			w.urgency[i]++
		}
		bought = w.mostWanted(w.short.members[w.draw(len(w.short.members))])
		w.change(bought, 1)
	}
	return best
}

type walk struct {
	*Program
	columns [][]Term
	meter   *Meter

	x           []int
	cost        float64
	held, short roster // the columns that can be given back for some money, and the rows that lack

	lack, urgency []int // by row
	gain, loss    []int // by column: the urgent lack that one more copy mends, and that one less causes
	changed       []int // by column: the step of its last change
	step          int
	draws         uint64
}

func newWalk(p *Program, start []int, meter *Meter) *walk {
	n, m := len(p.Cost), len(p.Rows)
	w := &walk{
		Program: p, columns: Transpose(p.Rows, n), meter: meter, x: slices.Clone(start), cost: p.Price(start),
		held: roster{place: make([]int32, n)}, short: roster{place: make([]int32, m)},
		lack: make([]int, m), urgency: make([]int, m), gain: make([]int, n), loss: make([]int, n), changed: make([]int, n),
		draws: uint64(meter.Limit - meter.Work), // so that a longer walk goes another way
	}
	for j, copies := range start {
		w.held.set(int32(j), copies > 0 && p.Cost[j] > 0)
	}
	for i, row := range p.Rows {
		w.lack[i], w.urgency[i] = row.Need-row.Supply(start), 1
		w.weigh(int32(i), 0, w.lack[i], 1)
	}
	return w
}

func (w *walk) draw(below int) int {
	w.draws++
	return int(Mix(w.draws) >> 32 * uint64(below) >> 32)
}

// weigh updates the gains and losses of a row's columns: its present lack counts
// less by one amount, and the given lack more by another.
func (w *walk) weigh(i int32, less, lack, more int) {
	was := w.lack[i]
	w.meter.Work += 2 * len(w.Rows[i].Terms)
	for _, t := range w.Rows[i].Terms {
		weight := int(t.Weight)
		w.gain[t.Index] += more*min(weight, max(lack, 0)) - less*min(weight, max(was, 0))
		w.loss[t.Index] += more*min(weight, max(lack+weight, 0)) - less*min(weight, max(was+weight, 0))
	}
}

// change buys or gives back one copy.
func (w *walk) change(j int32, by int) {
	w.x[j] += by
	w.cost += float64(by) * w.Cost[j]
	w.changed[j] = w.step
	w.held.set(j, w.x[j] > 0 && w.Cost[j] > 0)
	for _, t := range w.columns[j] {
		i := t.Index
		lack := w.lack[i] - by*int(t.Weight)
		w.weigh(i, w.urgency[i], lack, w.urgency[i])
		w.lack[i] = lack
		w.short.set(i, lack > 0)
	}
}

// before reports whether column j comes before column k, if a and b are their
// scores and the lower score per cost wins. Ties go to the one unchanged for longer.
func (w *walk) before(j, k int32, a, b int) bool {
	left, right := float64(a)*w.Cost[k], float64(b)*w.Cost[j]
	return left < right || left == right && w.changed[j] < w.changed[k]
}

// leastMissed picks a column to give back from a sample, sparing one if it can; -1 if none is held.
func (w *walk) leastMissed(spared int32) int32 {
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
	w.meter.Work += 2 * min(len(held), sample)
	return best
}

// mostWanted picks a column to buy for a short row, if it can not one that was just given back.
func (w *walk) mostWanted(i int32) int32 {
	recent := func(j int32) bool { return w.changed[j] >= w.step-1 }
	best := int32(-1)
	for _, t := range w.Rows[i].Terms {
		switch j := t.Index; {
		case w.x[j] == w.Most[j]:
		case best < 0, recent(best) && !recent(j), recent(best) == recent(j) && w.before(j, best, -w.gain[j], -w.gain[best]):
			best = j
		}
	}
	return best
}

// roster is a set of small numbers that can be drawn from.
type roster struct {
	members []int32
	place   []int32 // by number: its place in members, from 1; 0 if it is none
}

func (r *roster) set(i int32, member bool) {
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
