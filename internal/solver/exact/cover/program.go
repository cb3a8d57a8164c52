// Package cover holds covering integer programs, and what can be done to them without branching:
// presolve, splitting into independent components, rounding and local search.
//
// A program asks for the cheapest integer x with 0 ≤ x ≤ Upper that satisfies rows Σ weight·x ≥
// need. No weight or cost is negative, so buying more never hurts. Only the lazy
// constraints of a search, and the program that they are added to, may have signed rows, whose
// weights and needs have any sign. Nothing in this package but Row and Transpose is for those.
package cover

import "slices"

// Term is a nonzero coefficient. In a row its Index is a column, and in a column it is a row.
type Term struct{ Index, Weight int32 }

// Row asks that its terms add up to Need. No column stands in it twice.
type Row struct {
	Terms []Term
	Need  int
}

// Program is a covering integer program.
type Program struct {
	Cost  []float64 // by column
	Upper []int     // by column
	Rows  []Row
}

// Activity is the left side of the row at x.
func (r Row) Activity(x []int) int {
	sum := 0
	for _, t := range r.Terms {
		sum += int(t.Weight) * x[t.Index]
	}
	return sum
}

// Violation is how far a fractional x falls short of the row. It is negative where the row has
// slack.
func (r Row) Violation(x []float64) float64 {
	lack := float64(r.Need)
	for _, t := range r.Terms {
		lack -= float64(t.Weight) * x[t.Index]
	}
	return lack
}

// Covering reports whether no weight is negative.
func (r Row) Covering() bool {
	return !slices.ContainsFunc(r.Terms, func(t Term) bool { return t.Weight < 0 })
}

// Hash is a hash of the row that does not depend on the order of its terms.
func (r Row) Hash() uint64 {
	key := Mix(uint64(r.Need))
	for _, t := range r.Terms {
		key += Mix(uint64(t.Weight)<<32 | uint64(t.Index))
	}
	return key
}

// Mix is a multiplicative hash. It takes the place of random numbers, so that every run is the
// same.
func Mix(x uint64) uint64 {
	const golden = 0x9e3779b97f4a7c15 // 2⁶⁴ over the golden ratio
	x = (x + 1) * golden
	x = (x ^ x>>32) * golden
	return x ^ x>>29
}

// CeilDiv is need / weight rounded up: how many copies of that weight it takes to reach the need.
func CeilDiv(need, weight int) int { return (need + weight - 1) / weight }

// Objective is the cost of x.
func (p *Program) Objective(x []int) float64 {
	total := 0.0
	for j, copies := range x {
		total += float64(copies) * p.Cost[j]
	}
	return total
}

// Size counts the program's columns and terms.
func (p *Program) Size() int { return len(p.Cost) + countTerms(p.Rows) }

// Equal reports whether two programs are the same, term by term.
func (p *Program) Equal(q *Program) bool {
	return slices.Equal(p.Cost, q.Cost) && slices.Equal(p.Upper, q.Upper) &&
		slices.EqualFunc(p.Rows, q.Rows, func(a, b Row) bool { return a.Need == b.Need && slices.Equal(a.Terms, b.Terms) })
}

// Transpose lists each column's terms, by rising row.
func Transpose(rows []Row, columns int) [][]Term {
	return newTransposer(rows, columns).transpose(rows)
}

// transposer holds the memory for transposing rows, so that presolve can do so repeatedly without
// allocating.
type transposer struct {
	counts []int32
	block  []Term
	lists  [][]Term
}

func newTransposer(rows []Row, columns int) transposer {
	return transposer{make([]int32, columns), make([]Term, countTerms(rows)), make([][]Term, columns)}
}

// transpose overwrites what it returned the last time.
func (tr transposer) transpose(rows []Row) [][]Term {
	clear(tr.counts)
	for _, r := range rows {
		for _, t := range r.Terms {
			tr.counts[t.Index]++
		}
	}
	block := tr.block
	for j, count := range tr.counts {
		tr.lists[j], block = block[:0:count], block[count:]
	}
	for i, r := range rows {
		for _, t := range r.Terms {
			tr.lists[t.Index] = append(tr.lists[t.Index], Term{int32(i), t.Weight})
		}
	}
	return tr.lists
}

func countTerms(rows []Row) int {
	count := 0
	for _, r := range rows {
		count += len(r.Terms)
	}
	return count
}
