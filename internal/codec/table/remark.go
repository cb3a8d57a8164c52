package table

import (
	"slices"
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
)

// noteHeader reports what was made of the first row, where that is a guess.
func (r *reader) noteHeader() {
	if r.headed {
		if !r.header.sure && r.header.links() {
			r.d.Notef("The row with %s and %s was read as a header, not as an edge.",
				input.Quote(r.header.keys[r.header.from]), input.Quote(r.header.keys[r.header.to]))
		}
		return
	}
	r.d.Notef("No known header was found, so each row was read as an edge between its first two columns.")
	if data := r.sample[r.first:]; len(data) > 1 && len(data[0].cells) > 1 && !value.Numeric(data[0].text(0)) && !mentions(data[1:], data[0]) {
		r.d.Notef("That includes the first row, with %s and %s; if it is a header, change them to from and to.",
			input.Quote(data[0].text(0)), input.Quote(data[0].text(1)))
	}
}

// noteComment reports the first comment among the data that could be a row.
func (r *reader) noteComment(row row) {
	text := strings.TrimPrefix(row.comment, " ")
	if !r.commented && r.separator != blanks && !strings.HasPrefix(text, " ") && strings.IndexByte(text, r.separator) > 0 && r.headed {
		r.commented = true
		r.d.Notef("Line %d and others like it were read as comments; put quotes around an id that starts with %c.",
			r.Line(row.at), trim(string(r.Source[row.at:]))[0])
	}
}

// isRule recognises the line under the header of a table in Markdown or from a database.
func isRule(row row) bool {
	return !slices.ContainsFunc(row.cells, func(c cell) bool { return strings.Trim(c.text, "-=:+") != "" }) &&
		slices.ContainsFunc(row.cells, func(c cell) bool { return len(c.text) >= len("--") })
}

// sections are the titles that people give to tables below one another.
var sections = []string{"nodes", "vertices", "edges", "links"}

// isRemark recognises what people put among the rows of a table: a line of words after an empty row
// (gap), totals, units, or a note in the margin.
func (r *reader) isRemark(row row, gap bool) bool {
	if r.d.Has(row.text(0)) || r.remarks == mostTitles {
		return false
	}
	h, word := r.header, attr.Fold(row.text(0))
	total := slices.Contains([]string{"total", "totals", "grandtotal", "sum"}, word) && (r.headed || len(row.cells) > 2) && (!h.links() || row.text(1) == "")
	words := len(row.cells) == 1 && len(h.keys) > 1 && gap && (strings.Contains(row.text(0), " ") || slices.Contains(sections, word))
	aside := h.kind < 0 && row.text(h.id)+row.text(h.from)+row.text(h.to) == ""
	for column, isNumeric := range r.numeric[:min(len(r.numeric), len(row.cells))] {
		aside = aside && (!isNumeric || !value.Numeric(row.text(column)))
	}
	return total || words || aside
}
