package gadget

import (
	"strings"
	"unicode"
)

type tokenKind int

const (
	endToken tokenKind = iota
	wordToken
	numberToken
	quotedToken
	signToken
)

type token struct {
	Position
	kind  tokenKind
	text  string
	width int // in characters, as it is written
}

// String names the token in a message.
func (t token) String() string {
	if t.kind == endToken {
		return "the end of the line"
	}
	return `"` + t.text + `"`
}

// line is the tokens of a line that says something. The last is an endToken.
type line struct {
	indent int
	tokens []token
}

// signs holds each sign before those that it starts with.
var signs = strings.Fields("<=> -> => <= >= != == = < > + - * / ( ) [ ] , . :")

// spellings are the mathematical characters that stand for signs and words.
var spellings = map[rune]token{
	'∞': {kind: wordToken, text: "inf"}, '→': {kind: signToken, text: "->"},
	'≤': {kind: signToken, text: "<="}, '≥': {kind: signToken, text: ">="},
	'≠': {kind: signToken, text: "!="}, '−': {kind: signToken, text: "-"},
	'×': {kind: signToken, text: "*"}, '·': {kind: signToken, text: "*"},
}

// TabWidth is how many columns a tab indents.
const TabWidth = 4

// lex splits a text into tokens, line by line, and drops comments and empty lines.
func lex(text string) []line {
	var lines []line
	for i, raw := range strings.Split(strings.TrimPrefix(text, "\uFEFF"), "\n") {
		tokens := lexLine(i+1, []rune(raw))
		if len(tokens) > 1 {
			margin := string([]rune(raw)[:tokens[0].Column-1])
			lines = append(lines, line{tokens[0].Column + strings.Count(margin, "\t")*(TabWidth-1), tokens})
		}
	}
	return lines
}

func lexLine(number int, chars []rune) []token {
	var tokens []token
	end := 0
	for i := 0; i < len(chars) && chars[i] != '#'; {
		if unicode.IsSpace(chars[i]) {
			i++
			continue
		}
		at := Position{number, i + 1}
		if len(tokens) == maxTokens {
			at.fail("the line has more than %d words and signs", maxTokens)
		}
		t, width := lexToken(at, chars[i:])
		t.Position, t.width = at, width
		tokens = append(tokens, t)
		i += width
		end = i
	}
	return append(tokens, token{Position: Position{number, end + 1}})
}

// lexToken reads the token that chars starts with, and says how many it took.
func lexToken(at Position, chars []rune) (token, int) {
	first := chars[0]
	if t, known := spellings[first]; known {
		return t, 1
	}
	switch {
	case isQuote(first):
		n := span(chars, 1, func(r rune) bool { return !isQuote(r) })
		if n == len(chars) {
			at.fail("this quotation mark is never closed")
		}
		return token{kind: quotedToken, text: string(chars[1:n])}, n + 1
	case isDigit(first):
		n := span(chars, 0, isDigit)
		if n+1 < len(chars) && chars[n] == '.' && isDigit(chars[n+1]) {
			n = span(chars, n+1, isDigit)
		}
		return token{kind: numberToken, text: string(chars[:n])}, n
	case unicode.IsLetter(first):
		n := span(chars, 0, isWordChar)
		// A hyphen joins only the language's own words, so that k-d(v) is a difference.
		if n < len(chars) && chars[n] == '-' {
			if joined := span(chars, n+1, isWordChar); reserved(string(chars[:joined])) {
				n = joined
			}
		}
		return token{kind: wordToken, text: string(chars[:n])}, n
	}
	ahead := string(chars[:min(len(chars), len(signs[0]))])
	for _, sign := range signs {
		if strings.HasPrefix(ahead, sign) {
			return token{kind: signToken, text: sign}, len(sign)
		}
	}
	at.fail("%q has no meaning here", first)
	return token{}, 0
}

// span returns the first index from start on whose character is not in the class.
func span(chars []rune, start int, class func(rune) bool) int {
	for start < len(chars) && class(chars[start]) {
		start++
	}
	return start
}

func isQuote(r rune) bool    { return r == '"' || r == '“' || r == '”' }
func isDigit(r rune) bool    { return '0' <= r && r <= '9' }
func isWordChar(r rune) bool { return unicode.IsLetter(r) || isDigit(r) || r == '_' }

// Word is a word, a number, a sign or a quotation, between two offsets in characters.
type Word struct {
	Text       string
	Start, End int
	Quoted     bool
}

// Words splits a line up to its comment, and reports whether every character has a meaning.
func Words(line string) (words []Word, ok bool) {
	var err error
	defer catch(&err)
	tokens := lexLine(1, []rune(line))
	for _, t := range tokens[:len(tokens)-1] {
		words = append(words, Word{t.text, t.Column - 1, t.Column - 1 + t.width, t.kind == quotedToken})
	}
	return words, true
}
