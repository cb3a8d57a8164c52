package simplex

import (
	"math"
	"slices"
)

// negligible is the size below which a computed number counts as a cancelled one.
const negligible = 1e-11

// vector is a sparse vector that can also be read by index.
type vector struct {
	at      []float64
	has     []bool
	indexes []int32 // where has is set
}

func (v *vector) add(i int32, amount float64) {
	if !v.has[i] {
		v.has[i] = true
		v.indexes = append(v.indexes, i)
	}
	v.at[i] += amount
}

func (v *vector) clear() {
	for _, i := range v.indexes {
		v.at[i], v.has[i] = 0, false
	}
	v.indexes = v.indexes[:0]
}

// tidy removes the entries that have cancelled.
func (v *vector) tidy() {
	kept := v.indexes[:0]
	for _, i := range v.indexes {
		if math.Abs(v.at[i]) > negligible {
			kept = append(kept, i)
		} else {
			v.at[i], v.has[i] = 0, false
		}
	}
	v.indexes = kept
}

// entry says how fast a basic column rises with the surplus of a tight row.
type entry struct {
	row   int32
	value float64
}

func dot(entries []entry, byRow []float64) float64 {
	sum := 0.0
	for _, e := range entries {
		sum += e.value * byRow[e.row]
	}
	return sum
}

// inverse is the inverse of the kernel.
type inverse struct {
	rows    [][]entry // by column; empty unless it is basic
	holders [][]int32 // by row: the columns with an entry for it, and some that had one
	entries int
	listed  int // the length of all holders together
}

func (inv *inverse) clear() {
	clear(inv.rows)
	clear(inv.holders)
	inv.entries, inv.listed = 0, 0
}

// set adds an entry that column j lacks.
func (inv *inverse) set(j, row int32, value float64) {
	inv.rows[j] = append(inv.rows[j], entry{row, value})
	inv.holders[row] = append(inv.holders[row], j)
	inv.entries++
	inv.listed++
}

// subtract takes a multiple of rho off the entries of column j.
func (inv *inverse) subtract(j int32, factor float64, rho *vector) {
	old, at, pending := inv.rows[j], rho.at, rho.has // has is borrowed, and restored below
	kept := 0
	for _, e := range old {
		pending[e.row] = false
		e.value -= factor * at[e.row]
		old[kept] = e
		if math.Abs(e.value) > negligible {
			kept++
		}
	}
	inv.rows[j] = old[:kept]
	inv.entries -= len(old) - kept
	for _, i := range rho.indexes {
		if pending[i] {
			inv.set(j, i, -factor*at[i])
		}
		pending[i] = true
	}
}

// empty removes the entries of a column that has left the basis.
func (inv *inverse) empty(j int32) {
	inv.entries -= len(inv.rows[j])
	inv.rows[j] = inv.rows[j][:0]
}

// expel removes what rounding has left of the entries for a row that is no longer tight.
func (inv *inverse) expel(row int32) {
	for _, j := range inv.holders[row] {
		before := len(inv.rows[j])
		inv.rows[j] = slices.DeleteFunc(inv.rows[j], func(e entry) bool { return e.row == row })
		inv.entries -= before - len(inv.rows[j])
	}
	inv.listed -= len(inv.holders[row])
	inv.holders[row] = inv.holders[row][:0]
}

// cluttered reports whether it pays to relist.
func (inv *inverse) cluttered() bool {
	return inv.listed > 2*inv.entries+len(inv.rows)+len(inv.holders)
}

// relist rids the holders of the columns that no longer belong.
func (inv *inverse) relist() {
	for i := range inv.holders {
		inv.holders[i] = inv.holders[i][:0]
	}
	for j, entries := range inv.rows {
		for _, e := range entries {
			inv.holders[e.row] = append(inv.holders[e.row], int32(j))
		}
	}
	inv.listed = inv.entries
}

// renumber gives each tight row its new place among count rows.
func (inv *inverse) renumber(place []int32, count int) {
	for _, entries := range inv.rows {
		for k := range entries {
			entries[k].row = place[entries[k].row]
		}
	}
	inv.holders = slices.Delete(inv.holders, count, len(inv.holders))
	inv.relist()
}
