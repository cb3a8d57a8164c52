//go:build !js

package input

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/unicode/norm"
)

// decodeWidePage decodes raw from the code page with a label, and reports whether all of it is valid there.
func decodeWidePage(label, raw string) (text string, valid bool) {
	page, err := htmlindex.Get(label)
	if err == nil {
		text, err = page.NewDecoder().String(raw)
	}
	return text, err == nil && !strings.ContainsRune(text, utf8.RuneError)
}

func normalize(form, text string) string {
	if form == "NFC" {
		return norm.NFC.String(text)
	}
	return norm.NFKD.String(text)
}
