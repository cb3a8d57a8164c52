package prove

import (
	"slices"

	"wellspring/core/model"
	"wellspring/core/verify/proof"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/cuts"
	"wellspring/internal/solver/exact/partition"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/prove/casework"
	"wellspring/internal/solver/work"
)

// plainRows finds the cuts and partitions of a proof in which edges have no directions of their own.
type plainRows struct {
	in       *model.Instance
	net      *network.Network // not gathered
	system   *proof.System
	variable []int     // by item
	costs    []float64 // by item
	budget   *work.Budget

	oracle     *cuts.Oracle
	separator  *cuts.Separator
	partitions *partition.Separator
	payers     *payers // nil unless nodes are paid for
}

func newPlainRows(net *network.Network, system *proof.System, budget *work.Budget) *plainRows {
	r := &plainRows{in: net.Instance, net: net, system: system, budget: budget, oracle: cuts.New(net.Gathered(), budget), payers: newPayers(net)}
	r.separator = cuts.NewSeparator(r.oracle)
	r.oracle.KeepReasons()
	r.separator.KeepReasons()
	if net.Centre == problem.None {
		r.partitions = partition.New(net, budget)
	}
	for _, item := range net.Items {
		r.variable, r.costs = append(r.variable, variableOf(r.in, item.Item)), append(r.costs, item.Cost)
	}
	return r
}

// variableOf is the place of an item among the variables of a system without roots.
func variableOf(in *model.Instance, item problem.Item) int {
	n, u, v := len(in.Nodes), item.From, item.To
	switch {
	case item.Node != problem.None:
		return item.Node
	case !in.AnyEdge:
		return item.Candidate
	case !in.Directed:
		u, v = min(u, v), max(u, v)
		return u*(2*n-u-1)/2 + v - u - 1
	case u < v:
		return u*(n-1) + v - 1
	default:
		return u*(n-1) + v
	}
}

// task asks for a bound on what is bought.
func (r *plainRows) task(held []problem.Buy, bound float64) casework.Task {
	answer := r.answer(held)
	t := casework.Task{System: r.system, Rows: r.firstRows(answer), Separate: r.separate, Readable: len(r.in.Nodes) <= readable, Bound: bound, Budget: r.budget}
	if r.in.Problem == model.SourceLocation || r.net.Centre != problem.None { // each item matters only near one node
		t.Answer = answer
	}
	return t
}

// answer returns what is held as a point.
func (r *plainRows) answer(held []problem.Buy) []int {
	x := make([]int, len(r.system.Variables))
	for _, b := range problem.Merge(held) {
		switch {
		case r.payers != nil:
			x[b.From], x[b.To] = 1, 1
		case b.Node != problem.None || b.From != b.To:
			x[variableOf(r.in, b.Item)] += b.Count
		}
	}
	if r.payers == nil {
		for _, b := range r.net.Given {
			x[variableOf(r.in, b.Item)]--
		}
	}
	for j, v := range r.system.Variables {
		x[j] = max(0, min(x[j], v.Upper))
	}
	return x
}

// byItem returns what a point buys of each item.
func byItem[T int | float64](r *plainRows, x []T) []T {
	bought := make([]T, len(r.variable))
	for item, j := range r.variable {
		bought[item] = x[j]
	}
	return bought
}

// separate returns the cuts that a point violates or, if there are none, the partitions.
func (r *plainRows) separate(x []float64) []proof.Row {
	bought := byItem(r, x)
	if found := r.separator.Separate(bought); len(found) > 0 {
		return r.cuts(found, r.separator.Reason, x)
	}
	return r.partitionRows(bought)
}

// cuts states the reasons for some rows, each once. Under node costs they suit the point x, which
// may be nil.
func (r *plainRows) cuts(found []cover.Row, reason func(cover.Row) cuts.Reason, x []float64) []proof.Row {
	rows, seen := make([]proof.Row, 0, len(found)), make(map[uint64]bool, len(found))
	for _, row := range found {
		key := row.Hash()
		if seen[key] || row.Need == 0 {
			continue
		}
		seen[key] = true
		from, to, side := reason(row).Entered(r.in)
		cut := r.cut(from, to, side)
		if r.payers != nil {
			cut.Cut.Payers = ids(r.in, r.payers.choose(side, row, x))
		}
		rows = append(rows, cut)
	}
	return rows
}

// cut states a cut with no payers. Edges between nodes cross an undirected cut alike from both
// sides, so there it takes the side with fewer nodes.
func (r *plainRows) cut(from, to int, side problem.Biset) proof.Row {
	n := len(r.in.Nodes)
	if r.partitions != nil && !r.in.Directed && 2*len(side.Inner)+len(side.Boundary) > n && !r.narrow(side.Inner) {
		from, to, side = to, from, cuts.OtherSide(side, n)
	}
	return proof.Row{Cut: &proof.Cut{From: id(r.in, from), To: id(r.in, to), Inside: ids(r.in, side.Inner), Boundary: ids(r.in, side.Boundary)}}
}

// narrow reports whether the capacity of one of some nodes may bind.
func (r *plainRows) narrow(nodes []int) bool {
	return slices.ContainsFunc(nodes, func(v int) bool { return r.in.Capacity(v) < r.net.K })
}

// partitionRows returns the partitions that a purchase violates. Each leaves its largest group unnamed.
func (r *plainRows) partitionRows(bought []float64) []proof.Row {
	var rows []proof.Row
	for _, reason := range r.partitions.Reasons(bought) {
		p := &proof.Partition{Removed: ids(r.in, reason.Removed), Chosen: reason.Chosen, Reversed: reason.Reversed}
		slices.SortStableFunc(reason.Groups, func(a, b []int) int { return len(b) - len(a) })
		for _, group := range reason.Groups[1:] {
			p.Groups = append(p.Groups, ids(r.in, group))
		}
		rows = append(rows, proof.Row{Partition: p})
	}
	return rows
}
