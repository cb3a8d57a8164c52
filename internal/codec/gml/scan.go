package gml

import (
	"strings"

	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
)

// scanner walks through GML: keys, each followed by a value or a list in [ ].
type scanner struct {
	input.Source
	at      int
	depth   int
	escapes bool // \" stands for a quote, unless a line or a list ends there
}

// entry is a key and its value. For a list, the scanner stands at its bracket.
type entry struct {
	draft.Field
	list bool
}

func (e entry) is(key string) bool { return strings.EqualFold(e.Key, key) }

// peek moves past spaces and comments and returns the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	for comment := false; s.at < len(s.Source); s.at++ {
		switch c := s.Source[s.at]; {
		case c == '#' || c == '\n':
			comment = c == '#'
		case !comment && c > ' ':
			return c
		}
	}
	return 0
}

func (s *scanner) word() string {
	start := s.at
	inWord := func(c byte) bool { return c > ' ' && c != '[' && c != ']' && c != '"' }
	for s.at < len(s.Source) && inWord(s.Source[s.at]) {
		s.at++
	}
	return string(s.Source[start:s.at])
}

// entries calls visit for each entry up to a closing bracket or the end. A list
// that visit leaves alone is skipped.
func (s *scanner) entries(visit func(entry) error) error {
	for c := s.peek(); c != ']' && c != 0; c = s.peek() {
		e, err := s.entry()
		if err != nil {
			return err
		}
		before := s.at
		err = visit(e)
		if err == nil && e.list && s.at == before {
			err = s.list(func(entry) error { return nil })
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// list is entries for the list whose bracket the scanner stands at.
func (s *scanner) list(visit func(entry) error) error {
	start := s.at
	s.depth++
	if s.depth > input.MaxDepth {
		return s.Errorf(start, "%w", input.ErrTooDeep)
	}
	s.at++
	if err := s.entries(visit); err != nil {
		return err
	}
	if s.peek() != ']' {
		return s.Unclosed(start, "[")
	}
	s.at++
	s.depth--
	return nil
}

func (s *scanner) entry() (e entry, err error) {
	e.At = s.at
	e.Key = s.word()
	if e.Key == "" || e.Key[0] < 'A' || strings.HasSuffix(e.Key, `\`) {
		return e, s.Expected(e.At, "a key")
	}
	switch s.peek() {
	case '[':
		e.list = true
	case '"':
		e.Value, err = s.quoted()
	default:
		e.Value = s.word()
		if e.Value == "" {
			err = s.Expected(s.at, "the value of "+input.Quote(e.Key))
		}
	}
	return e, err
}

// quoted consumes a string.
func (s *scanner) quoted() (string, error) {
	start := s.at
	for i := start + 1; i < len(s.Source); i++ {
		if s.Source[i] != '"' {
			continue
		}
		if next := strings.TrimLeft(string(s.Source[i+1:]), " \t"); s.escapes && s.Source[i-1] == '\\' && next != "" && next[0] != '\n' && next[0] != ']' {
			continue
		}
		s.at = i + 1
		return input.Unescape(strings.ReplaceAll(string(s.Source[start+1:i]), `\"`, `"`)), nil
	}
	return "", s.Unclosed(start, "string")
}
