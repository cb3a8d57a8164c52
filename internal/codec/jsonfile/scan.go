package jsonfile

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"wellspring/internal/codec/input"
)

// scanner walks through JSON without building a tree or copying plain strings.
// Unlike encoding/json it knows the place of every key, shows repeated keys,
// and accepts the Infinity and NaN that Python writes.
type scanner struct {
	input.Source
	at    int
	depth int
}

// peek moves to the next token and returns its first byte, or 0 at the end.
func (s *scanner) peek() byte {
	for ; s.at < len(s.Source); s.at++ {
		if c := s.Source[s.at]; c != ' ' && c != '\n' && c != '\t' && c != '\r' {
			return c
		}
	}
	return 0
}

// items calls item at each element between a pair of brackets.
func (s *scanner) items(opener, closer byte, item func() error) error {
	if s.peek() != opener {
		return s.Expected(s.at, string(rune(opener)))
	}
	s.depth++
	if s.depth > input.MaxDepth {
		return s.Errorf(s.at, "%w", input.ErrTooDeep)
	}
	s.at++
	for more := s.peek() != closer; more; {
		if err := item(); err != nil {
			return err
		}
		switch comma := s.peek(); comma {
		case closer:
			more = false
		case ',':
			at := s.at
			s.at++
			if s.peek() == closer {
				return s.Errorf(at, "JSON allows no comma before %c; remove it", closer)
			}
		default:
			return s.Expected(s.at, "a comma or "+string(rune(closer)))
		}
	}
	s.at++
	s.depth--
	return nil
}

// array calls item with the scanner at each element, which item must consume.
func (s *scanner) array(item func() error) error { return s.items('[', ']', item) }

// object calls member with each key and its offset, and with the scanner at the
// value, which member must consume.
func (s *scanner) object(member func(key string, at int) error) error {
	return s.items('{', '}', func() error {
		if s.peek() != '"' {
			return s.Expected(s.at, "a key in double quotes")
		}
		at := s.at
		key, err := s.quoted()
		if err != nil {
			return err
		}
		if s.peek() != ':' {
			return s.Expected(s.at, "a colon")
		}
		s.at++
		s.peek()
		return member(key, at)
	})
}

// value consumes any value. It returns a string's content, and else the source.
func (s *scanner) value() (string, error) {
	var err error
	c := s.peek()
	start := s.at
	switch c {
	case '"':
		return s.quoted()
	case '[':
		err = s.array(s.skip)
	case '{':
		err = s.object(func(string, int) error { return s.skip() })
	default:
		err = s.literal()
	}
	return string(s.Source[start:s.at]), err
}

func (s *scanner) skip() error {
	_, err := s.value()
	return err
}

func (s *scanner) literal() error {
	start, numeric := s.at, true
	for ; s.at < len(s.Source); s.at++ {
		c := s.Source[s.at]
		if c >= '0' && c <= '9' || c == '-' || c == '+' || c == '.' || c|' ' == 'e' {
			continue
		}
		if c|' ' < 'a' || c|' ' > 'z' {
			break
		}
		numeric = false
	}
	switch word := s.Source[start:s.at]; word {
	case "true", "false", "null", "Infinity", "-Infinity", "NaN":
		return nil
	default:
		if numeric && word != "" && word[len(word)-1] >= '0' && word[len(word)-1] <= '9' && strings.Count(string(word), ".") < 2 {
			return nil
		}
	}
	if s.at == len(s.Source) {
		return s.Expected(s.at, "a value")
	}
	return s.Expected(start, "a number, or text in double quotes")
}

func (s *scanner) quoted() (string, error) {
	start, escaped := s.at, false
	for i := start + 1; i < len(s.Source); i++ {
		switch s.Source[i] {
		case '\\':
			escaped = true
			i++
		case '\n':
			if i+1 < len(s.Source) {
				return "", s.Errorf(start, "this string is not closed on its line")
			}
		case '"':
			s.at = i + 1
			if escaped {
				return s.unescape(start+1, i)
			}
			return string(s.Source[start+1 : i]), nil
		}
	}
	return "", s.Unclosed(start, "string")
}

func (s *scanner) unescape(start, end int) (string, error) {
	text, out := string(s.Source[:end]), make([]byte, 0, end-start)
	for i := start; i < end; i++ {
		if text[i] != '\\' {
			out = append(out, text[i])
			continue
		}
		if k := strings.IndexByte(`"\/bfnrt`, text[i+1]); k >= 0 {
			out = append(out, "\"\\/\b\f\n\r\t"[k])
			i++
			continue
		}
		r, ok := codeUnit(text[i:])
		if !ok {
			return "", s.Errorf(i, `this is no escape that JSON knows; write a backslash as \\`)
		}
		i += unitSize - 1
		if low, _ := codeUnit(text[i+1:]); utf16.DecodeRune(r, low) != utf8.RuneError {
			r = utf16.DecodeRune(r, low)
			i += unitSize
		}
		out = utf8.AppendRune(out, r)
	}
	return string(out), nil
}

const unitSize = len(`\u0000`)

// codeUnit reads the \u escape that text starts with.
func codeUnit(text string) (rune, bool) {
	if len(text) < unitSize || !strings.HasPrefix(text, `\u`) {
		return 0, false
	}
	code, err := strconv.ParseUint(text[2:unitSize], 16, 16)
	return rune(code), err == nil
}
