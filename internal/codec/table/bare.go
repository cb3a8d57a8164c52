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
var ErrNoTable = errors.New("no network was found")

// ErrLookalike is wrapped by the refusal of rows that resemble a list of edges but seem to be of another
// format, such as a matrix or a METIS file.
var ErrLookalike = errors.New("the rows are not a list of edges")

const addHeader = "add a first row that names the columns, such as from,to,count for edges or id,cost,d for nodes"

// assumeEdges takes a table without a known header for a list of edges, unless
// something suggests that it is not.
func (l *layout) assumeEdges() error {
	l.header = header{keys: []string{"from", "to"}, id: -1, from: 0, to: 1, kind: -1}
	l.dashed = l.separator == blanks && slices.ContainsFunc(l.sample, isDashed)
	if l.dashed {
		l.sample = slices.Clone(l.sample)
		for i, r := range l.sample {
			l.sample[i] = undashed(r)
		}
	}
	l.skipTitles()
	data := l.sample[l.first:]
	if !slices.ContainsFunc(data, func(r row) bool { return len(r.cells) > 1 }) {
		return cmp.Or(l.fault, ErrNoTable)
	}
	if err := l.refuseLookalikes(data); err != nil {
		return err
	}
	widest := slices.MaxFunc(data, func(a, b row) int { return len(a.cells) - len(b.cells) })
	ragged := slices.ContainsFunc(data, func(r row) bool { return len(r.cells) > 1 && len(r.cells) < len(widest.cells) })
	numbered := !slices.ContainsFunc(data, func(r row) bool { return len(r.cells) > 1 && !value.Numeric(r.text(1)) })
	for _, r := range data {
		switch {
		case len(r.cells) <= 2:
		case l.separator == blanks && !annotation(r.text(2)):
			return l.Errorf(r.cells[2].at, "this row has more than the two nodes of an edge; put names with spaces in quotes, or %s", addHeader)
		case ragged && (numbered && !strings.Contains(r.text(2), ".") || !annotation(r.text(2))):
			return l.Errorf(r.cells[2].at, "the rows differ in length, as in an adjacency list, which is not read; list one edge on each row, or %s", addHeader)
		}
	}
	numbers := numbered && !value.Numeric(data[0].text(0))
	if (len(widest.cells) > 3 || numbers) && !connected(data) {
		return l.Errorf(data[0].at, "these rows could be nodes or edges; %s", addHeader)
	}
	return nil
}

func isDashed(r row) bool { return len(r.cells) > 2 && (r.text(1) == "-" || r.text(1) == "–") }

// undashed drops the dash of a row such as a - b.
func undashed(r row) row {
	if isDashed(r) {
		r.cells = slices.Concat(r.cells[:1], r.cells[2:])
	}
	return r
}

// annotation reports whether a cell may follow the two ends of an edge: a weight, or a NetworkX
// dictionary.
func annotation(text string) bool { return value.Numeric(text) || strings.HasPrefix(text, "{") }

// skipTitles moves l.first past the rows above the data: a title, or a header whose names are not
// known. Such a row holds words where the rows below hold numbers, or has another length.
func (l *layout) skipTitles() {
	body := l.sample[min(len(l.sample)/2, mostTitles):]
	if len(l.sample) < 2 {
		return
	}
	always := func(column int) bool {
		return !slices.ContainsFunc(body, func(r row) bool { return !value.Numeric(r.text(column)) })
	}
	numbered, weighted := always(0) && always(1), always(2)
	for ; l.first < len(l.sample)-len(body); l.first++ {
		r := l.sample[l.first]
		words := !value.Numeric(r.text(0)) && !value.Numeric(r.text(1))
		switch {
		case len(r.cells) == 1 && (strings.Contains(r.text(0), " ") || numbered && words):
		case len(r.cells) <= 2 && weighted && words && !mentions(l.sample[l.first+1:], r):
		case numbered && words && !mentions(l.sample[l.first+1:], r), weighted && len(r.cells) > 2 && !value.Numeric(r.text(2)):
			if len(r.cells) == len(body[0].cells) {
				l.header.keys = slices.Concat(l.header.keys[:2], texts(r)[2:])
			}
		case l.separator == blanks && len(r.cells) > len(body[0].cells) && len(r.cells) > 2 && !annotation(r.text(2)) &&
			!mentions(body, r) && !mentions(body, row{cells: r.cells[len(r.cells)-1:]}):
		default:
			return
		}
	}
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

// connected reports whether the first column repeats a value, or shares one with
// the second, which the ids and labels in a table of nodes do not.
func connected(rows []row) bool {
	seen := map[string]bool{}
	for _, r := range rows {
		if seen[r.text(0)] {
			return true
		}
		seen[r.text(0)] = true
	}
	return slices.ContainsFunc(rows, func(r row) bool { return r.text(1) != r.text(0) && seen[r.text(1)] })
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
