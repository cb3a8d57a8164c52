package linefile

import (
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
)

// LooksMatrixMarket reports whether a text opens with the banner, which some files give only one %.
func LooksMatrixMarket(text string) bool {
	s := syntax{}.peek(text)
	return strings.HasPrefix(s.key(0), "%") && (strings.TrimLeft(s.key(0), "%") == "matrixmarket" || s.is(1, "matrixmarket") && s.is(2, "matrix"))
}

// ReadMatrixMarket reads a matrix as a graph with an edge for each entry that is not 0. A square
// matrix that is not stored as symmetric is directed, from row to column. The rows and columns of
// any other shape are the two sides of a bipartite graph.
func ReadMatrixMarket(text string) (*model.Instance, []string, error) {
	s := syntax{}.scan(text)
	s.next()
	if s.is(1, "matrixmarket") {
		s.words = s.words[1:]
	}
	for i, choices := range [][]string{
		{"matrix"}, {"coordinate", "array"}, {"real", "integer", "complex", "pattern", "double"}, {"general", "symmetric", "skew-symmetric", "hermitian"},
	} {
		if !s.is(i+1, choices...) {
			s.expected(i+1, strings.Join(choices, " or "))
		}
	}
	m := matrix{scanner: s, values: 1, symmetric: !s.is(4, "general"), hollow: s.is(4, "skew-symmetric")}
	if s.is(3, "pattern") {
		m.values = 0
	} else if s.is(3, "complex") {
		m.values = 2
	}
	if m.values > 0 {
		s.Notef("Each entry that is not 0 is one edge, whatever its value.")
	}
	dense := s.is(2, "array")
	s.comment = "%"
	s.next()
	m.size()
	if dense {
		m.array()
	} else {
		m.coordinates()
	}
	return s.finish()
}

type matrix struct {
	*scanner
	rows, columns     int
	firstColumn       int // the index of its node
	values            int // how many numbers make an entry
	symmetric, hollow bool
}

func (m *matrix) size() {
	m.rows, m.columns = m.count(0, "the number of rows"), m.count(1, "the number of columns")
	switch {
	case m.rows == m.columns:
		m.addNodes(0, "")
		m.In.Directed = !m.symmetric
	case m.symmetric:
		m.failf(0, "a symmetric matrix must be square")
	default:
		m.firstColumn = m.addNodes(0, "r")
		m.addNodes(1, "c")
		m.Notef("The matrix is not square, so its rows r1, r2, … and its columns c1, c2, … are nodes of their own.")
	}
}

func (m *matrix) coordinates() {
	at, stated, found := m.start, m.count(2, "the number of entries"), 0
	for ; m.next(); found++ {
		m.entry(m.whole(0, "a row's number", 1, m.rows)-1, m.whole(1, "a column's number", 1, m.columns)-1, 2)
	}
	m.checkCount(at, stated, found, "value")
}

// array reads the entries column by column. A symmetric matrix has only those from the diagonal down.
func (m *matrix) array() {
	for column := 0; column < m.columns && m.err == nil; column++ {
		row := 0
		if m.hollow {
			row = column + 1
		} else if m.symmetric {
			row = column
		}
		for ; row < m.rows && m.err == nil; row++ {
			m.next()
			m.entry(row, column, 0)
		}
	}
	if m.next() {
		m.expected(0, "nothing after the last entry")
	}
}

// entry adds an edge unless the value, which starts at a place in the line, is 0.
func (m *matrix) entry(row, column, place int) {
	zero := m.values > 0
	for i := range m.values {
		zero = m.zero(place+i) && zero
	}
	if !zero {
		m.join(attr.Edge, row, m.firstColumn+column)
	}
}
