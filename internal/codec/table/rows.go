package table

import (
	"iter"
	"strings"
	"unicode"

	"wellspring/internal/codec/input"
)

// blanks stands for any run of spaces and tabs as the separator.
const blanks = ' '

// hyphen is the separator that is tried when no other splits a row, for rows such as a-b.
const hyphen = '-'

type cell struct {
	text string // as it stands between its quotes, or trimmed if it has none
	at   int
}

// row is one record. A line whose cells are all empty is a row without cells.
type row struct {
	cells   []cell // without the empty ones at the end
	at      int
	comment string // the line after its #, % or //, if it is a comment
	err     error
}

func (r row) text(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	return trim(r.cells[column].text)
}

func trim(text string) string {
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' })
}

// splitter cuts a text into rows, with the quoting of RFC 4180.
type splitter struct {
	input.Source
	at        int
	separator byte
}

// rows yields the rows from the splitter's place on, up to the first faulty one.
func (s splitter) rows() iter.Seq[row] {
	return func(yield func(row) bool) {
		for s := s; s.at < len(s.Source); {
			r := s.row()
			if !yield(r) || r.err != nil {
				return
			}
		}
	}
}

// line is what is left of the current line.
func (s *splitter) line() string {
	line, _, _ := strings.Cut(string(s.Source[s.at:]), "\n")
	return line
}

func (s *splitter) row() row {
	r := row{at: s.at}
	if line := strings.TrimLeft(s.line(), " \t"); strings.HasPrefix(line, "#") || strings.HasPrefix(line, "%") || strings.HasPrefix(line, "//") {
		// A header may start with a column of row numbers, named #.
		if s.separator == blanks || !strings.HasPrefix(line, "#"+string(rune(s.separator))) || len(strings.Trim(line, "#,;\t")) == 0 {
			s.at += len(s.line()) + 1
			r.comment = " " + strings.TrimLeft(line, "#%/")
			return r
		}
	}
	for more, filled := true, 0; more; {
		var c cell
		if c, more, r.err = s.cell(); r.err != nil {
			return r
		}
		if r.err = s.CheckFields(len(r.cells), c.at); r.err != nil {
			return r
		}
		r.cells = append(r.cells, c)
		if c.text != "" {
			filled = len(r.cells)
		}
		if !more {
			r.cells = r.cells[:filled]
		}
	}
	return r
}

// cell consumes a cell and what ends it, and reports whether the row goes on.
func (s *splitter) cell() (c cell, more bool, err error) {
	s.skipPadding()
	c.at = s.at
	rest := string(s.Source[s.at:])
	switch {
	case strings.HasPrefix(rest, `"`):
		if c.text, err = s.quoted(); err != nil {
			return c, false, err
		}
	case s.separator == blanks && strings.HasPrefix(rest, "#"):
		s.at += len(s.line())
	case s.separator == blanks && strings.HasPrefix(rest, "{"): // NetworkX's attributes
		c.text = s.line()
		s.at += len(c.text)
	default:
		size := s.plainSize(rest)
		c.text = trim(rest[:size])
		s.at += size
	}
	s.skipPadding()
	if s.at >= len(s.Source) || s.Source[s.at] == '\n' {
		s.at++
		return c, false, nil
	}
	if s.separator != blanks {
		s.at++
	}
	return c, true, nil
}

func (s *splitter) skipPadding() {
	for s.at < len(s.Source) && (s.Source[s.at] == ' ' || s.Source[s.at] == '\t' && s.separator != '\t') {
		s.at++
	}
}

func (s *splitter) ends(c byte) bool {
	return c == '\n' || c == s.separator || s.separator == blanks && c == '\t'
}

// plainSize is the length of the cell without quotes that text starts with.
func (s *splitter) plainSize(text string) int {
	tuple := s.separator == blanks && strings.HasPrefix(text, "(") // a node of NetworkX, such as (0, 1)
	for i := range len(text) {
		if s.ends(text[i]) && (!tuple || text[i] == '\n' || text[i-1] != ',') {
			return i
		}
	}
	return len(text)
}

// quoted consumes a cell that starts with a quote. If more than padding follows
// the closing quote, the quotes are part of the text.
func (s *splitter) quoted() (string, error) {
	start, end := s.at, s.at+1
	for {
		next := strings.IndexByte(string(s.Source[end:]), '"')
		if next < 0 {
			return "", s.Unclosed(start, "quote")
		}
		end += next + 1
		if end == len(s.Source) || s.Source[end] != '"' {
			break
		}
		end++
	}
	text := string(s.Source[start+1 : end-1])
	s.at = end
	s.skipPadding()
	if s.separator == blanks || s.at == len(s.Source) || s.ends(s.Source[s.at]) {
		return strings.ReplaceAll(text, `""`, `"`), nil
	}
	if strings.Contains(text, "\n") {
		return "", s.Errorf(start, "this quote is not closed in its cell")
	}
	s.at += s.plainSize(string(s.Source[s.at:]))
	return trim(string(s.Source[start:s.at])), nil
}
