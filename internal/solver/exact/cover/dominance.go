package cover

import (
	"cmp"
	"slices"
)

// signature is a 64-bit Bloom filter of the indexes of some terms. If one signature has a bit that
// another lacks, its terms are no subset of the other's.
func signature(terms []Term) uint64 {
	var bits uint64
	for _, t := range terms {
		bits |= 1 << (t.Index & 63)
	}
	return bits
}

// dropImpliedRows drops each row B that another row A implies: every column of A supplies at least
// as large a share of B's need as of A's. It reports whether it dropped any.
func (r *presolver) dropImpliedRows() bool {
	before, signatures := r.Implied, r.signatures
	for i, row := range r.rows {
		signatures[i] = signature(row.Terms)
	}
	for i, row := range r.rows {
		if len(row.Terms) == 0 || r.budget.Spent() {
			continue
		}
		rarest := r.columns[row.Terms[0].Index]
		for _, t := range row.Terms {
			r.weights[t.Index] = t.Weight
			if len(r.columns[t.Index]) < len(rarest) {
				rarest = r.columns[t.Index]
			}
		}
		r.budget.Work += 2*len(row.Terms) + len(rarest)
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

// implies reports whether a row, whose weights are in r.weights, implies another.
func (r *presolver) implies(row, other Row) bool {
	missing := len(row.Terms)
	if len(other.Terms) < missing {
		return false
	}
	r.budget.Work += len(other.Terms)
	for _, t := range other.Terms {
		if w := int(r.weights[t.Index]); w > 0 {
			if w*other.Need > int(t.Weight)*row.Need {
				return false
			}
			missing--
			if missing == 0 {
				return true
			}
		}
	}
	return false
}

func (r *presolver) unload(terms []Term) {
	for _, t := range terms {
		r.weights[t.Index] = 0
	}
}

// dropDominatedColumns drops each column whose rows can all be met by the columns that dominate
// it. Column k dominates j if it costs no more and weighs no less in any row. A copy of j can then
// be swapped for a copy of such a k, or else all of them are bought and j is not needed. It
// reports whether it dropped any.
func (r *presolver) dropDominatedColumns() bool {
	before, signatures := r.Dominated, r.signatures
	order := r.byMerit()
	// kept lists, by row, the columns so far that were not dropped.
	kept, block := make([][]int32, len(r.rows)), make([]int32, countTerms(r.rows))
	for i, row := range r.rows {
		kept[i], block = block[:0], block[len(row.Terms):]
	}
	var lacks []int
	for _, j := range order {
		if r.budget.Spent() {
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
		r.budget.Work += 20 + 3*len(column) + len(rivals)
		if slices.ContainsFunc(rivals, func(k int32) bool {
			return signatures[j]&^signatures[k] == 0 && r.outweighs(k, column) && r.meets(k, column, lacks)
		}) {
			r.left[j] = 0
			r.Dominated++
			continue
		}
		for _, t := range column {
			kept[t.Index] = append(kept[t.Index], j)
		}
	}
	return r.Dominated > before
}

// byMerit lists the columns in use so that each comes after those that dominate it. It also lowers
// their upper bounds to the most copies that any row can use.
func (r *presolver) byMerit() []int32 {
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
				useful = max(useful, CeilDiv(r.rows[t.Index].Need, int(t.Weight)))
			}
		}
		r.left[j] = min(r.left[j], useful)
		if len(column) > 0 {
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
func (r *presolver) outweighs(k int32, column []Term) bool {
	r.budget.Work += len(r.columns[k])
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

// meets subtracts what all copies of column k supply from lacks, the unmet needs of the rows of a
// column that k dominates. It reports whether all these needs are then met.
func (r *presolver) meets(k int32, column []Term, lacks []int) bool {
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
