package app

import (
	"slices"
	"strconv"

	"wellspring/core/model"
	"wellspring/internal/codec/table"
	"wellspring/internal/codec/text"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
)

// PageRows is how many rows the table shows at a time.
const PageRows = 30

// MaxTextLines is the most nodes and links that are shown as text; a text field is too slow past it.
const MaxTextLines = 20_000

// TextID is the id of the field with the drawing's text form.
const TextID = "text-form"

// Data is the drawing as a table or as text.
type Data struct {
	AsText     bool
	Kind       scene.Kind
	SortBy     *edit.Field // nil for the drawing's own order
	Descending bool
	Page       int

	rows     []int // nil when they are to be sorted again
	printed  *model.Instance
	text     string
	faulty   Draft // text that could not be read, kept while the problem is faultyOn
	faultyOn *model.Instance
	placing  job.Lane
}

// ShowTable shows the table of a kind of thing.
func (a *App) ShowTable(kind scene.Kind) {
	d := &a.Data
	d.AsText, d.Kind, d.SortBy, d.Page, d.rows = false, kind, nil, 0, nil
}

// ShowText shows the text form.
func (a *App) ShowText() { a.Data.AsText = true }

// Sort sorts the table by a column: upwards, then downwards, then not at all.
func (a *App) Sort(f *edit.Field) {
	d := &a.Data
	switch d.Page, d.rows = 0, nil; {
	case d.SortBy != f:
		d.SortBy, d.Descending = f, false
	case !d.Descending:
		d.Descending = true
	default:
		d.SortBy = nil
	}
}

// TurnPage shows another page of the table.
func (a *App) TurnPage(by int) { a.Data.Page += by }

// settleData sorts the table when it is shown or its rows come or go. An edit
// moves no row, which would slip away from under the keyboard.
func (a *App) settleData() {
	d, in := &a.Data, a.Drawing()
	if !slices.Contains(edit.Kinds(in), d.Kind) {
		d.Kind, d.SortBy, d.rows = scene.Node, nil, nil
	}
	size := edit.Size(in, d.Kind)
	d.Page = max(0, min(d.Page, (size-1)/PageRows))
	if a.Tab != DataTab || d.AsText {
		d.rows = nil
		return
	}
	if len(d.rows) == size {
		return
	}
	d.rows = edit.Indexes(in, d.Kind)
	if f := d.SortBy; f != nil {
		slices.SortStableFunc(d.rows, func(i, j int) int {
			if d.Descending {
				i, j = j, i
			}
			return f.Compare(in, i, j)
		})
	}
}

// Rows lists the indexes of the things on the table's page.
func (d *Data) Rows() []int {
	first := min(d.Page*PageRows, len(d.rows))
	return d.rows[first:min(first+PageRows, len(d.rows))]
}

// CellID is the id of the table's field for the thing at an index.
func CellID(index int, f *edit.Field) string { return "cell-" + strconv.Itoa(index) + "-" + f.Key }

// NextRow leaves a cell for the one below it, as in a spreadsheet.
func (a *App) NextRow(index int, f *edit.Field) {
	a.Leave()
	d := &a.Data
	if next := slices.Index(d.rows, index) + 1; next < len(d.rows) {
		d.Page = next / PageRows
		a.host.Focus(CellID(d.rows[next], f))
	}
}

func (a *App) pasteRows(pasted string) {
	kind := map[scene.Kind]table.Kind{
		scene.Node: table.Nodes, scene.Edge: table.Edges, scene.Candidate: table.Candidates, scene.Demand: table.Demands,
	}[a.Data.Kind]
	next, notes, err := table.Merge(a.Drawing(), pasted, kind)
	if err != nil {
		a.warn("The rows could not be pasted. Your drawing is as it was.", err.Error())
		return
	}
	a.Draft = Draft{}
	a.applyPlaced(next, "")
	if len(notes) == 1 {
		a.tell(notes[0])
	} else {
		a.notify(Notice{Text: "Pasted the rows.", Details: notes})
	}
}

// FitsAsText reports whether the drawing is small enough to be shown as text.
func (a *App) FitsAsText() bool {
	in := a.Drawing()
	return len(in.Nodes)+len(in.Edges)+len(in.Candidates)+len(in.Demands) <= MaxTextLines
}

// Text returns the drawing's text form, or what has been typed over it, with any fault.
func (a *App) Text() (string, error) {
	d, in := &a.Data, a.Drawing()
	if d.faulty.Err != nil && d.faultyOn == a.problem {
		return d.faulty.Text, d.faulty.Err
	}
	if d.printed != in {
		d.printed, d.text = in, text.Print(in)
	}
	return a.Typed(TextID, d.text)
}

// TypeText takes the text form as it is typed. Text with a fault stays in the field, and the drawing as it was.
func (a *App) TypeText(typed string) {
	next, err := text.Parse(typed)
	a.Draft = Draft{ID: TextID, Text: typed, Err: err}
	a.Data.faulty, a.Data.faultyOn = a.Draft, a.problem
	a.jobs.Cancel(&a.Data.placing)
	if err != nil {
		return
	}
	before := a.Drawing()
	at := before.Index()
	for v := range next.Nodes {
		if old, known := at[next.Nodes[v].ID]; known && !next.Nodes[v].Placed {
			n := &next.Nodes[v]
			n.X, n.Y, n.Placed = before.Nodes[old].X, before.Nodes[old].Y, true
		}
	}
	a.applyPlaced(next, TextID)
}

// LeaveText ends the typing, unless that would lose text with a fault.
func (a *App) LeaveText() {
	if a.Draft.Err == nil {
		a.Leave()
	}
}

// applyPlaced applies a valid edit, once the worker has placed any new nodes.
func (a *App) applyPlaced(next *model.Instance, merge string) {
	apply := func(in *model.Instance, err error) {
		if err == nil {
			err = a.apply(in, merge)
		}
		if err != nil {
			a.warn("That change was not made.", err.Error())
		}
	}
	if !slices.ContainsFunc(next.Nodes, unplaced) {
		apply(next, nil)
		return
	}
	before := a.Drawing()
	job.Ask(a.jobs, &a.Data.placing, job.Place, a.jobs.Pack(next), struct{}{}, func(r job.Reply[job.Drawing]) {
		if a.Drawing() == before {
			apply(r.Value.Instance.Value, r.Err)
			a.Fit()
		}
	})
}
