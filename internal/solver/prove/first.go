package prove

import (
	"slices"

	"wellspring/core/model"
	"wellspring/core/verify/proof"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/cuts"
	"wellspring/internal/solver/exact/steiner"
	"wellspring/internal/solver/network"
)

// firstRows returns the rows that a search starts from: the cuts around single nodes, those that
// the repair heuristic comes across, and those that show why a good answer has nothing to spare.
func (r *plainRows) firstRows(answer []int) []proof.Row {
	found := r.oracle.SingletonCuts()
	if r.in.AnyEdge && r.partitions != nil {
		return slices.Concat(r.partitionRows(make([]float64, len(r.costs))), r.cuts(found, r.oracle.Reason, nil), r.hubRows(answer))
	}
	found = append(found, survey(r.oracle, r.costs, byItem(r, answer))...)
	rows := r.cuts(found, r.oracle.Reason, nil)
	if r.payers != nil && r.net.Centre != problem.None {
		rows = append(rows, r.centreRow()...)
	}
	if r.in.Directed && r.payers == nil {
		rows = append(rows, r.arborescenceRows()...)
	}
	return rows
}

// survey returns the sparse cuts that an oracle meets as it repairs the empty purchase, and as it
// prunes that and a good answer.
func survey(o *cuts.Oracle, costs []float64, answer network.Purchase) []cover.Row {
	for _, start := range []network.Purchase{make(network.Purchase, len(answer)), answer} {
		o.Hold(start)
		repaired := o.Repair(costs)
		if repaired {
			o.Prune(costs)
		}
	}
	return o.DrainPool()
}

// centreRow returns a cut which shows that the centre of a star must be paid for, if any is short.
func (r *plainRows) centreRow() []proof.Row {
	r.oracle.Hold(r.net.Nothing())
	found := r.oracle.Separate(0).Rows
	if len(found) == 0 {
		return nil
	}
	from, to, side := r.oracle.Reason(found[0]).Entered(r.in)
	row := r.cut(from, to, side)
	if slices.Contains(side.Inner, r.net.Centre) {
		row.Cut.Payers = []string{id(r.in, r.net.Centre)}
	}
	return []proof.Row{row}
}

// arborescenceRows returns the cuts of a dual ascent, if a directed instance is a Steiner problem.
func (r *plainRows) arborescenceRows() []proof.Row {
	tree := steiner.Recognise(r.net)
	if tree == nil {
		return nil
	}
	var rows []proof.Row
	for _, nodes := range r.ascend(tree) {
		from, to, side := int(tree.Root), nodes[0], problem.Biset{Inner: nodes}
		if tree.Inward {
			from, to, side = to, from, cuts.OtherSide(side, len(r.in.Nodes))
		}
		rows = append(rows, r.cut(from, to, side))
	}
	return rows
}

// ascend returns the sets that dual ascent prices under edge costs, each with its terminal first.
func (r *plainRows) ascend(tree *steiner.Problem) [][]int {
	const grains = 1 << 30 // in the dearest item, where costs have no unit
	scaled, _, integral := cover.ScaleCosts(r.costs, r.net.Everything(), slices.Max(r.costs))
	costs, dearest := make([]int64, len(scaled)), slices.Max(scaled)
	for item, cost := range scaled {
		if !integral {
			cost = cost / dearest * grains
		}
		costs[item] = int64(cost)
	}
	var sets [][]int
	for _, cut := range tree.Cuts(costs, r.budget) {
		nodes := make([]int, len(cut.Vertices))
		for i, v := range cut.Vertices {
			nodes[i] = int(v)
		}
		sets = append(sets, nodes)
	}
	return sets
}

// hubRows returns the cuts behind Frank's bound, where any edge may be added. It leads each edge of
// a good answer through a hub outside the network, and takes the cuts that such a star only just
// meets. Their rows name few nodes, so they overlap little.
func (r *plainRows) hubRows(answer []int) []proof.Row {
	in, hub := *r.in, len(r.in.Nodes)
	in.AnyEdge, in.Costs, in.Candidates = false, model.EdgeCosts, nil
	in.Connectivity, in.Nodes = model.PQ, append(slices.Clone(in.Nodes), model.NewNode(""))
	ways := 1
	for v := range hub {
		in.Nodes[v].Q = r.in.Capacity(v)
		in.Candidates = append(in.Candidates, model.Candidate{From: hub, To: v, Count: r.net.K, Cost: 1})
		if in.Directed {
			ways, in.Candidates = 2, append(in.Candidates, model.Candidate{From: v, To: hub, Count: r.net.K, Cost: 1})
		}
	}
	net := network.New(&in).Gathered()
	star := net.Nothing()
	for j, v := range r.system.Variables {
		for _, item := range [2]int{ways * v.To, ways*v.From + ways - 1} {
			star[item] = min(star[item]+answer[j], r.net.K)
		}
	}
	o := cuts.New(net, r.budget)
	o.KeepReasons()
	found := survey(o, slices.Repeat([]float64{1}, len(star)), star)
	separator := cuts.NewSeparator(o)
	separator.KeepReasons()
	nearly := make([]float64, len(star))
	for item, copies := range o.Purchase() {
		nearly[item] = max(0, float64(copies)-0.1)
	}
	withoutHub := func(reason func(cover.Row) cuts.Reason) func(cover.Row) cuts.Reason {
		return func(row cover.Row) cuts.Reason {
			why := reason(row)
			why.Region.Inner = slices.DeleteFunc(why.Region.Inner, func(v int) bool { return v == hub })
			return why
		}
	}
	return append(r.cuts(found, withoutHub(o.Reason), nil), r.cuts(separator.Separate(nearly), withoutHub(separator.Reason), nil)...)
}
