package value

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"

	"wellspring/internal/codec/input"
)

var (
	errAmbiguous = errors.New("ambiguous")
	errSyntax    = errors.New("not a number")
)

// Mark is the character that stands before the decimals.
type Mark byte

// The decimal marks.
const (
	Unknown Mark = 0
	Point   Mark = '.'
	Comma   Mark = ','
)

// MarkOf returns the decimal mark that a number shows its writer to use. It is Unknown for 12, which
// shows none, and for 1,234 and 1.234, which are ambiguous.
func MarkOf(text string) (mark Mark, ambiguous bool) {
	text = tidy(text)
	last := strings.LastIndexAny(text, ".,")
	if last < 0 {
		return Unknown, false
	}
	mark = Mark(text[last])
	switch {
	case strings.IndexByte(text[:last], text[last]) >= 0:
		return mark.other(), false
	case grouped(text, mark):
		return Unknown, true
	}
	return mark, false
}

// Plain rewrites a number that has the given decimal mark with a point and
// without grouping. Other text comes back as it is.
func Plain(text string, mark Mark) string {
	whole, decimals, found := strings.Cut(tidy(text), string(rune(mark)))
	if separator := string(rune(mark.other())); strings.Contains(whole, separator) {
		if !grouped(whole, mark.other()) {
			return text
		}
		whole = strings.ReplaceAll(whole, separator, "")
	}
	if found {
		return whole + "." + decimals
	}
	return whole
}

// Ambiguous is the error for a number such as 1,234 whose decimal mark is not known.
func Ambiguous(text string) error {
	thousands := strings.NewReplacer(",", "", ".", "").Replace(tidy(text))
	return fmt.Errorf("%s may have decimals or grouped thousands; write %s or %s0", input.Quote(text), thousands, tidy(text))
}

func (m Mark) other() Mark {
	if m == Point {
		return Comma
	}
	return Point
}

// grouped reports whether text is a whole number with its thousands set apart by the separator.
func grouped(text string, separator Mark) bool {
	first := true
	for group := range strings.SplitSeq(strings.TrimLeft(text, "+-"), string(rune(separator))) {
		if group == "" || len(group) > 3 || strings.Trim(group, digits) != "" || first && group[0] == '0' || !first && len(group) < 3 {
			return false
		}
		first = false
	}
	return true
}

const digits = "0123456789"

// tidy drops what surrounds a number (spaces, a currency sign) and the spaces
// or apostrophes that group its thousands, and makes its characters ASCII.
func tidy(text string) string {
	if strings.Trim(text, digits+".,-") == "" {
		return text
	}
	text = strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.Is(unicode.Sc, r) || unicode.Is(unicode.Cf, r) || r == '\'' || r == '°'
	})
	text = strings.Map(func(r rune) rune {
		switch {
		case r == '−' || r == '–':
			return '-'
		case r == '\'' || r == '’' || unicode.IsSpace(r):
			return ' '
		case r >= '＋' && r <= '９':
			return r - '０' + '0'
		}
		return r
	}, text)
	whole := text
	if end := strings.IndexAny(text, ".,"); end >= 0 {
		whole = text[:end]
	}
	if grouped(whole, ' ') {
		return strings.ReplaceAll(whole, " ", "") + text[len(whole):]
	}
	return text
}

// number reads text, in which 1.234 has decimals and 1,234 is ambiguous. A
// number too large for a float64 stays finite.
func number(text string) (float64, error) {
	if n, plain := smallWhole(text); plain {
		return float64(n), nil
	}
	if infinite(text) {
		return math.Inf(1), nil
	}
	mark, ambiguous := MarkOf(text)
	if ambiguous && strings.Contains(text, ",") {
		return 0, errAmbiguous
	}
	if mark == Unknown {
		mark = Point
	}
	text = Plain(text, mark)
	if rest, negative := strings.CutPrefix(text, "-"); negative && infinite(rest) {
		return math.Inf(-1), nil
	}
	if strings.Trim(text, digits+".eE+-") != "" {
		return 0, errSyntax
	}
	x, err := strconv.ParseFloat(text, 64)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return math.Copysign(math.MaxFloat64, x), nil
	case err != nil:
		return 0, errSyntax
	}
	return x, nil
}

// smallWhole is the fast path for most numbers in a large file: one to nine digits and nothing else.
func smallWhole(text string) (n int, plain bool) {
	for i := range len(text) {
		if i == 9 || text[i] < '0' || text[i] > '9' {
			return 0, false
		}
		n = 10*n + int(text[i]-'0')
	}
	return n, text != ""
}

func infinite(text string) bool {
	switch strings.ToLower(strings.TrimPrefix(strings.TrimSpace(text), "+")) {
	case "∞", "inf", "inf.", ".inf", "infty", `\infty`, `$\infty$`, "infinity", "infinite", "unlimited", "unbounded", "oo", "1.#inf", "&infin;", "♾", "♾️":
		return true
	}
	return false
}
