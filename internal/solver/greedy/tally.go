package greedy

import (
	"cmp"
	"slices"
)

// amount is a number of paths that belongs to a group.
type amount struct{ group, paths int }

func compareAmounts(a, b amount) int {
	return cmp.Or(cmp.Compare(a.group, b.group), cmp.Compare(a.paths, b.paths))
}

// tally adds up the amounts of any group under any cap, in logarithmic time.
type tally struct {
	sorted []amount
	sums   []int // sums[i] is the total of sorted[:i]
}

func newTally(amounts []amount) tally {
	if len(amounts) == 0 {
		return tally{}
	}
	slices.SortFunc(amounts, compareAmounts)
	sums := make([]int, len(amounts)+1)
	for i, a := range amounts {
		sums[i+1] = sums[i] + a.paths
	}
	return tally{amounts, sums}
}

// capped is the sum of min(paths, limit) over a group.
func (t tally) capped(group, limit int) int {
	if len(t.sorted) == 0 {
		return 0
	}
	find := func(a amount) int {
		i, _ := slices.BinarySearchFunc(t.sorted, a, compareAmounts)
		return i
	}
	begin, below, end := find(amount{group, 0}), find(amount{group, limit}), find(amount{group + 1, 0})
	return t.sums[below] - t.sums[begin] + (end-below)*limit
}
