package linefile

import (
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
)

var epanetSyntax = syntax{comment: ";"}

// LooksEPANET reports whether a text opens with a section, and has one that only EPANET has.
func LooksEPANET(text string) bool {
	s := epanetSyntax.peek(text)
	if !s.heading() {
		return false
	}
	for s = epanetSyntax.scan(text); s.next(); {
		if s.is(0, "[conduits]") { // SWMM has junctions and pumps too
			return false
		}
		if s.is(0, "[pipes]", "[reservoirs]", "[tanks]", "[valves]") {
			return true
		}
	}
	return false
}

func (s *scanner) heading() bool {
	word := s.word(0).Value
	return strings.HasPrefix(word, "[") && strings.HasSuffix(word, "]")
}

// ReadEPANET reads a water network. Junctions, reservoirs and tanks are nodes, and pipes, pumps and
// valves are undirected edges. It reads the nodes first, since the sections may stand in any order.
func ReadEPANET(text string) (*model.Instance, []string, error) {
	s := epanetSyntax.scan(text)
	s.Closed, s.Foreign, s.YUp = true, true, true
	s.sections(func(section string) {
		if section == "[junctions]" || section == "[reservoirs]" || section == "[tanks]" {
			s.keep(s.Node(s.word(0), nil))
		}
	})
	s.sections(func(section string) {
		switch section {
		case "[pipes]", "[pumps]", "[valves]":
			s.keep(s.Link(attr.Edge, s.word(1), s.word(2), nil))
		case "[coordinates]":
			if s.Has(s.word(0).Value) {
				v, _ := s.Mention(s.word(0)) // a known node gives no error
				s.describe(v, s.field(1, attr.X), s.field(2, attr.Y))
			}
		}
	})
	if len(s.In.Nodes) == 0 {
		s.expected(0, "the section [JUNCTIONS]")
	}
	s.Notef("Pipes, pumps and valves are edges, whether open or closed. Heads, diameters and demands for water were ignored.")
	return s.finish()
}

// sections calls record at each line of the file, with the heading above it in lower case.
func (s *scanner) sections(record func(section string)) {
	section := ""
	for s.end = 0; s.next() && !s.is(0, "[end]"); {
		if s.heading() {
			section = s.key(0)
		} else {
			record(section)
		}
	}
}
