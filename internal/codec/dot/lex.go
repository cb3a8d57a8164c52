package dot

import (
	"strings"

	"wellspring/internal/codec/input"
)

type tokenKind int

const (
	end    tokenKind = iota
	symbol           // punctuation, or an edge operator
	word             // a name, a number or a keyword
	quoted           // with its escapes, but for \" and line continuations
	markup           // an HTML string, without the outer < >
)

type token struct {
	kind tokenKind
	text string
	at   int
}

func (t token) isID() bool { return t.kind >= word }

// is reports whether the token is a symbol, or a keyword in any letter case.
func (t token) is(text string) bool { return t.kind <= word && strings.EqualFold(t.text, text) }

// lexer holds the current token. After an error it keeps that error, and the token is the end of the
// file.
type lexer struct {
	input.Source
	at    int
	token token
	err   error
}

func (l *lexer) rest() string { return string(l.Source[l.at:]) }

func (l *lexer) fail(err error) {
	l.err, l.at, l.token = err, len(l.Source), token{at: len(l.Source)}
}

// next returns the current token and moves on.
func (l *lexer) next() token {
	current := l.token
	l.skipSpace()
	rest := l.rest()
	l.token = token{at: l.at}
	switch size := wordSize(rest); {
	case rest == "" || rest == "-": // the second is half an edge operator
		l.at, l.token.at = len(l.Source), len(l.Source)
	case rest[0] == '"':
		l.quoted()
	case rest[0] == '<':
		l.markup()
	case strings.HasPrefix(rest, "--") || strings.HasPrefix(rest, "->"):
		l.take(symbol, 2)
	case size > 0 && isHyphen(rest[size:]):
		l.fail(l.Errorf(l.at, "a name with a hyphen needs quotes, and an edge is written -- or ->"))
	case size > 0:
		l.take(word, size)
	default:
		l.take(symbol, 1)
	}
	return current
}

// accept moves on if the current token is the symbol or keyword.
func (l *lexer) accept(text string) bool {
	found := l.token.is(text)
	if found {
		l.next()
	}
	return found
}

// expect consumes the symbol, and is an error if the current token is another.
func (l *lexer) expect(symbol string) error {
	if !l.token.is(symbol) {
		return l.expected(symbol)
	}
	l.next()
	return nil
}

func (l *lexer) expected(wanted string) error {
	if l.err != nil {
		return l.err
	}
	return l.Expected(l.token.at, wanted)
}

func (l *lexer) take(kind tokenKind, size int) {
	l.token.kind, l.token.text = kind, l.rest()[:size]
	l.at += size
}

const noBreakSpace = "\u00a0"

// isHyphen reports whether text starts with a dash that is no part of an edge operator.
func isHyphen(text string) bool {
	return len(text) > 1 && text[0] == '-' && text[1] != '-' && text[1] != '>'
}

func wordSize(text string) int {
	for i := range len(text) {
		c := text[i]
		if strings.HasPrefix(text[i:], noBreakSpace) {
			return i
		}
		sign := i == 0 && isHyphen(text) && wordSize(text[1:2]) > 0
		if letter := c|' ' >= 'a' && c|' ' <= 'z' || c == '_' || c >= 0x80; !letter && !sign && c != '.' && (c < '0' || c > '9') {
			return i
		}
	}
	return len(text)
}

func (l *lexer) skipSpace() {
	for {
		rest := strings.TrimLeft(l.rest(), " \t\n\r\f"+noBreakSpace)
		l.at = len(l.Source) - len(rest)
		switch {
		case strings.HasPrefix(rest, "#") || strings.HasPrefix(rest, "//"):
			line, _, _ := strings.Cut(rest, "\n")
			l.at += len(line)
		case strings.HasPrefix(rest, "/*"):
			comment, _, closed := strings.Cut(rest[2:], "*/")
			if !closed {
				l.fail(l.Unclosed(l.at, "comment"))
				return
			}
			l.at += len(comment) + len("/**/")
		default:
			return
		}
	}
}

// quoted consumes a string, and those that + joins to it.
func (l *lexer) quoted() {
	var text strings.Builder
	for more := true; more; {
		start := l.at
		for l.at++; l.at < len(l.Source) && l.Source[l.at] != '"'; l.at++ {
			switch rest := l.rest(); {
			case strings.HasPrefix(rest, "\\\n"):
				l.at++
			case strings.HasPrefix(rest, `\"`):
				text.WriteByte('"')
				l.at++
			case strings.HasPrefix(rest, `\\`):
				text.WriteString(`\\`)
				l.at++
			default:
				text.WriteByte(rest[0])
			}
		}
		if l.at >= len(l.Source) {
			l.fail(l.Unclosed(start, "string"))
			return
		}
		l.at++
		more = l.skipPlus()
	}
	l.token.kind, l.token.text = quoted, text.String()
}

// skipPlus moves to the next string if a + joins it to the last, and reports whether one does.
func (l *lexer) skipPlus() bool {
	ahead := *l
	ahead.skipSpace()
	if !strings.HasPrefix(ahead.rest(), "+") {
		return false
	}
	ahead.at++
	ahead.skipSpace()
	joined := strings.HasPrefix(ahead.rest(), `"`)
	if joined {
		l.at = ahead.at
	}
	return joined
}

func (l *lexer) markup() {
	depth := 0
	for i, r := range l.rest() {
		switch r {
		case '<':
			depth++
		case '>':
			depth--
		}
		if depth == 0 {
			l.token.kind, l.token.text = markup, l.rest()[1:i]
			l.at += i + 1
			return
		}
	}
	l.fail(l.Unclosed(l.at, "<"))
}

// plain is the text that a token stands for.
func (t token) plain() string {
	switch t.kind {
	case quoted:
		return input.Unescape(strings.ReplaceAll(t.text, `\\`, `\`))
	case markup:
		var words []string
		for part := range strings.SplitSeq(">"+t.text, "<") {
			_, outside, _ := strings.Cut(part, ">")
			words = append(words, strings.Fields(outside)...)
		}
		return input.Unescape(strings.Join(words, " "))
	default:
		return t.text
	}
}

// label is plain with the escapes of a label: \n, \l and \r break the line, and
// \N is the node's id. A label that is just \N is none.
func (t token) label(id string) string {
	if t.kind != quoted || !strings.Contains(t.text, `\`) {
		return t.plain()
	}
	if t.text == `\N` {
		return ""
	}
	id = input.Escape(id, func(rune) bool { return false })
	lines := strings.NewReplacer(`\\`, `\`, `\n`, "\n", `\l`, "\n", `\r`, "\n", `\N`, id).Replace(t.text)
	return input.Unescape(strings.TrimSuffix(lines, "\n"))
}
