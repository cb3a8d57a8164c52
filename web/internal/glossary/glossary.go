// Package glossary finds the terms of docs/glossary.md in a sentence.
package glossary

import (
	"iter"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"wellspring/docs"
)

// spellings gives the first cell of a row of the glossary, and then how sentences spell it. A longer spelling
// stands before one that it begins with. The paper's results are found by their own names.
var spellings = [][]string{
	{"H(*n*)", "harmonic number"}, {"biset", "biset"}, {"tight", "tight"}, {"transversal", "transversal"},
	{"minimum cut", "minimum cut", "smallest cut"}, {"cut", "cut"}, {"root", "root"}, {"star", "star"},
	{"gain", "gain", "greedy"}, {"submodular", "submodular"}, {"guarantee", "guarantee"}, {"lower bound, gap", "lower bound", "gap"},
	{"proof, price", "price"}, {"reverse deletion", "reverse deletion"}, {"linear relaxation", "linear relaxation", "relaxation"},
	{"fractional optimum, τ\\*", "fractional optimum"}, {"integrality gap", "integrality gap"}, {"presolve", "presolve"},
	{"candidate", "candidate"}, {"capacity, *q*", "capacity"}, {"supply, *p*", "supply"}, {"demand, *d* or *r*", "demand"},
	{"source location", "source location", "source"}, {"feasible, optimal", "feasible", "optimal"}, {"infeasible", "infeasible"},
	{"disjoint paths", "edge-disjoint", "node-disjoint", "disjoint"}, {"reduction", "reduction", "gadget"},
}

type term struct{ spelling, meaning string }

var terms = sync.OnceValue(func() (all []term) {
	meanings := map[string]string{}
	for line := range strings.Lines(docs.Glossary) {
		if name, meaning, isRow := strings.Cut(strings.Trim(line, "| \r\n"), " | "); isRow {
			meanings[name] = plain(meaning)
			if kind, number, _ := strings.Cut(name, " "); len(number) == 1 && unicode.IsDigit(rune(number[0])) {
				all = append(all, term{name, meanings[name]}, term{kind + "s " + number, meanings[name]})
			}
		}
	}
	for _, row := range spellings {
		for _, spelling := range row[1:] {
			all = append(all, term{spelling, meanings[row[0]]})
		}
	}
	return all
})

// plain takes the Markdown out of a cell.
func plain(cell string) string {
	for {
		before, rest, linked := strings.Cut(cell, "](")
		if !linked {
			return strings.NewReplacer(`\*`, "*", "*", "", "`", "", "[", "").Replace(cell)
		}
		_, after, _ := strings.Cut(rest, ")")
		cell = before + after
	}
}

// Terms cuts a sentence into pieces, each with its meaning if it is a term and else with "". Only a term's first use counts.
// A word with a capital is taken for a name, unless the glossary has it so.
func Terms(sentence string, seen map[string]bool) iter.Seq2[string, string] {
	return func(yield func(piece, meaning string) bool) {
		from := 0
		for at := 0; at < len(sentence); at++ {
			if last, _ := utf8.DecodeLastRuneInString(sentence[:at]); inWord(last) {
				continue
			}
			size, meaning := termAt(sentence[at:])
			if size == 0 || seen[meaning] {
				continue
			}
			seen[meaning] = true
			if !yield(sentence[from:at], "") || !yield(sentence[at:at+size], meaning) {
				return
			}
			from, at = at+size, at+size-1
		}
		yield(sentence[from:], "")
	}
}

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// termAt returns the length of the term that a text begins with, which may be in the plural, or 0.
func termAt(text string) (size int, meaning string) {
	for _, t := range terms() {
		rest, found := strings.CutPrefix(text, t.spelling)
		if !found {
			continue
		}
		if second, both := strings.CutPrefix(rest, " and "); both && strings.Contains(t.spelling, "s ") && second != "" {
			name, _, _ := strings.Cut(t.spelling, "s ")
			if _, other := termAt(name + " " + second[:1]); other != "" {
				return len(text) - len(second) + 1, t.meaning + " " + other
			}
		}
		rest = strings.TrimPrefix(rest, "s")
		if next, _ := utf8.DecodeRuneInString(rest); !inWord(next) {
			return len(text) - len(rest), t.meaning
		}
	}
	return 0, ""
}
