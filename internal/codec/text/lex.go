package text

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"wellspring/internal/codec/input"
)

// lexer reads the parts of one line.
type lexer struct {
	input.Source
	at, end int // the line's unread part
}

// arrow is how a line joins two nodes.
type arrow int

const (
	noArrow arrow = iota
	both
	forward
	backward
)

// arrows holds the spellings of the arrows, including the dashes that automatic correction makes of
// --.
var arrows = []struct {
	text  string
	arrow arrow
}{
	{"<->", both}, {"-->", forward}, {"<--", backward}, {"---", both}, {"--", both}, {"->", forward}, {"<-", backward},
	{"—>", forward}, {"—", both}, {"→", forward}, {"←", backward}, {"↔", both},
}

func arrowAt(text string) (a arrow, size int) {
	if text != "" && (text[0] == '-' || text[0] == '<' || text[0] >= utf8.RuneSelf) {
		for _, spelling := range arrows {
			if strings.HasPrefix(text, spelling.text) {
				return spelling.arrow, len(spelling.text)
			}
		}
	}
	return noArrow, 0
}

// rest moves past spaces and returns what is left of the line, without a comment.
func (l *lexer) rest() string {
	rest := strings.TrimLeftFunc(string(l.Source[l.at:l.end]), unicode.IsSpace)
	l.at = l.end - len(rest)
	if strings.HasPrefix(rest, "#") || strings.HasPrefix(rest, "//") {
		return ""
	}
	return rest
}

// sees reports whether the next character is one of the given ASCII ones.
func (l *lexer) sees(characters string) bool {
	rest := l.rest()
	return rest != "" && strings.IndexByte(characters, rest[0]) >= 0
}

// skip consumes the next character if it is one of the given ASCII ones.
func (l *lexer) skip(characters string) {
	if l.sees(characters) {
		l.at++
	}
}

func (l *lexer) seesArrow() bool {
	a, _ := arrowAt(l.rest())
	return a != noArrow
}

// arrow consumes an arrow, if there is one.
func (l *lexer) arrow() arrow {
	a, size := arrowAt(l.rest())
	l.at += size
	return a
}

// wordSize is the length of the bare word that text starts with.
func wordSize(text string) int {
	for i, r := range text {
		if r >= 'a' && r <= 'z' || r >= '0' && r <= '9' { // most characters need none of the slower tests
			continue
		}
		if a, _ := arrowAt(text[i:]); a != noArrow || unicode.IsSpace(r) || strings.ContainsRune(`"“”„=:,;#`, r) {
			return i
		}
	}
	return len(text)
}

// word consumes a bare word, which may be empty.
func (l *lexer) word() string {
	rest := l.rest()
	size := wordSize(rest)
	l.at += size
	return rest[:size]
}

// number consumes a bare word and any decimal comma in it.
func (l *lexer) number() string {
	l.rest()
	start := l.at
	l.word()
	for l.at+1 < l.end && l.Source[l.at] == ',' && l.Source[l.at+1] >= '0' && l.Source[l.at+1] <= '9' {
		l.at++
		l.word()
	}
	return string(l.Source[start:l.at])
}

func (l *lexer) atQuote() bool {
	r, _ := utf8.DecodeRuneInString(l.rest())
	return strings.ContainsRune(`"“”„`, r)
}

// quoted consumes text in quotes, with Go's escapes. A backslash that starts
// no escape stands for itself.
func (l *lexer) quoted() (string, error) {
	start := l.at
	opener, size := utf8.DecodeRuneInString(string(l.Source[start:l.end]))
	var out strings.Builder
	for rest := string(l.Source[start+size : l.end]); rest != ""; {
		r, size := utf8.DecodeRuneInString(rest)
		if r == '"' || opener != '"' && (r == '”' || r == '“') {
			l.at = l.end - len(rest) + size
			return out.String(), nil
		}
		if escaped, _, tail, err := strconv.UnquoteChar(rest, '"'); err == nil {
			r, size = escaped, len(rest)-len(tail)
		}
		out.WriteRune(r)
		rest = rest[size:]
	}
	return "", l.Errorf(start, `this quote is not closed; end it with "`)
}

// name consumes a bare word or text in quotes.
func (l *lexer) name() (string, error) {
	if l.atQuote() {
		return l.quoted()
	}
	return l.word(), nil
}
