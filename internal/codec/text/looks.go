package text

import (
	"slices"
	"strings"
)

// Looks reports whether at least as many of the first lines have the shape of the
// text form as have that of a table's row.
func Looks(text string) bool {
	const sample = 50
	ours, rows := 0, 0
	for l := range lines(text) {
		own, row := l.shape()
		if own {
			ours++
		} else if row {
			rows++
		}
		if ours+rows == sample {
			break
		}
	}
	return ours > 0 && ours >= rows
}

// shape reports whether the line can only be of the text form (own), or only a row of a table. A lone
// name, with or without a label, can be either.
func (l lexer) shape() (own, row bool) {
	first, _ := l.name()
	if slices.Contains(settings, strings.ToLower(first)) && l.sees(":") {
		return true, false
	}
	if l.atQuote() {
		_, _ = l.quoted() // a fault leaves the rest, which counts as a row
	}
	if l.rest() == "" {
		return false, false
	}
	second := l.word()
	own = l.seesArrow() || l.sees("=") || second == "at" && l.rest() != ""
	return own, !own
}
