package simplex

import (
	"math"
	"slices"

	"wellspring/internal/solver/work"
)

// factoriser finds the sparse LU factors of a kernel by Gaussian elimination. Singletons go first,
// in linear time. In the nucleus that is left, each step takes a column with the fewest entries,
// and of its rows with a large enough entry the shortest (Markowitz's rule, on one column).
//
// It numbers the kernel's rows and columns from 0, and keeps its memory from one use to the next.
type factoriser struct {
	rows, columns half
	inverse       *inverse
	budget        *work.Budget

	// The nucleus.
	lines   [][]entry // by row
	holders [][]int32 // by column: the rows with an entry in it, and some that had one
	buckets [][]int32 // by count: the columns that have it, and some that had it
	least   int32     // no bucket before this one has a column
	below   []entry   // the pivot's column
	across  []float64 // the pivot's row, by column; all 0 between steps
	seen    []int32   // by column: the last visit to a row with an entry in it
	visits  int32
}

// half is the kernel by rows, or by columns.
type half struct {
	matrix
	names []int32 // by line: its number in the LP
	count []int32 // by line: its entries that are not eliminated
	slot  []int32 // by line: the step at which it was eliminated, or none
	queue []int32 // singletons
}

// factorise sets the inverse to that of the kernel, which the caller has written into columns and
// the names. It reports false if the kernel is singular, or if it is large and the budget runs out.
func (f *factoriser) factorise() bool {
	inv := f.inverse
	inv.reset()
	f.rows.transpose(&f.columns.matrix)
	f.rows.prepare()
	f.columns.prepare()
	f.peel(&f.columns, &f.rows, &inv.columns, &inv.rows)
	f.peel(&f.rows, &f.columns, &inv.rows, &inv.columns)
	f.budget.Work += 4*len(f.rows.entries) + 20*len(f.rows.names)
	regular := len(inv.diagonal) == len(f.rows.names) || f.eliminateNucleus()
	if !regular {
		return false
	}
	f.rows.renumber(&inv.rows.first)
	f.columns.renumber(&inv.columns.first)
	inv.rows.second.transpose(&inv.columns.first)
	inv.columns.second.transpose(&inv.rows.first)
	f.budget.Work += 2 * (len(inv.rows.first.entries) + len(inv.columns.first.entries))
	return true
}

func (h *half) prepare() {
	h.count, h.slot, h.queue = h.count[:0], h.slot[:0], h.queue[:0]
	for k := range h.lines() {
		h.count, h.slot = append(h.count, int32(len(h.line(k)))), append(h.slot, none)
		if h.count[k] == 1 {
			h.queue = append(h.queue, k)
		}
	}
}

// renumber turns the indexes of a triangle into slots.
func (h *half) renumber(triangle *matrix) {
	for k, e := range triangle.entries {
		triangle.entries[k].index = h.slot[e.index]
	}
}

// retire ends a step for its pivot's row, or column.
func (h *half) retire(line int32, s *side) {
	h.slot[line] = s.seat(h.names[line])
	s.first.endLine()
}

// peel eliminates the singletons of one half, and those that this leaves.
func (f *factoriser) peel(own, other *half, ownSide, otherSide *side) {
	for next := 0; next < len(own.queue); next++ {
		single := own.queue[next]
		at := slices.IndexFunc(own.line(single), func(e entry) bool { return other.slot[e.index] == none })
		if at < 0 {
			continue
		}
		pivot := own.line(single)[at]
		for _, e := range other.line(pivot.index) {
			if e.index == single || own.slot[e.index] != none {
				continue
			}
			ownSide.first.push(e.index, e.value/pivot.value)
			own.count[e.index]--
			if own.count[e.index] == 1 {
				own.queue = append(own.queue, e.index)
			}
		}
		own.retire(single, ownSide)
		other.retire(pivot.index, otherSide)
		f.inverse.diagonal = append(f.inverse.diagonal, 1/pivot.value)
	}
}

