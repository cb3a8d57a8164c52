package cover

import "slices"

// Part is a program that shares no row and no column with the other parts of a whole.
type Part struct {
	Program
	Columns []int // by column: its index in the whole, rising
}

// Sets is a partition of the numbers from 0 into sets that can be joined.
type Sets []int32

// NewSets puts each of n numbers into a set of its own.
func NewSets(n int) Sets {
	s := make(Sets, n)
	for i := range s {
		s[i] = int32(i)
	}
	return s
}

// Find returns the least member of i's set.
func (s Sets) Find(i int32) int32 {
	for s[i] != i {
		s[i] = s[s[i]]
		i = s[i]
	}
	return i
}

// Join unites two numbers' sets, and reports whether they were apart.
func (s Sets) Join(a, b int32) bool {
	a, b = s.Find(a), s.Find(b)
	s[max(a, b)] = min(a, b)
	return a != b
}

// split hands the rows out to Parts.
func (r *reducer) split() {
	sets, used := NewSets(len(r.cost)), make([]bool, len(r.cost))
	for _, row := range r.rows {
		r.meter.Work += 3 * len(row.Terms)
		for _, t := range row.Terms {
			sets.Join(row.Terms[0].Index, t.Index)
			used[t.Index] = true
		}
	}
	partOf, place := make([]int32, len(r.cost)), make([]int32, len(r.cost))
	for j := range r.cost {
		if !used[j] {
			continue
		}
		if first := sets.Find(int32(j)); int(first) == j {
			partOf[j] = int32(len(r.Parts))
			r.Parts = append(r.Parts, Part{})
		} else {
			partOf[j] = partOf[first]
		}
		part := &r.Parts[partOf[j]]
		place[j] = int32(len(part.Columns))
		part.Columns, part.Cost, part.Most = append(part.Columns, j), append(part.Cost, r.cost[j]), append(part.Most, r.left[j])
	}
	for _, row := range r.rows {
		part := &r.Parts[partOf[row.Terms[0].Index]]
		for k, t := range row.Terms {
			row.Terms[k].Index = place[t.Index]
		}
		part.Rows = append(part.Rows, row)
	}
	slices.SortFunc(r.Parts, func(a, b Part) int {
		if len(a.Columns) != len(b.Columns) {
			return len(a.Columns) - len(b.Columns)
		}
		return a.Columns[0] - b.Columns[0]
	})
}
