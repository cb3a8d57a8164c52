package linefile

import (
	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
)

// The problems whose files hold a graph: those of the DIMACS challenges, and those of PACE, in which an
// edge has no letter before it.
var (
	undirectedProblems = []string{"edge", "edges", "col", "clq", "tw", "td", "tdp", "ds", "cep", "tww", "vc"}
	directedProblems   = []string{"sp", "max", "min", "asn"}
)

// statement moves to the next line that is no comment.
func (s *scanner) statement() bool {
	for s.next() {
		if c := s.word(0).Value; c == "" || c[0] != 'c' && c[0] != 'C' && c[0] != '%' && c[0] != '#' {
			return true
		}
	}
	return false
}

// LooksDIMACS reports whether the first line that is no comment is a problem line, such as p edge 4 5.
func LooksDIMACS(text string) bool {
	s := syntax{}.scan(text)
	s.statement()
	return s.is(0, "p") && !value.Numeric(s.key(1)) && value.Numeric(s.key(2)) && value.Numeric(s.key(3))
}

// ReadDIMACS reads a graph of the DIMACS challenges or of PACE.
func ReadDIMACS(text string) (*model.Instance, []string, error) {
	s := syntax{}.scan(text)
	if !s.statement() || !s.is(0, "p") {
		s.expected(0, "a problem line such as p edge 4 5")
	}
	s.In.Directed = s.is(1, directedProblems...)
	if !s.In.Directed && !s.is(1, undirectedProblems...) {
		s.failf(1, "the problem %s is not one of those on graphs that are read", input.Quote(s.word(1).Value))
	}
	s.addNodes(2, "")
	at, stated, listed := s.start, s.count(3, "the number of edges"), 0
	unanswered := map[[2]int]bool{} // the lines e u v whose e v u has not come
	for s.statement() {
		first := 1
		switch s.key(0) {
		case "n", "v", "d", "x":
			s.Notef("Ignored the lines that start with %s.", s.key(0))
			continue
		case "e", "a":
		default:
			first = 0
		}
		from, to := s.node(first), s.node(first+1)
		listed++
		if len(s.words) > first+2 {
			s.Notef("Ignored the numbers that follow the ends of an edge.")
		}
		if s.is(0, "e") && !s.In.Directed {
			if back := [2]int{to, from}; unanswered[back] {
				delete(unanswered, back)
				s.Notef("An edge that is listed in both directions counts once.")
				continue
			}
			unanswered[[2]int{from, to}] = true
		}
		s.join(attr.Edge, from, to)
	}
	// Published colouring files count each edge once or twice, however often they list it.
	if edges := len(s.In.Edges); stated != edges && (stated != 2*edges || len(unanswered) == 0) {
		s.checkCount(at, stated, listed, "edge")
	}
	return s.finish()
}
