// Package unionfind keeps a partition of the numbers from 0 into disjoint sets.
package unionfind

// Sets is a disjoint-set forest with path halving, in which the least member of
// a set is its root. An operation takes O(log n) amortised time.
type Sets []int32

// New puts each of n numbers into a set of its own.
func New(n int) Sets {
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

// Union unites two numbers' sets, and reports whether they were apart.
func (s Sets) Union(a, b int32) bool {
	a, b = s.Find(a), s.Find(b)
	s[max(a, b)] = min(a, b)
	return a != b
}
