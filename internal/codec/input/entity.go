package input

import (
	"encoding/xml"
	"strconv"
	"strings"
)

// Unescape resolves the HTML entities in a string of GML or DOT, such as
// &amp;, &auml; and &#228;. Any other ampersand stays.
func Unescape(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(text, "&")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		const longestName = 10
		name, _, closed := strings.Cut(rest[:min(len(rest), longestName)], ";")
		if meaning := entity(name); closed && meaning != "" {
			out.WriteString(meaning)
			text = rest[len(name)+1:]
		} else {
			out.WriteByte('&')
			text = rest
		}
	}
}

func entity(name string) string {
	digits, numeric := strings.CutPrefix(name, "#")
	switch {
	case name == "apos":
		return "'"
	case !numeric:
		return xml.HTMLEntity[name]
	}
	base := 10
	if hex, found := strings.CutPrefix(strings.ToLower(digits), "x"); found {
		digits, base = hex, 16
	}
	code, err := strconv.ParseUint(digits, base, 21)
	if err != nil {
		return ""
	}
	return string(rune(code))
}

// Escape writes the ampersands, the control characters and the runes that
// special picks as entities, so that Unescape gives the text back.
func Escape(text string, special func(rune) bool) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '&':
			out.WriteString("&amp;")
		case r < ' ' || special(r):
			out.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}
