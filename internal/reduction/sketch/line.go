package sketch

import (
	"slices"
	"strings"

	"wellspring/internal/reduction/gadget"
)

// line is a line of the text, with its words.
type line struct {
	raw, comment string
	words        []gadget.Word
	garbled      bool // it has a character that means nothing
}

func readLine(raw string) line {
	words, ok := gadget.Words(raw)
	l := line{raw: raw, words: words, garbled: !ok}
	if len(words) > 0 {
		l.comment = strings.TrimSpace(string([]rune(raw)[words[len(words)-1].End:]))
	}
	return l
}

func (l line) says() bool { return len(l.words) > 0 || l.garbled }

func (l line) margin() string { return l.raw[:len(l.raw)-len(strings.TrimLeft(l.raw, " \t"))] }

func (l line) indent() int {
	return len(l.margin()) + (gadget.TabWidth-1)*strings.Count(l.margin(), "\t")
}

func (l line) word(i int) string {
	if i >= len(l.words) {
		return ""
	}
	return l.words[i].Text
}

// is reports whether the line is these words, of which "" stands for any.
func (l line) is(words ...string) bool {
	return slices.EqualFunc(l.words, words, func(w gadget.Word, wanted string) bool { return wanted == "" || w.Text == wanted })
}

// text is some words as they are written.
func (l line) text(from, to int) string {
	if from >= to {
		return ""
	}
	return string([]rune(l.raw)[l.words[from].Start:l.words[to-1].End])
}

// name reads a node's name, such as s or v.in, and returns where the next word is. One with an index is "".
func (l line) name(at int) (name string, next int) {
	name, next = l.word(at), at+1
	if l.word(next) == "." {
		name, next = name+"."+l.word(next+1), next+2
	}
	if l.word(next) == "[" || next > len(l.words) {
		return "", next
	}
	return name, next
}

// link reads the head of a link, or gives an item without ends.
func (l line) link(at int) (link Item, next int) {
	kinds := map[string]gadget.Kind{"edge": gadget.Edge, "candidate": gadget.Candidate, "demand": gadget.Demand}
	from, arrow := l.name(at + 1)
	to, next := l.name(arrow + 1)
	if kind, isLink := kinds[l.word(at)]; isLink && l.word(arrow) == "->" {
		link = Item{Kind: kind, From: from, To: to}
	}
	return link, next
}

// outside returns the first index in a range whose word is outside all brackets and passes a test, or the range's end.
func (l line) outside(from, to int, test func(i int) bool) int {
	for depth := 0; from < to && (depth > 0 || !test(from)); from++ {
		depth += map[string]int{"(": 1, ")": -1}[l.word(from)]
	}
	return from
}

func (l line) comma(from, to int) int {
	return l.outside(from, to, func(i int) bool { return l.word(i) == "," })
}

// condition finds the "if" that ends a line. One that begins a value follows a word that awaits a value.
func (l line) condition(from int) int {
	return l.outside(from, len(l.words), func(i int) bool {
		return l.word(i) == "if" && !slices.Contains([]string{"=", "then", "else", "if"}, l.word(i-1))
	})
}
