package cover

import (
	"cmp"
	"slices"
)

// signature has a bit for each term, so that most lists that are no subset of another show it at once.
func signature(terms []Term) uint64 {
	var bits uint64
	for _, t := range terms {
		bits |= 1 << (t.Index & 63)
	}
	return bits
}

// dropRows drops each row that another implies: one whose every column gives no
// larger a share of its need. It reports whether it dropped any.
func (r *reducer) dropRows() bool {
	before, signatures := r.Implied, r.signatures
	for i, row := range r.rows {
		signatures[i] = signature(row.Terms)
	}
	for i, row := range r.rows {
		if len(row.Terms) == 0 || r.meter.Spent() {
			continue
		}
		rarest := r.columns[row.Terms[0].Index]
		for _, t := range row.Terms {
			r.weights[t.Index] = t.Weight
			if len(r.columns[t.Index]) < len(rarest) {
				rarest = r.columns[t.Index]
			}
		}
		r.meter.Work += 2*len(row.Terms) + len(rarest)
		for _, t := range rarest {
			if other := int(t.Index); other != i && signatures[i]&^signatures[other] == 0 && r.implies(row, r.rows[other]) {
				r.rows[other] = Row{}
				r.Implied++
			}
		}
		r.unload(row.Terms)
	}
	return r.Implied > before
}

// implies compares a row, whose weights are loaded, with another.
func (r *reducer) implies(row, other Row) bool {
	missing := len(row.Terms)
	if len(other.Terms) < missing {
		return false
	}
	r.meter.Work += len(other.Terms)
	for _, t := range other.Terms {
		if w := int(r.weights[t.Index]); w > 0 {
			if w*other.Need > int(t.Weight)*row.Need {
				return false
			}
			if missing--; missing == 0 {
				return true
			}
		}
	}
	return false
}

func (r *reducer) unload(terms []Term) {
	for _, t := range terms {
		r.weights[t.Index] = 0
	}
}

// dropColumns drops each column whose betters together meet all its rows. A
// better costs no more and weighs no less in any row, so a copy of the column
// can be swapped for a better's, or else is spare. It reports whether it dropped any.
func (r *reducer) dropColumns() bool {
	before, signatures := r.Beaten, r.signatures
	order := r.byMerit()
	// kept lists, by row, the columns so far that were not dropped.
	kept, block := make([][]int32, len(r.rows)), make([]int32, countTerms(r.rows))
	for i, row := range r.rows {
		kept[i], block = block[:0], block[len(row.Terms):]
	}
	var lacks []int
	for _, j := range order {
		if r.meter.Spent() {
			break
		}
		column := r.columns[j]
		signatures[j], lacks = signature(column), lacks[:0]
		rivals := kept[column[0].Index]
		for _, t := range column {
			lacks = append(lacks, r.rows[t.Index].Need)
			if len(kept[t.Index]) < len(rivals) {
				rivals = kept[t.Index]
			}
		}
		r.meter.Work += 20 + 3*len(column) + len(rivals)
		if slices.ContainsFunc(rivals, func(k int32) bool {
			return signatures[j]&^signatures[k] == 0 && r.outweighs(k, column) && r.meets(k, column, lacks)
		}) {
			r.left[j] = 0
			r.Beaten++
			continue
		}
		for _, t := range column {
			kept[t.Index] = append(kept[t.Index], j)
		}
	}
	return r.Beaten > before
}

// byMerit lists the columns in use so that each comes after its betters, and
// lowers their open copies to the most that any row can use.
func (r *reducer) byMerit() []int32 {
	type entry struct {
		cost           float64
		weight, column int32
	}
	var entries []entry
	for j, column := range r.columns {
		e, useful := entry{cost: r.cost[j], column: int32(j)}, min(len(column), 1)
		for _, t := range column {
			e.weight += t.Weight
			if r.left[j] > useful {
				useful = max(useful, Copies(r.rows[t.Index].Need, int(t.Weight)))
			}
		}
		if r.left[j] = min(r.left[j], useful); len(column) > 0 {
			entries = append(entries, e)
		}
	}
	slices.SortFunc(entries, func(a, b entry) int {
		if a.cost != b.cost {
			return cmp.Compare(a.cost, b.cost)
		}
		return int(cmp.Or(b.weight-a.weight, a.column-b.column))
	})
	order := make([]int32, len(entries))
	for i, e := range entries {
		order[i] = e.column
	}
	return order
}

// outweighs reports whether column k weighs at least as much as another in each row.
func (r *reducer) outweighs(k int32, column []Term) bool {
	r.meter.Work += len(r.columns[k])
	for _, t := range r.columns[k] {
		switch {
		case t.Index < column[0].Index:
		case t.Index > column[0].Index || t.Weight < column[0].Weight:
			return false
		case len(column) == 1:
			return true
		default:
			column = column[1:]
		}
	}
	return false
}

// meets takes all that column k supplies off the lacks of the rows of a column
// that it outweighs, and reports whether none is left.
func (r *reducer) meets(k int32, column []Term, lacks []int) bool {
	at, met := 0, true
	for _, t := range r.columns[k] {
		if at < len(column) && t.Index == column[at].Index {
			lacks[at] -= int(t.Weight) * r.left[k]
			met = met && lacks[at] <= 0
			at++
		}
	}
	return met
}
