package casework

import (
	"slices"

	"wellspring/core/verify/proof"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/search"
	"wellspring/internal/solver/exact/simplex"
)

// part is a search on some of the variables, which are its columns.
type part struct {
	*prover
	variables []int  // by column, rising
	rows      []*row // as the search numbers them
	program   cover.Program

	log   search.Log
	bound float64 // that the log shows
	point []int   // by column: the cheapest that satisfies the rows; nil if none is below the cutoff
}

// newPart takes rows that name no other variables than the given ones.
func (p *prover) newPart(variables []int, rows []*row) *part {
	part := &part{prover: p, variables: variables, rows: rows}
	for _, j := range variables {
		part.program.Cost, part.program.Upper = append(part.program.Cost, p.costs[j]), append(part.program.Upper, p.System.Variables[j].Upper)
	}
	part.program.Rows = part.byColumn(rows)
	return part
}

// byColumn renumbers the terms of some rows from variables to columns.
func (p *part) byColumn(rows []*row) []cover.Row {
	all := make([]cover.Row, len(rows))
	for i, r := range rows {
		all[i] = r.Row
		if len(p.variables) == len(p.costs) {
			continue
		}
		all[i].Terms = slices.Clone(r.Terms)
		for k, t := range r.Terms {
			column, _ := slices.BinarySearch(p.variables, int(t.Index))
			all[i].Terms[k].Index = int32(column)
		}
	}
	return all
}

// search tries to refute that the part costs less than cutoff. Separate may be nil. Afterwards the
// part's rows and program also hold what the search has added.
func (p *part) search(cutoff float64, separate func(x []float64) []proof.Row) {
	searcher := search.Searcher{Budget: p.Budget}
	for _, j := range p.variables {
		if p.Priority != nil {
			searcher.Priority = append(searcher.Priority, p.Priority[j])
		}
	}
	lazy := &lazyRows{part: p, separate: separate}
	out := searcher.Refute(&p.program, lazy, cutoff, &p.log)
	p.bound, p.point = out.Bound, out.X
	for _, plane := range p.log.Added {
		if plane != nil {
			p.rows, p.program.Rows = append(p.rows, p.rounding(plane)), append(p.program.Rows, plane.Row)
			continue
		}
		p.rows, p.program.Rows = append(p.rows, lazy.found[0]), append(p.program.Rows, p.byColumn(lazy.found[:1])...)
		lazy.found = lazy.found[1:]
	}
}

// rounding states the reason for a cutting plane.
func (p *part) rounding(plane *simplex.Plane) *row {
	reason := &proof.Rounding{Divisor: int64(plane.Divisor)}
	r := &row{reason: proof.Row{Rounding: reason}}
	for _, m := range plane.Sum {
		reason.Sum, r.summands = append(reason.Sum, [2]int64{0, int64(m.Value)}), append(r.summands, p.rows[m.Row])
	}
	for _, column := range plane.Full {
		reason.Full = append(reason.Full, p.variables[column])
	}
	return r
}

// lazyRows gives a part's search the rows that the checker derives.
type lazyRows struct {
	*part
	separate func(x []float64) []proof.Row
	found    []*row
}

func (l *lazyRows) Separate(x []float64) []cover.Row {
	if l.separate == nil {
		return nil
	}
	point := make([]float64, len(l.costs))
	for column, j := range l.variables {
		point[j] = x[column]
	}
	rows := l.prover.rows.violated(l.separate(point), point)
	l.found = append(l.found, rows...)
	return l.byColumn(rows)
}

// Round takes only points that are integral already: the bound is known, so no answer is wanted.
func (l *lazyRows) Round(x []float64) []int {
	point := make([]int, len(x))
	for column, value := range x {
		copies, fraction := cover.Floor(value)
		if fraction > 0 {
			return nil
		}
		point[column] = copies
	}
	if l.Budget.Spent() { // it may not have been separated
		return nil
	}
	return point
}

func (*lazyRows) BoundRose(float64) {}

// leaves counts those of a case.
func leaves(c *search.Case) int {
	switch {
	case c.Then != nil:
		return leaves(c.Then)
	case c.Sides[0] != nil:
		return leaves(c.Sides[0]) + leaves(c.Sides[1])
	}
	return 1
}
