package table

import (
	"slices"
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
)

// noteHeader reports what was made of the first row, where that is a guess. It also follows a comment
// above the data that calls the graph directed, as the files of SNAP and KONECT have.
func (r *reader) noteHeader() {
	switch h := r.header; {
	case h.sure || !h.links():
	case r.headed:
		r.d.Notef("The row with %s and %s was read as a header, and those two columns as the ends of the edges.",
			input.Quote(h.keys[h.from]), input.Quote(h.keys[h.to]))
	default:
		r.d.Notef("No known header was found, so each row was read as an edge between its first two columns.")
		if data := r.sample[r.first:]; r.separator == ',' && data[0].text(0) == "0" && data[0].text(1) == "1" && len(data) > 3 &&
			!mentions(data[1:], row{cells: data[0].cells[:1]}) {
			r.d.Notef("That includes the first row, 0,1. If it is the header that pandas writes, change it to from,to.")
		}
	}
	for _, c := range r.comments {
		if says := strings.ToLower(trim(c.comment)); strings.HasPrefix(says, "directed graph") || strings.HasPrefix(says, "asym ") {
			r.d.In.Directed = true
		}
	}
}

// repeatsHeader recognises the header where it stands again among the rows, as when files are joined,
// and the names of the ends in another language, or their types, right below it.
func (r *reader) repeatsHeader(line row) bool {
	h := r.header
	again := strings.EqualFold(line.text(0), h.keys[0]) && slices.EqualFunc(texts(line), h.keys, strings.EqualFold)
	if !again && h.links() && h.kind < 0 && r.first+2 < len(r.sample) && line.at == r.sample[r.first].at {
		below := r.sample[r.first+1:]
		words := func(column int) bool {
			return !value.Numeric(line.text(column)) && !slices.ContainsFunc(below, func(b row) bool { return !value.Numeric(b.text(column)) })
		}
		other, named := Choice{}.readHeader(line)
		again = words(h.from) && words(h.to) || named && other.sure && other.from == h.from && other.to == h.to && !h.recursIn(below) && !other.recursIn(below)
	}
	if again && !r.repeated {
		r.repeated = true
		r.d.Notef("Skipped line %d, which is a second header.", r.Line(line.at))
	}
	return again
}

// noteComment reports the comments that could be rows: those below the header or among the data that
// have as many cells as a row, and no sentence.
func (r *reader) noteComment(row row) {
	text := strings.TrimPrefix(row.comment, " ")
	if text == "" || !r.headed && row.at < r.sample[r.first].at && strings.HasPrefix(text, " ") {
		return
	}
	s := splitter{input.Source(text), 0, r.separator}
	cells := s.row()
	like := r.sample[min(r.first, len(r.sample)-1)]
	known := r.d.Has(cells.text(0)) || r.d.Has(cells.text(1)) || value.Numeric(cells.text(1))
	if slices.Equal(texts(cells), r.header.keys) || len(cells.cells) < 2 || len(cells.cells) != len(like.cells) && len(cells.cells) != len(r.header.keys) || !known && strings.HasPrefix(text, " ") {
		return
	}
	r.commented++
	if r.commented == 1 {
		r.d.Notef("Line %d looks like data, but was skipped as a comment; put quotes around an id that starts with %c.",
			r.Line(row.at), trim(string(r.Source[row.at:]))[0])
	}
}

// isTotal recognises a row of sums.
func isTotal(row row) bool {
	return row.text(1) == "" && len(row.cells) > 2 && slices.Contains(totals, attr.Fold(row.text(0)))
}

var totals = []string{"total", "totals", "grandtotal", "sum"}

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
	total := slices.Contains(totals, word) && (r.headed || len(row.cells) > 2) && (!h.links() || row.text(1) == "")
	words := len(row.cells) == 1 && len(h.keys) > 1 && gap && (strings.Contains(row.text(0), " ") || slices.Contains(sections, word))
	aside := h.kind < 0 && row.text(h.id)+row.text(h.from)+row.text(h.to) == ""
	for column, isNumeric := range r.numeric[:min(len(r.numeric), len(row.cells))] {
		aside = aside && (!isNumeric || !value.Numeric(row.text(column)))
	}
	return total || words || aside
}

// noRows is the refusal of a table that has given no node.
func (r *reader) noRows() error {
	advice := ""
	if r.commented > 0 {
		advice = "; lines that start with #, % or // are comments, so put quotes around an id that starts so"
	}
	return r.Errorf(r.sample[max(r.first-1, 0)].at, "this looks like a header, but no row of data follows it%s", advice)
}
