package table

import (
	"slices"
	"strconv"
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
)

// lookalike returns an error for data without a header that would pass for a list of edges and give the
// wrong network, such as an adjacency list.
func (l *layout) lookalike(data []row) error {
	first := data[0]
	all := func(holds func(string) bool) bool {
		return !slices.ContainsFunc(data, func(r row) bool { return !holds(r.text(0)) })
	}
	end := slices.IndexFunc(first.cells, func(c cell) bool { return attr.Lookup(c.text) == attr.From || attr.Lookup(c.text) == attr.To })
	switch {
	case all(func(start string) bool { return strings.Contains(start+" ", ": ") }):
		return l.Errorf(first.at, "this looks like an adjacency list, which is not read; list the edges, one on each row")
	case all(func(start string) bool { return strings.HasPrefix(start, "(") && !strings.Contains(start, ")") }):
		return l.Errorf(first.at, "the rows are in brackets; remove them, so that each row is just the two nodes of an edge")
	case end >= 0 && len(data) > 1 && !mentions(data[1:], first):
		return l.Errorf(first.at, "this row has %s, but no column for the other end of an edge; name them from and to", input.Quote(first.text(end)))
	case startsWithCount(data):
		return l.Errorf(first.at, "this row could be a node, or the number of nodes or edges; "+
			"remove it if it is such a number, and else add a first row with the words from and to")
	case len(data) > 3 && !value.Numeric(first.text(0)) && !slices.ContainsFunc(data[1:], hasWords):
		return l.Errorf(first.at, "this row starts with a word, and all below it with numbers; "+
			"remove it if it is no edge, and else add a first row with the words from and to")
	case l.countsTheRest(first):
		return l.Errorf(first.at, "this row could be an edge, or the numbers of nodes and edges; "+
			"remove it if it is those numbers, and else add a first row with the words from and to")
	}
	return nil
}

// shape is what all the rows of a list of edges without a header have in common.
type shape struct {
	width    int  // of the longest row
	numbered bool // the nodes are numbers
	weighted bool // the third cells can only be weights, so a row may lack one
}

// hasWords reports whether one of the first two cells of a row is not a number.
func hasWords(r row) bool {
	return !value.Numeric(r.text(0)) || len(r.cells) > 1 && !value.Numeric(r.text(1))
}

func shapeOf(data []row) shape {
	words := 0
	for _, r := range data {
		if hasWords(r) {
			words++
		}
	}
	s := shape{width: width(data), numbered: 10*words <= len(data)}
	s.weighted = !slices.ContainsFunc(data, func(r row) bool { return len(r.cells) > 2 && !s.isWeight(r.text(2)) })
	return s
}

// checkShape refuses a row of a table without a header that shows the file to be something else.
func (l *layout) checkShape(r row) error {
	s, third := l.shape, r.text(2)
	switch {
	case strings.HasPrefix(r.text(1), "{"):
		return l.Errorf(r.cells[1].at, "this looks like a multiline adjacency list of NetworkX, which is not read; write it with write_edgelist")
	case len(r.cells) > 2 && l.separator == blanks && !numberOrDictionary(third):
		return l.Errorf(r.cells[2].at, "this row has more than the two nodes of an edge; put names with spaces in quotes, or %s", addHeader)
	case s.numbered && !value.Numeric(r.text(0)) && (len(r.cells) == 1 || !value.Numeric(r.text(1))):
		return l.Errorf(r.at, "this row has words where the others have numbers, so it may start another table; remove it, or %s", addHeader)
	case len(r.cells) == 1 && !tidy(r.text(0)):
		return l.Errorf(r.at, "this row is neither an edge nor the name of a node; remove it, or %s", addHeader)
	case len(r.cells) > 2 && len(r.cells) != s.width && !s.isWeight(third), len(r.cells) < 3 && s.width > 2 && !s.weighted:
		return l.Errorf(r.at, "the rows differ in length, as in an adjacency list, which is not read; list one edge on each row, or %s", addHeader)
	}
	return nil
}

// isWeight reports whether a cell cannot be a node.
func (s shape) isWeight(text string) bool {
	return numberOrDictionary(text) && (!s.numbered || strings.ContainsAny(text, ".{"))
}

// isMatrix recognises numbers in three columns or more that are all 0 or 1, or a square of them that is
// symmetric or has nothing on its diagonal. The names of the nodes may stand above it and to its left.
func isMatrix(rows []row) bool {
	named := 0
	if !value.Numeric(rows[0].text(0)) && !value.Missing(rows[0].text(0)) || rows[0].text(0) == "" && !value.Numeric(rows[len(rows)-1].text(0)) {
		named = 1
	}
	size := width(rows)
	if size-named < 3 || len(rows) < 3 {
		return false
	}
	square := len(rows) == min(size, sampleRows)
	hollow, symmetric, binary := square, square, true
	for i := named; i < len(rows); i++ {
		diagonal := rows[i].text(i)
		hollow = hollow && (strings.Trim(diagonal, "0.e+") == "" || value.Missing(diagonal) || strings.EqualFold(diagonal, "inf"))
		for j := named; j < size; j++ {
			text := rows[i].text(j)
			if !value.Numeric(text) && !value.Missing(text) {
				return false
			}
			x, err := value.ParseCoordinate(text)
			binary = binary && (x == 0 || x == 1 || x == -1) && err == nil
			symmetric = symmetric && (j >= len(rows) || text == rows[j].text(i) && rows[0].text(j) == rows[j].text(0))
		}
	}
	return hollow || binary || symmetric && (size > 3 || rows[0].text(0) == rows[1].text(1))
}

// startsWithCount reports whether one or two rows of a single number stand above the edges.
func startsWithCount(data []row) bool {
	lone := slices.IndexFunc(data, func(r row) bool { return len(r.cells) > 1 || !value.Numeric(r.text(0)) })
	return lone == 1 || lone == 2
}

// countsTheRest reports whether the first row states the size of the graph below it, as "n m" does.
func (l *layout) countsTheRest(first row) bool {
	var stated []int
	for _, text := range texts(first) {
		n, err := strconv.Atoi(text)
		if err != nil || len(stated) == 4 {
			return false
		}
		stated = append(stated, n)
	}
	if len(stated) < 2 {
		return false
	}
	rows, highest := -1, 0
	for r := range l.data() {
		rows++
		for column := range min(len(r.cells), 2) {
			n, err := strconv.Atoi(r.text(column))
			if rows > 0 {
				highest = max(highest, n)
			}
			if err != nil || highest > slices.Max(stated) {
				return false
			}
		}
	}
	nodes := func(n int) bool { return n == highest || n == highest+1 }
	if stated[1] == rows && rows >= 2 && stated[0] >= highest {
		return true
	}
	return rows >= 5 && (stated[0] == rows && nodes(stated[1]) || nodes(stated[0]) && (stated[1] > highest+1 || slices.Contains(stated[2:], rows)))
}
