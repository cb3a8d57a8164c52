// Package orient is the directed cut formulation of an undirected augmentation in which some
// demands are 1. Cuts alone bound such an instance badly: half of each edge of a cycle satisfies
// them all, at about half the cost of a tree. Giving each bought edge a direction removes that.
//
// Nodes that demands or existing edges tie together form a group, and each group has a root. In
// any answer, take each connected component, and the first group in it as its leader. Direct the
// bridges away from the leader's root, and give the rest a well-balanced orientation
// (Nash-Williams, 1960). Then every node of the component can be reached from that root, and a
// demand of r has ⌊r/2⌋ paths each way. These are the demands of a directed instance, whose cuts
// are rows for the undirected one (Chopra and Rao; Magnanti and Raghavan).
//
// Which group leads which is not known, so it is a variable too, as in the formulations of
// Schmidt, Zey and Margot for Steiner forests.
package orient

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/cuts"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/work"
)

// Formulation is a program whose columns 2i and 2i+1 count the copies of item i that are bought
// in each direction. After those come the columns that say which group leads which.
type Formulation struct {
	Program cover.Program // with no cut yet

	net       *network.Network
	groups    []group
	instance  *model.Instance // the directed one
	rooted    int             // how many of its demands, the first, come from leaders
	separator *cuts.Separator
	limits    []cover.Row // rows other than cuts, which are added only once they are violated
}

// New returns the formulation of a network whose items cost as given, or nil where it would be
// no stronger than the cuts. Its size is linear in the network's, and quadratic in the groups.
func New(net *network.Network, costs []float64, budget *work.Budget) *Formulation {
	groups := findGroups(net)
	if groups == nil {
		return nil
	}
	f := &Formulation{net: net, groups: groups}
	for i, item := range net.Items {
		f.Program.Cost = append(f.Program.Cost, costs[i], costs[i])
		f.Program.Upper = append(f.Program.Upper, item.Upper, item.Upper)
		f.limits = append(f.limits, atMost(item.Upper, int32(2*i), int32(2*i+1)))
	}
	f.addLeaders()
	f.instance, f.rooted = f.directed()
	f.separator = cuts.NewSeparator(cuts.New(network.New(f.instance).Gathered(), budget))
	return f
}

// leads is the column that is 1 if group k leads group l, for k ≤ l. The first group always leads
// itself, and has no column for that.
func (f *Formulation) leads(k, l int) int32 { return int32(2*len(f.net.Items) + l*(l+1)/2 + k - 1) }

// addLeaders says that a group has one leader, and that only a group that leads itself leads others.
func (f *Formulation) addLeaders() {
	for l := 1; l < len(f.groups); l++ {
		var leaders []int32
		for k := range l + 1 {
			f.Program.Cost, f.Program.Upper = append(f.Program.Cost, 0), append(f.Program.Upper, 1)
			leaders = append(leaders, f.leads(k, l))
			if 0 < k && k < l {
				f.limits = append(f.limits, cover.Row{Terms: []cover.Term{{Index: f.leads(k, k), Weight: 1}, {Index: f.leads(k, l), Weight: -1}}})
			}
		}
		f.Program.Rows = append(f.Program.Rows, atMost(1, leaders...))
	}
}

func atMost(limit int, columns ...int32) cover.Row {
	row := cover.Row{Need: -limit}
	for _, j := range columns {
		row.Terms = append(row.Terms, cover.Term{Index: j, Weight: -1})
	}
	return row
}

// directed returns the instance whose items are the columns. Each group but the first gets its
// paths from a node of its own, which has a candidate to the root of each possible leader.
// Existing edges count in both directions, and capacities of nodes are left out. The demands
// from leaders come first, and rooted is their number.
func (f *Formulation) directed() (out *model.Instance, rooted int) {
	in, out := f.net.Instance, model.New()
	out.Problem, out.Directed, out.Connectivity = model.Augmentation, true, model.Lambda
	out.Nodes = make([]model.Node, len(in.Nodes)+len(f.groups))
	for _, e := range existing(f.net) {
		out.Edges = append(out.Edges, e, model.Edge{From: e.To, To: e.From, Count: e.Count})
	}
	for _, item := range f.net.Items {
		out.Candidates = append(out.Candidates,
			model.Candidate{From: item.From, To: item.To, Count: item.Upper}, model.Candidate{From: item.To, To: item.From, Count: item.Upper})
	}
	for l, g := range f.groups {
		source := g[0]
		if l > 0 {
			source = len(in.Nodes) + l
			for _, leader := range f.groups[:l+1] {
				out.Candidates = append(out.Candidates, model.Candidate{From: source, To: leader[0], Count: 1})
			}
		}
		for _, v := range g {
			if v != source {
				out.Demands = append(out.Demands, model.Demand{From: source, To: v, R: 1})
			}
		}
	}
	rooted = len(out.Demands)
	for _, d := range in.Demands {
		if d.R > 1 {
			out.Demands = append(out.Demands, model.Demand{From: d.From, To: d.To, R: d.R / 2}, model.Demand{From: d.To, To: d.From, R: d.R / 2})
		}
	}
	return out, rooted
}

// Separate returns rows of the formulation that y violates. The undirected cuts are not among them.
func (f *Formulation) Separate(y []float64) []cover.Row {
	rows := f.separator.Separate(y)
	for _, row := range f.limits {
		if row.Violation(y) > 0.01 {
			rows = append(rows, row)
		}
	}
	return rows
}

// Priority ranks the columns for branching: those about leaders come first.
func (f *Formulation) Priority() []int {
	priority := make([]int, len(f.Program.Cost))
	for j := 2 * len(f.net.Items); j < len(priority); j++ {
		priority[j] = 1
	}
	return priority
}

// Item is the item that a column buys, if it is not about leaders.
func (f *Formulation) Item(column int) (item int, ok bool) {
	return column / 2, column < 2*len(f.net.Items)
}

// Project returns how much a point buys of each item, in both directions together.
func (f *Formulation) Project(y []float64) []float64 {
	x := make([]float64, len(f.net.Items))
	for i := range x {
		x[i] = y[2*i] + y[2*i+1]
	}
	return x
}

// Lift rewrites rows about items as rows about columns.
func (f *Formulation) Lift(rows []cover.Row) []cover.Row {
	lifted := slices.Clone(rows)
	for i, row := range rows {
		lifted[i].Terms = make([]cover.Term, 0, 2*len(row.Terms))
		for _, t := range row.Terms {
			lifted[i].Terms = append(lifted[i].Terms, cover.Term{Index: 2 * t.Index, Weight: t.Weight}, cover.Term{Index: 2*t.Index + 1, Weight: t.Weight})
		}
	}
	return lifted
}

// Embed returns a point that costs what a purchase does, or nil for nil. Its edges all point one
// way, so it need not satisfy the rows.
func (f *Formulation) Embed(x []int) []int {
	if x == nil {
		return nil
	}
	y := make([]int, len(f.Program.Cost))
	for i, copies := range x {
		y[2*i] = copies
	}
	return y
}
