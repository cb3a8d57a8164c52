package input

import (
	"strings"
	"unicode/utf8"
)

// Composed is a text in Unicode's normalization form C, in which a letter and its accent are one character.
func Composed(text string) string { return normal("NFC", text) }

// Decomposed is a text in form KD, in which accents stand apart, and ligatures and wide letters are plain.
func Decomposed(text string) string { return normal("NFKD", text) }

func normal(form, text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return text
	}
	return normalize(form, text)
}