func (f *factoriser) eliminateNucleus() bool {
	const brief, maxEntries = 1 << 20, 1 << 23
	f.loadNucleus()
	inv, start := f.inverse, f.budget.Work
	for len(inv.diagonal) < len(f.lines) {
		column := f.sparsestColumn()
		pivot := f.takeColumn(column)
		if pivot.index == none || len(inv.rows.first.entries)+len(inv.columns.first.entries) > maxEntries ||
			f.budget.Work > start+brief && f.budget.Spent() {
			return false
		}
		f.eliminate(pivot)
		f.rows.retire(pivot.index, &inv.rows)
		f.columns.retire(column, &inv.columns)
		inv.diagonal = append(inv.diagonal, 1/pivot.value)
	}
	return true
}

func (f *factoriser) loadNucleus() {
	size := len(f.rows.names)
	f.lines, f.holders, f.buckets = emptied(f.lines, size), emptied(f.holders, size), emptied(f.buckets, size+1)
	f.across, f.seen, f.visits, f.least = zeros(f.across, size), zeros(f.seen, size), 0, 0
	for j := range int32(size) {
		if f.columns.slot[j] != none {
			continue
		}
		for _, e := range f.columns.line(j) {
			if f.rows.slot[e.index] == none {
				f.lines[e.index], f.holders[j] = append(f.lines[e.index], entry{j, e.value}), append(f.holders[j], e.index)
			}
		}
		f.columns.count[j] = int32(len(f.holders[j]))
		f.file(j)
	}
}

// file puts a column into the bucket of its count.
func (f *factoriser) file(column int32) {
	count := f.columns.count[column]
	f.buckets[count], f.least = append(f.buckets[count], column), min(f.least, count)
}

func (f *factoriser) sparsestColumn() int32 {
	for {
		bucket := f.buckets[f.least]
		if len(bucket) == 0 {
			f.least++
			continue
		}
		column := bucket[len(bucket)-1]
		f.buckets[f.least] = bucket[:len(bucket)-1]
		if f.columns.slot[column] == none && f.columns.count[column] == f.least {
			return column
		}
	}
}

// takeColumn moves a column's entries out of their rows into below, and returns the one to pivot on.
func (f *factoriser) takeColumn(column int32) entry {
	const threshold, tiny = 0.1, 1e-9
	f.below = f.below[:0]
	largest := tiny
	for _, i := range f.holders[column] {
		line := f.lines[i]
		for k, e := range line {
			if e.index == column {
				f.below, largest = append(f.below, entry{i, e.value}), max(largest, math.Abs(e.value))
				line[k] = line[len(line)-1]
				f.lines[i] = line[:len(line)-1]
				break
			}
		}
	}
	pivot := entry{index: none}
	for _, e := range f.below {
		if math.Abs(e.value) >= threshold*largest && (pivot.index == none || len(f.lines[e.index]) < len(f.lines[pivot.index])) {
			pivot = e
		}
	}
	return pivot
}

// eliminate takes multiples of the pivot's row off the other rows of its column.
func (f *factoriser) eliminate(pivot entry) {
	row := f.lines[pivot.index]
	f.lines[pivot.index] = row[:0]
	for _, e := range row {
		f.across[e.index] = e.value
		f.inverse.columns.first.push(e.index, e.value/pivot.value)
	}
	for _, e := range f.below {
		if e.index != pivot.index {
			f.inverse.rows.first.push(e.index, e.value/pivot.value)
			f.subtractRow(e.index, e.value/pivot.value, row)
		}
	}
	for _, e := range row {
		f.across[e.index] = 0
		f.columns.count[e.index]--
		f.file(e.index)
	}
}

// subtractRow takes a multiple of the pivot's row, which is also in across, off row i.
func (f *factoriser) subtractRow(i int32, factor float64, row []entry) {
	f.visits++
	line, across, seen, visit, kept := f.lines[i], f.across, f.seen, f.visits, 0
	f.budget.Work += 4 + len(line) + len(row)
	for _, e := range line {
		seen[e.index] = visit
		e.value -= factor * across[e.index]
		if math.Abs(e.value) < negligible/100 && across[e.index] != 0 {
			f.columns.count[e.index]--
			continue
		}
		line[kept] = e
		kept++
	}
	line = line[:kept]
	for _, e := range row {
		if seen[e.index] != visit {
			line, f.holders[e.index] = append(line, entry{e.index, -factor * e.value}), append(f.holders[e.index], i)
			f.columns.count[e.index]++
		}
	}
	f.lines[i] = line
}
