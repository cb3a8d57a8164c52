package paint

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// BoldWidth is how much wider bold text is.
const BoldWidth = 1.1

// TextWidth estimates the width of a line in Font at a size. It errs on the
// wide side for most systems' fonts.
func TextWidth(text string, size float64) float64 {
	ems := 0.0
	for _, r := range text {
		ems += runeWidth(r)
	}
	return ems * size
}

func runeWidth(r rune) float64 {
	switch r {
	case 'i', 'j', 'l', 'I', 'J', '.', ',', ':', ';', '\'', '|', '!', ' ', '·':
		return 0.31
	case 'f', 'r', 't', '-', '/', '\\', '(', ')', '[', ']':
		return 0.4
	case 'c', 's', 'z', '_':
		return 0.52
	case 'm', 'w', 'M', 'W', '@', '%', '∞', '…':
		return 0.88
	case '×', '−', '+', '=', '<', '>':
		return 0.8
	}
	switch {
	case 'A' <= r && r <= 'Z':
		return 0.7
	case 0x300 <= r && r < 0x370: // combining marks
		return 0
	case r >= 0x2190: // arrows, East Asian scripts, emoji
		return 1.05
	default:
		return 0.63
	}
}

// printable replaces what has no place in a line of text, or in XML, by spaces.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == '\u2028' || r == '\u2029' || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}

// OneLine makes text fit for a Label of at most a number of characters. It
// collapses white space, and marks with an ellipsis what it cuts off.
func OneLine(text string, most int) string {
	text = strings.Join(strings.Fields(printable(text)), " ")
	if utf8.RuneCountInString(text) <= most {
		return text
	}
	return string([]rune(text)[:most-1]) + "…"
}

// Wrap breaks text between words into at most the given number of lines, fit
// for Labels, and marks with an ellipsis what is left over.
func Wrap(text string, size, width float64, most int) []string {
	var lines []string
	for word := range strings.FieldsSeq(printable(text)) {
		last := len(lines) - 1
		switch {
		case last >= 0 && TextWidth(lines[last]+" "+word, size) <= width:
			lines[last] += " " + word
		case len(lines) == most:
			lines[last] += "…"
			return lines
		default:
			lines = append(lines, word)
		}
	}
	return lines
}
