package linefile

import (
	"wellspring/core/model"
	"wellspring/internal/codec/attr"
)

var stpSyntax = syntax{comment: "#"}

// LooksSTP reports whether a text opens with SteinLib's magic number, or with a section as PACE's files do.
func LooksSTP(text string) bool {
	s := stpSyntax.peek(text)
	return s.is(0, "33d32945") || s.is(0, "section") && s.is(1, "comment", "comments", "graph")
}

// ReadSTP reads a Steiner tree problem of SteinLib or of PACE 2018 as augmentation: each edge is a
// candidate, and the root, or else the first terminal, demands a path to each other terminal.
func ReadSTP(text string) (*model.Instance, []string, error) {
	s := steiner{scanner: stpSyntax.scan(text), root: -1}
	s.In.Problem, s.In.Connectivity = model.Augmentation, model.Lambda
	for s.next() && !s.is(0, "eof") {
		switch name := s.word(1).Value; {
		case s.is(0, "33d32945"):
		case !s.is(0, "section"):
			s.expected(0, "SECTION")
		case s.is(1, "graph"):
			s.graph()
		case s.is(1, "terminals"):
			s.readTerminals()
		case s.is(1, "coordinates"):
			s.section(s.coordinates)
		case s.is(1, "comment", "comments"):
			s.section(func() {})
		default:
			s.Ignore("graph", name)
			s.section(func() {})
		}
	}
	if len(s.In.Nodes) == 0 || !s.is(0, "eof") && len(s.terminals) == 0 {
		s.expected(0, "the sections Graph and Terminals")
	}
	s.demand()
	return s.finish()
}

type steiner struct {
	*scanner
	root      int // or -1
	terminals []int
}

// section calls record at each line up to END.
func (s *steiner) section(record func()) {
	start := s.start
	for s.next() {
		if s.is(0, "end") {
			return
		}
		record()
	}
	s.keep(s.Unclosed(start, "section"))
}

func (s *steiner) graph() {
	at, stated := s.start, 0
	s.section(func() {
		switch s.key(0) {
		case "nodes":
			s.addNodes(1, "")
		case "edges", "arcs":
			at, stated = s.start, stated+s.count(1, "the number of edges")
		case "e", "a":
			s.joinOneWay(s.is(0, "a"), attr.Candidate, s.node(1), s.node(2), s.field(3, attr.Cost))
			s.zero(3)
			if s.is(0, "a") {
				s.In.Directed = true
			}
			if len(s.words) > 4 {
				s.Notef("Ignored what follows the cost of an edge.")
			}
		default:
			s.unknown()
		}
	})
	s.checkCount(at, stated, len(s.In.Candidates), "edge")
}

func (s *steiner) readTerminals() {
	at, stated, found := s.start, 0, 0
	s.section(func() {
		switch s.key(0) {
		case "terminals":
			at, stated = s.start, s.count(1, "the number of terminals")
		case "root":
			s.root = s.node(1)
		case "t":
			s.terminals, found = append(s.terminals, s.node(1)), found+1
		case "tp", "rootp":
			s.failf(0, "this is a prize-collecting Steiner problem, which Wellspring does not model")
		default:
			s.unknown()
		}
	})
	if s.root < 0 || found+1 != stated { // some files count the root without listing it
		s.checkCount(at, stated, found, "terminal")
	}
}

func (s *steiner) coordinates() {
	if s.is(0, "dd") {
		s.describe(s.node(1), s.field(2, attr.X), s.field(3, attr.Y))
	}
}

func (s *steiner) demand() {
	if s.err != nil || len(s.terminals) == 0 {
		return
	}
	if s.root < 0 {
		s.root = s.terminals[0]
	}
	served := map[int]bool{s.root: true}
	for _, t := range s.terminals {
		if !served[t] {
			served[t] = true
			s.join(attr.Demand, s.root, t)
		}
	}
	s.Notef("The edges are candidates, and node %d demands a path to each other terminal.", s.root+1)
}
