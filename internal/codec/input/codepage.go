package input

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// codePage is an encoding with one byte for each character.
type codePage struct {
	table *charmap.Charmap
	names []string
}

// guessedPages are tried on a file that declares nothing; the first wins a tie.
func guessedPages() []codePage {
	return []codePage{
		{charmap.Windows1252, []string{"Windows-1252", "cp1252", "ISO-8859-1", "latin1", "l1", "US-ASCII"}},
		{charmap.Windows1250, []string{"Windows-1250", "cp1250"}},
		{charmap.Windows1251, []string{"Windows-1251", "cp1251"}},
		{charmap.Macintosh, []string{"Mac Roman", "macintosh"}},
		{charmap.CodePage850, []string{"code page 850", "cp850", "IBM850"}},
	}
}

func namedPage(name string) (codePage, bool) {
	for _, page := range append(guessedPages(), []codePage{
		{charmap.Windows1253, []string{"Windows-1253", "cp1253"}},
		{charmap.Windows1254, []string{"Windows-1254", "cp1254", "ISO-8859-9"}},
		{charmap.Windows1255, []string{"Windows-1255", "cp1255", "ISO-8859-8"}},
		{charmap.Windows1256, []string{"Windows-1256", "cp1256"}},
		{charmap.Windows1257, []string{"Windows-1257", "cp1257"}},
		{charmap.ISO8859_2, []string{"ISO-8859-2", "latin2"}},
		{charmap.ISO8859_15, []string{"ISO-8859-15", "latin9"}},
		{charmap.KOI8R, []string{"KOI8-R"}},
		{charmap.CodePage437, []string{"cp437", "IBM437"}},
	}...) {
		if isNamed(name, page.names) {
			return page, true
		}
	}
	return codePage{}, false
}

func isNamed(name string, names []string) bool {
	bare := strings.NewReplacer("-", "", "_", "", " ", "")
	return slices.ContainsFunc(names, func(known string) bool { return strings.EqualFold(bare.Replace(known), bare.Replace(name)) })
}

func (p codePage) decode(raw string) string {
	text := make([]byte, 0, len(raw)+len(raw)/8)
	for i := range len(raw) {
		text = utf8.AppendRune(text, p.table.DecodeByte(raw[i]))
	}
	return string(text)
}

// guessPage picks the code page in which the text looks most like words. If even that page leaves runs
// of nonsense, likely is false. If the text could be East Asian, anything odd is too much, and so are capitals alone.
func guessPage(raw string, eastAsian bool) (best codePage, likely bool) {
	const sampleSize = 1 << 16
	raw = raw[:min(len(raw), sampleSize)]
	least := len(raw) + 1
	for _, page := range guessedPages() {
		text := []rune(" " + page.decode(raw) + " ")
		total, odd, nonsense := 0, 0, 0
		for i, r := range text {
			if r < utf8.RuneSelf {
				continue
			}
			total++
			switch before, after := text[i-1], text[i+1]; {
			case looksOdd(before, r, after):
				odd++
				if max(before, after) >= utf8.RuneSelf {
					nonsense++
				}
			case accented(before) && accented(r) && accented(after):
				odd++
			}
		}
		if odd < least {
			best, least, likely = page, odd, nonsense <= 1 || 8*nonsense <= total
			if eastAsian {
				likely = odd == 0 && slices.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf && unicode.IsLower(r) })
			}
		}
	}
	return best, likely
}

func accented(r rune) bool { return r >= utf8.RuneSelf && unicode.Is(unicode.Latin, r) }

// looksOdd reports whether r, which is not ASCII, is unlikely between its neighbours.
func looksOdd(before, r, after rune) bool {
	plain := func(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
	switch {
	case r == utf8.RuneError || unicode.IsControl(r):
		return true
	case strings.ContainsRune("\u00a0’‘“”–—…«»€°·", r):
		return before >= utf8.RuneSelf && after >= utf8.RuneSelf
	case !unicode.IsLetter(r):
		return unicode.IsLetter(before) || unicode.IsLetter(after) || after >= utf8.RuneSelf
	case unicode.IsUpper(r) && (unicode.IsLower(before) || unicode.IsLetter(before) && unicode.IsLower(after)),
		strings.ContainsRune("ƒˆˇЃѓЌќЅѕЏџ", r):
		return true
	}
	return unicode.Is(unicode.Cyrillic, r) && (plain(before) || plain(after))
}
