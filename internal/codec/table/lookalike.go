package table

import (
	"slices"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
	"wellspring/internal/problem/words"
)

// refuseLookalikes returns an error for data without a header that would pass for a list of edges and
// give the wrong network, such as an adjacency matrix.
func (l *layout) refuseLookalikes(data []row) error {
	first := data[0]
	all := func(holds func(string) bool) bool {
		return !slices.ContainsFunc(data, func(r row) bool { return !holds(r.text(0)) })
	}
	end := slices.IndexFunc(first.cells, func(c cell) bool { return attr.Lookup(c.text) == attr.From || attr.Lookup(c.text) == attr.To })
	switch {
	case isMatrix(l.sample):
		return l.Errorf(l.sample[0].at, "this looks like an adjacency matrix, which is not read; list the edges, one on each row")
	case all(func(start string) bool { return strings.Contains(start+" ", ": ") }):
		return l.Errorf(first.at, "this looks like an adjacency list, which is not read; list the edges, one on each row")
	case all(func(start string) bool { return strings.HasPrefix(start, "(") && !strings.Contains(start, ")") }):
		return l.Errorf(first.at, "the rows are in brackets; remove them, so that each row is just the two nodes of an edge")
	case end >= 0 && len(data) > 1 && !mentions(data[1:], first):
		return l.Errorf(first.at, "this row has %s, but no column for the other end of an edge; name them from and to", input.Quote(first.text(end)))
	case l.countsTheRest(data):
		return l.Errorf(first.at, "this row could be an edge, or the numbers of nodes and edges; "+
			"remove it if it is those numbers, and else add a first row with the words from and to")
	}
	return nil
}

// isMatrix recognises a square of numbers that are all 0 or 1, or 0 on the
// diagonal, with or without the names of the nodes above it and to its left.
func isMatrix(rows []row) bool {
	named := 0
	if !value.Numeric(rows[0].text(0)) {
		named = 1
	}
	size := len(rows[len(rows)-1].cells)
	if size-named < 3 || len(rows) != min(size, sampleRows) {
		return false
	}
	hollow, binary := true, true
	for i := named; i < len(rows); i++ {
		if len(rows[i].cells) != size {
			return false
		}
		hollow = hollow && strings.Trim(rows[i].text(i), "0.e+") == ""
		binary = binary && !slices.ContainsFunc(rows[i].cells[named:], func(c cell) bool { return c.text != "0" && c.text != "1" })
	}
	return hollow || binary
}

// countsTheRest reports whether the first row is "n m", and m rows of nodes up to n follow.
func (l *layout) countsTheRest(data []row) bool {
	nodes, _ := strconv.Atoi(data[0].text(0))
	edges, _ := strconv.Atoi(data[0].text(1))
	beyond := func(r row) bool {
		from, _ := strconv.Atoi(r.text(0))
		to, err := strconv.Atoi(r.text(1))
		return err != nil || max(from, to) > nodes
	}
	if len(data[0].cells) != 2 || edges < max(2, len(data)-1) || slices.ContainsFunc(data[1:], beyond) {
		return false
	}
	for r := range l.rows() {
		if r.at > data[0].at && len(r.cells) > 0 {
			edges--
			if edges < 0 {
				break
			}
		}
	}
	return edges == 0
}

// twins finds two ids that may be meant as one: they differ only in letter case, or spell one number
// in two ways.
func twins(nodes []model.Node) (first, second string) {
	seen := map[string]string{}
	for _, n := range nodes {
		plain := strings.ToLower(n.ID)
		if value.Numeric(plain) {
			if number, err := value.ParseCoordinate(plain); err == nil {
				plain = words.Exact(number)
			}
		}
		if other, found := seen[plain]; found {
			return other, n.ID
		}
		seen[plain] = n.ID
	}
	return "", ""
}
