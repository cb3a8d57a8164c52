// Package input holds what every reader needs before it can parse: the limits,
// the decoding of bytes into text, and errors that name their place.
package input

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// The limits of what is read.
const (
	MaxBytes  = 64 << 20 // a file, or a link once inflated
	MaxDepth  = 100      // brackets or elements inside one another
	MaxFields = 1 << 14  // attributes of one thing, or cells of a row: as many as a spreadsheet has columns
)

// The refusals past the limits.
var (
	ErrTooLarge = fmt.Errorf("the input is larger than the limit of %d MB", MaxBytes>>20)
	ErrTooDeep  = fmt.Errorf("the nesting is deeper than the limit of %d", MaxDepth)
)

// NotReadError is the refusal of a file in a known format that Wellspring does not read. It is the format's name.
type NotReadError string

func (e NotReadError) Error() string { return string(e) + ": this format is not read" }

// Error is a fault at a place in a text.
type Error struct {
	Line, Column int // from 1; columns count characters
	At           int // the offset
	Cause        error
}

func (e *Error) Error() string {
	return fmt.Sprintf("line %d, column %d: %v", e.Line, e.Column, e.Cause)
}

func (e *Error) Unwrap() error { return e.Cause }

// Source is a text being read, whose places are byte offsets.
type Source string

// Line is the number of the line that holds the offset. It takes O(at) time.
func (s Source) Line(at int) int {
	return 1 + strings.Count(string(s[:min(at, len(s))]), "\n")
}

// Errorf returns an *Error at the offset.
func (s Source) Errorf(at int, format string, args ...any) error {
	before := string(s[:min(at, len(s))])
	column := 1 + utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:])
	return &Error{Line: s.Line(at), Column: column, At: at, Cause: fmt.Errorf(format, args...)}
}

// Expected says that what stands at the offset is not what is wanted there,
// or that the text stops too soon.
func (s Source) Expected(at int, wanted string) error {
	if at >= len(s) {
		return s.Errorf(at, "the file ends where %s should follow; it seems to be cut off", wanted)
	}
	found := string(s[at:])
	if end := strings.IndexAny(found, " \t\n"); end > 0 {
		found = found[:end]
	}
	return s.Errorf(at, "expected %s, found %s", wanted, Quote(found))
}

// CheckFields refuses the attribute at the offset if too many have come before it.
func (s Source) CheckFields(before, at int) error {
	if before >= MaxFields {
		return s.Errorf(at, "there are more attributes or columns in one place than the limit of %d", MaxFields)
	}
	return nil
}

// Unclosed says that the text ends inside what opens at the offset.
func (s Source) Unclosed(at int, what string) error {
	return s.Errorf(at, "this %s is never closed; the file may be cut off", what)
}

// Quote puts a user's text in quotes for a message, shortened if it is long.
func Quote(text string) string {
	const longest = 40
	count := 0
	for i := range text {
		count++
		if count > longest {
			return strconv.Quote(text[:i] + "…")
		}
	}
	return strconv.Quote(text)
}
