package casework

import (
	"slices"

	"wellspring/internal/solver/unionfind"
)

// inParts is row generation on integer points. It uses as few rows as it can, so that they fall
// into small independent parts, and searches each part by itself: in one tree their cases would
// multiply. The parts' cheapest points together violate further rows, which join the next round.
// It gives up once a single part is most of the task.
func (p *prover) inParts() (best []*part) {
	const grace = 3 // rounds
	used := p.critical()
	var parts []*part
	for round := 0; ; round++ {
		parts = p.regroup(parts, used)
		largest := 0
		for _, part := range parts {
			largest = max(largest, len(part.program.Rows))
		}
		if round >= grace && 2*largest > len(used) {
			return best
		}
		x := p.searchParts(parts)
		if shown(parts) > shown(best) {
			best = parts
		}
		if shown(best) >= p.goal || p.Budget.Spent() {
			return best
		}
		violated := slices.DeleteFunc(p.rows.all(), func(r *row) bool { return !r.violatedBy(x) })
		if len(violated) == 0 {
			violated = p.rows.violated(p.Separate(x), x)
		}
		if len(violated) == 0 {
			return best
		}
		used = append(used, violated...)
	}
}

// critical returns, for each variable of the answer, the shortest row that cannot do without it.
func (p *prover) critical() []*row {
	shortest := make([]*row, len(p.costs))
	for _, r := range p.rows.rows {
		spare := r.Activity(p.Answer) - r.Need
		for _, t := range r.Terms {
			if known := shortest[t.Index]; p.Answer[t.Index] > 0 && int(t.Weight) > spare && (known == nil || len(r.Terms) < len(known.Terms)) {
				shortest[t.Index] = r
			}
		}
	}
	seen := map[*row]bool{nil: true}
	return slices.DeleteFunc(shortest, func(r *row) bool {
		repeated := seen[r]
		seen[r] = true
		return repeated
	})
}

// regroup returns the connected components of the rows. Those that have not grown are the old parts.
func (p *prover) regroup(old []*part, rows []*row) []*part {
	sets, named := unionfind.New(len(p.costs)), make([]bool, len(p.costs))
	for _, r := range rows {
		for _, t := range r.Terms {
			sets.Union(r.Terms[0].Index, t.Index)
			named[t.Index] = true
		}
	}
	variables, own := make([][]int, len(p.costs)), make([][]*row, len(p.costs))
	for j := range named {
		if named[j] {
			first := sets.Find(int32(j))
			variables[first] = append(variables[first], j)
		}
	}
	for _, r := range rows {
		first := sets.Find(r.Terms[0].Index)
		own[first] = append(own[first], r)
	}
	var parts []*part
	for _, part := range old {
		if first := sets.Find(int32(part.variables[0])); len(own[first]) == len(part.rows)-len(part.log.Added) {
			parts, own[first] = append(parts, part), nil
		}
	}
	for first := range own {
		if own[first] != nil {
			parts = append(parts, p.newPart(variables[first], own[first]))
		}
	}
	return parts
}

// searchParts searches the new parts, and returns the point that all of them make. It buys
// everything else that is free.
func (p *prover) searchParts(parts []*part) []float64 {
	x := make([]float64, len(p.costs))
	for j, v := range p.System.Variables {
		if p.costs[j] == 0 {
			x[j] = float64(v.Upper)
		}
	}
	for _, part := range parts {
		if part.point == nil {
			answer := make([]int, len(part.variables))
			for column, j := range part.variables {
				answer[column] = p.Answer[j]
			}
			part.search(part.program.Objective(answer), nil)
			if part.point == nil {
				part.point = answer
			}
		}
		for column, j := range part.variables {
			x[j] = max(x[j], float64(part.point[column]))
		}
	}
	return x
}
