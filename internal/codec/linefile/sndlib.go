package linefile

import (
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
)

var sndlibSyntax = syntax{comment: "#", brackets: true}

// LooksSNDlib reports whether a text opens with the first line of SNDlib's native format, or its first section.
func LooksSNDlib(text string) bool {
	s := sndlibSyntax.peek(text)
	return s.is(0, "?sndlib") || s.is(0, "meta", "nodes") && s.is(1, "(") && len(s.words) == 2
}

// ReadSNDlib reads the nodes and links of a network in SNDlib's native format.
func ReadSNDlib(text string) (*model.Instance, []string, error) {
	s := sndlibSyntax.scan(text)
	s.Closed, s.Foreign = true, true
	linked := false
	for s.next() {
		record := func() {}
		switch s.key(0) {
		case "?sndlib":
			if line := string(s.Source[s.start : s.end-1]); strings.Contains(line, "model") || strings.Contains(line, "solution") {
				s.failf(0, "this file holds a model or a solution; open that of the network")
			}
			continue
		case "nodes":
			record = s.sndlibNode
		case "links":
			record, linked = s.sndlibLink, true
		case "demands":
			record = s.NoteTraffic
		}
		s.bracketed(record)
	}
	if !linked {
		s.expected(0, "the section LINKS")
	}
	return s.finish()
}

// bracketed calls record at each line of a section, which opens with its name and a bracket.
func (s *scanner) bracketed(record func()) {
	if !s.is(1, "(") {
		s.expected(1, "the ( of a section")
	}
	start := s.start
	for depth := s.opened(); depth > 0 && s.err == nil; depth += s.opened() {
		if !s.next() {
			s.keep(s.Unclosed(start, "section"))
		} else if !s.is(0, ")") {
			record()
		}
	}
}

// opened counts the brackets that the line opens, less those that it closes.
func (s *scanner) opened() (count int) {
	for _, w := range s.words {
		switch w.Value {
		case "(":
			count++
		case ")":
			count--
		}
	}
	return count
}

// sndlibNode reads: id [( longitude latitude )].
func (s *scanner) sndlibNode() {
	var fields []draft.Field
	if s.is(1, "(") && !s.is(2, ")") {
		fields = append(fields, s.field(2, attr.Longitude), s.field(3, attr.Latitude))
	}
	s.keep(s.Node(s.word(0), fields))
}

// sndlibLink reads: id ( source target ), and then capacities and costs.
func (s *scanner) sndlibLink() {
	if !s.is(1, "(") || !s.is(4, ")") {
		s.expected(min(1, len(s.words)), "the link's two ends in ( )")
	}
	s.keep(s.Link(attr.Edge, s.word(2), s.word(3), nil))
	s.Ignore("edge", "capacities and costs")
}
