package cover

import (
	"slices"

	"wellspring/internal/solver/unionfind"
)

// Component is a program that shares no row and no column with the rest of a larger one.
type Component struct {
	Program
	Columns []int // by column: its index in the whole, rising
}

// split finds the connected components of the remaining rows, by union-find on their columns.
func (r *presolver) split() {
	sets, used := unionfind.New(len(r.cost)), make([]bool, len(r.cost))
	for _, row := range r.rows {
		r.budget.Work += 3 * len(row.Terms)
		for _, t := range row.Terms {
			sets.Union(row.Terms[0].Index, t.Index)
			used[t.Index] = true
		}
	}
	partOf, place := make([]int32, len(r.cost)), make([]int32, len(r.cost))
	for j := range r.cost {
		if !used[j] {
			continue
		}
		if first := sets.Find(int32(j)); int(first) == j {
			partOf[j] = int32(len(r.Components))
			r.Components = append(r.Components, Component{})
		} else {
			partOf[j] = partOf[first]
		}
		part := &r.Components[partOf[j]]
		place[j] = int32(len(part.Columns))
		part.Columns, part.Cost, part.Upper = append(part.Columns, j), append(part.Cost, r.cost[j]), append(part.Upper, r.left[j])
	}
	for _, row := range r.rows {
		part := &r.Components[partOf[row.Terms[0].Index]]
		for k, t := range row.Terms {
			row.Terms[k].Index = place[t.Index]
		}
		part.Rows = append(part.Rows, row)
	}
	slices.SortFunc(r.Components, func(a, b Component) int {
		if len(a.Columns) != len(b.Columns) {
			return len(a.Columns) - len(b.Columns)
		}
		return a.Columns[0] - b.Columns[0]
	})
}
