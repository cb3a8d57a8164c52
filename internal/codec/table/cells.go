package table

import (
	"strconv"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/value"
)

// collect gathers the filled cells that are neither an id nor an end.
func (r *reader) collect(row row) error {
	h := r.header
	r.fields = r.fields[:0]
	for column, c := range row.cells {
		if c.text == "" || column == h.id || column == h.from || column == h.to {
			continue
		}
		f := r.field(row, column)
		switch {
		case f.Value == "":
			continue
		case column >= len(h.keys) && r.headed:
			return r.Errorf(f.At, "this row has more cells than the header's %d; put quotes around a cell that holds the separator", len(h.keys))
		case column >= len(h.keys) || !r.headed && f.Key == "":
			r.d.Notef("Ignored the other columns; a header can say what they are.")
			continue
		case f.Key == "":
			f.Key = "column " + strconv.Itoa(column+1)
		case r.numeric[column]:
			var err error
			if f.Value, err = r.number(f.Value, r.names[column]); err != nil {
				return r.Errorf(f.At, "%s: %w", f.Key, err)
			}
			// A cost means the same everywhere, q and d are the paper's names, and a word among numbers is a slip.
			f.Own = r.names[column] == attr.Cost || f.Key == "q" || f.Key == "d" || !value.Numeric(f.Value) && r.hasNumbers(column)
		}
		r.fields = append(r.fields, f)
	}
	return nil
}

// hasNumbers reports whether most of the first rows have a number in a column.
func (r *reader) hasNumbers(column int) bool {
	balance := 0
	for _, row := range r.sample[r.first:min(len(r.sample), r.first+mostTitles)] {
		if text := row.text(column); value.Numeric(text) {
			balance++
		} else if text != "" {
			balance--
		}
	}
	return balance >= 0
}

// field is a cell under its column's name. In Wellspring's own table, spaces
// inside quotes are meant.
func (r *reader) field(row row, column int) draft.Field {
	f := draft.Field{At: row.at}
	if column < 0 || column >= len(row.cells) {
		return f
	}
	if column < len(r.header.keys) {
		f.Key = r.header.keys[column]
	}
	f.Value, f.At = row.cells[column].text, row.cells[column].at
	if r.header.kind < 0 {
		f.Value = trim(f.Value)
	}
	f.Value = unguard(f.Value)
	return f
}
