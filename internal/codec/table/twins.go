package table

import (
	"strings"
	"unicode"

	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
	"wellspring/internal/problem/words"
)

// compose gives one spelling to the names that differ only in how Unicode composes their letters, as
// macOS and Windows do. A drawing that is pasted into may have the other spelling, which then stays.
func (r *reader) compose(name draft.Field) draft.Field {
	if r.header.kind < 0 && !r.d.Has(name.Value) {
		name.Value = input.Composed(name.Value)
	}
	return name
}

// noteTwins reports the first few ids that may be meant as one.
func noteTwins(d *draft.Draft) {
	const mostShown = 3
	seen, found := map[string]string{}, 0
	for _, n := range d.In.Nodes {
		key := skeleton(n.ID)
		other, twin := seen[key]
		if !twin {
			seen[key] = n.ID
			continue
		}
		found++
		if found <= mostShown {
			d.Notef("%s and %s were read as two nodes.", input.Quote(other), input.Quote(n.ID))
		}
	}
	if found > mostShown {
		d.Notef("So were %s of names that nearly match.", words.Count(found-mostShown, "more pair"))
	}
}

// skeleton is the same for names that differ only in letter case, accents, spaces and punctuation, and
// for two spellings of one number. What parts two digits stays, as in 1-23 and 12-3.
func skeleton(name string) string {
	if number, err := value.ParseCoordinate(name); err == nil {
		return words.Exact(number)
	}
	var kept strings.Builder
	last, parted := ' ', false
	for _, r := range input.Decomposed(name) {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsSymbol(r) && r != '\'' && r != '′' {
			parted = true
			continue
		}
		if parted && unicode.IsDigit(last) && unicode.IsDigit(r) {
			kept.WriteByte(' ')
		}
		kept.WriteRune(unicode.ToLower(r))
		last, parted = r, false
	}
	return kept.String()
}
