// Package table reads lists of edges and tables of nodes, as spreadsheets and
// scripts write them, and writes an instance as one CSV table.
package table

import (
	"cmp"
	"slices"
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
)

// separators are those that a table may use. Of two that fit equally well, the earlier is taken.
const separators = "\t;,| "

// mostTables is the limit on the number of tables in one file.
const mostTables = 100

// reader turns the rows of a table into calls on a draft.
type reader struct {
	layout
	d       *draft.Draft
	file    File
	foreign bool          // a table without the column "kind" is another program's
	chosen  bool          // a header has had the columns of the choice
	usual   attr.Kind     // the kind of a link whose row names none
	link    attr.Kind     // as usual, but Demand in a table whose header shows that it lists demands
	tables  int           // how many tables have begun
	setting int           // the column of a setting's value, or -1
	remarks int           // how many rows were skipped as remarks
	names   []attr.Name   // by column: the attribute that it holds
	numeric []bool        // by column: whether it holds numbers
	fields  []draft.Field // reused for each row

	lone      bool // the report has named a row with only one node
	commented int  // how many comments could be rows
	repeated  bool // the report has named a header among the rows

	mark       value.Mark
	markSought bool
}

// use starts a table with the given header.
func (r *reader) use(h header) {
	r.header, r.names, r.numeric, r.markSought = h, nil, nil, false
	for _, key := range h.keys {
		name := attr.Lookup(key)
		r.names, r.numeric = append(r.names, name), append(r.numeric, numeric(name))
	}
	r.tables++
	r.chosen, r.d.Foreign = r.chosen || h.chosen, r.foreign && h.kind < 0
	r.setting = slices.Index(r.names, attr.Value)
	r.link = r.usual
	if r.link == attr.Edge && slices.Contains(r.names, attr.R) && !slices.Contains(r.names, attr.Tag) && len(r.d.In.Edges) > 0 {
		r.link = attr.Demand
	}
}

// read adds the rows of data to the draft.
func (r *reader) read() error {
	if note := r.skipped(); note != "" {
		r.d.Notef("%s", note)
	}
	r.use(r.header)
	start := -1 // rows up to this offset are above the data
	if r.first > 0 {
		start = r.sample[r.first-1].at
	}
	gap := false // an empty row has come since the last row of data
	for row := range r.rows() {
		if r.dashed {
			row = undashed(row)
		}
		switch {
		case row.err != nil:
			return row.err
		case row.at <= start:
		case len(row.cells) == 0:
			gap = gap || row.comment == "" && len(r.d.In.Nodes) > 0
			r.noteComment(row)
		default:
			isHeader := r.nextHeader(row)
			switch {
			case r.tables > mostTables:
				return r.Errorf(row.at, "there are more tables than the limit of %d", mostTables)
			case isHeader:
				gap = false
			case isRule(row):
			case r.isRemark(row, gap):
				r.remarks++
				r.d.Notef("Skipped line %d, which starts with %s.", r.Line(row.at), input.Quote(cmp.Or(texts(row)...)))
			default:
				if err := r.row(row); err != nil {
					return err
				}
				gap = false
			}
		}
	}
	if r.commented > 1 {
		r.d.Notef("In all, %d lines that look like data were skipped as comments.", r.commented)
	}
	return nil
}

// nextHeader reports whether a row is a header: the current one again, or that of a further table,
// which it then starts.
func (r *reader) nextHeader(row row) bool {
	if !r.headed || len(row.cells) < 2 || slices.ContainsFunc(row.cells, func(c cell) bool { return strings.Trim(c.text, "0123456789") == "" && c.text != "" }) {
		return false
	}
	if r.repeatsHeader(row) {
		return true
	}
	if r.header.kind >= 0 || !r.mayName(row) {
		return false
	}
	h, ok := r.choice.readHeader(row)
	ok = ok && h.sure && !r.d.Has(row.text(max(h.id, h.from)))
	if ok {
		if h.links() && r.header.links() {
			r.d.Notef("Line %d is a second header, and the rows below it were read by its names.", r.Line(row.at))
		}
		r.at = row.at
		r.use(h)
	}
	return ok
}

// mayName is a quick test that rules most rows out as headers.
func (r *reader) mayName(row row) bool {
	return slices.ContainsFunc(row.cells, func(c cell) bool {
		return attr.Lookup(c.text) != attr.Unknown || r.choice.given() && strings.EqualFold(c.text, r.choice.Columns[0])
	})
}

func (r *reader) row(row row) error {
	h := r.header
	if r.shape.width > 0 && !r.headed {
		if err := r.checkShape(row); err != nil {
			return err
		}
	}
	if err := r.collect(row); err != nil {
		return err
	}
	kind := attr.Fold(row.text(h.kind))
	from, to, id := r.compose(r.field(row, h.from)), r.compose(r.field(row, h.to)), r.compose(r.field(row, h.id))
	switch {
	case kind == "setting" && from.Value == "":
		return r.d.Set(draft.Field{Key: id.Value, Value: r.field(row, r.setting).Value, At: id.At})
	case from.Value == "" && input.Misspelt(kind, "setting") != "":
		return r.Errorf(row.at, `the kind %s is not known; did you mean "setting"?`, input.Quote(kind))
	case !h.links() || h.kind >= 0 && from.Value == "" && to.Value == "":
		return r.d.Node(id, slices.DeleteFunc(r.fields, func(f draft.Field) bool { return kind == "node" && f.Key == h.keys[h.kind] }))
	case to.Value == "" && len(r.fields) == 0 && r.link == attr.Edge:
		if !r.lone {
			r.lone = true
			r.d.Notef("A row with only one node, such as %s on line %d, was read as a node without an edge.", input.Quote(from.Value), r.Line(row.at))
		}
		_, err := r.d.Mention(from)
		return err
	}
	return r.d.Link(r.link, from, to, r.fields)
}
