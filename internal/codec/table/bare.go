package table

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
	"wellspring/internal/problem/words"
)

// ErrNoTable is the refusal of text that has neither a header nor an edge.
var ErrNoTable = errors.New("the format is not recognised")

const addHeader = "add a first row that names the columns, such as from,to,count for edges or id,cost,d for nodes"

// findData finds the first row of data in a table without a known header. The row above may then prove
// to be a header with names of its own.
func (l *layout) findData() error {
	l.header = newHeader(nil)
	l.dashed = l.separator == blanks && slices.ContainsFunc(l.sample, isDashed)
	if l.dashed {
		l.sample = slices.Clone(l.sample)
		for i, r := range l.sample {
			l.sample[i] = undashed(r)
		}
	}
	if width(l.sample) < 2 {
		return cmp.Or(l.fault, ErrNoTable)
	}
	if isMatrix(l.sample) && !l.choice.given() {
		return l.refusal(l.Errorf(l.sample[0].at, "this looks like an adjacency or incidence matrix, which is not read; list the edges, one on each row"))
	}
	l.skipTitles()
	for _, r := range l.sample[:l.first] {
		if l.separator == blanks && declares(r) && !l.choice.given() {
			return l.refusal(l.Errorf(r.at, "this line seems to belong to a format that is not recognised; "+
				"if it is only a title above a list of edges, remove it or put # before it"))
		}
	}
	return nil
}

// declares reports whether a row above the data is more like a line of some format than a title, as
// "NODES 5", "n=5", "*Edges" and "data:" are.
func declares(r row) bool {
	line := strings.Join(texts(r), " ")
	return strings.ContainsAny(line[:min(len(line), 1)], "*[<@$") || strings.Contains(line, "=") || strings.HasSuffix(line, ":") ||
		len(r.cells) <= 5 && slices.ContainsFunc(r.cells, func(c cell) bool { return value.Numeric(c.text) })
}

func isDashed(r row) bool { return len(r.cells) > 2 && (r.text(1) == "-" || r.text(1) == "–") }

// undashed drops the dash of a row such as a - b.
func undashed(r row) row {
	if isDashed(r) {
		r.cells = slices.Concat(r.cells[:1], r.cells[2:])
	}
	return r
}

// numberOrDictionary reports whether a cell is what may follow the two ends of an edge: a weight, or a
// dictionary of NetworkX.
func numberOrDictionary(text string) bool { return value.Numeric(text) || strings.HasPrefix(text, "{") }

// skipTitles moves l.first past the rows above the data. Such a row holds words where the rows below
// hold numbers, or has another length. The last is a header if it is as long as they are.
func (l *layout) skipTitles() {
	if len(l.sample) < 2 {
		return
	}
	body := l.sample[min(len(l.sample)/2, mostTitles):]
	always := func(column int) bool {
		return !slices.ContainsFunc(body, func(r row) bool { return !value.Numeric(r.text(column)) })
	}
	numbered, weighted, size := always(0) && always(1), always(2), width(body)
	for ; l.first < len(l.sample)-len(body); l.first++ {
		r, below := l.sample[l.first], l.sample[l.first+1:]
		words := !value.Numeric(r.text(0)) && !value.Numeric(r.text(1))
		names := r.text(0) == "" && always(0) // as pandas and R leave the column of row numbers
		for column := range min(len(r.cells), weighedColumns) {
			names = names || !value.Missing(r.text(column)) && !value.Numeric(r.text(column)) && always(column) && (column > 1 || words && !mentions(below, r))
		}
		switch {
		case len(r.cells) == size && names, len(r.cells) == size-1 && names && (numbered && size > 2 && l.separator != blanks || rowNames(len(r.cells), below)):
			l.takeHeader(l.first)
			return
		case len(r.cells) == 1 && (strings.Contains(r.text(0), " ") || numbered && words):
		case len(r.cells) <= 2 && weighted && words && !mentions(below, r), names && len(r.cells) > 1:
		case l.separator == blanks && len(r.cells) > len(body[0].cells) && len(r.cells) > 2 && !numberOrDictionary(r.text(2)) &&
			!mentions(body, r) && !mentions(body, row{cells: r.cells[len(r.cells)-1:]}):
		default:
			return
		}
	}
}

// takeHeader makes a row of the sample the header.
func (l *layout) takeHeader(i int) {
	h := newHeader(texts(l.sample[i])).besideRowNames(l.sample[i+1:])
	if len(h.keys) < width(l.sample[i+1:]) { // the last column has no name
		h.keys = append(h.keys, "")
	}
	l.header, l.headed, l.first = h, true, i+1
}

func texts(r row) []string {
	list := make([]string, len(r.cells))
	for i := range list {
		list[i] = r.text(i)
	}
	return list
}

// mentions reports whether one of the first two cells of a row is a node in the other rows.
func mentions(rows []row, of row) bool {
	return slices.ContainsFunc(rows, func(r row) bool {
		return r.text(0) == of.text(0) || r.text(1) == of.text(0) || len(of.cells) > 1 && (r.text(0) == of.text(1) || r.text(1) == of.text(1))
	})
}

// skipped describes the rows above the data that were not used.
func (l *layout) skipped() string {
	count := l.first
	if l.headed {
		count--
	}
	if count <= 0 {
		return ""
	}
	return "Skipped " + words.Count(count, "row") + " above the data, starting with " + input.Quote(strings.Join(texts(l.sample[0]), " ")) + "."
}
