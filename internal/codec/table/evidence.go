package table

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"wellspring/internal/codec/value"
)

// The part of a table whose values are weighed.
const (
	weighedRows    = 10_000
	weighedColumns = 16
)

// evidence is what the values of a table say about which columns hold the ends of edges. Such columns
// hold names, share many of them, and seldom have the same one in a row.
type evidence struct {
	rows    []row // those with two cells or more
	columns []column
}

// column describes the values of one column.
type column struct {
	distinct     map[string]bool
	filled       int
	numbers      int
	fractions    int
	times        int
	untidy       int
	dictionaries int
	serial       bool // it counts the rows
}

// pair is the places of two columns.
type pair struct{ from, to int }

// weigh gathers the evidence of the rows from the first row of data on.
func (l *layout) weigh() evidence {
	var e evidence
	for r := range l.data() {
		if len(r.cells) > 1 {
			e.rows = append(e.rows, r)
		}
		if len(e.rows) == weighedRows {
			break
		}
	}
	for i := range min(width(e.rows), weighedColumns) {
		e.columns = append(e.columns, describe(e.rows, i))
	}
	return e
}

func width(rows []row) (most int) {
	for _, r := range rows {
		most = max(most, len(r.cells))
	}
	return most
}

func describe(rows []row, place int) column {
	c := column{distinct: map[string]bool{}, serial: true}
	first, _ := strconv.Atoi(rows[0].text(place))
	for i, r := range rows {
		text := r.text(place)
		c.serial = c.serial && text == strconv.Itoa(first+i)
		if value.Missing(text) {
			continue
		}
		c.filled++
		c.distinct[text] = true
		if !tidy(text) {
			c.untidy++
		}
		switch {
		case strings.HasPrefix(text, "{"):
			c.dictionaries++
		case isTime(text):
			c.times++
		case value.Numeric(text):
			c.numbers++
			if x, err := value.ParseCoordinate(text); err == nil && x != math.Trunc(x) {
				c.fractions++
			}
		}
	}
	return c
}

// tidy reports whether a text could be the name of a node, and is not a sentence or a piece of a program.
func tidy(text string) bool {
	return strings.Count(text, " ") < 6 && !strings.ContainsAny(text, "{}=;\\`$\n") && !strings.HasSuffix(text, ":") &&
		strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
}

func isTime(text string) bool {
	marks := strings.Map(func(r rune) rune {
		if r >= '0' && r <= '9' {
			return -1
		}
		return r
	}, text)
	return len(text) >= len("12:30") && (marks == ":" || len(text) >= len("01/05/24") && slices.Contains([]string{"--", "//", "::"}, marks[:min(len(marks), 2)]))
}

func (c column) numeric() bool { return 2*c.numbers > c.filled }

// weights reports whether the column holds what commonly follows the ends of an edge.
func (c column) weights() bool { return c.numbers+c.dictionaries == c.filled }

// dates reports whether every value looks like a date or a time of day, as 2024-05-01 and 12:30 do.
func (c column) dates() bool { return c.times > 0 && c.times == c.filled }

// key reports whether no value comes twice, as with the ids of edges or of nodes.
func (c column) key() bool { return len(c.distinct) == c.filled }

// shared counts the values that both columns have, and those that either has.
func (e evidence) shared(p pair) (both, either int) {
	from, to := e.columns[p.from].distinct, e.columns[p.to].distinct
	for text := range from {
		if to[text] {
			both++
		}
	}
	return both, len(from) + len(to) - both
}

// overlap is the Jaccard index of the values of two columns.
func (e evidence) overlap(p pair) float64 {
	both, either := e.shared(p)
	return float64(both) / float64(max(either, 1))
}

func (e evidence) loops(p pair) (count int) {
	for _, r := range e.rows {
		if r.text(p.from) == r.text(p.to) {
			count++
		}
	}
	return count
}

// possible reports whether two columns hold names of one kind in most rows, and not measurements or text.
func (e evidence) possible(p pair) bool {
	if max(p.from, p.to) >= len(e.columns) {
		return false
	}
	from, to := e.columns[p.from], e.columns[p.to]
	switch {
	case 2*min(from.filled, to.filled) <= len(e.rows), 10*(from.untidy+to.untidy) > len(e.rows), from.dates(), to.dates():
		return false
	case 10*(from.fractions+to.fractions) > len(e.rows): // names such as 1.1 and 1.2 come in both
		return min(from.fractions, to.fractions) > 0 && e.overlap(p) >= 0.5
	}
	return from.numeric() == to.numeric() || e.overlap(p) >= 0.2
}

// linked reports whether the edges between two columns would hang together: nodes come again, and few
// of the edges are loops. A part of a large table need only show that the columns share a node.
func (e evidence) linked(p pair) bool {
	if !e.possible(p) {
		return false
	}
	both, nodes := e.shared(p)
	rows := len(e.rows)
	return 3*e.loops(p) <= max(rows, 3) && nodes*nodes*nodes >= rows && (nodes <= rows*4/3+2 || rows == weighedRows && both > 0)
}

// cleanlyLinked is linked with hardly a loop. Two columns of small numbers often agree in a row.
func (e evidence) cleanlyLinked(p pair) bool { return e.linked(p) && 20*e.loops(p) <= len(e.rows) }

// simple reports whether two columns of words would give a graph without loops and parallel edges in
// which some node comes again. Two columns of categories repeat their pairs.
func (e evidence) simple(p pair) bool {
	if !e.linked(p) || e.loops(p) > 0 || e.columns[p.from].numbers > 0 {
		return false
	}
	edges := map[[2]string]bool{}
	for _, r := range e.rows {
		edges[[2]string{r.text(p.from), r.text(p.to)}] = true
	}
	_, nodes := e.shared(p)
	return len(edges) == len(e.rows) && len(edges) > 3 && nodes < 2*len(edges)
}

// likely lists the pairs that are linked, share a value and have hardly a loop, the largest overlap first.
func (e evidence) likely() []pair {
	var pairs []pair
	overlaps := map[pair]float64{}
	for to := range e.columns {
		for from := range to {
			if p := (pair{from, to}); e.cleanlyLinked(p) && e.overlap(p) > 0 {
				pairs, overlaps[p] = append(pairs, p), e.overlap(p)
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return cmp.Compare(overlaps[b], overlaps[a]) })
	return pairs
}

// convincing reports whether the values of a table without a header bear out that its first two columns
// are the ends. Above all, the first must not hold the ids of edges or of nodes, or times.
func (e evidence) convincing() bool {
	p, next := pair{0, 1}, pair{1, 2}
	if !e.linked(p) {
		return false
	}
	first, rows, own := e.columns[0], len(e.rows), e.overlap(p)
	_, nodes := e.shared(p)
	switch {
	case first.serial && (len(e.columns) > 2 && rows > 2 || rows >= 10) && (nodes > rows+1 || e.loops(p) > 0):
		return false // with one edge from each node, the other ends would be among those nodes
	case len(e.columns) == 2:
		return true
	case first.serial && rows > 3 && own < 0.7 && e.linked(next) && e.loops(next) == 0:
		return false
	case own < 0.1 && !e.columns[2].weights(), own == 0 && len(e.columns) > 3 && nodes == 2*rows:
		return false
	case own == 0 && len(first.distinct) > 1 && e.linked(next) && e.loops(next) == 0:
		return false
	}
	rivals := e.likely()
	customary := !first.key() && own >= 0.1 && len(e.columns) <= 4 && e.columns[2].weights() // from, to, weight and time
	return customary || len(rivals) == 0 || e.overlap(rivals[0]) <= own
}
