package prove

import (
	"slices"

	"wellspring/core/verify/proof"
	"wellspring/internal/solver/exact/orient"
	"wellspring/internal/solver/exact/steiner"
	"wellspring/internal/solver/prove/casework"
)

// orientedRows finds the rows of a proof in which each bought edge has a direction. Variables 2j and
// 2j+1 take the place of the plain variable j, and those about leaders follow them.
type orientedRows struct {
	plain       *plainRows
	formulation *orient.Formulation
	roots       []string
	variables   []proof.Variable
}

// newOrientedRows returns nil where directions would not help.
func newOrientedRows(plain *plainRows) *orientedRows {
	f := orient.New(plain.net, plain.costs, plain.budget)
	if f == nil {
		return nil
	}
	f.KeepReasons()
	o := &orientedRows{plain: plain, formulation: f}
	for _, v := range f.Roots() {
		o.roots = append(o.roots, id(plain.in, v))
	}
	return o
}

// task turns a plain task into an oriented one.
func (o *orientedRows) task(t casework.Task) (casework.Task, error) {
	system, err := proof.NewSystem(o.plain.in, o.roots)
	if err != nil {
		return t, err
	}
	o.variables = system.Variables
	rows, priority := o.ascentRows(), make([]int, len(o.variables))
	if rows == nil {
		rows = t.Rows
	}
	for j, v := range o.variables {
		if v.Leads {
			priority[j], rows = 1, append(rows, proof.Row{Limit: &j})
		}
	}
	t.System, t.Rows, t.Separate, t.Answer, t.Priority = system, rows, o.separate, nil, priority
	return t, nil
}

// ascentRows returns the cuts of a dual ascent, if the instance is a Steiner tree problem.
func (o *orientedRows) ascentRows() []proof.Row {
	if len(o.roots) > 1 {
		return nil
	}
	tree, root := steiner.Recognise(o.plain.net), int32(o.formulation.Roots()[0])
	if tree == nil {
		return nil
	}
	tree.Terminals = slices.DeleteFunc(append(tree.Terminals, tree.Root), func(v int32) bool { return v == root })
	tree.Root = root
	var rows []proof.Row
	for _, nodes := range o.plain.ascend(tree) {
		rows = append(rows, proof.Row{Entry: &proof.Entry{To: id(o.plain.in, nodes[0]), Inside: ids(o.plain.in, nodes)}})
	}
	return rows
}

// separate looks for plain rows last, since the directed ones imply most of them.
func (o *orientedRows) separate(y []float64) []proof.Row {
	var rows []proof.Row
	in, both := o.plain.in, make([]float64, len(o.plain.system.Variables))
	for j := range both {
		both[j] = y[2*j] + y[2*j+1]
		if both[j] > float64(o.variables[2*j].Upper)+0.01 {
			rows = append(rows, proof.Row{Limit: new(2 * j)})
		}
	}
	columns := make([]float64, 0, len(y))
	for _, j := range o.plain.variable {
		columns = append(columns, y[2*j], y[2*j+1])
	}
	columns = append(columns, y[2*len(both)+1:]...) // the first root has no column for leading itself
	for _, e := range o.formulation.Entries(columns) {
		rows = append(rows, proof.Row{Entry: &proof.Entry{From: id(in, e.From), To: id(in, e.To), Root: e.Group, Inside: ids(in, e.Inside)}})
	}
	if len(rows) > 0 {
		return rows
	}
	return o.plain.separate(both)
}
