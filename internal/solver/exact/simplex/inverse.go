package simplex

import (
	"math"
	"math/bits"
	"slices"
)

// inverse is the inverse of the kernel, which says how fast each basic column rises with the
// surplus of each tight row.
//
// It is held as the factors L·D·U of an earlier kernel, plus one product u·vᵀ for each pivot since
// (the Sherman–Morrison formula). One such term serves whether the pivot swaps, adds or removes a
// row and a column. The terms do not depend on each other, so a solve visits only those that its
// right side meets, and a pivot is undone by dropping its term.
type inverse struct {
	rows, columns side
	diagonal      []float64 // by slot: 1 over the entry of D

	x          []float64 // by slot; all 0 between solves
	marks      []uint64  // where x may not be 0, during a hypersparse solve
	shares     vector    // by update
	updateWork int       // spent on the updates since the factorisation
}

// side is what the inverse holds for the rows, or for the columns. Each has a slot: first those of
// the factors, in the order of elimination, and then those that updates have brought in.
type side struct {
	slot  []int32 // by row or column: its slot plus 1, or 0
	index []int32 // by slot: the row or column

	// The strict triangles through which a solve from this side passes, up the slots and then down.
	first, second matrix

	updates matrix    // by update: its vector on this side, by slot
	bySlot  [][]entry // the transpose of updates
	filled  int       // the entries in the last result on this side
}

// reset empties the inverse.
func (inv *inverse) reset() {
	for _, s := range []*side{&inv.rows, &inv.columns} {
		clear(s.slot)
		s.index, s.bySlot = s.index[:0], s.bySlot[:0]
		s.first.reset()
		s.updates.reset()
	}
	inv.diagonal, inv.updateWork = inv.diagonal[:0], 0
}

// seat returns the slot of a row or column, which is a new one if it had none.
func (s *side) seat(index int32) int32 {
	if s.slot[index] == 0 {
		s.index = append(s.index, index)
		s.slot[index] = int32(len(s.index))
		last := len(s.bySlot)
		s.bySlot = extend(s.bySlot[:cap(s.bySlot)], last+1)[:last+1]
		s.bySlot[last] = s.bySlot[last][:0]
	}
	return s.slot[index] - 1
}

// updates counts the pivots since the factorisation.
func (inv *inverse) updates() int { return int(inv.rows.updates.lines()) }

// update adds the product of a vector by column, one by row, and a factor.
func (inv *inverse) update(byColumn, byRow *vector, factor float64) {
	inv.columns.record(byColumn, factor)
	inv.rows.record(byRow, 1)
}

func (s *side) record(v *vector, factor float64) {
	for _, i := range v.indexes {
		slot, value := s.seat(i), factor*v.at[i]
		s.updates.push(slot, value)
		s.bySlot[slot] = append(s.bySlot[slot], entry{s.updates.lines(), value})
	}
	s.updates.endLine()
}

// undo drops all but the given number of updates.
func (inv *inverse) undo(kept int) {
	for _, s := range []*side{&inv.rows, &inv.columns} {
		u := &s.updates
		for _, e := range u.entries[u.starts[kept]:] {
			s.bySlot[e.index] = s.bySlot[e.index][:len(s.bySlot[e.index])-1]
		}
		u.entries, u.starts = u.entries[:u.starts[kept]], u.starts[:kept+1]
	}
}

// solve multiplies the inverse by a vector on one side, sets out to the result on the other, and
// returns the work. If results have been sparse, a bitmap leads it past the zeros.
func (inv *inverse) solve(from, to *side, in, out *vector) (work int) {
	out.clear()
	size, words := len(inv.diagonal), len(to.index)/64+1
	inv.x, inv.marks, inv.shares.at = extend(inv.x, len(to.index)), extend(inv.marks, words), extend(inv.shares.at, inv.updates())
	x, marks, shares := inv.x[:len(to.index)], inv.marks[:words], &inv.shares
	onUpdates := 0
	for _, i := range in.indexes {
		slot, value := from.slot[i]-1, in.at[i]
		if int(slot) < size {
			x[slot] = value
			marks[slot>>6] |= 1 << (slot & 63)
		}
		onUpdates += len(from.bySlot[slot])
		for _, e := range from.bySlot[slot] {
			shares.add(e.index, value*e.value)
		}
	}
	if 8*max(to.filled, len(in.indexes)) < size {
		work = inv.substituteSparsely(from)
	} else {
		work, marks = inv.substitute(from), nil
	}
	for _, k := range shares.indexes {
		if share := shares.at[k]; math.Abs(share) > negligible {
			onUpdates += subtract(x, marks, -share, to.updates.line(k))
		}
	}
	shares.clear()
	inv.collect(to, marks == nil, out)
	inv.updateWork += onUpdates / 2
	return (work+onUpdates)/2 + words + 2*len(out.indexes)
}

// subtract takes a multiple of a line off x, marks the places if there are marks, and returns the work.
//
//go:noinline
func subtract(x []float64, marks []uint64, factor float64, line []entry) int {
	if marks == nil {
		for _, e := range line {
			x[e.index] -= factor * e.value
		}
		return len(line)
	}
	for _, e := range line {
		x[e.index] -= factor * e.value
		marks[e.index>>6] |= 1 << (e.index & 63)
	}
	return 2 * len(line)
}

// substitute takes x through the factors, and returns the work.
func (inv *inverse) substitute(from *side) int {
	x, work := inv.x, 4*len(inv.diagonal)
	for k, scale := range inv.diagonal {
		if value := x[k]; math.Abs(value) > negligible*negligible {
			work += subtract(x, nil, value, from.first.line(int32(k)))
			x[k] = value * scale
		}
	}
	for k := int32(len(inv.diagonal)) - 1; k >= 0; k-- {
		if value := x[k]; math.Abs(value) > negligible/1000 {
			work += subtract(x, nil, value, from.second.line(k))
		}
	}
	return work
}

// substituteSparsely is substitute for the marked slots only.
func (inv *inverse) substituteSparsely(from *side) int {
	x, marks := inv.x, inv.marks[:(len(inv.diagonal)+63)/64]
	work := len(marks)
	for w := range marks {
		for rest := marks[w]; rest != 0; {
			bit := bits.TrailingZeros64(rest)
			if k := int32(64*w + bit); x[k] != 0 {
				work += 6 + subtract(x, marks, x[k], from.first.line(k))
				x[k] *= inv.diagonal[k]
			}
			rest = marks[w] &^ (2<<bit - 1)
		}
	}
	for w, rest := range slices.Backward(marks) {
		for rest != 0 {
			bit := bits.Len64(rest) - 1
			if k := int32(64*w + bit); math.Abs(x[k]) > negligible/1000 {
				work += 6 + subtract(x, marks, x[k], from.second.line(k))
			}
			rest = marks[w] & (1<<bit - 1)
		}
	}
	return work
}

// collect moves x into out: all of it, or the marked slots.
func (inv *inverse) collect(to *side, all bool, out *vector) {
	for w := range (len(to.index) + 63) / 64 {
		rest := inv.marks[w]
		if all {
			rest = math.MaxUint64 >> max(0, 64*w+64-len(to.index))
		}
		for inv.marks[w] = 0; rest != 0; rest &= rest - 1 {
			k := 64*w + bits.TrailingZeros64(rest)
			if value := inv.x[k]; math.Abs(value) > negligible {
				out.at[to.index[k]] = value
				out.indexes = append(out.indexes, to.index[k])
			}
			inv.x[k] = 0
		}
	}
	to.filled = len(out.indexes)
}
