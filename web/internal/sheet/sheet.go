// Package sheet shows the drawing as a table or as text, and takes edits in either form.
package sheet

import (
	"slices"
	"strconv"

	"wellspring/core/model"
	"wellspring/internal/codec/table"
	"wellspring/internal/codec/text"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
)

// PageRows is how many rows the table shows at a time.
const PageRows = 30

// MaxTextLines is the most nodes and links that are shown as text; a text field is too slow past it.
const MaxTextLines = 20_000

// TextID is the id of the field with the drawing's text form.
const TextID = "text-form"

// Editor has the drawing, and takes the edits.
type Editor interface {
	Drawing() *model.Instance
	Problem() *model.Instance
	Apply(next *model.Instance, merge string) error
	Leave()
}

// Sheet is the form in which the drawing's data is shown.
type Sheet struct {
	AsText     bool
	Kind       scene.Kind
	SortBy     *edit.Field // nil for the drawing's own order
	Descending bool
	Page       int

	rows     []int // nil when they are to be sorted again
	printed  *model.Instance
	text     string      // of printed
	faulty   shell.Draft // text that could not be read, kept while the problem is faultyOn
	faultyOn *model.Instance
	placing  job.Lane

	shell  *shell.Shell
	editor Editor
	fit    func()
}

// Init starts with the table of nodes. The sheet calls fit when nodes that were typed have been placed.
func (s *Sheet) Init(sh *shell.Shell, editor Editor, fit func()) {
	*s = Sheet{Kind: scene.Node, shell: sh, editor: editor, fit: fit}
}

// Open starts at the first page of another drawing.
func (s *Sheet) Open() { s.rows, s.Page = nil, 0 }

// ShowTable shows the table of a kind of thing.
func (s *Sheet) ShowTable(kind scene.Kind) {
	s.AsText, s.Kind, s.SortBy, s.Page, s.rows = false, kind, nil, 0, nil
}

// ShowText shows the text form.
func (s *Sheet) ShowText() { s.AsText = true }

// Sort sorts the table by a column: upwards, then downwards, then not at all.
func (s *Sheet) Sort(f *edit.Field) {
	s.Page, s.rows = 0, nil
	switch {
	case s.SortBy != f:
		s.SortBy, s.Descending = f, false
	case !s.Descending:
		s.Descending = true
	default:
		s.SortBy = nil
	}
}

// Turn shows another page of the table.
func (s *Sheet) Turn(page int) { s.Page = page }

// Sync sorts the table when it is shown or its rows come or go. An edit
// moves no row, which would slip away from under the keyboard.
func (s *Sheet) Sync() {
	in := s.editor.Drawing()
	if !slices.Contains(edit.Kinds(in), s.Kind) {
		s.Kind, s.SortBy, s.rows = scene.Node, nil, nil
	}
	size := edit.Size(in, s.Kind)
	s.Page = max(0, min(s.Page, (size-1)/PageRows))
	if s.shell.Tab != shell.DataTab || s.AsText {
		s.rows = nil
		return
	}
	if len(s.rows) == size {
		return
	}
	s.rows = edit.Indexes(in, s.Kind)
	if f := s.SortBy; f != nil {
		slices.SortStableFunc(s.rows, func(i, j int) int {
			if s.Descending {
				i, j = j, i
			}
			return f.Compare(in, i, j)
		})
	}
}

// Rows lists the indexes of the things on the table's page.
func (s *Sheet) Rows() []int {
	first := min(s.Page*PageRows, len(s.rows))
	return s.rows[first:min(first+PageRows, len(s.rows))]
}

// CellID is the id of the table's field for the thing at an index.
func CellID(index int, f *edit.Field) string { return "cell-" + strconv.Itoa(index) + "-" + f.Key }

// NextRow leaves a cell for the one below it, as in a spreadsheet.
func (s *Sheet) NextRow(index int, f *edit.Field) {
	s.editor.Leave()
	if next := slices.Index(s.rows, index) + 1; next < len(s.rows) {
		s.Page = next / PageRows
		s.shell.Host.Focus(CellID(s.rows[next], f))
	}
}

// PasteRows adds rows from a spreadsheet to the table, or changes the rows that they name.
func (s *Sheet) PasteRows(pasted string) {
	kind := map[scene.Kind]table.Kind{
		scene.Node: table.Nodes, scene.Edge: table.Edges, scene.Candidate: table.Candidates, scene.Demand: table.Demands,
	}[s.Kind]
	next, notes, err := table.Merge(s.editor.Drawing(), pasted, kind)
	if err != nil {
		s.shell.Notices.Warn("The rows could not be pasted. Your drawing is as it was.", err.Error())
		return
	}
	s.shell.Draft = shell.Draft{}
	s.applyPlaced(next, "")
	if len(notes) == 1 {
		s.shell.Notices.Tell(notes[0])
	} else {
		s.shell.Notices.Tell("Pasted the rows.", notes...)
	}
}

// FitsAsText reports whether the drawing is small enough to be shown as text.
func (s *Sheet) FitsAsText() bool {
	in := s.editor.Drawing()
	return len(in.Nodes)+len(in.Edges)+len(in.Candidates)+len(in.Demands) <= MaxTextLines
}

// Text returns the drawing's text form, or what has been typed over it, with any fault.
func (s *Sheet) Text() (string, error) {
	in := s.editor.Drawing()
	if s.faulty.Err != nil && s.faultyOn == s.editor.Problem() {
		return s.faulty.Text, s.faulty.Err
	}
	if s.printed != in {
		s.printed, s.text = in, text.Print(in)
	}
	return s.shell.Draft.Shown(TextID, s.text)
}

// TypeText takes the text form as it is typed. Text with a fault stays in the field, and the drawing as it was.
func (s *Sheet) TypeText(typed string) {
	next, err := text.Parse(typed)
	s.shell.Draft = shell.Draft{ID: TextID, Text: typed, Err: err}
	s.faulty, s.faultyOn = s.shell.Draft, s.editor.Problem()
	s.placing.Cancel()
	if err != nil {
		return
	}
	before := s.editor.Drawing()
	at := before.Index()
	for v := range next.Nodes {
		if old, known := at[next.Nodes[v].ID]; known && !next.Nodes[v].Placed {
			n := &next.Nodes[v]
			n.X, n.Y, n.Placed = before.Nodes[old].X, before.Nodes[old].Y, true
		}
	}
	kept := next.Index()
	next.Notes = edit.CarryNotes(before, func(v int) string { // the text has no place for them
		if _, still := kept[before.Nodes[v].ID]; !still {
			return ""
		}
		return before.Nodes[v].ID
	})
	s.applyPlaced(next, TextID)
}

// applyPlaced applies a valid edit, once the worker has placed any new nodes.
func (s *Sheet) applyPlaced(next *model.Instance, merge string) {
	apply := func(in *model.Instance, err error) {
		if err == nil {
			err = s.editor.Apply(in, merge)
		}
		if err != nil {
			s.shell.Notices.Warn("That change was not made.", err.Error())
		}
	}
	if edit.Placed(next) {
		apply(next, nil)
		return
	}
	before := s.editor.Drawing()
	job.Ask(s.shell.Jobs, &s.placing, job.Place, s.shell.Jobs.Pack(next), struct{}{}, func(r job.Reply[job.Drawing]) {
		if s.editor.Drawing() == before {
			apply(r.Value.Instance.Value, r.Err)
			s.fit()
		}
	})
}
