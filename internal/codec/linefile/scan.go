// Package linefile reads the formats of the field that have one record on each line: STP, OR-Library's
// set covers, SNDlib, EPANET, DIMACS, METIS, Matrix Market and Pajek. They share one scanner.
package linefile

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
	"wellspring/internal/problem/words"
)

// syntax says how a format's lines fall into words. Spaces part words, and double quotes join them.
type syntax struct {
	comment  string // the characters that start a comment, which runs to the end of its line
	brackets bool   // ( and ) are words of their own
}

// scanner walks through the lines of a text and fills a draft. It keeps the first error and then does
// nothing more, so a reader need only look for one at the end.
type scanner struct {
	*draft.Draft
	syntax
	words      []draft.Field // of the current line
	start, end int           // the offsets of the current line and of the next
	err        error
}

func (y syntax) scan(text string) *scanner {
	s := &scanner{Draft: draft.New(text), syntax: y}
	s.Keyless = true
	return s
}

// peek returns a scanner at the first line that has words, for telling a format by its opening.
func (y syntax) peek(text string) *scanner {
	s := y.scan(text[:min(len(text), 1<<16)])
	s.next()
	return s
}

// line moves to the next line, which may be blank. It skips those that hold only a comment.
func (s *scanner) line() bool {
	s.words = s.words[:0]
	for s.err == nil && s.end < len(s.Source) {
		text, _, _ := strings.Cut(string(s.Source[s.end:]), "\n")
		s.start, s.end = s.end, s.end+len(text)+1
		commented := s.split(text)
		if !commented || len(s.words) > 0 {
			return s.err == nil
		}
	}
	s.start = len(s.Source)
	return false
}

// next moves to the next line that has words.
func (s *scanner) next() bool {
	for s.line() {
		if len(s.words) > 0 {
			return true
		}
	}
	return false
}

// split finds the words of a line, and reports whether a comment ends it.
func (s *scanner) split(text string) (commented bool) {
	bracket := func(c byte) bool { return s.brackets && (c == '(' || c == ')') }
	space := func(i int) bool { // or either byte of a no-break space, as text from a web page has
		return text[i] <= ' ' || text[i] >= 0xa0 && strings.Contains(text[max(i-1, 0):min(i+2, len(text))], "\u00a0")
	}
	comment := func(c byte) bool { return strings.IndexByte(s.comment, c) >= 0 }
	for i := 0; i < len(text) && s.err == nil; {
		first, c := i, text[i]
		i++
		word := text[first:i]
		switch {
		case space(first):
			continue
		case comment(c):
			return true
		case c == '"':
			word, _, _ = strings.Cut(text[i:], `"`)
			i += len(word) + 1
		case !bracket(c):
			for i < len(text) && !space(i) && !bracket(text[i]) && !comment(text[i]) {
				i++
			}
			word = text[first:i]
		}
		if len(s.words) == model.MaxEdges {
			s.failf(0, "this line has more words than the limit of %d", model.MaxEdges)
		}
		s.words = append(s.words, draft.Field{Value: word, At: s.start + first})
	}
	return false
}

// word is the word at a place in the line, or an empty one at the line's end.
func (s *scanner) word(i int) draft.Field {
	if i >= len(s.words) {
		return draft.Field{At: max(s.start, min(s.end-1, len(s.Source)))}
	}
	return s.words[i]
}

// key is a word in lower case.
func (s *scanner) key(i int) string { return strings.ToLower(s.word(i).Value) }

// is reports whether a word is one of the keywords, which are given in lower case.
func (s *scanner) is(i int, keywords ...string) bool { return slices.Contains(keywords, s.key(i)) }

// field is a word as the value of an attribute.
func (s *scanner) field(i int, name attr.Name) draft.Field {
	f := s.word(i)
	f.Key = string(name)
	return f
}

func (s *scanner) keep(err error) { s.err = cmp.Or(s.err, err) }

// failf fails at a word.
func (s *scanner) failf(i int, format string, args ...any) {
	if s.err == nil {
		s.err = s.Errorf(s.word(i).At, format, args...)
	}
}

// expected fails because a word is not what is wanted there.
func (s *scanner) expected(i int, wanted string) {
	switch at := s.word(i).At; {
	case s.err != nil:
	case i < len(s.words) || at == len(s.Source):
		s.err = s.Expected(at, wanted)
	default:
		s.failf(i, "the line ends where %s should follow", wanted)
	}
}

// whole reads a word as a whole number in a range. After an error it gives the least.
func (s *scanner) whole(i int, what string, least, most int) int {
	n, err := strconv.Atoi(s.word(i).Value)
	if err != nil {
		s.expected(i, what)
	} else if n < least || n > most {
		s.failf(i, "%s is %d; it must be from %d to %d", what, n, least, most)
	}
	if s.err != nil {
		return least
	}
	return n
}

func (s *scanner) count(i int, what string) int { return s.whole(i, what, 0, math.MaxInt32) }

// zero reads a word as a number, and reports whether that is 0.
func (s *scanner) zero(i int) bool {
	x, err := strconv.ParseFloat(s.word(i).Value, 64)
	if err != nil {
		s.expected(i, "a number")
	}
	return x == 0
}

// addNodes reads a number of nodes and adds them, with the ids prefix1, prefix2 and so on.
func (s *scanner) addNodes(i int, prefix string) int {
	return s.numberNodes(s.count(i, "the number of nodes"), prefix)
}

// numberNodes adds n nodes and returns n, or 0 after an error.
func (s *scanner) numberNodes(n int, prefix string) int {
	for v := 0; v < n && s.err == nil; v++ {
		_, err := s.Mention(draft.Field{Value: prefix + strconv.Itoa(v+1), At: s.start})
		s.keep(err)
	}
	if s.err != nil {
		return 0
	}
	return n
}

// node reads a word as the number of a node, from 1, and returns the node's index.
func (s *scanner) node(i int) int { return s.whole(i, "a node's number", 1, len(s.In.Nodes)) - 1 }

func (s *scanner) describe(v int, fields ...draft.Field) {
	if s.err == nil {
		s.err = s.Describe(v, s.start, fields)
	}
}

func (s *scanner) join(kind attr.Kind, from, to int, fields ...draft.Field) {
	if s.err == nil {
		s.err = s.Join(kind, from, to, s.start, fields)
	}
}

// joinOneWay is join for a format in which each link says whether it is directed.
func (s *scanner) joinOneWay(directed bool, kind attr.Kind, from, to int, fields ...draft.Field) {
	s.join(kind, from, to, append(fields, draft.Direction(directed))...)
}

// checkCount fails if the file does not have as many of something as it says at an offset.
func (s *scanner) checkCount(at, stated, found int, noun string) {
	if s.err != nil || found == stated {
		return
	}
	hint := ""
	if found < stated {
		hint = "; it may be cut off"
	}
	s.err = s.Errorf(at, "the file announces %s and has %d%s", words.Count(stated, noun), found, hint)
}

// unknown fails at a line whose first word has no meaning where it stands.
func (s *scanner) unknown() {
	s.failf(0, "a line that starts with %s is not known here", input.Quote(s.word(0).Value))
}

func (s *scanner) finish() (*model.Instance, []string, error) {
	if s.err != nil {
		return nil, nil, s.err
	}
	return s.Finish()
}
