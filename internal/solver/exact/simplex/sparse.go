package simplex

import (
	"math"
	"slices"

	"wellspring/internal/solver/exact/cover"
)

// negligible is the size below which a computed number counts as a cancelled one.
const negligible = 1e-11

// extend lengthens a list to the given size, with zeros.
func extend[T any](list []T, size int) []T { return append(list, make([]T, max(0, size-len(list)))...) }

// zeros returns a list of zeros, in the memory of an old one if that has room.
func zeros[T any](old []T, size int) []T { return extend(old[:0], size) }

// emptied returns empty lists, in the memory of old ones.
func emptied[T any](lists [][]T, count int) [][]T {
	lists = extend(lists[:cap(lists)], count)[:count]
	for k := range lists {
		lists[k] = lists[k][:0]
	}
	return lists
}

// vector is a sparse vector that can also be read by index.
type vector struct {
	at      []float64
	indexes []int32 // all where at is not 0
}

func (v *vector) add(i int32, amount float64) {
	const trace = 1e-100 // keeps an entry that cancels from being listed twice
	if v.at[i] == 0 {
		v.indexes = append(v.indexes, i)
	}
	v.at[i] = v.at[i] + amount + trace
}

func (v *vector) clear() {
	if at := v.at; 8*len(v.indexes) > len(at) {
		clear(at)
	} else {
		for _, i := range v.indexes {
			at[i] = 0
		}
	}
	v.indexes = v.indexes[:0]
}

// keep removes the entries that have cancelled, and those whose flag is not the wanted one.
func (v *vector) keep(flags []bool, wanted bool) {
	kept := v.indexes[:0]
	for _, i := range v.indexes {
		if flags[i] == wanted && math.Abs(v.at[i]) > negligible {
			kept = append(kept, i)
		} else {
			v.at[i] = 0
		}
	}
	v.indexes = kept
}

// combine sets v to the sum of some lines of a matrix, each times its entry of x, and returns the
// work. Where the sum is likely to be dense, its entries are listed only at the end.
func (v *vector) combine(lines [][]cover.Term, x *vector) (work int) {
	v.clear()
	for _, k := range x.indexes {
		work += 1 + len(lines[k])
	}
	if 2*work < len(v.at) {
		for _, k := range x.indexes {
			for _, t := range lines[k] {
				v.add(t.Index, x.at[k]*float64(t.Weight))
			}
		}
		return 2 * work
	}
	at := v.at
	for _, k := range x.indexes {
		scatter(at, x.at[k], lines[k])
	}
	v.list(work)
	return (work + len(at)) / 2
}

// list lists the entries after the given number of additions to at. After many, it lists all.
func (v *vector) list(additions int) {
	indexes, count := slices.Grow(v.indexes, len(v.at))[:len(v.at)], 0
	if additions > 3*len(v.at) {
		for i := range indexes {
			indexes[i] = int32(i)
		}
		v.indexes = indexes
		return
	}
	for i, value := range v.at {
		indexes[count] = int32(i)
		if math.Float64bits(value) != 0 {
			count++
		}
	}
	v.indexes = indexes[:count]
}

// combineBoth is combine for two vectors at once. It reads each line once.
func combineBoth(v, w *vector, lines [][]cover.Term, x, y *vector) (work int) {
	for _, k := range x.indexes {
		work += 1 + len(lines[k])
	}
	if work < len(v.at) {
		return v.combine(lines, x) + w.combine(lines, y)
	}
	v.clear()
	w.clear()
	for _, k := range x.indexes {
		scatterBoth(v.at, w.at, x.at[k], y.at[k], lines[k])
	}
	v.list(work)
	for _, k := range y.indexes {
		if x.at[k] == 0 {
			scatter(w.at, y.at[k], lines[k])
			work += len(lines[k])
		}
	}
	w.list(work)
	return 3*work/4 + len(v.at)/2
}

// scatter adds a multiple of some terms to a dense vector. Inlined, its loop would lose its registers.
//
//go:noinline
func scatter(at []float64, factor float64, terms []cover.Term) {
	for _, t := range terms {
		at[t.Index] += factor * float64(t.Weight)
	}
}

// scatterBoth is scatter for two vectors.
//
//go:noinline
func scatterBoth(a, b []float64, forA, forB float64, terms []cover.Term) {
	b = b[:len(a)]
	for _, t := range terms {
		weight := float64(t.Weight)
		a[t.Index] += forA * weight
		b[t.Index] += forB * weight
	}
}

// entry is a nonzero of a matrix.
type entry struct {
	index int32
	value float64
}

// matrix is a sparse matrix that is written line by line. A line is a row or a column.
type matrix struct {
	entries []entry
	starts  []int32 // by line, and the end of the last
}

func (m *matrix) reset()                      { m.entries, m.starts = m.entries[:0], append(m.starts[:0], 0) }
func (m *matrix) push(index int32, v float64) { m.entries = append(m.entries, entry{index, v}) }
func (m *matrix) endLine()                    { m.starts = append(m.starts, int32(len(m.entries))) }
func (m *matrix) line(k int32) []entry        { return m.entries[m.starts[k]:m.starts[k+1]] }
func (m *matrix) lines() int32                { return int32(len(m.starts) - 1) }

// transpose sets m to the transpose of a square matrix.
func (m *matrix) transpose(of *matrix) {
	m.starts, m.entries = zeros(m.starts, len(of.starts)+1), zeros(m.entries, len(of.entries))
	for _, e := range of.entries {
		m.starts[e.index+2]++
	}
	for k := 2; k < len(m.starts); k++ {
		m.starts[k] += m.starts[k-1]
	}
	for k := range of.lines() {
		for _, e := range of.line(k) {
			m.entries[m.starts[e.index+1]] = entry{k, e.value}
			m.starts[e.index+1]++
		}
	}
	m.starts = m.starts[:len(of.starts)]
}
