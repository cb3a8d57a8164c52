package cover

import (
	"cmp"
	"slices"

	"wellspring/internal/solver/algo"
)

// Rounder is a rounding heuristic: it turns fractional points into feasible points of one program.
type Rounder struct {
	program *Program
	columns [][]Term
	dearest []int // the columns, dearest first
	lack    []int // by row
	bids    algo.Bids
}

// NewRounder prepares to round points of p.
func NewRounder(p *Program) *Rounder {
	r := &Rounder{
		program: p, columns: Transpose(p.Rows, len(p.Cost)),
		dearest: make([]int, len(p.Cost)), lack: make([]int, len(p.Rows)),
	}
	for j := range r.dearest {
		r.dearest[j] = j
	}
	slices.SortFunc(r.dearest, func(a, b int) int { return cmp.Or(cmp.Compare(p.Cost[b], p.Cost[a]), b-a) })
	return r
}

// Floor splits a value into whole copies and a fraction, forgiving the noise of a linear program.
func Floor(value float64) (copies int, fraction float64) {
	const noise = 1e-6
	copies = int(value + noise)
	fraction = value - float64(copies)
	if fraction < noise {
		return copies, 0
	}
	return copies, fraction
}

// Round returns a minimal feasible point near a fractional one, the guide. It starts from the
// guide rounded down, completes that with Chvátal's greedy for set cover, in which each column is
// cheaper by the guide's fraction of it, and ends with reverse deletion. With a lazy heap this
// takes about O(terms + n log n) time for n columns.
func (r *Rounder) Round(guide []float64) []int {
	p := r.program
	x := make([]int, len(p.Cost))
	for i, row := range p.Rows {
		r.lack[i] = row.Need
	}
	for j, value := range guide {
		copies, _ := Floor(value)
		r.add(x, j, min(max(copies, 0), p.Upper[j]))
	}
	r.bids = r.bids[:0]
	for j, value := range guide {
		if gain, _ := r.gain(j); gain > 0 && x[j] < p.Upper[j] {
			_, fraction := Floor(value)
			r.bids = append(r.bids, algo.Bid{Item: j, Gain: gain, Cost: p.Cost[j] * (1 - fraction)})
		}
	}
	for r.bids.Init(); len(r.bids) > 0; {
		j := r.bids[0].Item
		switch gain, copies := r.gain(j); {
		case gain == 0 || x[j] == p.Upper[j]:
			r.bids.Pop()
		case gain < r.bids[0].Gain:
			r.bids.Lower(gain)
		default:
			r.add(x, j, min(copies, p.Upper[j]-x[j]))
		}
	}
	r.prune(x)
	return x
}

// gain is what one more copy of a column supplies, and for how many copies that holds.
func (r *Rounder) gain(j int) (gain, copies int) {
	copies = r.program.Upper[j]
	for _, t := range r.columns[j] {
		if lack := r.lack[t.Index]; lack > 0 {
			gain += min(lack, int(t.Weight))
			if copies > 1 {
				copies = min(copies, max(1, lack/int(t.Weight)))
			}
		}
	}
	return gain, copies
}

func (r *Rounder) add(x []int, j, copies int) {
	if copies == 0 {
		return
	}
	x[j] += copies
	for _, t := range r.columns[j] {
		r.lack[t.Index] -= copies * int(t.Weight)
	}
}

func (r *Rounder) prune(x []int) {
	for _, j := range r.dearest {
		spare := x[j]
		for _, t := range r.columns[j] {
			if spare <= 0 {
				break
			}
			spare = min(spare, -r.lack[t.Index]/int(t.Weight))
		}
		r.add(x, j, -max(spare, 0))
	}
}
